"""A choice with its figures: one entry of `study.json`."""

from typing import Any

from hopsched.digital.synthesis.figures import Figures
from hopsched.studies.feasibility.measures import Cost, Sample
from hopsched.studies.feasibility.trials import Choice

Point = dict[str, Any]
Figure = dict[str, Any]


def point(exploration: str, choice: Choice, sample: Sample, cost: Cost, fpga: Figures | None = None) -> Point:
    hardware, basis = choice.hardware, "measured" if choice.on == "cpu" else "simulated"
    figures = figures_of(sample, cost, basis, "measured" if choice.is_timed else "estimated")
    if fpga:
        basis = "estimated" if fpga.basis == "estimated" else "routed"
        figures |= {name: _figure(count, "count", basis) for name, count in fpga.used.items()}
        figures["clock"] = _figure(fpga.fmax_mhz and fpga.fmax_mhz * 1e6, "Hz", basis)
        for name in () if fpga.fits else ("run_time", "time_to_solution", "energy_to_solution"):
            figures[name] = _figure(None, figures[name]["unit"], basis)
    core = (
        {"lanes": hardware.lanes, "widths": choice.core.describe_widths(hardware)}
        if choice.on == "core"
        else {"lanes": None, "widths": None}
    )
    names = {"network": choice.network, "on": choice.on, "preset": choice.preset, "steps": choice.steps}
    return {
        "exploration": exploration,
        **names,
        **core,
        "starts": sum(map(len, sample.gaps)),
        "figures": figures,
    }


def _figure(found: tuple[Any, ...] | float | None, unit: str, basis: str) -> Figure:
    """`basis` is `measured`, `simulated`, `routed` or `estimated`."""
    value, low, high = found if isinstance(found, tuple) else (found, None, None)
    return {"value": value, "low": low, "high": high, "unit": unit, "basis": basis}


def figures_of(sample: Sample, cost: Cost, basis: str, time_basis: str) -> dict[str, Figure]:
    seconds = [None if starts is None else cost.seconds(starts) for starts in sample.needed]
    joules = [None if time is None else time * cost.watts for time in seconds]
    return {
        "valid": _figure(sample.valid, "share", basis),
        "gap": _figure(sample.gap, "share", basis),
        "success": _figure(sample.success, "share", basis),
        "starts_to_solution": _figure(sample.needed, "starts", basis),
        "run_time": _figure(cost.seconds(1), "s", time_basis),
        "time_to_solution": _figure(tuple(seconds), "s", time_basis),
        "energy_to_solution": _figure(tuple(joules), "J", "estimated"),
    }
