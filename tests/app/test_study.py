"""One whole study from the command line, killed on its way and resumed."""

import base64
import csv
import json
import os
import re
import sqlite3
import subprocess
import sys
import tomllib
from contextlib import closing
from importlib.metadata import packages_distributions, requires
from xml.etree import ElementTree

import psutil
import pytest
from helpers import ROOT, need_chromium, need_ngspice, need_simulator
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import hopsched

NAMES = ["<script>alert(1)</script>", "$\\frac$ 100%", "a\nb\x1b[31m", "工件", "=1+1", '"; $finish', "[bold]"]
OPTIONS = {"max_jobs": 7, "max_machines": 3, "lanes": 2, "starts": 8, "chips": 2, "steps": 300, "generations": 1}
CHOOSE_NOTHING = ("cross_checks", "on_the_core", "circuit", "dynamics", "cpu_seconds")  # the slow tasks at the end


def untimed(value):
    if isinstance(value, list):
        return [untimed(one) for one in value]
    if isinstance(value, dict) and not (value.get("on") == "cpu" and (value := value["figures"]["gap"])):
        return {name: untimed(one) for name, one in value.items() if name not in ("command", "verdict")}
    return value


def test_a_study_is_killed_and_resumed_and_its_report_reads_well(tmp_path):
    need_simulator("verilator")
    need_ngspice()
    (jobs := tmp_path / "<b>my & jobs").mkdir()
    for name, durations in (
        ("=<i>a\n\x1b$(b)工.json", [7, 3, 5, 8, 2, 4, 6]),
        ("b.json", [9, 3, 5, 8, 2, 4, 7]),
        ("bad.json", [-1]),
    ):
        (jobs / name).write_text(json.dumps({"kind": "makespan", "machines": 3, "durations": durations, "jobs": NAMES}))
    (folder := tmp_path / "my out").mkdir()
    (folder / "notes.txt").write_text("mine")
    (config := tmp_path / "study.toml").write_text("\n".join(f"{name} = {value}" for name, value in OPTIONS.items()))
    command = [sys.executable, "-m", "hopsched", "study", jobs, config, "-o", folder]

    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as killed:
        next(line for line in killed.stderr if "hopfield's core" in line)
        workers = psutil.Process(killed.pid).children()
        killed.kill()
    _, alive = psutil.wait_procs(workers, timeout=2)
    assert [one for one in alive if one.status() != psutil.STATUS_ZOMBIE] == []
    with closing(sqlite3.connect(folder / "tasks.sqlite")) as database:
        (stored,) = database.execute("SELECT count(*) FROM tasks").fetchone()
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert stored > 20
    assert f"{stored} more were stored" in done.stdout
    assert done.stdout.startswith(("Use software", "Build the"))
    assert "6 passed, 0 failed, 0 skipped" in done.stdout
    assert re.search(r"warning: left out .*bad\.json", done.stderr)
    assert (folder / "notes.txt").read_text() == "mine"

    data = json.loads((folder / "study.json").read_text())
    with closing(sqlite3.connect(folder / "tasks.sqlite")) as database, database:
        database.execute(f"DELETE FROM tasks WHERE function NOT IN {CHOOSE_NOTHING}")
    check_the_data(data, folder)
    check_the_page(folder / "report.html")
    with pytest.warns(hopsched.HopschedWarning):
        whole = hopsched.study(jobs, folder, workers=1, **OPTIONS)
    assert (whole.tasks_made > stored, whole.passed, untimed(whole.to_dict())) == (True, True, untimed(data))
    assert whole._repr_html_().startswith('<iframe sandbox srcdoc="&lt;!DOCTYPE')


