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
PROGRAMS = ["calls.c", "abilities.c", "settings.c", "peripherals.c", "self_tests.c"]
PACKS = [
    ("mc33772c", "spi 1 --self-tests", 6),
    ("bmi7018", "tpl 2 --self-tests", 18),
    ("an49503a", "spi 1", 16),
    ("tle9012dqu", "uart 3 --ring --counters --self-tests", 12),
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
    folder = OUT / (target or "host") / chip
    options = f"--chip {chip} --wire {wire} --devices {devices} --out '{folder}'"
    run(f"cargo xtask c-library {options}" + (f" --target {target}" if target else ""))
    return folder


@cache
def simulator():
    run(f"cargo xtask c-simulator --debug --out '{OUT}/simulator'")
    return OUT / "simulator"


def declared(folder):
    return set(re.findall(r"\b(bms_\w+)\(", run(f"gcc -E -P '{folder}/bms.h'")))


@pytest.mark.parametrize(
    ("chip", "chain", "cells", "program"),
    [
        (*pack, it)
        for pack in PACKS
        for it in PROGRAMS
        if it != "self_tests.c" or "--self-tests" in pack[1]
    ],
)
def test_the_calls_work_on_the_simulator(chip, chain, cells, program, tmp_path):
    bms, sim = library(chip, chain), simulator()
    libraries = f"'{bms}/libbms.a' '{sim}/libbms_simulator.a' -lm -lpthread -ldl"
    options = f"-std=c99 {STRICT} -DCELLS={cells} -I'{bms}' -I'{sim}'"
    run(f"gcc {options} '{HERE}/{program}' {libraries} && ./a.out", tmp_path)


@pytest.mark.parametrize(("chip", "chain"), [pack[:2] for pack in PACKS])
def test_the_header_suits_c_and_cpp_and_the_library_alone(chip, chain, tmp_path):
    bms, sim = library(chip, chain), simulator()
    (tmp_path / "both.h").write_text('#include "bms.h"\n#include "bms_simulator.h"\n')
    for compiler in ["clang -xc -std=c99", "g++ -xc++ -std=c++11", "clang++ -xc++ -std=c++11"]:
        run(f"{compiler} {STRICT} -fsyntax-only -I'{bms}' -I'{sim}' both.h", tmp_path)

    symbols = run(f"readelf -sW '{bms}/libbms.a'")
    defined = set(re.findall(r"FUNC +GLOBAL +\w+ +\d+ (bms_\w+)", symbols))
    assert declared(bms) == defined and "bms_start" in defined

    program = "int main() { return bms_status_error(bms_measure(0)) != BMS_ERROR_NULL; }"
    (tmp_path / "alone.cpp").write_text(f'#include "bms.h"\n{program}\n')
    run(f"g++ -I'{bms}' alone.cpp '{bms}/libbms.a' && ./a.out", tmp_path)


@pytest.mark.parametrize(("chip", "chain"), [pack[:2] for pack in PACKS])
def test_each_call_with_null_pointers_is_an_error(chip: str, chain: str, tmp_path: Path) -> None:
    bms = library(chip, chain)
    calls = re.findall(r"bms_status (bms_\w+)\((.*?)\);", run(f"gcc -E -P '{bms}/bms.h'"), re.S)
    assert len(calls) > 50
    checks = "".join(
        f'if (!{name}({", ".join("0" for _ in arguments.split(","))})) puts("{name}");\n'
        for name, arguments in calls
    )
    program = f'#include <stdio.h>\n#include "bms.h"\nint main(void) {{\n{checks}}}\n'
    (tmp_path / "null.c").write_text(program)
    assert run(f"gcc -I'{bms}' null.c '{bms}/libbms.a' && ./a.out", tmp_path) == ""


def test_each_function_is_in_some_library_and_is_called():
    folders = [library(chip, chain) for chip, chain, _ in PACKS]
    functions = set().union(*map(declared, folders))
    assert functions == set(re.findall(r"\b(bms_\w+)\(", (folders[0] / "bms.h").read_text()))
    sources = "".join((HERE / name).read_text() for name in [*PROGRAMS, "rig.h"])
    assert functions - set(re.findall(r"\w+", sources)) == set()


@pytest.mark.parametrize("name", ["pack.c", "round.c"])
def test_the_manual_runs_as_it_is_printed(name, tmp_path):
    page = (ROOT / "docs/c.md").read_text()
    example = rf"```c\n(/\* {name} \*/.*?)```\s+```console\n(.*?)```"
    source, session = re.search(example, page, re.S).groups()
    (tmp_path / name).write_text(source)
    session = session.splitlines()
    printed = ""
    for command in (line[2:] for line in session if line.startswith("$ ")):
        if command.startswith("cargo"):
            command = command.replace("c-simulator", "c-simulator --debug")
            run(command.replace("--out lib", f"--out '{tmp_path}/lib'"))
        else:
            printed += run(command, tmp_path)
    assert printed.splitlines() == [line for line in session if not line.startswith("$ ")]


@pytest.mark.parametrize(("chip", "chain"), [pack[:2] for pack in PACKS])
def test_a_library_has_no_state_heap_or_panic(chip, chain, tmp_path):
    bms = library(chip, chain, M0)
    keep = " ".join(f"-u {name}" for name in declared(bms))
    run(f"arm-none-eabi-ld --gc-sections -e bms_start {keep} '{bms}/libbms.a' -o all", tmp_path)
    assert run("arm-none-eabi-size all", tmp_path).split()[7:9] == ["0", "0"]
    symbols = run("arm-none-eabi-nm -C all", tmp_path)
    assert "bms_scan" in symbols and not re.findall(
        r".*(?:panic|alloc|begin_unwind|_Unwind_).*", symbols
    )


def test_the_routines_for_memory_are_right_and_stay_inside(tmp_path):
    bms = library(*PACKS[0][:2], M0)
    names = [f"__aeabi_mem{job}{size}" for job in ["cpy", "clr"] for size in ["", "4", "8"]]
    symbols = run(f"arm-none-eabi-nm '{bms}/libbms.a'")
    assert all(f" t {name}\n" in symbols for name in names)
    opened = " ".join(f"--globalize-symbol={name}" for name in names)
    run(f"arm-none-eabi-objcopy {opened} '{bms}/libbms.a' opened.a", tmp_path)
    options = "-mcpu=cortex-m0 -mthumb -ffreestanding -Os -nostdlib -u bms_start -Wl,--gc-sections"
    script = HERE.parent / "example/microbit.ld"
    run(f"arm-none-eabi-gcc {options} '{HERE}/thumb.c' opened.a -T'{script}' -o test", tmp_path)
    assert all(f" T {name}\n" in run("arm-none-eabi-nm test", tmp_path) for name in names)
    run("qemu-system-arm -M microbit -nographic -semihosting -kernel test </dev/null", tmp_path)


def test_a_private_chip_builds_for_a_cortex_m4(tmp_path):
    chip = "--chip examples/private-chip/secret12.yaml --wire uart --devices 2"
    run(f"cargo xtask c-library {chip} --target thumbv7em-none-eabihf --out '{tmp_path}'")
    options = f"-mcpu=cortex-m4 -mfloat-abi=hard -ffreestanding -std=c99 {STRICT} -DCELLS=12 -I."
    link = f"-nostdlib -Wl,--gc-sections,-z,noexecstack -T'{ROOT}/firmware/footprint/bare.x'"
    run(f"arm-none-eabi-gcc {options} '{HERE.parent}/flash/loop.c' libbms.a {link}", tmp_path)
    assert '#define BMS_CHIP "secret12"' in (tmp_path / "bms.h").read_text()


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
