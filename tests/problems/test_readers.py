"""Reading makespan problems in each format, and the messages for bad files."""

import csv
import json

import pytest

from hopsched import InputError, Makespan, read


def write_file(folder, content, name="problem.txt"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.mark.parametrize(
    "content",
    [
        '{"kind": "makespan", "machines": 2, "durations": [3, 0, 4.5]}',
        '{"version": 1, "kind": "makespan", "machines": 2, "durations": [3.0, 0, 4.5], "note": "mine"}',
        "2 \r\n3 \r\n 3  0  4.5 ",
        "# from the planner\n2 3\n3\n0\n4.5\n",
        "p p_cmax 3 2\n3 0 4.5 0\n",
        "c a comment\np p_cmax 3 2\n3 0 4.5",
        "duration,machines\n3,2\n0,\n4.5,\n",
        "Machines;Processing_Time (min);colour\n2;3;red\n\n2;0;blue\n;;\n2;4.5;red\n",
        "\ufeffduration\tmachines\r\n3\t2\r\n0\t2\r\n4.5\t2\r\n",
        "duration,machines\n3,2\n0,2\n45e-1,2\n".encode("utf-16"),
    ],
)
def test_every_layout_gives_the_same_problem(tmp_path, content):
    assert read(write_file(tmp_path, content)) == Makespan([3, 0, 4.5], 2)


def test_names_are_kept_as_text(tmp_path):
    path = write_file(tmp_path, 'id,job,duration\n1,"a, b",3\n2,007,4\n3,工件,5\n')
    assert read(path, machines=2).jobs == ("a, b", "007", "工件")


@pytest.mark.parametrize(("content", "names"), [("2\n1\n4\n", None), ("a,2\nb,1\nc,4\n", ("a", "b", "c"))])
def test_csv_without_a_header(tmp_path, content, names):
    assert read(write_file(tmp_path, content, "jobs.csv"), machines=2) == Makespan([2, 1, 4], 2, names)


def test_a_json_file_with_a_comment_is_refused_as_json(tmp_path):
    with pytest.raises(InputError, match=r"line 1, column 1.*not valid JSON"):
        read(write_file(tmp_path, '// mine\n{"kind": "makespan"}', "problem.json"))


def test_options_override_the_file(tmp_path):
    path = write_file(tmp_path, "2\n1\n4\n")
    assert read(path, machines=5, index=1) == Makespan([4], 5)
    assert read(path, machines=5, format="csv") == Makespan([2, 1, 4], 5)


def test_a_last_job_of_no_duration_is_not_the_closing_zero(tmp_path):
    assert read(write_file(tmp_path, "p p_cmax 2 2\n5 0 0")).durations == (5, 0)


def json_with(**changes):
    return json.dumps({"kind": "makespan", "machines": 2, "durations": [3, 5]} | changes)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no jobs"),
        (b"\xef\xbb\xbfjob,duration\n\xe9,3\n", "line 2: this is not utf-8"),
        (json_with(durations=[3, -1]), r"durations\[1\].*negative"),
        (json_with(durations=[3, float("nan")]), r"durations\[1\].*nan"),
        (json_with(durations=[float("inf")]), "finite"),
        (json_with(durations=[10**400]), "finite"),
        (json_with(durations=[3, None]), "missing"),
        (json_with(durations=[3, "5"]), "not a number"),
        (json_with(durations=[True]), "not a number"),
        (json_with(durations=[]), "no jobs"),
        (json_with(durations=3), "must be a list"),
        (json_with(machines=0), "machines is 0"),
        (json_with(machines=2.5), "whole number"),
        (json_with(jobs=["a"]), "1 job names for 2"),
        (json_with(jobs=["a", "a"]), "two jobs are called 'a'"),
        (json_with(jobs=["a", []]), r"jobs\[1\]"),
        (json_with(job=["a", "b"]), 'did you mean "jobs"'),
        (json_with(kind="flowshop"), "flowshop"),
        (json_with(version=2), "upgrade"),
        ('{"kind": "makespan", "durations": [1]}', "--machines"),
        ('{"kind": "makespan", "kind": 1}', "twice"),
        ('{"kind":\n oops}', "line 2, column 2"),
        ("[1, 2]", "one object"),
        ("[" * 100_000, "too deep"),
        ("2 3\n1 2", "line 1: the header says 3 jobs but 2 follow"),
        ("2 1\n1 2", "says 1 jobs but 2 follow"),
        ("2 1000000000000\n1 2", "but 2 follow"),
        ("0 1\n1", "number of machines is 0"),
        ("2 0", "number of jobs is 0"),
        ("2", "incomplete"),
        ("2 2\n1\n-4", "line 3, job 1.*negative"),
        ("2 2\n1 nan", "nan"),
        ("p p_cmax 3 2\n1 2 0", "says 3 jobs but 2 follow"),
        ("p p_cmax 2 2\n1 2 3", "but 3 follow"),
        ("job,duration\na,3\n", "--machines"),
        ("job,duration\n", "no jobs"),
        ("job,duration\na,3\nb,\n", "line 3.*missing"),
        ("job,duration\na,3\nb\n", "line 3.*missing"),
        ("job,duration\na,3,5\n", "line 2: more cells"),
        ("job;duration\na;3,500\n", "line 2.*ambiguous"),
        ("job,duration\na,3\na,4\n", "line 3.*also on line 2"),
        ("job,duration\na,3\nTotal,4\n", "line 3.*totals row"),
        ("time,runtime\n1,2\n", "could each be"),
        ('job,duration\n"a,3\n', "quotes"),
        ("3,5\n4,5\n", "no column is headed"),
    ],
    ids=lambda value: repr(value)[:50],
)
def test_bad_files_are_refused_with_the_file_and_the_place(tmp_path, content, message):
    path = write_file(tmp_path, content)
    with pytest.raises(InputError, match=message) as refusal:
        read(path)
    assert str(refusal.value).startswith(str(path))


@pytest.mark.parametrize("options", [{"machines": 0}, {"index": 2}, {"format": "xml"}])
def test_bad_options(tmp_path, options):
    with pytest.raises(InputError, match=next(iter(options))):
        read(write_file(tmp_path, json_with()), **options)


def test_public_files_have_their_listed_sizes(public_files):
    with (public_files / "reference.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["file"].startswith("makespan/")]
    assert rows
    for row in rows:
        problem = read(public_files / row["file"])
        assert (len(problem.durations), problem.machines) == (int(row["jobs"]), int(row["machines"]))
