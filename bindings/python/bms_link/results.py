"""What the monitor returns."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple, Self

from ._units import MICRO, Pair, scaled
from .config import CurrentLimit


class Readings(list[float | None]):
    """Values, with `None` where there is none."""

    reasons: list[str | None]
    """For each `None` why, such as `not_ready`, `clamped_high` or `unreachable`."""

    @classmethod
    def _of(cls, pairs: list[Pair], scale: int = MICRO) -> Self:
        readings = cls(scaled(value, scale) for value, _ in pairs)
        readings.reasons = [reason for _, reason in pairs]
        return readings


class Faults(frozenset[str]):
    """The names of a device's pending faults, such as `overvoltage`."""

    words: Mapping[int, int]
    """The chip's own fault registers, by address."""
    _cells: Mapping[str, list[int]]

    @classmethod
    def _of(cls, faults: list[tuple[str, list[int]]], words: Iterable[tuple[int, int]]) -> Self:
        pending = cls(name for name, _ in faults)
        pending._cells, pending.words = dict(faults), dict(words)
        return pending

    def cells(self, fault: str) -> list[int]:
        """The cells that caused a fault, where the chip tells them."""
        return self._cells.get(fault, [])


@dataclass(frozen=True)
class Scan:
    """One look at the whole pack, in the order of the nodes."""

    cells: Readings
    temperatures: Readings
    faults: list[frozenset[str] | None]
    """Those of each device; `None` for one that is out of reach."""
    current: float | None
    current_reason: str | None
    """Why there is no current; `no_shunt` where the configuration has none."""

    @property
    def complete(self) -> bool:
        """Whether every cell, thermistor and device gave a value, and the shunt if there is one."""
        has_current = self.current_reason in (None, "no_shunt")
        return has_current and None not in [*self.cells, *self.temperatures, *self.faults]


@dataclass(frozen=True)
class Limits:
    """The limits as the chips apply them: rounded to the safe side."""

    overvoltage: float | None
    undervoltage: float | None
    overtemperature: float | None
    undertemperature: float | None
    die_overtemperature: float | None
    charge_overcurrent: CurrentLimit | None
    discharge_overcurrent: CurrentLimit | None
    short_circuit: CurrentLimit | None
    watchdog: float | None


@dataclass(frozen=True)
class Settings:
    """The settings of measuring, checking and balancing as the chips apply them."""

    conversion_time: float
    """The longest that a conversion takes with them."""
    resolution: int | None
    averaging: int | None
    mains_period: float | None
    check_period: float | None
    watch_period: float | None
    overvoltage_delay: float | None
    undervoltage_delay: float | None
    overvoltage_hysteresis: float | None
    undervoltage_hysteresis: float | None
    balancing_duty: float | None
    balancing_target: float | None


class Charge(NamedTuple):
    """The charge in C, the latest mean current, and `overflow` or `missed` after a gap."""

    charge: float
    mean_current: float | None
    gap: str | None


class Identity(NamedTuple):
    """A device's revision and serial number, where it tells them."""

    version: int | None
    serial: int | None


class Switches(NamedTuple):
    """The pack's two FETs; `True` conducts."""

    charge: bool
    discharge: bool


class Counters(NamedTuple):
    """What became of the tries at reading and writing registers."""

    tries: int
    retries: int
    damaged: int
    unanswered: int
    mismatched: int
    transport: int
