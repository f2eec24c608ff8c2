"""A lane: the memory of its columns, the timing coupling, and the array's neuron."""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.neuron import neuron_update
from hopsched.digital.annealing.signals import Tag
from hopsched.digital.blocks.delay import delay, gate
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY, sigmoid
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number, product_of, twos_complement
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.signals import Coefficients, LaneResults, Rows, Spot, Terms, Turn, count_bits
from hopsched.digital.successor.timing import (
    COEFFICIENTS,
    MULTIPLY,
    NEW_OUTPUT,
    NEW_STATE,
    OPERANDS,
    PRESSURE,
    PRODUCTS,
    READY,
    WAIT,
)
from hopsched.digital.successor.totals import column_total
from hopsched.solvers.successor.quantise import TIMING_SHIFT


class Access:
    """The ways into a lane's memories from outside a sweep. Each write comes with its `Spot`'s lane and word."""

    def __init__(self, build: Build) -> None:
        self.read, self.seed, self.setup = Spot(build), Spot(build), Spot(build)
        self.seeding, self.seed_state = flag(), twos_complement(build.widths.largest_state)
        self.setting_up, self.setup_time = flag(), natural((1 << build.widths.fraction) - 1)
        self.fold = natural(build.grid.folds - 1)  # whose sums the pass wants


class _Link:
    """What a lane knows of the neuron that it is on."""

    def __init__(self, build: Build) -> None:
        widths = build.widths
        self.fitted, self.to_job = flag(), flag()  # at `PRESSURE` - 1
        self.ready = natural((2 << widths.fraction) - 1)
        self.force = twos_complement(widths.largest_gain)  # at `COEFFICIENTS`


@block
def lane(
    clk: Wire,
    priming: Wire,
    settings: Any,
    tags: Sequence[Tag],
    access: Access,
    leaving: Turn,
    terms: Terms,
    rows: Rows,
    shared: Coefficients,
    results: LaneResults,
    build: Build,
    own: int,
) -> Logic:
    """`terms` are those of the job that is `leaving` the pass. While `priming`, the states are only clamped."""
    link, before, lane_bits, lanes = _Link(build), tags[PRESSURE - 2], build.lane_bits, build.lanes
    column, storing, fold = natural(build.grid.machines - 1), flag(), like(access.fold)
    earlier, stored, fetched = tags[PRESSURE - 3], Terms(build), Terms(build)

    @always(clk.posedge)
    def locate() -> None:
        column.next = (earlier.fold << lane_bits) + own
        link.fitted.next = before.valid and column < settings.size and column != before.group
        link.to_job.next = column != 0
        storing.next = leaving.valid and (leaving.job & (lanes - 1)) == own
        fold.next = leaving.job >> lane_bits
        stored.pressure.next = terms.pressure
        stored.column.next = terms.column

    folds = build.grid.folds
    return (
        ram(clk, storing, fold, stored.pressure, tags[WAIT - RAM_LATENCY].fold, fetched.pressure, folds),
        ram(clk, storing, fold, stored.column, tags[PRODUCTS - RAM_LATENCY].fold, fetched.column, folds),
        _coupling(
            clk, priming, settings, tags, access, rows.time, fetched.pressure, shared.gain, link, results, build, own
        ),
        _neuron(clk, priming, settings, tags, access, rows.term, fetched.column, shared.own, link, results, build, own),
        locate,
    )


