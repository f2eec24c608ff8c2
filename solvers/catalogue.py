"""Every method that `--network` can name, by the kind of problem. A new network adds its line here."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.kinds import Problem, SoftwareProblem, for_hardware
from hopsched.solvers.array import chaotic, hopfield
from hopsched.solvers.augnn import presets as augnn
from hopsched.solvers.baselines.jobshop.dispatching import RULES
from hopsched.solvers.competitive import presets as competitive
from hopsched.solvers.exchange import network as exchange
from hopsched.solvers.factors import base_of, scaled
from hopsched.solvers.search import Search
from hopsched.solvers.successor import presets as successor

# Best first. A preset gives an `exchange.Exchange`, or for the papers' networks a `families.PenaltyNetwork`.
NETWORKS: dict[str, dict[str, dict[str, Callable[[Any, int | None], Any]]]] = {
    "makespan": {
        "exchange": {"default": exchange.default},
        "chaotic": {"default": chaotic.default, "paper": chaotic.paper},
        "hopfield": {"default": hopfield.default, "paper": hopfield.paper},
    },
    "setups": {
        name: {"default": partial(successor.default, name), "paper": partial(successor.paper, name)}
        for name in ("chaotic", "hopfield")
    },
}
# Those with a numba reference alone. A preset gives a `Search`.
SEARCHES: dict[str, dict[str, dict[str, Callable[[Any], Search]]]] = {
    "taskgraph": {"augnn": augnn.PRESETS},
    "tardiness": {"competitive": {"default": competitive.tardiness, "paper": competitive.tardiness_paper}},
    "jobshop": {"competitive": {"default": competitive.job_shop, "paper": competitive.job_shop_paper}},
}
BASELINES = {
    "makespan": ("lpt", "multifit", "cpsat"),
    "setups": ("spt", "local", "exact"),
    "taskgraph": ("heft", "cpsat"),
    "tardiness": ("edd", "spt", "mdd", "atc", "wi", "cpsat"),
    "jobshop": (*RULES, "cpsat"),
}
_ALL: dict[str, dict[str, dict[str, Any]]] = NETWORKS | SEARCHES


def refuse_unknown(network: str, kind: str) -> None:
    if network not in _ALL[kind]:
        known = f"the networks are {', '.join(_ALL[kind])}; `solve` also takes {', '.join(BASELINES[kind])}"
        raise InputError(f"{quoted(network)} is not a network for a {kind} problem; {known}")


def networks_with(preset: str | None, kind: str) -> list[str]:
    """The networks that have a preset, best first."""
    names = [name for name, presets in _ALL[kind].items() if base_of(preset) in presets]
    if not names:
        known = dict.fromkeys(known for presets in _ALL[kind].values() for known in presets)
        raise InputError(f"unknown preset {quoted(preset)}; choose from {', '.join(known)}")
    return names


def set_up(problem: Problem, network: str | None = None, preset: str | None = None, steps: int | None = None) -> Any:
    """The named network with hardware, or else the best, with every parameter set for this problem."""
    return scaled(_preset(for_hardware(problem).kind, network, preset)(problem, _checked(steps)), preset)


def set_up_search(
    problem: SoftwareProblem, network: str | None = None, preset: str | None = None, steps: int | None = None
) -> Search:
    """The same for one without. `steps` that are given hold under a time limit too."""
    if preset and base_of(preset) != preset:
        raise InputError(f"--preset: a {problem.kind} problem's network takes no factors; give {base_of(preset)} alone")
    search = _preset(problem.kind, network, preset)(problem)
    return search if steps is None else replace(search, steps=_checked(steps), open_ended=False)


def _preset(kind: str, network: str | None, preset: str | None) -> Any:
    network = network or networks_with(preset, kind)[0]
    refuse_unknown(network, kind)
    if network not in (having := networks_with(preset, kind)):
        raise InputError(f"{network} has no preset {quoted(preset)}; leave it out, or use {' or '.join(having)}")
    return _ALL[kind][network][base_of(preset)]


def _checked(steps: int | None) -> int | None:
    return None if steps is None else checked_int("--steps", steps, 1, exchange.MAX_STEPS)
