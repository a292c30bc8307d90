"""Simulated chips and chains."""

import copy
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from . import _native
from ._units import MICRO, MILLI, from_mask, steps
from .chip import Chip, ChipLike


@dataclass(frozen=True)
class Glitch:
    """A disturbance of one exchange. Each kind takes the arguments beside it.

    - `flip`: line, at (a bit); `burst`: line, at, value (a pattern of bits)
    - `drop_byte`: line, at; `extra_byte`: line, at, value; `stuck`: line, value (the level)
    - `late`: at (how many bytes), delay; `short_read`: at (how many are missing)
    - `broken_chain`, `reset`, `sleep`: at (a device)
    - `stale_reply`, `repeated_reply`, `wrong_node`, `wrong_register`, `error_before_send`,
      `error_after_send`: none
    """

    kind: str
    at: int = 0
    line: str = "reply"
    """`request`, `reply`, or `receive` for the echo too."""
    value: int = 0
    delay: float = 0

    def _arguments(self) -> tuple[str, str, int, int]:
        return (
            self.kind,
            self.line,
            self.at,
            steps(self.delay) if self.kind == "late" else self.value,
        )


class Device:
    """One device of a `Simulator`. Channels and inputs count from 0."""

    def __init__(self, native: _native.Device) -> None:
        self._native = native

    @property
    def channels(self) -> list[float]:
        """The true voltage across each channel. At first each is a little above 3.7 V."""
        return [it / MICRO for it in self._native.channels()]

    def set_channel(self, channel: int, volts: float) -> None:
        """Sets the voltage across a channel."""
        self._native.set_channel(channel, steps(volts))

    def set_wire_broken(self, wire: int, broken: bool = True) -> None:
        """Breaks or mends a cell wire. Wire n lies below channel n."""
        self._native.set_wire_broken(wire, broken)

    def add_defect(self, defect: str) -> None:
        """Gives it a defect of `Chip.checks`, such as `reference-drift`, at a usual place."""
        self._native.add_defect(defect)

    def set_defect(self, defect: str, place: int = 0, present: bool = True) -> None:
        """Adds or mends a defect at a channel, wire or input. One of the whole device is at 0."""
        self._native.set_defect(defect, place, present)

    def pin(self, pin: int) -> bool | None:
        """Whether it drives a digital pin high or low; `None` while it leaves it to the board."""
        return self._native.pin(pin)

    def pull_pin(self, pin: int, high: bool) -> None:
        """Pulls a digital pin high or low, unless the chip drives it. All are low at first."""
        self._native.pull_pin(pin, high)

    def attach_i2c(self, address: int, contents: bytes) -> None:
        """Hangs a memory on its I2C bus. The first byte of a write says where to write or read."""
        self._native.attach_i2c(address, contents)

    def fit_eeprom(self) -> None:
        """Fits an erased EEPROM. At first there is none."""
        self._native.fit_eeprom()

    def set_fuse(self, address: int, word: int) -> None:
        """Sets a word of its factory data."""
        self._native.set_fuse(address, word)

    def set_aux_voltage(self, input: int, volts: float) -> None:
        """Drives an auxiliary input with a voltage."""
        self._native.set_aux_voltage(input, steps(volts))

    def set_thermistor(self, input: int, ohms: float) -> None:
        """Connects a thermistor to an input. At first each has one of 10 kΩ."""
        self._native.set_thermistor(input, steps(ohms))

    def set_pull_up(self, ohms: float) -> None:
        """Sets the board's pull-up of each thermistor. It is 10 kΩ at first."""
        self._native.set_pull_up(steps(ohms))

    def set_series_resistor(self, ohms: float) -> None:
        """Sets the board's resistor in series with each thermistor. It is 0 Ω at first."""
        self._native.set_series_resistor(steps(ohms))

    def set_die_temperature(self, celsius: float) -> None:
        """Sets the chip's own temperature."""
        self._native.set_die_temperature(steps(celsius, MILLI))

    def set_current(self, amperes: float, shunt: float) -> None:
        """Sets the voltage that this current drops across this shunt."""
        self._native.set_current(steps(amperes), steps(shunt))

    def poke(self, address: int, word: int) -> None:
        """Sets what a register holds, without the side effects of a write."""
        self._native.poke(address, word)

    def reset(self) -> None:
        """Cuts its power for a moment."""
        self._native.reset()

    def sleep(self) -> None:
        """Puts it to sleep."""
        self._native.sleep()

    def peek(self, address: int) -> int:
        """What a register holds, without the side effects of a read."""
        return self._native.peek(address)

    @property
    def balancing(self) -> list[int]:
        """The channels that balance."""
        return from_mask(self._native.masks()[0])

    @property
    def outputs(self) -> list[int]:
        """The high-voltage outputs that conduct."""
        return from_mask(self._native.masks()[1])

    @property
    def awake(self) -> bool:
        """Whether it is awake."""
        return self._native.levels()[0]

    @property
    def fault_pin(self) -> bool:
        """Whether its fault pin signals a fault."""
        return self._native.levels()[1]

    @property
    def charge_fet(self) -> bool:
        """Whether it drives the charge FET on."""
        return self._native.levels()[2]

    @property
    def discharge_fet(self) -> bool:
        """Whether it drives the discharge FET on."""
        return self._native.levels()[3]


