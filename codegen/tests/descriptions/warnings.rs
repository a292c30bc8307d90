//! What the link would refuse at run time is a warning, and the description still opens.

use crate::load;
use bms_codegen::Description;

fn headlines(parent: &str, roles: &str) -> Vec<String> {
    let yaml = format!("chip: mine\nextends: {parent}\nroles:\n  {roles}\n");
    let description = load(&[("mine.yaml", &yaml)]).unwrap();
    assert!(description.notes().iter().all(|note| note.contains("mine.yaml:4")));
    description.notes().iter().map(|note| note.lines().next().unwrap().to_owned()).collect()
}

#[test]
fn roles_that_one_write_must_carry_are_in_one_register() {
    assert_eq!(
        headlines("bmi7018", "test_load: SYS_COM_CFG.NUMNODES"),
        ["warning: role `test_load` lies in another register"]
    );
    assert_eq!(
        headlines("an49503a", "window_latch: ADCTL1.ADI_LATCH_SET = 1"),
        ["warning: role `window_latch` lies in another register"]
    );
}

#[test]
fn a_role_has_no_more_parts_than_the_link_reads() {
    let parts = |count: u8| {
        let cells = Vec::from_iter((0..count).map(|cell| format!("PRMM_APP_VC{cell}.VALUE")));
        format!("aux: [{}]", cells.join(", "))
    };
    assert_eq!(headlines("bmi7018", &parts(16)), [""; 0]);
    assert_eq!(headlines("bmi7018", &parts(17)), ["warning: role `aux` has 17 fields"]);
}

#[test]
fn the_built_in_chips_have_none() {
    for name in Description::builtin_names() {
        assert_eq!(Description::builtin(name).unwrap().notes(), [""; 0], "{name}");
    }
}
