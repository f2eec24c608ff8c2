"""The commands, the status flags, the cycle count and the interrupt."""

from myhdl import always, block

from hopsched.digital.blocks.fields import FLAG, Fields
from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.ports import Ports
from hopsched.digital.bus.register_map import MAX_COUNT, Command, Status

IRQ_LATENCY = 2  # a run's interrupt comes this many cycles more than the run's own after the start's response


def status_flags() -> Fields:
    """Packed, they are the `status` register."""
    return Fields(**{str(bit.name).lower(): FLAG for bit in reversed(Status)})


def requests() -> Fields:
    """One-cycle pulses: each command; a write that changed the problem; and one that failed."""
    return Fields(**{str(bit.name).lower(): FLAG for bit in Command}, changed=FLAG, failed=FLAG)


@block
def run_control(
    clk: Wire,
    rst: Wire,
    asked: Fields,
    sized: Wire,
    ports: Ports,
    status: Fields,
    cycles: Wire,
    enable: Wire,
    irq: Wire,
) -> Logic:
    """`sized` says that every size is in range. No start or step is asked while `status.busy`."""
    was_busy, fresh = flag(), flag()

    @always(clk.posedge)
    def follow() -> None:
        was_busy.next = ports.busy
        ports.start.next = False
        fresh.next = False
        ports.abort.next = (ports.abort or asked.abort) and (status.busy or status.paused)
        irq.next = status.pending and enable != 0
        if asked.acknowledge:
            status.pending.next = False
            status.rejected.next = False
        if asked.failed:
            status.rejected.next = True
        if asked.changed or asked.start or asked.step:
            status.done.next = False
            status.valid.next = False
            status.aborted.next = False

        if asked.start or asked.step or (status.paused and ports.abort):
            ports.start.next = sized
            ports.stepping.next = asked.step
            fresh.next = not status.paused
            status.busy.next = sized
            status.paused.next = False
            status.refused.next = not sized
            status.pending.next = not sized
            irq.next = False
        elif status.busy and was_busy and not ports.busy:
            status.busy.next = False
            status.paused.next = not (ports.done or ports.refused)
            status.done.next = ports.done
            status.valid.next = ports.valid
            status.refused.next = ports.refused
            status.aborted.next = ports.done and ports.abort
            status.pending.next = ports.done or ports.refused or not ports.abort

        if rst:
            ports.start.next = False
            ports.abort.next = False
            status.busy.next = False
            status.paused.next = False
            status.done.next = False
            status.valid.next = False
            status.refused.next = False
            status.aborted.next = False
            status.pending.next = False
            status.rejected.next = False
            was_busy.next = False
            fresh.next = True
            irq.next = False

    @always(clk.posedge)
    def count() -> None:
        if fresh:
            cycles.next = 0
        elif was_busy:
            cycles.next = (cycles + 1) & MAX_COUNT

    return follow, count
