//! A device's defects.

use super::{Device, check};
use crate::chip::Registers;
use crate::defect::{Defect, Site};

impl Device {
    /// Gives the device a defect at a usual place: its second channel that has a cell, the wire below
    /// that, or its first input.
    ///
    /// # Panics
    ///
    /// As [`Self::set_defect`].
    #[track_caller]
    pub fn add_defect(&self, defect: Defect) {
        let wired = self.inspect(|_, world| world.channels_where(|_, cell| cell != 0));
        let place = match defect.site() {
            Site::Device | Site::Input => 0,
            Site::Channel | Site::Wire => {
                (0..32).filter(|channel| wired >> channel & 1 != 0).take(2).last().unwrap_or(0)
            }
        };
        self.set_defect(defect, place, true);
    }

    /// Adds or mends a defect at a channel, wire or input. One of the whole device has the place 0.
    ///
    /// # Panics
    ///
    /// Where no check of the chip's family [catches](Defect::caught_by) it, since it is then not
    /// simulated, and where there is no such place.
    #[track_caller]
    pub fn set_defect(&self, defect: Defect, place: usize, present: bool) {
        let family = self.inspect(|regs, _| regs.layout().family);
        assert!(
            defect.is_modelled(family),
            "`{defect}` is not simulated for the family `{family}`"
        );
        let (what, count) = self.defect_places(defect);
        check(what, place, count);
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.change(now, self.index, &mut |regs, world| {
            if defect == Defect::RegisterUpset && present {
                upset(regs);
            }
            world.set_defect(defect, place, present);
        });
    }

    /// For the bindings: what the place of a defect counts, and how many of those there are.
    #[doc(hidden)]
    pub fn defect_places(&self, defect: Defect) -> (&'static str, usize) {
        match defect.site() {
            Site::Device => ("place", 1),
            Site::Channel => ("channel", self.channel_count()),
            Site::Wire => ("wire", self.channel_count() + 1),
            Site::Input => ("input", self.aux_count()),
        }
    }
}

/// Flips the lowest bit of the undervoltage limit, or else of a channel's enable or the hot limit.
fn upset(regs: &mut Registers) {
    let roles =
        ["undervoltage_limit", "cell_enable", "hot_limit"].map(|name| regs.layout().any_role(name));
    if let Some(role) = roles.iter().find(|role| !role.is_empty()) {
        regs.set_at(role, 0, regs.get(role) ^ 1);
    }
}
