"""The latencies of the shared blocks, in clock cycles. Each core's `timing.py` adds them up to the length of a run.

The package's docstring describes the parts of a run: seeding, sweeps, commits and checks.
"""

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.blocks.locate import DIVIDER_STAGES
from hopsched.digital.blocks.multiply import LONG_MULTIPLY, SHORT_MULTIPLY
from hopsched.digital.blocks.serial import steady_latency
from hopsched.solvers.annealing.plan import TERMS

UPDATE_STAGES = 3  # in `neuron_update` after its multipliers: two adders and the clamp


def multiply_latency(grid: LaneGrid) -> int:
    """The latency of the multipliers inside a lane. A bit-serial core is small, so its routes are short."""
    return SHORT_MULTIPLY if grid.serial_bits else LONG_MULTIPLY


def scalar_latency(grid: LaneGrid) -> int:
    """The latency of the multipliers outside the lanes, which may be bit-serial."""
    return steady_latency(grid.serial_bits)


def serial_wait(grid: LaneGrid) -> int:
    """The extra cycles spent wherever something waits for a bit-serial multiplier; 0 in a core without them."""
    return scalar_latency(grid) - multiply_latency(grid)


def controller_phases(grid: LaneGrid) -> int:
    """The cycles that the controller spends on one gain: 3 to fetch its factor, the product, and 4 to store it."""
    return 3 + scalar_latency(grid) + 4


def check_cycles(grid: LaneGrid) -> int:
    """The length of a check: the request, one turn to decide whether the stage is over, and one turn per gain."""
    return 1 + (1 + TERMS) * controller_phases(grid)


def seed_latency(grid: LaneGrid) -> int:
    """The cycles from the seeder issuing a neuron until both its address and its initial state are ready.

    The state takes a multiplication and the address a division, and each has two more registers. A bit-serial core has
    only one lane, so it has nothing to divide.
    """
    slowest = SHORT_MULTIPLY if grid.serial_bits else max(DIVIDER_STAGES, LONG_MULTIPLY)
    return slowest + 2


def seed_pace(grid: LaneGrid) -> int:
    """The cycles that the seeder spends on each neuron."""
    return 1 + serial_wait(grid)


def seeding_cycles(grid: LaneGrid, neurons: int) -> int:
    """The cycles from the start of a run to its first check, including 2 in the sequencer before seeding begins."""
    return 2 + neurons * seed_pace(grid) + seed_latency(grid)
