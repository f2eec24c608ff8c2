"""The neuron array's register map, and the parts of it that the successor core shares."""

from functools import cache

from hopsched.digital.annealing.registers import ANNEAL, PARAMETERS, PROGRESS, plan_table, width_constants
from hopsched.digital.array.build import Build
from hopsched.digital.bus.register_map import Axis, Register, RegisterMap, Table, capacity, sizes
from hopsched.solvers.array.quantise import setting_ranges
from hopsched.solvers.array.state import Term

KIND = 1
GAINS = tuple(f"{term.name.lower()}_gain" for term in Term)


@cache
def register_map(build: Build) -> RegisterMap:
    widths, gain, state = build.widths, build.widths.largest_gain, build.widths.largest_state
    job, machine = Axis("job", build.jobs, ("jobs",)), Axis("machine", build.machines, ("machines",))
    share = (1 << widths.duration) - 1
    return RegisterMap(
        KIND,
        build=(*capacity(build.jobs, build.machines, build.lanes), *width_constants(widths)),
        results=(
            *PROGRESS,
            Register("makespan_state", "Of the makespan neuron.", gain, -gain - 1),
            Register("present_feedback", "z.", gain),
            *(Register(name, "As the plan has left it.", gain) for name in GAINS),
        ),
        settings=(
            *sizes(build.jobs, build.machines),
            *ANNEAL,
            Register("favoured", "The first so many machines get the tilt.", (1 << build.machines.bit_length()) - 1),
            *(Register(name, PARAMETERS[name], high, low) for name, (low, high) in setting_ranges(widths).items()),
        ),
        inputs=(
            plan_table(gain),
            Table("durations", "Shares of the longest, which has the top code.", (job,), share),
            Table("weights", "Shares of 1, likewise.", (job,), share),
        ),
        outputs=(
            Table(
                "assignment", "The result: each job's machine, or -1.", (job,), build.machines + build.machine_lanes, -1
            ),
            Table("states", "For tests: each neuron's state.", (machine, job), state, -state - 1),
            Table("outputs", "For tests: its output.", (machine, job), 1 << widths.output),
        ),
    )
