"""The bundles of signals that connect the exchange core's blocks. Each function makes a new set.

The package's docstring defines lanes, rows, places and records.
"""

from typing import NamedTuple

from hopsched.digital.blocks.fields import FLAG, Fields, total_bits
from hopsched.digital.blocks.wires import Wire, word
from hopsched.digital.exchange.build import Build
from hopsched.solvers.exchange.network import FRACTION_BITS

COUNT_BITS = 31  # width of a step counter


def control() -> Fields:
    """Make the control signals between the sequencer, the seeder, the sweep and the referee.

    Attributes
    ----------
    restart
        Pulse: a run begins, with seeding.
    seeded
        Pulse: seeding is over.
    too_wide
        Level, valid by `seeded`: a duration or the sum of the durations does not fit the build.
    launch
        Pulse: a round begins in the next cycle.
    stopping
        Level: the last step has been made.
    """
    return Fields(restart=FLAG, seeded=FLAG, too_wide=FLAG, launch=FLAG, stopping=FLAG)


def extent(build: Build) -> Fields:
    """Make the signals for where the loaded problem ends: its last job's place, and its last neuron's row and lane."""
    return Fields(last_job=build.place_bits, last_row=build.row_bits, last_lane=build.lane_bits)


def tag(build: Build) -> Fields:
    """Make a pipeline stage's tag, which says whether the stage holds a row, and which row of which start."""
    return Fields(
        valid=FLAG,
        first_row=FLAG,
        last_row=FLAG,
        first_start=FLAG,
        last_start=FLAG,
        row=build.row_bits,
        start=build.context_bits,
    )


def stored(build: Build) -> Fields:
    """Make the fields of a word in a lane's RAM, which holds one neuron of one start.

    Attributes
    ----------
    duration
        The job's duration, or 0 for an empty slot.
    load, machine
        The load of the neuron's present machine, and that machine.
    best
        Its machine in the best schedule so far.
    noise
        Random bits. The low `FRACTION_BITS` bits break ties, and the others disturb its bid in a burst.
    """
    return Fields(
        duration=build.duration_bits,
        load=build.load_bits,
        machine=build.machine_bits,
        best=build.machine_bits,
        noise=build.noise_bits,
    )


def neuron(build: Build) -> Fields:
    """Make the payload of a tree's entry: the neuron's fields that travel below the key."""
    return Fields(
        place=build.place_bits, machine=build.machine_bits, duration=build.duration_bits, load=build.load_bits
    )


def amount_bits(build: Build) -> int:
    """Return the width of a bid's integer part: a gain of up to two durations, plus noise of less than one."""
    return build.duration_bits + 2


class KeyBits(NamedTuple):
    """The width of the key in each of the three maximum trees.

    Attributes
    ----------
    bid
        Finds the highest bid or, failing that, a mate for the offer. Key: {is a bid, amount, noise fraction}.
    fullest
        Finds a job on a machine with the maximum load. Key: {load, duration is not 0, noise fraction}.
    turn
        Fetches the job whose turn it is. Key: {is that job}.
    """

    bid: int
    fullest: int
    turn: int


def key_bits(build: Build) -> KeyBits:
    """Return the widths of the three trees' keys."""
    return KeyBits(bid=1 + amount_bits(build) + FRACTION_BITS, fullest=build.load_bits + 1 + FRACTION_BITS, turn=1)


def entries(build: Build) -> list[Wire]:
    """Make an entry for each of the three trees: its key above a `neuron`."""
    keys = key_bits(build)
    payload_bits = total_bits(neuron(build))
    return [
        word(keys.bid + payload_bits),
        word(keys.fullest + payload_bits - build.load_bits),  # the load is in the key, and is not repeated below
        word(keys.turn + payload_bits),
    ]


def outcome(build: Build) -> Fields:
    """Make the outcome of a step, which is applied to the neurons as they pass in the start's next sweep.

    Attributes
    ----------
    latch
        The schedule before the exchange is the best so far, so each neuron keeps its machine as its `best`.
    moved
        There is an exchange. The remaining fields count only if this is set.
    job, mate
        The places of the offered jobs, which move from `here` to `there`. They are equal for a single job.
    winner
        The place of the highest bidder, which moves the other way.
    here, there, here_load, there_load
        The two machines, and their loads after the exchange.
    """
    return Fields(
        latch=FLAG,
        moved=FLAG,
        job=build.place_bits,
        mate=build.place_bits,
        winner=build.place_bits,
        here=build.machine_bits,
        there=build.machine_bits,
        here_load=build.load_bits,
        there_load=build.load_bits,
    )


def record(build: Build) -> Fields:
    """Make a start's record: the scalars of the kernel's `State`, and a description of its next offer.

    Attributes
    ----------
    offering
        There is an offer. It is low only in the first step.
    paired
        The offer is two jobs. Otherwise `mate` equals `job`.
    fullest
        The next new offer is a job of a fullest machine, and not the job whose turn it is.
    job, mate, turn
        The places of the offered jobs, and of the job whose turn is next.
    here, load, offered
        The offer's machine, that machine's load, and the offer's total duration.
    best
        The minimum makespan so far.
    generator
        The state of the start's xorshift generator.
    """
    return Fields(
        offering=FLAG,
        paired=FLAG,
        fullest=FLAG,
        job=build.place_bits,
        mate=build.place_bits,
        turn=build.place_bits,
        here=build.machine_bits,
        load=build.load_bits,
        offered=build.load_bits,
        best=build.load_bits,
        generator=32,
    )


def terms(build: Build) -> Fields:
    """Make the terms of an offer, which are worked out once and broadcast to all the lanes.

    Attributes
    ----------
    job, turn, here, offered
        As in the `record`.
    target
        The makespan to aim for.
    spare, own_room, other_room
        With `load` from the record: target - load, target - (load - offered) and target - offered, each at least 0.
    reach
        A mask for the integer part of a neuron's noise. It is 0 except in a burst.
    """
    return Fields(
        job=build.place_bits,
        turn=build.place_bits,
        here=build.machine_bits,
        offered=build.load_bits,
        target=build.load_bits,
        spare=build.load_bits,
        own_room=build.load_bits,
        other_room=build.load_bits,
        reach=build.duration_bits,
    )
