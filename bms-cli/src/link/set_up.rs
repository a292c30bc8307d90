//! The steps before a command starts a pack, or takes it over.

use super::{Chain, Connection, LinkError, Pack, PackArgs, findings};
use crate::chip::Chip;
use crate::failure::{Failure, Result, note};
use bms_link::Error;

impl Connection {
    /// The length of the chain, where the options tell it.
    pub fn length_said(&self, chip: &Chip, pack: &PackArgs, attaches: bool) -> Result<Option<u8>> {
        let devices = pack.devices(self.devices)?.or(self.sim.then_some(1));
        if attaches && devices.is_none() && self.most_devices(chip) > 1 {
            let why = "--attach needs --devices, since counting them can change a chain";
            return Err(Failure::Usage(why.into()));
        }
        Ok(devices.or(attaches.then_some(1)))
    }

    /// Opens the port, unless the link refuses the pack.
    pub fn open_rehearsed<'a>(
        &self,
        chip: &'a Chip,
        said: Option<u8>,
        pack: &Pack,
    ) -> Result<Chain<'a>> {
        let farthest = pack.balance.iter().map(|(node, _)| node.number()).max();
        self.rehearse(chip, said.or(farthest).unwrap_or(1), pack)?;
        self.open(chip, said.unwrap_or(1), Some(pack))
    }

    /// The length that was said, or else that of the running chain.
    pub fn length_found(
        &self,
        chain: &mut Chain<'_>,
        chip: &Chip,
        pack: &Pack,
        said: Option<u8>,
        attaches: bool,
    ) -> Result<Option<u8>> {
        let may_be_longer = !self.sim && !attaches && self.most_devices(chip) > 1;
        let found = may_be_longer.then(|| self.survey(chain, chip, said).ok()).flatten();
        if let (None, Some(found)) = (said, found) {
            self.rehearse(chip, found, pack)?;
        }
        Ok(said.or(found))
    }

    /// Like [`Self::failure`], where the options may be the cause.
    pub fn set_up_failure(&self, error: &LinkError, attaches: bool) -> Failure {
        match error {
            Error::Refused(refusal) => Failure::new(refusal).help("check the pack's options"),
            Error::Mismatch { .. } | Error::Reset { .. } if attaches => Failure::new(error)
                .help("give the options that it was set up with, or leave --attach out"),
            _ => self.failure(error),
        }
    }
}

/// Notes what is unwise about a pack on a chain of that length.
pub fn note_findings(chip: &Chip, pack: &Pack, devices: Option<u8>) -> Result {
    findings(chip.loaded()?, pack, devices.unwrap_or(1)).into_iter().for_each(note);
    Ok(())
}
