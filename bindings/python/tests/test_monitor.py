import threading
import time

import bms_link
import pytest
from bms_link import Board, Glitch, Monitor, Simulator, Thermistor
from pytest import approx

PACKS = [
    ("mc33772c", 6, 1),
    ("mc33772c", 6, 3),
    ("bmi7018", 18, 2),
    ("tle9012dqu", 12, 2),
    ("tle9018dqk", 18, 2),
    ("an49503a", 16, 1),
]
HALF_STEP = 154e-6  # Of the coarsest converter.


class Wrapped:
    """A transport in Python, which runs `before` ahead of each exchange."""

    def __init__(self, sim):
        self.sim, self.before = sim, lambda: None

    def __getattr__(self, name):
        return getattr(self.sim, name)

    def exchange(self, *arguments):
        self.before()
        return self.sim.exchange(*arguments)


def failing(*errors):
    left = list(errors)

    def before():
        if left:
            raise left.pop(0)

    return before


@pytest.mark.parametrize("wrap", [lambda sim: sim, Wrapped])
@pytest.mark.parametrize(("chip", "cells", "devices"), PACKS)
def test_each_chip_reads_its_cells_and_stops_balancing(chip, cells, devices, wrap):
    sim = Simulator(chip, devices)
    volts = [3.3 + 0.011 * cell for cell in range(cells * devices)]
    for cell, value in enumerate(volts):
        sim.device(cell // cells).set_channel(cell % cells, value)
    with (
        pytest.raises(ZeroDivisionError),
        Monitor(chip, wrap(sim), cells=[cells] * devices) as pack,
    ):
        assert pack.scan().cells == approx(volts, abs=HALF_STEP)
        pack.balance(devices, [2])
        assert sim.device(devices - 1).balancing == pack.balancing(devices) == [2]
        raise ZeroDivisionError
    assert sim.device(devices - 1).balancing == []
    with pytest.raises(ValueError, match="closed"):
        pack.scan()


def test_ctrl_c_comes_through_and_balancing_stops():
    wire = Wrapped(Simulator("mc33772c"))
    with pytest.raises(KeyboardInterrupt), Monitor("mc33772c", wire, cells=[6]) as pack:
        pack.balance(1, [0])
        wire.before = failing(KeyboardInterrupt(), KeyboardInterrupt())
        pack.scan()
    assert wire.sim.device(0).balancing == []


def test_a_stop_that_is_not_confirmed_is_an_error():
    sim = Simulator("mc33772c")
    with pytest.raises(bms_link.TransportError), Monitor("mc33772c", sim, cells=[6]):
        sim.inject_lasting(Glitch("error_before_send"))


def test_errors_keep_node_and_cause():
    wire = Wrapped(Simulator("mc33772c", 2))
    with Monitor("mc33772c", wire, cells=[6, 6]) as pack:
        wire.sim.inject_lasting(Glitch("flip", 20))
        with pytest.raises(bms_link.LinkError) as raised:
            pack.faults(2)
        assert (raised.value.node, raised.value.cause) == (2, "crc")
        assert pack.counters.damaged > 0
        wire.sim.heal()

        wire.before = failing(error := OSError("unplugged"))
        with pytest.raises(bms_link.TransportError, match="unplugged") as raised:
            pack.faults(2)
        assert raised.value.__cause__ is error

        wire.before = pack.keep_alive
        with pytest.raises(bms_link.TransportError, match="must not call its monitor"):
            pack.faults(1)
        wire.before = lambda: None

        for call, cause in [
            (pack.cell_voltages, "not_measured"),
            (lambda: pack.faults(-1), "node"),
            (lambda: pack.balance(1, [300]), "cell"),
            (pack.switches, "unsupported"),
        ]:
            with pytest.raises(bms_link.RefusedError) as raised:
                call()
            assert raised.value.cause == cause


@pytest.mark.parametrize(
    ("config", "error", "message"),
    [
        ({"overvolt": 4.2}, TypeError, "overvolt"),
        ({"overvoltage": float("nan")}, ValueError, "overvoltage: nan"),
        ({"overvoltage": 42}, bms_link.RefusedError, "out of range"),
        ({"fault_pin": ["hot"]}, ValueError, "no fault `hot`"),
    ],
)
def test_a_wrong_configuration_sends_nothing(config, error, message):
    sim = Simulator("mc33772c")
    with pytest.raises(error, match=message):
        Monitor("mc33772c", sim, cells=[6], **config)
    assert sim.now == 0


def test_a_missing_value_is_none_with_its_reason():
    sim = Simulator("mc33772c", 2)
    sim.device(0).set_current(-12, 0.001)
    table = Thermistor(table=[(0, 27_000), (30, 10_000), (60, 3_000)])
    boards = [Board([Thermistor(), None, table]), Board()]
    with Monitor(
        "mc33772c", sim, cells=[6, 6], boards=boards, shunt=0.001, partial_chain=True
    ) as pack:
        pack.wait(0.1)
        scan = pack.scan()
        assert scan.complete and scan.temperatures == approx([25, 30], abs=0.1)
        assert scan.current == approx(-12, abs=0.01)
        sim.inject_lasting(Glitch("broken_chain", 1))
        scan = pack.scan()
        assert scan.cells[6:] == [None] * 6 and scan.cells.reasons[5:7] == [None, "unreachable"]
        assert not scan.complete and scan.faults[1] is None and pack.reachable_nodes == [1]
        pack.measure()
        assert pack.pack_voltage() is None and pack.reason == "unreachable"
        sim.heal()
        pack.repair()


def test_a_pack_is_taken_over_repaired_and_parked():
    sim, config = Simulator("mc33772c", 2), {"cells": [6, 6], "overvoltage": 4.3}
    first = Monitor("mc33772c", sim, **config)
    assert 4.18 < first.protect(overvoltage=4.2).overvoltage <= 4.2
    first.balance(1, [0])
    with pytest.raises(bms_link.BmsError) as raised:
        Monitor("mc33772c", sim, start=False, **config).attach()
    assert (raised.value.kind, raised.value.node) == ("mismatch", 1)

    config["overvoltage"] = 4.2
    with Monitor("mc33772c", sim, start=False, **config) as pack:
        pack.attach()
        sim.device(1).reset()
        with pytest.raises(bms_link.ResetError):
            pack.keep_alive()
        pack.repair()
        assert "lost" in pack.faults(2) and sim.device(0).balancing == [0]
        pack.watch()
        parked = sim.now
    assert sim.now == parked
    sim.device(1).set_channel(3, 4.3)
    sim.advance(60)
    assert sim.alert()
    with Monitor("mc33772c", sim, start=False, **config) as pack:
        pack.wake()
        assert pack.faults(2).cells("overvoltage") == [3]


def test_a_ring_serves_both_sides_of_a_cut():
    sim = Simulator("mc33772c", 3)
    with Monitor("mc33772c", sim, far=sim.far_end(), cells=[6] * 3) as pack:
        pack.test_ring()
        sim.inject_lasting(Glitch("broken_chain", 2))
        pack.repair()
        assert pack.scan().complete


def test_fets_and_current_limits():
    sim = Simulator("an49503a")
    with Monitor("an49503a", sim, cells=[16], shunt=0.001, short_circuit=(100, 0.0002)) as pack:
        assert 50 < pack.protect().short_circuit.current <= 100
        pack.set_switches(charge=False, discharge=True)
        assert (
            pack.switches()
            == (False, True)
            == (sim.device(0).charge_fet, sim.device(0).discharge_fet)
        )


def test_registers_by_name():
    sim = Simulator("mc33772c")
    with Monitor("mc33772c", sim, cells=[6]) as pack:
        pack.write({"TH_ALL_CT.ALL_CT_OV_TH": "4.1 V", "ALL_CT_UV_TH": 0x90})
        # A step is 5 V / 256, and an upper limit is rounded down.
        assert sim.device(0).peek(0x4B) == pack.read("th_all_ct").raw == 209 << 8 | 0x90
        field = pack.read_field("ALL_CT_OV_TH")
        assert (field.value, field.unit) == (approx(209 * 5 / 256), "V")
        with pytest.raises(bms_link.InputError, match="did you mean `TH_ALL_CT`"):
            pack.read("TH_AL_CT")
        with pytest.raises(bms_link.InputError, match="with its unit"):
            pack.write({"ALL_CT_OV_TH": 4.0})


def test_waits_release_the_gil():
    """A transport without `delay` is waited for in Rust, and only then can this thread run."""
    sim, events = Simulator("mc33772c"), []

    class Slow:
        wire, pulse_select = "spi", sim.pulse_select

        def exchange(self, *arguments):
            sim.advance(0.01)
            events.append(time.monotonic())
            return sim.exchange(*arguments)

    with Monitor("mc33772c", Slow(), cells=[6], settling=0.3) as pack:
        pack.balance(1, [0])
        events.clear()
        worker, ticks = threading.Thread(target=pack.measure), []
        worker.start()
        while worker.is_alive():
            ticks.append(time.monotonic())
            time.sleep(0.001)
        begin, end = max(zip(events, events[1:], strict=False), key=lambda it: it[1] - it[0])
    assert any(begin + 0.05 < tick < end - 0.05 for tick in ticks)
