"""Tells the user interface when a kernel is about to be compiled, so that it can explain the pause.

This uses `numba.core.event`, which numba documents in its developer manual but does not promise to keep. Nothing else
reports a compilation before it begins.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from numba.core import event


class _FirstCompilationListener(event.Listener):
    def __init__(self, callback: Callable[[], None]) -> None:
        self._callback = callback
        self._has_called = False

    def on_start(self, _event: event.Event) -> None:
        if not self._has_called:
            self._has_called = True
            self._callback()

    def on_end(self, _event: event.Event) -> None:
        pass


@contextmanager
def when_compiling(callback: Callable[[], None]) -> Iterator[None]:
    """Within this context, call `callback` once, just before the first kernel that is not in the cache is compiled."""
    with event.install_listener("numba:compile", _FirstCompilationListener(callback)):
        yield