class Simulator:
    """A chain that has just got power, with a clock of its own. It is a `Transport` too.

    Unless `wire` says otherwise, a lone chip is on SPI if it has that.
    """

    def __init__(self, chip: ChipLike, devices: int = 1, wire: str | None = None) -> None:
        self._native = _native.Simulator(Chip(chip)._native, devices, wire)

    @property
    def wire(self) -> str:
        """`spi`, `tpl` or `uart`."""
        return self._native.wire()

    @property
    def now(self) -> float:
        """The time since it got power. Only traffic, delays and `advance` move it."""
        return self._native.now() / MICRO

    def device(self, index: int) -> Device:
        """One device; 0 is nearest the host."""
        return Device(self._native.device(index))

    def advance(self, seconds: float) -> None:
        """Lets time pass."""
        self._native.advance(steps(seconds))

    def alert(self) -> bool:
        """Whether whatever would wake the host has fired."""
        return self._native.alert()

    def add_noise(self, seed: int = 1) -> None:
        """Gives every converter noise, and an error within its tolerance. A seed repeats them."""
        self._native.add_noise(seed)

    def allow_unsimulated(self) -> None:
        """A request for what is not modelled no longer fails. Such a setting then does nothing."""
        self._native.allow_unsimulated()

    def far_end(self) -> Self:
        """Closes the chain to a ring, and returns the transport at its far end."""
        far = copy.copy(self)
        far._native = self._native.far_end()
        return far

    def inject(self, glitch: Glitch, skip: int = 0) -> None:
        """Disturbs one exchange, after `skip` others."""
        self._native.inject(*glitch._arguments(), skip)

    def inject_lasting(self, glitch: Glitch) -> None:
        """Disturbs every exchange until `heal`."""
        self._native.inject(*glitch._arguments(), None)

    def inject_random(self, rate: float, kinds: Iterable[str] | None = None, seed: int = 1) -> None:
        """Until `heal`, hits each exchange with this probability. A seed repeats its glitches."""
        self._native.inject_random(seed, rate, None if kinds is None else list(kinds))

    def heal(self) -> None:
        """Calls off all glitches to come. What they did to the devices stays."""
        self._native.heal()

    def exchange(self, send: bytes, size: int, timeout: float) -> bytes:
        """See `Transport.exchange`."""
        return self._native.exchange(send, size, steps(timeout))

    def delay(self, seconds: float) -> None:
        """Waits on its own clock."""
        self.advance(seconds)

    def pulse_select(self, seconds: float) -> None:
        """Holds the chip select active, without a clock."""
        self._native.pulse_select(steps(seconds))

    def set_wake_pin(self, high: bool) -> None:
        """Drives the wake-up pin."""
        self._native.set_wake_pin(high)

    def set_standby_pin(self, high: bool) -> None:
        """Drives the standby pin."""
        self._native.set_standby_pin(high)
