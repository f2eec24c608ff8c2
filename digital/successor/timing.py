"""When things happen in the successor core's two pipelines, and from that the exact length of a run.

A step is a sweep over the matrix, which gathers the sums, and then a pass over the jobs, which uses them.
"""

from hopsched.digital.annealing import timing as annealing
from hopsched.digital.blocks.multiply import LONG_MULTIPLY
from hopsched.digital.blocks.pick import pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY
from hopsched.digital.blocks.sums import tree_depth
from hopsched.digital.successor.build import MIN_FOLDS, Build

MULTIPLY = LONG_MULTIPLY

# Cycles from the one in which the sweep names a word.
READY = RAM_LATENCY + 2  # when the job could start: the row's time plus the setup
WAIT = READY + MULTIPLY  # that times the output
PRESSURE = WAIT + 2
FLOW = PRESSURE + MULTIPLY  # the pressure times the output, and times its gain
COEFFICIENTS = FLOW + 2  # from here on, as in the array's `Times`
OPERANDS = COEFFICIENTS + 1
PRODUCTS = OPERANDS + MULTIPLY
NEW_STATE = PRODUCTS + 3
NEW_OUTPUT = NEW_STATE + SIGMOID_LATENCY

# Cycles from the one in which a job's sums are out of their memories.
MOVES = MULTIPLY + 2
NEW_REALS = MOVES + 2
TERMS_READY = NEW_REALS + 1

WALK_PACE = 4  # cycles a move of the walk along the chains


def fetched(build: Build) -> int:
    """From the cycle in which the pass names a job until its sums are there."""
    return 1 + RAM_LATENCY + pick_latency(build.lanes)


def sweep_drain(build: Build) -> int:
    """From the last word of a sweep until its sums are stored."""
    return NEW_OUTPUT + tree_depth(build.lanes) + 1


def pass_cycles(build: Build, jobs: int) -> int:
    return jobs + fetched(build) + TERMS_READY + 2


def step_cycles(build: Build, jobs: int) -> int:
    """One update of every neuron."""
    sweep = (jobs + 1) * max(-(-(jobs + 1) // build.lanes), MIN_FOLDS) + sweep_drain(build) + 1
    return sweep + pass_cycles(build, jobs) + 1


def check_cycles(build: Build, jobs: int) -> int:
    """The controller's turn, and a pass that brings the rows' and the columns' terms to the new gains."""
    return annealing.check_cycles(build.grid) + pass_cycles(build, jobs)


def walk_cycles(jobs: int) -> int:
    return WALK_PACE * 2 * (jobs + 1) + 2


def run_cycles(build: Build, jobs: int, steps: int, interval: int, finished: bool = True) -> int:
    """Cycles for which `busy` is high: seeding, the first gains, a step for the first sums, the anneal, the walk."""
    seeding = (jobs + 1) ** 2 + annealing.seed_latency(build.grid) + 2 + annealing.check_cycles(build.grid)
    anneal = (steps + 1) * step_cycles(build, jobs) + steps // interval * check_cycles(build, jobs)
    return seeding + anneal + finished * walk_cycles(jobs)
