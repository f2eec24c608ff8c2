"""The arithmetic of a lane: a neuron's bid for the offer, and its entries for the two other maximum trees.

The three trees each select one neuron: the highest bidder, and two candidates for the next offer. The package's
docstring defines lanes and the offer.
"""

from myhdl import ConcatSignal, always, block, concat, instance, intbv

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, word
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.signals import amount_bits, key_bits
from hopsched.solvers.exchange.network import FRACTION_BITS


@block
def bid(
    clk: Wire,
    active: Wire,
    place: Wire,
    neuron: Fields,
    terms: Fields,
    bid_entry: Wire,
    fullest_entry: Wire,
    turn_entry: Wire,
    build: Build,
) -> Logic:
    """Compute one neuron's entries for the three trees, in a three-stage pipeline.

    The gain is the overload that an exchange with the offer would remove. For a neuron of duration p on a machine of
    load L, the network's rule is rearranged so that no term is negative:

        gain = spare + max(L, target) - max(p, own_room) - max(L - p, other_room)

    The bid is the gain plus noise. A bid that is not negative sets the key's top bit. A job that could be the offer's
    mate gets a key below all such bids. `signals.KeyBits` shows the keys.

    Ports
    -----
    active : in
        The lane holds a neuron. Otherwise all three keys are 0.
    place, neuron : in
        The neuron's place and its up-to-date fields.
    terms : in
        The offer.
    bid_entry, fullest_entry, turn_entry : out
        Each is a key above a `signals.neuron` payload.

    Latency: three cycles. The payload follows its key by one more, as the trees expect.
    """
    load_bits = build.load_bits
    whole_bits = amount_bits(build)
    noise_top = FRACTION_BITS + build.duration_bits
    doubled_bits = 2 * build.noise_bits
    bid_bits, fullest_bits, _ = key_bits(build)

    # The payload: at the input, in stage 2 and in stage 3.
    carried = ConcatSignal(place, neuron.machine, neuron.duration, neuron.load)
    late_carried = like(carried)
    payload = like(carried)
    payload_bits = len(carried)
    # Here and below, a `late_` signal is the stage 2 copy of a stage 1 register.
    fraction = word(FRACTION_BITS)  # the noise bits that break ties
    late_fraction = word(FRACTION_BITS)
    busy = flag()  # the stage holds a neuron
    bidding = flag()  # it is on another machine than the offer, and has another duration
    mating = flag()  # it is another job on the offer's machine
    alive = flag()  # its duration is not 0
    in_turn = flag()  # it is the job whose turn is next
    late_busy, late_bidding, late_mating, late_alive, late_in_turn = (flag() for _ in range(5))

    # The terms of the bid, which is `balance - given`.
    credit = word(load_bits + 1)  # stage 1: spare + the noise's integer part
    balance = word(load_bits + 2)  # stage 2: credit + over - taken
    over = word(load_bits)  # stage 1: max(L, target)
    taken = word(load_bits)  # stage 1: max(p, own_room)
    without = word(load_bits)  # stage 1: L - p
    other_room = word(load_bits)  # stage 1
    given = word(load_bits)  # stage 2: max(without, other_room)

    # Stage 1: classify the neuron, and compare it with the offer's terms.
    @instance
    def compare() -> Process:
        doubled = intbv(0)[doubled_bits:]
        while True:
            yield clk.posedge
            busy.next = active
            if active:
                # The noise is repeated for builds whose durations are wider than it is.
                doubled[:] = concat(neuron.noise, neuron.noise)
                bidding.next = neuron.machine != terms.here and neuron.duration != terms.offered
                mating.next = neuron.machine == terms.here and neuron.duration != 0 and place != terms.job
                alive.next = neuron.duration != 0
                in_turn.next = place == terms.turn
                fraction.next = neuron.noise[FRACTION_BITS:]
                credit.next = terms.spare + (doubled[noise_top:FRACTION_BITS] & terms.reach)
                without.next = neuron.load - neuron.duration
                other_room.next = terms.other_room
                if neuron.load > terms.target:
                    over.next = neuron.load
                else:
                    over.next = terms.target
                if neuron.duration > terms.own_room:
                    taken.next = neuron.duration
                else:
                    taken.next = terms.own_room

    # Stage 2: sum the terms.
    @always(clk.posedge)
    def add() -> None:
        late_busy.next = busy
        if busy:
            late_bidding.next = bidding
            late_mating.next = mating
            late_alive.next = alive
            late_in_turn.next = in_turn
            late_fraction.next = fraction
            balance.next = credit + over - taken
            if without > other_room:
                given.next = without
            else:
                given.next = other_room

    # Stage 3: subtract, and form the keys.
    @instance
    def enter() -> Process:
        amount = intbv(0)[whole_bits:]
        bid_key = intbv(0)[bid_bits:]
        fullest_key = intbv(0)[fullest_bits:]
        turn_key = intbv(0)[1:]
        while True:
            yield clk.posedge
            bid_key[:] = 0
            fullest_key[:] = 0
            turn_key[:] = 0
            if late_busy:
                if late_bidding and balance >= given:
                    amount[:] = balance - given
                    bid_key[:] = concat(late_bidding, amount, late_fraction)
                elif late_mating:
                    bid_key[:] = concat(late_mating, late_fraction)
                fullest_key[:] = concat(late_carried[load_bits:], late_alive, late_fraction)
                turn_key[:] = late_in_turn
            bid_entry.next = concat(bid_key, payload)
            fullest_entry.next = concat(fullest_key, payload[payload_bits:load_bits])
            turn_entry.next = concat(turn_key, payload)

    return delay(clk, carried, late_carried, 2), delay(clk, late_carried, payload, 1), compare, add, enter
