"""A neuron lane: the memory of its neurons, and the pipeline that updates one of them a cycle."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.neuron import neuron_update
from hopsched.digital.annealing.signals import Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import JobTerms, MachineTerms, NeuronResults, Place
from hopsched.digital.blocks.delay import delay, gate
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY, sigmoid
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural


@block
def neuron_lane(
    clk: Wire,
    priming: Wire,
    settings: Any,
    tags: Sequence[Tag],
    read_at: Wire,
    seed_write: Wire,
    seed_state: Wire,
    place: Place,
    job: JobTerms,
    machine: MachineTerms,
    results: NeuronResults,
    build: Build,
    machine_lane: int,
    job_lane: int,
) -> Logic:
    """Read the neuron at `read_at`, update it and write it back.

    `on`, `soft`, `clamped` and `output` are valid at `Times.new_output`, and `work` at `Times.work`.
    """
    times = timing.times(build)
    widths, largest = build.widths, build.widths.largest_state
    before, at_state, at_output = tags[times.coefficients - 1], tags[times.new_state], tags[times.new_output]
    new_state, clamped, active = like(results.stored_state), flag(), flag()
    entering, updating, leaving, duration = flag(), flag(), flag(), like(job.duration)
    write, write_at, written = flag(), like(read_at), like(new_state)
    on, soft, saturated, low_margin = natural(1), natural(1), natural(1), like(new_state)

    @always(clk.posedge)
    def enter() -> None:
        present = False
        present = before.valid and before.jobs_left > job_lane and before.machines_left > machine_lane
        entering.next = present
        updating.next = present and not priming

    @always(clk.posedge)
    def write_back() -> None:
        if seed_write:
            write.next = place.machine_lane == machine_lane and place.job_lane == job_lane
            write_at.next = place.word
            written.next = seed_state
        else:
            write.next = active
            write_at.next = at_state.word
            written.next = new_state

    @always(clk.posedge)
    def judge() -> None:
        low_margin.next = -settings.margin
        on.next = 0
        soft.next = 0
        saturated.next = 0
        if active:
            if new_state >= 0:
                on.next = 1
            if new_state < settings.margin and new_state > low_margin:
                soft.next = 1
            if clamped and not priming and settings.state_limit == largest:
                saturated.next = 1

    state, output = results.stored_state, results.stored_output
    return (
        ram(clk, write, write_at, written, read_at, state, build.words),
        ram(clk, at_output.valid, at_output.word, results.output, read_at, output, build.words),
        neuron_update(clk, updating, settings, job, machine, state, output, new_state, clamped, build),
        sigmoid(clk, new_state, active, results.output, widths),
        delay(clk, entering, active, times.new_state - times.coefficients),
        delay(clk, active, leaving, SIGMOID_LATENCY - 1),
        gate(clk, leaving, job.duration, duration),
        multiply(
            clk,
            duration,
            results.output,
            results.work,
            widths.duration + widths.output - widths.fraction,
            times.multiply,
        ),
        delay(clk, on, results.on, SIGMOID_LATENCY - 1),
        delay(clk, soft, results.soft, SIGMOID_LATENCY - 1),
        delay(clk, saturated, results.clamped, SIGMOID_LATENCY - 1),
        enter,
        write_back,
        judge,
    )
