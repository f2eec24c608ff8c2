"""The order of a run: seed, set the first gains, sweep once for the sums, then step and check."""

from myhdl import Signal, always, always_comb, block, enum

from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import Control, Tag
from hopsched.digital.blocks.alarm import alarm, late_pulse
from hopsched.digital.blocks.wires import Logic, Wire, flag, like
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
        _step_counter(clk, ports, control, tag, check_due, ending),
        advance,
        connect,
    )


@block
def _step_counter(clk: Wire, ports: Ports, control: Control, tag: Tag, check_due: Wire, ending: Wire) -> Logic:
    """A step counts as it begins. `check_due` and `ending` then tell whether it ends an interval, or the run."""
    settings, steps = ports.settings, ports.results.steps_made
    in_interval, beginning = like(steps), flag()

    @always(clk.posedge)
    def count() -> None:
        beginning.next = tag.valid and tag.first_fold and tag.first_group and not control.priming
        check_due.next = in_interval == settings.interval and not control.priming
        ending.next = steps == settings.steps or ports.abort
        if control.restart:
            control.priming.next = True
            steps.next = 0
            in_interval.next = 0
        elif control.commit:
            control.priming.next = False
        elif beginning:
            steps.next = steps + 1
            if check_due:
                in_interval.next = 1
            else:
                in_interval.next = in_interval + 1

    return count


# The function's own name is part of the Verilog, and so of the digests in `synthesis/routed.json`.
step_counter = _step_counter
