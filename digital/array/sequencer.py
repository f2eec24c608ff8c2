"""The order of a run: seed, set the first gains, sweep once for the sums, then step and check."""

from typing import Any

from myhdl import Signal, always, always_comb, block, enum

from hopsched.digital.array.signals import MOST_STEPS, Control
from hopsched.digital.blocks.wires import Logic, Wire, flag, natural
from hopsched.digital.ports import Ports


@block
def sequencer(clk: Wire, rst: Wire, ports: Ports, settings: Any, control: Control, steps: Wire) -> Logic:
    """Drive `busy`, `done`, `refused` and the requests in `control`. `steps` counts the steps made."""
    phases = enum("IDLE", "BEGIN", "SEED", "CHECK", "SWEEP", "COMMIT", "NEXT", "PAUSED")
    phase, check_due = Signal(phases.IDLE), flag()

    @always(clk.posedge)
    def advance() -> None:
        control.restart.next = False
        control.check.next = False
        control.launch.next = False
        control.commit.next = False
        if rst:
            phase.next = phases.IDLE
            ports.done.next = False
            ports.refused.next = False
        elif phase == phases.IDLE:
            if ports.start:
                phase.next = phases.BEGIN
                ports.done.next = False
                ports.refused.next = False
        elif phase == phases.BEGIN:
            if settings.jobs == 0 or settings.machines == 0 or settings.stages == 0:
                phase.next = phases.IDLE
                ports.refused.next = True
            else:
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
                phase.next = phases.NEXT
        elif phase == phases.SWEEP:
            if control.swept:
                phase.next = phases.COMMIT
                control.commit.next = True
        elif phase == phases.COMMIT:
            if check_due:
                phase.next = phases.CHECK
                control.check.next = True
            else:
                phase.next = phases.NEXT
        elif phase == phases.NEXT:
            if steps == settings.steps:
                phase.next = phases.IDLE
                ports.done.next = True
            elif settings.stepping != 0:
                phase.next = phases.PAUSED
            else:
                phase.next = phases.SWEEP
                control.launch.next = True
        elif ports.start:
            phase.next = phases.SWEEP
            control.launch.next = True

    @always_comb
    def show_busy() -> None:
        ports.busy.next = phase != phases.IDLE and phase != phases.PAUSED

    return advance, show_busy, _step_counter(clk, settings, control, steps, check_due)


@block
def _step_counter(clk: Wire, settings: Any, control: Control, steps: Wire, check_due: Wire) -> Logic:
    """`check_due` tells whether the step under way ends an interval."""
    in_interval = natural(MOST_STEPS + 1)

    @always(clk.posedge)
    def count() -> None:
        check_due.next = in_interval == settings.interval and not control.priming
        if control.restart:
            control.priming.next = True
            steps.next = 0
            in_interval.next = 1
        elif control.commit:
            control.priming.next = False
            if not control.priming:
                steps.next = steps + 1
                if check_due:
                    in_interval.next = 1
                else:
                    in_interval.next = in_interval + 1

    return count
