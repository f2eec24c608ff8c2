"""Quick elaboration.

For each instance, MyHDL calls `inspect.stack()`, which looks up the source text of every frame. It uses only
the frames and their names, and the look-ups take nine tenths of the time to build a core.
"""

import inspect
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_stack
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch


def _bare_stack() -> list[tuple[Any, str, int, str]]:
    frames = walk_stack(sys._getframe(1))
    return [(frame, frame.f_code.co_filename, line, frame.f_code.co_name) for frame, line in frames]


@contextmanager
def quick_elaboration() -> Iterator[None]:
    """Inside, MyHDL's two modules that ask for the stack get it without source text. Nothing else changes."""
    stand_in = SimpleNamespace(**vars(inspect) | {"stack": _bare_stack})
    with (
        patch.object(sys.modules["myhdl._block"], "inspect", stand_in),
        patch.object(sys.modules["myhdl._instance"], "inspect", stand_in),
    ):
        yield
