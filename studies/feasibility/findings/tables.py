"""A study's results as tables of text, for the terminal and the report. A table's first row has its headings."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from hopsched.networks.presets import DEFAULT_PRESET
from hopsched.problems.support.units import si
from hopsched.studies.feasibility.findings.points import Metric, PointResult
from hopsched.studies.feasibility.measuring.design_point import baseline_label
from hopsched.studies.feasibility.measuring.search_comparison import SearchComparison
from hopsched.studies.wording import RESOURCES, number, percent

Table = list[tuple[str, ...]]

_ABSENT = "-"


class Column(NamedTuple):
    """A column's heading, and the function that writes a result's cell."""

    heading: str
    cell: Callable[[PointResult], str]


def table(results: Iterable[PointResult], columns: Sequence[Column]) -> Table:
    """Make a row for each result. A column that applies to none of them is left out."""
    results = list(results)
    columns = [column for column in columns if any(column.cell(result) != _ABSENT for result in results)]
    headings = tuple(column.heading for column in columns)
    return [headings, *(tuple(column.cell(result) for column in columns) for result in results)]


def search_table(comparison: SearchComparison) -> Table:
    """Make a row for each baseline and preset. It gives the objective too, since a bound of 0 leaves no gap."""
    rows: Table = [("method", comparison.problem.measure, "gap", "starts", "steps per start", "measured time")]
    for result in comparison.baselines:
        quality = (number(result.objective), percent(result.gap))
        rows.append((baseline_label(result.kind, result.network), *quality, _ABSENT, _ABSENT, _seconds(result.seconds)))
    for result in comparison.network_results:
        name = f"{result.network}, {result.preset} preset"
        quality = (number(result.objective), percent(result.gap))
        rows.append((name, *quality, _count(result.starts), _count(result.steps), _seconds(result.seconds)))
    return rows


def format_time_to_solution(result: PointResult) -> str:
    """Write a time to solution with its interval, or say why there is none."""
    if result.metrics.run_time.value is None:
        return "does not fit"
    if result.metrics.time_to_solution.low is None:
        return "never"
    return _with_interval(result.metrics.time_to_solution, _seconds)


def format_preset(result: PointResult) -> str:
    """Write a preset with spaces between its factors, so that a line can break there."""
    return (result.point.preset or DEFAULT_PRESET).replace(",", ", ")


def _with_interval(metric: Metric | None, write: Callable[[float], str]) -> str:
    """Write a metric like `5 s (4 s to 7 s)`, `5 s (4 s or more)`, `at least 4 s` or `5 s`."""
    if metric is None:
        return _ABSENT
    if metric.value is None:
        return _ABSENT if metric.low is None else f"at least {write(metric.low)}"
    value = write(metric.value)
    if metric.low is None:
        return value
    low = write(metric.low)
    if metric.high is None:
        return f"{value} ({low} or more)"
    high = write(metric.high)
    return value if low == high else f"{value} ({low} to {high})"


def _count(value: float | None) -> str:
    return _ABSENT if value is None else f"{value:,}"


def _rate(value: float) -> str:
    return f"{value:.0%}"


def _seconds(value: float) -> str:
    return si(value, "s")


def _joules(value: float) -> str:
    return si(value, "J")


def _hertz(value: float) -> str:
    return si(value, "Hz")


def _size(result: PointResult) -> str:
    return f"{result.size.machines:,} x {result.size.jobs:,}" if result.size else _ABSENT


def _resource(name: str, result: PointResult) -> str:
    return _with_interval(result.metrics.resources.get(name), _count)


METHOD = Column("method", lambda result: result.point.label)
PRESET = Column("preset", format_preset)
WIDTHS = Column("widths in bits", lambda result: " ".join(result.bits.values()) or _ABSENT)
STEPS = Column("steps per start", lambda result: _count(result.point.steps))
LANES = Column("lanes", lambda result: _count(result.lanes))
SIZE = Column("machines x jobs", _size)
CHOSEN = Column("chosen", lambda result: "yes" if result.kept else "")

VALID = Column("valid starts", lambda result: _with_interval(result.metrics.valid, _rate))
GAP = Column("mean gap", lambda result: _with_interval(result.metrics.gap, percent))
SUCCESS = Column("success rate", lambda result: _with_interval(result.metrics.success, _rate))
STARTS = Column("starts to solution", lambda result: _with_interval(result.metrics.starts_to_solution, _count))
TIME = Column("time to solution", format_time_to_solution)
TIME_BASIS = Column("time basis", lambda result: result.metrics.time_to_solution.basis)
ENERGY = Column("estimated energy", lambda result: _with_interval(result.metrics.energy_to_solution, _joules))

AREA = tuple(Column(heading, partial(_resource, name)) for name, heading in RESOURCES.items())
CLOCK = Column("clock", lambda result: _with_interval(result.metrics.clock, _hertz))
AREA_BASIS = Column(
    "area and clock basis", lambda result: result.metrics.clock.basis if result.metrics.clock else _ABSENT
)
ESTIMATED_TIME = TIME._replace(heading="estimated time to solution")  # for tables that hold only cores

# The columns of the terminal's table, and the note under it.
SUMMARY_COLUMNS = (METHOD, STEPS, SUCCESS, TIME, TIME_BASIS, ENERGY)
SUMMARY_NOTE = "Time and energy are those needed to meet the goal. In brackets are 95% confidence intervals."

# The columns of the report's tables.
FINAL_COLUMNS = (METHOD, STEPS, VALID, GAP, SUCCESS, STARTS, TIME, TIME_BASIS, ENERGY)
PARAMETER_COLUMNS = (METHOD, PRESET, GAP, SUCCESS, ESTIMATED_TIME, CHOSEN)
WIDTH_COLUMNS = (METHOD, WIDTHS, VALID, GAP, SUCCESS, CHOSEN)
LANE_COLUMNS = (METHOD, LANES, *AREA, CLOCK, AREA_BASIS, ESTIMATED_TIME, CHOSEN)
GROWTH_COLUMNS = (SIZE, STEPS, VALID, GAP, SUCCESS, ESTIMATED_TIME)
