//! One chip's answers to the link, as matches over constants.

use super::{hex, scale, variant};
use crate::link::lower::{
    FaultBits, FaultMap, Field, Lowered, Scales, WordTest, WordTests, lower, stride,
};
use crate::model::Chip;
use indexmap::IndexMap;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

/// `Chip`, `Speaks` and the ability traits for the unit struct `chip_type`; nothing without a link.
pub(crate) fn chip_impls(
    chip: &Chip,
    chip_type: &Ident,
    registers_type: &TokenStream,
) -> TokenStream {
    let Some(lowered) = lower(chip) else { return TokenStream::new() };
    let name = &chip.name;
    let family = variant(lowered.link.family);
    let wires = lowered.link.wires.iter().map(|wire| variant(wire));
    let abilities: Vec<_> = lowered.abilities.iter().map(|name| variant(name)).collect();
    let can = any_of(quote!(ability), abilities.iter().map(|name| quote!(Ability::#name)));

    let registers = &lowered.faults.registers;
    let can_lose = registers.iter().any(|r| r.cleared_by_read | r.cleared_together != 0);
    let kept = Literal::usize_unsuffixed(if can_lose { registers.len() } else { 0 });

    let roles = role_methods(&lowered);
    let params = param_methods(&lowered);
    let faults = fault_map(&lowered.faults);
    let addresses = address_methods(&lowered);
    quote! {
        // A table may be empty or complete, which leaves an argument or an arm without a use.
        #[allow(unused, clippy::all)]
        impl ::bms_regs::Chip for #chip_type {
            type Family = ::bms_regs::family::#family;
            type Registers = #registers_type;
            type KeptFaults = [u16; #kept];

            #[inline(always)]
            fn name(&self) -> &str {
                #name
            }

            #[inline(always)]
            fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
                use ::bms_regs::plumbing::Ability;
                #can
            }

            #roles
            #params

            #[inline(always)]
            fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
                use ::bms_regs::{Fault, plumbing::*};
                const { #faults }
            }

            #addresses
        }
        #(impl ::bms_regs::Speaks<::bms_regs::wire::#wires> for #chip_type {})*
        #(#[diagnostic::do_not_recommend] impl ::bms_regs::ability::#abilities for #chip_type {})*
    }
}

fn role_methods(lowered: &Lowered<'_>) -> TokenStream {
    let members = lowered.roles.iter().map(|(name, fields)| {
        let (role, members) = (variant(name), members(fields));
        quote!(Role::#role => const { #members })
    });
    let mut shared: Vec<(&Scales<'_>, Vec<Ident>)> = Vec::new();
    for (name, scales) in &lowered.scales {
        match shared.iter_mut().find(|(other, _)| *other == scales) {
            Some((_, roles)) => roles.push(variant(name)),
            None => shared.push((scales, vec![variant(name)])),
        }
    }
    let scales = shared.iter().map(|(scales, roles)| {
        let scale = selected_scale(scales);
        quote!(#(Role::#roles)|* => #scale)
    });
    quote! {
        #[inline(always)]
        fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
            use ::bms_regs::plumbing::*;
            match role {
                #(#members,)*
                _ => Members::NONE,
            }
        }

        #[inline(always)]
        fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
            use ::bms_regs::plumbing::*;
            match role {
                #(#scales,)*
                _ => Scale::NONE,
            }
        }
    }
}

fn members(fields: &[Field]) -> TokenStream {
    match (stride(fields), fields) {
        (Some(_), [only]) => {
            let only = field(only);
            quote!(#only.alone())
        }
        (Some(stride), [first, ..]) => {
            let (first, stride) = (field(first), Literal::i16_unsuffixed(stride));
            let count = Literal::usize_unsuffixed(fields.len());
            quote!(#first.series(#stride, #count))
        }
        _ => {
            let fields = fields.iter().map(field);
            quote!(Members::List(&[#(#fields),*]))
        }
    }
}

fn field(field: &Field) -> TokenStream {
    let bits = [field.address, field.mask, field.value, field.valid].map(hex);
    let first_channel = Literal::u8_unsuffixed(field.first_channel);
    let register = [field.reset, field.keep, field.idle, field.confirm].map(hex);
    quote!(Field::new([#(#bits),*], #first_channel, [#(#register),*]))
}

fn selected_scale(&Scales { selector, curves }: &Scales<'_>) -> TokenStream {
    let mut scales: Vec<_> = curves.iter().map(scale).collect();
    let last = scales.pop();
    if scales.is_empty() {
        return quote!(#last);
    }
    let codes = (0..scales.len() as u32).map(|code| hex(code << selector.trailing_zeros()));
    let selector = hex(selector);
    quote! {
        match word & #selector {
            #(#codes => #scales,)*
            _ => #last,
        }
    }
}

fn param_methods(lowered: &Lowered<'_>) -> TokenStream {
    let numbers = lowered.numbers.iter().map(|(name, &number)| {
        let (param, number) = (variant(name), Literal::u32_unsuffixed(number));
        quote!(Param::#param => Some(#number))
    });
    let lists = lowered.lists.iter().map(|(name, list)| {
        let (param, list) = (variant(name), list.iter().copied().map(Literal::u32_unsuffixed));
        quote!(Param::#param => &[#(#list),*])
    });
    quote! {
        #[inline(always)]
        fn param(&self, param: ::bms_regs::plumbing::Param) -> ::core::option::Option<u32> {
            use ::bms_regs::plumbing::Param;
            use ::core::option::Option::*;
            match param {
                #(#numbers,)*
                _ => None,
            }
        }

        #[inline(always)]
        fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
            use ::bms_regs::plumbing::Param;
            match param {
                #(#lists,)*
                _ => &[],
            }
        }
    }
}

fn fault_map(map: &FaultMap) -> TokenStream {
    let addresses = map.registers.iter().map(|flags| hex(flags.register.address));
    let registers = map.registers.iter().map(|flags| {
        let register = field(&flags.register);
        let masks =
            [flags.inverted, flags.cleared_by_write, flags.cleared_by_read, flags.cleared_together]
                .map(hex);
        quote!(#register.flags(#(#masks),*))
    });
    let fault_bits = |&FaultBits { fault, slot, mask }: &FaultBits| {
        let (fault, slot, mask) = (variant(fault), Literal::u8_unsuffixed(slot), hex(mask));
        quote!(FaultBits::new(Fault::#fault, #slot, #mask))
    };
    let bits = map.bits.iter().map(fault_bits);
    let cells = map.cells.iter().map(|(bits, first_channel)| {
        let (bits, first_channel) = (fault_bits(bits), Literal::u8_unsuffixed(*first_channel));
        quote!(#bits.cells(#first_channel))
    });
    let pins = map.pins.iter().map(|(fault, setting)| {
        let (fault, setting) = (variant(fault), field(setting));
        quote!(#setting.routes(Fault::#fault))
    });
    quote! {
        FaultMap {
            addresses: &[#(#addresses),*],
            registers: &[#(#registers),*],
            bits: &[#(#bits),*],
            cells: &[#(#cells),*],
            pins: &[#(#pins),*],
        }
    }
}

fn address_methods(lowered: &Lowered<'_>) -> TokenStream {
    let [destroys, locked] = [&lowered.read_destroys, &lowered.locked]
        .map(|addresses| any_of(quote!(address), ranges(addresses.iter().copied())));
    let [acts, hazardous] = [&lowered.write_acts, &lowered.hazards].map(word_tests);
    quote! {
        #[inline(always)]
        fn read_destroys(&self, address: u16) -> bool {
            #destroys
        }

        #[inline(always)]
        fn write_acts(&self, address: u16, word: u16) -> bool {
            #acts
        }

        #[inline(always)]
        fn is_locked(&self, address: u16) -> bool {
            #locked
        }

        #[inline(always)]
        fn is_hazardous(&self, address: u16, word: u16) -> bool {
            #hazardous
        }
    }
}

fn any_of(subject: TokenStream, patterns: impl Iterator<Item = TokenStream>) -> TokenStream {
    let patterns: Vec<_> = patterns.collect();
    if patterns.is_empty() { quote!(false) } else { quote!(matches!(#subject, #(#patterns)|*)) }
}

/// Patterns for ascending addresses, with neighbours joined.
fn ranges(addresses: impl IntoIterator<Item = u16>) -> impl Iterator<Item = TokenStream> {
    let mut runs: Vec<(u16, u16)> = Vec::new();
    for address in addresses {
        match runs.last_mut() {
            Some((_, last)) if *last + 1 == address => *last = address,
            _ => runs.push((address, address)),
        }
    }
    runs.into_iter().map(|(first, last)| {
        let (start, end) = (hex(first), hex(last));
        if first == last { quote!(#start) } else { quote!(#start..=#end) }
    })
}

fn word_tests(by_address: &WordTests) -> TokenStream {
    let mut groups = IndexMap::<&[WordTest], Vec<u16>>::new();
    for (&address, tests) in by_address {
        groups.entry(tests).or_default().push(address);
    }
    let arms = groups.into_iter().map(|(tests, addresses)| {
        let (patterns, tests) = (ranges(addresses), tests.iter().copied().map(word_test));
        quote!(#(#patterns)|* => #(#tests)||*)
    });
    quote! {
        match address {
            #(#arms,)*
            _ => false,
        }
    }
}

fn word_test(test: WordTest) -> TokenStream {
    let (mask, comparison, value) = match test {
        WordTest::Always => return quote!(true),
        WordTest::Is { mask, value } => (hex(mask), quote!(==), hex(value)),
        WordTest::IsNot { mask, value } => (hex(mask), quote!(!=), hex(value)),
    };
    quote!(word & #mask #comparison #value)
}
