"""Plots the magnitudes that a core's values take against the ranges of their fixed-point formats."""

from collections.abc import Sequence

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from hopsched.studies.feasibility.findings.records import RangeRecord
from hopsched.studies.feasibility.report.plots.common import colour_of
from hopsched.studies.plots.figure import WIDTH_INCHES

_FORMAT_COLOUR = "#c9d3db"
_FORMAT_THICKNESS = 13
_BELOW_FINEST_FORMAT = 16  # how many times smaller than the finest resolution a value can be shown


def ranges(records: Sequence[RangeRecord]) -> Figure:
    """Draw a row per quantity: a wide grey bar for its format, and a thin one inside for its values."""
    figure = Figure(figsize=(WIDTH_INCHES, 1.1 + 0.3 * len(records)))
    axes = figure.subplots()
    left_edge = min(record.resolution for record in records) / _BELOW_FINEST_FORMAT
    for row, record in enumerate(records):
        axes.hlines(row, record.resolution, record.limit, _FORMAT_COLOUR, lw=_FORMAT_THICKNESS)
        if record.magnitudes:
            low, median, maximum = (max(value, left_edge) for value in record.magnitudes)
            axes.hlines(row, low, maximum, colour_of(record.network), lw=3)
            axes.plot([median, maximum], [row, row], "|", color="black", ms=7)

    axes.set_yticks(range(len(records)), [f"{record.network}: {record.name}" for record in records])
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:,.0f}" if value >= 1 else f"1/{1 / value:,.0f}")
    axes.set(xlabel="magnitude", ylim=(len(records) - 0.4, -0.6))
    legend = [
        Line2D([], [], color=_FORMAT_COLOUR, lw=_FORMAT_THICKNESS, solid_capstyle="butt", label="range of the format"),
        Line2D([], [], ls="", marker="|", color="black", ms=7, label="median and maximum of the simulated values"),
    ]
    axes.legend(handles=legend, loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
    return figure
