//! Lets one generic function ask any generated chip for anything.

use bms_regs::plumbing::{Ability, FaultMap, Members, Param, Role, Scale};
use bms_regs::{Chip, Speaks, wire::Wire};

/// A generated chip with the trait of every ability. What it lacks is then refused at run time, as
/// for a loaded description.
#[derive(Clone, Copy)]
pub(super) struct AnyChip<C>(pub C);

macro_rules! forward {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $name(&self $(, $argument: $type)*) -> $result {
            self.0.$name($($argument),*)
        }
    )*};
}

impl<C: Chip> Chip for AnyChip<C> {
    type Family = C::Family;
    type Registers = C::Registers;
    type KeptFaults = C::KeptFaults;

    forward! {
        name() -> &str;
        can(ability: Ability) -> bool;
        role(role: Role) -> Members<'_>;
        scale(role: Role, word: u16) -> Scale<'_>;
        param(param: Param) -> Option<u32>;
        list(param: Param) -> &[u32];
        faults() -> FaultMap<'_>;
        read_destroys(address: u16) -> bool;
        write_acts(address: u16, word: u16) -> bool;
        is_locked(address: u16) -> bool;
        is_hazardous(address: u16, word: u16) -> bool;
    }
}

impl<C: Speaks<W>, W: Wire> Speaks<W> for AnyChip<C> {}

macro_rules! every_ability {
    ($($ability:ident)*) => {
        $(impl<C: Chip> bms_regs::ability::$ability for AnyChip<C> {})*

        /// A chip with the trait of every ability.
        pub(super) trait Able: bms_link::Chip $(+ bms_regs::ability::$ability)* {}

        impl<C: bms_link::Chip $(+ bms_regs::ability::$ability)*> Able for C {}
    };
}
bms_regs::__with_abilities!(every_ability);
