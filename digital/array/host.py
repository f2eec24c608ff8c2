"""The host's port: writes of the problem and its settings, and reads of results and states."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.array.registers import SETTINGS, STAGE_WORDS, Region, address_bits, offset_bits
from hopsched.digital.array.signals import HostWrite, JobWrite, Place
from hopsched.digital.array.timing import SEED_LATENCY
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.locate import locate
from hopsched.digital.blocks.pick import pick
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.register import bit_field, size_register
from hopsched.digital.blocks.wires import Logic, Wire, flag, index_bits, like, natural, twos_complement, word
from hopsched.digital.ports import READ_LATENCY, Ports

_SETTINGS, _STAGES = int(Region.SETTINGS), int(Region.STAGES)
_DURATIONS, _WEIGHTS = int(Region.DURATIONS), int(Region.WEIGHTS)
_TABLE_WORDS = STAGES * STAGE_WORDS


@block
def host_writes(
    clk: Wire, rst: Wire, ports: Ports, host: HostWrite, job_write: JobWrite, settings: Any, build: Build
) -> Logic:
    """Take one write a cycle. Writes while `busy`, and writes past the end of a region, are ignored."""
    low, top, jobs, share_bits = offset_bits(build), address_bits(build), build.jobs, build.widths.duration
    duration, weight, share = flag(), flag(), like(job_write.data)
    sizes = {"jobs": build.jobs, "machines": build.machines, "stages": STAGES}

    @always(clk.posedge)
    def decode() -> None:
        accepted = False
        accepted = ports.write and not ports.busy
        host.settings.next = accepted and ports.address[top:low] == _SETTINGS
        host.stages.next = accepted and ports.address[top:low] == _STAGES and ports.address[low:] < _TABLE_WORDS
        duration.next = accepted and ports.address[top:low] == _DURATIONS and ports.address[low:] < jobs
        weight.next = accepted and ports.address[top:low] == _WEIGHTS and ports.address[low:] < jobs
        host.index.next = ports.address[low:]
        host.data.next = ports.write_data
        share.next = ports.write_data[share_bits:]

    registers = [
        size_register(clk, rst, host.settings, host.index, index, host.data, getattr(settings, name), sizes[name])
        if name in sizes
        else bit_field(clk, host.settings, host.index, index, host.data, getattr(settings, name))
        for index, name in enumerate(SETTINGS)
    ]
    for name, instance in zip(SETTINGS, registers, strict=True):
        instance.name = name  # which becomes the register's name in the Verilog
    return (
        delay(clk, duration, job_write.duration, SEED_LATENCY - 1),
        delay(clk, weight, job_write.weight, SEED_LATENCY - 1),
        delay(clk, share, job_write.data, SEED_LATENCY - 1),
        registers,
        decode,
    )


@block
def find_place(
    clk: Wire, address: Wire, seeding: Wire, seed_job: Wire, seed_machine: Wire, place: Place, build: Build
) -> Logic:
    """Where the seeder's neuron, or else the one at the host's address, is kept: `SEED_LATENCY` later."""
    jobs, machines, folds = build.jobs, build.machines, build.folds
    job_bits = index_bits(jobs)
    both_bits = job_bits + index_bits(machines)
    job, machine, fold = natural(jobs - 1), natural(machines - 1), natural(folds - 1)
    group, job_lane, machine_lane = like(place.group), like(place.job_lane), like(place.machine_lane)

    @always(clk.posedge)
    def choose() -> None:
        job.next = 0
        machine.next = 0
        if seeding:
            job.next = seed_job
            machine.next = seed_machine
        else:
            if address[job_bits:] < jobs:
                job.next = address[job_bits:]
            if address[both_bits:job_bits] < machines:
                machine.next = address[both_bits:job_bits]

    @always(clk.posedge)
    def combine() -> None:
        place.group.next = group
        place.word.next = group * folds + fold
        place.job_lane.next = job_lane
        place.machine_lane.next = machine_lane

    return (
        locate(clk, job, group, job_lane, build.job_lanes),
        locate(clk, machine, fold, machine_lane, build.machine_lanes),
        choose,
        combine,
    )


@block
def host_reads(
    clk: Wire,
    ports: Ports,
    place: Place,
    status: Sequence[Wire],
    assignments: Sequence[Wire],
    states: Sequence[Sequence[Wire]],
    outputs: Sequence[Sequence[Wire]],
    build: Build,
) -> Logic:
    """`read_data` is the word at the address of `READ_LATENCY` cycles ago, sign-extended.

    `states` and `outputs` have a row a machine lane. They and `assignments` are the memories' read ports,
    which answer `place` after three cycles and after two.
    """
    low, status_bits, last = offset_bits(build), index_bits(len(status)), READ_LATENCY - 1
    region, index, late_region, late_index = word(2), word(status_bits), word(2), word(status_bits)
    regions = [twos_complement((1 << 31) - 1) for _ in range(4)]
    chosen, status_word, assignment = like(regions[0]), like(regions[0]), like(assignments[0])
    assignment_lane, job_lane, machine_lane = (
        like(place.job_lane),
        like(place.job_lane),
        like(place.machine_lane),
    )
    region_top = low + 2

    @always(clk.posedge)
    def answer() -> None:
        region.next = ports.address[region_top:low]
        index.next = ports.address[status_bits:]
        ports.read_data.next = chosen[32:]

    return (
        delay(clk, region, late_region, last - 1),
        delay(clk, index, late_index, last - 2),
        delay(clk, place.job_lane, assignment_lane, RAM_LATENCY),
        delay(clk, assignment_lane, job_lane, 1),
        delay(clk, place.machine_lane, machine_lane, RAM_LATENCY + 1),
        pick(status, late_index, status_word),
        delay(clk, status_word, regions[0], 1),
        pick(assignments, assignment_lane, assignment),
        delay(clk, assignment, regions[1], 1),
        _pick_neuron(states, machine_lane, job_lane, regions[2]),
        _pick_neuron(outputs, machine_lane, job_lane, regions[3]),
        pick(regions, late_region, chosen),
        answer,
    )


@block
def _pick_neuron(grid: Sequence[Sequence[Wire]], machine_lane: Wire, job_lane: Wire, chosen: Wire) -> Logic:
    rows = [like(row[0]) for row in grid]
    along_rows = [pick(grid[at], job_lane, rows[at]) for at in range(len(grid))]
    return along_rows, pick(rows, machine_lane, chosen)
