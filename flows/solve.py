"""One problem, one method, one back end."""

import warnings
from collections.abc import Callable
from math import inf
from numbers import Real
from time import perf_counter
from typing import Any, NamedTuple

from hopsched.flows.result import Result
from hopsched.networks.hardware import Hardware
from hopsched.problems.bounds import lower_bound
from hopsched.problems.checker import schedule_faults
from hopsched.problems.errors import HopschedWarning, InputError, checked_int, quoted
from hopsched.problems.jobshop.checker import shop_faults
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.kinds import Problem, SoftwareProblem
from hopsched.problems.setups.checker import setup_faults
from hopsched.problems.setups.problem import Setups
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.problems.taskgraph.checker import graph_faults
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.solvers.catalogue import BASELINES, networks_with, refuse_unknown, set_up
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import default_threads, start_seeds
from hopsched.studies.backends import BACKENDS
from hopsched.studies.backends import search as searches
from hopsched.studies.backends.baselines import compile_baseline, repaired, run_baseline
from hopsched.studies.backends.pace import telling_if_long
from hopsched.studies.backends.prepared import Budget, Finished, Prepared

SOFTWARE = "software"  # the baselines' one back end


class Backend(NamedTuple):
    name: str
    prepare: Callable[[Any, Hardware, int | None], Prepared]


def solve(
    problem: Problem,
    network: str | None = None,
    backend: str | None = None,
    seed: int = 0,
    starts: int | None = None,
    steps: int | None = None,
    time_limit: float | None = None,
    preset: str | None = None,
    *,
    hardware: Hardware | None = None,
    threads: int | None = None,
    progress: Progress = SILENT,
) -> Result:
    """Run independent starts of a network, and return the best schedule. It is always valid.

    Parameters
    ----------
    network
        `exchange`, `chaotic` or `hopfield`; or a baseline: `lpt`, `multifit` or `cpsat`. By default the first of
        these networks that has the back end and the preset. With setups: `chaotic` or `hopfield`; or `spt`, `local`
        or `exact`. A task graph: `augnn`; or `heft` or `cpsat`. Tardiness: `competitive`; or `edd`, `spt`, `mdd`,
        `atc`, `wi` or `cpsat`. A job shop: `competitive`; or `mwkr`, `mopnr`, `spt`, `lpt`, `fifo` or `cpsat`.
    backend
        `fixed`, `myhdl`, `icarus` or `verilator`; for the papers' networks also `analog`, and `float`, their default.
        `augnn` and `competitive` have `fixed` alone. At Ctrl-C they return their best so far, marked `interrupted`.
    seed
        The same seed gives the same starts on every back end, and the same result on any number of threads.
    starts
        By default a few, and up to 100 on the papers' kernels; with `time_limit`, as many as fit.
    steps
        Of each start. `exchange` stops sooner if it meets the lower bound; the others stretch their plan to fit.
    time_limit
        Seconds, not counting compiling. A simulated core finishes the run that it has begun.
    preset
        `paper`, or `default`, which scales itself to the problem. `augnn` also has each pair of rules, like `hlf-cw2`.
    hardware
        Widths, lanes, capacity and component values.
    threads
        By default one a core.
    """
    if not isinstance(problem, Problem):
        raise InputError(f"{quoted(problem)} is no problem; give one from hopsched.read, or like hopsched.Makespan")
    if isinstance(problem, SoftwareProblem) and network not in BASELINES[problem.kind]:
        name = network or networks_with(preset, problem.kind)[0]
        refuse_unknown(name, problem.kind)
        searches.refuse_other_backend(name, backend)
        seed, starts, threads = _checked_budget(seed, starts, threads, time_limit)
        found = searches.search(problem, name, seed, starts, steps, time_limit, preset, threads, progress)
        return _result(problem, found, name, searches.BACKEND, preset or "default", seed)
    name, hardware = network or _best_network(backend, preset, problem.kind), hardware or Hardware()
    backend = _checked_backend(name, backend, hardware, problem.kind)
    if name not in BASELINES[problem.kind]:
        run = seed, starts, steps, time_limit, preset, hardware, threads, progress
        return run_network(problem, name, Backend(backend, BACKENDS[name][backend]), *run)
    seed = _checked_budget(seed, starts, threads, time_limit)[0]
    if preset not in (None, "default"):
        raise InputError(f"{name} is a baseline and has no presets; leave out --preset")
    with progress.task(name):
        return _result(problem, _run_baseline(problem, name, seed, time_limit), name, backend, None, seed)


