"""A problem written in any format is read back unchanged, and no damage to a file causes a traceback."""

import warnings
from dataclasses import replace

import layouts
import pytest
from any_input import MODE_COUNT, try_reading
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import job_shops, makespans, names, setups_problems, tardiness_problems, task_graphs

from hopsched import Components, HopschedWarning, InputError, Makespan, TaskGraph, read
from hopsched.analog.components import LIMITS

GRAPHS = task_graphs(6, 3)
TARDINESS = tardiness_problems(6)
SHOPS = job_shops(4, 4)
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
    """A problem's data, without what a format need not keep: the order of edges, and weights of 1."""
    content = {key: getattr(problem, key, None) for key in ("kind", "durations", "due", "operations", "setups")}
    weights = getattr(problem, "weights", None) or (1,) * problem.size
    return content | {"weights": tuple(weights), "edges": set(getattr(problem, "edges", ()))}


@st.composite
def named(draw, problems):
    """Problems with awkward job names.

    A prefix and a suffix keep a name from being a heading, a number or a total. A graph's names contain nothing
    that separates predecessors.
    """
    problem = draw(problems)
    drawn = draw(st.lists(names(), min_size=len(problem.names), max_size=len(problem.names)))
    if isinstance(problem, TaskGraph):
        drawn = ["".join(filter(str.isalnum, name)) for name in drawn]
    return replace(problem, jobs=[f"j{name}_{job}x" for job, name in enumerate(drawn)])


@given(named(makespans() | setups_problems() | GRAPHS | TARDINESS | SHOPS), ENCODINGS)
def test_json(folder, problem, encoding):
    assert read_back(folder, layouts.as_json(problem).encode(encoding)) == problem


@given(makespans(), st.sampled_from([layouts.as_plain, layouts.as_pcmax]), st.sampled_from([" ", "\t", "\r\n"]))
def test_plain_and_pcmax(folder, problem, write, space):
    header, durations = write(problem).split("\n", 1)
    assert read_back(folder, f"{header}\n{durations.replace(' ', space)}") == problem


@given(TARDINESS)
def test_wt(folder, problem):
    assert content_of(read_back(folder, layouts.as_wt(problem), format="wt")) == content_of(problem)


@given(SHOPS)
def test_a_shop(folder, problem):
    assert read_back(folder, layouts.as_shop(problem), format="jobshop").operations == problem.operations


@given(GRAPHS, st.sampled_from([layouts.as_stg, layouts.as_wfformat]))
def test_stg_and_wfformat(folder, graph, write):
    on_identical_machines = TaskGraph([[row[0]] * 2 for row in graph.durations], graph.edges)
    assert content_of(read_back(folder, write(graph), machines=2)) == content_of(on_identical_machines)


def uses_machine_zero(problem):
    """A table does not say how many machines there are, so a shop without a machine 0 is read as counting from 1."""
    return problem.kind != "jobshop" or any(machine == 0 for route in problem.operations for machine, _ in route)


@settings(max_examples=200)
@given(named(makespans() | GRAPHS | TARDINESS | SHOPS).filter(uses_machine_zero), st.data())
def test_a_table_however_it_is_saved(folder, problem, data):
    header, *rows = layouts.as_rows(problem)
    separator, decimal = data.draw(st.sampled_from([",.", ",,", ";.", ";,", "\t.", "\t,"]))
    header = list(map(data.draw(st.sampled_from([str, str.upper, str.title])), header))
    rows = [[cell if isinstance(cell, str) else str(cell).replace(".", decimal) for cell in row] for row in rows]
    table = [[*header, "colour"], *([*row, "red"] for row in rows)]
    order = data.draw(st.permutations(range(len(table[0]))))
    table = [[row[column] for column in order] for row in table]
    table.insert(data.draw(st.integers(0, len(table))), [""] * data.draw(st.integers(0, len(order))))
    title = data.draw(st.sampled_from([[], [["Week 3"]], [["Plan"], [], ["Saved:", "2026-01-05"]]]))
    text = layouts.as_csv(title + table, separator, data.draw(st.sampled_from(["\n", "\r\n"])))
    content = text.encode(data.draw(ENCODINGS))
    options = {"machines": problem.machines} if isinstance(problem, Makespan) else {}
    try:
        loaded = read_back(folder, content, "jobs.csv", **options)
    except InputError as error:
        assert "is ambiguous" in str(error)
        loaded = read_back(folder, content, "jobs.csv", **options, decimal=decimal)
    assert content_of(loaded) == content_of(problem)
    assert loaded.jobs == problem.jobs


@settings(max_examples=25)
@given(named(makespans(st.integers(0, 10**9) | st.sampled_from([0.1, 1.25, 1250.5])) | TARDINESS))
def test_a_workbook(folder, problem):
    problem = replace(problem, jobs=["".join(filter(str.isprintable, name)) for name in problem.jobs])
    loaded = read_back(folder, layouts.as_workbook(layouts.as_rows(problem)), machines=problem.machines)
    assert loaded.jobs == problem.jobs
    assert loaded.durations == pytest.approx(problem.durations, rel=1e-15)  # a sheet keeps 16 digits


@given(st.lists(st.integers(0, 10**6), min_size=1, max_size=5))
def test_clock_times_are_seconds(folder, seconds):
    clocks = [f"{time // 3600}:{time // 60 % 60:02}:{time % 60:02}" for time in seconds]
    assert read_back(folder, "\n".join(["time", *clocks]), machines=2).durations == tuple(seconds)


@given(named(setups_problems()), st.data())
def test_a_matrix_in_any_order(folder, problem, data):
    columns = data.draw(st.permutations(range(problem.size)))
    rows = data.draw(st.permutations(range(problem.size)))
    table = [
        ["", *(problem.jobs[column] for column in columns)],
        ["initial", *(problem.initial_setups[column] for column in columns)],
    ]
    table += [[problem.jobs[job], *(problem.setups[job][column] for column in columns)] for job in rows]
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
@given(st.sampled_from(layouts.samples()), st.integers(0, MODE_COUNT - 1), st.data())
def test_damage_gives_a_problem_or_our_own_error(folder, text, mode, data):
    content = text.encode()
    for _ in range(data.draw(st.integers(0, 3))):
        start = data.draw(st.integers(0, len(content)))
        end = start + data.draw(st.integers(0, 5))
        content = content[:start] + data.draw(_INSERTS.map(str.encode) | st.binary(max_size=3)) + content[end:]
    try_reading(folder, mode, content)
