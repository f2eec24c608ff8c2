"""The pass over the jobs, which updates each job's reals and computes its terms for the next sweep.

`prices.py` and `times.py` do the arithmetic. Stage numbers are cycles after the job's sums have been fetched.

A real is one of a job's four real-valued variables. The package's docstring defines them, the sweep and the pass.
`digital/blocks/__init__.py` explains the Q.x notation.
"""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Settings
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire, like, number
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.prices import update_price
from hopsched.digital.successor.signals import Coefficients, JobTag, PassControl, Sums, Terms
from hopsched.digital.successor.times import update_times
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, Term


@block
def update_reals(
    clk: Wire,
    asked: PassControl,
    settings: Settings,
    gains: Sequence[Wire],
    shared: Coefficients,
    turns: Sequence[JobTag],
    read_at: Wire,
    duration: Wire,
    row: Sums,
    column: Sums,
    stored: Sequence[Wire],
    terms: Terms,
    build: Build,
) -> Logic:
    """Update the time, the weight and the two prices of one job per cycle.

    The outputs in a job's row, and in its column, should sum to 1. Those in row 0 should sum to the number of machines,
    and column 0 is unconstrained. The errors in these sums drive the prices and the penalty terms.

    Inputs:
        asked: `updating` and `fresh`.
        turns: One tag per stage.
        read_at: The job, `RAM_LATENCY` before stage 0.
        duration, row, column: Its duration (Q.fraction) and its sums, in stage 0.
    Outputs:
        stored: Its four reals before the update, in stage 0. The host reads these between passes.
        terms: Its terms for the next sweep.
    Latency: `timing.TERMS_READY`.
    """
    output_bits = build.widths.output
    one = 1 << output_bits
    first = turns[0]
    second = turns[1]
    start_gain = gains[Term.STARTS]
    job_gain = gains[Term.ROWS]

    # Stage 1: the errors (Q.output), and the rate of the prices.
    row_error = number(-row.outputs.max, row.outputs.max)
    column_error = like(row_error)
    rate = like(settings.price_rate)
    # Stage 2: the part of the row's error that is penalised, and its gain.
    penalised = like(row_error)
    row_gain = like(gains[0])

    @always(clk.posedge)
    def find_errors() -> None:
        if first.is_job:
            row_error.next = row.outputs - one
            column_error.next = column.outputs - one
            rate.next = settings.price_rate
        else:
            row_error.next = row.outputs - (settings.machines << output_bits)
            column_error.next = 0
            rate.next = settings.start_price_rate

        penalised.next = row_error
        row_gain.next = job_gain
        if not second.is_job:
            row_gain.next = start_gain
            # With multipliers, leaving a machine unused is not penalised.
            if settings.multipliers != 0 and row_error < 0:
                penalised.next = 0

    late_error = like(column_error)  # the column's error in stage 2; declaring it earlier would reorder the Verilog
    return (
        delay(clk, column_error, late_error, cycles=1),
        update_price(
            clk,
            asked,
            settings,
            turns,
            read_at,
            rate,
            error=row_error,
            penalised=penalised,
            gain=row_gain,
            stored=stored[ROW_PRICE],
            term=terms.row,
            build=build,
        ),
        update_price(
            clk,
            asked,
            settings,
            turns,
            read_at,
            rate,
            error=column_error,
            penalised=late_error,
            gain=gains[Term.COLUMNS],
            stored=stored[COLUMN_PRICE],
            term=terms.column,
            build=build,
        ),
        update_times(
            clk,
            asked,
            settings,
            shared,
            turns,
            read_at,
            duration,
            row,
            column,
            time=stored[TIME],
            weight=stored[WEIGHT],
            terms=terms,
            build=build,
        ),
        find_errors,
    )
