"""Presets of the `chaotic` network: the coupled transiently chaotic network of Yu and Gu (2008).

A preset is a named set of a network's parameters. `network.py` gives the equations, and `solvers/annealing/plan.py`
explains gains and stages.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.annealing.budget import DEFAULT_STEPS, RunSplit, per_check, split_run
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.scaling import ScaledProblem, scale_problem, scale_problem_for_paper
from hopsched.solvers.array.state import MakespanNeuron, Term


def default(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """The tuned preset. It begins with gains under which no undecided state is stable, and lets them fade.

    The self-feedback fades with them. An assignment term for each job replaces the paper's single count of all the
    neurons, whose stiffness grows with the problem. The constants here and in the `_default_` functions come from a
    numerical search on generated problems.
    """
    scaled = scale_problem(problem)
    machines = scaled.machines
    steps = steps or DEFAULT_STEPS
    split = split_run(steps)
    overload_gain = 37 / (scaled.sum_of_squares + 0.25) ** 0.47 * scaled.growth(machines=-0.11)
    slack = 0.15 * scaled.growth(work=0.85)  # the overload of each machine at which the makespan neuron is at rest
    rank_decay = 0.19 * scaled.growth(work=0.29, machines=1.07)
    return ArrayNetwork(
        name="chaotic",
        preset="default",
        machines=machines,
        durations=scaled.durations,
        weights=(0.04 + scaled.durations**0.16 * np.exp(-rank_decay * scaled.ranks)) / 1.04,
        time_unit=scaled.time_unit,
        steps=steps,
        interval=split.interval,
        stages=_default_stages(scaled, split, overload_gain, slack),
        makespan=MakespanNeuron(start=max(scaled.mean_load - slack, 0), rate=0.004 / (overload_gain * machines)),
        initial=_default_initial_states(scaled),
        ceilings={Term.ASSIGNMENT: 7.5, Term.EXCLUSION: 100.0},
        leak=2**-16,
        feedback=7.2 * scaled.growth(work=-0.82, machines=-0.87),
        feedback_decay=1 - per_check(0.094, steps),  # 9.4% of it is left after the last step
        feedback_bias=0.8,
        tie_break=2**-12,
        state_limit=120.0,
    )


def _default_stages(scaled: ScaledProblem, split: RunSplit, overload_gain: float, slack: float) -> tuple[Stage, Stage]:
    """Anneal out of chaos. Then settle, with the makespan and overload gains fading and the exclusion gain rising."""
    first_gains = {
        Term.MAKESPAN: overload_gain * scaled.machines * slack,
        Term.OVERLOAD: overload_gain,
        Term.ASSIGNMENT: 5.0,
        Term.EXCLUSION: 8.4 * scaled.growth(work=0.18, machines=-0.94),
    }

    load_factor = per_check(0.46 * scaled.growth(work=0.17, machines=0.3), split.annealing)
    anneal = {
        Term.MAKESPAN: load_factor,
        Term.OVERLOAD: load_factor,
        Term.EXCLUSION: per_check(0.27 * scaled.growth(work=-0.94, machines=1.7), split.annealing),
    }

    fade = per_check(0.005, split.settling)
    settle = {Term.MAKESPAN: fade, Term.OVERLOAD: fade, Term.EXCLUSION: per_check(50, split.settling)}
    enforce_assignment = {Term.ASSIGNMENT: per_check(2, split.settling)}
    return (
        Stage(split.annealing, start=first_gains, broken=anneal, held=anneal),
        Stage(split.settling, broken=settle | enforce_assignment, held=settle),
    )


def _default_initial_states(scaled: ScaledProblem) -> InitialStates:
    """Spread the states widely, so that on a small problem half of the neurons begin on.

    In a large network that much overload would drive every state into the clamp, from which they would all rise
    together. So there the states are lowered, towards having one neuron on per job.
    """
    spread = 100.0
    lowering = spread * (1 - scaled.growth(work=-1, machines=-1)) * max(1 - 2 / scaled.machines, 0)
    return InitialStates(offset=scaled.undecided_state - lowering, spread=spread)


class _PaperRow(NamedTuple):
    """The paper's parameters for one size of problem.

    Parameters
    ----------
    retention, alpha, beta, bias, feedback
        k, alpha, beta, I0 and z(0), from the paper's Table 2.
    penalties
        B1 to B3, the penalty parameters of `_PAPER_TERMS`. The paper does not give them.
    factors
        What each of those is multiplied by while its constraint is broken. The paper does not give these either.
    """

    retention: float
    alpha: float
    beta: float
    bias: float
    feedback: float
    penalties: tuple[float, float, float]
    factors: tuple[float, float, float]


_PAPER_TERMS = (Term.OVERLOAD, Term.EXCLUSION, Term.COUNT)
_PAPER_ROWS = {  # by number of jobs
    10: _PaperRow(0.997, 0.008, 0.001, 0.65, 0.08, penalties=(6.6, 12, 4.2), factors=(1.001, 1.16, 1.09)),
    20: _PaperRow(0.997, 0.010, 0.002, 0.65, 0.08, penalties=(3.8, 47, 8.1), factors=(1.003, 1.06, 1.12)),
    50: _PaperRow(0.998, 0.015, 0.0008, 0.5, 0.1, penalties=(3.7, 62, 3.7), factors=(1.005, 1.13, 1.16)),
}
_EPSILON = 0.008  # the width of the paper's sigmoid, which is the unit of our states
_MAX_PENALTY = 1000


def paper(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """The published preset, from the paper's Section 2.4 and Table 2, in the user's own unit of time.

    A size of problem that the paper does not have takes the values of the nearest size that it does.
    """
    scaled = scale_problem_for_paper(problem)
    unit = scaled.time_unit
    steps = steps or DEFAULT_STEPS
    nearest_size = min(_PAPER_ROWS, key=lambda size: abs(size - scaled.jobs))
    row = _PAPER_ROWS[nearest_size]
    scale = row.alpha / _EPSILON  # converts the paper's energy to ours
    return ArrayNetwork(
        name="chaotic",
        preset="paper",
        machines=scaled.machines,
        durations=scaled.durations,
        weights=np.ones(scaled.jobs),
        time_unit=unit,
        steps=steps,
        interval=split_run(steps).interval,
        stages=_paper_stages(row, scale, unit),
        makespan=MakespanNeuron(
            start=0.5 / unit,
            rate=_EPSILON / unit**2,
            leak=1 - row.retention,
            feedback_share=_EPSILON,
            feedback_bias=row.bias / unit,
        ),
        initial=InitialStates(offset=0.0, spread=1 / _EPSILON),
        ceilings=dict.fromkeys((Term.EXCLUSION, Term.COUNT), 2 * scale * _MAX_PENALTY),
        leak=1 - row.retention,
        feedback=row.feedback / _EPSILON,
        feedback_decay=row.beta,
        feedback_bias=row.bias,
    )


def _paper_stages(row: _PaperRow, scale: float, unit: float) -> tuple[Stage, ...]:
    """Bring in the overload term, then the exclusion term, and then the rest."""
    # The factors of 2 undo the halving of the squared terms in `energy.py`.
    overload, exclusion, count = (2 * scale * penalty for penalty in row.penalties)
    factors = dict(zip(_PAPER_TERMS, row.factors, strict=True))
    last_gains = {Term.MAKESPAN: scale * unit, Term.OVERLOAD: overload * unit**2, Term.COUNT: count}
    return (
        Stage(checks=2, start={Term.OVERLOAD: 2 * scale * unit**2}, broken=factors, until=(Term.OVERLOAD,)),
        Stage(checks=2, start={Term.EXCLUSION: exclusion}, broken=factors, until=(Term.OVERLOAD, Term.EXCLUSION)),
        Stage(checks=1, start=last_gains, broken=factors),
    )
