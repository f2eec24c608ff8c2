"""The successor network's parameters for a problem: our own, and those of Yu and Gu's paper on setups (2008)."""

from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.setups.problem import Setups
from hopsched.solvers.annealing.budget import DEFAULT_STEPS, MAX_NEURONS, per_check, split_run
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import Term, TimeNeurons


class Tuning(NamedTuple):
    """At six jobs a machine; `powers` of that number scale the objective, the rate, the binary gain and the leak.

    A pair is a gain's first value and its growth while annealing. `settling` has their growths after that.
    """

    objective: tuple[float, float]
    binary: tuple[float, float]
    settling: tuple[float, float]
    sums: float
    price_rate: float
    time_rate: float
    leak: float
    powers: tuple[float, float, float, float]
    feedback: tuple[float, float] = (0.0, 1.0)
    feedback_bias: float = 0.0


# `hopfield` keeps `sums` below 1. Above that a step overshoots, and is no longer a stretch of its free-running circuit.
TUNINGS = {
    "chaotic": Tuning(
        objective=(269, 1.31),
        binary=(0.008, 15.6),
        settling=(1.13, 14.1),
        sums=1.96,
        price_rate=0.98,
        time_rate=0.029,
        leak=0.021,
        powers=(-0.23, 0.28, -0.06, -0.62),
        feedback=(5.6, 0.004),
        feedback_bias=0.62,
    ),
    "hopfield": Tuning(
        objective=(40.4, 1.72),
        binary=(0.00159, 179),
        settling=(0.0983, 196),
        sums=0.465,
        price_rate=0.285,
        time_rate=0.0532,
        leak=0.0529,
        powers=(-0.242, 0.0361, 0.0136, -0.247),
    ),
}
# Longer chains of jobs need slower times to stay stable, and so more steps.
_LONGEST_TUNED, _MAX_STRETCH = 15, 8
# Many jobs or machines leave more near-ties to settle, which also takes more steps.
_MAX_JOBS_TUNED, _MAX_MACHINES_TUNED, _MAX_CROWDING = 60, 8, 3


