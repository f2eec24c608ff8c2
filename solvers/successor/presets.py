"""Presets of the successor network: a tuned one, and the one from Yu and Gu's paper on setup times (2008).

Each preset takes the network's name, `chaotic` or `hopfield`. Only `chaotic` has self-feedback.
"""

from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.setups.problem import Setups
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.budget import DEFAULT_STEPS, MAX_NEURONS, RunSplit, per_check, split_run
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import Term, TimeNeurons

_BASE_CHAIN = 6  # the number of jobs per machine at which the tuned values apply unchanged


class _PowerLaw(NamedTuple):
    """A tuned value that scales with the length of a chain, which is the number of jobs per machine."""

    base: float
    exponent: float

    def scale(self, chain: float) -> float:
        """What `base` is multiplied by for this chain length."""
        return ((chain + 1) / (_BASE_CHAIN + 1)) ** self.exponent


class _GainRamp(NamedTuple):
    """A gain's first value, and the factor by which it grows over each of the two stages."""

    first: _PowerLaw
    annealing_growth: float
    settling_growth: float


class _Tuning(NamedTuple):
    """The constants of one network's default preset. Those not described are as in `SuccessorNetwork`.

    Parameters
    ----------
    objective, binary
        The gains of the objective and binary terms.
    sum_gain
        The gain of the row and column terms.
    time_rate
        The rate of the time neurons.
    feedback_left
        The fraction of the self-feedback that is left at the end of a run.
    """

    objective: _GainRamp
    binary: _GainRamp
    sum_gain: float
    price_rate: float
    time_rate: _PowerLaw
    leak: _PowerLaw
    feedback: float = 0.0
    feedback_left: float = 1.0
    feedback_bias: float = 0.0


_TUNINGS = {
    "chaotic": _Tuning(
        objective=_GainRamp(_PowerLaw(269, exponent=-0.23), annealing_growth=1.31, settling_growth=1.13),
        binary=_GainRamp(_PowerLaw(0.008, exponent=-0.06), annealing_growth=15.6, settling_growth=14.1),
        sum_gain=1.96,
        price_rate=0.98,
        time_rate=_PowerLaw(0.029, exponent=0.28),
        leak=_PowerLaw(0.021, exponent=-0.62),
        feedback=5.6,
        feedback_left=0.004,
        feedback_bias=0.62,
    ),
    "hopfield": _Tuning(
        objective=_GainRamp(_PowerLaw(40.4, exponent=-0.242), annealing_growth=1.72, settling_growth=0.0983),
        binary=_GainRamp(_PowerLaw(0.00159, exponent=0.0136), annealing_growth=179, settling_growth=196),
        sum_gain=0.465,  # above 1 a step would overshoot, and no longer follow the free-running circuit
        price_rate=0.285,
        time_rate=_PowerLaw(0.0532, exponent=0.0361),
        leak=_PowerLaw(0.0529, exponent=-0.247),
    ),
}

# Chains longer than the tuned ones need slower time neurons to stay stable, and therefore more steps.
_MAX_TUNED_CHAIN = 15
_MAX_SLOWDOWN = 8
# More jobs or machines than were tuned on leave more near-ties to settle, which also takes more steps.
_MAX_TUNED_JOBS = 60
_MAX_TUNED_MACHINES = 8
_MAX_CROWDING = 3


