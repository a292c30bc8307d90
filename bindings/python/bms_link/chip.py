"""A chip's description, and the meaning of its words and frames."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Self

from . import _native
from ._units import options


@dataclass(frozen=True)
class Field:
    """A field, or a value that is joined from several registers."""

    name: str
    raw: int
    value: float | None = None
    """The physical value, in `unit`."""
    unit: str | None = None
    reason: str | None = None
    """Why a field that has a formula has no value."""
    enum: str | None = None
    unverified: str | None = None
    formulas: Mapping[str, "Field"] = field(default_factory=dict)
    """Each meaning, where it has several."""

    @classmethod
    def _of(cls, name: str, raw: int, it: dict[str, Any]) -> Self:
        formulas = {key: Field._of(name, raw, one) for key, one in it.get("formulas", {}).items()}
        reason = it.get("no_value", "").replace(" ", "_") or None
        if "needs" in it:
            reason = f"needs {it['needs']}"
        elif formulas and "value" not in it:
            reason = reason or "needs a formula"
        return cls(
            name,
            raw,
            it.get("value"),
            it.get("unit"),
            reason,
            it.get("enum"),
            it.get("unverified"),
            formulas,
        )


@dataclass(frozen=True)
class Register:
    """A register's word. `register["NAME"]` is one of its fields."""

    name: str | None
    address: int
    raw: int
    fields: Mapping[str, Field]

    def __getitem__(self, name: str) -> Field:
        return self.fields[name]

    @classmethod
    def _of(cls, it: dict[str, Any]) -> Self:
        fields = {
            one["name"]: Field._of(one["name"], one["raw"], one) for one in it.get("fields", [])
        }
        return cls(it["register"], it["address"], it["raw"], fields)


@dataclass(frozen=True)
class Frame:
    """A frame of a capture, or bytes that are none."""

    verdict: str
    """`ok`, `unsure` or `failed`."""
    kind: str
    data: bytes
    line: int
    time: float | None
    node: int | str | None
    """A number, or `all`."""
    address: int | None
    register: str | None
    words: list[Register]
    remarks: list[str]


class Chip:
    """A built-in chip by its name, or a description by its path."""

    def __init__(self, chip: "ChipLike") -> None:
        self._native: _native.Chip = chip._native if isinstance(chip, Chip) else _native.Chip(chip)

    def __repr__(self) -> str:
        return f"Chip({self.name!r})"

    @property
    def name(self) -> str:
        """The name in its description."""
        return self._native.name()

    @property
    def wires(self) -> list[str]:
        """Of `spi`, `tpl` and `uart`."""
        return self._native.wires()

    @property
    def abilities(self) -> frozenset[str]:
        """What it can do, such as `current` or `timed_balancing`."""
        return frozenset(self._native.abilities())

    @property
    def checks(self) -> dict[str, list[str]]:
        """The checks of its self-test, each with the simulator's defects that it catches."""
        return dict(self._native.checks())

    @property
    def registers(self) -> dict[str, int]:
        """The address of each register."""
        return {name: address for name, address, _ in self._native.registers()}


ChipLike = Chip | str | PathLike[str]


def explain(
    chip: ChipLike,
    register: str | int,
    word: int,
    *,
    params: Mapping[str, str] | None = None,
    formula: str | None = None,
) -> Register:
    """Splits a word into its fields.

    `params` are values of the board that formulas need, as in `{"SHUNT": "100uOhm"}`, and `formula`
    chooses where a field has several.
    """
    text = Chip(chip)._native.explain(str(register), str(word), options(params, formula))
    return Register._of(json.loads(text))


def decode(
    chip: ChipLike,
    capture: str | bytes | PathLike[str],
    *,
    columns: Sequence[str] = (),
    channel: str | None = None,
    radix: str | None = None,
    baud: int | None = None,
    params: Mapping[str, str] | None = None,
    formula: str | None = None,
) -> list[Frame]:
    """Turns a capture into frames, as `bms decode` does, whose options these are.

    It takes the text of a capture, the bytes of the wire themselves, or a `Path` to a file.
    """
    binary = isinstance(capture, bytes | bytearray)
    if isinstance(capture, PathLike):
        data = Path(capture).read_bytes()
    else:
        data = capture.encode() if isinstance(capture, str) else bytes(capture)
    given = options(
        params,
        formula,
        binary=binary,
        columns=",".join(columns) or None,
        channel=channel,
        radix=radix,
        baud=baud,
    )
    return [
        Frame(
            it["verdict"],
            it["kind"],
            bytes.fromhex(it["bytes"]),
            it["line"],
            it.get("time"),
            it.get("node"),
            it.get("address"),
            it.get("register"),
            [Register._of(word) for word in it.get("words", [])],
            it.get("remarks", []),
        )
        for it in json.loads(Chip(chip)._native.decode(data, given))
    ]
