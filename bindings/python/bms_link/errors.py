"""What can go wrong, and at which device."""

import re


class BmsError(Exception):
    """Any failure of the toolkit. One of the kinds that have no class of their own is just this."""

    kind: str = ""
    """Such as `link`, `reset`, `blocked`, `unreachable`, `mismatch` or `peripheral`."""
    node: int | None = None
    """The device concerned. An error in a request to all devices names the first."""
    cause: str | None = None
    """What was wrong: `crc` on the wire, `not_measured` with the call, `address_nack` on I2C."""
    address: int | None = None
    """For a `mismatch`, the first register that differs."""


class LinkError(BmsError):
    """No good reply came. `kind` is `link`, `data_lost`, `write_in_doubt` or `not_enumerated`."""


class ResetError(BmsError):
    """A device has lost its configuration. Call `repair` or `recover`."""


class TransportError(BmsError, OSError):
    """The port failed. The exception of a transport in Python is its `__cause__`."""


class RefusedError(BmsError, ValueError):
    """The call was wrong in itself, or the chip cannot do it."""


class InputError(BmsError, ValueError):
    """A name, a value or a capture cannot be used."""


class DescriptionError(InputError):
    """A chip is unknown, or its description has mistakes."""


_CLASSES: dict[str, type[BmsError]] = {
    **dict.fromkeys(["link", "data_lost", "write_in_doubt", "not_enumerated"], LinkError),
    "reset": ResetError,
    "transport": TransportError,
    "refused": RefusedError,
    "input": InputError,
    "description": DescriptionError,
}
_ARGUMENTS = {"as": "formula", "param": "params", "spi-speed": "speed"}


def _make(kind: str, message: str, advice: str | None = None, **details: object) -> BmsError:
    """Called from Rust. The advice is the tool's, so its options become arguments."""
    if advice:
        spelled = re.sub(
            r"--([a-z][a-z-]*)", lambda it: _ARGUMENTS.get(it[1], it[1].replace("-", "_")), advice
        )
        message = f"{message}; {spelled}"
    error = _CLASSES.get(kind, BmsError)(message)
    vars(error).update(details, kind=kind)
    return error
