"""Every method that `--network` can name. A new network adds its line here."""

from collections.abc import Callable

from hopsched.problems.errors import InputError, shown, whole_number
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array import chaotic, hopfield
from hopsched.solvers.array.network import Network

NETWORKS: dict[str, dict[str, Callable[[Makespan, int | None], Network]]] = {
    "hopfield": {"default": hopfield.default, "paper": hopfield.paper},
    "chaotic": {"default": chaotic.default, "paper": chaotic.paper},
}
BASELINES = ("lpt", "multifit", "cpsat")
DEFAULT_NETWORK = "chaotic"


def set_up(problem: Makespan, network: str, preset: str | None = None, steps: int | None = None) -> Network:
    """The named network with every parameter set for this problem."""
    if network not in NETWORKS:
        known = f"the networks are {', '.join(NETWORKS)}; `solve` also takes {', '.join(BASELINES)}"
        raise InputError(f"{shown(network)} is not a network; {known}")
    presets = NETWORKS[network]
    if (preset or "default") not in presets:
        raise InputError(f"unknown preset {shown(preset)}; choose from {', '.join(presets)}")
    return presets[preset or "default"](problem, None if steps is None else whole_number("--steps", steps, 1, 10**9))