def default(name: str, problem: Setups, steps: int | None = None) -> SuccessorNetwork:
    """The tuned preset, in which every constraint has a Lagrange multiplier.

    The constants come from a numerical search on generated problems.
    """
    _check_size(problem)
    tuning = _TUNINGS[name]
    jobs = len(problem.durations)
    machines = problem.useful_machines
    chain = jobs / machines
    slowdown = min(max(chain / _MAX_TUNED_CHAIN, 1), _MAX_SLOWDOWN)
    steps = steps or _default_steps(jobs, machines, slowdown)
    split = split_run(steps)
    horizon = _estimated_horizon(problem, chain)
    time_rate = tuning.time_rate.base * (tuning.time_rate.scale(chain) / slowdown)
    return SuccessorNetwork(
        name=name,
        preset="default",
        machines=machines,
        durations=_padded_durations(problem) / horizon,
        setups=(problem.matrix / horizon).clip(max=1),
        time_unit=horizon,
        steps=steps,
        interval=split.interval,
        stages=_default_stages(tuning, split, machines=machines, chain=chain, slowdown=slowdown),
        times=TimeNeurons(rate=min(time_rate, 0.5)),
        # Each row's outputs begin at about 1 / (jobs + 1). Column 0 begins higher, as every machine has a last job.
        initial=InitialStates(offset=-log(jobs + 1), spread=1.0, tilt=log(machines), favoured=1),
        state_limit=120.0,
        multipliers=True,
        own_weight=1 / (1.5 * chain + 2),
        price_rate=tuning.price_rate,
        start_price_rate=tuning.price_rate / machines,
        ceilings={Term.OBJECTIVE: 1000.0, Term.BINARY: 8.0},
        leak=tuning.leak.base * tuning.leak.scale(chain),
        feedback=tuning.feedback,
        feedback_decay=1 - per_check(tuning.feedback_left, steps),
        feedback_bias=tuning.feedback_bias,
    )


def _default_steps(jobs: int, machines: int, slowdown: float) -> int:
    """The length of a run, rounded to a multiple of 100 steps."""
    crowding = min(max(jobs / _MAX_TUNED_JOBS, machines / _MAX_TUNED_MACHINES), _MAX_CROWDING)
    return 100 * round(max(slowdown, crowding) * DEFAULT_STEPS / 100)


