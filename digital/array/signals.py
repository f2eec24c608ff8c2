"""The bundles of signals that connect the neuron array's blocks. `timing.Times` defines the stages named here.

The package's docstring has an overview, and says where the terms are defined.
"""

from hopsched.digital.array.build import Build
from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.wires import flag, natural, number, twos_complement, word
from hopsched.solvers.array.quantise import setting_ranges


class Place:
    """Where one neuron is stored, for accesses by the seeder and the host.

    Attributes:
        machine_lane, job_lane: The lane that holds it.
        group: Its job's address in the per-job memories.
        word: Its address in the lane's memories.
    """

    def __init__(self, build: Build) -> None:
        self.machine_lane = word(index_bits(build.machine_lanes))
        self.job_lane = word(index_bits(build.job_lanes))
        self.group = natural(build.groups - 1)
        self.word = natural(build.words - 1)


class JobWrite:
    """A write by the host to a job's duration or weight, on its way to a job lane.

    Attributes:
        duration, weight: Flags. The write enables of the two tables.
        lane, group: The job lane, and the address in it.
        data: Q.duration.
    """

    def __init__(self, build: Build) -> None:
        self.duration = flag()
        self.weight = flag()
        self.lane = word(index_bits(build.job_lanes))
        self.group = word(index_bits(build.jobs))
        self.data = natural((1 << build.widths.duration) - 1)


class JobTerms:
    """What a job lane supplies to its neurons. `job_lane` has the formulas.

    Attributes:
        pull: The weight of the machine's overload; Q.fraction, at `coefficients`.
        own: The weight of the neuron's own output; Q.fraction, at `coefficients`.
        bias: Subtracted from the state; Q.fraction, at `products`.
        duration: The job's duration; Q.duration, one cycle before `new_output`.
    """

    def __init__(self, build: Build) -> None:
        gain = build.widths.largest_gain
        largest_bias = 2 * (gain + 2) * (build.machines + 2) + largest_shared_bias(build)
        self.pull = natural(gain)
        self.own = number(-gain, 3 * gain)
        self.bias = number(-largest_bias, largest_bias)
        self.duration = natural((1 << build.widths.duration) - 1)


class MachineTerms:
    """What a machine lane supplies to its neurons.

    Attributes:
        overload: max(load - makespan, 0), saturated; Q.fraction, at `operands`.
        tie: The setting `tie_break` times the machine's index; Q.fraction, at `products`.
    """

    def __init__(self, build: Build) -> None:
        widths = build.widths
        _, largest_tie_break = setting_ranges(widths)["tie_break"]
        self.overload = twos_complement((1 << (widths.line_integer + widths.fraction)) - 1)
        self.tie = natural(largest_tie_break * (build.machines + build.machine_lanes))


class NeuronResults:
    """The outputs of a neuron lane. An idle lane outputs zeros, except on the two stored values.

    Attributes:
        stored_state, stored_output: The read data of the lane's memories; Q.fraction and Q.output.
        output: The neuron's new output; Q.output, at `new_output`.
        on: 1 if the new state is not negative; at `new_output`.
        soft: 1 if the new state is within the margin of 0, so that the neuron is undecided; at `new_output`.
        clamped: 1 if the new state saturated; at `new_output`.
        work: The neuron's share of its machine's load, duration * output; Q.fraction, at `work`.
    """

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.stored_state = twos_complement(widths.largest_state)
        self.stored_output = natural(1 << widths.output)
        self.output = natural(1 << widths.output)
        self.on = natural(1)
        self.soft = natural(1)
        self.clamped = natural(1)
        self.work = number(-1 << widths.fraction, 1 << widths.fraction)


class GridLines:
    """The outputs of the grid of lanes.

    Attributes:
        neurons: Indexed by machine lane, then by job lane.
        machines: Per machine lane.
        overloads_cut: Per machine lane; 1 for one cycle when an overload saturates.
        fold_sums: Per job lane; the sum of its neurons' new outputs across the machine lanes.
        assignments: Per job lane; the decoded machine, or -1, of the job that the host is reading.
        none, several: Per job lane; 1 for one cycle for each job that has no neuron on, or more than one.
    """

    def __init__(self, build: Build) -> None:
        machine_lanes = range(build.machine_lanes)
        job_lanes = range(build.job_lanes)
        self.neurons = [[NeuronResults(build) for _ in job_lanes] for _ in machine_lanes]
        self.machines = [MachineTerms(build) for _ in machine_lanes]
        self.overloads_cut = [natural(1) for _ in machine_lanes]
        self.fold_sums = [natural(build.machine_lanes << build.widths.output) for _ in job_lanes]
        self.assignments = [number(-1, build.machines + build.machine_lanes) for _ in job_lanes]
        self.none = [natural(1) for _ in job_lanes]
        self.several = [natural(1) for _ in job_lanes]

    @property
    def all_neurons(self) -> list[NeuronResults]:
        """The results of every lane's neuron, as a flat list."""
        return [neuron for row in self.neurons for neuron in row]


def largest_shared_bias(build: Build) -> int:
    """A bound on the magnitude of `shared_bias`: the count term plus the self-feedback's bias."""
    return (build.widths.largest_gain + 1) * ((1 << build.widths.line_integer) + 3)
