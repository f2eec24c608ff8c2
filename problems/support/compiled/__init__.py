"""How every numba kernel is compiled. Kernels use the decorators here, never `numba.njit` itself.

These files hold all the code that depends on numba's internals. Each says why it has to, and has a test that fails if
a new release of numba breaks it. That is also why pyproject.toml puts an upper bound on numba's version.

| File            | Depends on                                      | Tested in tests/solvers/ by |
|-----------------|-------------------------------------------------|-----------------------------|
| `cache.py`      | The classes of numba's disk cache               | test_kernel_cache.py        |
| `decorators.py` | The option that turns off reference counting    | test_kernel_decorators.py   |
| `events.py`     | The event that numba sends before it compiles   | test_kernel_cache.py        |

One more file generates LLVM IR through `numba.extending`: solvers/lanes.py.
"""

from hopsched.problems.support.compiled.cache import kernel_folder
from hopsched.problems.support.compiled.decorators import inlined_step, kernel, non_allocating_kernel
from hopsched.problems.support.compiled.events import when_compiling

__all__ = ["inlined_step", "kernel", "kernel_folder", "non_allocating_kernel", "when_compiling"]
