"""A pack."""

import json
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Self, Unpack

from . import _native
from ._units import MICRO, MILLI, Pair, from_mask, names, options, scaled, steps, to_mask
from .chip import Chip, ChipLike, Field, Register, explain
from .config import Config, CurrentLimit, to_json
from .errors import BmsError, InputError
from .results import Charge, Counters, Faults, Identity, Limits, Readings, Scan, Settings, Switches
from .self_test import SelfTest, Step, Verdict
from .simulator import Simulator
from .transport import SerialPort, SpiDev, Transport

Connection = Transport | SerialPort | SpiDev


def _end(transport: Connection) -> object:
    if isinstance(transport, SerialPort | SpiDev):
        return transport._options()
    if type(transport) is Simulator:
        return transport._native
    if not (hasattr(transport, "wire") and hasattr(transport, "exchange")):
        raise TypeError(f"{transport!r} is no SerialPort or SpiDev, and lacks `wire` or `exchange`")
    return transport


def _limits(text: str) -> Limits:
    limits: dict[str, Any] = json.loads(text)
    for name, value in limits.items():
        if isinstance(value, list):
            limits[name] = CurrentLimit(value[0] / MICRO, value[1] / MICRO)
        else:
            limits[name] = scaled(value, MILLI if name.endswith("temperature") else MICRO)
    return Limits(**limits)


