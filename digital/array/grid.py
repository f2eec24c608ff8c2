"""The grid of lanes: a neuron lane at each crossing of a machine lane (a row) and a job lane (a column).

A lane is a datapath that handles one neuron per cycle. `digital/blocks/__init__.py` explains the Q.x notation.
"""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Settings, Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.decoder import job_decoder
from hopsched.digital.array.job_lane import job_lane
from hopsched.digital.array.machine_lane import machine_lane, multiples
from hopsched.digital.array.neuron import neuron_lane
from hopsched.digital.array.signals import GridLines, JobTerms, JobWrite, Place
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.wires import Logic, Wire, like


@block
def grid(
    clk: Wire,
    control: Control,
    settings: Settings,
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
    """Update one group of jobs on one fold of machines per cycle.

    A sweep reads only the sums of the previous sweep, so the update is synchronous: step t + 1 depends on step t alone.

    Inputs:
        control: `priming`.
        tags: One per pipeline stage.
        place: The neuron that the seeder writes, or that the host reads between sweeps.
        job_write: The host's writes of durations and weights.
        seed_write, seed_state: The write enable and the data of the seeder, in the same cycle as `place`.
        gains, makespan, feedback, shared_bias: The scalars of the current step; Q.fraction.
    Outputs:
        lines: See `GridLines`.
    Latency: See `timing.Times`.
    """
    times = timing.times(build)
    priming = control.priming
    reading = tags[times.operands - RAM_LATENCY - 1]
    read_at = like(place.word)  # the read address of every lane's memories: the sweep's, or else the host's
    jobs = [JobTerms(build) for _ in range(build.job_lanes)]

    @always(clk.posedge)
    def share_read_port() -> None:
        if reading.valid:
            read_at.next = reading.word
        else:
            read_at.next = place.word

    # ties[k] is k * tie_break: the tie-break of lane k in the first fold. The last is the step from fold to fold.
    ties = [like(lines.machines[0].tie) for _ in range(build.machine_lanes + 1)]
    parts = [share_read_port, multiples(clk, settings.tie_break, ties)]

    for row in range(build.machine_lanes):
        parts.append(
            machine_lane(
                clk,
                priming,
                tags,
                first_tie=ties[row],
                tie_stride=ties[-1],
                makespan=makespan,
                works=[neuron.work for neuron in lines.neurons[row]],
                terms=lines.machines[row],
                saturated=lines.overloads_cut[row],
                build=build,
                lane=row,
            )
        )
        for column in range(build.job_lanes):
            parts.append(
                neuron_lane(
                    clk,
                    priming,
                    settings,
                    tags,
                    read_at,
                    seed_write,
                    seed_state,
                    place,
                    job=jobs[column],
                    machine=lines.machines[row],
                    results=lines.neurons[row][column],
                    build=build,
                    machine_lane=row,
                    job_lane=column,
                )
            )

    for column in range(build.job_lanes):
        neurons = [neurons_of_row[column] for neurons_of_row in lines.neurons]
        parts.append(
            job_lane(
                clk,
                tags,
                job_write,
                gains,
                feedback,
                shared_bias,
                outputs=[neuron.output for neuron in neurons],
                fold_sum=lines.fold_sums[column],
                terms=jobs[column],
                build=build,
                lane=column,
            )
        )
        parts.append(
            job_decoder(
                clk,
                tags,
                ons=[neuron.on for neuron in neurons],
                read_at=place.group,
                assignment=lines.assignments[column],
                none=lines.none[column],
                several=lines.several[column],
                build=build,
                lane=column,
            )
        )
    return parts
