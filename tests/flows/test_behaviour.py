"""What `solve` promises, tested on every entry of the registry and every back end that the entry has.

A new network or baseline is covered as soon as it is registered. A new kind adds a line to `HARD` and `TINY`.
"""

import json
import os
import pickle
import random
import signal
import subprocess
import sys
from contextlib import contextmanager
from itertools import count

import pytest
from helpers import FIVE, SMALL, need_ortools, need_simulator

from hopsched import Hardware, InputError, Makespan, Model, solve
from hopsched.flows import solve as solve_flow
from hopsched.networks import registry, search
from hopsched.networks.method import ANALOG, FIXED, SIMULATORS
from hopsched.networks.search import SearchNetwork
from hopsched.problems.jobshop.generators import taillard
from hopsched.problems.kinds import KINDS
from hopsched.problems.setups.generators import yu_gu_setups
from hopsched.problems.support.progress import Progress
from hopsched.problems.tardiness.generators import sabuncuoglu
from hopsched.problems.taskgraph.generators import agarwal
from hopsched.solvers import multistart

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

_random = random.Random(0)
# No network reaches the lower bound of these, so every start makes all its steps.
HARD = {
    "makespan": Makespan([_random.randint(1, 10**9) for _ in range(30)], 4),
    "setups": yu_gu_setups(2, 12, (0.1, 0.2), 0),
    "taskgraph": agarwal(4, 60, 0),
    "tardiness": sabuncuoglu(40, "rectangular", 0.6, 0.4, 0, True),
    "jobshop": taillard(10, 10, 0),
}
# For the slow back ends: a problem, and a build that other tests compile too.
TINY = {
    "makespan": (SMALL, Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=4)),
    "setups": (FIVE, Hardware(max_jobs=5, lanes=1)),
    **{kind: (HARD[kind].first(4, 3), Hardware()) for kind in ("taskgraph", "tardiness", "jobshop")},
}

NETWORKS = registry.built_in_networks()
BASELINES = [baseline for kind in KINDS for baseline in registry.baselines(kind).values()]
SEARCHES = [network for network in NETWORKS if isinstance(network, SearchNetwork)]


def each(methods):
    return pytest.mark.parametrize("method", methods, ids=lambda method: f"{method.kind}-{method.name}")


def each_pair(name, pairs):
    cases = [pytest.param(method, value, id=f"{method.kind}-{method.name}-{value}") for method, value in pairs]
    return pytest.mark.parametrize(("method", name), cases)


each_backend = each_pair("backend", [(m, backend) for m in NETWORKS + BASELINES for backend in m.backends])
each_kernel = each_pair("backend", [(network, backend) for network in NETWORKS for backend in network.kernels])
each_preset = each_pair("preset", [(network, preset) for network in NETWORKS for preset in network.presets[:2]])


def need_tools(method, backend):
    if backend in SIMULATORS:
        need_simulator(backend)
    if method.name == "cpsat":
        need_ortools()


def test_every_kind_has_its_problems_here():
    assert set(HARD) == set(TINY) == set(KINDS)


@each_backend
def test_the_result_is_a_checked_schedule_with_true_labels(method, backend):
    need_tools(method, backend)
    problem, hardware = TINY[method.kind]
    options = {"seed": 3, "starts": 1, "steps": 2 if backend in SIMULATORS else 200, "hardware": hardware}
    result = solve(problem, method.name, backend, **options)

    assert problem.faults(result.schedule) == []
    assert problem.lower_bound() <= result.lower_bound <= result.objective
    assert (result.kind, result.network, result.backend, result.seed) == (method.kind, method.name, backend, 3)
    assert result.repaired == (result.feasible_starts == 0)
    assert (result.cycles is not None) == (backend in SIMULATORS)
    assert (result.energy is not None) == (backend == ANALOG)
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["objective"] == result.objective
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    if backend in SIMULATORS:
        kernel = solve(problem, method.name, FIXED, **options)
        assert (result.schedule, result.start_objectives) == (kernel.schedule, kernel.start_objectives)


@each_preset
def test_the_threads_do_not_change_a_result(method, preset):
    steps = 9000 if method in SEARCHES else 1000  # several rounds of a race
    one, three = (
        solve(HARD[method.kind], method.name, seed=4, starts=3, steps=steps, preset=preset, threads=threads)
        for threads in (1, 3)
    )
    assert (one.schedule, one.start_objectives, one.steps) == (three.schedule, three.start_objectives, three.steps)
    assert one.preset == preset


@each_preset
def test_cutting_a_start_into_pieces_does_not_change_it(method, preset):
    parameters = method.configure(HARD[method.kind], preset, steps=9100).parameters
    whole = method.start(parameters, 9)
    whole.advance(9100)
    cut = method.start(parameters, 9)
    for _ in range(1300):
        cut.advance(7)
    assert whole.outcome() == cut.outcome()


def test_a_seed_gives_the_same_starts_in_another_process_and_among_more_starts():
    runs = [(HARD[network.kind], network.name, backend) for network in NETWORKS for backend in network.kernels]
    program = (
        "import hopsched, pickle, sys;"
        "runs = pickle.load(sys.stdin.buffer);"
        "print([hopsched.solve(*run, seed=9, starts=70, steps=400, threads=3).start_objectives[:5] for run in runs])"
    )
    there = subprocess.run([sys.executable, "-c", program], input=pickle.dumps(runs), capture_output=True, check=True)
    here = [solve(*run, seed=9, starts=5, steps=400, threads=1).start_objectives for run in runs]
    assert there.stdout.decode() == f"{here}\n"


