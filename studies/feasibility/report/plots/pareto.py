"""A study's points by quality, time and area."""

from collections.abc import Sequence

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hopsched.networks.report import COLOURS
from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.report.plots.marks import MARKERS, by_label, colour_of, logarithmic, value_of

_AREA_A_LUT = 0.012  # square points


def front(points: Sequence[Point]) -> list[Point]:
    """Those that no other beats in time, gap and area at once. Software and circuits count as having no area."""
    marks = [
        (value_of(one, "run_time"), value_of(one, "gap"), one["figures"].get("luts", {}).get("value", 0))
        for one in points
    ]
    return [
        one
        for one, mark in zip(points, marks, strict=True)
        if not any(other != mark and all(a <= b for a, b in zip(other, mark, strict=True)) for other in marks)
    ]


def pareto(every: Sequence[Point], max_gap: float) -> Figure:
    drawn = [one for one in every if one["exploration"] in ("report", "steps", "lanes")]
    points = [one for one in drawn if value_of(one, "gap") is not None and value_of(one, "run_time")]
    figure, best = Figure(figsize=(9, 4.4)), front(points)
    axes, handles = figure.subplots(), []
    for name, own in by_label(points).items():
        for one in own:
            place, luts = (value_of(one, "run_time"), 100 * value_of(one, "gap")), one["figures"].get("luts")
            size, edge = _AREA_A_LUT * luts["value"] if luts else 36, "black" if one in best else "none"
            axes.scatter(
                *place, s=size, c=colour_of(one), marker=MARKERS[one["on"]], alpha=0.65, edgecolors=edge, clip_on=False
            )
            if one["steps"] is None:
                axes.annotate(name, place, (5, 4), textcoords="offset points", fontsize=8)
        if own[0]["steps"]:
            handles.append(Line2D([], [], ls="", marker=MARKERS[own[0]["on"]], color=colour_of(own[0]), label=name))
    handles.append(Line2D([], [], ls="", marker="o", mfc="none", color="black", label="on the Pareto front"))
    handles.append(axes.axhline(100 * max_gap, color=COLOURS[4], lw=1, ls="--", label="largest gap"))
    axes.set_yscale("symlog", linthresh=0.1, linscale=0.5)
    axes.set(xlabel="time of one run", ylabel="mean gap of a valid start, %", xscale="log")
    axes.set_ylim(-0.01, max(2 * axes.dataLim.y1, 200 * max_gap, 0.2))
    axes.yaxis.set_major_formatter("{x:g}")
    logarithmic(axes.xaxis, "s")
    axes.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure
