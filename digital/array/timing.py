"""When things happen in the pipeline, and from that the exact length of a run.

Times count cycles from the one in which the sweep names a word.
"""

from typing import NamedTuple

from hopsched.digital.annealing.timing import (
    check_cycles,
    multiply_latency,
    scalar_latency,
    seed_latency,
    seed_pace,
    serial_wait,
)
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY
from hopsched.digital.blocks.sums import tree_depth


class Times(NamedTuple):
    multiply: int  # how long a lane's multipliers take
    coefficients: int  # the job's are ready, and its column sum is out of its memory
    load: int  # the machine's is out of its memory
    operands: int  # each lane has its own copy of the coefficients, and its neuron's state, output and overload
    products: int  # they meet the job's bias and the machine's tie-break
    new_state: int  # added in two stages, then clamped
    new_output: int
    work: int  # duration times output


def times(build: Build) -> Times:
    multiply = multiply_latency(build)
    operands = RAM_LATENCY + multiply + 2
    state = operands + multiply + 3
    output = state + SIGMOID_LATENCY
    return Times(multiply, operands - 1, operands - 2, operands, operands + multiply, state, output, output + multiply)


def _depths(build: Build) -> tuple[int, int]:
    return tree_depth(build.machine_lanes), tree_depth(build.job_lanes)


def drained(build: Build) -> int:
    """From the last word of a sweep until every sum and every verdict over it is in place."""
    at, (down, across) = times(build), _depths(build)
    return max(at.new_output + down, at.work - 1) + across + 4


def turnaround(build: Build) -> int:
    """From the last word of a sweep to the first of the next, which then meets each sum just as it is ready."""
    at, (down, across) = times(build), _depths(build)
    load = at.work + across + 2 - (at.load - RAM_LATENCY)
    column = at.new_output + down + 2 - (at.coefficients - RAM_LATENCY)
    count = at.new_output + down + across + at.multiply + 5 - at.products
    return max(load, column, count, at.new_state + 1)


def makespan_turnaround(build: Build) -> int:
    """The same from the last word of the first group, when the makespan neuron is what the next sweep waits for."""
    return times(build).operands + _depths(build)[0] + 2 * scalar_latency(build) + 7


def pause_cycles(build: Build) -> int:
    """What a step takes more if a check, a pause or the end follows it, so that the pipeline must drain."""
    return max(drained(build) - turnaround(build), 2) + 2


def step_cycles(build: Build, jobs: int, machines: int) -> int:
    """One update of every neuron."""
    groups, folds = -(-jobs // build.job_lanes), -(-machines // build.machine_lanes)
    return max(groups * folds + turnaround(build), folds + makespan_turnaround(build)) - 1 + serial_wait(build)


def run_cycles(build: Build, jobs: int, machines: int, steps: int, interval: int, stepping: bool = False) -> int:
    """Cycles for which `busy` is high: seeding, the first gains, a sweep for the first sums, the anneal."""
    seeding = jobs * machines * seed_pace(build) + seed_latency(build) + 2
    pauses, checks = steps + 1 if stepping else -(-steps // interval), steps // interval + 1
    sweeping = (steps + 1) * step_cycles(build, jobs, machines)
    return seeding + sweeping + pauses * pause_cycles(build) + checks * check_cycles(build)
