"""Time to a solution against area, as a core gets more lanes."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from hopsched.studies.feasibility.points import Point
from hopsched.studies.feasibility.report.plots.marks import by_label, line_style, logarithmic, value_of


def lanes(points: Sequence[Point]) -> Figure:
    figure = Figure(figsize=(9, 3.2))
    axes = figure.subplots()
    for name, own in by_label(points).items():
        places = [(value_of(one, "luts"), _time(one)) for one in own]
        axes.plot(*zip(*places, strict=True), label=name, **line_style(own[0]))
        for one, place in zip(own, places, strict=True):
            axes.annotate(str(one["lanes"]), place, (4, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel="LUTs; beside each point, its lanes", ylabel="time for 99%, or its bound", yscale="log")
    axes.set_xlim(left=0)
    logarithmic(axes.yaxis, "s")
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))
    return figure


def _time(point: Point) -> float:
    figure = point["figures"]["time_to_solution"]
    return figure["value"] or figure["low"]
