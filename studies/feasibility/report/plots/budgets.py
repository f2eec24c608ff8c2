"""Success and time to a solution against the steps of a start."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.report.plots.marks import by_label, colour_of, draw_times, line_style, logarithmic


def budgets(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 3.2))
    chances, times = figure.subplots(1, 2)
    for name, own in by_label(points).items():
        steps, shares = [one["steps"] for one in own], [one["figures"]["success"] for one in own]
        chances.plot(steps, [100 * one["value"] for one in shares], label=name, **line_style(own[0]))
        ends = ([100 * one[end] for one in shares] for end in ("low", "high"))
        chances.fill_between(steps, next(ends), next(ends), color=colour_of(own[0]), alpha=0.15, lw=0)
        draw_times(times, steps, own, name)
    chances.set(xlabel="steps a start", ylabel="starts that succeed, %", ylim=(-3, 103), xscale="log")
    times.set(xlabel="steps a start", ylabel="time for 99%", xscale="log", yscale="log")
    for axis, unit in ((chances.xaxis, ""), (times.xaxis, ""), (times.yaxis, "s")):
        logarithmic(axis, unit)
    figure.legend(*chances.get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure
