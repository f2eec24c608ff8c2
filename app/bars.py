"""Progress bars for an interactive terminal. They are a module of their own because `rich` is slow to import."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta

import rich.progress
from rich.console import Console

from hopsched.problems.errors import printable
from hopsched.problems.support.progress import Progress

_MIN_FRACTION_FOR_ESTIMATE = 0.05  # a task's remaining time is shown once this much of it is done


@contextmanager
def progress_bars() -> Iterator[Progress]:
    """Draw a bar on stderr for each running task, and erase the bars at the end."""
    columns = (
        rich.progress.SpinnerColumn(),
        rich.progress.TextColumn("{task.description}", markup=False),
        rich.progress.BarColumn(),
        rich.progress.TimeElapsedColumn(),
        _TimeLeftColumn(),
    )
    with rich.progress.Progress(
        *columns, console=Console(stderr=True), transient=True, refresh_per_second=4
    ) as display:
        yield _BarProgress(display)


class _BarProgress(Progress):
    """Adapts `rich`'s display to our `Progress` interface."""

    def __init__(self, display: rich.progress.Progress) -> None:
        self._display = display

    @contextmanager
    def task(self, description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
        task = self._display.add_task(printable(description), total=total)
        try:
            yield lambda amount: self._display.advance(task, amount)
        finally:
            self._display.remove_task(task)


class _TimeLeftColumn(rich.progress.ProgressColumn):
    """Estimates the remaining time from the mean pace so far, which is steadier than `rich`'s recent pace."""

    def render(self, task: rich.progress.Task) -> str:
        if not task.total or task.completed < _MIN_FRACTION_FOR_ESTIMATE * task.total:
            return ""
        remaining_per_completed = max(task.total / task.completed - 1, 0)
        seconds = round((task.elapsed or 0) * remaining_per_completed)
        return f"about {timedelta(seconds=seconds)} left"
