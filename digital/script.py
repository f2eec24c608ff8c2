"""What a host does on a core's bus, as a list that any simulator can play and any exported bench can check."""

from collections.abc import Iterable
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hopsched.digital.bus.register_map import CONTROL_AT, INTERRUPT_ENABLE_AT, STATUS_AT, WORD, Command

Words = NDArray[np.int64]

# These equal no real reply.
UNKNOWN = 1 << 40  # undefined bits
FAILED = 1 << 41  # an error response


class Action(IntEnum):
    """A read's reply is a signed 32-bit word. Reads overlap, and every other action waits for those before it."""

    WRITE = 0
    READ = 1
    WAIT = 2  # up to `value` cycles for the interrupt; the reply is the cycles waited
    RESET = 3


class Script:
    """Rows of action, address in bytes, and value. One that is played on its own begins with `reset`."""

    def __init__(self) -> None:
        self._blocks: list[Words] = []

    def _add(self, action: Action, addresses: Iterable[int], values: Iterable[int]) -> None:
        self.extend(np.array([(action, *pair) for pair in zip(addresses, values, strict=True)], np.int64))

    def extend(self, rows: Words) -> None:
        self._blocks.append(rows.reshape(-1, 3))

    def write(self, first_address: int, values: Iterable[int]) -> None:
        """Write consecutive words."""
        words = [int(value) & WORD for value in values]
        self._add(Action.WRITE, range(first_address, first_address + 4 * len(words), 4), words)

    def read(self, addresses: Iterable[int]) -> None:
        places = list(addresses)
        self._add(Action.READ, places, [0] * len(places))

    def wait(self, most_cycles: int) -> None:
        self._add(Action.WAIT, [0], [most_cycles])

    def run(self, most_cycles: int, command: Command = Command.START) -> None:
        self.write(CONTROL_AT, [command])
        self.wait(most_cycles)

    def stop_and_look(self, stops: int, most_cycles: int, look: "Script") -> None:
        """Run with so many stops, the last at the end, and then once more without pauses. At each, `look` and flags."""
        for command, repeats in ((Command.STEP, stops), (Command.START, 1)):
            stop = Script()
            stop.run(most_cycles, command)
            stop.extend(look.rows)
            stop.flags()
            self.extend(np.tile(stop.rows, (repeats, 1)))

    def flags(self) -> None:
        self.read([STATUS_AT])

    def reset(self) -> None:
        """And enable the interrupt, for `wait`."""
        self._add(Action.RESET, [0], [0])
        self.write(INTERRUPT_ENABLE_AT, [1])

    @property
    def rows(self) -> Words:
        return np.concatenate(self._blocks)


def as_replies(numbers: ArrayLike) -> Words:
    """The low 32 bits of each, signed."""
    return np.asarray(numbers, np.int64).astype(np.int32).astype(np.int64)


def replying(rows: Words) -> NDArray[np.bool_]:
    """Which rows have a reply that counts. A failed write shows in the flags."""
    return np.isin(rows[:, 0], (Action.READ, Action.WAIT))
