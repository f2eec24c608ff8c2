"""Latencies of the shared blocks."""

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.blocks.locate import LONGEST_LOCATE
from hopsched.digital.blocks.multiply import QUICK_MULTIPLY, ROOMY_MULTIPLY
from hopsched.digital.blocks.serial import steady_latency
from hopsched.solvers.annealing.plan import TERMS


def multiply_latency(build: LaneGrid) -> int:
    return QUICK_MULTIPLY if build.serial_bits else ROOMY_MULTIPLY


def scalar_latency(build: LaneGrid) -> int:
    """Of the multipliers that no lane has."""
    return steady_latency(build.serial_bits)


def serial_wait(build: LaneGrid) -> int:
    """What a serial multiplier adds wherever something waits for it."""
    return scalar_latency(build) - multiply_latency(build)


def controller_phases(build: LaneGrid) -> int:
    return scalar_latency(build) + 7


def check_cycles(build: LaneGrid) -> int:
    return (TERMS + 1) * controller_phases(build) + 1


def seed_latency(build: LaneGrid) -> int:
    """From naming a neuron until its place and its first state are known. A core of one lane has nothing to divide."""
    return (QUICK_MULTIPLY if build.serial_bits else max(LONGEST_LOCATE, ROOMY_MULTIPLY)) + 2


def seed_pace(build: LaneGrid) -> int:
    """Cycles a neuron."""
    return 1 + serial_wait(build)
