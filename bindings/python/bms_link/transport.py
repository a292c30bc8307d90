"""The ways to a chain."""

from dataclasses import dataclass
from os import PathLike, fspath
from typing import Protocol

from ._units import options, steps


class Transport(Protocol):
    """A transport of your own.

    It may also have `delay(seconds)`, `set_wake_pin(high)` and `set_standby_pin(high)`. A chip that
    wakes by its select needs `pulse_select(seconds)`, which holds it active without a clock.
    One with a time of its own, as around a `Simulator`, has that in `now`, in seconds.
    """

    @property
    def wire(self) -> str:
        """`spi`, `tpl` or `uart`."""

    def exchange(self, send: bytes, size: int, timeout: float, /) -> bytes:
        """Sends a frame without a gap, in the datasheet's bit order, and returns what came.

        On SPI it is one transfer of `size` bytes. On UART and TPL it first drops what came earlier,
        and then receives, the echo first, until it has `size` bytes or the timeout is over.
        """


@dataclass(frozen=True)
class SerialPort:
    """A serial adapter with a UART chain, such as `/dev/ttyUSB0` or `COM3`."""

    path: str | PathLike[str]
    baud: int = 2_000_000
    msb_first: bool = False
    """The adapter sends the highest bit first, so that bytes need no mirroring."""
    latency: float = 0.05
    """How long the adapter may hold a reply up."""

    def _options(self) -> list[str]:
        latency = f"{steps(self.latency)}us"
        return options(
            port=fspath(self.path), baud=self.baud, msb_first=self.msb_first, latency=latency
        )


@dataclass(frozen=True)
class SpiDev:
    """A Linux SPI device with one chip, such as `/dev/spidev0.0`."""

    path: str | PathLike[str]
    speed: int = 1_000_000
    mode: int = 1
    select_gpio: str | None = None
    """A line that drives the chip select, such as `gpiochip0:25`."""
    wake_gpio: str | None = None
    """A line that drives the chip's wake-up pin."""

    def _options(self) -> list[str]:
        return options(
            spi=fspath(self.path),
            spi_speed=self.speed,
            spi_mode=self.mode,
            select_gpio=self.select_gpio,
            wake_gpio=self.wake_gpio,
        )
