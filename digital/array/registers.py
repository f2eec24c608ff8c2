"""The neuron array's register map. The descriptions are published in its C header and its manual."""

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
from hopsched.digital.array.build import Build
from hopsched.digital.bus.register_map import Axis, Register, RegisterMap, Table, capacity, sizes
from hopsched.solvers.array.quantise import setting_ranges
from hopsched.solvers.array.state import Term

KIND = 1  # the value of the `kind` register
GAINS = tuple(f"{term.name.lower()}_gain" for term in Term)  # the names of the gain registers

_PARAMETER_MEANINGS = {
    "tilt": "The amount added to the initial states on the favoured machines.",
    "tie_break": "A bias against later machines: each step subtracts this times its machine's index from a state.",
    "state_limit": "States are clamped to plus or minus this value.",
    "overload_tolerance": "The overload constraint is broken if the sum of the overloads exceeds this.",
    "makespan_start": "The initial state of the makespan neuron.",
    "makespan_rate": "The rate at which the makespan neuron descends the energy.",
    "makespan_leak": "The proportion of its state that the makespan neuron loses in each step.",
    "makespan_feedback_share": "The makespan neuron's self-feedback, as a proportion of z.",
    "makespan_feedback_bias": "The makespan at which that self-feedback has no effect: the makespan neuron's I0.",
}


@cache
def register_map(build: Build) -> RegisterMap:
    """The registers and tables of one build."""
    job = Axis("job", build.jobs, limit=("jobs",))
    machine = Axis("machine", build.machines, limit=("machines",))
    return RegisterMap(
        KIND,
        build=(*capacity(build.jobs, build.machines, build.lanes), *width_constants(build.widths)),
        results=_results(build),
        settings=_settings(build),
        inputs=_inputs(build, job),
        outputs=_outputs(build, machine, job),
    )


def _results(build: Build) -> tuple[Register, ...]:
    largest_gain = build.widths.largest_gain
    return (
        *PROGRESS_RESULTS,
        Register("makespan_state", "The current state of the makespan neuron.", largest_gain, -largest_gain - 1),
        feedback_result(build.widths),
        *(Register(name, gain_meaning(name), largest_gain) for name in GAINS),
    )


def _settings(build: Build) -> tuple[Register, ...]:
    most_favoured = (1 << build.machines.bit_length()) - 1
    return (
        *sizes(build.jobs, build.machines),
        *ANNEAL_SETTINGS,
        Register("favoured", "The number of machines, from machine 0, whose initial states get `tilt`.", most_favoured),
        *parameter_settings(setting_ranges(build.widths), _PARAMETER_MEANINGS),
    )


def _inputs(build: Build, job: Axis) -> tuple[Table, ...]:
    largest_code = (1 << build.widths.duration) - 1
    return (
        plan_table(build.widths.largest_gain),
        Table(
            "durations", "Each job's duration, scaled so that the longest is 2^`duration` - 1.", (job,), largest_code
        ),
        Table("weights", "Each job's weight, from 0 to 1, scaled so that 1 is 2^`duration` - 1.", (job,), largest_code),
    )


def _outputs(build: Build, machine: Axis, job: Axis) -> tuple[Table, ...]:
    largest_state = build.widths.largest_state
    return (
        Table(
            "assignment",
            "The result: each job's machine, or -1 unless exactly one of the job's neurons is on.",
            (job,),
            highest=build.machines + build.machine_lanes,
            lowest=-1,
        ),
        Table("states", "Each neuron's state, for testing.", (machine, job), largest_state, -largest_state - 1),
        Table("outputs", "Each neuron's output, for testing.", (machine, job), 1 << build.widths.output),
    )
