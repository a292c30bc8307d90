import csv
import os
import re
import select
import subprocess
import sys
import threading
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


def test_a_missing_port_is_named(tmp_path):
    for chip, port in [("tle9012dqu", bms_link.SerialPort), ("mc33772c", bms_link.SpiDev)]:
        with pytest.raises(bms_link.TransportError, match="cannot open .*absent"):
            bms_link.Monitor(chip, port(tmp_path / "absent"), cells=[6])


def test_a_serial_port_that_only_echoes_has_no_chain():
    (master, slave), heard, done = os.openpty(), bytearray(), threading.Event()

    def echo():
        while not done.is_set():
            if select.select([master], [], [], 0.01)[0]:
                heard.extend(data := os.read(master, 256))
                os.write(master, data)

    thread = threading.Thread(target=echo)
    thread.start()
    try:
        port = bms_link.SerialPort(os.ttyname(slave), msb_first=True)
        with pytest.raises(bms_link.LinkError) as raised:
            bms_link.Monitor("tle9012dqu", port, cells=[12])
    finally:
        done.set()
        thread.join()
    assert raised.value.node == 1 and 0x1E in heard  # The sync byte.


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
