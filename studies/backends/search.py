"""The networks that have a numba reference and no hardware."""

from dataclasses import replace
from functools import cache
from itertools import islice
from math import inf
from time import perf_counter

from hopsched.problems.bounds import lower_bound
from hopsched.problems.errors import InputError, quoted
from hopsched.problems.kinds import SoftwareProblem
from hopsched.problems.support.progress import Progress
from hopsched.solvers.catalogue import set_up_search
from hopsched.solvers.rounds import run_search
from hopsched.solvers.starts import start_seeds
from hopsched.studies.backends import BACKENDS
from hopsched.studies.backends.pace import telling_if_long
from hopsched.studies.backends.prepared import SMALL, Finished

BACKEND = "fixed"
_ENDLESS = 1 << 60
# Of a time limit, this is kept back for timing and checking the schedules in the user's own numbers.
_SECONDS_AN_ENTRY, _MAX_KEPT_BACK = 19e-6, 0.8


def refuse_other_backend(name: str, backend: str | None) -> None:
    if backend not in (None, BACKEND):
        hardware = backend != "float" and any(backend in known for known in BACKENDS.values())
        reason = f"no core or circuit exists for {name}, so it" if hardware else f"{name} works in integers, and"
        raise InputError(f"{reason} has no back end {quoted(backend)}; it has: {BACKEND}")


@cache
def _compile(kind: str, name: str, preset: str | None) -> None:
    run = set_up_search(SMALL[kind], name, preset).begin(1)
    run.bound = -1
    run.advance(1)
    lower_bound(SMALL[kind])


def search(
    problem: SoftwareProblem,
    name: str,
    seed: int,
    starts: int | None,
    steps: int | None,
    time_limit: float | None,
    preset: str | None,
    threads: int,
    progress: Progress,
) -> Finished:
    """A time limit covers setting up. It lengthens a start where that helps, and else makes more of them."""
    with progress.task(f"{name}: preparing {BACKEND}"):
        _compile(problem.kind, name, preset)
    began = perf_counter()
    network, bound, deadline = set_up_search(problem, name, preset, steps), lower_bound(problem), inf
    if time_limit is None:
        starts = starts or network.starts
    else:
        deadline = began + time_limit - min(problem.size * _SECONDS_AN_ENTRY, _MAX_KEPT_BACK * time_limit)
        if network.open_ended:
            network, starts = replace(network, steps=_ENDLESS), starts or threads
    seeds = islice(start_seeds(seed, starts), None if network.seeded else 1)
    with progress.task(f"{name} on {BACKEND}", None if time_limit else starts) as advanced:
        abreast = starts or threads
        told = advanced if time_limit else telling_if_long(advanced, abreast, name, BACKEND)
        outcomes = run_search(network, seeds, abreast, threads, deadline, told)
    return Finished(outcomes, perf_counter() - began, network.details, bound)
