"""The bundles of signals that connect the successor core's blocks. `timing.py` defines the stages named here.

`digital/blocks/__init__.py` explains the Q.x notation.
"""

from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.wires import flag, like, natural, number, twos_complement, word
from hopsched.digital.successor.build import Build

_MOST_FINE_BITS = 8  # the largest value of `fine_bits`


class NeuronAddress:
    """One neuron's position in the matrix, and where it is stored.

    Attributes:
        row, column: The position.
        lane, word: The lane that holds it, and the address in that lane's memories; one cycle after the position.
    """

    def __init__(self, build: Build) -> None:
        grid = build.grid
        self.row = natural(grid.jobs - 1)
        self.column = natural(grid.machines - 1)
        self.lane = word(index_bits(build.lanes))
        self.word = natural(grid.words - 1)


class LaneAccess:
    """The ways into the lanes' memories from outside a sweep. Each write comes with its address's `lane` and `word`.

    Attributes:
        read: The neuron that the host reads.
        seed, seeding, seed_state: The address, the write enable and the data of an initial state.
        setup, setting_up, setup_time: The address, the write enable and the data of a setup time.
        fold: The fold whose column sums the pass reads.
    """

    def __init__(self, build: Build) -> None:
        self.read = NeuronAddress(build)
        self.seed = NeuronAddress(build)
        self.seeding = flag()
        self.seed_state = twos_complement(build.widths.largest_state)
        self.setup = NeuronAddress(build)
        self.setting_up = flag()
        self.setup_time = natural((1 << build.widths.fraction) - 1)
        self.fold = natural(build.grid.folds - 1)


class JobTag:
    """Identifies the job in one stage of the pass. In a list called `turns`, index n is n cycles after the fetch.

    Attributes:
        valid: Flag. The other fields are meaningless while it is low.
        last: Flag. This is the last job of the pass.
        is_job: Flag. Low for index 0, which stands for the machines' start and end.
        job: The index.
    """

    def __init__(self, build: Build) -> None:
        self.valid = flag()
        self.last = flag()
        self.is_job = flag()
        self.job = natural(build.grid.jobs - 1)


class PassControl:
    """The sequencer's requests for a pass over the jobs, and for the final walk.

    Attributes:
        begin: A pulse that starts a pass.
        updating: Steady during a pass. If it is low the reals do not move, and only the terms are recomputed.
        fresh: Steady during a pass. Every stored real is taken as 0, which initialises the memories.
        walk, walked: Pulses: start the walk, and the walk is over.
    """

    def __init__(self) -> None:
        self.begin = flag()
        self.updating = flag()
        self.fresh = flag()
        self.walk = flag()
        self.walked = flag()


class Coefficients:
    """The values that every neuron, or every job, shares during a step. Q.fraction unless stated otherwise.

    Attributes:
        gain: The gain on a link's pressure.
        own: The weight of a neuron's own output.
        shared: The bias that is subtracted from every state.
        stride: The share of its error that a time or a weight moves in one step; below 1.
        time_loss: The share of a time that is lost in one step.
        time_bias: Added to each time in each step; it has `fine_bits` more fraction bits.
    """

    def __init__(self, build: Build) -> None:
        gain = build.widths.largest_gain
        one = 1 << build.widths.fraction
        largest_time_bias = (gain + 2) << _MOST_FINE_BITS
        self.gain = natural(gain)
        self.own = number(-gain, 2 * gain)
        self.shared = number(-gain - 1, gain)
        self.stride = natural(one - 1)
        self.time_loss = natural(gain + one)
        self.time_bias = number(-largest_time_bias, largest_time_bias)


