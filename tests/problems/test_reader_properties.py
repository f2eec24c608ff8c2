"""What is written in any layout is read back the same, and no damage to it gives a traceback."""

import warnings
from dataclasses import replace

import layouts
import pytest
from any_input import WAYS, try_reading
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import job_shops, makespans, names, setups_problems, tardiness_problems, task_graphs

from hopsched import Components, HopschedWarning, InputError, Makespan, TaskGraph, read
from hopsched.analog.components import LIMITS

GRAPHS, LATE, SHOPS = task_graphs(6, 3), tardiness_problems(6), job_shops(4, 4)
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("properties")


def read_back(folder, content, name="problem", **options):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HopschedWarning)
        return read(folder / name, **options)


def content_of(problem):
    """Without what a layout need not keep: the order of edges, and weights of 1."""
    found = {key: getattr(problem, key, None) for key in ("kind", "durations", "due", "operations", "setups")}
    weights = getattr(problem, "weights", None) or (1,) * problem.size
    return found | {"weights": tuple(weights), "edges": set(getattr(problem, "edges", ()))}


@st.composite
def named(draw, problems):
    """The tag keeps a name from being a heading, a number or a total. A graph's names hold no list's separator."""
    problem = draw(problems)
    drawn = draw(st.lists(names(), min_size=len(problem.names), max_size=len(problem.names)))
    if isinstance(problem, TaskGraph):
        drawn = ["".join(filter(str.isalnum, name)) for name in drawn]
    return replace(problem, jobs=[f"j{name}_{at}x" for at, name in enumerate(drawn)])


@given(named(makespans() | setups_problems() | GRAPHS | LATE | SHOPS), ENCODINGS)
def test_json(folder, problem, encoding):
    assert read_back(folder, layouts.as_json(problem).encode(encoding)) == problem


@given(makespans(), st.sampled_from([layouts.as_plain, layouts.as_pcmax]), st.sampled_from([" ", "\t", "\r\n"]))
def test_plain_and_pcmax(folder, problem, write, space):
    header, durations = write(problem).split("\n", 1)
    assert read_back(folder, f"{header}\n{durations.replace(' ', space)}") == problem


@given(LATE)
def test_wt(folder, problem):
    assert content_of(read_back(folder, layouts.as_wt(problem), format="wt")) == content_of(problem)


@given(SHOPS)
def test_a_shop(folder, problem):
    assert read_back(folder, layouts.as_shop(problem), format="jobshop").operations == problem.operations


@given(GRAPHS, st.sampled_from([layouts.as_stg, layouts.as_wfformat]))
def test_stg_and_wfformat(folder, graph, write):
    alike = TaskGraph([[row[0]] * 2 for row in graph.durations], graph.edges)
    assert content_of(read_back(folder, write(graph), machines=2)) == content_of(alike)


def from_zero(problem):
    """A table does not say how many machines there are, so one without a machine 0 counts from 1."""
    return problem.kind != "jobshop" or any(machine == 0 for route in problem.operations for machine, _ in route)


@settings(max_examples=200)
@given(named(makespans() | GRAPHS | LATE | SHOPS).filter(from_zero), st.data())
def test_a_table_however_it_is_saved(folder, problem, data):
    header, *rows = layouts.as_rows(problem)
    separator, decimal = data.draw(st.sampled_from([",.", ",,", ";.", ";,", "\t.", "\t,"]))
    header = list(map(data.draw(st.sampled_from([str, str.upper, str.title])), header))
    rows = [[cell if isinstance(cell, str) else str(cell).replace(".", decimal) for cell in row] for row in rows]
    table = [[*header, "colour"], *([*row, "red"] for row in rows)]
    order = data.draw(st.permutations(range(len(table[0]))))
    table = [[row[at] for at in order] for row in table]
    table.insert(data.draw(st.integers(0, len(table))), [""] * data.draw(st.integers(0, len(order))))
    title = data.draw(st.sampled_from([[], [["Week 3"]], [["Plan"], [], ["Saved:", "2026-01-05"]]]))
    text = layouts.as_csv(title + table, separator, data.draw(st.sampled_from(["\n", "\r\n"])))
    saved = text.encode(data.draw(ENCODINGS)), "jobs.csv"
    options = {"machines": problem.machines} if isinstance(problem, Makespan) else {}
    try:
        found = read_back(folder, *saved, **options)
    except InputError as doubt:
        assert "is ambiguous" in str(doubt)
        found = read_back(folder, *saved, **options, decimal=decimal)
    assert (content_of(found), found.jobs) == (content_of(problem), problem.jobs)


@settings(max_examples=25)
@given(named(makespans(st.integers(0, 10**9) | st.sampled_from([0.1, 1.25, 1250.5])) | LATE))
def test_a_workbook(folder, problem):
    problem = replace(problem, jobs=["".join(filter(str.isprintable, name)) for name in problem.jobs])
    found = read_back(folder, layouts.as_workbook(layouts.as_rows(problem)), machines=problem.machines)
    assert found.jobs == problem.jobs
    assert found.durations == pytest.approx(problem.durations, rel=1e-15)  # a sheet keeps 16 digits


@given(st.lists(st.integers(0, 10**6), min_size=1, max_size=5))
def test_clock_times_are_seconds(folder, seconds):
    clocks = [f"{one // 3600}:{one // 60 % 60:02}:{one % 60:02}" for one in seconds]
    assert read_back(folder, "\n".join(["time", *clocks]), machines=2).durations == tuple(seconds)


@given(named(setups_problems()), st.data())
def test_a_matrix_in_any_order(folder, problem, data):
    across, down = (data.draw(st.permutations(range(problem.size))) for _ in range(2))
    table = [["", *(problem.jobs[at] for at in across)], ["initial", *(problem.initial_setups[at] for at in across)]]
    table += [[problem.jobs[job], *(problem.setups[job][at] for at in across)] for job in down]
    (folder / "matrix.csv").write_text(layouts.as_csv(table), encoding="utf-8")
    options = {"machines": problem.machines, "setups": folder / "matrix.csv", "decimal": "."}
    assert read_back(folder, layouts.as_csv(layouts.as_rows(problem)), **options) == problem


@given(st.sampled_from(["offset", "capacitance", "temperature", "droop"]), st.floats(0, 1), ENCODINGS)
def test_parts(folder, name, share, encoding):
    value = max(share * LIMITS[name].highest, LIMITS[name].lowest)
    (folder / "parts.toml").write_bytes(f'base = "cmos"\r\n{name} = {value!r}\r\n'.encode(encoding))
    assert Components.read(folder / "parts.toml") == Components.read("cmos", **{name: value})


_INSERTS = st.sampled_from([*'\n",;:[]{}-.#\0', "1e999", "nan", "null", "9" * 30, "Total", "²", "[]", "true"])


@settings(max_examples=600)
@given(st.sampled_from(layouts.samples()), st.integers(0, WAYS - 1), st.data())
def test_damage_gives_a_problem_or_our_own_error(folder, text, way, data):
    content = text.encode()
    for _ in range(data.draw(st.integers(0, 3))):
        at, cut = data.draw(st.integers(0, len(content))), data.draw(st.integers(0, 5))
        content = content[:at] + data.draw(_INSERTS.map(str.encode) | st.binary(max_size=3)) + content[at + cut :]
    try_reading(folder, way, content)
