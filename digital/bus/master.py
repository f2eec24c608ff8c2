"""Scripts played through any object with `read` and `write`, such as PYNQ's MMIO."""

from math import inf
from time import perf_counter
from typing import Protocol

from hopsched.digital.bus.register_map import CONTROL_AT, CYCLES_AT, MAX_COUNT, STATUS_AT, WORD, Command, Status
from hopsched.digital.program import MAX_CYCLES, CoreError, refuse_unless_done
from hopsched.digital.script import Action, Script, Words, as_replies

_MAX_IDLE_POLLS = 1000


class Bus(Protocol):
    """Offsets are in bytes from the core's base address, and values are 32-bit words."""

    def read(self, offset: int, /) -> int: ...

    def write(self, offset: int, value: int, /) -> object: ...


class Master:
    """It polls, so the interrupt need not be wired."""

    def __init__(self, bus: Bus) -> None:
        self._bus = bus

    def read(self, offset: int) -> int:
        return int(self._bus.read(offset)) & WORD

    def command(self, command: Command) -> None:
        self._bus.write(CONTROL_AT, int(command))

    def wait(self, most_cycles: int = MAX_CYCLES, deadline: float = inf) -> Status:
        """Until the core is not busy; `MAX_CYCLES` is no limit.

        At the `deadline`, a `perf_counter` value, it is told to abort.
        """
        seen, waited, idle_polls = None, 0, 0
        while (status := Status(self.read(STATUS_AT) & sum(Status))) & Status.BUSY:
            cycles = self.read(CYCLES_AT)
            passed, seen = 0 if seen is None else cycles - seen & MAX_COUNT, cycles
            waited, idle_polls = waited + passed, 0 if passed else idle_polls + 1
            if idle_polls > _MAX_IDLE_POLLS or most_cycles < min(waited, MAX_CYCLES):
                fault = "is busy for longer than its run can take" if passed else "is busy, but counts no cycles"
                raise CoreError(f"the core {fault}; check its clock, and reset it")
            if perf_counter() >= deadline:
                self.command(Command.ABORT)
                deadline = inf
        return status

    def make_idle(self) -> None:
        """End whatever an earlier user left running, and clear the flags."""
        if self.read(STATUS_AT) & (Status.BUSY | Status.PAUSED):
            self.command(Command.ABORT)
            if self.wait() & Status.PAUSED:  # for a cycle, between a pause and the last step
                self.wait()
        self.command(Command.ACKNOWLEDGE)

    def play(self, script: Script, deadline: float = inf) -> Words:
        """As a simulator does, but a wait is for a run's end, and its reply is 0.

        Without a result it goes no further: reading one would get an error response, which faults some processors.
        """
        replies = []
        for action, address, value in script.rows.tolist():
            if action == Action.WRITE:
                self._bus.write(address, value)
            elif action == Action.READ:
                replies.append(self.read(address))
            else:
                refuse_unless_done(self.wait(value, deadline))
                replies.append(0)
        return as_replies(replies)
