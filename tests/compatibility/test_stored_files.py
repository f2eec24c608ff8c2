"""What users stored with a release opens whole, and today's files hold all that the release's did."""

import gzip
import json
import shutil
import sqlite3
import tomllib
from contextlib import closing

import pytest
from compatibility.record import run
from compatibility.releases import changed_columns, changed_values, for_each, load, load_rows, lost_keys

import hopsched


@for_each("problems/*.json")
def test_every_value_of_a_problem_arrives(release, file):
    stored = load(file)
    del stored["version"]
    problem = hopsched.read(file)
    assert changed_values(stored, {key: getattr(problem, key) for key in stored}) == []


@for_each("parts/*.toml")
def test_every_value_of_a_parts_file_arrives(release, file):
    stored = tomllib.loads(file.read_text())
    del stored["version"]
    base = hopsched.Components.read(stored.pop("base", "ideal"))
    parts = hopsched.Components.read(file)
    for name in base.to_dict():
        assert getattr(parts, name) == stored.get(name, getattr(base, name)), name


@for_each("results/*.json")
def test_a_seed_gives_the_released_result_and_schedule(release, file, tmp_path):
    command = load(release / "commands.json")["results"][file.stem]
    shutil.copytree(release / "problems", tmp_path / "problems")
    result = json.loads(run(f"{command} --json -o schedule.csv", tmp_path))
    assert changed_values(load(file), result) in ([], ["/seconds"])
    assert result["seconds"] >= 0
    assert changed_columns(load_rows(file.with_suffix(".csv")), load_rows(tmp_path / "schedule.csv")) == []


@for_each("reports/*.json")
def test_a_report_has_the_released_keys(release, file):
    command = load(release / "commands.json")["reports"][file.stem]
    assert lost_keys(load(file), json.loads(run(f"{command} --json", release))) == []


def tasks_in(folder):
    with closing(sqlite3.connect(folder / "tasks.sqlite")) as database:
        return set(database.execute("SELECT key, function, result FROM tasks"))


def figures_in(table):
    """The names of a study.csv's figures, each with its unit."""
    figure, unit = table[0].index("figure"), table[0].index("unit")
    return {(row[figure], row[unit]) for row in table[1:]}


@for_each("studies/*.toml")
def test_a_study_runs_again_in_its_released_folder(release, file, tmp_path):
    for name in ("problems", "studies"):
        shutil.copytree(release / name, tmp_path / name)
    folder = tmp_path / "studies" / file.stem
    for packed in list(folder.glob("*.gz")):
        packed.with_suffix("").write_bytes(gzip.decompress(packed.read_bytes()))
    users_files = [folder / "notes.txt", folder / "design" / "top.v"]
    for users_file in users_files:
        users_file.parent.mkdir(exist_ok=True)
        users_file.write_text("mine")
    released_tasks = tasks_in(folder)
    released = load(folder / "study.json")
    released_table = load_rows(folder / "study.csv")

    run(f"study studies/{file.name} -o studies/{file.stem}", tmp_path)

    assert released_tasks
    assert released_tasks <= tasks_in(folder)
    assert [users_file.read_text() for users_file in users_files] == ["mine", "mine"]

    today = load(folder / "study.json")
    assert today["command"] != released["command"], "study.json was not written again"
    assert lost_keys(released, today) == []
    # Between them, the settings and the best hardware's options repeat every value of the TOML file.
    assert changed_values(released["settings"], today["settings"]) == []
    for released_workload, workload in zip(released["workloads"], today["workloads"], strict=True):
        for key in ("kind", "problems", "options"):
            assert changed_values(released_workload[key], workload[key], key) == []
        assert [name for name in released_workload["files"] if not (folder / name).exists()] == []

    table = load_rows(folder / "study.csv")
    assert changed_columns(released_table[:1], table[:1]) == []
    assert figures_in(released_table) <= figures_in(table)


RESULT = {"objective": 9.5, "cycles": None, "schedule": [{"job": "a", "end": 3}, {"job": "b", "end": 9.5}]}


@pytest.mark.parametrize(
    ("today", "changed", "lost"),
    [
        (RESULT | {"new": 1}, [], []),
        (RESULT | {"objective": 9.501}, ["/objective"], []),
        (RESULT | {"objective": "9.5"}, ["/objective"], []),
        (RESULT | {"schedule": RESULT["schedule"][:1]}, ["/schedule"], []),
        (
            RESULT | {"schedule": [{"job": "a"}, {"job": "b"}]},
            ["/schedule/0/end", "/schedule/1/end"],
            ["/schedule/end"],
        ),
        ({"objective": 9.5, "schedule": RESULT["schedule"]}, ["/cycles"], ["/cycles"]),
    ],
)
def test_a_planted_fault_in_json_is_found(today, changed, lost):
    assert changed_values(RESULT, today) == changed
    assert lost_keys(RESULT, today) == lost


@pytest.mark.parametrize(
    ("today", "changed"),
    [
        ([["job", "end", "new"], ["a", "3", "1"]], []),
        ([["job", "end"], ["a", "4"]], ["end"]),
        ([["job", "finish"], ["a", "3"]], ["end"]),
        ([["job"], ["a"]], ["end"]),
        ([["end", "job"], ["3", "a"]], ["job", "end"]),
    ],
)
def test_a_planted_fault_in_csv_is_found(today, changed):
    assert changed_columns([["job", "end"], ["a", "3"]], today) == changed
