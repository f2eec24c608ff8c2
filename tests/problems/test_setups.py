"""The problem with setups: its files, its schedules, its checker and its bound."""

import json
from math import nan

import pytest
from helpers import FIVE, all_predecessors, random_setups

from hopsched import InputError, Setups, read
from hopsched.problems.schedule import Entry
from hopsched.problems.setups.checker import setup_time_faults
from hopsched.problems.setups.generators import yu_gu_setups

ABC = Setups([3, 5, 4], 2, [[0, 1, 2], [3, 0, 4], [5, 6.5, 0]], jobs=["a", "b", "c"])
JOBS = "job,duration\na,3\nb,5\nc,4\n"


def from_csv(folder, matrix, jobs=JOBS):
    (folder / "jobs.csv").write_text(jobs)
    (folder / "matrix.csv").write_text(matrix)
    return read(folder / "jobs.csv", 2, setups=folder / "matrix.csv")


def test_a_schedule_pays_each_setup_in_its_direction_and_adds_decimals_exactly():
    problem = Setups([0.1, 0.2, 4], 2, [[0, 1, 2], [0.1, 0, 4], [5, 6, 0]], [0, 0.1, 7], ["a", "b", "c"])
    assert problem.schedule([2, 0, 0]) == (Entry("a", 0, 0.4, 0.5), Entry("b", 0, 0.1, 0.3), Entry("c", 1, 7, 11))
    assert problem.objective([2, 0, 0]) == 11.8


@pytest.mark.parametrize("diagonal", [-5, nan, None, "-", 1e300])
def test_the_diagonal_is_ignored(tmp_path, diagonal):
    data = {"kind": "setups", "machines": 1, "durations": [3, 5], "setups": [[diagonal, 1], [2, diagonal]]}
    file = tmp_path / "two.json"
    file.write_text(json.dumps(data))
    assert read(file) == Setups([3, 5], 1, [[0, 1], [2, 0]], [0, 0])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"setups": [[0, 1]]}, "setups has 1 rows for 2 jobs"),
        ({"setups": [[0, 1], [2]]}, r"setups\[1\] has 1 numbers"),
        ({"setups": [[0, 1], 2]}, r"setups\[1\] is 2"),
        ({"setups": [[0, 1], [-2, 0]]}, r"setups\[1\]\[0\]: the setup -2 is negative"),
        ({"initial_setups": [1, "x"]}, r"initial_setups\[1\]"),
        ({"initial_setup": [1, 1]}, 'did you mean "initial_setups"'),
        ({"kind": "makespan"}, 'has no "setups"'),
    ],
)
def test_bad_json_is_refused_at_its_row(tmp_path, change, message):
    data = {"kind": "setups", "machines": 1, "durations": [3, 5], "setups": [[0, 1], [2, 0]]}
    file = tmp_path / "two.json"
    file.write_text(json.dumps(data | change))
    with pytest.raises(InputError, match=f"two.json: .*{message}"):
        read(file)


@pytest.mark.parametrize(
    "matrix",
    [
        ",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6.5,0\n",
        "from/to;c;a;b\r\nb;4;3;-\r\nc;x;5;6.5\r\n\r\na;2;-9;1\r\n",
        "a,b,c\na,,1,2\nb,3,,4\nc,5,6.5,\n",
        "0,1,2\n3,0,4\n5,6.5,0\n",
        "-,1,2\n3,-,4\n5,6.5,-\n",
    ],
)
def test_a_matrix_is_read_by_its_names_or_else_in_order(tmp_path, matrix):
    assert from_csv(tmp_path, matrix) == ABC


def test_names_that_are_numbers(tmp_path):
    problem = from_csv(tmp_path, ",2,1\n2,0,7\n1,9,0\n", "job,duration\n1,3\n2,5\n")
    assert problem.setups == ((0, 9), (7, 0))


def test_an_accent_matches_however_it_is_encoded(tmp_path):
    problem = from_csv(tmp_path, ",e\u0301,a\ne\u0301,0,7\na,9,0\n", "job,duration\na,3\n\xe9,5\n")
    assert (problem.jobs, problem.setups) == (("a", "\xe9"), ((0, 9), (7, 0)))


