"""The random first schedules. They are drawn one neuron a cycle, so they do not depend on the lanes.

Each start has four passes: over the machines, to clear a table of loads; over the jobs, to sum them; then, with the
same draws, over the jobs and over the empty slots, to write the neurons.
"""

from typing import Any

from myhdl import always, always_comb, block, concat, downrange, instance, intbv

from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import FLAG, Fields
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, word
from hopsched.digital.blocks.xorshift import xorshift
from hopsched.digital.bus.ports import Ports
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.host import problem_memory
from hopsched.digital.exchange.records import FirstRecord
from hopsched.digital.exchange.timing import SEED_LATENCY

_CLEAR, _SUM, _JOBS, _SLOTS = range(4)
_READ = RAM_LATENCY  # the seed and the duration are out of their memories
_STRIDE, _PLACED = _READ + 2, _READ + 3  # the draw takes the cycle between


def _visit(build: Build) -> Fields:
    """Which item of which pass is at one stage."""
    item_bits = index_bits(max(build.jobs, build.machines))
    return Fields(valid=FLAG, first=FLAG, last=FLAG, last_start=FLAG, phase=2, item=item_bits, start=build.context_bits)


@block
def seeder(
    clk: Wire,
    rst: Wire,
    control: Fields,
    ports: Ports,
    neuron: Fields,
    target: Fields,
    extent: Fields,
    first: FirstRecord,
    build: Build,
) -> Logic:
    """After `control.restart`, write each `neuron` to `target`, and each start's `first` record.

    `control.seeded` comes with the last of them, and `extent` is then in place.
    """
    visits = [_visit(build) for _ in range(SEED_LATENCY)]
    named, read, placed = visits[0], visits[_READ], visits[_PLACED]
    job_bits, duration_bits, noise_bits = index_bits(build.jobs), build.duration_bits, build.noise_bits
    job, machine, settings = word(job_bits), like(neuron.machine), ports.settings
    fetched, duration = word(duration_bits + 1), word(duration_bits + 1)
    reseed, seed, drawn, noise = flag(), word(32), word(32), word(32)

    @always_comb
    def connect() -> None:
        job.next = named.item[job_bits:]
        reseed.next = read.first and (read.phase == _SUM or read.phase == _JOBS)

    @always(clk.posedge)
    def write() -> None:
        ending = False
        ending = placed.valid and placed.last and placed.phase == _SLOTS and not rst
        first.write.next = ending
        control.seeded.next = ending and placed.last_start
        first.start.next = placed.start
        neuron.machine.next = machine
        neuron.best.next = machine
        neuron.noise.next = first.generator[noise_bits:]
        first.generator.next = noise
        noise.next = drawn
        if placed.phase == _JOBS:
            neuron.duration.next = duration[duration_bits:]
        else:
            neuron.duration.next = 0

    return (
        _passes(clk, rst, control.restart, settings, named),
        [_hand_on(clk, rst, visits[at], visits[at + 1]) for at in range(len(visits) - 1)],
        problem_memory(clk, ports, job, fetched, named.start, seed, build),
        delay(clk, fetched, duration, _PLACED - _READ),
        xorshift(clk, True, reseed, seed, drawn),
        _scatter(clk, visits[_STRIDE], settings.machines, drawn, machine),
        _sum_loads(clk, control, placed, machine, duration, neuron.load, build),
        _locate(clk, rst, visits[_STRIDE], placed, target, extent, build),
        connect,
        write,
    )


@block
def _passes(clk: Wire, rst: Wire, restart: Wire, settings: Any, visit: Fields) -> Logic:
    @always_comb
    def find_ends() -> None:
        visit.first.next = visit.item == 0
        visit.last_start.next = visit.start + 1 == settings.starts
        if visit.phase == _SUM or visit.phase == _JOBS:
            visit.last.next = visit.item + 1 == settings.jobs
        else:
            visit.last.next = visit.item + 1 == settings.machines

    @always(clk.posedge)
    def walk() -> None:
        if rst or restart:
            visit.valid.next = not rst
            visit.phase.next = _CLEAR
            visit.item.next = 0
            visit.start.next = 0
        elif visit.valid:
            visit.item.next = 0
            if not visit.last:
                visit.item.next = visit.item + 1
            elif visit.phase != _SLOTS:
                visit.phase.next = visit.phase + 1
            elif visit.last_start:
                visit.valid.next = False
            else:
                visit.phase.next = _CLEAR
                visit.start.next = visit.start + 1

    return find_ends, walk


