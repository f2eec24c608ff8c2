"""The decorators that turn a Python function into a numba kernel."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numba

from hopsched.problems.support.compiled.cache import enable_cache

# A numba dispatcher. Its arguments are numba's scalars and vectors, which a type checker cannot follow.
Kernel: TypeAlias = Any


def kernel(**options: object) -> Callable[[Callable[..., Any]], Kernel]:
    """Return a decorator that compiles a function at its first call, and caches the machine code on disk.

    `options` are passed to `numba.njit`. By default a kernel releases the GIL, and divides by zero as numpy does.
    """

    def decorate(function: Callable[..., Any]) -> Kernel:
        settings = {"nogil": True, "error_model": "numpy", **options}
        dispatcher = numba.njit(**settings)(function)
        enable_cache(dispatcher, function)
        return dispatcher

    return decorate


def non_allocating_kernel(function: Callable[..., Any]) -> Kernel:
    """Compile a kernel without reference counting. It can neither allocate an array nor return one.

    numba counts references to an array, with atomic instructions, whenever it is passed to a step or taken from a
    tuple, and in branching code it cannot optimise that away. The searches then run up to 8 times slower. The private
    option `_nrt` is the only way to turn it off.
    """
    return kernel(_nrt=False)(function)


def inlined_step(function: Callable[..., Any]) -> Kernel:
    """Compile a step of a `non_allocating_kernel`. It is inlined into its callers, so calling it costs nothing."""
    return kernel(_nrt=False, inline="always")(function)
