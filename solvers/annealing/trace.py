"""The history of one floating-point run, sampled for plots and cross-checks.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from dataclasses import replace
from typing import Generic, NamedTuple, TypeVar

from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.runs import StateT

_NEVER = 1 << 62  # as an interval between checks: longer than any run

_NetworkT = TypeVar("_NetworkT", bound=PenaltyNetwork)


class Trace(NamedTuple, Generic[StateT]):
    """Evenly spaced samples of one run.

    Parameters
    ----------
    steps
        The number of steps made before each sample.
    states
        The state at each sample.
    energies
        The energy of each state, under the gains at that time.
    """

    steps: list[int]
    states: list[StateT]
    energies: list[float]


def trace(network: PenaltyNetwork[StateT], seed: int, samples: int = 500) -> Trace[StateT]:
    """Run the floating-point kernel and keep up to about `samples` states, including the first and the last."""
    run = network.float_run(seed)
    stride = (network.steps + samples - 1) // samples
    steps = [0]
    states = [run.state]
    while steps[-1] < network.steps:
        length = min(stride, network.steps - steps[-1])
        run.advance(length)
        steps.append(steps[-1] + length)
        states.append(run.state)
    return Trace(steps, states, energies=[network.energy(state) for state in states])


def without_controller(network: _NetworkT) -> _NetworkT:
    """A copy of the network whose controller never acts, so that a run keeps the gains that it starts with."""
    return replace(network, interval=_NEVER)
