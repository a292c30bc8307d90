"""Between floats and the link's integers, and between arguments and the tool's options."""

import math
from collections.abc import Iterable, Mapping

MICRO = 10**6
MILLI = 10**3

Pair = tuple[int | None, str | None]
"""A value, or the reason why there is none."""


def steps(value: float, scale: int = MICRO) -> int:
    if isinstance(value, bool | str) or not math.isfinite(value):
        raise ValueError(f"{value!r} is not a finite number")
    return round(value * scale)


def scaled(value: int | None, scale: int = MICRO) -> float | None:
    return None if value is None else value / scale


def to_mask(bits: Iterable[int]) -> int:
    return sum(1 << bit for bit in set(bits))


def from_mask(mask: int) -> list[int]:
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]


def names(given: str | Iterable[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(given)


def options(
    params: Mapping[str, str] | None = None, formula: str | None = None, **others: object
) -> list[str]:
    given = [f"--param={name}={value}" for name, value in (params or {}).items()]
    for name, value in {**others, "as": formula}.items():
        if value is not None and value is not False:
            given.append("--" + name.replace("_", "-") + ("" if value is True else f"={value}"))
    return given
