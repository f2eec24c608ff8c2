"""The core's side of its registers: the problem in, and results and states out."""

from collections.abc import Sequence
from types import SimpleNamespace

from myhdl import ConcatSignal, always, always_comb, block, concat, intbv

from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import Fields, bit_range, unpack
from hopsched.digital.blocks.locate import locate, locate_latency
from hopsched.digital.blocks.pick import pick_in_stages, pick_latency
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, word
from hopsched.digital.bus.ports import Ports
from hopsched.digital.exchange import signals
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.registers import RECORD
from hopsched.digital.exchange.timing import STORED, relayed

_FIELD_BITS = index_bits(len(RECORD))


def read_latency(build: Build) -> int:
    return 1 + locate_latency(build.lanes) + STORED + relayed(build.lanes) + pick_latency(build.lanes)


def whole_settings(ports: Ports) -> SimpleNamespace:
    """The settings, with `bound` in one piece."""
    named = dict(vars(ports.settings))
    if "bound_high" in named:
        named["bound"] = ConcatSignal(named.pop("bound_high"), named["bound"])
    return SimpleNamespace(**named)


@block
def problem_memory(clk: Wire, ports: Ports, job: Wire, duration: Wire, start: Wire, seed: Wire, build: Build) -> Logic:
    """The `duration` of a `job` and the `seed` of a `start`, `RAM_LATENCY` later.

    `duration` has one more bit on top, set if the word was too wide.
    """
    write_job, write_start, jobs, chosen = like(job), like(start), 1 << len(job), ports.chosen
    wide = build.duration_bits > 32
    top_bits = build.duration_bits - 32 * wide
    written, upper, lower = word(top_bits + 1), word(top_bits + 1), word(32)
    highest = (1 << top_bits) - 1

    @always_comb
    def mark() -> None:
        too_wide = False
        too_wide = ports.data > highest
        written.next = concat(too_wide, ports.data[top_bits:])

    if wide:
        durations = (
            ram(clk, chosen.durations, write_job, ports.data, job, lower, jobs),
            ram(clk, chosen.durations_high, write_job, written, job, upper, jobs),
            delay(clk, ConcatSignal(upper, lower), duration, 0),
        )
    else:
        durations = ram(clk, chosen.durations, write_job, written, job, duration, jobs)
    return (
        bit_range(ports.write_at, 0, write_job),
        bit_range(ports.write_at, 0, write_start),
        ram(clk, chosen.seeds, write_start, ports.data, start, seed, 1 << len(start)),
        durations,
        mark,
    )


@block
def read_addresses(
    clk: Wire, ports: Ports, tag: Fields, record_at: Wire, neuron_at: Wire, lane: Wire, build: Build
) -> Logic:
    """The memories' read ports are the sweep's while `busy`, and otherwise the host's.

    `record_at` is in the cycle of `tag`, and `neuron_at` one later. `lane` is the host's, when its neuron is out.
    """
    neurons = build.jobs + build.machines
    neuron_bits, context_bits = index_bits(neurons), len(record_at)
    start_top, field_top, job_bits = neuron_bits + context_bits, _FIELD_BITS + context_bits, index_bits(build.jobs)
    neuron, start, late_start = word(neuron_bits), like(record_at), like(record_at)
    row, early_lane, at = like(tag.row), like(lane), ports.read_at
    chosen, results = ports.chosen, ports.results

    @always(clk.posedge)
    def split() -> None:
        neuron.next = 0
        if chosen.assignment:
            neuron.next = at[job_bits:]
            start.next = results.best_start
        elif chosen.records:
            start.next = at[field_top:_FIELD_BITS]
        else:
            start.next = at[start_top:neuron_bits]
            if at[neuron_bits:] < neurons:
                neuron.next = at[neuron_bits:]

    @always(clk.posedge)
    def choose() -> None:
        if ports.busy:
            neuron_at.next = concat(tag.row, tag.start)
        else:
            neuron_at.next = concat(row, late_start)

    @always_comb
    def connect() -> None:
        if tag.valid:
            record_at.next = tag.start
        else:
            record_at.next = late_start

    return (
        locate(clk, neuron, row, early_lane, build.lanes),
        delay(clk, start, late_start, locate_latency(build.lanes)),
        delay(clk, early_lane, lane, STORED + relayed(build.lanes)),
        split,
        choose,
        connect,
    )


@block
def host_reads(
    clk: Wire, ports: Ports, best: Wire, record: Fields, lanes: Sequence[Wire], lane: Wire, build: Build
) -> Logic:
    """`record` and `lanes` are the memories' outputs for the addresses of `read_addresses`."""
    words, neuron, chosen_lane = ports.words, signals.stored(build), like(lanes[0])
    best_low, best_high, job, mate, record_word = (word(32) for _ in range(5))
    record_words = [best_low, best_high, job, mate, record.turn, record.fullest, record.generator]
    field, late_field, before = word(_FIELD_BITS), word(_FIELD_BITS), locate_latency(build.lanes) + STORED
    wide = build.load_bits > 32
    return (
        _halves(best, ports.results.best, ports.results.best_high if wide else flag()),
        _halves(neuron.load, words.loads, words.loads_high if wide else flag()),
        _halves(record.best, best_low, best_high),
        _place_or_nobody(record.offering, record.job, job),
        _place_or_nobody(record.paired, record.mate, mate),
        bit_range(ports.read_at, 0, field),
        delay(clk, field, late_field, before),
        pick_in_stages(clk, record_words, late_field, record_word),
        delay(clk, record_word, words.records, read_latency(build) - before - 1),
        pick_in_stages(clk, lanes, lane, chosen_lane),
        unpack(chosen_lane, neuron),
        delay(clk, neuron.best, words.assignment, 0),
        delay(clk, neuron.best, words.best_machines, 0),
        delay(clk, neuron.machine, words.present_machines, 0),
        delay(clk, neuron.noise, words.noise, 0),
    )


@block
def _halves(value: Wire, low: Wire, high: Wire) -> Logic:
    @always_comb
    def split() -> None:
        whole = intbv(0)[64:]
        whole[:] = value
        low.next = whole[32:]
        high.next = whole[64:32]

    return split


@block
def _place_or_nobody(present: Wire, place: Wire, answer: Wire) -> Logic:
    """Nobody reads as -1."""

    @always_comb
    def choose() -> None:
        bits = intbv(0)[32:]
        if present:
            bits[:] = place
            answer.next = bits
        else:
            answer.next = ~bits

    return choose
