"""What only some chips can do."""

from contextlib import suppress

import bms_link
import pytest
from bms_link import Board, Channels, Monitor, RegisterSetting, Simulator, Thermistor
from pytest import approx


def test_the_other_inputs_are_read():
    sim = Simulator("mc33772c")
    device = sim.device(0)
    for channel in range(6):
        device.set_channel(channel, 3.0)
    device.set_pull_up(6_800)
    device.set_thermistor(0, 5_000)
    device.set_aux_voltage(1, 1.2)
    device.set_die_temperature(55)
    with Monitor("mc33772c", sim, cells=[6], thermistors=(1, Thermistor(resistor=6_800))) as pack:
        sim.advance(pack.start_measurement())
        scan = pack.collect_scan()
        # 1 / (1 / 298.15 K + ln 0.5 / 3435 K)
        assert scan.temperatures == approx([44.086], abs=0.05)
        assert (scan.current, scan.current_reason) == (None, "no_shunt")
        pack.measure()
        assert pack.cell_voltages(1) == approx([3.0] * 6, abs=2e-4)
        assert pack.thermistor_resistances() == approx([5_000], rel=1e-3)
        assert pack.aux_voltages()[:2] == [None, approx(1.2, abs=1e-3)]
        assert pack.block_voltage() == approx(18, abs=0.01)
        assert pack.die_temperature() == approx(55, abs=0.1)
        pack.measure()
        assert pack.temperatures() == approx([44.086], abs=0.05)
        assert pack.pack_voltage() == approx(18, abs=0.01) and pack.reason is None


def test_a_bus_bar_is_no_cell():
    sim = Simulator("bmi7018")
    sim.device(0).set_channel(6, -0.042)
    cells = [Channels(set(range(18)) - {6})]
    with Monitor("bmi7018", sim, cells=cells, boards=[Board(bus_bars=[6])]) as pack:
        pack.measure()
        assert pack.bus_bar_voltages() == approx([-0.042], abs=2e-4)
        assert pack.cell_count() == len(pack.cell_voltages()) == 17


@pytest.mark.parametrize(("chip", "cells"), [("mc33772c", 6), ("an49503a", 16)])
def test_charge_is_counted(chip, cells):
    sim = Simulator(chip)
    sim.device(0).set_current(10, shunt=0.001)
    with Monitor(chip, sim, cells=[cells], shunt=0.001, shunt_reversed=True) as pack:
        pack.wait(0.5)
        pack.measure()
        assert pack.current() == approx(-10, abs=0.02)
        began, counted = sim.now, pack.count_charge()
        while sim.now < began + 10:
            pack.wait(min(pack.charge_period, 0.1))
            counted = pack.count_charge()
            assert counted.gap is None
        assert counted.charge == approx(-100, abs=4)  # Give or take a window of the chip.
        assert counted.mean_current == approx(-10, abs=0.02)
        pack.recover()
        pack.wait(0.5)
        assert pack.count_charge().gap == "missed"


@pytest.mark.parametrize(
    ("chip", "cells", "test"),
    [
        ("mc33772c", 6, (0.005, 0.1)),
        ("bmi7018", 18, (0.005, 0.3)),
        ("an49503a", 16, (0.1, 0.1)),
        ("tle9012dqu", 12, (0, 0.223, 0.06)),
    ],
)
def test_a_broken_wire_is_found(chip, cells, test):
    sim = Simulator(chip)
    with Monitor(chip, sim, cells=[cells]) as pack:
        assert pack.open_wires(1, *test) == []
        sim.device(0).set_wire_broken(3)
        assert pack.open_wires(1, *test) in ([2], [3], [2, 3])


def test_the_chip_s_timer_ends_balancing():
    sim = Simulator("mc33772c")
    with Monitor("mc33772c", sim, cells=[6]) as pack:
        assert pack.balance_for(1, [0], 150) == 120 and pack.balancing() == [0]
        assert pack.balance_each_for(1, [0, 90, 0, 600]) == [0, 60, 0, 600]
        pack.wait(65)
        assert sim.device(0).balancing == [3]
        pack.stop_balancing()
        assert sim.device(0).balancing == []


