"""Problems written out in every layout, with no code that a reader uses."""

import csv
import io
import json

import openpyxl

from hopsched import JobShop, Makespan, Setups, Tardiness, TaskGraph

PROBLEMS = (
    Makespan([12.5, 3, 40], 2, ["frame", "lid", "base"]),
    Setups([3, 5], 2, [[0, 1], [2, 0]], [1, 0]),
    TaskGraph([[3, 4], [5, 2], [1, 1]], [(0, 1), (0, 2)], ["cut", "weld", "paint"]),
    Tardiness([3, 5], [4, 6], [1, 2], ["a", "b"]),
    JobShop([[(0, 3), (1, 2)], [(1, 4), (0, 1)]], jobs=["a", "b"]),
)


def lines(*rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def as_json(problem):
    keys = (
        "kind",
        "machines",
        "jobs",
        "durations",
        "setups",
        "initial_setups",
        "edges",
        "due",
        "weights",
        "operations",
    )
    return json.dumps({key: value for key in keys if (value := getattr(problem, key, None)) is not None})


def as_plain(problem):
    return lines([problem.machines, problem.size], problem.durations)


def as_pcmax(problem):
    return lines(["p p_cmax", problem.size, problem.machines], [*problem.durations, 0])


def as_wt(problem):
    return lines(problem.durations, problem.weights or [1] * problem.size, problem.due)


def as_shop(problem):
    routes = ([number for operation in route for number in operation] for route in problem.operations)
    return lines([len(problem.operations), problem.machines], *routes)


def before(graph, task):
    return [first for first, second in graph.edges if second == task]


def as_stg(graph):
    """With its two dummies, and the first machine's durations."""
    waits = [[first + 1 for first in before(graph, task)] or [0] for task in range(graph.size)]
    rows = [[task + 1, row[0], len(waits[task]), *waits[task]] for task, row in enumerate(graph.durations)]
    return lines([graph.size], [0, 0, 0], *rows, [graph.size + 1, 0, graph.size, *range(1, graph.size + 1)])


def as_wfformat(graph):
    names = list(map(str, graph.names))
    tasks = [{"id": name, "parents": [names[one] for one in before(graph, at)]} for at, name in enumerate(names)]
    runs = [{"id": name, "runtimeInSeconds": row[0]} for name, row in zip(names, graph.durations, strict=True)]
    return json.dumps({"workflow": {"specification": {"tasks": tasks}, "execution": {"tasks": runs[::-1]}}})


def as_rows(problem):
    """A header, then the rows."""
    names = problem.names
    if isinstance(problem, JobShop):
        routes = zip(names, problem.operations, strict=True)
        return [["job", "machine", "duration"], *([name, *one] for name, route in routes for one in route)]
    if isinstance(problem, TaskGraph):
        waits = [";".join(names[one] for one in before(problem, task)) for task in range(problem.size)]
        rows = ([name, wait, *row] for name, wait, row in zip(names, waits, problem.durations, strict=True))
        return [["task", "predecessors", *(f"m{at}" for at in range(problem.machines))], *rows]
    columns = {"job": names, "duration": problem.durations}
    if isinstance(problem, Tardiness):
        columns |= {"due": problem.due, "weight": problem.weights or [1] * problem.size}
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def as_csv(rows, separator=",", ending="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending).writerows(rows)
    return text.getvalue()


def as_workbook(rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell in (cell for row in book.active for cell in row if cell.data_type == "f"):
        cell.data_type = "s"
    book.save(saved)
    return saved.getvalue()


def samples():
    """A small text of each layout."""
    jobs, _, graph, late, shop = PROBLEMS
    texts = [as_plain(jobs), as_pcmax(jobs), as_wt(late), as_shop(shop), as_stg(graph), as_wfformat(graph)]
    texts += [*map(as_json, PROBLEMS), *(as_csv(as_rows(one)) for one in (jobs, graph, late, shop))]
    texts += ["Plan\nJob;Time (h:mm)\nframe;1:30\nlid;0:05:00\nTotal;1:35\n", 'job,p\na,"1,250.5"\nb,3\n']
    texts += [",frame,lid,base\nframe,,1,2\nlid,3,,4\nbase,5,6,\ninitial,1,1,1\n"]
    return [*texts, 'base = "cmos"\noffset = 1e-3\ngain = inf\n', 'files = ["a.csv"]\nmax_gap = 0.1\nlanes = 4\n']
