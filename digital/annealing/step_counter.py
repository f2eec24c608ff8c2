"""Counting the steps of a run."""

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.blocks.wires import Logic, Wire, flag, like
from hopsched.digital.bus.ports import Ports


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
