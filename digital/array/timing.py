"""When things happen in the pipeline, and from that the exact length of a run.

Times count cycles from the one in which the sweep names a word.
"""

from hopsched.digital.array.build import Build
from hopsched.digital.blocks.locate import LOCATE_LATENCY
from hopsched.digital.blocks.multiply import MULTIPLY_LATENCY
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY
from hopsched.digital.blocks.sums import tree_depth
from hopsched.solvers.array.penalties import TERMS

JOB_DATA = RAM_LATENCY  # duration, weight, column sum and load are out of their memories
OVERLOAD = JOB_DATA + MULTIPLY_LATENCY  # overloads, and the weighted gains
OPERANDS = OVERLOAD + 1  # a neuron's state and output meet their coefficients
BIAS = OPERANDS + MULTIPLY_LATENCY + 1  # the products are summed, and the job's bias arrives
NEW_STATE = BIAS + 2  # biased, then clamped
NEW_OUTPUT = NEW_STATE + SIGMOID_LATENCY
WORK = NEW_OUTPUT + MULTIPLY_LATENCY  # duration times output

CONTROLLER_PHASES = 8
CHECK_CYCLES = (TERMS + 1) * CONTROLLER_PHASES + 1
SEED_LATENCY = LOCATE_LATENCY + 2


def drain_cycles(build: Build) -> int:
    """From the last word of a sweep until every sum over it is in place."""
    return NEW_OUTPUT + tree_depth(build.machine_lanes) + tree_depth(build.job_lanes) + 3


def step_cycles(build: Build, jobs: int, machines: int) -> int:
    """One update of every neuron. The launch, the commit and the choice of what comes next add three."""
    words = -(-jobs // build.job_lanes) * -(-machines // build.machine_lanes)
    return words + drain_cycles(build) + 3


def run_cycles(build: Build, jobs: int, machines: int, steps: int, interval: int) -> int:
    """Cycles for which `busy` is high: seeding, the first gains, a sweep for the first sums, the anneal."""
    seeding = jobs * machines + SEED_LATENCY + 2
    return seeding + (steps + 1) * step_cycles(build, jobs, machines) + (steps // interval + 1) * CHECK_CYCLES
