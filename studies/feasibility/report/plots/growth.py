"""Plots a core's time to solution against the size of the problem.

The time to solution is the time that enough starts take to give a 99% chance of a good enough schedule.
"""

from collections.abc import Sequence

from matplotlib.figure import Figure

from hopsched.studies.feasibility.findings.points import PointResult
from hopsched.studies.feasibility.report.plots.common import draw_times, format_log_axis
from hopsched.studies.plots.figure import WIDTH_INCHES


def growth(results: Sequence[PointResult]) -> Figure:
    """Draw the results of `Exploration.GROWTH` against their numbers of jobs."""
    jobs = [result.size.jobs for result in results if result.size]
    figure = Figure(figsize=(WIDTH_INCHES, 2.6))
    axes = figure.subplots()
    draw_times(axes, jobs, results)
    axes.set(xlabel="number of jobs", ylabel="estimated time to solution", xscale="log", yscale="log")
    axes.set_xticks(jobs, [f"{count:,}" for count in jobs])
    axes.set_xticks([], minor=True)
    format_log_axis(axes.yaxis, unit="s")
    return figure
