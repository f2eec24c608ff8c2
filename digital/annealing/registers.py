"""The registers that the annealing cores share."""

from collections.abc import Callable
from dataclasses import fields

from hopsched.digital.bus.register_map import MAX_COUNT, Axis, Constant, Register, Table
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.annealing.widths import Widths

STAGES = 4

ROW_WORDS = 8
STAGE_WORDS = 4 * ROW_WORDS
CHECKS_AT, UNTIL_AT = TERMS, TERMS + 1  # a stage's length and early end follow its starting gains
PROGRESS = (
    Register("steps_made", "So far.", MAX_COUNT),
    Register("saturations", "Values that were cut, modulo 2^31.", MAX_COUNT),
    Register("stage", "Of the plan, from 0.", STAGES - 1),
)
ANNEAL = (
    Register("stages", "In the plan.", STAGES, size=True),
    Register("seed", "Of the first states. Not 0."),
    Register("interval", "Steps between checks of the penalties.", MAX_COUNT),
)
PARAMETERS = {
    "offset": "The middle of the first states. This and all below have `fraction` fraction bits.",
    "spread": "How far the first states scatter.",
    "tilt": "Added to the first states of the favoured machines.",
    "leak": "The share of a state that a step loses.",
    "tie_break": "The drive against each further machine.",
    "state_limit": "States are clamped to this.",
    "margin": "A state within this of 0 breaks the binary constraint.",
    "overload_tolerance": "A larger sum of overloads breaks their constraint.",
    "feedback": "The first self-feedback, z.",
    "feedback_decay": "The share of z that a step loses.",
    "feedback_bias": "I0.",
    "makespan_start": "The makespan neuron's first state.",
    "makespan_rate": "Its rate.",
    "makespan_leak": "Its leak.",
    "makespan_feedback_share": "Its share of z.",
    "makespan_feedback_bias": "Its I0.",
}
_PLAN = (
    "The penalties. Rows: starting gains (-1 keeps one), factors when broken, factors when held, ceilings. Words are "
    "in the order of the gains; 6 and 7 of row 0 are the stage's checks, and a mask of the terms that end it early."
)


def width_constants(widths: Widths) -> tuple[Constant, ...]:
    return tuple(Constant(name, "A width, in bits.", bits) for name, bits in vars(widths).items())


def read_widths(read: Callable[[int], int]) -> Widths:
    """From a core's `build` registers, where they follow the three of `capacity`."""
    return Widths(*map(read, range(3, 3 + len(fields(Widths)))))


def plan_table(largest_gain: int) -> Table:
    axes = Axis("stage", STAGES), Axis("row", 4), Axis("word", ROW_WORDS)
    return Table("plan", _PLAN, axes, largest_gain, -largest_gain - 1)
