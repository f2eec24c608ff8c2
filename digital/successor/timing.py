"""The schedules of the successor core's two pipelines, and the exact length of a run. All in clock cycles.

A step is a sweep over the matrix, which gathers the sums, and then a pass over the jobs, which uses them.
"""

from hopsched.digital.annealing import timing as annealing
from hopsched.digital.blocks.integers import ceil_div
from hopsched.digital.blocks.multiply import LONG_MULTIPLY
from hopsched.digital.blocks.pick import pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY
from hopsched.digital.blocks.sums import tree_depth
from hopsched.digital.successor.build import MIN_FOLDS, Build

MULTIPLY = LONG_MULTIPLY  # the latency of every multiplier

# The stages of the sweep, as cycles after it issues a tag. Each comment says what is ready in that stage.
READY = RAM_LATENCY + 2  # the neuron's output, and the ready time: the row's completion time plus the setup
WAIT = READY + MULTIPLY  # the ready time multiplied by the output
PRESSURE = WAIT + 2  # the pressure on the link
FLOW = PRESSURE + MULTIPLY  # the pressure multiplied by the output, and by its gain
COEFFICIENTS = FLOW + 2  # the coefficients of `neuron_update`
OPERANDS = COEFFICIENTS + 1  # its state and its other operands
PRODUCTS = OPERANDS + MULTIPLY  # its products, and the row's and the column's penalty terms
NEW_STATE = PRODUCTS + annealing.UPDATE_STAGES
NEW_OUTPUT = NEW_STATE + SIGMOID_LATENCY

# The stages of the pass, as cycles after a job's sums have been fetched.
MOVES = MULTIPLY + 2  # the change in each real
NEW_REALS = MOVES + 2  # the reals, after adding and clamping
TERMS_READY = NEW_REALS + 1  # the job's terms for the next sweep

WALK_PACE = 4  # cycles per move of the final walk along the chains of jobs; a power of two


def fetch_latency(build: Build) -> int:
    """The cycles from the pass issuing a job until that job's sums have been fetched."""
    return 1 + RAM_LATENCY + pick_latency(build.lanes)


def sweep_drain(build: Build) -> int:
    """The cycles from a sweep's last tag until its sums are stored."""
    return NEW_OUTPUT + tree_depth(build.lanes) + 1


def pass_cycles(build: Build, jobs: int) -> int:
    """The length of a pass: one cycle to request it, one per row, and the depth of its pipeline."""
    return 1 + (jobs + 1) + fetch_latency(build) + TERMS_READY


def step_cycles(build: Build, jobs: int) -> int:
    """The length of one step: a sweep, a pass, and one cycle in which the sequencer decides what follows."""
    size = jobs + 1
    folds = max(ceil_div(size, build.lanes), MIN_FOLDS)
    sweep = 1 + size * folds + sweep_drain(build)
    return sweep + pass_cycles(build, jobs) + 1


def check_cycles(build: Build, jobs: int) -> int:
    """The length of a check: the controller, then a pass that recomputes the penalty terms with the new gains."""
    return annealing.check_cycles(build.grid) + pass_cycles(build, jobs)


def walk_cycles(jobs: int) -> int:
    """The length of the final walk: two moves per row, plus its request and its acknowledgement."""
    moves = 2 * (jobs + 1)
    return WALK_PACE * moves + 2


def run_cycles(build: Build, jobs: int, steps: int, interval: int, finished: bool = True) -> int:
    """The number of cycles for which `busy` is high during a run.

    A run is the seeding, one check that loads the starting gains, the priming step, `steps` steps with a check after
    every `interval` of them, and the walk. If `finished` is false, the run has paused after `steps`, without the walk.
    """
    cycles = annealing.seeding_cycles(build.grid, neurons=(jobs + 1) ** 2) + annealing.check_cycles(build.grid)
    cycles += (steps + 1) * step_cycles(build, jobs)
    cycles += (steps // interval) * check_cycles(build, jobs)
    if finished:
        cycles += walk_cycles(jobs)
    return cycles
