//! The description of a chip that speaks TPL3.

use super::View;
use crate::frame::tpl3::Target;
use crate::{Node, Refusal, plan::Write};
use bms_regs::plumbing::{FaultMap, Field, Members, Param, Role};
use bms_regs::{Fault, Rounding};

pub(crate) trait Tpl3View: View {
    view! {
        fields {
            device_address: DeviceAddress, chain_address: ChainAddress, chain_length: ChainLength,
            forwarding: Forwarding, deep_sleep: DeepSleep, never_slept: NeverSlept,
            measure_start: MeasureStart, capture: Capture, capture_ready: CaptureReady,
            capture_count: CaptureCount, test_load: TestLoad, balance_timeout: BalanceTimeout,
            all_balance_timers: AllBalanceTimers, sleep: Sleep, sleep_period: SleepPeriod,
        }
        roles {
            chain_end: ChainEnd, calibration: Calibration, setup: Setup, cell_enable: CellEnable,
            secondary_cell_enable: SecondaryCellEnable, aux_enable: AuxEnable,
            thermistor_reference: ThermistorReference, thermistor_enable: ThermistorEnable,
            measure_enable: MeasureEnable, limit_enable: LimitEnable,
            fault_pin_input: FaultPinInput, fault_pin_reason: FaultPinReason,
            balance_enable: BalanceEnable, balance_channel: BalanceChannel,
            balance_timer_enable: BalanceTimerEnable, balance_pause: BalancePause,
            switch_monitor: SwitchMonitor, sleep_supplies: SleepSupplies, wake_chain: WakeChain,
            wake_near_host: WakeNearHost, wake_far_host: WakeFarHost, wake_reason: WakeReason,
        }
        numbers {
            chain: Chain, hop_time: HopTime, capture_time: CaptureTime,
        }
    }

    /// The word that gives a device its number and its place in a chain of `length`.
    #[inline(always)]
    fn naming(&self, node: Node, length: u8, forwards: bool) -> Write {
        let device = self.device_address();
        let word = self
            .chain_address()
            .put(device.put(device.fresh(), node.number().into()), self.chain() as u16);
        Write::whole(
            device,
            self.forwarding().put(self.chain_length().put(word, length.into()), forwards.into()),
        )
    }

    /// The longest until `bytes` have come back from the far end of the longest chain.
    #[inline(always)]
    fn timeout(&self, bytes: usize) -> u32 {
        let hops = self.hop_time().saturating_mul(2 * u32::from(Target::ALL_DEVICES));
        // The first release's descriptions leave it out.
        let byte_time = self.param(Param::ByteTime).unwrap_or(6).min(u16::MAX.into());
        hops.saturating_add(self.number(Param::ReplyTime))
            .saturating_add(u32::from(bytes as u16) * byte_time)
    }

    /// The code of the global timer that ends a run: as long as the channels' timers, or its longest.
    ///
    /// The channels' timers stand still during a pause, so this is the one that ends a run on time.
    #[inline(always)]
    fn run_timeout(&self, timer: u16) -> Result<u16, Refusal> {
        let time = self.scale(Role::BalanceTimer, 0).decode(timer.into()).ok();
        let code = time.and_then(|time| self.encode(Role::BalanceTimeout, time, Rounding::Up));
        code.map(|(code, _)| code).ok_or(Refusal::Duration)
    }

    /// Lists the fault registers, with those of the second lower limit in the place of the first's.
    #[inline(always)]
    fn list_second_fault_registers(&self, addresses: &mut [u16; FaultMap::MAX_REGISTERS]) {
        let (map, mut found) = (self.faults(), 0);
        addresses.iter_mut().zip(map.addresses).for_each(|(place, address)| *place = *address);
        for part in map.cells {
            if part.bits.fault == Fault::Undervoltage
                && let Some(place) = addresses.get_mut(usize::from(part.bits.slot))
            {
                *place = self.role(Role::SecondUndervoltageFlags).fold(
                    *place,
                    #[inline(always)]
                    |address, index, flags| if index == found { flags.address } else { address },
                );
                found += 1;
            }
        }
    }

    /// The enables of the limits, which a test clears.
    #[inline(always)]
    fn transient_bits(&self, address: u16) -> u16 {
        super::all_bits_at(self.limit_enable(), address)
    }

    /// Whether one burst can fetch the count of scans and the lowest cells.
    #[inline(always)]
    fn cells_follow_count(&self) -> bool {
        matches!(self.cell(), Members::Series { first, stride: 1, .. }
            if first.address == self.capture_count().address.wrapping_add(1))
    }

    /// Whether the roles that must go out in one write share a register.
    #[inline(always)]
    fn is_coherent(&self) -> bool {
        let address = self.device_address().address;
        self.chain_address().address == address
            && self.chain_length().address == address
            && self.forwarding().address == address
    }

    #[inline(always)]
    fn captures_at_once(&self) -> bool {
        self.role(Role::Capture).count() == 1
    }
}

impl<C: bms_regs::Chip> Tpl3View for C {}
