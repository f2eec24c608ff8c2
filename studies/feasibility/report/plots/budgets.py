"""Plots the success rate and the time to solution against the number of steps per start.

The time to solution is the time that enough starts take to give a 99% chance of a good enough schedule.
"""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from hopsched.studies.feasibility.findings.points import PointResult
from hopsched.studies.feasibility.report.plots.common import (
    by_label,
    colour_of,
    draw_times,
    format_log_axis,
    line_style,
)
from hopsched.studies.plots.figure import WIDTH_INCHES


def budgets(results: Sequence[PointResult]) -> Figure:
    """Draw the two side by side, with a line per core or kernel."""
    figure = Figure(figsize=(WIDTH_INCHES, 3.2))
    success_axes, time_axes = figure.subplots(1, 2)
    for series in by_label(results).values():
        steps = [result.point.steps or 1 for result in series]
        _draw_success_rates(success_axes, steps, series)
        draw_times(time_axes, steps, series)
    success_axes.set(xlabel="steps per start", ylabel="success rate, %", ylim=(-3, 103), xscale="log")
    time_axes.set(xlabel="steps per start", ylabel="time to solution", xscale="log", yscale="log")
    format_log_axis(success_axes.xaxis)
    format_log_axis(time_axes.xaxis)
    format_log_axis(time_axes.yaxis, unit="s")
    handles, labels = success_axes.get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside upper center", ncols=4)
    return figure


def _draw_success_rates(axes: Axes, steps: Sequence[int], series: Sequence[PointResult]) -> None:
    point = series[0].point
    rates = [result.metrics.success for result in series]
    values = [100 * (rate.value or 0) for rate in rates]
    lows = [100 * (rate.low or 0) for rate in rates]
    highs = [100 * (rate.high or 0) for rate in rates]
    axes.plot(steps, values, label=point.label, **line_style(point))
    axes.fill_between(steps, lows, highs, color=colour_of(point.name), alpha=0.15, lw=0)
