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
# The slow tasks at the end of a study, on which no choice depends.
FINAL_TASKS = ("verify_design", "check_core_on_problem", "circuit_section", "network_section", "time_on_cpu")


def without_timings(value):
    """A study's data without whatever depends on a timing of the CPU, or on how the study was run."""
    if isinstance(value, list):
        return [without_timings(item) for item in value]
    if not isinstance(value, dict):
        return value
    if value.get("on") == "cpu":
        return value["figures"]["gap"]
    return {name: without_timings(item) for name, item in value.items() if name not in ("command", "verdict")}


def write_workload(folder):
    """Two problems with awkward names, and one file that is not a problem."""
    folder.mkdir()
    durations_by_file = {
        "=<i>a\n\x1b$(b)工.json": [7, 3, 5, 8, 2, 4, 6],
        "b.json": [9, 3, 5, 8, 2, 4, 7],
        "bad.json": [-1],
    }
    for name, durations in durations_by_file.items():
        problem = {"kind": "makespan", "machines": 3, "durations": durations, "jobs": NAMES}
        (folder / name).write_text(json.dumps(problem))


def kill_midway(command):
    """Run a study, kill it, and check that its workers end too."""
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if "hopfield's core" in line)
        workers = psutil.Process(process.pid).children()
        process.kill()
    _, alive = psutil.wait_procs(workers, timeout=2)
    assert [worker for worker in alive if worker.status() != psutil.STATUS_ZOMBIE] == []


def test_a_study_is_killed_and_resumed_and_its_report_reads_well(tmp_path):
    need_simulator("verilator")
    need_ngspice()
    jobs = tmp_path / "<b>my & jobs"
    write_workload(jobs)
    folder = tmp_path / "my out"
    folder.mkdir()
    (folder / "notes.txt").write_text("mine")
    config = tmp_path / "study.toml"
    config.write_text("\n".join(f"{name} = {value}" for name, value in OPTIONS.items()))
    command = [sys.executable, "-m", "hopsched", "study", jobs, config, "-o", folder]

    kill_midway(command)
    with closing(sqlite3.connect(folder / "tasks.sqlite")) as database:
        (stored,) = database.execute("SELECT count(*) FROM tasks").fetchone()
    resumed = subprocess.run(command, capture_output=True, text=True, check=True)
    assert stored > 20
    assert f"{stored} more were stored" in resumed.stdout
    assert resumed.stdout.startswith(("Use software", "Build the"))
    assert "6 passed, 0 failed, 0 skipped" in resumed.stdout
    assert re.search(r"warning: left out .*bad\.json", resumed.stderr)
    assert (folder / "notes.txt").read_text() == "mine"

    data = json.loads((folder / "study.json").read_text())
    (workload,) = data["workloads"]
    check_the_points(workload)
    check_the_design(workload, folder)
    check_the_csv(workload, folder / "study.csv")
    check_the_page(folder / "report.html")

    # An uninterrupted study makes the same choices.
    with closing(sqlite3.connect(folder / "tasks.sqlite")) as database, database:
        database.execute(f"DELETE FROM tasks WHERE function NOT IN {FINAL_TASKS}")
    with pytest.warns(hopsched.HopschedWarning):
        uninterrupted = hopsched.study(jobs, folder, workers=1, **OPTIONS)
    assert uninterrupted.tasks_made > stored
    assert uninterrupted.passed is True
    assert without_timings(uninterrupted.to_dict()) == without_timings(data)
    assert uninterrupted._repr_html_().startswith('<iframe sandbox srcdoc="&lt;!DOCTYPE')


def check_the_points(workload):
    problems = workload["problems"]
    assert [(problem["chosen_on"], problem["reported_on"]) for problem in problems] == [(False, True), (True, False)]
    assert problems[0]["source"].endswith("=<i>a\n\x1b$(b)工.json")

    points = workload["points"]
    assert {point["exploration"] for point in points} == {"report", "steps", "parameters", "widths", "lanes", "growth"}
    reported = {(point["network"], point["on"]) for point in points if point["exploration"] == "report"}
    assert {("exchange", "core"), ("chaotic", "circuit"), ("hopfield", "core"), ("lpt", "cpu")} < reported
    kept = [point["exploration"] for point in points if point.get("kept") and point["network"] == "chaotic"]
    assert kept == ["lanes", "steps", "parameters", "widths"]
    # The user's steps do not bind the software that a chip must beat.
    rival_steps = {point["steps"] for point in points if (point["network"], point["on"]) == ("exchange", "cpu")}
    assert len(rival_steps) > 1