class Sums:
    """The sums over one row or one column.

    Attributes:
        outputs: The sum of the neurons' outputs; Q.output.
        flow: For a row, the sum of output * pressure. For a column, the sum of the waits with multipliers, and
            otherwise of the pressures. Q.fraction.
        tally: Its low `count_bits` count the neurons that are on. Above them, a column has the sum of those neurons'
            rows, and a row has one bit that says whether its neuron in column 0 is on.
    """

    def __init__(self, build: Build) -> None:
        size = build.grid.jobs
        self.outputs = natural(size << build.widths.output)
        self.flow = natural((3 * size + 1) << build.widths.fraction)
        self.tally = natural((size * size) << count_bits(build))


class Terms:
    """What the pass computes for one job, for the next sweep to use. Q.fraction, at `TERMS_READY`.

    Attributes:
        time: The completion time.
        pressure: The base of the pressure on the links into the job: its weight with multipliers, and otherwise its
            duration minus its completion time.
        row, column: The penalty terms of its row and of its column: price + gain * error.
    """

    def __init__(self, build: Build) -> None:
        widths = build.widths
        largest_time = (1 << widths.fraction) - 1
        largest_term = (widths.largest_gain + 1) * (build.grid.jobs + 1) + widths.largest_state + 1
        self.time = natural(largest_time)
        self.pressure = number(-largest_time, largest_time)
        self.row = number(-largest_term, largest_term)
        self.column = number(-largest_term, largest_term)


class RowTerms:
    """The values of the current row, which all the lanes share. Q.fraction.

    Attributes:
        time: The row's completion time, one cycle before `READY`.
        term: The row's penalty term plus the shared bias, at `PRODUCTS`.
    """

    def __init__(self, build: Build) -> None:
        terms = Terms(build)
        largest_term = terms.row.max + build.widths.largest_gain + 1
        self.time = like(terms.time)
        self.term = number(-largest_term, largest_term)


class Link:
    """What a lane knows about its current neuron, which is the link from the row's job to the column's job.

    Attributes:
        ready: The row's completion time plus the setup; Q.fraction, at `READY`.
        fitted: Flag, one cycle before `PRESSURE`. The neuron exists: it is inside the problem, and off the diagonal.
        to_job: Flag, one cycle before `PRESSURE`. The column is not 0.
        force: The pressure times its gain, saturated; Q.fraction, at `COEFFICIENTS`.
    """

    def __init__(self, build: Build) -> None:
        self.ready = natural((2 << build.widths.fraction) - 1)
        self.fitted = flag()
        self.to_job = flag()
        self.force = twos_complement(build.widths.largest_gain)


class LaneResults:
    """The outputs of a lane. An idle lane outputs zeros, except on the stored values.

    Attributes:
        stored_state, stored_output: The read data of the lane's memories; Q.fraction and Q.output.
        output, tally: The neuron's terms of its row's `Sums`, at `NEW_OUTPUT`.
        flow: The neuron's term of its row's flow, at `FLOW`.
        soft: 1 if the new state is within the margin of 0, so the neuron is undecided; one cycle after `NEW_STATE`.
        late: 1 if the link breaches its timing constraint by more than the tolerance; at `PRESSURE`.
        cut: 1 if the link's force saturated; at `COEFFICIENTS`.
        column: The stored sums of the lane's column in the fold `LaneAccess.fold`, three cycles later.
    """

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.stored_state = twos_complement(widths.largest_state)
        self.stored_output = natural(1 << widths.output)
        self.output = natural(1 << widths.output)
        self.tally = natural((1 << count_bits(build)) + 1)
        self.flow = natural(3 << widths.fraction)
        self.soft = natural(1)
        self.late = natural(1)
        self.cut = natural(1)
        self.column = Sums(build)


class DecodedLinks:
    """One job's links, decoded from the neurons that are on.

    Attributes:
        before: Its predecessor, or -1 unless it has exactly one.
        successors: The number of its successors, counted up to 2.
        last: 1 if the end of a machine is one of its successors.
    """

    def __init__(self, build: Build) -> None:
        self.before = number(-1, build.grid.jobs - 1)
        self.successors = natural(2)
        self.last = natural(1)


def count_bits(build: Build) -> int:
    """The width of the count in `Sums.tally`."""
    return build.index_bits + 1