@each_kernel
def test_another_seed_gives_other_starts(method, backend):
    def solutions(seed):
        """Of short runs with each preset, since long runs from any seeds may converge on one schedule."""
        runs = [
            solve(HARD[method.kind], method.name, backend, seed, starts=4, steps=steps, preset=preset)
            for preset in method.presets[:2]
            for steps in (2, 200)
        ]
        return [outcome.assignment for run in runs for outcome in run._outcomes]

    assert solutions(9) != solutions(10)


@each_kernel
def test_the_starts_and_steps_asked_for_are_made_even_under_a_long_time_limit(method, backend):
    result = solve(HARD[method.kind], method.name, backend, starts=3, steps=77, time_limit=1000)
    assert (result.starts, result.steps) == (3, 77)


@each_pair("backend", [(m, backend) for m in NETWORKS for backend in m.backends if backend not in SIMULATORS])
def test_a_time_limit_cuts_even_the_first_start_and_still_gives_a_schedule(method, backend):
    problem = TINY[method.kind][0] if backend == ANALOG else HARD[method.kind]
    result = solve(problem, method.name, backend, steps=10**9, time_limit=1e-9)
    assert problem.faults(result.schedule) == []
    assert result.starts == 1
    assert 0 < result.steps < 10**9


@each_kernel
def test_a_time_limit_is_spent_and_kept(method, backend, monkeypatch):
    """On a clock that advances by 4 ms whenever it is read."""
    ticks = count()
    for module in (solve_flow, multistart, search):
        monkeypatch.setattr(module, "perf_counter", lambda: 0.004 * next(ticks))
    result = solve(HARD[method.kind], method.name, backend, time_limit=0.8, threads=1)
    assert result.seconds == pytest.approx(0.8, rel=0.05)


class Interrupting(Progress):
    """Presses Ctrl-C at the fourth report of progress."""

    @contextmanager
    def task(self, description, total=None):
        calls = count()

        def on_progress(amount):
            if next(calls) == 3:
                os.kill(os.getpid(), signal.SIGINT)

        yield on_progress


@pytest.fixture
def ctrl_c_raises():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job begins with it ignored
    yield
    signal.signal(signal.SIGINT, before)


@each(SEARCHES)
def test_ctrl_c_gives_a_searchs_best_so_far(method, ctrl_c_raises):
    result = solve(HARD[method.kind], method.name, time_limit=1000, progress=Interrupting())
    assert (result.interrupted, result.feasible, result.to_dict()["interrupted"]) == (True, True, True)


@each([network for network in NETWORKS if network not in SEARCHES])
def test_ctrl_c_ends_any_other_run_and_its_threads(method, ctrl_c_raises):
    with pytest.raises(KeyboardInterrupt):
        solve(HARD[method.kind], method.name, time_limit=1000, threads=2, progress=Interrupting())


@each(NETWORKS + BASELINES)
def test_a_back_end_that_it_lacks_is_refused_with_those_that_it_has(method):
    with pytest.raises(InputError, match=f"it has: {', '.join(method.backends)}$"):
        solve(HARD[method.kind], method.name, "gpu")


@each([network for network in NETWORKS if not network.has_core])
def test_hardware_that_does_not_exist_says_so(method):
    with pytest.raises(InputError, match="no core or circuit exists"):
        solve(HARD[method.kind], backend="verilator")
    with pytest.raises(InputError, match="it has: fixed"):
        solve(HARD[method.kind], backend="float")
    with pytest.raises(InputError, match="no core or circuit exists"):
        Model(HARD[method.kind])


@pytest.mark.parametrize("kind", KINDS)
def test_an_unknown_network_is_refused_with_the_known_ones(kind):
    first_network = next(registry.networks(kind)).name
    first_baseline = next(iter(registry.baselines(kind)))
    with pytest.raises(InputError, match=f"not a network for a {kind} problem.* {first_network}.* {first_baseline}"):
        solve(HARD[kind], "boltzmann")


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "makespan"])
def test_a_network_for_another_kind_is_refused(kind):
    with pytest.raises(InputError, match=f"not a network for a {kind} problem"):
        solve(HARD[kind], "exchange")


@each(NETWORKS)
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"starts": 0}, "--starts"),
        ({"steps": 0}, "--steps"),
        ({"seed": -1}, "--seed"),
        ({"threads": 0}, "--threads"),
        ({"time_limit": 0}, "--time-limit"),
        ({"time_limit": float("nan")}, "--time-limit"),
        ({"preset": "fast"}, "unknown preset"),
        ({"preset": "default:nothing=2"}, "--preset"),
        ({"hardware": Hardware(vcd="waves.vcd")}, "--backend myhdl"),
        ({"hardware": {"lanes": 2}}, "hopsched.Hardware"),
        ({"backend": ["fixed"]}, "no back end"),
        ({"preset": 5}, "unknown preset"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_option_is_refused_by_name(method, options, message):
    with pytest.raises(InputError, match=message):
        solve(HARD[method.kind], method.name, **options)
