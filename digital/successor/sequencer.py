"""The order of a run: seed, set the first gains, sweep and pass once for the sums; then step and check; then walk."""

from collections.abc import Sequence

from myhdl import Signal, always, always_comb, block, enum

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.annealing.step_counter import step_counter
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.ports import Ports
from hopsched.digital.successor.signals import Pass, Turn


@block
def sequencer(
    clk: Wire, rst: Wire, ports: Ports, control: Control, asked: Pass, tags: Sequence[Tag], leaving: Turn
) -> Logic:
    """Drive `busy`, `done` and the requests. Each pipeline drains before the other begins."""
    phases = enum("IDLE", "BEGIN", "SEED", "CHECK", "SWEEP", "PASS", "NEXT", "PAUSED", "WALK")
    phase, check_due, ending, checked, drained = Signal(phases.IDLE), flag(), flag(), flag(), tags[-1]

    @always(clk.posedge)
    def advance() -> None:
        control.restart.next = False
        control.check.next = False
        control.commit.next = False
        control.launch.next = False
        asked.begin.next = False
        asked.walk.next = False
        if rst:
            phase.next = phases.IDLE
            ports.done.next = False
            ports.refused.next = False
        elif phase == phases.IDLE:
            if ports.start:
                phase.next = phases.BEGIN
                ports.done.next = False
        elif phase == phases.BEGIN:
            phase.next = phases.SEED
            control.restart.next = True
        elif phase == phases.SEED:
            if control.seeded:
                phase.next = phases.CHECK
                control.check.next = True
        elif phase == phases.CHECK:
            if control.checked and control.priming:
                phase.next = phases.SWEEP
                control.launch.next = True
            elif control.checked:
                phase.next = phases.PASS
                asked.begin.next = True
                asked.updating.next = False
                checked.next = True
        elif phase == phases.SWEEP:
            if drained.valid and drained.last_fold and drained.last_group:
                phase.next = phases.PASS
                asked.begin.next = True
                asked.fresh.next = control.priming
                asked.updating.next = not control.priming
                checked.next = False
        elif phase == phases.PASS:
            if leaving.valid and leaving.last:
                control.commit.next = not checked
                if check_due and not checked:
                    phase.next = phases.CHECK
                    control.check.next = True
                else:
                    phase.next = phases.NEXT
        elif phase == phases.NEXT:
            if ending:
                phase.next = phases.WALK
                asked.walk.next = True
            elif ports.stepping:
                phase.next = phases.PAUSED
            else:
                phase.next = phases.SWEEP
                control.launch.next = True
        elif phase == phases.WALK:
            if asked.walked:
                phase.next = phases.IDLE
                ports.done.next = True
        elif ports.start:
            phase.next = phases.SWEEP
            control.launch.next = True

    @always_comb
    def connect() -> None:
        ports.busy.next = phase != phases.IDLE and phase != phases.PAUSED

    return step_counter(clk, ports, control, tags[0], check_due, ending), advance, connect


@block
def name_jobs(clk: Wire, rst: Wire, begin: Wire, size: Wire, turn: Turn) -> Logic:
    """From the cycle after `begin`, one a cycle."""

    @always(clk.posedge)
    def count() -> None:
        if begin or rst:
            turn.valid.next = not rst
            turn.is_job.next = False
            turn.job.next = 0
            turn.last.next = size == 1
        elif turn.last:
            turn.valid.next = False
        elif turn.valid:
            turn.is_job.next = True
            turn.job.next = turn.job + 1
            turn.last.next = turn.job + 2 == size

    return count


@block
def hand_on(clk: Wire, rst: Wire, earlier: Turn, later: Turn) -> Logic:
    @always(clk.posedge)
    def shift() -> None:
        later.is_job.next = earlier.is_job
        later.job.next = earlier.job
        later.last.next = earlier.last

    return shift, delay(clk, earlier.valid, later.valid, 1, rst)
