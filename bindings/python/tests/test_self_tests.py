"""The self-tests, on the simulator's defects."""

from itertools import count

import bms_link
import pytest
from bms_link import Chip, Glitch, Monitor, SelfTest, Simulator, Thermistor
from pytest import approx

CELLS = {"mc33772c": 6, "bmi7018": 18, "tle9012dqu": 12, "an49503a": 16}


class OwnClock(Simulator):
    """A transport in Python, whose clock fails at a rate of 0."""

    rate = 1

    @property
    def now(self) -> float:
        return super().now / self.rate


def fitted(chip: str, sim: Simulator) -> Monitor:
    """A pack with all that any check needs."""
    abilities = Chip(chip).abilities
    config = {"overvoltage": 4.25, "undervoltage": 2.45, "thermistors": (2, Thermistor())}
    needs = {"current": {"shunt": 0.001}, "hot_limit": {"overtemperature": 60}}
    needs |= {"cold_limit": {"undertemperature": -10}, "fault_pin": {"fault_pin": "overvoltage"}}
    for ability in needs.keys() & abilities:
        config |= needs[ability]
    sim.device(0).set_series_resistor(10_000)
    pack = Monitor(chip, sim, cells=[CELLS[chip]], **config)
    if "switches" in abilities:
        pack.set_switches(charge=True, discharge=True)
    pack.record_checksums()
    pack.wait(pack.temperature_period)
    return pack


def statuses(pack: Monitor, sim: Simulator, only: str | None = None) -> dict[str, str]:
    test = SelfTest(only, may_balance=True)
    verdicts = pack.self_test_round(test, fault_pin=lambda: sim.device(0).fault_pin)
    return {it.check: it.status for it in verdicts}


@pytest.mark.parametrize("name", CELLS)
def test_a_sound_chip_passes_each_check_in_noise(name: str) -> None:
    sim = Simulator(name)
    sim.add_noise(7)
    with fitted(name, sim) as pack:
        assert statuses(pack, sim) == dict.fromkeys(pack.chip.checks, "passed")


@pytest.mark.parametrize("name", CELLS)
def test_each_check_fails_on_a_defect_that_it_catches(name: str) -> None:
    chip = Chip(name)
    assert "open-wire" in chip.checks
    for check, defects in chip.checks.items():
        sim = Simulator(chip)
        with fitted(name, sim) as pack:
            sim.device(0).add_defect(defects[0])
            assert statuses(pack, sim, check) == {check: "failed"}


def test_a_verdict_has_its_place_value_and_limits() -> None:
    sim = Simulator("mc33772c", 2)
    sim.device(1).add_defect("reference-drift")
    sim.device(0).set_defect("stuck-cell-comparator", 4)
    with Monitor("mc33772c", sim, cells=[6, 6], overvoltage=4.2, undervoltage=2.5) as pack:
        sound, drifted = pack.self_test_round(SelfTest("references"))
        assert (sound.node, sound.status, drifted.node, drifted.status) == (
            1,
            "passed",
            2,
            "failed",
        )
        # The limits of the data sheet's table 9. The defect adds 2 % to their middle.
        assert (drifted.lowest, drifted.highest, drifted.unit) == (1.175, 1.185, "V")
        assert drifted.value == approx(1.18 * 1.02, abs=0.002)

        stuck, _ = pack.self_test_round(SelfTest("cell-comparators"))
        assert (stuck.status, stuck.channel, stuck.failed_channels) == ("failed", 4, [4])
        sim.device(0).set_defect("stuck-cell-comparator", 4, present=False)
        assert pack.self_test_round(SelfTest("cell-comparators"))[0].status == "passed"

        sim.device(0).add_defect("register-upset")
        upset, _ = pack.self_test_round(SelfTest("configuration"))
        assert upset.address == pack.chip.registers["TH_ALL_CT"] and upset.value ^ upset.lowest == 1


def test_a_check_that_lacks_something_is_skipped_with_its_reason() -> None:
    with Monitor("mc33772c", Simulator("mc33772c"), cells=[6]) as pack:
        verdicts = pack.self_test_round(
            SelfTest(["open-shunt", "fault-pin", "leakage"], without="leakage")
        )
        assert [(it.status, it.reason, it.value) for it in verdicts] == [
            ("skipped", "not_fitted", None),
            ("skipped", "not_wired", None),
        ]
        with pytest.raises(bms_link.RefusedError):
            pack.self_test(SelfTest("oscillator"))
    with pytest.raises(ValueError, match="no check `open wire`; there are open-wire"):
        SelfTest("open wire")


def test_the_board_s_own_wire_test_counts() -> None:
    with Monitor("mc33772c", Simulator("mc33772c"), cells=[6]) as pack:
        (verdict,) = pack.self_test_round(SelfTest("open-wire", wire_test=(0.005, 4.0, 0)))
        assert (verdict.status, verdict.lowest) == ("failed", 4.0)


@pytest.mark.parametrize("ends", ["block", "call", "clock"])
def test_a_check_under_way_is_undone(ends: str) -> None:
    sim = OwnClock("mc33772c")
    limits = Chip("mc33772c").registers["OV_UV_EN"]
    with (
        pytest.raises(KeyboardInterrupt),
        Monitor("mc33772c", sim, cells=[6], overvoltage=4.2) as pack,
    ):
        armed, test = sim.device(0).peek(limits), SelfTest("open-wire")
        step = pack.self_test(test)
        assert step.verdict is None and step.wait > 0 and pack.check_under_way == (1, "open-wire")
        assert sim.device(0).peek(limits) != armed
        if ends == "call":
            pack.end_self_test()
        elif ends == "clock":
            sim.rate = 0
            with pytest.raises(ZeroDivisionError):
                pack.self_test(test)
        if ends != "block":
            assert pack.check_under_way is None and sim.device(0).peek(limits) == armed
        raise KeyboardInterrupt
    assert sim.device(0).peek(limits) == armed


def test_a_check_that_cannot_be_undone_is_an_error() -> None:
    sim = Simulator("mc33772c")
    with pytest.raises(bms_link.TransportError), Monitor("mc33772c", sim, cells=[6]) as pack:
        pack.self_test(SelfTest("open-wire"))
        sim.inject_lasting(Glitch("error_before_send"))


def test_noise_is_small_and_repeats_with_its_seed() -> None:
    def cells(seed: int) -> list[float | None]:
        sim = Simulator("mc33772c")
        sim.add_noise(seed)
        with Monitor("mc33772c", sim, cells=[6]) as pack:
            scan = pack.scan().cells
        assert scan == approx(sim.device(0).channels, abs=0.005)
        return scan

    assert cells(1) == cells(1) != cells(2)


def test_each_defect_has_its_places_and_no_others() -> None:
    places = {}
    for name in CELLS:
        chip = Chip(name)
        device = Simulator(chip).device(0)
        for defect in set().union(*chip.checks.values()):
            with pytest.raises(IndexError):
                for place in count():
                    device.set_defect(defect, place)
            places[name, defect] = place
    on_nxp = ["broken-wire", "channel-gain", "stuck-input-comparator", "open-shunt"]
    assert [places["mc33772c", defect] for defect in on_nxp] == [7, 6, 7, 1]
    with pytest.raises(ValueError, match="no defect `open-shunt`"):
        Simulator("bmi7018").device(0).add_defect("open-shunt")
