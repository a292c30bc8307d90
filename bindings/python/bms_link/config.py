"""What a board is like, and what its chips shall watch."""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict

from ._units import MILLI, names, steps, to_mask


@dataclass(frozen=True)
class Channels:
    """A device's cells by their channels, where they are not wired as the datasheet says."""

    channels: Collection[int]


@dataclass(frozen=True)
class Thermistor:
    """An NTC between an input and ground."""

    nominal: float = 10_000
    """The resistance at 25 °C."""
    beta: int = 3435
    resistor: float = 10_000
    """The board's pull-up, or the resistor in series where the chip drives a current."""
    table: Sequence[tuple[float, float]] = ()
    """In place of the beta equation: temperatures and resistances, coldest first."""


@dataclass(frozen=True)
class Board:
    """What is wired to one device beside its cells."""

    inputs: Sequence[Thermistor | None] = ()
    """From the lowest auxiliary input up. `None` is a voltage."""
    bus_bars: Collection[int] = ()
    """The channels that have a bus bar across them."""


@dataclass(frozen=True)
class Pins:
    """What one device's digital pins are used for. They count from 0, as on the chip's page."""

    inputs: Collection[int] = ()
    outputs: Mapping[int, bool] = field(default_factory=dict)
    """Those that drive both ways, and whether each is high at first."""
    open_drains: Mapping[int, bool] = field(default_factory=dict)
    """The same for those that drive low only."""
    i2c: bool = False
    """Keeps the two pins of the chip's I2C controller for that."""


class CurrentLimit(NamedTuple):
    """A current that may be exceeded for no longer than a delay."""

    current: float
    delay: float


@dataclass(frozen=True)
class RegisterSetting:
    """The bits of `mask` in a register that the monitor has no use for, on one node or all."""

    register: str
    word: int
    mask: int = 0xFFFF
    node: int | None = None


class Config(TypedDict, total=False):
    """The keywords of `Monitor`, named as in Rust. What is left out stays as after a reset."""

    cells: Sequence[int | Channels]
    thermistors: tuple[int, Thermistor]
    boards: Sequence[Board]
    pins: Sequence[Pins]
    registers: Sequence[RegisterSetting]
    fault_pin: Collection[str]
    charge_overcurrent: tuple[float, float]
    discharge_overcurrent: tuple[float, float]
    short_circuit: tuple[float, float]
    overvoltage: float
    undervoltage: float
    overtemperature: float
    undertemperature: float
    die_overtemperature: float
    watchdog: float
    shunt: float
    settling: float
    check_period: float
    watch_period: float
    overvoltage_delay: float
    undervoltage_delay: float
    overvoltage_hysteresis: float
    undervoltage_hysteresis: float
    balancing_duty: float
    balancing_target: float
    shunt_node: int
    resolution: int
    averaging: int
    mains_rejection: int
    watch_steps: int
    shunt_reversed: bool
    partial_chain: bool
    fet_cutoff: bool
    chain_alarm: bool
    outputs_on_alarm: Collection[int]


def _sensor(it: Thermistor) -> dict[str, object]:
    table = [(steps(heat, MILLI), steps(ohms)) for heat, ohms in it.table]
    return {
        "nominal": steps(it.nominal),
        "beta": it.beta,
        "resistor": steps(it.resistor),
        "table": table,
    }


def _pins(it: Pins) -> dict[str, object]:
    used = [*it.inputs, *it.outputs, *it.open_drains]
    if len(used) != len(set(used)):
        raise ValueError("a pin has two uses")
    return {
        "inputs": list(it.inputs),
        "outputs": [(pin, bool(high)) for pin, high in it.outputs.items()],
        "open_drains": [(pin, bool(high)) for pin, high in it.open_drains.items()],
        "i2c": it.i2c,
    }


_CONVERSIONS: dict[str, Callable[[Any], object]] = {
    "cells": lambda devices: [
        {"mask": to_mask(it.channels)} if isinstance(it, Channels) else it for it in devices
    ],
    "thermistors": lambda given: (given[0], _sensor(given[1])),
    "boards": lambda boards: [
        ([it and _sensor(it) for it in board.inputs], to_mask(board.bus_bars)) for board in boards
    ],
    "registers": lambda settings: [(it.node, it.register, it.word, it.mask) for it in settings],
    "fault_pin": names,
    "pins": lambda devices: [_pins(it) for it in devices],
    "outputs_on_alarm": to_mask,
}


def _convert(name: str, value: Any) -> object:
    kind = Config.__annotations__[name]
    if kind is float:
        return steps(value, MILLI) if name.endswith("temperature") else steps(value)
    if kind == tuple[float, float]:
        return [steps(part) for part in value]
    return _CONVERSIONS[name](value) if name in _CONVERSIONS else value


def to_json(config: Config) -> str:
    """The configuration in the link's units."""
    converted = {}
    for name, value in config.items():
        if name not in Config.__annotations__:
            raise TypeError(f"there is no setting `{name}`")
        try:
            converted[name] = None if value is None else _convert(name, value)
        except (TypeError, ValueError) as error:
            raise type(error)(f"{name}: {error}") from None
    if "cells" not in converted:
        raise TypeError("`cells` is missing: give each device's count, as in cells=[6, 6]")
    return json.dumps(converted)