@block
def _hand_on(clk: Wire, rst: Wire, earlier: Fields, later: Fields) -> Logic:
    @always(clk.posedge)
    def shift() -> None:
        later.valid.next = earlier.valid and not rst
        later.first.next = earlier.first
        later.last.next = earlier.last
        later.last_start.next = earlier.last_start
        later.phase.next = earlier.phase
        later.item.next = earlier.item
        later.start.next = earlier.start

    return shift


@block
def _scatter(clk: Wire, visit: Fields, machines: Wire, drawn: Wire, machine: Wire) -> Logic:
    """A job's `machine`, two cycles after its draw and one after its `visit`. In the other passes, the item."""
    bits = len(machine)
    highest, strides, stride = like(machine), like(machine), like(machine)

    @instance
    def draw() -> Process:
        ones = intbv(0)[bits:]
        raw = intbv(0)[bits:]
        while True:
            yield clk.posedge
            if machines != 0:
                highest.next = machines - 1
            above = False
            for position in downrange(bits):
                above = above or highest[position]
                ones[position] = above
            strides.next = ones
            raw[:] = drawn[bits:] & strides
            if raw > highest:
                stride.next = raw - highest - 1
            else:
                stride.next = raw

    @instance
    def stride_on() -> Process:
        further = intbv(0)[bits + 1 :]
        while True:
            yield clk.posedge
            further[:] = machine + stride
            if visit.phase == _CLEAR or visit.phase == _SLOTS:
                machine.next = visit.item[bits:]
            elif visit.first:
                machine.next = stride
            elif further > highest:
                machine.next = further - highest - 1
            else:
                machine.next = further

    return draw, stride_on


@block
def _sum_loads(
    clk: Wire, control: Fields, visit: Fields, machine: Wire, duration: Wire, load: Wire, build: Build
) -> Logic:
    """`load` is the table's entry for `machine`, a cycle later. `duration` has a top bit that says it was too wide."""
    bits, duration_bits = build.load_bits, build.duration_bits
    table, total = [like(load) for _ in range(1 << build.machine_bits)], word(bits + 1)

    @instance
    def accumulate() -> Process:
        added = intbv(0)[bits + 1 :]
        while True:
            yield clk.posedge
            load.next = table[machine]
            if visit.valid and (visit.phase == _CLEAR or visit.phase == _SUM):
                if visit.phase == _CLEAR:
                    added[:] = 0
                else:
                    added[:] = table[machine] + duration[duration_bits:]
                table[machine].next = added[bits:]

    @always(clk.posedge)
    def guard() -> None:
        if control.restart:
            control.too_wide.next = False
            total.next = 0
        elif visit.valid and visit.phase == _CLEAR:
            total.next = 0
        elif visit.valid and visit.phase == _SUM:
            total.next = total[bits:] + duration[duration_bits:]
            if duration[duration_bits] or total[bits]:
                control.too_wide.next = True
        elif total[bits]:
            control.too_wide.next = True

    return accumulate, guard


@block
def _locate(clk: Wire, rst: Wire, early: Fields, visit: Fields, target: Fields, extent: Fields, build: Build) -> Logic:
    """Count rows and lanes a cycle ahead, from the `early` visit, so that `extent` is known before the last write."""
    row, lane, last_lane = like(target.row), like(target.lane), build.lanes - 1

    @always(clk.posedge)
    def count() -> None:
        if early.valid and early.phase == _JOBS and early.first:
            row.next = 0
            lane.next = 0
        elif early.valid and early.phase >= _JOBS:
            if lane == last_lane:
                row.next = row + 1
                lane.next = 0
            else:
                lane.next = lane + 1

    @always(clk.posedge)
    def note() -> None:
        target.valid.next = visit.valid and visit.phase >= _JOBS and not rst
        target.row.next = row
        target.lane.next = lane
        target.start.next = visit.start
        if visit.valid and visit.phase == _JOBS:
            extent.last_job.next = concat(row, lane)
        if visit.valid and visit.phase == _SLOTS:
            extent.last_row.next = row
            extent.last_lane.next = lane

    return count, note