def _estimated_horizon(problem: Setups, chain: float) -> float:
    """A generous estimate of the latest completion time in a good schedule, in the user's unit."""
    durations = np.array(problem.durations, np.float64)
    # Each job's incoming setups in increasing order, without the zero on the diagonal.
    incoming_setups = np.sort(problem.matrix[:, 1:], axis=0)[1:]
    # A good schedule uses a job's shorter setups, so the lower quartile is typical.
    typical_job = (durations + incoming_setups[len(durations) // 4]).mean()
    return float((1.5 * chain + 1) * typical_job + durations.max() + np.median(incoming_setups)) or 1.0


def _default_stages(
    tuning: _Tuning, split: RunSplit, *, machines: int, chain: float, slowdown: float
) -> tuple[Stage, Stage]:
    """Ramp the objective and binary gains through both stages, whether or not any constraint is broken."""
    objective = tuning.objective
    binary = tuning.binary
    first_gains = {
        Term.OBJECTIVE: objective.first.base * (objective.first.scale(chain) * slowdown**0.6),
        Term.STARTS: tuning.sum_gain / machines,
        Term.ROWS: tuning.sum_gain,
        Term.COLUMNS: tuning.sum_gain,
        Term.BINARY: binary.first.base * binary.first.scale(chain),
    }
    anneal = {
        Term.OBJECTIVE: per_check(objective.annealing_growth, split.annealing),
        Term.BINARY: per_check(binary.annealing_growth, split.annealing),
    }
    settle = {
        Term.OBJECTIVE: per_check(objective.settling_growth, split.settling),
        Term.BINARY: per_check(binary.settling_growth, split.settling),
    }
    return (
        Stage(split.annealing, start=first_gains, broken=anneal, held=anneal),
        Stage(split.settling, broken=settle, held=settle),
    )


class _PaperRow(NamedTuple):
    """The parameters k, alpha, beta and z(0) for one size of problem, from the paper's Table 1."""

    retention: float
    alpha: float
    beta: float
    feedback: float


_PAPER_ROWS = {  # by number of jobs
    10: _PaperRow(retention=0.997, alpha=0.008, beta=0.001, feedback=0.08),
    20: _PaperRow(retention=0.997, alpha=0.010, beta=0.001, feedback=0.08),
    30: _PaperRow(retention=0.998, alpha=0.015, beta=0.0008, feedback=0.1),
}
_EPSILON = 0.008  # the width of the paper's sigmoid, which is the unit of our states
_FEEDBACK_BIAS = 0.65  # I0

# The paper does not give these penalty parameters, or their factors while a constraint is broken.
_STARTS_PENALTY = 500  # B1
_SUM_PENALTY = 250  # B2 and B3
_BINARY_PENALTY = 0.1  # B5
_PAPER_FACTORS = {Term.STARTS: 1.002, Term.ROWS: 1.002, Term.COLUMNS: 1.002, Term.TIMING: 1.002, Term.BINARY: 5.0}

_MAX_PAPER_GAIN = 4000.0
_MAX_PAPER_STATE = 2.0**15 - 1
_MIN_PAPER_HORIZON = 0.1
_MAX_PAPER_HORIZON = 1e9


def paper(name: str, problem: Setups, steps: int | None = None) -> SuccessorNetwork:
    """The published preset, from the paper's Sections 3.1 to 3.4 and Table 1, in the user's own unit of time.

    The paper's network is `chaotic`; `hopfield` is the same network without self-feedback.
    """
    _check_size(problem)
    steps = steps or DEFAULT_STEPS
    nearest_size = min(_PAPER_ROWS, key=lambda size: abs(size - len(problem.durations)))
    row = _PAPER_ROWS[nearest_size]
    scale = row.alpha / _EPSILON  # converts the paper's energy to ours
    durations = _padded_durations(problem)
    horizon = float((durations + problem.matrix.max(axis=0)).sum()) or 1.0  # no schedule ends later
    if not _MIN_PAPER_HORIZON <= horizon <= _MAX_PAPER_HORIZON:
        raise InputError(f"{problem.source}: the paper preset suits durations of 1 to 10; use the default preset")
    timing_gain = 2 * scale * horizon**2
    return SuccessorNetwork(
        name=name,
        preset="paper",
        machines=problem.useful_machines,
        durations=durations / horizon,
        setups=problem.matrix / horizon,
        time_unit=horizon,
        steps=steps,
        interval=split_run(steps).interval,
        stages=_paper_stages(scale, horizon, timing_gain),
        times=TimeNeurons(
            rate=_EPSILON / horizon**2,
            leak=1 - row.retention,
            feedback_share=_EPSILON,
            feedback_bias=min(_FEEDBACK_BIAS / horizon, 1),
        ),
        initial=InitialStates(offset=0.0, spread=1 / _EPSILON),
        state_limit=_MAX_PAPER_STATE,
        ceilings=dict.fromkeys(_PAPER_FACTORS, _MAX_PAPER_GAIN) | {Term.TIMING: 2 * timing_gain},
        leak=1 - row.retention,
        feedback=row.feedback / _EPSILON if name == "chaotic" else 0.0,
        feedback_decay=row.beta,
        feedback_bias=_FEEDBACK_BIAS,
        timing_tolerance=min(0.5 / horizon, 1),
    )


def _paper_stages(scale: float, horizon: float, timing_gain: float) -> tuple[Stage, ...]:
    """Bring in the timing term, then the row, column and binary terms, and then the rest."""
    # The factors of 2 undo the halving of the squared terms in `energy.py`.
    sum_gain = 2 * scale * _SUM_PENALTY
    second_gains = {Term.ROWS: sum_gain, Term.COLUMNS: sum_gain, Term.BINARY: scale * _BINARY_PENALTY}
    last_gains = {Term.OBJECTIVE: scale * horizon, Term.STARTS: 2 * scale * _STARTS_PENALTY}
    return (
        Stage(checks=2, start={Term.TIMING: timing_gain}, broken=_PAPER_FACTORS, until=(Term.TIMING,)),
        Stage(checks=2, start=second_gains, broken=_PAPER_FACTORS, until=(*second_gains, Term.TIMING)),
        Stage(checks=1, start=last_gains, broken=_PAPER_FACTORS),
    )


def _padded_durations(problem: Setups) -> Floats:
    """The durations indexed like the matrix: a zero for the start of a machine, and then the jobs'."""
    return np.array([0, *problem.durations], np.float64)


def _check_size(problem: Setups) -> None:
    jobs = len(problem.durations)
    if jobs * (jobs + 1) > MAX_NEURONS:
        raise InputError(f"{problem.source}: {jobs:,} jobs need over {MAX_NEURONS:,} neurons; use --network local")
