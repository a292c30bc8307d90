//! Details of the data sheet and of NXP's driver that the sequences must heed.

use super::*;
use bms_codegen::Description;

on_both_wires!(
    the_current_channel_is_off_in_sleep,
    a_wire_test_takes_the_shortest_timeout_that_outlasts_it,
    a_wire_test_whose_loads_do_nothing_is_an_error,
    limits_are_compared_at_16_bits_before_the_first_measurement,
    the_flags_outside_of_the_fault_registers_are_reported,
    an_eeprom_that_did_not_load_is_an_internal_fault,
    silence_in_diagnostic_mode_goes_unnoticed_until_it_ends,
);

const SYS_CFG1: u16 = 0x03;
const SYS_CFG2: u16 = 0x04;
const FAULT1_STATUS: u16 = 0x24;
const COM_LOSS_FLT: u16 = 1 << 10;

fn the_current_channel_is_off_in_sleep<W: Link>() {
    let mut rig = Rig::<W>::new(guarded);
    let i_meas_en = |sim: &Simulator<W>| sim.device(0).peek(SYS_CFG1).unwrap() >> 9 & 1;
    assert_eq!(i_meas_en(&rig.sim), 1);
    rig.monitor.sleep().unwrap();
    assert_eq!((i_meas_en(&rig.sim), rig.chip.is_awake()), (0, false));
}

fn a_wire_test_takes_the_shortest_timeout_that_outlasts_it<W: Link>() {
    // DIAG_TIMEOUT: 50 ms, 200 ms and 8 s.
    for (settling, code) in [(5, 1), (80, 3), (4000, 7)] {
        let mut rig = Rig::<W>::plain();
        rig.sim.start_log();
        let test = open_wire::Test::new(ms(settling), mv(100));
        assert_eq!(rig.monitor.open_wires(rig.node, &test), Ok(CellSet::NONE));
        let entries =
            rig.writes().into_iter().filter(|&(at, word)| at == SYS_CFG1 && word & 0x40 != 0);
        assert_eq!(entries.map(|(_, word)| word >> 10 & 7).collect::<Vec<_>>(), [code; 2]);
    }
}

/// A chain whose chips differ from the link's description.
fn revised<W: Link>(lines: &str) -> Rig<W> {
    let yaml = format!("chip: odd\nextends: mc33772c\nedition: 2\n{lines}");
    let sim =
        Simulator::from_description(&Description::parse("odd.yaml", yaml).unwrap(), 1).unwrap();
    let mut rig = W::rig(sim);
    rig.monitor.start(&full(1)).unwrap();
    rig
}

fn a_wire_test_whose_loads_do_nothing_is_an_error<W: Link>() {
    for dead in ["odd_loads", "even_loads"] {
        let mut rig = revised::<W>(&format!("roles: {{ {dead}: {{ remove: true }} }}"));
        let outcome = rig.monitor.open_wires(FIRST, &WIRE_TEST);
        assert_eq!(outcome, Err(Error::Link { node: FIRST, cause: Cause::Unconfirmed }), "{dead}");
    }
}

fn limits_are_compared_at_16_bits_before_the_first_measurement<W: Link>() {
    let rig = Rig::<W>::new(guarded);
    assert_eq!(rig.chip.peek(0x06).unwrap() & 0x3F, 0x3F);
}

fn the_flags_outside_of_the_fault_registers_are_reported<W: Link>() {
    // VPRE_UV, which a reset sets, HAMM_ENCOD and SEC_ERR_FLT.
    for (address, bit, fault) in
        [(SYS_CFG2, 2, Fault::Supply), (SYS_CFG2, 0, Fault::Internal), (0x70, 15, Fault::Other)]
    {
        let mut rig = Rig::<W>::short(5, 0x3B);
        assert_eq!((rig.flags(), rig.chip.peek(SYS_CFG2).unwrap() & 7), (FaultSet::NONE, 2));
        rig.chip.poke(address, rig.chip.peek(address).unwrap() | 1 << bit);
        assert_eq!(rig.flags(), fault.into());
    }
}

fn an_eeprom_that_did_not_load_is_an_internal_fault<W: Link>() {
    let mut rig = revised::<W>("registers: { EEPROM_CTRL: { reset: 0x2000 } }");
    rig.monitor.clear_faults(FIRST, FaultSet::ALL).unwrap();
    assert_eq!(rig.flags(), Fault::Internal.into());
}

fn silence_in_diagnostic_mode_goes_unnoticed_until_it_ends<W: Link>() {
    let mut rig = Rig::<W>::plain();
    // GO2DIAG, with a timeout of 4 s.
    rig.monitor.bus().write_word(FIRST, SYS_CFG1, 0x1841, 0x0040).unwrap();
    let chip = rig.sim.device(0);
    let state =
        || (chip.peek(FAULT1_STATUS).unwrap() & COM_LOSS_FLT, chip.peek(0x01).unwrap() & 0x3F);
    for (wait, expected) in [(3900, (0, 1)), (400, (COM_LOSS_FLT, 1)), (1000, (0, 0))] {
        rig.sim.advance(ms(wait));
        assert_eq!(state(), expected, "{wait}");
    }
}

#[test]
fn frames_for_others_raise_the_flag_but_hold_off_the_reset() {
    let mut rig = Rig::<wire::Tpl>::plain();
    for _ in 0..20 {
        rig.sim.advance(ms(100));
        rig.monitor.bus().read(FIRST, regs::INIT).unwrap();
    }
    assert_eq!(rig.flags(), Fault::Communication.into());
}

#[test]
fn a_long_chain_that_sleeps_is_woken_to_its_end_before_the_reset() {
    let mut rig = Rig::<wire::Tpl>::unstarted(63);
    rig.monitor.start(&full(63)).unwrap();
    rig.monitor.sleep().unwrap();
    rig.sim.start_log();
    rig.monitor.start(&full(63)).unwrap();
    let log = rig.sim.take_log();
    assert!(log[2].at.0 - log[1].at.0 >= 63 * 750);
}

#[test]
fn on_spi_the_write_of_the_number_is_answered() {
    let sim = Simulator::<wire::Spi>::new(Mc33772c, 1).unwrap();
    sim.advance(ms(10));
    raw(&sim, Frame::write(0, 0x01, 1));
    let answer = raw(&sim, Frame::nop(1)).unwrap();
    assert_eq!((answer.is_null(), answer.address(), answer.data() & 0x3F), (false, 0x01, 1));
}

#[test]
fn the_window_of_a_wake_up_holds_both_frames() {
    // Two frames of 24 us.
    for (gap, wakes) in [(652, true), (653, false)] {
        let mut rig = Rig::<wire::Tpl>::plain();
        rig.monitor.sleep().unwrap();
        let frame = Frame::global_write(0x02, 0).unwrap().to_bytes(SEED);
        for wait in [gap, 2000] {
            rig.sim.clone().exchange(&frame, &mut [0; 6], 100).unwrap();
            rig.sim.advance(Microseconds(wait));
        }
        assert_eq!(rig.sim.device(0).is_awake(), wakes, "{gap}");
    }
}
