"""The host's port: writes of the problem and its settings, and reads of results and states."""

from collections.abc import Sequence

from myhdl import always, always_comb, block, concat, intbv

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import Fields, unpack
from hopsched.digital.blocks.pick import pick
from hopsched.digital.blocks.register import bit_field, size_register
from hopsched.digital.blocks.wires import Logic, Wire, flag, index_bits, like, word
from hopsched.digital.exchange import signals
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.registers import REGION_BITS, SETTINGS, Region, address_bits, item_bits
from hopsched.digital.exchange.timing import STORED
from hopsched.digital.ports import READ_LATENCY, Ports
from hopsched.solvers.exchange.network import MOST_STEPS

_SETTINGS, _DURATIONS, _SEEDS = int(Region.SETTINGS), int(Region.DURATIONS), int(Region.SEEDS)
_HIGH = SETTINGS.index("high")


class Loading:
    """The writes to the seeder's memories. `duration` has one more bit on top, set if the word was too wide."""

    def __init__(self, build: Build) -> None:
        self.write_duration, self.job = flag(), word(index_bits(build.jobs))
        self.duration = word(build.duration_bits + 1)
        self.write_seed, self.start, self.seed = flag(), word(build.context_bits), word(32)


@block
def host_writes(clk: Wire, rst: Wire, ports: Ports, settings: Fields, loading: Loading, build: Build) -> Logic:
    """Take one write a cycle. Writes while `busy`, and writes past the end of a region, are ignored."""
    top, jobs, contexts, duration_bits = address_bits(build), build.jobs, build.contexts, build.duration_bits
    low, job_bits, context_bits = top - REGION_BITS, len(loading.job), build.context_bits
    write_setting, index, high, data = flag(), word(low), word(32), word(64)
    sizes = {"jobs": build.jobs, "machines": build.machines, "starts": build.contexts, "steps": MOST_STEPS}

    @always(clk.posedge)
    def decode() -> None:
        accepted = False
        accepted = ports.write and not ports.busy
        write_setting.next = accepted and ports.address[top:low] == _SETTINGS
        loading.write_duration.next = accepted and ports.address[top:low] == _DURATIONS and ports.address[low:] < jobs
        loading.write_seed.next = accepted and ports.address[top:low] == _SEEDS and ports.address[low:] < contexts
        index.next = ports.address[low:]
        data.next = concat(high, ports.write_data)
        if accepted and ports.address[top:low] == _SETTINGS and ports.address[low:] == _HIGH and not rst:
            high.next = ports.write_data
        elif accepted or rst:
            high.next = 0

    @always_comb
    def connect() -> None:
        too_wide = False
        too_wide = data[64:duration_bits] != 0
        loading.duration.next = concat(too_wide, data[duration_bits:])
        loading.job.next = index[job_bits:]
        loading.start.next = index[context_bits:]
        loading.seed.next = data[32:]

    names = list(vars(settings))
    registers = [
        size_register(clk, rst, write_setting, index, SETTINGS.index(name), data, getattr(settings, name), sizes[name])
        if name in sizes
        else bit_field(clk, write_setting, index, SETTINGS.index(name), data, getattr(settings, name))
        for name in names
    ]
    for at in range(len(names)):
        registers[at].name = names[at]  # which becomes the register's name in the Verilog
    return registers, decode, connect


@block
def read_addresses(clk: Wire, ports: Ports, tag: Fields, record_at: Wire, neuron_at: Wire, build: Build) -> Logic:
    """The memories' read ports are the sweep's while `busy`, and otherwise the host's.

    `record_at` is in the cycle of `tag`, and one after the host's address. `neuron_at` is one cycle after either.
    """
    low, lane_bits, place_bits, rows = item_bits(build), build.lane_bits, build.place_bits, build.rows
    top, start = low + build.context_bits, like(record_at)

    @always(clk.posedge)
    def choose() -> None:
        start.next = ports.address[top:low]
        if ports.busy:
            neuron_at.next = concat(tag.row, tag.start)
        elif ports.address[place_bits:lane_bits] < rows:
            neuron_at.next = concat(ports.address[place_bits:lane_bits], ports.address[top:low])
        else:
            neuron_at.next = 0

    @always_comb
    def connect() -> None:
        if tag.valid:
            record_at.next = tag.start
        else:
            record_at.next = start

    return choose, connect


@block
def host_reads(clk: Wire, ports: Ports, status: Fields, record: Fields, lanes: Sequence[Wire], build: Build) -> Logic:
    """`read_data` is the word at the address of `READ_LATENCY` cycles ago.

    `record` and `lanes` are the memories' outputs, which answer the address after `timing.STORED` cycles.
    """
    top, lane_bits = address_bits(build), build.lane_bits
    low = top - REGION_BITS
    address, lane, index, region = like(ports.address), word(lane_bits), word(3), word(3)
    neuron, chosen_lane, held_lane = signals.stored(build), like(lanes[0]), like(lanes[0])
    job, mate = word(32), word(32)
    status_word, record_word, answer = (word(32) for _ in range(3))
    status_words = [status.cycles, status.steps, status.best_start, *(word(32) for _ in range(2))]
    record_words = [word(32), word(32), job, mate, record.turn, record.fullest, record.generator]
    regions = [word(32), word(32), neuron.best, neuron.machine, neuron.noise, word(32), word(32)]

    @always_comb
    def decode() -> None:
        lane.next = address[lane_bits:]
        index.next = address[3:]

    @always(clk.posedge)
    def hold_region() -> None:
        region.next = address[top - 1 : low]

    return (
        delay(clk, ports.address, address, STORED),
        _halves(status.best, *status_words[3:]),
        _halves(record.best, *record_words[:2]),
        _halves(neuron.load, *regions[5:]),
        _place_or_nobody(record.offering, record.job, job),
        _place_or_nobody(record.paired, record.mate, mate),
        pick(status_words, index, status_word),
        pick(record_words, index, record_word),
        pick(lanes, lane, chosen_lane),
        delay(clk, status_word, regions[Region.STATUS], 1),
        delay(clk, record_word, regions[Region.RECORD], 1),
        delay(clk, chosen_lane, held_lane, 1),
        unpack(held_lane, neuron),
        pick(regions, region, answer),
        delay(clk, answer, ports.read_data, READ_LATENCY - STORED - 1),
        decode,
        hold_region,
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
