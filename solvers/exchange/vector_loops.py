"""The two loops of the exchange kernel that visit every neuron, a SIMD vector at a time. `network.py` has the rule.

As in the digital core, each neuron keeps a copy of its machine's load and updates it at its next bid. The loops
therefore have no gather and no branch.
"""

from hopsched.problems.support.compiled import inlined_step
from hopsched.solvers.exchange.memory import NOISE_BITS, LaneArray, Memory
from hopsched.solvers.exchange.network import FRACTION_BITS, MAX_NEURONS, NOBODY
from hopsched.solvers.lanes import (
    VECTOR_BYTES,
    broadcast,
    lane_count,
    lane_indices,
    load,
    maximum,
    reduce_max,
    store,
    where,
)

_FRACTION_MASK = (1 << FRACTION_BITS) - 1
_RANK_MASK = MAX_NEURONS - 1
_RANK_BITS = _RANK_MASK.bit_length()
_NO_BID = -1


@inlined_step
def auction(
    memory: Memory,
    window: int,
    changed_machines: tuple[int, int],
    offer_machine: int,
    offer_duration: int,
    target: int,
    noise_mask: int,
) -> tuple[int, int]:
    """Take every neuron's bid for an offer. Return the winner, or `NOBODY`, and the present makespan.

    On the way, the neurons on the two `changed_machines` of the last exchange get their machines' new loads.
    """
    loads = memory.loads
    first_changed, second_changed = changed_machines
    first_changed_load = memory.machine_loads[first_changed]
    second_changed_load = memory.machine_loads[second_changed]

    # The rule's gain is rearranged so that the terms that depend only on the offer are outside the loop.
    offer_load = memory.machine_loads[offer_machine]
    offer_slack = max(target - offer_load, 0)
    room_after_offer = target - offer_load + offer_duration  # the longest job that the offer's machine can take back
    max_load_to_accept = target - offer_duration  # the highest load that can take the offer within the target
    repeat_shift = 8 * VECTOR_BYTES // lane_count(loads) - NOISE_BITS  # a 64-bit lane holds the noise word twice

    # Each lane keeps its highest bid, and the index of the vector in which it first saw that bid.
    best_bids = broadcast(loads, _NO_BID)
    best_indices = broadcast(loads, 0)
    max_loads = broadcast(loads, 0)
    for index in range(0, loads.size, lane_count(loads)):
        machine = load(memory.machines, index, loads)
        duration = load(memory.durations, index, loads)
        machine_load = where(machine == second_changed, second_changed_load, load(loads, index, loads))
        machine_load = where(machine == first_changed, first_changed_load, machine_load)
        store(loads, index, machine_load)
        max_loads = maximum(max_loads, machine_load)

        gain = (
            maximum(machine_load, target)
            + offer_slack
            - maximum(duration, room_after_offer)
            - maximum(machine_load - duration, max_load_to_accept)
        )
        noise = load(memory.tape, window + index, loads)
        bid = (gain << FRACTION_BITS) + (((noise << repeat_shift) | noise) & noise_mask)
        cannot_take_offer = (machine ^ offer_machine) - 1  # negative on the offer's own machine, and in the padding
        bid = where(cannot_take_offer | (duration == offer_duration), _NO_BID, bid)
        best_indices = where(bid > best_bids, index, best_indices)
        best_bids = maximum(best_bids, bid)

    # Among the lanes with the highest bid, the lowest neuron has the highest rank.
    best_bid = reduce_max(best_bids)
    ranks = where(best_bids == best_bid, MAX_NEURONS - best_indices - lane_indices(loads), 0)
    winner = MAX_NEURONS - reduce_max(ranks) if best_bid >= 0 else NOBODY
    return winner, reduce_max(max_loads)


@inlined_step
def pick_by_noise(memory: Memory, window: int, values: LaneArray, wanted: int) -> int:
    """Pick a random job among those whose entry in `values` is `wanted`, or return `NOBODY` if there is none.

    The job is the one whose noise has the largest fractional part. Neurons whose rank is `NOBODY` do not take part.
    """
    best_keys = broadcast(values, NOBODY)
    for index in range(0, values.size, lane_count(values)):
        fraction = load(memory.tape, window + index, values) & _FRACTION_MASK
        key = (fraction << _RANK_BITS) | load(memory.ranks, index, values)  # all ones if the rank is NOBODY
        best_keys = maximum(best_keys, where(load(values, index, values) == wanted, key, NOBODY))
    best_key = reduce_max(best_keys)
    return ~best_key & _RANK_MASK if best_key >= 0 else NOBODY  # a rank is the complement of the neuron's index
