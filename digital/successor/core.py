"""The whole successor core."""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from myhdl import always, always_comb, block

from hopsched.digital.annealing.controller import controller
from hopsched.digital.annealing.monitor import saturation_counter
from hopsched.digital.annealing.seeder import seeder
from hopsched.digital.annealing.self_feedback import self_feedback
from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.annealing.sweep import follow, sweep
from hopsched.digital.annealing.timing import seed_latency
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.pick import pick_in_stages, pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, twos_complement, word
from hopsched.digital.bus.ports import Ports
from hopsched.digital.successor import timing
from hopsched.digital.successor.build import MIN_FOLDS, Build
from hopsched.digital.successor.coefficients import coefficients
from hopsched.digital.successor.host import find_word, host_reads, host_writes
from hopsched.digital.successor.lane import Access, lane
from hopsched.digital.successor.reals import update_reals
from hopsched.digital.successor.registers import GAINS
from hopsched.digital.successor.sequencer import hand_on, name_jobs, sequencer
from hopsched.digital.successor.signals import Coefficients, LaneResults, Pass, Rows, Sums, Terms, Turn
from hopsched.digital.successor.totals import row_total
from hopsched.digital.successor.verdict import Links, verdict
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.successor.quantise import fine_bits


@block
def core(clk: Wire, rst: Wire, ports: Ports, build: Build) -> Logic:
    """A whole anneal, from one `start` pulse to `done`."""
    grid, widths, settings, results = build.grid, build.widths, ports.settings, ports.results
    control, asked, access, shared = Control(rst, grid), Pass(), Access(build), Coefficients(build)
    tags = [Tag(grid) for _ in range(timing.sweep_drain(build) + 1)]
    named = [Turn(build) for _ in range(timing.fetched(build) + timing.TERMS_READY + 1)]
    turns, lanes = named[timing.fetched(build) :], [LaneResults(build) for _ in range(build.lanes)]
    gains, feedback = [getattr(results, name) for name in GAINS], results.present_feedback
    row, column, terms, rows, links = Sums(build), Sums(build), Terms(build), Rows(build), Links(build)
    job, wanted, duration = like(named[0].job), like(named[0].job), like(terms.time)
    broken, gain_cut = word(TERMS), natural(1)
    reals = [natural((1 << widths.fraction + fine_bits(widths)) - 1) for _ in range(2)]
    reals += [twos_complement(widths.largest_state) for _ in range(2)]
    in_lane = clk, control.priming, settings, tags, access, turns[-1], terms, rows, shared
    return (
        host_writes(clk, ports, access, job, duration, build),
        host_reads(clk, ports, access.read, lanes, links, reals, build),
        delay(clk, access.read.column, wanted, pick_latency(build.lanes)),
        sequencer(clk, rst, ports, control, asked, tags, turns[-1]),
        _seed(clk, rst, control, settings, access, build),
        _sweep(clk, rst, control.launch, settings.size, tags, build),
        name_jobs(clk, rst, asked.begin, settings.size, named[0]),
        [hand_on(clk, rst, named[at], named[at + 1]) for at in range(len(named) - 1)],
        coefficients(clk, settings, gains, feedback, shared, widths),
        _rows(clk, control.priming, tags, turns[-1], terms, shared.shared, rows, build),
        [lane(*in_lane, lanes[at], build, at) for at in range(build.lanes)],
        _fetch(clk, tags, named, lanes, access, wanted, job, row, column, build),
        update_reals(clk, asked, settings, gains, shared, turns, job, duration, row, column, reals, terms, build),
        verdict(clk, rst, ports, asked, tags[0], lanes, turns, row.tally, column.tally, wanted, links, broken, build),
        self_feedback(clk, control, settings, feedback, widths.fraction),
        controller(clk, rst, control, ports, broken, gains, gain_cut, grid),
        saturation_counter(clk, control, [*(one.cut for one in lanes), gain_cut], results.saturations),
    )


@block
def _seed(clk: Wire, rst: Wire, control: Control, settings: Any, access: Access, build: Build) -> Logic:
    spot, wait = access.seed, seed_latency(build.grid) - 1
    row, column = like(spot.row), like(spot.column)
    square = SimpleNamespace(**vars(settings) | {"jobs": settings.size, "machines": settings.size})
    return (
        seeder(clk, rst, control, square, flag(), row, column, access.seeding, access.seed_state, build.grid),
        delay(clk, row, spot.row, wait),
        delay(clk, column, spot.column, wait),
        find_word(clk, spot, build),
    )


@block
def _sweep(clk: Wire, rst: Wire, launch: Wire, size: Wire, tags: Sequence[Tag], build: Build) -> Logic:
    columns, fewest = natural(build.grid.machines), MIN_FOLDS * build.lanes

    @always(clk.posedge)
    def pad() -> None:
        if size > fewest:
            columns.next = size
        else:
            columns.next = fewest

    return (
        sweep(clk, rst, launch, SimpleNamespace(jobs=size, machines=columns), tags[0], build.grid),
        [follow(clk, rst, tags[at], tags[at + 1], build.grid.fold_bits) for at in range(len(tags) - 1)],
        pad,
    )


@block
def _rows(
    clk: Wire, priming: Wire, tags: Sequence[Tag], leaving: Turn, terms: Terms, shared: Wire, rows: Rows, build: Build
) -> Logic:
    term, asking, depth = like(terms.row), tags[timing.PRODUCTS - 1 - RAM_LATENCY], build.grid.jobs

    @always(clk.posedge)
    def add() -> None:
        if priming:
            rows.term.next = 0
        else:
            rows.term.next = term + shared

    return (
        ram(clk, leaving.valid, leaving.job, terms.time, tags[1].group, rows.time, depth),
        ram(clk, leaving.valid, leaving.job, terms.row, asking.group, term, depth),
        add,
    )


@block
def _fetch(
    clk: Wire,
    tags: Sequence[Tag],
    named: Sequence[Turn],
    lanes: Sequence[LaneResults],
    access: Access,
    wanted: Wire,
    job: Wire,
    row: Sums,
    column: Sums,
    build: Build,
) -> Logic:
    """Bring a job's sums together, `timing.fetched` after it is named. Between passes `job` is the one `wanted`."""
    first, asking, picking = named[0], named[pick_latency(build.lanes)], named[RAM_LATENCY]
    own, lane_bits, last_lane = like(access.read.lane), build.lane_bits, build.lanes - 1

    @always(clk.posedge)
    def choose() -> None:
        own.next = picking.job & last_lane
        if asking.valid:
            job.next = asking.job
        else:
            job.next = wanted

    @always_comb
    def fold() -> None:
        access.fold.next = first.job >> lane_bits

    names = list(vars(column))
    return (
        [
            pick_in_stages(clk, [getattr(one.column, names[at]) for one in lanes], own, getattr(column, names[at]))
            for at in range(len(names))
        ],
        row_total(clk, tags, timing.NEW_OUTPUT, [one.output for one in lanes], job, row.outputs, build),
        row_total(clk, tags, timing.NEW_OUTPUT, [one.tally for one in lanes], job, row.tally, build),
        row_total(clk, tags, timing.FLOW, [one.flow for one in lanes], job, row.flow, build),
        choose,
        fold,
    )
