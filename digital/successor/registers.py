"""The successor core's register map. The descriptions are published in its C header and its manual."""

from functools import cache

from hopsched.digital.annealing.registers import (
    ANNEAL_SETTINGS,
    PROGRESS_RESULTS,
    feedback_result,
    gain_meaning,
    parameter_settings,
    plan_table,
    width_constants,
)
from hopsched.digital.bus.register_map import MAX_COUNT, Axis, Register, RegisterMap, Table, capacity
from hopsched.digital.successor.build import Build
from hopsched.solvers.successor.quantise import RATE_FRACTION, TIMING_SHIFT, fine_bits, setting_ranges
from hopsched.solvers.successor.state import REALS, Term

KIND = 3  # the value of the `kind` register
GAINS = tuple(f"{term.name.lower()}_gain" for term in Term)  # the names of the gain registers

_PARAMETER_MEANINGS = {
    "tilt": "The amount added to the initial states in the favoured columns.",
    "state_limit": "States and prices are clamped to plus or minus this value.",
    "timing_tolerance": "The timing constraint is broken if a job ends more than this earlier than it can.",
    "own_weight": "The amount that one job contributes to a weight.",
    "price_rate": "The rate at which the prices of the jobs' rows and columns change.",
    "start_price_rate": "The rate at which the price of row 0 changes.",
    "time_leak": "The proportion of a completion time that is lost in each step.",
    "time_feedback_share": "The completion times' self-feedback, as a proportion of z.",
    "time_feedback_bias": "The completion time at which that self-feedback has no effect: the times' I0.",
    "time_rate": f"The rate at which the times and the weights change. It has {RATE_FRACTION} fraction bits.",
}


@cache
def register_map(build: Build) -> RegisterMap:
    """The registers and tables of one build."""
    before = Axis("before", build.size, limit=("size",))
    job = Axis("job", build.size, limit=("size",))
    max_machines = build.jobs  # more machines than jobs would be of no use
    return RegisterMap(
        KIND,
        build=(*capacity(build.jobs, max_machines, build.lanes), *width_constants(build.widths)),
        results=_results(build),
        settings=_settings(build),
        inputs=_inputs(build, before, job),
        outputs=_outputs(build, before, job),
    )


def _results(build: Build) -> tuple[Register, ...]:
    meanings = {name: gain_meaning(name) for name in GAINS}
    meanings[GAINS[Term.TIMING]] += f" It is stored divided by {1 << TIMING_SHIFT}."
    gains = [Register(name, meaning, build.widths.largest_gain) for name, meaning in meanings.items()]
    return (*PROGRESS_RESULTS, feedback_result(build.widths), *gains)


def _settings(build: Build) -> tuple[Register, ...]:
    return (
        Register(
            "size",
            "The number of jobs plus 1. Jobs count from 1, and index 0 stands for a machine's start and end.",
            build.size,
            size=True,
        ),
        Register("machines", "The number of machines. It must not exceed the number of jobs.", build.jobs, size=True),
        Register("steps", "The number of steps in a run.", MAX_COUNT, size=True),
        *ANNEAL_SETTINGS,
        Register("favoured", "The number of columns, from column 0, whose initial states get `tilt`.", highest=1),
        Register("multipliers", "1 selects the energy with Lagrange multipliers, and 0 the published one.", highest=1),
        *parameter_settings(setting_ranges(build.widths), _PARAMETER_MEANINGS),
    )


def _inputs(build: Build, before: Axis, job: Axis) -> tuple[Table, ...]:
    largest_time = (1 << build.widths.fraction) - 1
    return (
        plan_table(build.widths.largest_gain),
        Table(
            "durations",
            "Each job's duration, as a proportion of the latest completion time that the core can hold, with "
            "`fraction` bits. Write 0 for job 0.",
            (job,),
            largest_time,
        ),
        Table(
            "setups",
            "The setup time when `job` follows `before`, in the format of the durations. Write all `size` rows, with 0 "
            "in column 0 and on the diagonal.",
            (before, job),
            largest_time,
        ),
    )


def _outputs(build: Build, before: Axis, job: Axis) -> tuple[Table, ...]:
    widths = build.widths
    largest_state = widths.largest_state
    largest_time = (1 << (widths.fraction + fine_bits(widths))) - 1
    largest_real = max(largest_state, largest_time)
    return (
        Table(
            "assignment",
            "The result: each job's predecessor, or -1 unless it has exactly one.",
            (job,),
            highest=build.size,
            lowest=-1,
        ),
        Table("successors", "The number of neurons that are on in each row, counted up to 2.", (job,), highest=2),
        Table(
            "reals",
            "The completion times (row 0), weights (1), row prices (2) and column prices (3), for testing.",
            (Axis("row", len(REALS)), job),
            highest=largest_real,
            lowest=-largest_real - 1,
        ),
        Table("states", "Each neuron's state, for testing.", (before, job), largest_state, -largest_state - 1),
        Table("outputs", "Each neuron's output, for testing.", (before, job), 1 << widths.output),
    )
