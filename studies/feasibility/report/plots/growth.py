"""A core's time to a solution against the problem's size."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.report.plots.marks import draw_times, logarithmic
from hopsched.studies.feasibility.tables import label


def growth(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 2.6))
    axes, jobs = figure.subplots(), [one["jobs"] for one in points]
    draw_times(axes, jobs, points, label(points[0]))
    axes.set(xlabel="jobs", ylabel="time for 99%", xscale="log", yscale="log")
    axes.set_xticks(jobs, [f"{count:,}" for count in jobs])
    axes.set_xticks([], minor=True)
    logarithmic(axes.yaxis, "s")
    return figure
