import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Keep the user's cache clean. Workers share the folder above their own."""
    base = tmp_path_factory.getbasetemp()
    os.environ.setdefault(
        "HOPSCHED_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    )


@pytest.fixture
def public_files():
    folder = Path(os.environ.get("HOPSCHED_BENCHMARKS", Path(__file__).parents[2] / "shared" / "benchmarks"))
    if not (folder / "reference.csv").exists():
        pytest.skip("the public problem files are absent; set HOPSCHED_BENCHMARKS to their folder")
    return folder
