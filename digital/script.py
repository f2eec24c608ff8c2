"""What a host does to a core, as a list that any simulator can play and any exported bench can check."""

from collections.abc import Iterable
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

Words = NDArray[np.int64]

DONE, VALID, REFUSED = 1, 2, 4  # the bits of a FLAGS reply
UNKNOWN = 1 << 40  # stands for a reply with undefined bits, and equals no real one


class Action(IntEnum):
    """A read, a run and a look at the flags each give one reply, a signed 32-bit word."""

    WRITE = 0
    READ = 1
    RUN = 2  # pulse `start`, and wait up to `value` cycles for `busy` to fall; the reply is the cycles waited
    FLAGS = 3
    RESET = 4


class Script:
    """Rows of action, address and value. One that is played on its own begins with `reset`."""

    def __init__(self) -> None:
        self._blocks: list[Words] = []

    def _add(self, action: Action, addresses: Iterable[int], values: Iterable[int]) -> None:
        self.extend(np.array([(action, *pair) for pair in zip(addresses, values, strict=True)], np.int64))

    def extend(self, rows: Words) -> None:
        self._blocks.append(rows.reshape(-1, 3))

    def write(self, first_address: int, values: Iterable[int]) -> None:
        """Write consecutive words."""
        words = list(values)
        self._add(Action.WRITE, range(first_address, first_address + len(words)), words)

    def read(self, addresses: Iterable[int]) -> None:
        places = list(addresses)
        self._add(Action.READ, places, [0] * len(places))

    def run(self, most_cycles: int) -> None:
        self._add(Action.RUN, [0], [most_cycles])

    def flags(self) -> None:
        self._add(Action.FLAGS, [0], [0])

    def reset(self) -> None:
        self._add(Action.RESET, [0], [0])

    @property
    def rows(self) -> Words:
        return np.concatenate(self._blocks)
