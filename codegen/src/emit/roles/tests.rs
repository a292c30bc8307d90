use super::chip_impls;
use crate::Description;
use crate::link::tests::yaml;
use quote::{format_ident, quote};

#[test]
fn a_chip_with_every_kind_of_answer() {
    let yaml = yaml(
        "wake_time: 1 ms\npattern: [1, 2]\nwires: [spi]",
        "block: AUX.VALUE as pin\nswitch: BAL<n>.ON<n>\nstart: CTRL.START = 1\nsense: SENSE",
        "overvoltage: { cells: FLAGS.OV<n>, pin: MASK.OV = 0 }\ninternal: { flags: LOST.ERRORS }",
    );
    let description = Description::parse("demo.yaml", yaml).unwrap();
    let impls = chip_impls(description.model(), &format_ident!("Demo"), &quote!(Parent));
    insta::assert_snapshot!(prettyplease::unparse(&syn::parse2(impls).unwrap()));
}