def check_the_design(workload, folder):
    options = workload["options"]
    assert (options["network"], options["duration_bits"], options["load_bits"]) == ("exchange", 4, 6)
    assert json.loads((folder / "design" / "hopsched_exchange.json").read_text())["build"]["load_bits"] == 6
    assert all((folder / name).stat().st_size for name in workload["files"])
    assert [entry["job"] for entry in workload["schedule"]["schedule"]] == NAMES
    assert max(workload["networks"]["chaotic"]["lyapunov"]["exponents"]) > 0
    for name in ("chaotic", "hopfield"):
        technologies = workload["networks"][name]["parts"]["technologies"]
        assert [technology["yield"]["chips"] for technology in technologies] == [2] * 4


def check_the_csv(workload, file):
    with file.open(newline="") as lines:
        rows = list(csv.DictReader(lines))
    values = [figure["value"] for point in workload["points"] for figure in point["figures"].values()]
    assert [float(row["value"]) if row["value"] else None for row in rows] == values
    assert {row["basis"] for row in rows} == {"measured", "simulated", "estimated"}
    assert not [cell for row in rows for cell in row.values() if cell.startswith(("=", "+", "-", "@"))]


def check_the_page(file):
    from playwright.sync_api import sync_playwright

    text = file.read_text()
    assert not re.search(r"<script|<b>|<i>|https?:|<link|\x1b", text)
    assert "=&lt;i&gt;a\\n\\x1b$(b)工.json" in text
    images = [ElementTree.fromstring(base64.b64decode(data)) for data in re.findall(r'base64,([^"]+)"', text)]
    assert "工件" in set(images[1].itertext())
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=need_chromium()).new_page()
        requested = []
        page.on("request", lambda request: requested.append(request.url))
        for width in (1280, 360):
            page.set_viewport_size({"width": width, "height": 740})
            page.goto(file.as_uri())
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
            assert page.locator(".headline").bounding_box()["y"] < 300
            scrolling = page.evaluate(
                "[...document.querySelectorAll('.scroll')].filter(box => box.scrollWidth > box.clientWidth).length"
            )
            assert (scrolling > 0) == (width == 360)
        assert set(requested) == {file.as_uri()}
        assert "<b>my & jobs" in page.locator("code").nth(-3).inner_text()


def optional_modules():
    """The modules that are installed here, but that `pip install .` would not bring."""
    required = {"hopsched"}
    pending = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    while pending:
        requirement = Requirement(pending.pop())
        name = canonicalize_name(requirement.name)
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and name not in required:
            required.add(name)
            pending += requires(name) or []
    return [
        module
        for module, distributions in packages_distributions().items()
        if required.isdisjoint(map(canonicalize_name, distributions))
    ]


@pytest.mark.parametrize("script", sorted((ROOT / "examples").glob("study_*.py")), ids=lambda script: script.name)
def test_the_example_scripts_need_no_extra_no_tool_and_no_home(script, tmp_path):
    hidden = optional_modules()
    assert {"ortools", "distributed", "pytest"} <= set(hidden)
    (tmp_path / "sitecustomize.py").write_text(f"import sys\nsys.modules.update(dict.fromkeys({hidden}))")
    bare = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MPL"))}
    bare |= {"PATH": "", "PYTHONPATH": str(tmp_path), "HOME": os.devnull, "NUMBA_NUM_THREADS": "1"}
    command = [sys.executable, script]
    finished = subprocess.run(command, cwd=tmp_path, env=bare, capture_output=True, text=True, check=True, timeout=600)
    assert "The goal is a schedule" in finished.stdout
    assert "matplotlib" not in finished.stderr.lower()
    (report,) = tmp_path.glob("*/report.html")
    assert re.search("would (add|be checked).* install it with", report.read_text())
