"""The bundles of wires that run between the successor core's blocks."""

from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.wires import flag, natural, number, twos_complement, word
from hopsched.digital.successor.build import Build


class Spot:
    """A row and a column; and, a cycle later, where their neuron is kept."""

    def __init__(self, build: Build) -> None:
        grid = build.grid
        self.row, self.column = natural(grid.jobs - 1), natural(grid.machines - 1)
        self.lane, self.word = word(index_bits(build.lanes)), natural(grid.words - 1)


class Turn:
    """Says which job is at one point of the pass. The rest means nothing while `valid` is low."""

    def __init__(self, build: Build) -> None:
        self.valid, self.last, self.is_job = flag(), flag(), flag()
        self.job = natural(build.grid.jobs - 1)


class Pass:
    """The sequencer's requests for a pass over the jobs, and for the walk. `fresh` takes every real as 0."""

    def __init__(self) -> None:
        self.begin, self.updating, self.fresh = flag(), flag(), flag()
        self.walk, self.walked = flag(), flag()


class Coefficients:
    """What every neuron, or every job, shares in a step."""

    def __init__(self, build: Build) -> None:
        gain, one = build.widths.largest_gain, 1 << build.widths.fraction
        self.gain, self.own, self.shared = natural(gain), number(-gain, 2 * gain), number(-gain - 1, gain)
        self.stride, self.time_loss = natural(one - 1), natural(gain + one)
        self.time_bias = number(-(gain + 2 << 8), gain + 2 << 8)


class Sums:
    """Of one row or one column. A `tally` counts the neurons that are on, and above that names them."""

    def __init__(self, build: Build) -> None:
        widths, size = build.widths, build.grid.jobs
        self.outputs, self.flow = natural(size << widths.output), natural(3 * size + 1 << widths.fraction)
        self.tally = natural(size * size << count_bits(build))


class Terms:
    """What the pass leaves for the next sweep: a job's time, its pressure before any wait, and its two penalties."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        top = (1 << widths.fraction) - 1
        reach = (widths.largest_gain + 1) * (build.grid.jobs + 1) + widths.largest_state + 1
        self.time, self.pressure = natural(top), number(-top, top)
        self.row, self.column = number(-reach, reach), number(-reach, reach)


class Rows:
    """What the lanes share of the row that they are on: `time` a cycle before `READY`, and `term` at `PRODUCTS`."""

    def __init__(self, build: Build) -> None:
        terms = Terms(build)
        reach = terms.row.max + build.widths.largest_gain + 1
        self.time, self.term = terms.time, number(-reach, reach)


class LaneResults:
    """A lane's share of the sums, and what the host may read. An idle lane gives zeros, but for the stored values."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.stored_state, self.stored_output = twos_complement(widths.largest_state), natural(1 << widths.output)
        self.output, self.flow = natural(1 << widths.output), natural(3 << widths.fraction)
        self.tally = natural((1 << count_bits(build)) + 1)
        self.soft, self.late, self.cut = natural(1), natural(1), natural(1)
        self.column = Sums(build)


def count_bits(build: Build) -> int:
    """Of a tally's count."""
    return build.index_bits + 1
