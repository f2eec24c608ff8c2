"""Pickle objects whose classes may be a user's, for another process: MyHDL's converter, or a study's worker.

Code that the other process can import travels by name. Code from a script or a notebook travels by value, with its
source text, because MyHDL parses that.
"""

import io
import linecache
import marshal
import pickle
import sys
from inspect import isclass, isfunction, ismodule
from types import CodeType
from typing import Any, NamedTuple

import cloudpickle

# Their code is not a user's. Whoever caches a result accounts for their versions.
_KNOWN_PACKAGES = ("hopsched", "cloudpickle", "myhdl", "numba", "numpy", "scipy")
# The last format whose bytes do not depend on reference counts.
_MARSHAL_VERSION = 2


class Parcel(NamedTuple):
    """A pickled object.

    Attributes
    ----------
    data
        The pickle.
    sources
        The lines of each file or notebook cell from which code travels by value, by its name.
    modules
        The names of the user's modules that the pickle refers to.
    """

    data: bytes
    sources: dict[str, list[str]]
    modules: list[str]

    def unpack(self) -> Any:
        """Return the object."""
        for name, lines in self.sources.items():
            # With no modification time, linecache never looks for the file.
            linecache.cache[name] = (sum(map(len, lines)), None, lines, name)
        return pickle.loads(self.data)


def pack(item: object) -> Parcel:
    """Pickle an object."""
    buffer = io.BytesIO()
    pickler = _Pickler(buffer)
    pickler.dump(item)
    return Parcel(buffer.getvalue(), pickler.sources, sorted(filter(_is_users, pickler.modules)))


class _Pickler(cloudpickle.Pickler):
    """cloudpickle, adapted to MyHDL, which notes the `sources` and the `modules` that it meets."""

    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self.sources: dict[str, list[str]] = {}
        self.modules: set[str] = set()

    def reducer_override(self, item: Any) -> Any:
        if isinstance(item, CodeType):
            if lines := linecache.getlines(item.co_filename):
                self.sources[item.co_filename] = lines
            # cloudpickle would drop the file name, by which MyHDL finds the source.
            return marshal.loads, (marshal.dumps(item, _MARSHAL_VERSION),)
        if _is_block(item):
            return self._reduce_block(item)
        reduced = super().reducer_override(item)
        if ismodule(item):
            self.modules.add(item.__name__)
        elif reduced is NotImplemented and isclass(item):
            self.modules.update(base.__module__ for base in item.__mro__)
        elif reduced is NotImplemented and isfunction(item):
            self.modules.add(item.__module__)
        return reduced

    def _reduce_block(self, block: Any) -> Any:
        """Pickle a block without its record of instances so far, which would change the names in the Verilog."""
        name = block.__name__
        module = sys.modules.get(block.__module__)
        if block.__module__ != "__main__" and getattr(module, name, None) is block:
            self.modules.add(block.__module__)
            return name  # pickled by name, so that the other process imports it
        history = ("calls", "bound_functions", "name")
        attributes = {key: value for key, value in vars(block).items() if key not in history}
        return type(block), (block.func,), attributes


def _is_block(item: object) -> bool:
    """Whether `item` is what MyHDL's `@block` returns. This does not import MyHDL."""
    module = sys.modules.get("myhdl._block")
    return module is not None and isinstance(item, module.block_decorator)


def _is_users(module: str) -> bool:
    package = module.partition(".")[0]
    return module in sys.modules and package not in ("__main__", *_KNOWN_PACKAGES, *sys.stdlib_module_names)
