"""The core's side of its tables: where a word is kept, and the way to and from it."""

from collections.abc import Sequence

from myhdl import ConcatSignal, always, block

from hopsched.digital.annealing.timing import seed_latency
from hopsched.digital.array.build import Build
from hopsched.digital.array.grid import GridLines
from hopsched.digital.array.signals import JobWrite, Place
from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import bit_range
from hopsched.digital.blocks.locate import locate, locate_latency
from hopsched.digital.blocks.pick import pick_in_stages, pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.wires import Logic, Wire, like, natural, word
from hopsched.digital.bus.ports import Ports

_STORED = RAM_LATENCY + 1  # after `place`, the neurons are out of their memories


def _lane_numbers(build: Build) -> int:
    """A lane's number is its machine lane above its job lane."""
    return build.machine_lanes << index_bits(build.job_lanes)


def read_latency(build: Build) -> int:
    return seed_latency(build) + _STORED + pick_latency(_lane_numbers(build))


@block
def host_writes(clk: Wire, ports: Ports, job_write: JobWrite, build: Build) -> Logic:
    job, share, cycles = word(index_bits(build.jobs)), word(build.widths.duration), locate_latency(build.job_lanes)
    return (
        bit_range(ports.write_at, 0, job),
        bit_range(ports.data, 0, share),
        locate(clk, job, job_write.group, job_write.lane, build.job_lanes),
        delay(clk, ports.chosen.durations, job_write.duration, cycles),
        delay(clk, ports.chosen.weights, job_write.weight, cycles),
        delay(clk, share, job_write.data, cycles),
    )


@block
def find_place(
    clk: Wire, address: Wire, seeding: Wire, seed_job: Wire, seed_machine: Wire, place: Place, build: Build
) -> Logic:
    """Where the seeder's neuron, or else the one at the host's address, is kept: `seed_latency` later."""
    jobs, machines, fold_bits, located = build.jobs, build.machines, build.fold_bits, seed_latency(build) - 2
    job_bits = index_bits(jobs)
    both_bits = job_bits + index_bits(machines)
    job, machine, fold = word(job_bits), word(index_bits(machines)), natural(build.folds - 1)
    late_job, late_machine = like(job), like(machine)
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
        place.word.next = (group << fold_bits) | fold
        place.job_lane.next = job_lane
        place.machine_lane.next = machine_lane

    return (
        delay(clk, job, late_job, located - locate_latency(build.job_lanes)),
        delay(clk, machine, late_machine, located - locate_latency(build.machine_lanes)),
        locate(clk, late_job, group, job_lane, build.job_lanes),
        locate(clk, late_machine, fold, machine_lane, build.machine_lanes),
        choose,
        combine,
    )


@block
def host_reads(clk: Wire, ports: Ports, place: Place, lines: GridLines, build: Build) -> Logic:
    """The assignments answer `place` a cycle sooner than the neurons."""
    words, number = ports.words, ConcatSignal(place.machine_lane, place.job_lane)
    lane, job_lane, assignment = like(number), like(place.job_lane), like(words.assignment)
    sooner = 1 + pick_latency(_lane_numbers(build)) - pick_latency(build.job_lanes)

    def by_number(name: str) -> Sequence[Wire]:
        columns = range(1 << index_bits(build.job_lanes))
        return [row[min(column, len(row) - 1)] for row in lines.of_neurons(name) for column in columns]

    return (
        delay(clk, number, lane, _STORED),
        delay(clk, place.job_lane, job_lane, RAM_LATENCY),
        pick_in_stages(clk, lines.assignments, job_lane, assignment),
        delay(clk, assignment, words.assignment, sooner),
        pick_in_stages(clk, by_number("stored_state"), lane, words.states),
        pick_in_stages(clk, by_number("stored_output"), lane, words.outputs),
    )
