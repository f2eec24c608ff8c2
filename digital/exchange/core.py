"""The whole exchange core."""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from myhdl import SignalType, always, always_comb, block, concat

from hopsched.digital.blocks.delay import delay, relay
from hopsched.digital.blocks.fields import FLAG, Fields, packed, total_bits
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.tournament import keep_winner, tree_cycles, winner_tree
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, word
from hopsched.digital.bus.ports import Ports
from hopsched.digital.exchange import signals, timing
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.commit import commit
from hopsched.digital.exchange.cooling import cooling
from hopsched.digital.exchange.host import host_reads, read_addresses, whole_settings
from hopsched.digital.exchange.lane import Access, lane
from hopsched.digital.exchange.offer import offer
from hopsched.digital.exchange.records import FirstRecord, records
from hopsched.digital.exchange.seeder import seeder
from hopsched.digital.exchange.sequencer import referee, sequencer
from hopsched.digital.exchange.sweep import sweep

_RELAY_LANES = 4


@block
def core(clk: Wire, rst: Wire, ports: Ports, build: Build) -> Logic:
    """Several starts abreast, from one `start` pulse to `done`. `registers` gives the addresses."""
    settings, control, extent = whole_settings(ports), signals.control(), signals.extent(build)
    tags = [signals.tag(build) for _ in range(timing.latency(build.lanes) + 1)]
    decided = timing.winners(build.lanes)
    first, seeded = FirstRecord(build.context_bits), signals.stored(build)
    target = Fields(valid=FLAG, row=build.row_bits, lane=build.lane_bits, start=build.context_bits)
    access, stored = Access(build, packed(seeded)), [word(total_bits(seeded)) for _ in range(build.lanes)]
    record, late_record, following = (signals.record(build) for _ in range(3))
    last_outcome, outcome, terms = signals.outcome(build), signals.outcome(build), signals.terms(build)
    winners = signals.entries(build)
    record_at, write, aiming, reach = word(build.context_bits), flag(), flag(), like(terms.reach)
    best, host_lane = word(build.load_bits), word(build.lane_bits)

    for_sweep = record_at, last_outcome, record
    for_commit = tags[decided - RAM_LATENCY].start, late_record
    return (
        read_addresses(clk, ports, tags[0], record_at, access.read_at, host_lane, build),
        host_reads(clk, ports, best, record, stored, host_lane, build),
        sequencer(clk, rst, ports, control, tags[-1], write),
        seeder(clk, rst, control, ports, seeded, target, extent, first, build),
        sweep(clk, rst, control.launch, settings.starts, extent.last_row, tags),
        records(clk, first, write, tags[-1].start, outcome, following, *for_sweep, *for_commit),
        cooling(clk, control.restart, tags[timing.RECORD], settings, aiming, reach),
        offer(clk, record, settings.bound, aiming, reach, terms),
        _write_port(target, tags[timing.CURRENT], access),
        _auction(clk, tags, access, extent.last_lane, record.generator, last_outcome, terms, stored, winners, build),
        commit(clk, tags[decided], late_record, *winners, extent.last_job, outcome, following, build),
        referee(clk, control, ports, settings.bound, write, tags[-1], following.best, best),
    )


@block
def _write_port(target: Fields, tag: Fields, access: Access) -> Logic:
    @always_comb
    def choose() -> None:
        access.seeding.next = target.valid
        access.seed_lane.next = target.lane
        if target.valid:
            access.write_at.next = concat(target.row, target.start)
        else:
            access.write_at.next = concat(tag.row, tag.start)

    return choose


@block
def _auction(
    clk: Wire,
    tags: Sequence[Fields],
    access: Access,
    last_lane: Wire,
    generator: Wire,
    outcome: Fields,
    terms: Fields,
    stored: Sequence[Wire],
    winners: Sequence[Wire],
    build: Build,
) -> Logic:
    """The lanes, with the noise passing from each to the next, and the three trees over them."""
    lanes, noise_bits, keys = build.lanes, build.noise_bits, signals.key_bits(build)
    lag, depth, late_generator = timing.relayed(lanes), tree_cycles(lanes), like(generator)
    old = [signals.stored(build) for _ in range(lanes)]
    entries = [[like(winner) for winner in winners] for _ in range(lanes)]
    of_row, wrapped, wrapping = [like(winner) for winner in winners], word(noise_bits), old[-1].noise
    noises = [wrapped, *(neuron.noise for neuron in old)]
    early, late = tags[timing.RECORD + lag], tags[timing.ENTRIES + lag + depth]

    @always(clk.posedge)
    def wrap_noise() -> None:
        if early.first_row:
            wrapped.next = late_generator[noise_bits:]
        else:
            wrapped.next = wrapping

    shared = [(access, tags[timing.STORED], last_lane, outcome, terms)] * -(-lanes // _RELAY_LANES)
    relays = []
    if lag:
        copies = [tuple(map(_copy_of, one)) for one in shared]
        relays = [_relay_all(clk, shared[at], copies[at]) for at in range(len(shared))]
        shared = copies
    return (
        relays,
        delay(clk, generator, late_generator, lag),
        [
            lane(clk, at, *shared[at // _RELAY_LANES], noises[at], stored[at], old[at], entries[at], build)
            for at in range(lanes)
        ],
        [winner_tree(clk, [own[at] for own in entries], of_row[at], keys[at], depth) for at in range(len(keys))],
        [keep_winner(clk, of_row[at], late.valid, late.first_row, winners[at], keys[at]) for at in range(len(keys))],
        wrap_noise,
    )


def _wires(bundle: Any) -> list[Wire]:
    return [bundle] if isinstance(bundle, SignalType) else list(vars(bundle).values())


def _copy_of(bundle: Any) -> Any:
    """Of a wire, or of an object with wires as its attributes."""
    if isinstance(bundle, SignalType):
        return like(bundle)
    return SimpleNamespace(**{name: like(wire) for name, wire in vars(bundle).items()})


@block
def _relay_all(clk: Wire, bundles: Sequence[Any], copies: Sequence[Any]) -> Logic:
    sources, targets = ([wire for bundle in side for wire in _wires(bundle)] for side in (bundles, copies))
    return [relay(clk, sources[at], targets[at]) for at in range(len(sources))]
