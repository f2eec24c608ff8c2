"""Whatever the names and the numbers, each written file holds them as they were, and as text."""

import csv
import json
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import job_shops, makespans, names, setups_problems, tardiness_problems, task_graphs

from hopsched import solve
from hopsched.flows.schedule_file import write_schedule
from hopsched.networks.registry import baselines
from hopsched.studies.plots.gantt import draw_schedule


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("written")


@st.composite
def solved(draw):
    def distinct(count):
        return draw(st.lists(names().filter(str.strip), min_size=count, max_size=count, unique=True))

    problem = draw(makespans() | setups_problems() | task_graphs(4, 2) | tardiness_problems(4) | job_shops(3, 2))
    machines = {"machine_names": distinct(problem.machines)} if problem.kind in ("taskgraph", "jobshop") else {}
    problem = replace(problem, jobs=distinct(len(problem.names)), **machines)
    return problem, solve(problem, next(iter(baselines(problem.kind))))


@given(solved())
def test_a_schedule_in_json(folder, run):
    write_schedule(run[1], folder / "plan.JSON")
    assert json.loads((folder / "plan.JSON").read_bytes()) == run[1].to_dict()


@given(solved())
def test_a_schedule_in_csv(folder, run):
    problem, result = run
    write_schedule(result, folder / "plan.csv")
    with (folder / "plan.csv").open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    for row, entry in zip(rows, result.schedule, strict=True):
        machine = {"machine_name": problem.machine_names[entry.machine]} if problem.machine_names else {}
        texts = {key: row.pop(key) for key in ("job", *machine)}
        assert not any(text.lstrip().startswith(tuple("=+-@")) for text in texts.values())
        found = {key: text.removeprefix("'") for key, text in texts.items()}
        assert found | {key: json.loads(cell) for key, cell in row.items()} == entry._asdict() | machine | {
            "version": 1
        }


@settings(max_examples=15)
@given(solved())
def test_a_picture_is_well_formed_and_has_no_markup_of_the_names(folder, run):
    draw_schedule(run[1], run[0], folder / "plan.svg")
    tags = {element.tag.rpartition("}")[2] for element in ElementTree.parse(folder / "plan.svg").iter()}
    assert "path" in tags
    assert not tags & {"script", "b"}
