"""The bundles of wires that run between the core's blocks."""

from types import SimpleNamespace

from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.blocks.wires import flag, natural, number, twos_complement, word
from hopsched.solvers.array.quantise import setting_ranges

MOST_STEPS = (1 << 31) - 1


def setting_wires(build: Build) -> SimpleNamespace:
    """A wire for each name in `registers.SETTINGS`."""
    return SimpleNamespace(
        jobs=natural(build.jobs),
        machines=natural(build.machines),
        stages=natural(STAGES),
        steps=natural(MOST_STEPS),
        interval=natural(MOST_STEPS),
        favoured=natural((1 << build.machines.bit_length()) - 1),
        seed=number(-(1 << 31), (1 << 31) - 1),
        stepping=natural(1),
        **{name: number(*span) for name, span in setting_ranges(build.widths).items()},
    )


class Tag:
    """Says which neurons are at one point of the pipeline. The rest means nothing while `valid` is low."""

    def __init__(self, build: Build) -> None:
        self.valid = flag()
        self.first_fold, self.last_fold = flag(), flag()
        self.first_group, self.last_group = flag(), flag()
        self.fold, self.group = natural(build.folds - 1), natural(build.groups - 1)
        self.word = natural(build.words - 1)
        self.first_machine = natural(build.machines - 1)
        # Lanes at or past these counts idle.
        self.machines_left, self.jobs_left = natural(build.machines), natural(build.jobs)


class Place:
    """Where one neuron is kept, for the seeder and the host."""

    def __init__(self, build: Build) -> None:
        self.machine_lane, self.job_lane = natural(build.machine_lanes - 1), natural(build.job_lanes - 1)
        self.group, self.word = natural(build.groups - 1), natural(build.words - 1)


class Control:
    """One-cycle requests from the sequencer, and their answers."""

    def __init__(self) -> None:
        self.restart, self.seeded = flag(), flag()
        self.launch, self.swept = flag(), flag()
        self.check, self.checked = flag(), flag()
        self.commit = flag()
        self.priming = flag()  # high until the first sweep, which changes no state, is over


class HostWrite:
    """A write from the host, one cycle after its ports."""

    def __init__(self, bits: int) -> None:
        self.settings, self.stages = flag(), flag()
        self.index, self.data = word(bits), word(32)


class JobWrite:
    """A duration or a weight on its way to the job lane that `Place` names."""

    def __init__(self, build: Build) -> None:
        self.duration, self.weight = flag(), flag()
        self.data = natural((1 << build.widths.duration) - 1)


class JobTerms:
    """What a job lane gives its neurons. `timing` says when each is valid."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        gain = widths.largest_gain
        self.pull = number(-gain - 1, gain + 1)
        self.own = number(-4 * gain - 4, 4 * gain + 4)
        reach = 2 * (gain + 2) * (build.machines + 2) + count_bias_reach(build)
        self.bias = number(-reach, reach)
        self.duration = natural((1 << widths.duration) - 1)


class MachineTerms:
    """What a machine lane gives its neurons."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.overload = twos_complement((1 << widths.line_integer + widths.fraction) - 1)
        reach = setting_ranges(widths)["tie_break"][1] * (build.machines + build.machine_lanes)
        self.tie = number(-reach, reach)


class NeuronResults:
    """What a neuron lane gives back. An idle lane gives zeros, except for the two stored values."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.stored_state = twos_complement(widths.largest_state)
        self.stored_output, self.output = natural(1 << widths.output), natural(1 << widths.output)
        self.on, self.soft, self.clamped = natural(1), natural(1), natural(1)
        self.work = number(-1 << widths.fraction, 1 << widths.fraction)


def count_bias_reach(build: Build) -> int:
    """The most that the count term and the self-feedback's bias add to every neuron."""
    return (build.widths.largest_gain + 1) * ((1 << build.widths.line_integer) + 3)
