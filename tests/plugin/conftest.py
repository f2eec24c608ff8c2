import os
import subprocess
import sys

import pytest

from hopsched.networks import registry


@pytest.fixture(autouse=True)
def own_registry(monkeypatch):
    """Give each test an empty list of users' networks, which is dropped after it."""
    monkeypatch.setattr(registry, "_registered", {})
    monkeypatch.setattr(registry, "_register_installed", lambda: None)


@pytest.fixture
def run_python(tmp_path):
    """A function that runs Python in the test's folder, with `site` on its path, and checks its exit status."""

    def run(*arguments, site="", status=0):
        command = [sys.executable, *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(site)}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return done

    return run
