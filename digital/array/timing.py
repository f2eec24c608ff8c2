"""The neuron array's pipeline schedule, and the exact length of a run that follows from it. All in clock cycles.

`digital/annealing/__init__.py` describes the parts of a run: seeding, priming, sweeps, commits and checks.
"""

from typing import NamedTuple

from hopsched.digital.annealing.timing import (
    UPDATE_STAGES,
    check_cycles,
    multiply_latency,
    scalar_latency,
    seeding_cycles,
    serial_wait,
)
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.integers import ceil_div
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY
from hopsched.digital.blocks.sums import tree_depth


class Times(NamedTuple):
    """The pipeline stages, as cycles after the sweep issues a tag. `tags[times.x]` describes the neurons in stage x.

    Attributes:
        multiply: Not a stage, but the latency of a lane's multipliers.
        load: The machine's load has been read from its memory.
        coefficients: The job's coefficients are ready, and its column sum has been read from its memory.
        operands: Each lane has its own copy of the coefficients, and its neuron's state, output and overload.
        products: The lane's products are ready, together with the job's bias and the machine's tie-break.
        new_state: The terms have been added, in two stages, and clamped.
        new_output: The sigmoid of the new state is ready.
        work: The job's duration times the new output is ready.
    """

    multiply: int
    load: int
    coefficients: int
    operands: int
    products: int
    new_state: int
    new_output: int
    work: int


def times(build: Build) -> Times:
    """The pipeline schedule of a build."""
    multiply = multiply_latency(build)
    coefficients = RAM_LATENCY + multiply + 1  # read the duration and the weight, multiply by the gains, add
    operands = coefficients + 1
    products = operands + multiply
    new_state = products + UPDATE_STAGES
    new_output = new_state + SIGMOID_LATENCY
    return Times(
        multiply=multiply,
        load=operands - 2,  # subtracting the makespan and rectifying take a cycle each
        coefficients=coefficients,
        operands=operands,
        products=products,
        new_state=new_state,
        new_output=new_output,
        work=new_output + multiply,
    )


def drained(build: Build) -> int:
    """The cycles from a sweep's last tag until all its sums and constraint flags are in place."""
    stage = times(build)
    over_machines = tree_depth(build.machine_lanes)
    over_jobs = tree_depth(build.job_lanes)
    return max(stage.new_output + over_machines, stage.work - 1) + over_jobs + 4


def turnaround(build: Build) -> int:
    """The cycles from a sweep's last tag to the next sweep's first, which then reads each sum just as it is ready."""
    stage = times(build)
    over_machines = tree_depth(build.machine_lanes)
    over_jobs = tree_depth(build.job_lanes)

    # Each limit is the stage in which a value is ready, minus the stage in which the next sweep needs it. After its
    # adder tree, a load or a column sum takes one cycle to accumulate and one to write.
    for_loads = (stage.work + over_jobs + 2) - (stage.load - RAM_LATENCY)
    for_columns = (stage.new_output + over_machines + 2) - (stage.coefficients - RAM_LATENCY)
    # The count of all outputs passes a multiplier and five registers on its way into the jobs' biases.
    for_count = (stage.new_output + over_machines + over_jobs + stage.multiply + 5) - stage.products
    for_states = stage.new_state + 1
    return max(for_loads, for_columns, for_count, for_states)


def makespan_turnaround(build: Build) -> int:
    """The cycles from the last tag of a sweep's first group until the makespan neuron lets the next sweep begin.

    The first group yields every overload. Their sum then passes two multipliers in series and seven registers.
    """
    return times(build).operands + tree_depth(build.machine_lanes) + 2 * scalar_latency(build) + 7


def pause_cycles(build: Build) -> int:
    """The extra cycles that a step takes when the pipeline must drain: before a check, a pause or the end of a run."""
    return max(drained(build) - turnaround(build), 2) + 2


def step_cycles(build: Build, jobs: int, machines: int) -> int:
    """The length of one step, which updates every neuron once."""
    groups = ceil_div(jobs, build.job_lanes)
    folds = ceil_div(machines, build.machine_lanes)
    until_sums = groups * folds + turnaround(build)
    until_makespan = folds + makespan_turnaround(build)
    return max(until_sums, until_makespan) - 1 + serial_wait(build)


def run_cycles(build: Build, jobs: int, machines: int, steps: int, interval: int, stepping: bool = False) -> int:
    """The number of cycles for which `busy` is high during a run.

    A run is the seeding, one check that loads the starting gains, the priming sweep, and then `steps` steps with a
    check after every `interval` of them. With `stepping`, the host pauses the run after every sweep.
    """
    sweeps = steps + 1
    checks = steps // interval + 1
    drains = sweeps if stepping else ceil_div(steps, interval)
    return (
        seeding_cycles(build, jobs * machines)
        + sweeps * step_cycles(build, jobs, machines)
        + drains * pause_cycles(build)
        + checks * check_cycles(build)
    )
