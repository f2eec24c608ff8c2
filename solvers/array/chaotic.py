"""The coupled transiently chaotic network of Yu and Gu (2008)."""

from typing import NamedTuple

import numpy as np

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.annealing.budget import DEFAULT_STEPS, per_check, split_run
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.scaling import scaled, scaled_for_paper
from hopsched.solvers.array.state import MakespanNeuron, Term


def default(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """Begin with gains that no undecided state can rest under, and let them fade with the self-feedback.

    A term for each job's column replaces the paper's one count of all neurons, whose stiffness grows with the
    problem. The constants come from a numerical search on generated problems.
    """
    given, steps = scaled(problem), steps or DEFAULT_STEPS
    interval, annealing, settling = split_run(steps)
    machines, growth = given.machines, given.growth
    overload = 37 / (given.squares + 0.25) ** 0.47 * growth(0, -0.11)
    slack = 0.15 * growth(0.85, 0)  # the overload of each machine at which the makespan neuron rests
    # Half the neurons begin on. In a large network that overload would drive them all into the clamp, from which
    # they would rise as a herd; so there the start is lowered towards one neuron on a job.
    spread = 100.0
    offset = given.undecided - spread * (1 - growth(-1, -1)) * max(1 - 2 / machines, 0)

    anneal = dict.fromkeys((Term.MAKESPAN, Term.OVERLOAD), per_check(0.46 * growth(0.17, 0.3), annealing))
    anneal[Term.EXCLUSION] = per_check(0.27 * growth(-0.94, 1.7), annealing)
    fade = dict.fromkeys((Term.MAKESPAN, Term.OVERLOAD), per_check(0.005, settling))
    fade[Term.EXCLUSION] = per_check(50, settling)
    first = {
        Term.MAKESPAN: overload * machines * slack,
        Term.OVERLOAD: overload,
        Term.ASSIGNMENT: 5.0,
        Term.EXCLUSION: 8.4 * growth(0.18, -0.94),
    }
    return ArrayNetwork(
        name="chaotic",
        preset="default",
        machines=machines,
        durations=given.durations,
        weights=(0.04 + given.durations**0.16 * np.exp(-0.19 * growth(0.29, 1.07) * given.ranks)) / 1.04,
        time_unit=given.time_unit,
        steps=steps,
        interval=interval,
        stages=(
            Stage(annealing, first, anneal, anneal),
            Stage(settling, {}, fade | {Term.ASSIGNMENT: per_check(2, settling)}, fade),
        ),
        makespan=MakespanNeuron(start=max(given.mean_load - slack, 0), rate=0.004 / (overload * machines)),
        initial=InitialStates(offset, spread),
        ceilings={Term.ASSIGNMENT: 7.5, Term.EXCLUSION: 100.0},
        leak=2**-16,
        feedback=7.2 * growth(-0.82, -0.87),
        feedback_decay=1 - per_check(0.094, steps),
        feedback_bias=0.8,
        tie_break=2**-12,
        state_limit=120.0,
    )


class _PaperRow(NamedTuple):
    """Table 2's k, alpha, beta, I0 and z(0); then B1 to B3 and their factors, which the paper leaves open."""

    retention: float
    alpha: float
    beta: float
    bias: float
    feedback: float
    penalties: tuple[float, float, float]
    factors: tuple[float, float, float]


_PAPER_ROWS = {
    10: _PaperRow(0.997, 0.008, 0.001, 0.65, 0.08, (6.6, 12, 4.2), (1.001, 1.16, 1.09)),
    20: _PaperRow(0.997, 0.010, 0.002, 0.65, 0.08, (3.8, 47, 8.1), (1.003, 1.06, 1.12)),
    50: _PaperRow(0.998, 0.015, 0.0008, 0.5, 0.1, (3.7, 62, 3.7), (1.005, 1.13, 1.16)),
}
_EPSILON = 0.008
_LARGEST_PENALTY = 1000


def paper(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """Section 2.4 with Table 2, in the user's own unit of time. Other sizes take the nearest size's values."""
    given, steps = scaled_for_paper(problem), steps or DEFAULT_STEPS
    jobs, unit = len(given.durations), given.time_unit
    row = _PAPER_ROWS[min(_PAPER_ROWS, key=lambda size: abs(size - jobs))]
    scale = row.alpha / _EPSILON
    terms = (Term.OVERLOAD, Term.EXCLUSION, Term.COUNT)
    b1, b2, b3 = (2 * scale * penalty for penalty in row.penalties)
    factors = dict(zip(terms, row.factors, strict=True))
    return ArrayNetwork(
        name="chaotic",
        preset="paper",
        machines=given.machines,
        durations=given.durations,
        weights=np.ones(jobs),
        time_unit=unit,
        steps=steps,
        interval=split_run(steps)[0],
        stages=(
            Stage(2, {Term.OVERLOAD: 2 * scale * unit**2}, factors, until=terms[:1]),
            Stage(2, {Term.EXCLUSION: b2}, factors, until=terms[:2]),
            Stage(1, {Term.MAKESPAN: scale * unit, Term.OVERLOAD: b1 * unit**2, Term.COUNT: b3}, factors),
        ),
        makespan=MakespanNeuron(
            start=0.5 / unit,
            rate=_EPSILON / unit**2,
            leak=1 - row.retention,
            feedback_share=_EPSILON,
            feedback_bias=row.bias / unit,
        ),
        initial=InitialStates(offset=0.0, spread=1 / _EPSILON),
        ceilings=dict.fromkeys(terms[1:], 2 * scale * _LARGEST_PENALTY),
        leak=1 - row.retention,
        feedback=row.feedback / _EPSILON,
        feedback_decay=row.beta,
        feedback_bias=row.bias,
    )
