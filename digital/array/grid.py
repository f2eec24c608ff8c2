"""The grid of lanes, with the lines that its rows and columns share."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.decoder import job_decoder
from hopsched.digital.array.job_lane import job_lane
from hopsched.digital.array.machine_lane import machine_lane, multiples
from hopsched.digital.array.neuron import neuron_lane
from hopsched.digital.array.signals import JobTerms, JobWrite, MachineTerms, NeuronResults, Place
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.wires import Logic, Wire, like, natural, number


class GridLines:
    """What the grid gives the rest of the core."""

    def __init__(self, build: Build) -> None:
        rows, columns = range(build.machine_lanes), range(build.job_lanes)
        self.neurons = [[NeuronResults(build) for _ in columns] for _ in rows]
        self.machines = [MachineTerms(build) for _ in rows]
        self.overloads_cut = [natural(1) for _ in rows]
        self.fold_sums = [natural(build.machine_lanes << build.widths.output) for _ in columns]
        self.assignments = [number(-1, build.machines + build.machine_lanes) for _ in columns]
        self.none, self.several = [natural(1) for _ in columns], [natural(1) for _ in columns]

    def of_neurons(self, name: str) -> list[list[Wire]]:
        """One of `NeuronResults`, with a row a machine lane."""
        return [[getattr(neuron, name) for neuron in row] for row in self.neurons]


@block
def grid(
    clk: Wire,
    control: Control,
    settings: Any,
    tags: Sequence[Tag],
    place: Place,
    job_write: JobWrite,
    seed_write: Wire,
    seed_state: Wire,
    gains: Sequence[Wire],
    makespan: Wire,
    feedback: Wire,
    shared_bias: Wire,
    lines: GridLines,
    build: Build,
) -> Logic:
    """A neuron lane stands where a machine lane crosses a job lane.

    A sweep reads only the sums of the sweep before, so every neuron of step t + 1 sees step t alone.
    """
    times = timing.times(build)
    read_at, reading = like(place.word), tags[times.operands - RAM_LATENCY - 1]
    jobs, priming = [JobTerms(build) for _ in range(build.job_lanes)], control.priming

    @always(clk.posedge)
    def share_read_port() -> None:
        if reading.valid:
            read_at.next = reading.word
        else:
            read_at.next = place.word

    ties = [like(lines.machines[0].tie) for _ in range(build.machine_lanes + 1)]
    parts = [share_read_port, multiples(clk, settings.tie_break, ties)]
    for row, (machine, neurons) in enumerate(zip(lines.machines, lines.neurons, strict=True)):
        works, cut = [neuron.work for neuron in neurons], lines.overloads_cut[row]
        parts.append(machine_lane(clk, priming, tags, ties[row], ties[-1], makespan, works, machine, cut, build, row))
        for column, (job, results) in enumerate(zip(jobs, neurons, strict=True)):
            seeding = seed_write, seed_state, place
            parts.append(
                neuron_lane(clk, priming, settings, tags, read_at, *seeding, job, machine, results, build, row, column)
            )
    for column, job in enumerate(jobs):
        outputs, ons = ([row[column] for row in lines.of_neurons(name)] for name in ("output", "on"))
        shared, fold_sum = (gains, feedback, shared_bias), lines.fold_sums[column]
        decoded = lines.assignments[column], lines.none[column], lines.several[column]
        parts.append(job_lane(clk, tags, job_write, *shared, outputs, fold_sum, job, build, column))
        parts.append(job_decoder(clk, tags, ons, place.group, *decoded, build, column))
    return parts
