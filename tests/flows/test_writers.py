"""A schedule's files keep any names and numbers unchanged, and never turn a name into a formula or markup."""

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
    """A problem of any kind with awkward names, and a baseline's result for it."""

    def distinct(count):
        return draw(st.lists(names().filter(str.strip), min_size=count, max_size=count, unique=True))

    problem = draw(makespans() | setups_problems() | task_graphs(4, 2) | tardiness_problems(4) | job_shops(3, 2))
    machines = {"machine_names": distinct(problem.machines)} if problem.kind in ("taskgraph", "jobshop") else {}
    problem = replace(problem, jobs=distinct(len(problem.names)), **machines)
    first_baseline = next(iter(baselines(problem.kind)))
    return problem, solve(problem, first_baseline)


@given(solved())
def test_a_schedule_in_json(folder, run):
    _, result = run
    write_schedule(result, folder / "plan.JSON")
    assert json.loads((folder / "plan.JSON").read_bytes()) == result.to_dict()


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
        unescaped = {key: text.removeprefix("'") for key, text in texts.items()}
        numbers = {key: json.loads(cell) for key, cell in row.items()}
        assert unescaped | numbers == entry._asdict() | machine | {"version": 1}


@settings(max_examples=15)
@given(solved())
def test_a_picture_is_well_formed_and_has_no_markup_of_the_names(folder, run):
    problem, result = run
    draw_schedule(result, problem, folder / "plan.svg")
    tags = {element.tag.rpartition("}")[2] for element in ElementTree.parse(folder / "plan.svg").iter()}
    assert "path" in tags
    assert not tags & {"script", "b"}
