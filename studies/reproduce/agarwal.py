"""Agarwal et al. (2006): the augmented neural network (AugNN) for task graphs on unequal machines."""

from collections.abc import Sequence
from itertools import chain

from hopsched.problems.problem import Problem
from hopsched.problems.taskgraph import generators
from hopsched.problems.taskgraph.bounds import published_bound
from hopsched.solvers.augnn.presets import RULE_PAIRS
from hopsched.studies.reproduce.measures import best_objectives, percent_above, percent_reduction, problem_seeds
from hopsched.studies.reproduce.table import OnProgress, Row, Table

# Table 1. Each pair is the sum of 100 makespans after a single pass and after learning. There is a row for each task
# rule and a pair for each machine rule, in the order of `RULE_PAIRS`.
PUBLISHED_SUMS = {
    "hlf": ((29168, 25518), (25424, 24035), (25483, 23989)),
    "htrptf": ((29409, 25443), (25574, 23974), (25471, 23989)),
    "slftf": ((28734, 26285), (25039, 24126), (24963, 24030)),
    "msf": ((30165, 26867), (26537, 24814), (26491, 24744)),
}
PUBLISHED_BOUND = 21491  # the sum of the same problems' lower bounds

# The paper's sizes as (machines, tasks): 2 to 4 machines for up to 30 tasks, and 2 to 5 for more.
GRAPH_SIZES = [
    *((machines, tasks) for tasks in (20, 25, 30) for machines in (2, 3, 4)),
    *((machines, tasks) for tasks in (40, 50, 60, 70) for machines in (2, 3, 4, 5)),
]

_RULE_PAIRS_SHARE = 0.2  # the rule pairs' share of the table's work; the default preset takes the rest
_HEADINGS = (
    "rules",
    "published single pass",
    "published learning",
    "published cut",
    "our single pass",
    "our learning",
    "our cut",
)


def table(problems_per_size: int, seed: int, on_progress: OnProgress) -> Table:
    """Compare each pair of rules with its published figures, and add HEFT and the default preset."""
    problems = [
        generators.agarwal(machines, tasks, problem_seed)
        for machines, tasks in GRAPH_SIZES
        for problem_seed in problem_seeds(seed, problems_per_size)
    ]
    bound = float(sum(published_bound(problem) * problem.ticks.unit for problem in problems))

    rows: list[Row] = []
    for preset, published in zip(RULE_PAIRS, chain.from_iterable(PUBLISHED_SUMS.values()), strict=True):
        ours = _makespan_sums(problems, seed, preset)
        rows.append((preset, *_percentages(published, PUBLISHED_BOUND), *_percentages(ours, bound)))
        on_progress(_RULE_PAIRS_SHARE / len(RULE_PAIRS))

    heft = sum(best_objectives(problems, seed, network="heft"))
    single_pass, after_learning = _makespan_sums(problems, seed, preset=None)
    unpublished = (None, None, None)
    rows.append(("HEFT", *unpublished, percent_above(heft, bound), None, None))
    rows.append(("default", *unpublished, *_percentages((single_pass, after_learning), bound)))
    on_progress(1 - _RULE_PAIRS_SHARE)
    return Table(
        paper="agarwal",
        title="Agarwal et al. (2006), augnn: gaps to the paper's lower bound, and makespan cut by learning, in percent",
        headings=_HEADINGS,
        rows=rows,
        note=(
            f"Our figures are from {len(problems)} generated problems, because the paper's are not published. The "
            f"default preset's mean makespan is {percent_reduction(heft, after_learning):.2f}% below HEFT's."
        ),
    )


def _makespan_sums(problems: Sequence[Problem], seed: int, preset: str | None) -> tuple[float, float]:
    """The sum of the makespans after a single pass, and after learning."""
    single_pass = sum(best_objectives(problems, seed, preset=preset, steps=1))
    after_learning = sum(best_objectives(problems, seed, preset=preset))
    return single_pass, after_learning


def _percentages(sums: tuple[float, float], bound: float) -> tuple[float, float, float]:
    """The gaps to the bound after a single pass and after learning, and the reduction in makespan between them."""
    single_pass, after_learning = sums
    return (
        percent_above(single_pass, bound),
        percent_above(after_learning, bound),
        percent_reduction(single_pass, after_learning),
    )