def test_initial_setups_are_a_row_or_a_column(tmp_path):
    matrix = ",c,a,b\na,2,0,1\nb,4,3,0\nc,0,5,6.5\n"
    jobs_with_column = "job,duration,Initial setup\na,3,7\nb,5,8\nc,4,9\n"
    assert from_csv(tmp_path, matrix + "initial,9,7,8\n").initial_setups == (7, 8, 9)
    assert from_csv(tmp_path, matrix, jobs_with_column).initial_setups == (7, 8, 9)
    with pytest.raises(InputError, match="keep one"):
        from_csv(tmp_path, matrix + "initial,9,7,8\n", jobs_with_column)


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        (",a,b,c\na,0,1,2\nx,3,0,4\nc,5,6,0\n", "line 3: the row 'x' is not a job of"),
        (",a,b,d\na,0,1,2\nb,3,0,4\nc,5,6,0\n", "line 1: the column 'd' is not a job of"),
        (",a,b,c\na,0,1,2\na,3,0,4\nc,5,6,0\n", "line 3: the row 'a' is there twice"),
        (",a,b,c\na,0,1,2\nc,5,6,0\n", "there is no row for the job 'b'"),
        (",a,b,c\na,0,1,2\nb,3,0\nc,5,6,0\n", "line 3: the row of 'b' has 2 setups for 3 jobs"),
        (",a,b,c\na,0,1,2\nb,-3,0,4\nc,5,6,0\n", "line 3, from 'b' to 'a': the setup -3 is negative"),
        (",a,b,c\na,0,,2\nb,3,0,4\nc,5,6,0\n", "line 2, from 'a' to 'b': the setup is missing"),
        ("0,1,2\n3,0,4\n", "line 2: 2 rows for the 3 jobs"),
        ("0,1,2,3\n3,0,4,4\n5,6,0,1\n", "line 1: the row of 'a' has 4 setups"),
        ("0,1,x\n3,0,4\n5,6,0\n", "line 1, from 'a' to 'c'"),
        ("", "no "),
    ],
)
def test_a_bad_matrix_is_refused_at_its_row(tmp_path, matrix, message):
    with pytest.raises(InputError, match=f"matrix.csv: .*{message}"):
        from_csv(tmp_path, matrix)


def test_the_checker_finds_a_setup_that_is_cut_short():
    schedule = list(FIVE.schedule([0, 1, 2, 0, 4]))
    rules = (FIVE.names, FIVE.setups, FIVE.initial_setups)
    assert setup_time_faults(schedule, *rules) == []
    for job in (0, 2):
        early = schedule[job]._replace(start=schedule[job].start - 0.5, end=schedule[job].end - 0.5)
        (fault,) = setup_time_faults([*schedule[:job], early, *schedule[job + 1 :]], *rules)
        assert fault.startswith(f"job {job} starts at")


@pytest.mark.parametrize("seed", range(25))
def test_every_schedule_passes_the_checker_and_none_beats_the_bound(seed):
    problem = random_setups(seed, most_jobs=4)
    for solution in all_predecessors(problem):
        assert problem.objective(solution) >= problem.lower_bound()
        assert (
            setup_time_faults(problem.schedule(solution), problem.names, problem.setups, problem.initial_setups) == []
        )


def test_without_setups_the_bound_is_the_optimum():
    assert Setups([4, 1, 3, 2], 2, [[0] * 4] * 4).lower_bound() == 1 + 2 + 4 + 6


def test_the_papers_generator():
    problem = yu_gu_setups(2, 30, (0.2, 0.5), 0)
    durations = problem.durations
    pairs = [(i, j) for i in range(30) for j in range(30) if i != j]
    shares = [problem.setups[i][j] / min(durations[i], durations[j]) for i, j in pairs]
    assert (min(shares), max(shares)) == pytest.approx((0.2, 0.5), abs=0.01)
    assert 1 <= min(durations) < max(durations) <= 10
