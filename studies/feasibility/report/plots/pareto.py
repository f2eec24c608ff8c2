"""The report's overview: design points by time, quality and area, with their Pareto front.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from collections.abc import Sequence
from itertools import cycle
from math import inf
from typing import NamedTuple

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hopsched.studies.feasibility.findings.points import Exploration, PointResult
from hopsched.studies.feasibility.report.plots.common import (
    LIMIT_COLOUR,
    MARKERS,
    by_label,
    colour_of,
    format_log_axis,
)
from hopsched.studies.plots.figure import WIDTH_INCHES

_SHOWN_EXPLORATIONS = (Exploration.FINAL, Exploration.STEPS, Exploration.LANES)
_BASELINE_MARKERS = "^v<>PX*"  # the baselines are all grey, so only their shapes tell them apart

# Marker areas, in square points.
_AREA_PER_LUT = 0.012
_MIN_CORE_AREA = 12
_DEFAULT_AREA = 36


class _Objectives(NamedTuple):
    """What the front minimises. Software and circuits count as having no LUTs."""

    seconds: float
    gap: float
    luts: int

    def dominates(self, other: "_Objectives") -> bool:
        return self != other and self.seconds <= other.seconds and self.gap <= other.gap and self.luts <= other.luts


def pareto_front(results: Sequence[PointResult]) -> list[PointResult]:
    """The results that no other beats in one of time, gap and area while being as good in the rest."""
    objectives = [_objectives(result) for result in results]
    return [
        result
        for result, candidate in zip(results, objectives, strict=True)
        if not any(other.dominates(candidate) for other in objectives)
    ]


def pareto(results: Sequence[PointResult], max_gap: float) -> Figure:
    """Draw the mean gap against the time of one start. A core's marker grows with its LUTs."""
    shown = [result for result in results if result.exploration in _SHOWN_EXPLORATIONS and _can_be_placed(result)]
    front = pareto_front(shown)

    figure = Figure(figsize=(WIDTH_INCHES, 4.4))
    axes = figure.subplots()
    legend: list[Artist] = []
    baseline_markers = cycle(_BASELINE_MARKERS)
    for label, series in by_label(shown).items():
        point = series[0].point
        marker = next(baseline_markers) if point.is_baseline else MARKERS[point.platform]
        for result in series:
            _draw_marker(axes, result, marker, is_on_front=result in front)
        legend.append(Line2D([], [], ls="", marker=marker, color=colour_of(point.name), label=label))
    legend.append(Line2D([], [], ls="", marker="o", mfc="none", color="black", label="on the Pareto front"))
    legend.append(axes.axhline(100 * max_gap, color=LIMIT_COLOUR, lw=1, ls="--", label="gap limit"))

    axes.set_yscale("symlog", linthresh=0.1, linscale=0.5)  # linear near 0, so that a gap of 0 can be shown
    axes.set(xlabel="time of one start", ylabel="mean gap of the valid starts, %", xscale="log")
    highest_percent = max(axes.dataLim.y1, 100 * max_gap, 0.1)
    axes.set_ylim(-0.01, 2 * highest_percent)
    axes.yaxis.set_major_formatter("{x:g}")
    format_log_axis(axes.xaxis, unit="s")
    axes.legend(handles=legend, loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure


def _objectives(result: PointResult) -> _Objectives:
    """A missing figure counts as infinite."""
    gap = result.metrics.gap.value
    seconds = result.metrics.run_time.value or inf
    return _Objectives(seconds=seconds, gap=inf if gap is None else gap, luts=result.metrics.luts)


def _can_be_placed(result: PointResult) -> bool:
    return inf not in _objectives(result)


def _draw_marker(axes: Axes, result: PointResult, marker: str, *, is_on_front: bool) -> None:
    seconds, gap, luts = _objectives(result)
    axes.scatter(
        seconds,
        100 * gap,
        s=max(_AREA_PER_LUT * luts, _MIN_CORE_AREA) if luts else _DEFAULT_AREA,
        c=colour_of(result.point.name),
        marker=marker,
        alpha=0.65,
        edgecolors="black" if is_on_front else "none",
        clip_on=False,
    )
