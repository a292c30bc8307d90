import csv
import os
import re
import select
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import bms_link
import pytest
from pytest import approx

ROOT = Path(__file__).parents[3]


def test_explain():
    field = bms_link.explain("mc33772c", "MEAS_CELL1", 0xDEB8)["MEAS_CELL"]
    assert (field.value, field.unit) == (approx(0x5EB8 * 5 / 32768), "V")
    stale = bms_link.explain("mc33772c", "MEAS_CELL1", 0x5EB8)["MEAS_CELL"]
    assert (stale.value, stale.reason) == (None, "not_ready")
    with pytest.raises(bms_link.InputError, match="16 bits"):
        bms_link.explain("mc33772c", "MEAS_CELL1", 1 << 16)


def test_decode(tmp_path):
    text = "1E 01 39 13  01 39 C1 40 13"
    (tmp_path / "capture.txt").write_text(text)
    for capture in [text, bytes.fromhex(text), tmp_path / "capture.txt"]:
        request, reply = bms_link.decode("tle9012dqu", capture)
        assert (request.verdict, request.node, request.address) == ("ok", 1, 0x39)
        assert reply.words[0].raw == 0xC140
    assert bms_link.decode("tle9012dqu", text[:-1] + "4")[-1].verdict == "failed"


def test_a_chip_is_a_name_or_a_path(tmp_path):
    path = ROOT / "examples/private-chip/secret12.yaml"
    sim = bms_link.Simulator(path)
    with bms_link.Monitor(str(path), sim, cells=[12]) as pack:
        assert pack.scan().cells == approx(sim.device(0).channels, abs=1e-3)
    for chip in ["mc3377", tmp_path / "none.yaml"]:
        with pytest.raises(bms_link.DescriptionError):
            bms_link.Chip(chip)


def test_the_simulator_refuses_what_it_lacks():
    sim = bms_link.Simulator("mc33772c")
    for call in [
        lambda: sim.device(1),
        lambda: sim.device(0).set_channel(6, 3),
        lambda: sim.inject(bms_link.Glitch("reset", 1)),
    ]:
        with pytest.raises(IndexError):
            call()
    with pytest.raises(ValueError, match="no glitch `flop`"):
        sim.inject(bms_link.Glitch("flop"))


def test_what_is_not_simulated_fails_unless_it_is_allowed() -> None:
    sim = bms_link.Simulator("mc33772c")
    with bms_link.Monitor("mc33772c", sim, cells=[6]) as pack:
        with pytest.raises(bms_link.TransportError, match="does not model I_STATUS"):
            pack.read("I_STATUS")
        sim.allow_unsimulated()
        assert pack.read("I_STATUS").raw == 0


def test_a_missing_port_is_named(tmp_path):
    for chip, port in [("tle9012dqu", bms_link.SerialPort), ("mc33772c", bms_link.SpiDev)]:
        with pytest.raises(bms_link.TransportError, match="cannot open .*absent"):
            bms_link.Monitor(chip, port(tmp_path / "absent"), cells=[6])


@contextmanager
def serial_port(answer):
    """A pseudo-terminal whose other side answers each frame."""
    (master, slave), done = os.openpty(), threading.Event()

    def serve():
        while not done.is_set():
            if select.select([master], [], [], 0.01)[0]:
                os.write(master, answer(os.read(master, 256)))

    thread = threading.Thread(target=serve)
    thread.start()
    try:
        yield os.ttyname(slave)
    finally:
        done.set()
        thread.join()


def test_a_serial_port_that_only_echoes_has_no_chain():
    with serial_port(bytes) as path, pytest.raises(bms_link.LinkError) as raised:
        bms_link.Monitor("tle9012dqu", bms_link.SerialPort(path, latency=0.005), cells=[12])
    assert raised.value.node == 1


def test_a_chain_on_a_serial_port_is_read():
    sim = bms_link.Simulator("tle9012dqu")
    sim.device(0).set_channel(4, 3.25)

    def mirror(data):
        return bytes(int(f"{byte:08b}"[::-1], 2) for byte in data)

    def answer(frame):
        sim.advance(0.02)  # For whatever the host has waited.
        return mirror(sim.exchange(mirror(frame), 200, 0.002))

    with serial_port(answer) as path:
        port = bms_link.SerialPort(path, latency=0.5)
        with bms_link.Monitor("tle9012dqu", port, cells=[12]) as pack:
            assert pack.scan().cells[4] == approx(3.25, abs=2e-4)


def test_a_real_ctrl_c_stops_balancing():
    sim = bms_link.Simulator("mc33772c")
    with pytest.raises(KeyboardInterrupt), bms_link.Monitor("mc33772c", sim, cells=[6]) as pack:
        pack.balance(1, [2])
        handler = signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
        while True:
            pack.scan()
    signal.signal(signal.SIGINT, handler)
    assert sim.device(0).balancing == []


def test_the_example_logs_and_plots(tmp_path):
    example = ROOT / "bindings/python/examples/log_pack.py"
    subprocess.run([sys.executable, example, tmp_path / "log.csv", "--count=3"], check=True)
    rows = list(csv.DictReader((tmp_path / "log.csv").read_text().splitlines()))
    assert [float(row["cell 0"]) for row in rows] == approx([3.7] * 3, abs=0.02)
    assert (tmp_path / "log.png").read_bytes().startswith(b"\x89PNG")


def test_the_manual_runs():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S)
    assert blocks
    exec("\n".join(blocks), {})
