"""The bundles of wires that run between the core's blocks."""

from hopsched.digital.array.build import Build
from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.wires import flag, natural, number, twos_complement, word
from hopsched.solvers.array.quantise import setting_ranges


class Place:
    """Where one neuron is kept, for the seeder and the host."""

    def __init__(self, build: Build) -> None:
        self.machine_lane, self.job_lane = word(index_bits(build.machine_lanes)), word(index_bits(build.job_lanes))
        self.group, self.word = natural(build.groups - 1), natural(build.words - 1)


class JobWrite:
    """A duration or a weight on its way to a job lane."""

    def __init__(self, build: Build) -> None:
        self.duration, self.weight = flag(), flag()
        self.lane, self.group = word(index_bits(build.job_lanes)), word(index_bits(build.jobs))
        self.data = natural((1 << build.widths.duration) - 1)


class JobTerms:
    """What a job lane gives its neurons. `timing` says when each is valid."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        gain = widths.largest_gain
        self.pull = natural(gain)
        self.own = number(-gain, 3 * gain)
        reach = 2 * (gain + 2) * (build.machines + 2) + count_bias_reach(build)
        self.bias = number(-reach, reach)
        self.duration = natural((1 << widths.duration) - 1)


class MachineTerms:
    """What a machine lane gives its neurons."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.overload = twos_complement((1 << widths.line_integer + widths.fraction) - 1)
        reach = setting_ranges(widths)["tie_break"][1] * (build.machines + build.machine_lanes)
        self.tie = natural(reach)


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