@block
def _coupling(
    clk: Wire,
    priming: Wire,
    settings: Any,
    tags: Sequence[Tag],
    access: Access,
    time: Wire,
    base: Wire,
    gain: Wire,
    link: _Link,
    results: LaneResults,
    build: Build,
    own: int,
) -> Logic:
    """The pressure on a link is its column's `base`: with multipliers as it is, and otherwise plus the link's wait."""
    widths, top = build.widths, (1 << build.widths.fraction) - 1
    write, write_at, written, setup = flag(), like(access.setup.word), like(access.setup_time), like(access.setup_time)
    wait, late_wait, output = natural(2 * top + 1), natural(2 * top + 1), like(results.stored_output)
    breach, pressure, into_column = number(-top, 3 * top + 1), natural(3 * top + 1), natural(3 * top + 1)
    scaled = product_of(gain, pressure, widths.fraction - TIMING_SHIFT)
    force, early_output = like(scaled), like(output)

    @always(clk.posedge)
    def press() -> None:
        write.next = access.setting_up and access.setup.lane == own
        write_at.next = access.setup.word
        written.next = access.setup_time
        link.ready.next = setup + time
        late_wait.next = wait
        if settings.multipliers != 0:
            breach.next = base
        else:
            breach.next = base + wait
        pressure.next = 0
        into_column.next = 0
        results.late.next = 0
        if link.fitted and link.to_job and not priming:
            if breach > 0:
                pressure.next = breach
                into_column.next = breach
            if settings.multipliers != 0:
                into_column.next = late_wait
            elif breach > settings.timing_tolerance:
                results.late.next = 1
        if settings.multipliers != 0:
            force.next = scaled >> TIMING_SHIFT
        else:
            force.next = scaled

    return (
        ram(clk, write, write_at, written, tags[1].word, setup, build.grid.words),
        multiply(clk, results.stored_output, link.ready, wait, widths.output, MULTIPLY),
        delay(clk, results.stored_output, early_output, PRESSURE - 1 - READY),
        gate(clk, link.fitted, early_output, output),
        multiply(clk, output, pressure, results.flow, widths.output, MULTIPLY),
        multiply(clk, gain, pressure, scaled, widths.fraction - TIMING_SHIFT, MULTIPLY),
        saturate(clk, force, link.force, results.cut),
        column_total(clk, tags, PRESSURE, into_column, access.fold, results.column.flow, build),
        press,
    )


@block
def _neuron(
    clk: Wire,
    priming: Wire,
    settings: Any,
    tags: Sequence[Tag],
    access: Access,
    row_term: Wire,
    column_term: Wire,
    own_gain: Wire,
    link: _Link,
    results: LaneResults,
    build: Build,
    own: int,
) -> Logic:
    """Read the neuron, update it and write it back. One that is not fitted is held at the lower clamp."""
    grid, state, bits = build.grid, results.stored_state, count_bits(build)
    for_state, for_output = tags[OPERANDS - RAM_LATENCY - 1], tags[1]
    at_state, at_output = tags[NEW_STATE], tags[NEW_OUTPUT]
    state_at, output_at, write_at, written, write = *(like(access.read.word) for _ in range(3)), like(state), flag()
    output, ready, new_state, low_margin = like(results.output), like(link.ready), like(state), like(state)
    entering, updating, active = flag(), flag(), flag()
    in_row, in_column, late_in_column = like(results.tally), like(results.column.tally), like(results.column.tally)
    ending = (1 << bits) + 1 if own == 0 else 1

    @always(clk.posedge)
    def access_memory() -> None:
        updating.next = entering and not priming
        state_at.next = access.read.word
        output_at.next = access.read.word
        if for_state.valid:
            state_at.next = for_state.word
        if for_output.valid:
            output_at.next = for_output.word
        write.next = at_state.valid
        write_at.next = at_state.word
        if access.seeding:
            write.next = access.seed.lane == own
            write_at.next = access.seed.word
            written.next = access.seed_state
        elif active:
            written.next = new_state
        else:
            written.next = -settings.state_limit

    @always(clk.posedge)
    def judge() -> None:
        low_margin.next = -settings.margin
        in_row.next = 0
        in_column.next = 0
        results.soft.next = 0
        if active:
            if new_state >= 0:
                in_column.next = (at_state.group << bits) | 1
                if at_state.first_fold:
                    in_row.next = ending
                else:
                    in_row.next = 1
            if new_state < settings.margin and new_state > low_margin:
                results.soft.next = 1

    job = SimpleNamespace(own=own_gain, pull=link.force, bias=column_term)
    machine = SimpleNamespace(overload=ready, tie=row_term)
    return (
        ram(clk, write, write_at, written, state_at, state, grid.words),
        ram(clk, at_output.valid, at_output.word, results.output, output_at, results.stored_output, grid.words),
        delay(clk, results.stored_output, output, OPERANDS - READY),
        delay(clk, link.ready, ready, OPERANDS - READY),
        delay(clk, link.fitted, entering, COEFFICIENTS - PRESSURE),
        delay(clk, entering, active, NEW_STATE - COEFFICIENTS + 1),
        neuron_update(clk, updating, settings, job, machine, state, output, new_state, flag(), grid),
        sigmoid(clk, new_state, active, results.output, build.widths),
        delay(clk, in_row, results.tally, SIGMOID_LATENCY - 1),
        delay(clk, in_column, late_in_column, SIGMOID_LATENCY - 1),
        column_total(clk, tags, NEW_OUTPUT, results.output, access.fold, results.column.outputs, build),
        column_total(clk, tags, NEW_OUTPUT, late_in_column, access.fold, results.column.tally, build),
        access_memory,
        judge,
    )