def _checked_budget(
    seed: int, starts: int | None, threads: int | None, time_limit: float | None
) -> tuple[int, int | None, int]:
    if time_limit is not None and not (isinstance(time_limit, Real) and 0 < float(time_limit) < inf):
        raise InputError(f"--time-limit is {quoted(time_limit)}; give a number of seconds above 0")
    return (
        checked_int("--seed", seed, 0),
        None if starts is None else checked_int("--starts", starts, 1),
        default_threads() if threads is None else checked_int("--threads", threads, 1, 1024),
    )


def run_network(
    problem: Problem,
    name: str,
    on: Backend,
    seed: int,
    starts: int | None,
    steps: int | None,
    time_limit: float | None,
    preset: str | None,
    hardware: Hardware,
    threads: int | None = None,
    progress: Progress = SILENT,
) -> Result:
    """`solve`, once the network and the back end are chosen."""
    (seed, starts, threads), backend = _checked_budget(seed, starts, threads, time_limit), on.name
    with progress.task(f"{name}: preparing {backend}"):
        parameters = set_up(problem, name, preset, steps)
        prepared = on.prepare(parameters, hardware, starts)
    if time_limit is None:
        starts = starts or prepared.default_starts
    with progress.task(f"{name} on {backend}", starts) as advanced:
        began, told = perf_counter(), advanced if time_limit else telling_if_long(advanced, starts or 1, name, backend)
        outcomes = prepared.run(Budget(start_seeds(seed, starts), threads, began + (time_limit or inf), told))
        run = Finished(outcomes, perf_counter() - began, prepared.details, lower_bound(problem))
    result = _result(problem, run, name, backend, parameters.preset, seed)
    if result.saturations:
        counts = ", ".join(f"{site} {count:,}" for site, count in result.saturations.items())
        message = f"{name} on {backend}: values saturated ({counts}); more integer bits in --widths avoid that"
        warnings.warn(message, HopschedWarning, stacklevel=2)
    return result


def _best_network(backend: str | None, preset: str | None, kind: str) -> str:
    names = networks_with(preset, kind)
    if backend is None:
        return names[0]
    for name in names:
        if backend in BACKENDS[name]:
            return name
    known = dict.fromkeys(known for name in names for known in BACKENDS[name])
    raise InputError(f"no network has a back end {quoted(backend)}; they have: {', '.join(known)}")


def _checked_backend(name: str, backend: str | None, hardware: Hardware, kind: str) -> str:
    if name not in BASELINES[kind]:
        refuse_unknown(name, kind)
    existing = [SOFTWARE] if name in BASELINES[kind] else list(BACKENDS[name])
    backend = backend or existing[0]
    if backend not in existing:
        raise InputError(f"{quoted(name)} has no back end {quoted(backend)}; it has: {', '.join(existing)}")
    if hardware.vcd and backend != "myhdl":
        raise InputError("only MyHDL's simulator writes waveforms; give --backend myhdl with --vcd")
    return backend


def _run_baseline(problem: Problem, name: str, seed: int, time_limit: float | None) -> Finished:
    compile_baseline(name, problem.kind)
    began = perf_counter()
    assignment, bound = run_baseline(problem, name, seed, time_limit)
    return Finished([Outcome(assignment, steps=0)], perf_counter() - began, {}, max(lower_bound(problem), bound))


def _result(problem: Problem, run: Finished, name: str, backend: str, preset: str | None, seed: int) -> Result:
    objectives = tuple(problem.objective(one.assignment) if one.valid else None for one in run.outcomes)
    valid = [(value, number) for number, value in enumerate(objectives) if value is not None]
    if valid:
        best = run.outcomes[min(valid)[1]].assignment
    else:
        best = min((repaired(problem, one.assignment) for one in run.outcomes), key=problem.objective)
    schedule = problem.schedule(best)
    if faults := _faults(problem, schedule):
        raise RuntimeError(f"{name} on {backend} made an invalid schedule, which is a bug: {faults[0]}")
    return Result(
        kind=problem.kind,
        schedule=schedule,
        objective=min(valid)[0] if valid else problem.objective(best),
        lower_bound=run.bound,
        feasible=not faults,
        repaired=not valid,
        network=name,
        backend=backend,
        preset=preset,
        seed=seed,
        seconds=run.seconds,
        start_objectives=objectives,
        _outcomes=tuple(run.outcomes),
        _details=run.details,
        machine_names=problem.machine_names,
    )


def _faults(problem: Problem, schedule: Any) -> list[str]:
    if isinstance(problem, JobShop):
        return shop_faults(schedule, problem.names, problem.operations)
    if isinstance(problem, TaskGraph):
        return graph_faults(schedule, problem.names, problem.durations, problem.edges)
    faults = schedule_faults(schedule, problem.names, problem.durations, problem.machines)
    if isinstance(problem, Setups) and not faults:
        return setup_faults(schedule, problem.names, problem.setups, problem.initial_setups or ())
    return faults
