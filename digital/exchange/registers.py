"""The exchange core's register map."""

from functools import cache

from hopsched.digital.bus.register_map import (
    MAX_COUNT,
    WORD,
    Axis,
    Constant,
    Register,
    RegisterMap,
    Table,
    capacity,
    sizes,
)
from hopsched.digital.exchange.build import Build

KIND = 2
RECORD = ("best", "best_high", "job", "mate", "turn", "fullest", "generator")


@cache
def register_map(build: Build) -> RegisterMap:
    """A number of more than 32 bits has its upper ones in a `_high` word, which a narrower core lacks."""
    load, high_load = min((1 << build.load_bits) - 1, WORD), (1 << build.load_bits) - 1 >> 32
    wide_loads, wide_durations = build.load_bits > 32, build.duration_bits > 32
    start, job = Axis("start", build.contexts, ("starts",)), Axis("job", build.jobs, ("jobs",))
    neurons = start, Axis("neuron", build.jobs + build.machines, ("jobs", "machines"))
    machine, noise = (1 << build.machine_bits) - 1, (1 << build.noise_bits) - 1
    return RegisterMap(
        KIND,
        build=(
            *capacity(build.jobs, build.machines, build.lanes),
            Constant("contexts", "The most starts in a run.", build.contexts),
            Constant("duration_bits", "Of the longest duration.", build.duration_bits),
            Constant("load_bits", "Of the sum of the durations.", build.load_bits),
        ),
        results=(
            Register("steps_made", "By each start.", MAX_COUNT),
            Register("best_start", "The first start with the least makespan.", (1 << build.context_bits) - 1),
            Register("best", "That makespan.", load),
            *[Register("best_high", "Its upper bits.", high_load)] * wide_loads,
        ),
        settings=(
            *sizes(build.jobs, build.machines),
            Register("starts", "That take turns in this run.", build.contexts, size=True),
            Register("top_level", "The bits of noise in an anneal's first bursts.", 63),
            Register("first_span", "Steps a level in the first anneal.", MAX_COUNT),
            Register("longest_span", "Steps a level at the most.", MAX_COUNT),
            Register("aiming_steps", "Steps for which the target is the bound.", MAX_COUNT),
            Register("bound", "The first target, and the makespan that ends the run.", load),
            *[Register("bound_high", "Its upper bits.", high_load)] * wide_loads,
        ),
        inputs=(
            Table("durations", "Whole numbers.", (job,)),
            Table("seeds", "Of each start's generator. Not 0.", (start,)),
            *[Table("durations_high", "The durations' upper bits.", (job,))] * wide_durations,
        ),
        outputs=(
            Table(
                "assignment", "The result: each job's machine in the best schedule of `best_start`.", (job,), machine
            ),
            Table("best_machines", "The same for every start. Job j is neuron j.", neurons, machine),
            Table("present_machines", "For tests: each neuron's machine.", neurons, machine),
            Table("noise", "For tests: its noise.", neurons, noise),
            Table("records", f"For tests: the next step's {', '.join(RECORD)}.", (start, Axis("field", len(RECORD)))),
            Table("loads", "For tests: the load of each neuron's machine.", neurons, load),
            *[Table("loads_high", "Its upper bits.", neurons, high_load)] * wide_loads,
        ),
    )
