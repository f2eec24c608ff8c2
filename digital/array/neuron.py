"""A neuron lane: the memory of its neurons, and the pipeline that updates one of them a cycle."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import JobTerms, MachineTerms, NeuronResults, Place, Tag
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.multiply import MULTIPLY_LATENCY, multiply
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY, sigmoid
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, product_of, sum_of
from hopsched.solvers.array.widths import Widths


@block
def neuron_update(
    clk: Wire,
    priming: Wire,
    settings: Any,
    job: JobTerms,
    machine: MachineTerms,
    state: Wire,
    output: Wire,
    new_state: Wire,
    clamped: Wire,
    widths: Widths,
) -> Logic:
    """Multiply-accumulate with saturation: y - leak y + own v - pull overload - bias - tie, clamped.

    `state` and `output` enter at `timing.OPERANDS`; `new_state` and the flag `clamped` leave at `NEW_STATE`.
    While `priming`, the state is only clamped.
    """
    leaked = product_of(settings.leak, state, widths.fraction)
    fed_back = product_of(job.own, output, widths.output)
    pushed = product_of(job.pull, machine.overload, widths.fraction)
    held, kept = like(state), like(state)
    gathered = sum_of(held, leaked, fed_back, pushed)
    moved, floor = sum_of(gathered, job.bias, machine.tie), like(state)

    @always(clk.posedge)
    def add() -> None:
        gathered.next = held - leaked + fed_back - pushed
        kept.next = held
        if priming:
            moved.next = kept
        else:
            moved.next = gathered - job.bias - machine.tie

    @always(clk.posedge)
    def clamp() -> None:
        floor.next = -settings.state_limit
        if moved > settings.state_limit:
            new_state.next = settings.state_limit
            clamped.next = True
        elif moved < floor:
            new_state.next = floor
            clamped.next = True
        else:
            new_state.next = moved
            clamped.next = False

    return (
        multiply(clk, settings.leak, state, leaked, widths.fraction),
        multiply(clk, job.own, output, fed_back, widths.output),
        multiply(clk, job.pull, machine.overload, pushed, widths.fraction),
        delay(clk, state, held, MULTIPLY_LATENCY),
        add,
        clamp,
    )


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

    `on`, `soft`, `clamped` and `output` are valid at `timing.NEW_OUTPUT`, and `work` at `timing.WORK`.
    """
    widths, largest = build.widths, build.widths.largest_state
    before, at_state, at_output = tags[timing.NEW_STATE - 1], tags[timing.NEW_STATE], tags[timing.NEW_OUTPUT]
    new_state, clamped, active = like(results.stored_state), flag(), flag()
    write, write_at, written = flag(), like(read_at), like(new_state)
    on, soft, saturated, low_margin = natural(1), natural(1), natural(1), like(new_state)

    @always(clk.posedge)
    def write_back() -> None:
        active.next = before.valid and before.jobs_left > job_lane and before.machines_left > machine_lane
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
        neuron_update(clk, priming, settings, job, machine, state, output, new_state, clamped, widths),
        sigmoid(clk, new_state, active, results.output, widths),
        multiply(clk, job.duration, results.output, results.work, widths.duration + widths.output - widths.fraction),
        delay(clk, on, results.on, SIGMOID_LATENCY - 1),
        delay(clk, soft, results.soft, SIGMOID_LATENCY - 1),
        delay(clk, saturated, results.clamped, SIGMOID_LATENCY - 1),
        write_back,
        judge,
    )
