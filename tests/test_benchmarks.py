"""The benchmark scripts are run by hand, so these tests keep them in step with the package. Nothing here is timed."""

import importlib
import sys

import pytest
from helpers import ROOT

FOLDER = ROOT / "benchmarks"
SCRIPTS = sorted(file.stem for file in FOLDER.glob("*.py"))


@pytest.fixture
def load(monkeypatch):
    """A function that imports a script by name, with its folder first on the path, as when it is run."""
    monkeypatch.syspath_prepend(FOLDER)
    yield importlib.import_module
    for name in SCRIPTS:
        sys.modules.pop(name, None)


@pytest.mark.parametrize("name", SCRIPTS)
def test_a_script_imports(load, name):
    if name == "qubo":
        pytest.importorskip("dwave.samplers")
    load(name)
