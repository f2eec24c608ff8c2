"""How long work reports on itself. The command line draws it; by default nothing is shown."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class Progress:
    """The silent kind, and the interface of the others."""

    @contextmanager
    def task(self, description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
        """A piece of work. The function yielded takes the amount of `total` just done, from any thread."""
        yield lambda amount: None


SILENT = Progress()