def default(name: str, problem: Setups, steps: int | None = None) -> SuccessorNetwork:
    """Every constraint has a multiplier. The constants come from a numerical search on generated problems."""
    jobs, machines, tuning = _checked_jobs(problem), problem.useful_machines, TUNINGS[name]
    durations, chain = np.array([0, *problem.durations], np.float64), jobs / machines
    long = min(max(chain / _LONGEST_TUNED, 1), _MAX_STRETCH)
    crowded = min(max(jobs / _MAX_JOBS_TUNED, machines / _MAX_MACHINES_TUNED), _MAX_CROWDING)
    steps = steps or 100 * round(max(long, crowded) * DEFAULT_STEPS / 100)
    interval, annealing, settling = split_run(steps)
    # A good schedule takes a job's shorter setups.
    incoming = np.sort(problem.matrix[:, 1:], axis=0)[1:]
    usual = (durations[1:] + incoming[jobs // 4]).mean()
    horizon = float((1.5 * chain + 1) * usual + durations.max() + np.median(incoming)) or 1.0
    by_objective, by_rate, by_binary, by_leak = (((chain + 1) / 7) ** power for power in tuning.powers)
    by_objective, by_rate = by_objective * long**0.6, by_rate / long
    first = {
        Term.OBJECTIVE: tuning.objective[0] * by_objective,
        Term.STARTS: tuning.sums / machines,
        Term.ROWS: tuning.sums,
        Term.COLUMNS: tuning.sums,
        Term.BINARY: tuning.binary[0] * by_binary,
    }
    anneal = {
        Term.OBJECTIVE: per_check(tuning.objective[1], annealing),
        Term.BINARY: per_check(tuning.binary[1], annealing),
    }
    settle = {term: per_check(growth, settling) for term, growth in zip(anneal, tuning.settling, strict=True)}
    return SuccessorNetwork(
        name=name,
        preset="default",
        machines=machines,
        durations=durations / horizon,
        setups=(problem.matrix / horizon).clip(max=1),
        time_unit=horizon,
        steps=steps,
        interval=interval,
        stages=(Stage(annealing, first, anneal, anneal), Stage(settling, {}, settle, settle)),
        times=TimeNeurons(rate=min(tuning.time_rate * by_rate, 0.5)),
        initial=InitialStates(-log(jobs + 1), 1.0, log(machines), 1),
        state_limit=120.0,
        multipliers=True,
        own_weight=1 / (1.5 * chain + 2),
        price_rate=tuning.price_rate,
        start_price_rate=tuning.price_rate / machines,
        ceilings={Term.OBJECTIVE: 1000.0, Term.BINARY: 8.0},
        leak=tuning.leak * by_leak,
        feedback=tuning.feedback[0],
        feedback_decay=1 - per_check(tuning.feedback[1], steps),
        feedback_bias=tuning.feedback_bias,
    )


class _PaperRow(NamedTuple):
    """Table 1's k, alpha, beta and z(0)."""

    retention: float
    alpha: float
    beta: float
    feedback: float


_PAPER_ROWS = {
    10: _PaperRow(0.997, 0.008, 0.001, 0.08),
    20: _PaperRow(0.997, 0.010, 0.001, 0.08),
    30: _PaperRow(0.998, 0.015, 0.0008, 0.1),
}
# What the paper leaves open: B1, B2 = B3 and B5, and the factors for a broken constraint.
_STARTS, _SUMS, _BINARY = 500, 250, 0.1
_FACTORS = {Term.STARTS: 1.002, Term.ROWS: 1.002, Term.COLUMNS: 1.002, Term.TIMING: 1.002, Term.BINARY: 5.0}
_EPSILON, _BIAS = 0.008, 0.65
_LARGEST_GAIN, _LARGEST_STATE = 4000.0, 2.0**15 - 1


def paper(name: str, problem: Setups, steps: int | None = None) -> SuccessorNetwork:
    """Sections 3.1 to 3.4 with Table 1, in the user's own unit of time. `hopfield` is that with no self-feedback."""
    jobs, machines, steps = _checked_jobs(problem), problem.useful_machines, steps or DEFAULT_STEPS
    row = _PAPER_ROWS[min(_PAPER_ROWS, key=lambda size: abs(size - jobs))]
    durations, scale = np.array([0, *problem.durations], np.float64), row.alpha / _EPSILON
    horizon = float((durations + problem.matrix.max(axis=0)).sum()) or 1.0  # no schedule ends later
    if not 0.1 <= horizon <= 1e9:
        raise InputError(f"{problem.source}: the paper preset suits durations of 1 to 10; use the default preset")
    timing = 2 * scale * horizon**2
    second = {Term.ROWS: 2 * scale * _SUMS, Term.COLUMNS: 2 * scale * _SUMS, Term.BINARY: scale * _BINARY}
    return SuccessorNetwork(
        name=name,
        preset="paper",
        machines=machines,
        durations=durations / horizon,
        setups=problem.matrix / horizon,
        time_unit=horizon,
        steps=steps,
        interval=split_run(steps)[0],
        stages=(
            Stage(2, {Term.TIMING: timing}, _FACTORS, until=(Term.TIMING,)),
            Stage(2, second, _FACTORS, until=(*second, Term.TIMING)),
            Stage(1, {Term.OBJECTIVE: scale * horizon, Term.STARTS: 2 * scale * _STARTS}, _FACTORS),
        ),
        times=TimeNeurons(_EPSILON / horizon**2, 1 - row.retention, _EPSILON, min(_BIAS / horizon, 1)),
        initial=InitialStates(offset=0.0, spread=1 / _EPSILON),
        state_limit=_LARGEST_STATE,
        ceilings=dict.fromkeys(_FACTORS, _LARGEST_GAIN) | {Term.TIMING: 2 * timing},
        leak=1 - row.retention,
        feedback=row.feedback / _EPSILON * (name == "chaotic"),
        feedback_decay=row.beta,
        feedback_bias=_BIAS,
        timing_tolerance=min(0.5 / horizon, 1),
    )


def _checked_jobs(problem: Setups) -> int:
    if (jobs := len(problem.durations)) * (jobs + 1) > MAX_NEURONS:
        raise InputError(f"{problem.source}: {jobs:,} jobs need over {MAX_NEURONS:,} neurons; use --network local")
    return jobs
