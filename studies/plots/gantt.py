"""A schedule: a row a machine, or with due dates a row a job."""

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from rich.cells import cell_len

from hopsched.flows.result import Result
from hopsched.problems.problem import Problem
from hopsched.studies.plots.figure import save
from hopsched.studies.plots.fonts import lettered, shortened

_SHADES = ["#9fcae4", "#dcebf5"]  # matplotlib 3.8 takes a tuple of two for a colour and its alpha
_EDGE, _SETUP, _ON_TIME, _LATE = "#39657f", "#e69f00", "#56b4e9", "#d55e00"
_CHARACTERS_ACROSS, _SHORTEST_CUT, _LONGEST_TICK = 130, 4, 24
_MAX_LABELLED_ROWS, _MAX_OUTLINED_BARS = 40, 2000


def draw_schedule(result: Result, problem: Problem, file: Path) -> None:
    """Write a result's Gantt chart to a PNG, PDF or SVG file."""
    save(lambda: gantt(result, problem), file)


def gantt(result: Result, problem: Problem) -> Figure:
    """In a job shop each job has a colour. A machine with no job has no row."""
    entries: list[Any] = sorted(result.schedule, key=lambda entry: entry[1:4])
    span, by_job = float(max(entry.end for entry in entries)) or 1.0, problem.due_dates is not None
    rows = len(entries) if by_job else len({entry.machine for entry in entries})
    figure = Figure(figsize=(9, min(1.1 + (0.2 if by_job else 0.36) * rows, 9)))
    axes = figure.subplots()
    axes.set(xlabel="time, in the problem's unit", xlim=(0, span * 1.01), ylim=(rows - 0.4, -0.6))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    if by_job:
        _by_job(axes, entries, problem, span)
    else:
        _by_machine(axes, entries, problem, span)
    if problem.objective_is_makespan:
        bound = float(result.lower_bound)
        axes.axvline(bound, color=_LATE, lw=1, ls="--", label=f"lower bound {bound:.12g}")
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), borderaxespad=0, ncols=3)
    return figure


def _bars(axes: Axes, bars: Sequence[tuple[Any, ...]], height: float = 0.8, **look: Any) -> None:
    """Each is a row, a start and an end. Many are drawn as pixels, which keeps a file small and quick to open."""
    rows, starts, ends = np.array(bars, float).reshape(-1, 3).T
    tops, bottoms = rows - height / 2, rows + height / 2
    corners = np.array([(starts, tops), (ends, tops), (ends, bottoms), (starts, bottoms)]).transpose(2, 0, 1)
    drawn = PolyCollection(list(corners), rasterized=len(bars) > _MAX_OUTLINED_BARS, snap=False, **look)
    axes.add_collection(drawn, autolim=False)


def _by_machine(axes: Axes, entries: list[Any], problem: Problem, span: float) -> None:
    machines = sorted({entry.machine for entry in entries})
    row_of, few_rows = {machine: row for row, machine in enumerate(machines)}, len(machines) <= _MAX_LABELLED_ROWS
    bars, height = [(row_of[entry.machine], entry.start, entry.end) for entry in entries], 0.8 if few_rows else 1
    shades: Any = _SHADES
    if problem.has_operations:
        numbers = {name: number % 20 for number, name in enumerate(problem.names)}
        shades = colormaps["tab20"]([numbers[entry.job] for entry in entries], alpha=0.65)
    outlined = few_rows and len(bars) <= _MAX_OUTLINED_BARS
    _bars(axes, bars, height, facecolors=shades, edgecolors=_EDGE, linewidths=0.4 * outlined)
    if problem.has_setups:  # no machine idles, so every gap is a setup
        gaps = [(row, end * (row == last), start) for (last, _, end), (row, start, _) in pairwise([(0, 0, 0), *bars])]
        _bars(axes, gaps, height, facecolors=_SETUP, linewidths=0, label="setup")
    if few_rows:
        axes.set_yticks(range(len(machines)))
        _name_bars(axes, bars, [entry.job for entry in entries], span)
    axes.yaxis.set_major_formatter(lambda row, _: str(machines[int(row)]) if 0 <= row < len(machines) else "")
    if few_rows and problem.machine_names:
        texts, families = lettered(problem.machine_names[machine] for machine in machines)
        axes.set_yticks(range(len(texts)), [shortened(text, _LONGEST_TICK) for text in texts], family=families)
    axes.set_ylabel("machine")


def _name_bars(axes: Axes, bars: Sequence[tuple[Any, ...]], names: Sequence[object], span: float) -> None:
    texts, families = lettered(names)
    for (row, start, end), text in zip(bars, texts, strict=True):
        room = int((end - start) / span * _CHARACTERS_ACROSS) - 1
        if room >= min(cell_len(text), _SHORTEST_CUT):
            middle, text = (start + end) / 2, shortened(text, room)
            axes.text(middle, row, text, ha="center", va="center", size=7, family=families, in_layout=False)


def _by_job(axes: Axes, entries: list[Any], problem: Problem, span: float) -> None:
    """A due date outside the chart is drawn on its edge."""
    due, few_rows = dict(zip(problem.names, problem.due_dates or (), strict=True)), len(entries) <= _MAX_LABELLED_ROWS
    dates = [min(max(float(due[entry.job]), 0), span * 1.01) for entry in entries]
    size, many = min(max(30 / len(dates) ** 0.5, 0.6), 3), len(dates) > _MAX_OUTLINED_BARS
    axes.plot(dates, range(len(dates)), "kd", ms=size, mew=0, zorder=0.5 if many else 2, clip_on=False, rasterized=many)
    for late, colour, label in ((False, _ON_TIME, "on time"), (True, _LATE, "tardy")):
        bars = [(row, one.start, one.end) for row, one in enumerate(entries) if (one.end > due[one.job]) == late]
        if bars:  # the outline keeps a bar in sight, however thin
            _bars(axes, bars, 0.6, color=colour, linewidths=1.5, label=label)
    axes.plot([], [], "kd", ms=3, label="due date")
    if few_rows:
        texts, families = lettered(entry.job for entry in entries)
        axes.set_yticks(range(len(texts)), [shortened(text, _LONGEST_TICK) for text in texts], family=families)
    axes.set_ylabel("job" if few_rows else "position")
