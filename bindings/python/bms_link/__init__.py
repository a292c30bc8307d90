"""Battery-monitor ICs and their daisy chains, real or simulated.

Values are floats in V, A, °C, Ω and s. Nodes count from 1 at the host, and cells from 0.
"""

from ._native import chips
from .chip import Chip, Field, Frame, Register, decode, explain
from .config import Board, Channels, Config, CurrentLimit, Pins, RegisterSetting, Thermistor
from .errors import (
    BmsError,
    DescriptionError,
    InputError,
    LinkError,
    RefusedError,
    ResetError,
    TransportError,
)
from .monitor import Monitor
from .results import Charge, Counters, Faults, Identity, Limits, Readings, Scan, Settings, Switches
from .self_test import SelfTest, Step, Verdict
from .simulator import Device, Glitch, Simulator
from .transport import SerialPort, SpiDev, Transport

__all__ = [
    "BmsError",
    "Board",
    "Channels",
    "Charge",
    "Chip",
    "Config",
    "Counters",
    "CurrentLimit",
    "DescriptionError",
    "Device",
    "Faults",
    "Field",
    "Frame",
    "Glitch",
    "Identity",
    "InputError",
    "Limits",
    "LinkError",
    "Monitor",
    "Pins",
    "Readings",
    "RefusedError",
    "Register",
    "RegisterSetting",
    "ResetError",
    "Scan",
    "SelfTest",
    "SerialPort",
    "Settings",
    "Simulator",
    "SpiDev",
    "Step",
    "Switches",
    "Thermistor",
    "Transport",
    "TransportError",
    "Verdict",
    "chips",
    "decode",
    "explain",
]
