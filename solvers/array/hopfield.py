"""The gradient network with time-varying penalties of Akyol (2007)."""

import numpy as np

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.annealing.budget import DEFAULT_STEPS, per_check, split_run
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.scaling import scaled, scaled_for_paper
from hopsched.solvers.array.state import MakespanNeuron, Term

_PAPER_STEPS, _PAPER_INTERVAL = 5100, 100


def default(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """Keep the loads level while a rising binary term settles the jobs, longest first.

    The gains keep the Euler steps stable, so the free-running circuit follows the same descent.
    The constants come from a numerical search on generated problems.
    """
    given, steps = scaled(problem), steps or DEFAULT_STEPS
    interval, annealing, settling = split_run(steps)
    jobs, machines, growth = len(given.durations), given.machines, given.growth
    overload = 2.6 * machines / (given.squares + 17) * growth(0.23, -0.97)
    slack = 0.27 * growth(-0.28, 0.26)  # the overload of each machine at which the makespan neuron rests
    binary, last_binary = 0.52 * overload * growth(0.55, -1.77), 300.0
    annealed_binary = min(87 * overload * growth(1.04, 0.75), last_binary)
    least_weight = 0.00125 * growth(-0.27, -0.65)

    anneal = dict.fromkeys((Term.MAKESPAN, Term.OVERLOAD), per_check(5.8 * growth(0.46, 0.2), annealing))
    anneal[Term.BINARY] = per_check(annealed_binary / binary, annealing)
    fade = dict.fromkeys((Term.MAKESPAN, Term.OVERLOAD), per_check(0.035, settling))
    harden = {Term.BINARY: per_check(4 * last_binary / annealed_binary, settling)}
    first = {
        Term.MAKESPAN: overload * machines * slack,
        Term.OVERLOAD: overload,
        Term.ASSIGNMENT: 2.1,
        Term.BINARY: binary,
    }
    # When the jobs do not divide evenly, some machines must take one more. Starting them ahead draws the
    # short jobs to them.
    favoured, tilt = jobs % machines, 28 * growth(-0.67, -0.88)
    spread = min(0.5 * growth(1, 0.24), 100)
    return ArrayNetwork(
        name="hopfield",
        preset="default",
        machines=machines,
        durations=given.durations,
        weights=(least_weight + given.durations**1.1 * np.exp(-3.9 * given.ranks)) / (1 + least_weight),
        time_unit=given.time_unit,
        steps=steps,
        interval=interval,
        stages=(Stage(annealing, first, anneal, anneal), Stage(settling, {}, fade | harden, fade)),
        makespan=MakespanNeuron(start=max(given.mean_load - slack, 0), rate=0.004 / (overload * machines)),
        initial=InitialStates(given.undecided - tilt * favoured / machines, spread, tilt, favoured),
        ceilings={Term.BINARY: last_binary},
        leak=max(0.011 * growth(-2.1, 0), 2**-16),
        tie_break=2**-12,
        state_limit=120.0,
    )


def paper(problem: Makespan, steps: int | None = None) -> ArrayNetwork:
    """Tables 2 to 11, in the user's own unit of time. Other sizes take the nearest size's values."""
    given, steps = scaled_for_paper(problem), steps or _PAPER_STEPS
    jobs, unit, five_machines = len(given.durations), given.time_unit, given.machines > 4
    rate = 0.01 if five_machines and jobs < 35 else 0.1
    makespan_rate = 0.0008 if five_machines and jobs >= 15 else 0.001
    c, d = (10, 30) if five_machines and jobs >= 15 else (8, 20)
    interval = max(1, steps * _PAPER_INTERVAL // _PAPER_STEPS)

    def stage(paper_steps: int, a: float, b: float, c: float, d: float) -> Stage:
        gains = {
            Term.MAKESPAN: rate * a * unit,
            Term.ASSIGNMENT: 2 * rate * b,
            Term.OVERLOAD: 2 * rate * c * unit**2,
            Term.BINARY: rate * d,
        }
        return Stage(max(1, round(steps * paper_steps / _PAPER_STEPS / interval)), gains)

    return ArrayNetwork(
        name="hopfield",
        preset="paper",
        machines=given.machines,
        durations=given.durations,
        weights=np.ones(jobs),
        time_unit=unit,
        steps=steps,
        interval=interval,
        stages=(stage(2000, 0, 0, c, 0), stage(2000, 0, 0, c, d), stage(1000, 1, 100, c, d), stage(100, 1, 1, 600, 1)),
        makespan=MakespanNeuron(start=0.5 / unit, rate=makespan_rate / (rate * unit**2)),
        initial=InitialStates(offset=0.5, spread=0.5),
    )
