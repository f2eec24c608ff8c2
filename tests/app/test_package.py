import shutil
import subprocess
import sys
import zipfile

from helpers import ROOT

FOLDERS = {"app": "hopsched"} | {
    name: f"hopsched/{name}" for name in ("problems", "solvers", "analog", "digital", "networks", "flows", "studies")
}


def test_the_wheel_holds_every_module_and_data_file(tmp_path):
    expected = set()
    for folder, package in FOLDERS.items():
        copy = shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
        expected |= {f"{package}/{path.relative_to(copy)}" for path in copy.rglob("*") if path.is_file()}
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, tmp_path)
    build = "from setuptools.build_meta import build_wheel; build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=tmp_path, check=True, capture_output=True)
    with zipfile.ZipFile(next((tmp_path / "dist").iterdir())) as wheel:
        assert {name for name in wheel.namelist() if name.startswith("hopsched/")} == expected
