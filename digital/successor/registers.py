"""The successor core's register map."""

from functools import cache

from hopsched.digital.annealing.registers import ANNEAL, PARAMETERS, PROGRESS, plan_table, width_constants
from hopsched.digital.bus.register_map import MAX_COUNT, Axis, Register, RegisterMap, Table, capacity
from hopsched.digital.successor.build import Build
from hopsched.solvers.successor.quantise import fine_bits, setting_ranges
from hopsched.solvers.successor.state import REALS, Term

KIND = 3
GAINS = tuple(f"{term.name.lower()}_gain" for term in Term)

_PARAMETERS = PARAMETERS | {
    "tilt": "Added to the first states of the favoured columns.",
    "state_limit": "States and prices are clamped to this.",
    "timing_tolerance": "A larger breach breaks the timing constraint.",
    "own_weight": "What one job adds to a weight.",
    "price_rate": "Of the rows' and the columns' prices.",
    "start_price_rate": "Of the price of row 0.",
    "time_leak": "The share of a completion time that a step loses.",
    "time_feedback_share": "The times' share of z.",
    "time_feedback_bias": "Their I0.",
    "time_rate": "The rate of the times and the weights, with 30 fraction bits.",
}


@cache
def register_map(build: Build) -> RegisterMap:
    widths, gain, state = build.widths, build.widths.largest_gain, build.widths.largest_state
    before, job = (Axis(name, build.size, ("size",)) for name in ("before", "job"))
    share, real = (1 << widths.fraction) - 1, max(state, (1 << widths.fraction + fine_bits(widths)) - 1)
    return RegisterMap(
        KIND,
        build=(*capacity(build.jobs, build.jobs, build.lanes), *width_constants(widths)),
        results=(
            *PROGRESS,
            Register("present_feedback", "z.", gain),
            *(
                Register(name, "As the plan has left it." + " Divided by 256." * (name == "timing_gain"), gain)
                for name in GAINS
            ),
        ),
        settings=(
            Register(
                "size", "The jobs plus 1. Jobs count from 1; 0 is a machine's start and end.", build.size, size=True
            ),
            Register("machines", "Of the problem, and at most one a job.", build.jobs, size=True),
            Register("steps", "Of a run.", MAX_COUNT, size=True),
            *ANNEAL,
            Register("favoured", "The first so many columns get the tilt.", 1),
            Register("multipliers", "1 for the energy with multipliers, and 0 for the published one.", 1),
            *(Register(name, _PARAMETERS[name], high, low) for name, (low, high) in setting_ranges(widths).items()),
        ),
        inputs=(
            plan_table(gain),
            Table("durations", "Shares of the latest time, with `fraction` bits. That of job 0 is 0.", (job,), share),
            Table(
                "setups",
                "Likewise. Write all `size` rows, with 0 in column 0 and on the diagonal.",
                (before, job),
                share,
            ),
        ),
        outputs=(
            Table(
                "assignment",
                "The result: each job's predecessor, or -1 unless it has one alone.",
                (job,),
                build.size,
                -1,
            ),
            Table("successors", "The neurons that are on in each row, counted up to 2.", (job,), 2),
            Table(
                "reals",
                "For tests: the times, weights, row prices and column prices.",
                (Axis("row", len(REALS)), job),
                real,
                -real - 1,
            ),
            Table("states", "For tests: each neuron's state.", (before, job), state, -state - 1),
            Table("outputs", "For tests: its output.", (before, job), 1 << widths.output),
        ),
    )
