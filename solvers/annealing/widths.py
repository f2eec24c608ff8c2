"""The fixed-point number formats of the penalty networks, shared by their kernels and their digital cores.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from dataclasses import dataclass, fields
from math import exp

from hopsched.problems.errors import InputError, checked_int, quoted

SIGMOID_REACH_BITS = 4  # the sigmoid's table covers states of magnitude below 2**4
WORD_BITS = 31  # every parameter and state fits a signed 32-bit register
WIDEST_FRACTION = 24

_MAX_DIGITS = 9  # limits a width given as text; `int` itself raises an error for thousands of digits


@dataclass(frozen=True)
class Widths:
    """The width in bits of each kind of fixed-point number. A signed number has a sign bit in addition.

    Parameters
    ----------
    fraction
        Fraction bits of states, gains, rates, loads and the makespan.
    state_integer
        Integer bits of a neuron's state.
    gain_integer
        Integer bits of gains, factors, the self-feedback and the makespan neuron.
    line_integer
        Integer bits of the overloads, their sum, and the error in the number of neurons that are on.
    output
        Fraction bits of a neuron's output, which ranges from 0 to 1 inclusive.
    duration
        Bits of a duration or of a job's weight. They are all fraction bits.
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
        spare_bits = WORD_BITS - fraction
        context = f"with {fraction} fraction bits"
        checked_int(f"{context}, `state_integer`", self.state_integer, SIGMOID_REACH_BITS, spare_bits)
        checked_int(f"{context}, `gain_integer`", self.gain_integer, 2, spare_bits)
        checked_int(f"{context}, `line_integer`", self.line_integer, 1, WORD_BITS - max(fraction, output))
        for name, bits in vars(self).items():  # JSON cannot hold numpy's integers
            object.__setattr__(self, name, int(bits))

    @classmethod
    def choose(cls, state_limit: float, changes: str = "") -> "Widths":
        """The default widths for a network with this state limit, after changes like `fraction=18,output=10`.

        States with no limit wind up into the thousands, so by default they get every bit that the word has left.
        """
        chosen = _parse_changes(changes)
        if state_limit >= (1 << cls.state_integer):
            fraction = chosen.get("fraction", cls.fraction)
            chosen.setdefault("state_integer", WORD_BITS - fraction)
        return cls(**chosen)

    def __str__(self) -> str:
        """The widths in the form that `--widths` takes."""
        return ",".join(f"{name}={bits}" for name, bits in vars(self).items())

    @property
    def largest_state(self) -> int:
        """The maximum code of a neuron's state."""
        return (1 << (self.state_integer + self.fraction)) - 1

    @property
    def largest_gain(self) -> int:
        """The maximum code of a gain."""
        return (1 << (self.gain_integer + self.fraction)) - 1

    @property
    def segment_bits(self) -> int:
        """Address bits of the sigmoid's table: enough to keep the interpolation error below an output's last bit."""
        return (self.output + 1) // 2 + 1

    @property
    def offset_bits(self) -> int:
        """Bits of a state that give its position within a segment of the table. Lower bits cannot move the output."""
        return min(self.fraction, self.output) + SIGMOID_REACH_BITS - self.segment_bits

    def sigmoid_table(self) -> tuple[int, ...]:
        """The sigmoid's output codes at the ends of the segments, for states from 0 to 16."""
        segment_length = 2.0 ** (SIGMOID_REACH_BITS - self.segment_bits)
        segments = 1 << self.segment_bits
        states = (end * segment_length for end in range(segments + 1))
        return tuple(round((1 << self.output) / (1 + exp(-state))) for state in states)


def _parse_changes(changes: str) -> dict[str, int]:
    """Read text like `fraction=18,output=10` into a number of bits for each name."""
    names = [width.name for width in fields(Widths)]
    bits_by_name = {}
    for change in changes.replace(" ", "").split(","):
        if not change:
            continue
        name, _, bits = change.partition("=")
        if name not in names or not bits.isdecimal() or len(bits) > _MAX_DIGITS:
            raise InputError(f"--widths: {quoted(change)} is not NAME=BITS, where NAME is one of {', '.join(names)}")
        bits_by_name[name] = int(bits)
    return bits_by_name