class Monitor:
    """A chain of chips, in the terms of a pack. The keywords are those of `Config`.

    It starts the chain at once, unless `start` is false: then call `attach`, `wake` or `start`.
    `far` is the transport at the far end of a ring. Use it in a `with` block, whose end stops all
    balancing and any check of a self-test. Threads may share it; their calls take turns.
    """

    reason: str | None = None
    """Why the latest call for a single value gave `None`."""

    def __init__(
        self,
        chip: ChipLike,
        transport: Connection,
        *,
        start: bool = True,
        far: Connection | None = None,
        **config: Unpack[Config],
    ) -> None:
        self.chip = Chip(chip)
        self._config, self._json = config, to_json(config)
        self._transport = transport
        self._native = _native.Monitor(
            self.chip._native, _end(transport), None if far is None else _end(far)
        )
        self._must_stop, self._has_tested, self._closed = True, False, False
        if start:
            try:
                self.start()
            except BaseException as error:
                # A refusal has sent nothing, and leaves a running chain as it was.
                self._must_stop = not isinstance(error, ValueError)
                with suppress(BmsError):
                    self.close()
                raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Stops all balancing, ends a check that is under way, and frees the port.

        It raises if a device does not confirm that. A chain that `watch` or `sleep` has left asleep
        has stopped already, and is not woken.
        """
        if self._closed:
            return
        try:
            if self._must_stop:
                try:
                    self._stop()
                except KeyboardInterrupt:
                    self._stop()
                    raise
        finally:
            self._closed = True
            self._native.close()

    def _stop(self) -> None:
        try:
            if "balancing" in self.chip.abilities:
                self._native.stop_balancing()
        finally:
            if self._has_tested and self.nodes:
                self._native.end_self_test()

    def _now_us(self) -> int:
        now = getattr(self._transport, "now", None)
        return steps(time.monotonic() if now is None else now)

    @property
    def _link(self) -> _native.Monitor:
        """For a call that may reach the chain."""
        self._must_stop = True
        return self._native

    def _one(self, pair: Pair, scale: int = MICRO) -> float | None:
        value, self.reason = pair
        return scaled(value, scale)

    def _scan(self, measures: bool) -> Scan:
        cells, temperatures, faults, current = self._link.scan(self._json, measures)
        amperes, reason = current or (None, "no_shunt")
        pending = [None if flags is None else frozenset(flags) for flags, _ in faults]
        return Scan(
            Readings._of(cells), Readings._of(temperatures, MILLI), pending, scaled(amperes), reason
        )

    def start(self) -> None:
        """Wakes, resets and numbers the chain, and applies the configuration."""
        self._link.start(self._json)

    def recover(self) -> None:
        """Like `start`, but the faults that were read stay, and each device shows `lost`."""
        self._link.recover(self._json)

    def attach(self) -> None:
        """Takes over a chain that runs with this configuration. It resets nothing."""
        self._link.attach(self._json)

    def repair(self) -> None:
        """Restores the devices that have reset, slept or come back, and leaves the others."""
        self._link.repair(self._json)

    def wake(self) -> None:
        """Ends a `watch`, also on a new monitor. `faults` then shows what has tripped."""
        self._link.wake(self._json)

    def watch(self) -> Limits:
        """Stops balancing, and puts the chain to sleep with its limits armed."""
        limits = self._link.watch(self._json)
        self._must_stop = False
        return _limits(limits)

    def sleep(self) -> None:
        """Stops balancing, and puts the chain to sleep. A chip with FETs opens them."""
        self._link.sleep()
        self._must_stop = False

    def protect(self, **changes: Unpack[Config]) -> Limits:
        """Changes limits or settings, and returns the limits as the chips apply them."""
        config = self._config | changes
        text = to_json(config)
        limits = self._link.protect(text)
        self._config, self._json = config, text
        return _limits(limits)

    def check(self) -> list[str]:
        """What the configuration has that is probably a mistake. It sends nothing."""
        return self._native.check(self._json)

    def settings(self) -> Settings:
        """The settings of measuring, checking and balancing after rounding. It sends nothing."""
        settings: dict[str, Any] = json.loads(self._native.settings(self._json))
        for name in settings.keys() - {"resolution", "averaging"}:
            settings[name] = scaled(settings[name])
        return Settings(**settings)

    def keep_alive(self) -> None:
        """Feeds every device's watchdog, and checks that none has reset."""
        self._link.keep_alive()

    @property
    def keep_alive_period(self) -> float:
        """How often `keep_alive` is due, whatever else is called."""
        return self._native.keep_alive_period() / MICRO

    @property
    def temperature_period(self) -> float:
        """The time until all temperatures are new, where they have a cycle of their own."""
        return self._native.temperature_period() / MICRO

    @property
    def charge_period(self) -> float:
        """How often `count_charge` is due."""
        return self._native.charge_period() / MICRO

    def wait(self, seconds: float) -> None:
        """Lets time pass, on a simulator its own, and keeps the chain alive meanwhile."""
        pause = getattr(self._transport, "delay", time.sleep)
        left = steps(seconds)
        while left > 0:
            self.keep_alive()
            step = min(left, max(self._native.keep_alive_period(), 1))
            pause(step / MICRO)
            left -= step
        self.keep_alive()

    @property
    def nodes(self) -> list[int]:
        """The devices of the started chain."""
        return [node for node, _ in self._native.nodes()]

    @property
    def reachable_nodes(self) -> list[int]:
        """Those that are being served. In a partial chain, the ones behind a cut are not."""
        return [node for node, reachable in self._native.nodes() if reachable]

    def cell_count(self, node: int = 1) -> int:
        """How many cells a device has; 0 for one that is not in the started chain."""
        return self._native.cell_count(node)

    def count_devices(self) -> int:
        """Resets the chain, and counts its devices. The monitor is then not started."""
        return self._link.count_devices()

    def test_ring(self) -> None:
        """Proves that the far end of a ring reaches each device."""
        self._link.test_ring(len(self._config["cells"]))

    def identify(self, node: int = 1) -> Identity:
        """Reads a device's revision and serial number."""
        return Identity(*self._link.identify(node))

    def scan(self) -> Scan:
        """Measures, and reads every cell, every thermistor, the current and the faults."""
        return self._scan(True)

    def collect_scan(self) -> Scan:
        """The second half of `scan`, for after `start_measurement` and its time."""
        return self._scan(False)

    def measure(self) -> None:
        """Measures everything, and waits. Each result can then be read once."""
        self._link.measure()

    def start_measurement(self) -> float:
        """Like `measure`, but returns the time to wait."""
        return self._link.start_measurement() / MICRO

    def cell_voltages(self, node: int | None = None) -> Readings:
        """The cells of one device or of all, lowest first."""
        link = self._link
        return Readings._of(link.pack_cell_voltages() if node is None else link.cell_voltages(node))

    def aux_voltages(self, node: int = 1) -> Readings:
        """A device's auxiliary inputs. Those of the thermistors are `invalid`."""
        return Readings._of(self._link.aux_voltages(node))

    def bus_bar_voltages(self, node: int = 1) -> Readings:
        """The voltage across each of a device's bus bars."""
        return Readings._of(self._link.bus_bar_voltages(self._json, node))

    def temperatures(self, node: int = 1) -> Readings:
        """A device's thermistors, in the order of their inputs."""
        return Readings._of(self._link.temperatures(self._json, node), MILLI)

    def thermistor_resistances(self, node: int = 1) -> Readings:
        """The same as resistances."""
        return Readings._of(self._link.thermistor_resistances(self._json, node))

    def block_voltage(self, node: int = 1) -> float | None:
        """The voltage across all cells of a device."""
        return self._one(self._link.block_voltage(node))

    def pack_voltage(self) -> float | None:
        """The sum of every device's `block_voltage`, which it reads."""
        return self._one(self._link.pack_voltage())

    def die_temperature(self, node: int = 1) -> float | None:
        """A chip's own temperature."""
        return self._one(self._link.die_temperature(node), MILLI)

    def current(self) -> float | None:
        """The current at the last measurement."""
        return self._one(self._link.current(self._json))

    def count_charge(self) -> Charge:
        """Takes a sample, and returns the charge since the first one."""
        charge, mean, gap = self._link.count_charge(self._json, self._now_us())
        return Charge(charge / MICRO, scaled(mean), gap)

    def faults(self, node: int = 1) -> Faults:
        """A device's faults. They stay pending until they are cleared."""
        return Faults._of(*self._link.faults(node))

    def clear_faults(self, node: int = 1, faults: str | Iterable[str] | None = None) -> None:
        """Clears the named faults of a device, or all. One whose cause lasts comes back."""
        self._link.clear_faults(node, None if faults is None else names(faults))

    def balance(self, node: int, cells: Iterable[int]) -> None:
        """Makes just these cells of a device balance."""
        self._link.balance(node, list(cells))

    def balance_for(self, node: int, cells: Iterable[int], seconds: float) -> float:
        """The same until the chip's timer ends it. Returns the time as the chip counts it."""
        return self._link.balance_for(node, list(cells), steps(seconds)) / MICRO

    def balance_each_for(self, node: int, seconds: Sequence[float]) -> list[float]:
        """The same with a time for each cell, lowest first, where 0 is off."""
        return [
            it / MICRO for it in self._link.balance_each_for(node, [steps(it) for it in seconds])
        ]

    def stop_balancing(self) -> None:
        """Stops balancing on all devices. The order goes out in every state."""
        self._link.stop_balancing()

    def balancing(self, node: int = 1) -> list[int]:
        """The cells of a device that are balancing, as the chip reports them."""
        return self._link.balancing(node)

    def open_wires(
        self, node: int, settling: float, threshold: float, least_drop: float = 0
    ) -> list[int]:
        """The cells that have a broken wire. The chip's page says how to choose the values."""
        return self._link.open_wires(node, (steps(settling), steps(threshold), steps(least_drop)))

    def self_test(self, test: SelfTest, *, fault_pin: bool | None = None) -> Step:
        """Takes one step of a test. Go on with keep-alives and scans until the next one is due.

        A result that a check disturbs is `None`, and a step gives up those that were not read.
        `fault_pin` is whether the host sees that pin active now. Giving it allows the check that
        makes the pin active for a step.
        """
        self._has_tested = True
        text, us, ends = self._link.self_test(self._json, test._native, self._now_us, fault_pin)
        return Step(None if text is None else Verdict(**json.loads(text)), us / MICRO, ends)

    def self_test_round(
        self, test: SelfTest | None = None, *, fault_pin: Callable[[], bool] | None = None
    ) -> list[Verdict]:
        """Steps a test to the end of its round, and keeps the chain alive meanwhile."""
        test, verdicts = test or SelfTest(), []
        while True:
            step = self.self_test(test, fault_pin=None if fault_pin is None else fault_pin())
            if step.verdict:
                verdicts.append(step.verdict)
            if step.ends_round:
                return verdicts
            self.wait(step.wait)

    def end_self_test(self) -> None:
        """Ends a check that is under way, and waits until its device is as it was."""
        self._link.end_self_test()

    def record_checksums(self) -> None:
        """Records what `checksums` compares with. Call it after each change of settings."""
        self._link.record_checksums()

    @property
    def check_under_way(self) -> tuple[int, str] | None:
        """The node and the check that are between two steps."""
        return self._native.check_under_way()

    def set_pin(self, node: int, pin: int, high: bool) -> None:
        """Drives an output of the configuration's `pins`, and confirms the order."""
        self._link.set_pin(node, pin, high)

    def pin(self, node: int, pin: int) -> bool:
        """Whether an input or an output of `pins` is high now."""
        return self._link.pin(node, pin)

    def i2c_transaction(
        self, node: int, address: int, write: bytes = b"", read: int = 0, *, clock: int = 100_000
    ) -> bytes:
        """Writes to a 7-bit address on a device's I2C bus, and then reads that many bytes.

        With neither, it sends just the address. It needs `Pins(i2c=True)`, and goes out at most
        once. The clock, in Hz, is rounded down.
        """
        return self._link.i2c_transaction(node, clock, address, write, read)

    def read_eeprom(self, node: int, first: int, count: int) -> bytes:
        """Reads a device's EEPROM, from the address `first` up."""
        return self._link.read_eeprom(node, first, count)

    def write_eeprom(self, node: int, first: int, data: bytes, *, hazardous: bool = False) -> None:
        """Programs the bytes that differ, and reads each back.

        Those that a reset may load as calibration need `hazardous`.
        """
        self._link.write_eeprom(node, first, data, hazardous)

    def read_fuses(self, node: int, first: int, count: int) -> list[int]:
        """Reads words of a device's factory data, from the address `first` up."""
        return self._link.read_fuses(node, first, count)

    def set_switches(self, *, charge: bool, discharge: bool) -> None:
        """Switches the FETs. An order to open goes out in every state."""
        self._link.set_switches(charge, discharge)

    def switches(self) -> Switches:
        """The FETs as the chip drives them now."""
        return Switches(*self._link.switches())

    def set_outputs(self, on: Iterable[int]) -> None:
        """Turns just these high-voltage outputs on, counted from 0."""
        self._link.set_outputs(self._json, to_mask(on))

    def outputs(self) -> list[int]:
        """The high-voltage outputs that are on now."""
        return from_mask(self._link.outputs())

    def set_retries(self, retries: int) -> None:
        """How often a failed request is repeated, where that is safe."""
        self._native.set_retries(retries)

    @property
    def counters(self) -> Counters:
        """The quality of the link so far."""
        return Counters(*self._native.counters())

    def read(
        self,
        register: str | int,
        node: int = 1,
        *,
        destructive: bool = False,
        params: Mapping[str, str] | None = None,
        formula: str | None = None,
    ) -> Register:
        """Reads a register. One that a read clears needs `destructive`. See `explain`."""
        given = options(params, formula, destructive=destructive)
        explain(self.chip, register, 0)  # Refuses what is no register, with a suggestion.
        return Register._of(json.loads(self._link.read(node, str(register), given)))

    def read_field(
        self,
        name: str,
        node: int = 1,
        *,
        destructive: bool = False,
        params: Mapping[str, str] | None = None,
        formula: str | None = None,
    ) -> Field:
        """Reads `REGISTER.FIELD`, a field that only one register has, or a joined value."""
        it = json.loads(
            self._link.read(node, name, options(params, formula, destructive=destructive))
        )
        if "joined" in it:
            return Field._of(it["joined"], it["raw"], it)
        fields = list(Register._of(it).fields.values())
        if len(fields) != 1:
            raise InputError(f"{name} is a whole register; use `read`")
        return fields[0]

    def write(
        self,
        values: Mapping[str, int | str],
        node: int = 1,
        *,
        round: str | None = None,
        hazardous: bool = False,
        destructive: bool = False,
        params: Mapping[str, str] | None = None,
        formula: str | None = None,
    ) -> list[Register]:
        """Writes registers or fields as `bms write` does, and returns what it wrote.

        An integer is a code, and a string a name or a value with its unit, such as `"4.1 V"`. Other
        settings stay, and no flag is cleared. `round` is `up`, `down` or `nearest`. The monitor
        does not know what is written here, and start-up undoes it.
        """
        for name, value in values.items():
            if isinstance(value, float):
                raise InputError(f"{name}: give {value} as a string with its unit")
        pairs = [f"{name}={it if isinstance(it, str) else int(it)}" for name, it in values.items()]
        given = options(params, formula, round=round, hazardous=hazardous, destructive=destructive)
        return [Register._of(it) for it in json.loads(self._link.write(node, pairs, given))]
