"""Every method that `--network` can name. A new network adds its line here."""

from collections.abc import Callable
from typing import Any

from hopsched.problems.errors import InputError, shown, whole_number
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array import chaotic, hopfield
from hopsched.solvers.exchange import network as exchange

# Best first. A preset gives an `exchange.Exchange`, or for the papers' networks an `array.network.Network`.
NETWORKS: dict[str, dict[str, Callable[[Makespan, int | None], Any]]] = {
    "exchange": {"default": exchange.default},
    "chaotic": {"default": chaotic.default, "paper": chaotic.paper},
    "hopfield": {"default": hopfield.default, "paper": hopfield.paper},
}
BASELINES = ("lpt", "multifit", "cpsat")


def refuse_unknown(network: str) -> None:
    if network not in NETWORKS:
        known = f"the networks are {', '.join(NETWORKS)}; `solve` also takes {', '.join(BASELINES)}"
        raise InputError(f"{shown(network)} is not a network; {known}")


def networks_with(preset: str | None) -> list[str]:
    """The networks that have a preset, best first."""
    names = [name for name, presets in NETWORKS.items() if (preset or "default") in presets]
    if not names:
        known = dict.fromkeys(known for presets in NETWORKS.values() for known in presets)
        raise InputError(f"unknown preset {shown(preset)}; choose from {', '.join(known)}")
    return names


def set_up(problem: Makespan, network: str, preset: str | None = None, steps: int | None = None) -> Any:
    """The named network with every parameter set for this problem."""
    refuse_unknown(network)
    if network not in (having := networks_with(preset)):
        raise InputError(f"{network} has no preset {shown(preset)}; leave it out, or use {' or '.join(having)}")
    steps = None if steps is None else whole_number("--steps", steps, 1, exchange.MOST_STEPS)
    return NETWORKS[network][preset or "default"](problem, steps)
