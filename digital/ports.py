"""The pins that every core has, so that one bench for each simulator serves them all."""

from collections.abc import Callable
from typing import Protocol

from hopsched.digital.blocks.wires import Logic, flag, word

READ_LATENCY = 8


class Ports:
    """All are sampled or driven on the rising edge of `clk`. `rst` is synchronous and active high.

    Attributes
    ----------
    start
        In. A one-cycle pulse begins a run, or resumes a paused one.
    busy
        Out. High from the cycle after `start` until the run ends or pauses.
    done, valid
        Out. The run is over; and its result is a schedule.
    refused
        Out. The last `start` was ignored, because a size was unset or past the capacity.
    address, write, write_data
        In. One write a cycle, while not `busy`.
    read_data
        Out. The word at the address of `READ_LATENCY` cycles ago, while not `busy`. One read a cycle.
    """

    def __init__(self, address_bits: int) -> None:
        self.start, self.busy, self.done, self.valid, self.refused = (flag() for _ in range(5))
        self.write, self.address = flag(), word(address_bits)
        self.write_data, self.read_data = word(32), word(32)


class Design(Protocol):
    """A core with its build parameters. It must pickle, and its repr must name every parameter."""

    def __hash__(self) -> int: ...

    @property
    def module(self) -> str:
        """The name of its Verilog module."""

    @property
    def address_bits(self) -> int: ...

    @property
    def summary(self) -> str:
        """The build parameters in a line."""

    @property
    def bulk(self) -> float:
        """What a cycle costs a simulator, in lanes of the neuron array."""

    @property
    def build(self) -> object: ...

    @property
    def top(self) -> Callable[..., Logic]:
        """Its outermost block, which takes `clk`, `rst`, the ports and `build`."""
