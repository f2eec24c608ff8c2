"""Presets of the `hopfield` network: the gradient network with time-varying penalties of Akyol (2007).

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

_MAX_BINARY_GAIN = 300.0


def default(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """The tuned preset. It keeps the loads level while a rising binary gain settles the jobs, longest first.

    The gains keep the Euler steps stable, so the free-running circuit follows the same descent. The constants here and
    in the `_default_` functions come from a numerical search on generated problems.
    """
    scaled = scale_problem(problem)
    machines = scaled.machines
    steps = steps or DEFAULT_STEPS
    split = split_run(steps)
    overload_gain = 2.6 * machines / (scaled.sum_of_squares + 17) * scaled.growth(work=0.23, machines=-0.97)
    # The overload of each machine at which the makespan neuron is at rest.
    slack = 0.27 * scaled.growth(work=-0.28, machines=0.26)
    min_weight = 0.00125 * scaled.growth(work=-0.27, machines=-0.65)
    return ArrayNetwork(
        name="hopfield",
        preset="default",
        machines=machines,
        durations=scaled.durations,
        weights=(min_weight + scaled.durations**1.1 * np.exp(-3.9 * scaled.ranks)) / (1 + min_weight),
        time_unit=scaled.time_unit,
        steps=steps,
        interval=split.interval,
        stages=_default_stages(scaled, split, overload_gain, slack),
        makespan=MakespanNeuron(start=max(scaled.mean_load - slack, 0), rate=0.004 / (overload_gain * machines)),
        initial=_default_initial_states(scaled),
        ceilings={Term.BINARY: _MAX_BINARY_GAIN},
        leak=max(0.011 * scaled.growth(work=-2.1), 2**-16),
        tie_break=2**-12,
        state_limit=120.0,
    )


def _default_stages(scaled: ScaledProblem, split: RunSplit, overload_gain: float, slack: float) -> tuple[Stage, Stage]:
    """Anneal with rising makespan, overload and binary gains. Then settle while the first two fade."""
    first_binary = 0.52 * overload_gain * scaled.growth(work=0.55, machines=-1.77)
    annealed_binary = min(87 * overload_gain * scaled.growth(work=1.04, machines=0.75), _MAX_BINARY_GAIN)
    first_gains = {
        Term.MAKESPAN: overload_gain * scaled.machines * slack,
        Term.OVERLOAD: overload_gain,
        Term.ASSIGNMENT: 2.1,
        Term.BINARY: first_binary,
    }

    load_factor = per_check(5.8 * scaled.growth(work=0.46, machines=0.2), split.annealing)
    anneal = {
        Term.MAKESPAN: load_factor,
        Term.OVERLOAD: load_factor,
        Term.BINARY: per_check(annealed_binary / first_binary, split.annealing),
    }

    fade = dict.fromkeys((Term.MAKESPAN, Term.OVERLOAD), per_check(0.035, split.settling))
    harden = {Term.BINARY: per_check(4 * _MAX_BINARY_GAIN / annealed_binary, split.settling)}
    return (
        Stage(split.annealing, start=first_gains, broken=anneal, held=anneal),
        Stage(split.settling, broken=fade | harden, held=fade),
    )


def _default_initial_states(scaled: ScaledProblem) -> InitialStates:
    """Start near the undecided state, with some machines ahead.

    When the jobs do not divide evenly, some machines must take one more. Starting those ahead draws the short jobs to
    them.
    """
    favoured = scaled.jobs % scaled.machines
    tilt = 28 * scaled.growth(work=-0.67, machines=-0.88)
    return InitialStates(
        offset=scaled.undecided_state - tilt * favoured / scaled.machines,
        spread=min(0.5 * scaled.growth(work=1, machines=0.24), 100),
        tilt=tilt,
        favoured=favoured,
    )


_PAPER_STEPS = 5100
_PAPER_INTERVAL = 100


class _PaperPhase(NamedTuple):
    """One phase of the paper's run: its length in steps, and the paper's penalty parameters A to D."""

    steps: int
    makespan: float = 0  # A
    assignment: float = 0  # B
    overload: float = 0  # C
    binary: float = 0  # D


def paper(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """The published preset, from the paper's Tables 2 to 11, in the user's own unit of time.

    A size of problem that the paper does not have takes the values of the nearest size that it does.
    """
    scaled = scale_problem_for_paper(problem)
    unit = scaled.time_unit
    steps = steps or _PAPER_STEPS
    interval = max(1, steps * _PAPER_INTERVAL // _PAPER_STEPS)

    many_machines = scaled.machines >= 5
    large = many_machines and scaled.jobs >= 15
    rate = 0.01 if many_machines and scaled.jobs < 35 else 0.1
    makespan_rate = 0.0008 if large else 0.001
    overload = 10 if large else 8
    binary = 30 if large else 20
    phases = (
        _PaperPhase(steps=2000, overload=overload),
        _PaperPhase(steps=2000, overload=overload, binary=binary),
        _PaperPhase(steps=1000, makespan=1, assignment=100, overload=overload, binary=binary),
        _PaperPhase(steps=100, makespan=1, assignment=1, overload=600, binary=1),
    )

    def stage_for(phase: _PaperPhase) -> Stage:
        checks = max(1, round(steps * phase.steps / _PAPER_STEPS / interval))
        # The factors of 2 undo the halving of the squared terms in `energy.py`.
        gains = {
            Term.MAKESPAN: rate * phase.makespan * unit,
            Term.ASSIGNMENT: 2 * rate * phase.assignment,
            Term.OVERLOAD: 2 * rate * phase.overload * unit**2,
            Term.BINARY: rate * phase.binary,
        }
        return Stage(checks, start=gains)

    return ArrayNetwork(
        name="hopfield",
        preset="paper",
        machines=scaled.machines,
        durations=scaled.durations,
        weights=np.ones(scaled.jobs),
        time_unit=unit,
        steps=steps,
        interval=interval,
        stages=tuple(stage_for(phase) for phase in phases),
        makespan=MakespanNeuron(start=0.5 / unit, rate=makespan_rate / (rate * unit**2)),
        initial=InitialStates(offset=0.5, spread=0.5),
    )
