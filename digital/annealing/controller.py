"""The penalty controller. Checks are rare, so it takes the gains in turn through one multiplier."""

from collections.abc import Sequence

from myhdl import always, always_comb, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.registers import CHECKS_AT, ROW_WORDS, STAGE_WORDS, STAGES, UNTIL_AT
from hopsched.digital.annealing.signals import Control
from hopsched.digital.annealing.timing import controller_phases
from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.pick import pick
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.register import register
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.wires import (
    Logic,
    Wire,
    flag,
    like,
    natural,
    number,
    product_of,
    twos_complement,
    word,
)
from hopsched.digital.bus.ports import Ports
from hopsched.solvers.annealing.plan import BROKEN, CEILING, HELD, TERMS
from hopsched.solvers.annealing.widths import Widths

_LAST_TERM = TERMS - 1
_BROKEN_ROW, _HELD_ROW, _CEILING_ROW = BROKEN * ROW_WORDS, HELD * ROW_WORDS, CEILING * ROW_WORDS


class _Turn:
    """Where a check has got to. Term -1 is the turn in which the stage's end is decided."""

    def __init__(self, phases: int) -> None:
        self.running, self.last_phase = flag(), phases - 1
        self.term, self.phase = number(-1, _LAST_TERM), natural(phases - 1)
        self.leaving, self.next_stage = flag(), natural(STAGES - 1)


@block
def controller(
    clk: Wire,
    rst: Wire,
    control: Control,
    ports: Ports,
    broken: Wire,
    gains: Sequence[Wire],
    saturated: Wire,
    build: LaneGrid,
) -> Logic:
    """On `control.check`, scale each gain by its factor and enter the next stage if this one is over.

    `broken` is a word with a bit a term. `control.checked` is high in the last of `timing.check_cycles`.
    While priming, it enters the first stage. `saturated` is 1 for a cycle for each gain cut to its format.
    """
    turn, entry = _Turn(controller_phases(build)), twos_complement(build.widths.largest_gain)
    last_phase, stage = turn.last_phase, ports.results.stage

    @always(clk.posedge)
    def take_turns() -> None:
        if control.check or rst:
            turn.running.next = not rst
            turn.term.next = -1
            turn.phase.next = 0
        elif turn.running:
            if turn.phase != last_phase:
                turn.phase.next = turn.phase + 1
            elif turn.term != _LAST_TERM:
                turn.phase.next = 0
                turn.term.next = turn.term + 1
            else:
                turn.running.next = False

    @always_comb
    def finish() -> None:
        control.checked.next = turn.running and turn.phase == last_phase and turn.term == _LAST_TERM

    return (
        _plan(clk, ports, turn, stage, broken, entry),
        _stage_keeper(clk, control, turn, ports.settings.stages, broken, entry, stage),
        _scaler(clk, control, turn, entry, gains, saturated, build.widths),
        take_turns,
        finish,
    )


@block
def _plan(clk: Wire, ports: Ports, turn: _Turn, stage: Wire, broken: Wire, entry: Wire) -> Logic:
    """The table of stages. A word asked for in one phase is in `entry` three phases later."""
    depth, entry_bits = STAGES * STAGE_WORDS, len(entry)
    address_bits, for_ceiling = index_bits(depth), turn.last_phase - 6
    read_at, write_at, written = natural(depth - 1), natural(depth - 1), like(entry)

    @always_comb
    def from_host() -> None:
        write_at.next = ports.write_at[address_bits:]
        written.next = ports.data[entry_bits:].signed()

    @always(clk.posedge)
    def ask() -> None:
        if turn.term < 0:
            if turn.phase == 0:
                read_at.next = stage * STAGE_WORDS + CHECKS_AT
            else:
                read_at.next = stage * STAGE_WORDS + UNTIL_AT
        elif turn.phase < for_ceiling:
            if broken[turn.term]:
                read_at.next = stage * STAGE_WORDS + _BROKEN_ROW + turn.term
            else:
                read_at.next = stage * STAGE_WORDS + _HELD_ROW + turn.term
        elif turn.phase == for_ceiling:
            read_at.next = stage * STAGE_WORDS + _CEILING_ROW + turn.term
        else:
            read_at.next = turn.next_stage * STAGE_WORDS + turn.term

    return ram(clk, ports.chosen.plan, write_at, written, read_at, entry, depth), from_host, ask


@block
def _stage_keeper(
    clk: Wire, control: Control, turn: _Turn, stages: Wire, broken: Wire, entry: Wire, stage: Wire
) -> Logic:
    """Decide in the first turn whether the stage is over, and move on after the last."""
    checks, over, until = natural(entry.max), flag(), word(TERMS)

    @always(clk.posedge)
    def decide() -> None:
        until.next = entry[TERMS:]
        if turn.running and turn.term < 0:
            if turn.phase == 3:
                over.next = checks >= entry
            elif turn.phase == 5:
                if until != 0 and (until & broken) == 0:
                    over.next = True
            elif turn.phase == 6:
                if control.priming:
                    turn.leaving.next = True
                    turn.next_stage.next = 0
                elif over and stage + 1 < stages:
                    turn.leaving.next = True
                    turn.next_stage.next = stage + 1
                else:
                    turn.leaving.next = False
                    turn.next_stage.next = stage

    @always(clk.posedge)
    def move_on() -> None:
        if control.restart:
            stage.next = 0
        elif control.checked:
            stage.next = turn.next_stage
            if turn.leaving:
                checks.next = 1
            elif not over:
                checks.next = checks + 1

    return decide, move_on


@block
def _scaler(
    clk: Wire, control: Control, turn: _Turn, entry: Wire, gains: Sequence[Wire], saturated: Wire, widths: Widths
) -> Logic:
    """`entry` is a term's factor from phase 3, its ceiling in the phase `limited`, and then its next starting value."""
    largest, limited = widths.largest_gain, turn.last_phase - 3
    chosen, gain, result, write = like(gains[0]), like(gains[0]), like(gains[0]), flag()
    scaled, scaling, entering, over = product_of(gain, entry, widths.fraction), flag(), flag(), flag()
    ceiling = like(entry)

    @always(clk.posedge)
    def scale() -> None:
        gain.next = chosen
        ceiling.next = entry
        scaling.next = turn.running and turn.term >= 0 and turn.phase == limited and not control.priming
        entering.next = turn.running and turn.term >= 0 and turn.phase == limited + 1 and turn.leaving
        write.next = turn.running and turn.phase == limited + 2
        saturated.next = 0
        if turn.phase == limited and not control.priming:
            over.next = scaled > entry
            result.next = scaled & largest
        elif scaling and over:
            result.next = ceiling
            if ceiling == largest:
                saturated.next = 1
        elif entering and entry >= 0:
            result.next = entry

    return (
        pick(gains, turn.term, chosen),
        steady_multiply(clk, control.beat, gain, entry, scaled, widths.fraction),
        [register(clk, write, turn.term, term, result, gains[term]) for term in range(TERMS)],
        scale,
    )
