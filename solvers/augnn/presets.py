"""The default, the paper's best pair of rules, and each of its twelve pairs by name."""

from collections.abc import Callable
from functools import partial
from itertools import product

from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.solvers.augnn import published, reinforced
from hopsched.solvers.search import Search

_STEPS_A_TASK, _MAX_WORK = 1500, 1_000_000_000


def _step_work(problem: TaskGraph) -> int:
    return len(problem.durations) * (40 + 8 * problem.machines) + 5 * len(problem.edges)


def default(problem: TaskGraph) -> Search:
    work, begin = _step_work(problem), partial(reinforced.ReinforcedRun, reinforced.nodes(problem))
    steps = max(min(_STEPS_A_TASK * len(problem.durations), _MAX_WORK // work), 20)
    return Search("augnn", "default", begin, steps, 2, work, open_ended=True)


def paper(name: str, task_rule: str, machine_rule: str, problem: TaskGraph) -> Search:
    """One step is the single pass."""
    begin = partial(published.PublishedRun, published.nodes(problem, task_rule, machine_rule))
    details = {"rules": [task_rule, machine_rule]}
    return Search("augnn", name, begin, published.MAX_ITERATIONS, 1, _step_work(problem), seeded=False, details=details)


RULE_PAIRS = {"-".join(rules): rules for rules in product(published.TASK_RULES, published.MACHINE_RULES)}
PRESETS: dict[str, Callable[[TaskGraph], Search]] = {
    "default": default,
    "paper": partial(paper, "paper", "htrptf", "cw1"),
    **{name: partial(paper, name, *rules) for name, rules in RULE_PAIRS.items()},
}
