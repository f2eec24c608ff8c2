"""A lane's neurons: their memory, and their update on the way to a bid."""

from collections.abc import Sequence

from myhdl import always, always_comb, block, concat, intbv

from hopsched.digital.blocks.fields import Fields, packed, unpack
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, word
from hopsched.digital.exchange import signals
from hopsched.digital.exchange.bid import bid
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.follow import follow


class Access:
    """What every lane's memory is told. A word's address is its row above its start.

    `read_at` comes two cycles before `timing.STORED`. `write_at` is for `timing.CURRENT`, or for `seed`, which goes
    to `seed_lane` while `seeding`.
    """

    def __init__(self, build: Build, seed: Wire) -> None:
        self.read_at, self.write_at = (word(build.row_bits + build.context_bits) for _ in range(2))
        self.seeding, self.seed_lane, self.seed = flag(), word(build.lane_bits), seed


@block
def lane(
    clk: Wire,
    number: int,
    access: Access,
    tag: Fields,
    last_lane: Wire,
    outcome: Fields,
    terms: Fields,
    noise_in: Wire,
    read: Wire,
    old: Fields,
    entries: Sequence[Wire],
    build: Build,
) -> Logic:
    """One neuron a cycle. `tag`, `outcome` and `noise_in` are at `timing.STORED`, when the neuron is `read`.

    `old` has its fields. `entries` come at `timing.ENTRIES`.
    """
    new, place, new_place = signals.stored(build), word(build.place_bits), word(build.place_bits)
    updated, lane_bits = packed(new), build.lane_bits
    active, write, written = flag(), flag(), like(updated)

    @always_comb
    def name() -> None:
        own = intbv(0)[lane_bits:]
        own[:] = number
        place.next = concat(tag.row, own)

    @always(clk.posedge)
    def update() -> None:
        active.next = tag.valid and (not tag.last_row or number <= last_lane)
        new_place.next = place
        new.duration.next = old.duration
        new.noise.next = noise_in
        if outcome.latch:
            new.best.next = old.machine
        else:
            new.best.next = old.best

    @always_comb
    def write_back() -> None:
        if access.seeding:
            write.next = access.seed_lane == number
            written.next = access.seed
        else:
            write.next = active
            written.next = updated

    return (
        ram(clk, write, access.write_at, written, access.read_at, read, build.rows << build.context_bits),
        unpack(read, old),
        follow(clk, outcome, place, old, new.machine, new.load),
        bid(clk, active, new_place, new, terms, *entries, build),
        name,
        update,
        write_back,
    )
