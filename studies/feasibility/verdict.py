"""The answer in plain words, from the figures of the reporting part."""

from collections.abc import Sequence
from math import inf
from typing import Any

from hopsched.digital.synthesis.devices import device_named
from hopsched.networks import registry
from hopsched.problems.support.units import si
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.tables import label, time_to_solution
from hopsched.studies.wording import factor, percent

CLEAR_LEAD = 1.25  # an estimated clock may be 15% off, and a timing of the CPU varies
_MUCH = 0.2


def _seconds(point: Point | None) -> float:
    return (point and point["figures"]["time_to_solution"]["value"]) or inf


def _gap(point: Point) -> float:
    gap = point["figures"]["gap"]["value"]
    return inf if gap is None else gap


def _joules(point: Point) -> float:
    return point["figures"]["energy_to_solution"]["value"]


def verdict(
    kind: str, design: Point | None, obstacle: str | None, software: Sequence[Point], settings: Settings
) -> dict[str, Any]:
    """`outcome` is `build`, `software` or `none`. `design` is the best hardware, whichever it is."""
    rival = min(software, key=lambda one: (_seconds(one), _gap(one)))
    lead = _seconds(rival) / _seconds(design) if _seconds(design) < inf else 0
    outcome, why = _decided(kind, design, obstacle, rival, settings.max_time or inf)
    goal = f"within {100 * settings.max_gap:g}% of the best known" if settings.max_gap else "as good as the best known"
    goal += ", in " + si(settings.max_time, "s") if settings.max_time else ""
    if design and outcome != "build" and design["load_time"] > _MUCH * _seconds(design):
        why += f" Loading the problem onto the chip alone takes {si(design['load_time'], 's')}."
    if outcome == "none" and _seconds(rival) == inf:
        why += " Longer starts may reach the gap: give more --steps, or more problems to choose the budget on."
    headline = {"software": f"Use software: {_named(rival)}.", "none": "Nothing that was tried meets the limits."}
    lines = [f"The goal is a schedule {goal}, 99 times in 100.", why]
    if design:
        title = "The design" if outcome == "build" else "The best hardware"
        lines.append(f"{title}: {_described(kind, design, settings)}. {_achieves(design)}")
    lines.append(f"The best software: {_named(rival)}. {_achieves(rival)}")
    return {
        "outcome": outcome,
        "headline": f"Build the {label(design)}." if design and outcome == "build" else headline[outcome],
        "lines": lines,
        "design": design,
        "software": rival,
        "speedup": lead if 0 < lead < inf else None,
    }


def _decided(kind: str, design: Point | None, obstacle: str | None, rival: Point, limit: float) -> tuple[str, str]:
    """The outcome and its reason."""
    chip, cpu = _seconds(design), _seconds(rival)
    otherwise = "software" if cpu < inf and cpu <= limit else "none"
    if design is None:
        return otherwise, f"No core or circuit exists for this {kind} workload."
    if obstacle:
        return otherwise, f"The best hardware cannot be built: {obstacle}."
    if chip == inf:
        return otherwise, "The best hardware did not reach that gap on every problem."
    if chip > limit:
        return otherwise, "The best hardware is too slow."
    if otherwise == "none":
        return "build", "It meets the limits, and no software that was tried does."
    if cpu / chip >= CLEAR_LEAD:
        return "build", f"It is {factor(cpu / chip)} times as fast as the best software on one core of this CPU."
    why = "The best hardware is about as fast as one core of this CPU, within the estimates' error."
    if chip / cpu >= CLEAR_LEAD:
        why = f"One core of this CPU is {factor(chip / cpu)} times as fast as the best hardware."
    if 2 * _joules(design) < _joules(rival):
        why += " By the assumed powers, the chip would still save energy."
    return "software", why


def _named(point: Point) -> str:
    name = label(point)
    return name if name.isupper() else f"the {name}"


def _described(kind: str, design: Point, settings: Settings) -> str:
    figures, steps = design["figures"], f"{design['steps']:,} steps a start"
    preset = "" if design["preset"] in (None, "default") else f", preset {design['preset'].replace(',', ', ')}"
    if design["on"] == "circuit":
        return f"the {label(design)} (analog){preset}, {steps}, with {design['parts']}"
    size = f"{figures['luts']['value']:,} LUTs and {figures['dsps']['value']:,} DSPs"
    size += f" of an {device_named(settings.device).part}"
    size += f" at {si(figures['clock']['value'], 'Hz')}" if figures["clock"]["value"] else ""
    facts = [steps]
    if design["lanes"]:
        facts.insert(0, "1 lane" if design["lanes"] == 1 else f"{design['lanes']} lanes")
    if design["widths"]:
        unused = registry.find_network(kind, design["network"]).require_core().unused_widths
        widths = dict(setting.split("=") for setting in design["widths"].split(","))
        used = [f"{name.replace('_', ' ')} {bits}" for name, bits in widths.items() if name not in unused]
        facts.append(f"bits: {', '.join(used)}")
    build = ", ".join(facts)
    return f"the {label(design)} (digital){preset}, {build}. It takes {size} ({figures['luts']['basis']})"


def _achieves(point: Point) -> str:
    figures = point["figures"]
    starts, time, gap = figures["starts_to_solution"]["value"], figures["time_to_solution"], figures["gap"]
    if time["value"]:
        energy = f"{si(figures['energy_to_solution']['value'], 'J')} (estimated)"
        return f"It needs {starts:,} start{'s' * (starts > 1)}: {si(time['value'], 's')} ({time['basis']}), {energy}."
    reached = (
        "No start was valid" if gap["value"] is None else f"Its mean gap is {percent(gap['value'])} ({gap['basis']})"
    )
    return f"{reached}, and it would need {time_to_solution(time)}." if time["low"] else f"{reached}."
