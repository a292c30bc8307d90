"""Builds the libraries as a user does, and runs C against them."""

import re
import subprocess
from functools import cache
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parents[2]
OUT = ROOT / "target/c"
M0 = "thumbv6m-none-eabi"
STRICT = "-Wall -Wextra -Wconversion -pedantic -Werror"
PACKS = [
    ("mc33772c", "spi 1", 6),
    ("bmi7018", "tpl 2", 18),
    ("an49503a", "spi 1", 16),
    ("tle9012dqu", "uart 3 --ring", 12),
]


def run(command, folder=ROOT, status=0):
    done = subprocess.run(
        command,
        shell=True,
        cwd=folder,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=1200,
    )
    assert done.returncode == status, f"{command}\n{done.stdout}"
    return done.stdout


@cache
def library(chip, chain, target=None):
    wire, devices = chain.split(" ", 1)
    folder = OUT / (target or chip)
    options = f"--chip {chip} --wire {wire} --devices {devices} --out '{folder}'"
    run(f"cargo xtask c-library {options}" + (f" --target {target}" if target else ""))
    return folder


@cache
def simulator():
    run(f"cargo xtask c-simulator --debug --out '{OUT}/simulator'")
    return OUT / "simulator"


@pytest.mark.parametrize(("chip", "chain", "cells"), PACKS)
def test_the_calls_work_on_the_simulator(chip, chain, cells, tmp_path):
    bms, sim = library(chip, chain), simulator()
    libraries = f"'{bms}/libbms.a' '{sim}/libbms_simulator.a' -lm -lpthread -ldl"
    run(
        f"gcc -std=c99 {STRICT} -DCELLS={cells} -I'{bms}' -I'{sim}' '{HERE}/calls.c' {libraries}",
        tmp_path,
    )
    run("./a.out", tmp_path)
    (tmp_path / "both.h").write_text('#include "bms.h"\n#include "bms_simulator.h"\n')
    for compiler in ["clang -xc -std=c99", "g++ -xc++ -std=c++11", "clang++ -xc++ -std=c++11"]:
        run(f"{compiler} {STRICT} -fsyntax-only -I'{bms}' -I'{sim}' both.h", tmp_path)

    declared = set(re.findall(r"\b(bms_\w+)\(", run(f"gcc -E -P '{bms}/bms.h'")))
    symbols = run(f"readelf -sW '{bms}/libbms.a'")
    defined = set(re.findall(r"FUNC +GLOBAL +\w+ +\d+ (bms_\w+)", symbols))
    assert declared == defined and "bms_start" in defined


def test_each_function_is_in_some_library():
    headers = [library(chip, chain) / "bms.h" for chip, chain, _ in PACKS]
    texts = [header.read_text() for header in headers]
    used = set(re.findall(r"defined\((BMS_HAS_\w+)\)", texts[0]))
    assert used and used <= {name for text in texts for name in re.findall(r"#define (\w+)", text)}


def test_the_manual_runs_as_it_is_printed(tmp_path):
    page = (ROOT / "docs/c-library.md").read_text()
    (tmp_path / "pack.c").write_text(re.search(r"```c\n(.*?)```", page, re.S)[1])
    session = re.search(r"```console\n(.*?)```", page, re.S)[1].splitlines()
    printed = ""
    for command in (line[2:] for line in session if line.startswith("$ ")):
        if command.startswith("cargo"):
            command = command.replace("c-simulator", "c-simulator --debug")
            run(command.replace("--out lib", f"--out '{tmp_path}/lib'"))
        else:
            printed += run(command, tmp_path)
    assert printed.splitlines() == [line for line in session if not line.startswith("$ ")]


def test_a_library_has_no_state_heap_or_panic(tmp_path):
    bms = library("mc33772c", "spi 1", M0)
    calls = set(re.findall(r"\b(bms_\w+)\(", run(f"gcc -E -P '{bms}/bms.h'")))
    keep = " ".join(f"-u {name}" for name in calls)
    run(f"arm-none-eabi-ld --gc-sections -e bms_start {keep} '{bms}/libbms.a' -o all", tmp_path)
    assert run("arm-none-eabi-size all", tmp_path).split()[7:9] == ["0", "0"]
    symbols = run("arm-none-eabi-nm -C all", tmp_path)
    assert "bms_scan" in symbols and not re.findall(r".*(?:panic|alloc|unwind\b).*", symbols)


def test_the_loop_job_keeps_to_the_manual_s_flash(tmp_path):
    bms = library("mc33772c", "spi 1", M0)
    options = f"-mcpu=cortex-m0plus -mthumb -ffreestanding -Os -std=c99 {STRICT} -DCELLS=6"
    link = f"-nostdlib -lgcc -Wl,--gc-sections,-z,noexecstack -T'{ROOT}/firmware/footprint/bare.x'"
    run(
        f"arm-none-eabi-gcc {options} -I'{bms}' '{HERE}/loop.c' '{bms}/libbms.a' {link} -o loop",
        tmp_path,
    )
    flash = int(run("arm-none-eabi-size loop", tmp_path).split()[6])
    stated = re.search(r"takes ([\d,]+) B in C", (ROOT / "docs/c-library.md").read_text())[1]
    assert flash <= int(stated.replace(",", "")) * 1.05


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--chip mc3377 --wire spi --devices 1", "mc33772c"),
        ("--chip mc33772c --wire uart --devices 1", "only spi or tpl"),
        ("--chip mc33772c --wire spi --devices 2", "reaches 1 of mc33772c, not 2"),
        ("--chip mc33772c --wire spi --devices 1 --ring", "needs a chain"),
        ("--chip mc33772c --wire spi --devices 1 --target thumb", "no target `thumb`"),
    ],
)
def test_a_wrong_choice_writes_nothing(options, message, tmp_path):
    assert message in run(f"cargo xtask c-library {options} --out '{tmp_path}/out'", status=1)
    assert not (tmp_path / "out").exists()