def test_an_alarm_takes_over_fets_outputs_and_the_pin():
    sim = Simulator("an49503a")
    alarm = {"fet_cutoff": True, "outputs_on_alarm": [1], "fault_pin": ["overvoltage"]}
    with Monitor("an49503a", sim, cells=[16], overvoltage=4.2, **alarm) as pack:
        pack.set_switches(charge=True, discharge=True)
        pack.set_outputs([0])
        assert sim.device(0).outputs == [0] and not sim.device(0).fault_pin
        sim.device(0).set_channel(1, 4.3)
        pack.wait(3)
        assert pack.outputs() == [1] and pack.switches() == (False, True)
        assert sim.device(0).fault_pin
        sim.device(0).set_channel(1, 3.7)
        pack.wait(3)
        pack.clear_faults(1, "overvoltage")
        assert "overvoltage" not in pack.faults()


DOWN, UP = 0.5, 2
NTC = {"thermistors": (1, Thermistor())}


@pytest.mark.parametrize(
    ("chip", "name", "value", "way", "needs"),
    [
        ("mc33772c", "undervoltage", 2.81, UP, {}),
        ("mc33772c", "overtemperature", 60, DOWN, NTC),
        ("mc33772c", "undertemperature", 5, UP, NTC),
        ("mc33772c", "watchdog", 0.2, DOWN, {}),
        ("mc33772c", "resolution", 14, DOWN, {}),
        ("mc33772c", "averaging", 20, DOWN, {}),
        ("mc33772c", "check_period", 0.11, DOWN, {}),
        ("mc33772c", "watch_period", 1.1, DOWN, {}),
        ("tle9012dqu", "die_overtemperature", 125, DOWN, {}),
        ("an49503a", "overvoltage_delay", 1.1, DOWN, {}),
        ("an49503a", "undervoltage_delay", 2.1, DOWN, {}),
        ("an49503a", "overvoltage_hysteresis", 0.14, UP, {}),
        ("an49503a", "undervoltage_hysteresis", 0.39, UP, {}),
        ("bmi7018", "balancing_duty", 0.51, DOWN, {}),
        ("bmi7018", "balancing_target", 3.3, UP, {}),
    ],
)
def test_a_setting_is_rounded_to_the_safe_side(chip, name, value, way, needs):
    with Monitor(chip, Simulator(chip), cells=[6], overvoltage=4.2, **needs, **{name: value}) as it:
        applied = (vars(it.protect()) | vars(it.settings()))[name]
    assert min(value, value * way) <= applied <= max(value, value * way)


def test_the_mains_are_rejected():
    with Monitor("tle9012dqu", Simulator("tle9012dqu"), cells=[12], mains_rejection=50) as pack:
        assert pack.settings().mains_period == approx(0.02, rel=0.01)
        assert pack.temperature_period > 0 and any("limit" in it for it in pack.check())


def test_own_register_settings_reach_their_node():
    sim, mailbox = Simulator("tle9012dqu", 2), 0x3A
    registers = [RegisterSetting("MAILBOX", 0x1234, mask=0x00FF, node=2)]
    with Monitor("tle9012dqu", sim, cells=[12, 12], registers=registers) as pack:
        assert [sim.device(it).peek(mailbox) for it in range(2)] == [0, 0x34]
        assert pack.nodes == [1, 2] and pack.identify(1).serial is not None
        pack.sleep()
        sim.advance(0.1)
        assert not sim.device(1).awake
        assert pack.count_devices() == 2


def test_random_glitches_give_no_wrong_value():
    sim = Simulator("tle9012dqu", 2)
    truth = sim.device(0).channels + sim.device(1).channels
    with Monitor("tle9012dqu", sim, cells=[12, 12]) as pack:
        sim.inject_random(0.05, ["flip"], seed=3)
        scans = []
        for _ in range(30):
            with suppress(bms_link.LinkError):
                scans.append(pack.scan().cells)
        assert len(scans) > 20 and all(it == approx(truth, abs=2e-4) for it in scans)
        sim.heal()
        assert pack.counters.retries > 0
        pack.set_retries(0)
        sim.inject(bms_link.Glitch("flip", 20))
        with pytest.raises(bms_link.LinkError):
            pack.identify()
