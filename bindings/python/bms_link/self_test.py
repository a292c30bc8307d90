"""The chips' own diagnostics, and what they find."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from . import _native
from ._units import names, steps


class SelfTest:
    """The place in an endless series of rounds. A round runs each check on each device.

    It has all of `Chip.checks`, or `only` these, `without` those. `may_balance` allows the check
    that discharges every cell for a moment. `wire_test` has the settling time, threshold and least
    drop of `Monitor.open_wires`, in place of the description's.
    """

    def __init__(
        self,
        only: str | Iterable[str] | None = None,
        *,
        without: str | Iterable[str] = (),
        may_balance: bool = False,
        wire_test: tuple[float, float, float] | None = None,
    ) -> None:
        chosen = None if only is None else names(only)
        wires = None if wire_test is None else tuple(steps(it) for it in wire_test)
        self._native = _native.SelfTest(chosen, names(without), may_balance, wires)


@dataclass(frozen=True)
class Verdict:
    """The result of one check on one device. A skipped check has told you nothing."""

    check: str
    node: int
    status: Literal["passed", "failed", "skipped"]
    reason: str | None
    """Why it was skipped, such as `not_fitted`, or why it has no value, such as `clamped_high`."""
    value: float | None
    """The first value that has failed, or else the one that came nearest to a limit."""
    lowest: float | None
    """The least that passes."""
    highest: float | None
    """The most that passes."""
    unit: str | None
    """`V`, `K` or `Ohm`. A ratio, a count, a flag and a register's word have none."""
    channel: int | None
    """The chip's channel, input, converter or output that the value is of."""
    address: int | None
    """The register that it is of."""
    failed_channels: list[int]


class Step(NamedTuple):
    """The verdict of a check that has ended, and the time until the next step has work to do."""

    verdict: Verdict | None
    wait: float
    ends_round: bool
