"""The number formats of the fixed-point kernel and the core."""

from dataclasses import dataclass, fields
from math import exp

from hopsched.problems.errors import InputError, checked_int, quoted

SIGMOID_REACH_BITS = 4  # the table covers |y| < 16
WORD_BITS = 31  # every parameter and state fits a signed 32-bit register
WIDEST_FRACTION = 24


@dataclass(frozen=True)
class Widths:
    """Bits of each kind of number. Signed numbers have a sign bit beside these.

    Parameters
    ----------
    fraction
        Fraction bits of states, gains, rates, loads and the makespan.
    state_integer
        Integer bits of a neuron's state.
    gain_integer
        Integer bits of gains, factors, the self-feedback and the makespan neuron.
    line_integer
        Integer bits of the overloads, their sum, and the error in the count of neurons on.
    output
        Fraction bits of a neuron's output, which runs from 0 to 1 inclusive.
    duration
        Bits of a duration or a job's weight, all of them fraction.
    """

    fraction: int = 16
    state_integer: int = 7
    gain_integer: int = 12
    line_integer: int = 10
    output: int = 12
    duration: int = 16

    def __post_init__(self) -> None:
        fraction = checked_int("the width `fraction`", self.fraction, 8, WIDEST_FRACTION)
        output = checked_int("the width `output`", self.output, 4, 18)
        checked_int("the width `duration`", self.duration, 4, WIDEST_FRACTION)
        room = WORD_BITS - fraction
        beside = f"beside {fraction} fraction bits"
        checked_int(f"{beside}, `state_integer`", self.state_integer, SIGMOID_REACH_BITS, room)
        checked_int(f"{beside}, `gain_integer`", self.gain_integer, 2, room)
        checked_int(f"{beside}, `line_integer`", self.line_integer, 1, WORD_BITS - max(fraction, output))
        for name, bits in vars(self).items():  # numpy's integers would not go into JSON
            object.__setattr__(self, name, int(bits))

    @classmethod
    def choose(cls, state_limit: float, changes: str = "") -> "Widths":
        """The default widths for a network with this limit, after changes like `fraction=18,output=10`.

        States with no limit wind up into the thousands, and get every bit that the word has left.
        """
        known = [item.name for item in fields(cls)]
        chosen = {}
        for setting in filter(None, changes.replace(" ", "").split(",")):
            name, _, bits = setting.partition("=")
            if name not in known or not bits.isdecimal() or len(bits) > 9:
                raise InputError(f"--widths: {quoted(setting)} is not NAME=BITS with one of {', '.join(known)}")
            chosen[name] = int(bits)
        if state_limit >= 1 << cls.state_integer:
            chosen.setdefault("state_integer", WORD_BITS - chosen.get("fraction", cls.fraction))
        return cls(**chosen)

    def __str__(self) -> str:
        """As `--widths` takes them."""
        return ",".join(f"{name}={bits}" for name, bits in vars(self).items())

    @property
    def largest_state(self) -> int:
        return (1 << self.state_integer + self.fraction) - 1

    @property
    def largest_gain(self) -> int:
        return (1 << self.gain_integer + self.fraction) - 1

    @property
    def segment_bits(self) -> int:
        """Address bits of the sigmoid's table. Chords this short stray by under one output bit."""
        return (self.output + 1) // 2 + 1

    @property
    def offset_bits(self) -> int:
        """Bits of the state that say where in a segment it lies. Lower ones cannot move the output."""
        return min(self.fraction, self.output) + SIGMOID_REACH_BITS - self.segment_bits

    def sigmoid_table(self) -> tuple[int, ...]:
        """The output at the ends of the segments, from state 0 to 16."""
        step = 2.0 ** (SIGMOID_REACH_BITS - self.segment_bits)
        ends = range((1 << self.segment_bits) + 1)
        return tuple(round((1 << self.output) / (1 + exp(-end * step))) for end in ends)
