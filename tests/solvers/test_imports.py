"""Importing the solvers must stay quick."""

import subprocess
import sys

_IMPORT_ALL = """
import importlib, pkgutil, sys
from hopsched import solvers
for module in pkgutil.walk_packages(solvers.__path__, "hopsched.solvers."):
    importlib.import_module(module.name)
print(*sys.modules)
"""


def test_no_solver_loads_a_slow_library():
    """numba itself imports scipy's top level, which is quick."""
    loaded = subprocess.run([sys.executable, "-c", _IMPORT_ALL], capture_output=True, text=True, check=True).stdout
    assert "hopsched.solvers.annealing.trace" in loaded
    assert not {"scipy.special", "scipy.linalg", "scipy.optimize", "matplotlib", "ortools"} & set(loaded.split())
