"""Logs a pack's cells to a CSV file, and plots them. Without --port or --spi it is simulated."""

import argparse
import csv
import math
import time
from contextlib import suppress
from pathlib import Path

import bms_link
from matplotlib.figure import Figure


def log(pack: bms_link.Monitor, sim: bms_link.Simulator | None, args: argparse.Namespace) -> None:
    """Writes a row for each scan. A cell without a value is an empty field."""
    began = sim.now if sim else time.monotonic()
    with args.csv.open("x", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["time", *(f"cell {cell}" for cell in range(sum(args.cells))), "faults"])
        for _ in range(args.count):
            scan = pack.scan()
            faults = sorted({name for own in scan.faults for name in own or ()})
            now = sim.now if sim else time.monotonic()
            rows.writerow([f"{now - began:.3f}", *scan.cells, " ".join(faults)])
            file.flush()
            pack.wait(args.period)


def plot(source: Path, picture: Path) -> None:
    """Draws each cell over time, with a gap where it had no value."""
    with source.open(newline="") as file:
        rows = csv.DictReader(file)
        cells = [name for name in rows.fieldnames or () if name.startswith("cell")]
        scans = list(rows)
    figure = Figure(layout="constrained")
    axes = figure.subplots()
    for cell in cells:
        volts = [float(scan[cell] or math.nan) for scan in scans]
        axes.plot([float(scan["time"]) for scan in scans], volts, label=cell)
    axes.set(xlabel="time / s", ylabel="voltage / V")
    figure.legend(loc="outside right upper")
    figure.savefig(picture)


def main() -> None:
    """Logs until the count is reached or Ctrl-C is pressed."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("csv", type=Path, help="a new file; the plot goes beside it, as a PNG")
    parser.add_argument("--chip", default="tle9012dqu")
    parser.add_argument("--cells", type=int, nargs="+", default=[12], help="of each device")
    parser.add_argument("--port", type=bms_link.SerialPort)
    parser.add_argument("--spi", type=bms_link.SpiDev)
    parser.add_argument("--count", type=int, default=60)
    parser.add_argument("--period", type=float, default=1.0, help="in seconds")
    args = parser.parse_args()

    try:
        transport = args.port or args.spi or bms_link.Simulator(args.chip, len(args.cells))
        sim = transport if isinstance(transport, bms_link.Simulator) else None
        with (
            suppress(KeyboardInterrupt),
            bms_link.Monitor(args.chip, transport, cells=args.cells) as pack,
        ):
            log(pack, sim, args)
        plot(args.csv, args.csv.with_suffix(".png"))
    except (bms_link.BmsError, OSError) as error:
        parser.exit(1, f"error: {error}\n")


if __name__ == "__main__":
    main()
