"""Control over the name that a block has in the generated Verilog."""

from collections.abc import Callable
from typing import TypeVar

from hopsched.digital.blocks.wires import Logic

BlockFunction = TypeVar("BlockFunction", bound=Callable[..., Logic])


def verilog_name(name: str) -> Callable[[BlockFunction], BlockFunction]:
    """Make a block's instances appear as `name` in the Verilog, instead of under the function's own name.

    Place it below `@block`. It keeps the Verilog, and so the checksums in `synthesis/routed.json`, independent of the
    Python name.
    """

    def rename(function: BlockFunction) -> BlockFunction:
        function.__name__ = name
        return function

    return rename
