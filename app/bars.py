"""Progress bars on a terminal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta

from rich import progress as bars
from rich.console import Console

from hopsched.problems.errors import printable
from hopsched.problems.support.progress import Progress


class _Bars(Progress):
    def __init__(self, display: bars.Progress) -> None:
        self._display = display

    @contextmanager
    def task(self, description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
        task = self._display.add_task(printable(description), total=total)
        try:
            yield lambda amount: self._display.advance(task, amount)
        finally:
            self._display.remove_task(task)


class _TimeLeft(bars.ProgressColumn):
    """From the mean pace so far, which is steadier than the latest where pieces of work differ."""

    def render(self, task: bars.Task) -> str:
        if not task.total or task.completed < task.total / 20:
            return ""
        seconds = round((task.elapsed or 0) * max(task.total / task.completed - 1, 0))
        return f"about {timedelta(seconds=seconds)} left"


@contextmanager
def drawn() -> Iterator[Progress]:
    columns = (
        bars.SpinnerColumn(),
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(),
        bars.TimeElapsedColumn(),
        _TimeLeft(),
    )
    with bars.Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as display:
        yield _Bars(display)
