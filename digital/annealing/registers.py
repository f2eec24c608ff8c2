"""The registers that the annealing cores have in common, and the layout of their table of penalties, the plan.

The descriptions are published in each core's C header and manual.

`solvers/annealing/plan.py` explains the plan, with its gains, checks and stages.
"""

from collections.abc import Callable, Mapping
from dataclasses import asdict, fields

from hopsched.digital.bus.register_map import MAX_COUNT, Axis, Constant, Register, Table
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.annealing.widths import Widths

# The plan has up to `MAX_STAGES` stages of four rows. A row has one word per term, padded to a power of two.
MAX_STAGES = 4
_STAGE_ROWS = 4
ROW_WORDS = 8
STAGE_WORDS = _STAGE_ROWS * ROW_WORDS
# The padding of a stage's first row holds its length in checks, and its early-exit mask.
CHECKS_WORD = TERMS
UNTIL_WORD = TERMS + 1

_FIRST_WIDTH = 3  # the widths follow the three constants of `capacity` among the `build` registers

PROGRESS_RESULTS = (
    Register("steps_made", "The number of steps made so far.", MAX_COUNT),
    Register("saturations", "The number of values that have saturated in this run, modulo 2^31.", MAX_COUNT),
    Register("stage", "The current stage of the plan, counting from 0.", MAX_STAGES - 1),
)
ANNEAL_SETTINGS = (
    Register("stages", "The number of stages in the plan.", MAX_STAGES, size=True),
    Register("seed", "The seed of the random initial states. It must not be 0."),
    Register("interval", "The number of steps between checks, at which the penalty gains are adjusted.", MAX_COUNT),
)

_PARAMETER_MEANINGS = {
    "offset": "The mean of the initial states. This and the settings after it have `fraction` fraction bits.",
    "spread": "The largest random deviation of an initial state from its mean.",
    "leak": "The proportion of its state that a neuron loses in each step.",
    "margin": "A state that is closer to 0 than this breaks the binary constraint.",
    "feedback": "The initial self-feedback, z.",
    "feedback_decay": "The proportion of the self-feedback that is lost in each step.",
    "feedback_bias": "The output at which the self-feedback has no effect, I0.",
}
_WIDTH_MEANINGS = {
    "fraction": "The number of fraction bits in states, gains, rates and times.",
    "state_integer": "The number of integer bits in a neuron's state.",
    "gain_integer": "The number of integer bits in gains, factors and the self-feedback.",
    "line_integer": "The number of integer bits in overloads and in the count's error, if the core has them.",
    "output": "The number of fraction bits in a neuron's output.",
    "duration": "The number of bits in a duration or a weight, unless the core's tables say otherwise.",
}
_PLAN_MEANING = (
    "The penalty gains in each stage. Row 0 has the starting gains (-1 keeps the current gain), row 1 the factors for "
    "broken constraints, row 2 the factors for satisfied constraints, and row 3 the ceilings. Words 0 to 5 are in the "
    "order of the gain registers. In row 0, word 6 is the stage's length in checks, and word 7 is a mask of terms: the "
    "stage ends early when all their constraints are satisfied."
)


def width_constants(widths: Widths) -> tuple[Constant, ...]:
    """The read-only registers that report a core's fixed-point widths."""
    return tuple(Constant(name, _WIDTH_MEANINGS[name], bits) for name, bits in asdict(widths).items())


def read_widths(read: Callable[[int], int]) -> Widths:
    """Read a core's widths, given a function that reads its `build` registers by index."""
    return Widths(**{width.name: read(index) for index, width in enumerate(fields(Widths), _FIRST_WIDTH)})


def feedback_result(widths: Widths) -> Register:
    """The register that reports the self-feedback."""
    return Register("present_feedback", "The current self-feedback, z.", widths.largest_gain)


def gain_meaning(name: str) -> str:
    """The description of a gain's register, from a name such as `overload_gain`."""
    return f"The current gain of the {name.removesuffix('_gain')} term."


def parameter_settings(ranges: Mapping[str, tuple[int, int]], own_meanings: Mapping[str, str]) -> list[Register]:
    """The registers of a network's real-valued settings.

    `ranges` has each setting's lowest and highest value, in register order. `own_meanings` describes the settings that
    are particular to the core.
    """
    meanings = {**_PARAMETER_MEANINGS, **own_meanings}
    return [Register(name, meanings[name], highest, lowest) for name, (lowest, highest) in ranges.items()]


def plan_table(largest_gain: int) -> Table:
    """The table to which the host writes the plan."""
    axes = (Axis("stage", MAX_STAGES), Axis("row", _STAGE_ROWS), Axis("word", ROW_WORDS))
    return Table("plan", _PLAN_MEANING, axes, highest=largest_gain, lowest=-largest_gain - 1)
