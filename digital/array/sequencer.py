"""The order of a run: seed, set the first gains, sweep once for the sums, then step and check."""

from myhdl import Signal, always, always_comb, block, enum

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.annealing.step_counter import step_counter
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.alarm import alarm, late_pulse
from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.ports import Ports


@block
def sequencer(clk: Wire, rst: Wire, ports: Ports, control: Control, tag: Tag, build: Build) -> Logic:
    """Drive `busy`, `done` and the requests in `control`. `tag` is the word that the sweep names.

    A step is committed while its last words are still in the pipeline, and the next follows them at once. Before a
    check, a pause or the end, the pipeline drains.
    """
    phases = enum("IDLE", "BEGIN", "SEED", "CHECK", "SWEEP", "DRAIN", "NEXT", "PAUSED")
    phase = Signal(phases.IDLE)
    check_due, ending, wanted, swept, settled, drained, first_group, all_groups, clear = (flag() for _ in range(9))

    @always(clk.posedge)
    def advance() -> None:
        control.restart.next = False
        control.check.next = False
        control.commit.next = False
        wanted.next = False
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
                wanted.next = True
            elif control.checked:
                phase.next = phases.NEXT
        elif phase == phases.SWEEP:
            if swept and settled and not control.commit:
                control.commit.next = True
                if check_due or ending or ports.stepping:
                    phase.next = phases.DRAIN
                else:
                    wanted.next = True
        elif phase == phases.DRAIN:
            if drained and check_due:
                phase.next = phases.CHECK
                control.check.next = True
            elif drained:
                phase.next = phases.NEXT
        elif phase == phases.NEXT:
            if ending:
                phase.next = phases.IDLE
                ports.done.next = True
            elif ports.stepping:
                phase.next = phases.PAUSED
            else:
                phase.next = phases.SWEEP
                wanted.next = True
        elif ports.start:
            phase.next = phases.SWEEP
            wanted.next = True

    @always_comb
    def connect() -> None:
        ports.busy.next = phase != phases.IDLE and phase != phases.PAUSED
        first_group.next = tag.valid and tag.last_fold and tag.first_group
        all_groups.next = tag.valid and tag.last_fold and tag.last_group
        clear.next = rst or control.commit

    # Deciding and launching take two of a turnaround's cycles.
    return (
        alarm(clk, clear, all_groups, swept, timing.turnaround(build) - 2),
        alarm(clk, clear, first_group, settled, timing.makespan_turnaround(build) - 2),
        late_pulse(clk, rst, control.commit, drained, timing.pause_cycles(build) - 2),
        late_pulse(clk, rst, wanted, control.launch, timing.serial_wait(build)),
        step_counter(clk, ports, control, tag, check_due, ending),
        advance,
        connect,
    )
