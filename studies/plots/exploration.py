"""A study's points: quality against time and area, budgets, lanes, number ranges and growth."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import EngFormatter, FuncFormatter, LogLocator, NullFormatter

from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.tables import label
from hopsched.studies.plots.figure import COLOURS

_COLOUR = {"exchange": 0, "chaotic": 1, "hopfield": 2, "augnn": 0, "competitive": 0}
_MARKER = {"core": "o", "circuit": "D", "cpu": "s"}
_AREA_A_LUT = 0.012  # square points


def _value(point: Point, name: str) -> Any:
    return point["figures"][name]["value"]


def _time(point: Point) -> float:
    figure = point["figures"]["time_to_solution"]
    return figure["value"] or figure["low"]


def _style(point: Point) -> dict[str, Any]:
    on_cpu = point["on"] == "cpu"
    return {"color": _colour(point), "marker": _MARKER[point["on"]], "ms": 4, "ls": "--" if on_cpu else "-"}


def _colour(point: Point) -> str:
    return COLOURS[_COLOUR[point["network"]]] if point["network"] in _COLOUR else "#53616d"


def _log(axis: Any, unit: str = "") -> None:
    (axis.axes.set_xscale if axis.axis_name == "x" else axis.axes.set_yscale)("log")
    low, high = axis.get_view_interval()
    axis.set_major_locator(LogLocator(subs=(1,) if high > 200 * low else (1, 2, 5) if high > 3 * low else range(1, 10)))
    axis.set_major_formatter(EngFormatter(unit) if unit else FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axis.set_minor_formatter(NullFormatter())


def _times(axes: Axes, places: Sequence[float], points: Sequence[Point], name: str) -> None:
    """Times to solution with their intervals. A bound is an arrow from it."""
    figures, colour = [point["figures"]["time_to_solution"] for point in points], _colour(points[0])
    known = [(place, one) for place, one in zip(places, figures, strict=True) if one["value"]]
    axes.plot([place for place, _ in known], [one["value"] for _, one in known], label=name, **_style(points[0]))
    for place, one in zip(places, figures, strict=True):
        if one["value"]:
            axes.vlines(place, one["low"], one["high"] or one["value"], colour, lw=1)
        elif one["low"]:
            axes.plot(place, one["low"], marker=10, color=colour, mfc="none")


def _by_label(points: Sequence[Point]) -> dict[str, list[Point]]:
    return {name: [one for one in points if label(one) == name] for name in dict.fromkeys(map(label, points))}


def front(points: Sequence[Point]) -> list[Point]:
    """Those that no other beats in time, gap and area at once. Software and circuits count as having no area."""
    marks = [
        (_value(one, "run_time"), _value(one, "gap"), one["figures"].get("luts", {}).get("value", 0)) for one in points
    ]
    return [
        one
        for one, mark in zip(points, marks, strict=True)
        if not any(other != mark and all(a <= b for a, b in zip(other, mark, strict=True)) for other in marks)
    ]


def pareto(every: Sequence[Point], max_gap: float) -> Figure:
    drawn = [one for one in every if one["exploration"] in ("report", "steps", "lanes")]
    points = [one for one in drawn if _value(one, "gap") is not None and _value(one, "run_time")]
    figure, best = Figure(figsize=(9, 4.4)), front(points)
    axes, handles = figure.subplots(), []
    for name, own in _by_label(points).items():
        for one in own:
            place, luts = (_value(one, "run_time"), 100 * _value(one, "gap")), one["figures"].get("luts")
            size, edge = _AREA_A_LUT * luts["value"] if luts else 36, "black" if one in best else "none"
            axes.scatter(
                *place, s=size, c=_colour(one), marker=_MARKER[one["on"]], alpha=0.65, edgecolors=edge, clip_on=False
            )
            if one["steps"] is None:
                axes.annotate(name, place, (5, 4), textcoords="offset points", fontsize=8)
        if own[0]["steps"]:
            handles.append(Line2D([], [], ls="", marker=_MARKER[own[0]["on"]], color=_colour(own[0]), label=name))
    handles.append(Line2D([], [], ls="", marker="o", mfc="none", color="black", label="on the Pareto front"))
    handles.append(axes.axhline(100 * max_gap, color=COLOURS[4], lw=1, ls="--", label="largest gap"))
    axes.set_yscale("symlog", linthresh=0.1, linscale=0.5)
    axes.set(xlabel="time of one run", ylabel="mean gap of a valid start, %", xscale="log")
    axes.set_ylim(-0.01, max(2 * axes.dataLim.y1, 200 * max_gap, 0.2))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    _log(axes.xaxis, "s")
    axes.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure


def budgets(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 3.2))
    chances, times = figure.subplots(1, 2)
    for name, own in _by_label(points).items():
        steps, shares = [one["steps"] for one in own], [one["figures"]["success"] for one in own]
        chances.plot(steps, [100 * one["value"] for one in shares], label=name, **_style(own[0]))
        ends = ([100 * one[end] for one in shares] for end in ("low", "high"))
        chances.fill_between(steps, next(ends), next(ends), color=_colour(own[0]), alpha=0.15, lw=0)
        _times(times, steps, own, name)
    chances.set(xlabel="steps a start", ylabel="starts that succeed, %", ylim=(-3, 103), xscale="log")
    times.set(xlabel="steps a start", ylabel="time for 99%", xscale="log", yscale="log")
    for axis, unit in ((chances.xaxis, ""), (times.xaxis, ""), (times.yaxis, "s")):
        _log(axis, unit)
    figure.legend(*chances.get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure


def lanes(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 3.2))
    axes = figure.subplots()
    for name, own in _by_label(points).items():
        places = [(_value(one, "luts"), _time(one)) for one in own]
        axes.plot(*zip(*places, strict=True), label=name, **_style(own[0]))
        for one, place in zip(own, places, strict=True):
            axes.annotate(str(one["lanes"]), place, (4, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel="LUTs; beside each point, its lanes", ylabel="time for 99%, or its bound", yscale="log")
    axes.set_xlim(left=0)
    _log(axes.yaxis, "s")
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure


def ranges(quantities: Sequence[dict[str, Any]]) -> Figure:
    figure = Figure(figsize=(9, 1.1 + 0.3 * len(quantities)))
    axes = figure.subplots()
    floor = min(one["format"][0] for one in quantities) / 16
    for row, one in enumerate(quantities):
        axes.hlines(row, one["format"][0], one["format"][1], "#c9d3db", lw=13, label="" if row else "the chosen format")
        if one["taken"]:
            low, middle, high = (max(value, floor) for value in one["taken"])
            axes.hlines(row, low, high, _colour(one), lw=3)
            axes.plot(
                [middle, high], [row, row], "|", color="black", ms=7, label=None if row else "median and largest value"
            )
    axes.set_yticks(range(len(quantities)), [f"{one['network']}: {one['name']}" for one in quantities])
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(
        FuncFormatter(lambda value, _: f"{value:,.0f}" if value >= 1 else f"1/{1 / value:,.0f}")
    )
    axes.set(xlabel="magnitude", ylim=(len(quantities) - 0.4, -0.6))
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
    return figure


def growth(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 2.6))
    axes, jobs = figure.subplots(), [one["jobs"] for one in points]
    _times(axes, jobs, points, label(points[0]))
    axes.set(xlabel="jobs", ylabel="time for 99%", xscale="log", yscale="log")
    axes.set_xticks(jobs, [f"{count:,}" for count in jobs])
    axes.set_xticks([], minor=True)
    _log(axes.yaxis, "s")
    return figure
