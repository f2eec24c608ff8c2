"""Hypothesis strategies for small, awkward problems.

They have zero, huge and repeating-decimal times, repeated edges, revisited machines and due dates in the past.
"""

from hypothesis import strategies as st

from hopsched import JobShop, Makespan, Setups, Tardiness, TaskGraph

# Draws a strategy, from which a problem then draws its times.
_TIME_STRATEGIES = st.sampled_from(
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
    """Job names with markup, formulas, quotes, separators, line breaks and any script."""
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
    """Makespan problems. `times` is a strategy for the durations."""
    if times is None:
        times = draw(_TIME_STRATEGIES) | st.sampled_from([1.125, 1250])
    return Makespan(draw(st.lists(times, min_size=1, max_size=8)), draw(st.integers(1, 4)))


@st.composite
def setups_problems(draw):
    """Problems with setups and initial setups."""
    jobs = draw(st.integers(1, 4))
    row = _lists(draw(_TIME_STRATEGIES), jobs)
    return Setups(
        durations=draw(row), machines=draw(st.integers(1, 3)), setups=draw(_lists(row, jobs)), initial_setups=draw(row)
    )


@st.composite
def task_graphs(draw, max_tasks, max_machines):
    """Task graphs whose tasks are not listed in topological order."""
    tasks = draw(st.integers(1, max_tasks))
    machines = draw(st.integers(1, max_machines))
    order = draw(st.permutations(range(tasks)))
    pairs = draw(st.lists(_lists(st.integers(0, tasks - 1), 2), max_size=2 * tasks))
    edges = [(order[min(pair)], order[max(pair)]) for pair in pairs if pair[0] != pair[1]]
    return TaskGraph(draw(_lists(_lists(draw(_TIME_STRATEGIES), machines), tasks)), edges)


@st.composite
def tardiness_problems(draw, max_jobs):
    """Tardiness problems, with or without weights."""
    jobs = draw(st.integers(1, max_jobs))
    times = draw(_TIME_STRATEGIES)
    due = [time * draw(st.integers(-1, jobs)) for time in draw(_lists(times, jobs))]
    return Tardiness(draw(_lists(times, jobs)), due, draw(st.none() | _lists(draw(_TIME_STRATEGIES), jobs)))


@st.composite
def job_shops(draw, max_jobs, max_steps):
    """Job shops with unused machines, whose jobs differ in length and may return to a machine."""
    route = st.lists(st.tuples(st.sampled_from([0, 1, 4]), draw(_TIME_STRATEGIES)), min_size=1, max_size=max_steps)
    return JobShop(draw(st.lists(route, min_size=1, max_size=max_jobs)))