def check_the_data(data, folder):
    (found,) = data["workloads"]
    assert [(one["chosen_on"], one["reported_on"]) for one in found["problems"]] == [(False, True), (True, False)]
    assert {one["exploration"] for one in found["points"]} == {
        "report",
        "steps",
        "parameters",
        "widths",
        "lanes",
        "growth",
    }
    reported = [(one["network"], one["on"]) for one in found["points"] if one["exploration"] == "report"]
    assert {("exchange", "core"), ("chaotic", "circuit"), ("hopfield", "core"), ("lpt", "cpu")} < set(reported)
    assert (found["options"]["network"], found["options"]["duration_bits"], found["options"]["load_bits"]) == (
        "exchange",
        4,
        6,
    )
    assert json.loads((folder / "design" / "hopsched_exchange.json").read_text())["build"]["load_bits"] == 6
    assert all((folder / name).stat().st_size for name in found["files"])
    assert max(found["networks"]["chaotic"]["lyapunov"]["exponents"]) > 0
    for name in ("chaotic", "hopfield"):
        assert [one["yield"]["chips"] for one in found["networks"][name]["parts"]["technologies"]] == [2] * 4
    with (folder / "study.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    figures = [figure for one in found["points"] for figure in one["figures"].values()]
    assert [float(row["value"]) if row["value"] else None for row in rows] == [one["value"] for one in figures]
    assert {row["basis"] for row in rows} == {"measured", "simulated", "estimated"}
    assert not [cell for row in rows for cell in row.values() if cell.startswith(("=", "+", "-", "@"))]
    assert found["problems"][0]["source"].endswith("=<i>a\n\x1b$(b)工.json")
    assert [entry["job"] for entry in found["schedule"]["schedule"]] == NAMES
    assert [one["exploration"] for one in found["points"] if one.get("kept") and one["network"] == "chaotic"] == [
        "lanes",
        "steps",
        "parameters",
        "widths",
    ]
    # Given steps do not bind the software to beat.
    assert len({one["steps"] for one in found["points"] if (one["network"], one["on"]) == ("exchange", "cpu")}) > 1


def check_the_page(file):
    from playwright.sync_api import sync_playwright

    text = file.read_text()
    assert not re.search(r"<script|<b>|<i>|https?:|<link|\x1b", text)
    assert "=&lt;i&gt;a\\n\\x1b$(b)工.json" in text
    images = [ElementTree.fromstring(base64.b64decode(data)) for data in re.findall(r'base64,([^"]+)"', text)]
    assert "工件" in set(images[1].itertext())
    with sync_playwright() as playwright:
        page, asked = playwright.chromium.launch(executable_path=need_chromium()).new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        for width in (1280, 360):
            page.set_viewport_size({"width": width, "height": 740})
            page.goto(file.as_uri())
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
            assert page.locator(".headline").bounding_box()["y"] < 300
            hidden = page.evaluate(
                "[...document.querySelectorAll('.scroll')].filter(one => one.scrollWidth > one.clientWidth).length"
            )
            assert (hidden > 0) == (width == 360)
        assert set(asked) == {file.as_uri()}
        assert "<b>my & jobs" in page.locator("code").nth(-3).inner_text()


def modules_beyond_the_core():
    """Those installed here that `pip install .` would not bring."""
    core, wanted = {"hopsched"}, tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    while wanted:
        one = Requirement(wanted.pop())
        if (name := canonicalize_name(one.name)) not in core and (not one.marker or one.marker.evaluate({"extra": ""})):
            core.add(name)
            wanted += requires(name) or []
    homes = packages_distributions()
    return [module for module in homes if core.isdisjoint(map(canonicalize_name, homes[module]))]


@pytest.mark.parametrize("script", sorted((ROOT / "examples").glob("study_*.py")), ids=lambda script: script.name)
def test_the_example_scripts_need_no_extra_no_tool_and_no_home(script, tmp_path):
    hidden = modules_beyond_the_core()
    assert {"ortools", "distributed", "pytest"} <= set(hidden)
    (tmp_path / "sitecustomize.py").write_text(f"import sys\nsys.modules.update(dict.fromkeys({hidden}))")
    bare = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MPL"))}
    bare |= {"PATH": "", "PYTHONPATH": str(tmp_path), "HOME": os.devnull, "NUMBA_NUM_THREADS": "1"}
    command = [sys.executable, script]
    done = subprocess.run(command, cwd=tmp_path, env=bare, capture_output=True, text=True, check=True, timeout=600)
    assert "The goal is a schedule" in done.stdout
    assert "matplotlib" not in done.stderr.lower()
    (report,) = tmp_path.glob("*/report.html")
    assert re.search("would (add|be checked).* install it with", report.read_text())
