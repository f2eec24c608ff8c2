"""The order of a run: seed, then rounds of one step a start until the bound is met or the steps are spent."""

from myhdl import Signal, always, always_comb, block, enum

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Wire, flag, like
from hopsched.digital.bus.ports import Ports


@block
def sequencer(clk: Wire, rst: Wire, ports: Ports, control: Fields, leaving: Fields, write: Wire) -> Logic:
    """Drive the ports' flags and the requests in `control`. `leaving` tags the record that `write` would store.

    A round may begin once the first start's record is written. The round after the last step writes no records, so
    none follows it, and the run is done when it leaves the pipeline.
    """
    phases = enum("IDLE", "BEGIN", "SEED", "RUN", "PAUSED")
    phase = Signal(phases.IDLE)

    @always(clk.posedge)
    def advance() -> None:
        control.restart.next = False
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
            phase.next = phases.SEED
            control.restart.next = True
        elif phase == phases.SEED:
            if control.seeded and control.too_wide:
                phase.next = phases.IDLE
                ports.refused.next = True
            elif control.seeded:
                phase.next = phases.RUN
        elif phase == phases.RUN:
            if leaving.valid and leaving.last_row and leaving.last_start:
                if control.stopping:
                    phase.next = phases.IDLE
                    ports.done.next = True
                elif ports.stepping:
                    phase.next = phases.PAUSED
        elif ports.start:
            phase.next = phases.RUN

    @always_comb
    def signal_state() -> None:
        ports.busy.next = phase != phases.IDLE and phase != phases.PAUSED
        ports.valid.next = ports.done
        write.next = leaving.valid and leaving.last_row and not control.stopping

    @always_comb
    def launch() -> None:
        if phase == phases.SEED:
            control.launch.next = control.seeded and not control.too_wide
        elif phase == phases.PAUSED:
            control.launch.next = ports.start
        else:
            control.launch.next = write and leaving.first_start and not ports.stepping

    return advance, signal_state, launch


@block
def referee(
    clk: Wire, control: Fields, ports: Ports, bound: Wire, write: Wire, tag: Fields, best: Wire, least: Wire
) -> Logic:
    """Watch the records that are written: count the steps, keep the `least` makespan, and raise `stopping`."""
    settings, results = ports.settings, ports.results
    at_bound, left = flag(), like(settings.steps)

    @always(clk.posedge)
    def watch() -> None:
        if control.restart:
            control.stopping.next = False
            at_bound.next = False
            results.steps_made.next = 0
            left.next = settings.steps
        elif write:
            if tag.first_start or best < least:
                least.next = best
                results.best_start.next = tag.start
            if best <= bound:
                at_bound.next = True
            if tag.last_start:
                control.stopping.next = at_bound or best <= bound or left == 1 or ports.abort
                results.steps_made.next = results.steps_made + 1
                left.next = left - 1

    return watch
