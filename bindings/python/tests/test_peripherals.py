"""Digital pins, I2C, the EEPROM and the fuses."""

from collections.abc import Callable

import bms_link
import pytest
from bms_link import Monitor, Pins, Simulator


def cause_of(
    call: Callable[..., object], *arguments: object, **keywords: object
) -> tuple[str, str | None]:
    with pytest.raises(bms_link.BmsError) as raised:
        call(*arguments, **keywords)
    return raised.value.kind, raised.value.cause


@pytest.mark.parametrize("chip", ["mc33772c", "bmi7018", "tle9012dqu", "an49503a"])
def test_pins_are_driven_and_read(chip: str) -> None:
    sim = Simulator(chip)
    device = sim.device(0)
    with Monitor(chip, sim, cells=[6], pins=[Pins(inputs=[2], outputs={3: True})]) as pack:
        assert (device.pin(2), device.pin(3), pack.pin(1, 2)) == (None, True, False)
        pack.set_pin(1, 3, False)
        device.pull_pin(2, True)
        assert (device.pin(3), pack.pin(1, 3), pack.pin(1, 2)) == (False, False, True)
        for pin in [2, -1, 300]:
            assert cause_of(pack.set_pin, 1, pin, True) == ("refused", "pins")


def test_an_open_drain_drives_low_only_and_a_pin_has_one_use() -> None:
    sim = Simulator("bmi7018")
    with Monitor("bmi7018", sim, cells=[6], pins=[Pins(open_drains={1: False})]) as pack:
        assert sim.device(0).pin(1) is False
        pack.set_pin(1, 1, True)
        assert sim.device(0).pin(1) is None
    with pytest.raises(ValueError, match="pins: a pin has two uses"):
        Monitor("bmi7018", sim, cells=[6], pins=[Pins(inputs=[1], outputs={1: True})])


def test_i2c_reaches_a_target_across_the_chain() -> None:
    sim = Simulator("bmi7018", 2)
    sim.device(1).attach_i2c(0x48, b"abcd")
    with Monitor("bmi7018", sim, cells=[6, 6], pins=[Pins(), Pins(i2c=True)]) as pack:
        transact = pack.i2c_transaction
        assert transact(2, 0x48) == transact(2, 0x48, bytearray(b"\x01XY")) == b""
        assert transact(2, 0x48, b"\x00", 3, clock=400_000) == b"aXY"
        assert transact(2, 0x48, read=1) == b"d"
        assert cause_of(transact, 2, 0x49) == ("peripheral", "address_nack")
        assert cause_of(transact, 2, 0x48, b"\x04X") == ("peripheral", "data_nack")
        assert cause_of(transact, 1, 0x48) == ("refused", "pins")
        assert cause_of(transact, 2, 0x148) == ("refused", "address")
        for count in [-1, 36, 2**40]:
            assert cause_of(transact, 2, 0x48, read=count) == ("refused", "i2c_transaction")


def test_the_eeprom_keeps_bytes_and_guards_the_calibration() -> None:
    sim = Simulator("mc33772c")
    with Monitor("mc33772c", sim, cells=[6]) as pack:
        assert cause_of(pack.read_eeprom, 1, 0x40, 1) == ("peripheral", "eeprom")
        sim.device(0).fit_eeprom()
        pack.write_eeprom(1, 0x21, b"pack")
        assert cause_of(pack.write_eeprom, 1, 0x20, b"!") == ("refused", "hazard")
        assert pack.read_eeprom(1, 0x20, 6) == b"\xffpack\xff"
        pack.write_eeprom(1, 0x20, b"!", hazardous=True)
        assert pack.read_eeprom(1, 0x20, 2) == b"!p"
        assert cause_of(pack.read_eeprom, 1, 0x7F, 2) == ("refused", "address")


def test_the_fuses_hold_the_serial_number() -> None:
    sim, words = Simulator("mc33772c"), [0x8001, 0x1234, 0xFFF5]
    for address, word in enumerate(words, 0x10):
        sim.device(0).set_fuse(address, word)
    with Monitor("mc33772c", sim, cells=[6]) as pack:
        assert pack.read_fuses(1, 0x10, 3) == words
        # 16, 16 and 5 bits: the data sheet's table 89.
        assert pack.identify(1).serial == 0x8001 << 21 | 0x1234 << 5 | 0x15


def test_the_simulator_refuses_the_peripherals_that_a_chip_lacks() -> None:
    device = Simulator("tle9012dqu").device(0)
    for call in [device.fit_eeprom, lambda: device.attach_i2c(0x48, b"")]:
        with pytest.raises(ValueError, match="the chip"):
            call()
    for call in [lambda: device.set_fuse(0, 0), lambda: device.pin(4)]:
        with pytest.raises(IndexError):
            call()
