"""Quick elaboration.

For each instance, MyHDL calls `inspect.stack()`, which looks up the source text of every frame, though it uses only
the frames and their names. It then finds and parses the instance's own source, again for each of thousands of
instances of a few functions. That is nearly all the time that it takes to build a core.
"""

import inspect
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from traceback import walk_stack
from types import CodeType, FrameType, SimpleNamespace
from typing import Any
from unittest.mock import patch

from myhdl._util import _dedent, _makeAST

_trees: dict[tuple[str, CodeType], bytes] = {}


def _bare_stack() -> list[tuple[Any, str, int, str]]:
    frames = walk_stack(sys._getframe(1))
    return [(frame, frame.f_code.co_filename, line, frame.f_code.co_name) for frame, line in frames]


def _tree(function: Callable[..., Any]) -> Any:
    """A copy, since MyHDL rewrites it. Code objects of different files can be equal."""
    key = function.__code__.co_filename, function.__code__
    if key not in _trees:
        _trees[key] = pickle.dumps(_makeAST(function))
    return pickle.loads(_trees[key])


@cache
def _source(file: str, code: CodeType) -> str:
    return inspect.getsource(code)


def _frame_source(frame: FrameType) -> str:
    return _source(frame.f_code.co_filename, frame.f_code)


@contextmanager
def quick_elaboration() -> Iterator[None]:
    """Inside, MyHDL gets stacks without source text, and reads each function once. Nothing else changes."""
    quick = SimpleNamespace(**vars(inspect) | {"stack": _bare_stack, "getsource": _frame_source})
    stand_ins: dict[str, dict[str, Any]] = {
        "myhdl._block": {"inspect": quick},
        "myhdl._instance": {"inspect": quick, "_makeAST": _tree},
        "myhdl._Waiter": {"inspect": quick, "_dedent": cache(_dedent)},
    }
    with ExitStack() as stack:
        for module, names in stand_ins.items():
            stack.enter_context(patch.multiple(sys.modules[module], **names))
        yield
