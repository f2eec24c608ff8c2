"""What the plots of design points share: colours, markers, logarithmic axes, and how a time to solution is drawn.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.markers import CARETUPBASE
from matplotlib.ticker import EngFormatter, LogLocator, NullFormatter

from hopsched.networks import registry
from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.problems.kinds import KINDS
from hopsched.studies.feasibility.findings.points import PointResult
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform

MARKERS = {Platform.CORE: "o", Platform.CIRCUIT: "D", Platform.CPU: "s"}
LIMIT_COLOUR = COLOURS[4]  # for lines that mark a limit or a bound

_BASELINE_COLOUR = "#53616d"


def colour_of(name: str) -> str:
    """A network's colour, which is the same for every kind of problem; or grey for a baseline."""
    for kind in KINDS:
        names = [network.name for network in registry.networks(kind)]
        if name in names:
            return COLOURS[names.index(name) % len(COLOURS)]
    return _BASELINE_COLOUR


def line_style(point: DesignPoint) -> dict[str, Any]:
    """The arguments of `Axes.plot` for a design point's line, which is dashed for software."""
    return {
        "color": colour_of(point.name),
        "marker": MARKERS[point.platform],
        "markersize": 4,
        "linestyle": "--" if point.platform == Platform.CPU else "-",
    }


def by_label(results: Sequence[PointResult]) -> dict[str, list[PointResult]]:
    """Group results into series, like `chaotic core`, in the order in which they first appear."""
    series: dict[str, list[PointResult]] = {}
    for result in results:
        series.setdefault(result.point.label, []).append(result)
    return series


def format_log_axis(axis: Axis, unit: str = "") -> None:
    """Give a logarithmic axis enough ticks for its range, labelled in full or with SI prefixes on a `unit`."""
    low, high = axis.get_view_interval()
    if high > 200 * low:
        multiples: Sequence[int] = (1,)
    elif high > 3 * low:
        multiples = (1, 2, 5)
    else:
        multiples = range(1, 10)
    axis.set_major_locator(LogLocator(subs=multiples))
    axis.set_major_formatter(EngFormatter(unit) if unit else IN_FULL)
    axis.set_minor_formatter(NullFormatter())


def draw_times(axes: Axes, positions: Sequence[float], results: Sequence[PointResult]) -> None:
    """Draw one series' times to solution, with their intervals. A lower bound is drawn as an upward arrowhead."""
    point = results[0].point
    colour = colour_of(point.name)
    known_positions = []
    known_times = []
    for position, result in zip(positions, results, strict=True):
        time = result.metrics.time_to_solution
        if time.value:
            known_positions.append(position)
            known_times.append(time.value)
            axes.vlines(position, time.low or time.value, time.high or time.value, colour, lw=1)
        elif time.low:
            axes.plot(position, time.low, marker=CARETUPBASE, color=colour, markerfacecolor="none")
    axes.plot(known_positions, known_times, label=point.label, **line_style(point))
