"""Small awkward problems: zero and repeating-decimal times, repeated edges, revisited machines, past due dates."""

from hypothesis import strategies as st

from hopsched import JobShop, Makespan, Setups, Tardiness, TaskGraph

_TIMES = st.sampled_from(
    [
        st.integers(0, 3),
        st.integers(0, 30),
        st.sampled_from([0, 0.1, 0.25, 1.7, 3]),
        st.sampled_from([0, 1 / 3, 2 / 7, 5]),
        st.sampled_from([1, 10**15 + 1, 3 * 10**15]),
    ]
)


def _lists(elements, size):
    return st.lists(elements, min_size=size, max_size=size)


def names():
    """With markup, formulas, quotes, separators, line breaks and any script."""
    awkward = [
        "<script>",
        "<b>",
        "=1+1",
        "-",
        "@",
        "'",
        '"',
        ",",
        ";",
        "\t",
        "\n",
        "$x^$",
        "%s",
        "\\",
        "工件",
        "é",
        " ",
    ]
    letters = st.characters(codec="utf-8", exclude_categories=["Cc"])
    return st.lists(st.sampled_from(awkward) | letters, max_size=4).map("".join)


@st.composite
def makespans(draw, times=None):
    times = draw(_TIMES) | st.sampled_from([1.125, 1250]) if times is None else times
    return Makespan(draw(st.lists(times, min_size=1, max_size=8)), draw(st.integers(1, 4)))


@st.composite
def setups_problems(draw):
    jobs = draw(st.integers(1, 4))
    row = _lists(draw(_TIMES), jobs)
    return Setups(draw(row), draw(st.integers(1, 3)), draw(_lists(row, jobs)), draw(row))


@st.composite
def task_graphs(draw, most_tasks, most_machines):
    tasks, machines = draw(st.integers(1, most_tasks)), draw(st.integers(1, most_machines))
    order = draw(st.permutations(range(tasks)))
    pairs = draw(st.lists(_lists(st.integers(0, tasks - 1), 2), max_size=2 * tasks))
    edges = [(order[min(pair)], order[max(pair)]) for pair in pairs if pair[0] != pair[1]]
    return TaskGraph(draw(_lists(_lists(draw(_TIMES), machines), tasks)), edges)


@st.composite
def tardiness_problems(draw, most_jobs):
    jobs, times = draw(st.integers(1, most_jobs)), draw(_TIMES)
    due = [time * draw(st.integers(-1, jobs)) for time in draw(_lists(times, jobs))]
    return Tardiness(draw(_lists(times, jobs)), due, draw(st.none() | _lists(draw(_TIMES), jobs)))


@st.composite
def job_shops(draw, most_jobs, most_steps):
    route = st.lists(st.tuples(st.sampled_from([0, 1, 4]), draw(_TIMES)), min_size=1, max_size=most_steps)
    return JobShop(draw(st.lists(route, min_size=1, max_size=most_jobs)))
