"""Points as rows of text, for the terminal and the report alike, and as tidy CSV."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from hopsched.networks import registry
from hopsched.problems.kinds import KINDS
from hopsched.problems.support.units import si
from hopsched.studies.feasibility.points import Figure, Point
from hopsched.studies.wording import percent

_CSV_KEYS = ("exploration", "network", "on", "preset", "steps", "lanes", "widths", "jobs", "machines", "starts")
_FIGURE_KEYS = ("value", "low", "high", "unit", "basis")


def label(point: Point) -> str:
    name = point["network"]
    if point["steps"] is None:
        return next(
            registry.baselines(kind)[name].algorithm.label for kind in KINDS if name in registry.baselines(kind)
        )
    return f"{name} {'kernel' if point['on'] == 'cpu' else point['on']}"


def _ranged(figure: Figure, shown: Callable[[float], str]) -> str:
    value, low, high = (None if figure[key] is None else shown(figure[key]) for key in ("value", "low", "high"))
    if value is None:
        return f"at least {low}" if low else "-"
    return value if low is None or low == high else f"{value} ({low} to {high})" if high else f"{value} (from {low})"


def time_to_solution(figure: Figure) -> str:
    return "never" if figure["low"] is None else _ranged(figure, partial(si, unit="s"))


def _cell(name: str, shown: Callable[[float], str]) -> Callable[[Point], str]:
    return lambda point: _ranged(point["figures"][name], shown) if name in point["figures"] else "-"


def _time(point: Point) -> str:
    figures = point["figures"]
    return "does not fit" if figures["run_time"]["value"] is None else time_to_solution(figures["time_to_solution"])


def _count(value: float | None) -> str:
    return "-" if value is None else f"{value:,}"


COLUMNS: dict[str, Callable[[Point], str]] = {
    "method": label,
    "preset": lambda point: (point["preset"] or "default").replace(",", ", "),
    "widths": lambda point: " ".join(setting.partition("=")[2] for setting in point["widths"].split(",")),
    "kept": lambda point: "kept" * point["kept"],
    "size": lambda point: f"{point['machines']:,}x{point['jobs']:,}",
    "steps": lambda point: _count(point["steps"]),
    "lanes": lambda point: _count(point["lanes"]),
    "valid": _cell("valid", "{:.0%}".format),
    "mean gap": _cell("gap", percent),
    "success": _cell("success", "{:.0%}".format),
    "starts for 99%": _cell("starts_to_solution", _count),
    "one run": _cell("run_time", partial(si, unit="s")),
    "time for 99%": _time,
    "energy for 99%": _cell("energy_to_solution", partial(si, unit="J")),
    "time is": lambda point: point["figures"]["time_to_solution"]["basis"],
    "LUTs": _cell("luts", _count),
    "flip-flops": _cell("flip_flops", _count),
    "DSPs": _cell("dsps", _count),
    "block RAMs": _cell("block_rams", _count),
    "clock": _cell("clock", partial(si, unit="Hz")),
    "area is": lambda point: point["figures"]["luts"]["basis"],
}
SUMMARY = ("method", "steps", "success", "time for 99%", "energy for 99%", "time is")


def table(points: Iterable[Point], headings: Sequence[str]) -> list[tuple[str, ...]]:
    """With the headings as its first row."""
    return [tuple(headings), *(tuple(COLUMNS[heading](point) for heading in headings) for point in points)]


def tidy(workloads: Sequence[dict[str, Any]]) -> str:
    """A row a figure. No cell holds text of the user's."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("kind", *_CSV_KEYS, "figure", *_FIGURE_KEYS))
    for workload in workloads:
        for point in workload["points"]:
            for name, figure in point["figures"].items():
                writer.writerow((workload["kind"], *map(point.get, _CSV_KEYS), name, *map(figure.get, _FIGURE_KEYS)))
    return text.getvalue()
