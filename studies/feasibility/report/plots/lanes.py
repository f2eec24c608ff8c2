"""Plots the trade-off between time and area as a core gets more lanes.

A lane is a datapath that handles one neuron per cycle.
"""

from collections.abc import Sequence
from math import nan

from matplotlib.figure import Figure

from hopsched.studies.feasibility.findings.points import PointResult
from hopsched.studies.feasibility.report.plots.common import by_label, format_log_axis, line_style
from hopsched.studies.plots.figure import WIDTH_INCHES


def lanes(results: Sequence[PointResult]) -> Figure:
    """Draw each core's builds by LUTs and time to solution, labelled with their lanes if they have any."""
    figure = Figure(figsize=(WIDTH_INCHES, 3.2))
    axes = figure.subplots()
    for label, series in by_label(results).items():
        luts = [result.metrics.luts for result in series]
        times = [_time_or_bound(result) for result in series]
        axes.plot(luts, times, label=label, **line_style(series[0].point))
        for result, area, time in zip(series, luts, times, strict=True):
            if result.lanes:
                axes.annotate(str(result.lanes), (area, time), xytext=(4, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel="LUTs", ylabel="estimated time to solution", yscale="log")
    axes.set_xlim(left=0)
    format_log_axis(axes.yaxis, unit="s")
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure


def _time_or_bound(result: PointResult) -> float:
    time = result.metrics.time_to_solution
    return time.value or time.low or nan
