"""Prints the flash of the loop jobs in C and in Rust, and fails where C is over its budget."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
TARGET = "thumbv6m-none-eabi"
GOAL = 0.15
PACKS = {
    "mc33772c-spi-01": 6,
    "mc33772c-tpl-15": 6,
    "tle9012dqu-uart-08": 12,
    "bmi7018-tpl-06": 18,
    "an49503a-spi-01": 13,
}
"""Those of `firmware/jobs/src/packs.rs`, with the cells of each device."""
JOBS = {"loop_blocking": "", "thermistors_blocking": "-DTHERMISTORS"}
"""The images of `cargo xtask bench firmware`, with what makes `loop.c` the same job."""
MISSED = {("mc33772c-spi-01", "thermistors_blocking"): 0.17}
"""Where C misses the goal, what it is held to."""


def run(*command: str | Path, **variables: str) -> str:
    """Runs a program in the checkout, and returns what it prints."""
    environment = os.environ | variables
    return subprocess.check_output(command, cwd=ROOT, env=environment, text=True)


def flash(image: Path) -> int:
    """The bytes of code and of initial data."""
    text, data = run("arm-none-eabi-size", image).splitlines()[1].split()[:2]
    return int(text) + int(data)


def in_rust(pack: str) -> list[int]:
    """Each job's image."""
    folder = ROOT / "firmware/target"
    build = "cargo build --quiet --locked --release --manifest-path firmware/Cargo.toml"
    images = f"--target {TARGET} -p footprint --bin {' --bin '.join(JOBS)}"
    run(*build.split(), *images.split(), "--target-dir", folder, BMS_PACK=pack)
    return [flash(folder / TARGET / "release" / job) for job in JOBS]


def in_c(pack: str, folder: Path) -> list[int]:
    """Each job of `loop.c`, linked as those images are."""
    chip, wire, devices = pack.split("-")
    library = f"--chip {chip} --wire {wire} --devices {int(devices)} --target {TARGET}"
    run("cargo", "xtask", "c-library", *library.split(), "--out", folder)
    options = f"-mcpu=cortex-m0plus -mthumb -ffreestanding -Os -std=c99 -DCELLS={PACKS[pack]}"
    link = "-nostdlib -lgcc -Wl,--gc-sections,-z,noexecstack -Tfirmware/footprint/bare.x"
    inputs = [f"-I{folder}", str(HERE / "loop.c"), str(folder / "libbms.a")]
    for job, choice in JOBS.items():
        command = [*options.split(), *choice.split(), *inputs, *link.split()]
        run("arm-none-eabi-gcc", *command, "-o", folder / job)
    return [flash(folder / job) for job in JOBS]


def main() -> None:
    """Measures the packs that are named, or all."""
    over = []
    print("| Pack | Loop: Rust | C | More | With thermistors: Rust | C | More |")
    print("|---" * 7 + "|")
    for pack in sys.argv[1:] or PACKS:
        with tempfile.TemporaryDirectory() as folder:
            sizes = list(zip(JOBS, in_rust(pack), in_c(pack, Path(folder)), strict=True))
        cells = [f"{rust:,} B | {c:,} B | {c / rust - 1:.1%}" for _, rust, c in sizes]
        print(f"| {pack} | {' | '.join(cells)} |", flush=True)
        for job, rust, c in sizes:
            if c > rust * (1 + (budget := MISSED.get((pack, job), GOAL))):
                over.append(f"{job} on {pack} takes over {budget:.0%} more in C than in Rust")
    if over:
        sys.exit("\n".join(f"error: {line}" for line in over))


if __name__ == "__main__":
    main()
