"""How long-running work reports its progress. The command line draws progress bars; by default nothing is shown."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Progress:
    """A progress reporter that shows nothing. Subclasses override `task` to display it."""

    @contextmanager
    def task(self, description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
        """A context for one piece of work, whose size is `total` if that is known.

        It yields a function to call, from any thread, with each further amount of `total` that has been done.
        """
        yield lambda amount: None


SILENT = Progress()
