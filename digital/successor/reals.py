"""The pass over the jobs: their times, weights and prices move, and the next sweep's terms are made from them."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.blocks.delay import delay, gate
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number, product_of, sum_of
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.signals import Coefficients, Pass, Sums, Terms, Turn
from hopsched.digital.successor.timing import MOVES, MULTIPLY, NEW_REALS
from hopsched.solvers.successor.quantise import fine_bits
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, Term


@block
def update_reals(
    clk: Wire,
    asked: Pass,
    settings: Any,
    gains: Sequence[Wire],
    shared: Coefficients,
    turns: Sequence[Turn],
    read_at: Wire,
    duration: Wire,
    row: Sums,
    column: Sums,
    stored: Sequence[Wire],
    terms: Terms,
    build: Build,
) -> Logic:
    """`duration`, the sums, and `stored` (the reals of the job `read_at`) come with `turns[0]`.

    `terms` leave at `TERMS_READY`.
    """
    widths, first = build.widths, turns[0]
    row_error, column_error = (number(-row.outputs.max, row.outputs.max) for _ in range(2))
    penalised, row_gain, rate = like(row_error), like(gains[0]), like(settings.price_rate)
    bits, one, second = widths.output, 1 << widths.output, turns[1]
    start_gain, job_gain = gains[Term.STARTS], gains[Term.ROWS]

    @always(clk.posedge)
    def find_errors() -> None:
        if first.is_job:
            row_error.next = row.outputs - one
            column_error.next = column.outputs - one
            rate.next = settings.price_rate
        else:
            row_error.next = row.outputs - (settings.machines << bits)
            column_error.next = 0
            rate.next = settings.start_price_rate
        penalised.next = row_error
        row_gain.next = job_gain
        if not second.is_job:
            row_gain.next = start_gain
            if settings.multipliers != 0 and row_error < 0:
                penalised.next = 0

    late_error, common = like(column_error), (clk, asked, settings, turns, read_at, rate)
    return (
        delay(clk, column_error, late_error, 1),
        _price(*common, row_error, penalised, row_gain, stored[ROW_PRICE], terms.row, build),
        _price(*common, column_error, late_error, gains[Term.COLUMNS], stored[COLUMN_PRICE], terms.column, build),
        _times(
            clk,
            asked,
            settings,
            shared,
            turns,
            read_at,
            duration,
            row,
            column,
            stored[TIME],
            stored[WEIGHT],
            terms,
            build,
        ),
        find_errors,
    )


@block
def _real(
    clk: Wire,
    asked: Pass,
    turns: Sequence[Turn],
    read_at: Wire,
    move: Wire,
    low: Wire,
    high: Wire,
    stored: Wire,
    new: Wire,
    depth: int,
) -> Logic:
    """One real a job. `move` comes at `MOVES`, its clamps a cycle later, and `new` leaves at `NEW_REALS`."""
    keeping, kept, old, moved, writing = flag(), like(stored), like(stored), sum_of(stored, move), turns[NEW_REALS]

    @always(clk.posedge)
    def add() -> None:
        keeping.next = not asked.fresh
        if asked.updating:
            moved.next = old + move
        else:
            moved.next = old
        if moved > high:
            new.next = high
        elif moved < low:
            new.next = low
        else:
            new.next = moved

    memory = ram(clk, writing.valid, writing.job, new, read_at, stored, depth)
    return memory, gate(clk, keeping, stored, kept), delay(clk, kept, old, MOVES - 1), add


@block
def _price(
    clk: Wire,
    asked: Pass,
    settings: Any,
    turns: Sequence[Turn],
    read_at: Wire,
    rate: Wire,
    error: Wire,
    penalised: Wire,
    gain: Wire,
    stored: Wire,
    term: Wire,
    build: Build,
) -> Logic:
    """A price climbs by the error of the step before. `rate` and `error` come at 1, `penalised` and `gain` at 2."""
    bits, depth, second, moving = build.widths.output, build.grid.jobs, turns[1], turns[MOVES]
    earlier, last_error, low, new = like(error), like(error), like(stored), like(stored)
    move, penalty = product_of(rate, error, bits), product_of(gain, error, bits)
    late_move, late_penalty = like(move), like(penalty)

    @always(clk.posedge)
    def add() -> None:
        last_error.next = earlier
        if moving.is_job:
            low.next = -settings.state_limit
        else:
            low.next = 0
        late_move.next = move
        term.next = new + late_penalty

    return (
        ram(clk, second.valid, second.job, error, read_at, earlier, depth),
        multiply(clk, rate, last_error, move, bits, MULTIPLY),
        multiply(clk, gain, penalised, penalty, bits, MULTIPLY),
        delay(clk, penalty, late_penalty, NEW_REALS - 2 - MULTIPLY),
        _real(clk, asked, turns, read_at, late_move, low, settings.state_limit, stored, new, depth),
        add,
    )


@block
def _times(
    clk: Wire,
    asked: Pass,
    settings: Any,
    shared: Coefficients,
    turns: Sequence[Turn],
    read_at: Wire,
    duration: Wire,
    row: Sums,
    column: Sums,
    time: Wire,
    weight: Wire,
    terms: Terms,
    build: Build,
) -> Logic:
    """A job's completion time and its weight. Place 0 has neither."""
    fine, fraction, depth, moving = fine_bits(build.widths), build.widths.fraction, build.grid.jobs, turns[MOVES]
    top, shift = (1 << fraction + fine) - 1, fraction - fine
    early, light = sum_of(row.flow, column.flow, duration), sum_of(row.flow, column.flow, duration)
    coarse, late_duration, zero = like(terms.time), like(duration), natural(1)
    pulled, lost = product_of(shared.stride, early, shift), product_of(shared.time_loss, coarse, shift)
    time_move, weighed, weight_move = sum_of(pulled, lost, shared.time_bias), like(pulled), like(pulled)
    most_time, most_weight, new_time, new_weight = (like(time) for _ in range(4))

    @always(clk.posedge)
    def compare() -> None:
        coarse.next = time >> fine
        light.next = settings.own_weight + row.flow - (weight >> fine)
        time_move.next = pulled - lost + shared.time_bias
        weight_move.next = weighed
        zero.next = 0
        most_time.next = 0
        most_weight.next = 0
        if moving.is_job:
            most_time.next = top
        terms.time.next = new_time >> fine
        if settings.multipliers != 0:
            early.next = column.flow + duration - (time >> fine)
            terms.pressure.next = new_weight >> fine
            if moving.is_job:
                most_weight.next = top
        else:
            early.next = column.flow - row.flow
            terms.pressure.next = late_duration - (new_time >> fine)

    return (
        multiply(clk, shared.stride, early, pulled, shift, MULTIPLY),
        multiply(clk, shared.time_loss, coarse, lost, shift, MULTIPLY),
        multiply(clk, shared.stride, light, weighed, shift, MULTIPLY),
        delay(clk, duration, late_duration, NEW_REALS),
        _real(clk, asked, turns, read_at, time_move, zero, most_time, time, new_time, depth),
        _real(clk, asked, turns, read_at, weight_move, zero, most_weight, weight, new_weight, depth),
        compare,
    )
