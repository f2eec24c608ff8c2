"""The sizes that values take, against their formats."""

from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure

from hopsched.studies.feasibility.report.plots.marks import colour_of


def ranges(quantities: Sequence[dict[str, Any]]) -> Figure:
    figure = Figure(figsize=(9, 1.1 + 0.3 * len(quantities)))
    axes = figure.subplots()
    floor = min(one["format"][0] for one in quantities) / 16
    for row, one in enumerate(quantities):
        axes.hlines(row, one["format"][0], one["format"][1], "#c9d3db", lw=13, label="" if row else "the chosen format")
        if one["taken"]:
            low, middle, high = (max(value, floor) for value in one["taken"])
            axes.hlines(row, low, high, colour_of(one), lw=3)
            axes.plot(
                [middle, high], [row, row], "|", color="black", ms=7, label=None if row else "median and largest value"
            )
    axes.set_yticks(range(len(quantities)), [f"{one['network']}: {one['name']}" for one in quantities])
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:,.0f}" if value >= 1 else f"1/{1 / value:,.0f}")
    axes.set(xlabel="magnitude", ylim=(len(quantities) - 0.4, -0.6))
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
    return figure
