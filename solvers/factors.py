"""A preset with some constants multiplied, written like `default:binary=1.5,feedback=0.8`."""

from dataclasses import replace
from math import log2
from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.solvers.exchange.network import ExchangeNetwork

LEAST, MOST = 1 / 64, 64


def base_of(preset: str | None) -> str:
    return str(preset or "default").partition(":")[0]


def with_factors(base: str, factors: dict[str, float]) -> str:
    changed = ",".join(f"{name}={value:.3g}" for name, value in factors.items() if f"{value:.3g}" != "1")
    return f"{base}:{changed}" if changed else base


def adjustable(network: Any) -> list[str]:
    """For a penalty network: the gain of each term that it has, its self-feedback and its leak."""
    if isinstance(network, ExchangeNetwork):
        return ["noise", "span", "aiming"]
    gains = dict.fromkeys(term.name.lower() for stage in network.stages for term, gain in stage.start.items() if gain)
    return [*gains, *(name for name in ("feedback", "leak") if getattr(network, name))]


def scaled(network: Any, preset: str | None) -> Any:
    if not preset or ":" not in preset:
        return network
    factors = dict.fromkeys(adjustable(network), 1.0)
    for setting in preset.partition(":")[2].split(","):
        name, _, number = setting.partition("=")
        if name not in factors or not number.replace(".", "", 1).isdecimal() or not LEAST <= float(number) <= MOST:
            raise InputError(
                f"--preset: {quoted(setting)} is not NAME=FACTOR, with a factor from 1/64 to 64 "
                f"and one of {network.name}'s {', '.join(factors)}"
            )
        factors[name] = float(number)
    return replace(
        network, preset=preset, **(_exchange if isinstance(network, ExchangeNetwork) else _penalties)(network, factors)
    )


def _exchange(network: ExchangeNetwork, factors: dict[str, float]) -> dict[str, Any]:
    """A burst has no more bits than a duration."""
    old = network.settings
    level = min(max(round(old.top_level + log2(factors["noise"])), 1), max(network.duration_bits - 1, 1))
    span = min(max(round(old.first_span * factors["span"]), 2), old.longest_span)
    return {
        "settings": old._replace(
            top_level=level, first_span=span, aiming_steps=round(old.aiming_steps * factors["aiming"])
        )
    }


def _penalties(network: Any, factors: dict[str, float]) -> dict[str, Any]:
    stages = tuple(
        replace(stage, start={term: gain * factors.get(term.name.lower(), 1) for term, gain in stage.start.items()})
        for stage in network.stages
    )
    leak = min(network.leak * factors.get("leak", 1), 1.0)
    return {"stages": stages, "feedback": network.feedback * factors.get("feedback", 1), "leak": leak}
