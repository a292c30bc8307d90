"""Prints the flash of the loop job in C and in Rust, and fails where C is over its budget."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
TARGET = "thumbv6m-none-eabi"
BUDGET = 0.15
PACKS = {
    "mc33772c-spi-01": 6,
    "mc33772c-tpl-15": 6,
    "tle9012dqu-uart-08": 12,
    "bmi7018-tpl-06": 18,
    "an49503a-spi-01": 13,
}
"""Those of `firmware/jobs/src/packs.rs`, with the cells of each device."""


def run(*command: str | Path, **variables: str) -> str:
    """Runs a program in the checkout, and returns what it prints."""
    environment = os.environ | variables
    return subprocess.check_output(command, cwd=ROOT, env=environment, text=True)


def flash(image: Path) -> int:
    """The bytes of code and of initial data."""
    text, data = run("arm-none-eabi-size", image).splitlines()[1].split()[:2]
    return int(text) + int(data)


def in_rust(pack: str) -> int:
    """The blocking image of `cargo xtask bench firmware`."""
    folder = ROOT / "firmware/target"
    build = "cargo build --quiet --locked --release --manifest-path firmware/Cargo.toml"
    image = f"--target {TARGET} -p footprint --bin loop_blocking"
    run(*build.split(), *image.split(), "--target-dir", folder, BMS_PACK=pack)
    return flash(folder / TARGET / "release/loop_blocking")


def in_c(pack: str, folder: Path) -> int:
    """`loop.c`, linked as that image is."""
    chip, wire, devices = pack.split("-")
    library = f"--chip {chip} --wire {wire} --devices {int(devices)} --target {TARGET}"
    run("cargo", "xtask", "c-library", *library.split(), "--out", folder)
    options = f"-mcpu=cortex-m0plus -mthumb -ffreestanding -Os -std=c99 -DCELLS={PACKS[pack]}"
    link = "-nostdlib -lgcc -Wl,--gc-sections,-z,noexecstack -Tfirmware/footprint/bare.x"
    inputs = [f"-I{folder}", str(HERE / "loop.c"), str(folder / "libbms.a")]
    run("arm-none-eabi-gcc", *options.split(), *inputs, *link.split(), "-o", folder / "loop")
    return flash(folder / "loop")


def main() -> None:
    """Measures the packs that are named, or all."""
    over = []
    print("| Pack | Rust | C | More |\n|---|---|---|---|")
    for pack in sys.argv[1:] or PACKS:
        with tempfile.TemporaryDirectory() as folder:
            rust, c = in_rust(pack), in_c(pack, Path(folder))
        print(f"| {pack} | {rust:,} B | {c:,} B | {c / rust - 1:.1%} |", flush=True)
        if c > rust * (1 + BUDGET):
            over.append(pack)
    if over:
        sys.exit(f"error: C takes over {BUDGET:.0%} more than Rust for {', '.join(over)}")


if __name__ == "__main__":
    main()
