"""How the figures of a study's points draw them."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.ticker import EngFormatter, LogLocator, NullFormatter

from hopsched.networks import registry
from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.problems.kinds import KINDS
from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.tables import label

_BASELINE_COLOUR = "#53616d"
MARKERS = {"core": "o", "circuit": "D", "cpu": "s"}


def value_of(point: Point, name: str) -> Any:
    return point["figures"][name]["value"]


def line_style(point: Point) -> dict[str, Any]:
    on_cpu = point["on"] == "cpu"
    return {"color": colour_of(point), "marker": MARKERS[point["on"]], "ms": 4, "ls": "--" if on_cpu else "-"}


def colour_of(point: Point) -> str:
    """A network's colour goes by its place among those of the first kind of problem that it solves."""
    for kind in KINDS:
        names = [network.name for network in registry.networks(kind)]
        if point["network"] in names:
            return COLOURS[names.index(point["network"]) % len(COLOURS)]
    return _BASELINE_COLOUR


def logarithmic(axis: Any, unit: str = "") -> None:
    (axis.axes.set_xscale if axis.axis_name == "x" else axis.axes.set_yscale)("log")
    low, high = axis.get_view_interval()
    axis.set_major_locator(LogLocator(subs=(1,) if high > 200 * low else (1, 2, 5) if high > 3 * low else range(1, 10)))
    axis.set_major_formatter(EngFormatter(unit) if unit else IN_FULL)
    axis.set_minor_formatter(NullFormatter())


def draw_times(axes: Axes, places: Sequence[float], points: Sequence[Point], name: str) -> None:
    """Times to solution with their intervals. A bound is an arrow from it."""
    figures, colour = [point["figures"]["time_to_solution"] for point in points], colour_of(points[0])
    known = [(place, one) for place, one in zip(places, figures, strict=True) if one["value"]]
    axes.plot([place for place, _ in known], [one["value"] for _, one in known], label=name, **line_style(points[0]))
    for place, one in zip(places, figures, strict=True):
        if one["value"]:
            axes.vlines(place, one["low"], one["high"] or one["value"], colour, lw=1)
        elif one["low"]:
            axes.plot(place, one["low"], marker=10, color=colour, mfc="none")


def by_label(points: Sequence[Point]) -> dict[str, list[Point]]:
    return {name: [one for one in points if label(one) == name] for name in dict.fromkeys(map(label, points))}
