//! Not written yet.

use super::*;

#[flavor(AFIT)]
impl Protocol for bms_regs::family::PanasonicSpi {
    const MAX_ADDRESS: u16 = 0;
    const MAX_NODE: u8 = 0;
    const MAX_BURST: usize = 1;
    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
        _: u8,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
        _: Node,
        _: u16,
        _: &mut [u16],
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn write<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
        _: Node,
        _: u16,
        _: u16,
        _: u16,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
        _: u16,
        _: u16,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
        _: Node,
        _: Cause,
    ) -> bool {
        false
    }
}

#[flavor(AFIT)]
impl Sequences for bms_regs::family::PanasonicSpi {
    type State = ();
    type DeviceState = ();
    type Plan = ();
    fn plan<C: Chip>(_: C, _: &Config<'_, C>, _: &mut Limits) -> Result<(), Refusal> {
        Err(Refusal::Unsupported)
    }
    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
        _: &Config<'_, C>,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
        _: Node,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T> {
        Err(Refusal::Unsupported.into())
    }
    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
        _: &Config<'_, C>,
        _: &Codes,
        _: &(),
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
        _: Node,
        _: u32,
        _: Option<u16>,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }
    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &mut Monitor<C, T, N>,
        _: Node,
        _: &open_wire::Test,
    ) -> Outcome<u32, T> {
        Err(Refusal::Unsupported.into())
    }
}
