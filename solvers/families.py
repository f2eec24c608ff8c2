"""The two kinds of penalty network, for code that serves both."""

from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.array import decode, energy, fixed_kernel, float_kernel, initial, quantise
from hopsched.solvers.array.network import ArrayNetwork, Term
from hopsched.solvers.successor import decode as successor_decode
from hopsched.solvers.successor import energy as successor_energy
from hopsched.solvers.successor import fixed_kernel as successor_fixed
from hopsched.solvers.successor import float_kernel as successor_float
from hopsched.solvers.successor import network as successor
from hopsched.solvers.successor import quantise as successor_quantise
from hopsched.solvers.successor.network import SuccessorNetwork

PenaltyNetwork = ArrayNetwork | SuccessorNetwork


class Family(NamedTuple):
    """The last three take a network and a state. `moving` names the parts of a state that chaos is measured in."""

    terms: type[IntEnum]
    moving: tuple[str, ...]
    float_run: Callable[..., Any]
    fixed_run: Callable[..., Any]
    quantise: Callable[..., Any]
    initial_state: Callable[..., Any]
    decode: Callable[..., list[int]]
    energy: Callable[..., float]
    lyapunov_function: Callable[..., float]


_ASSIGNMENT = Family(
    Term,
    ("neurons",),
    float_kernel.FloatRun,
    fixed_kernel.FixedRun,
    quantise.quantise,
    initial.initial_state,
    lambda _network, state: decode.decode(state.neurons),
    lambda network, state: energy.energy(network, logistic(state.neurons), max(state.makespan, 0), state.gains),
    energy.lyapunov_function,
)
_SUCCESSOR = Family(
    successor.Term,
    ("neurons", "reals"),
    successor_float.FloatRun,
    successor_fixed.FixedRun,
    successor_quantise.quantise,
    successor.initial_state,
    lambda network, state: successor_decode.decode(state.neurons, network.machines),
    lambda network, state: successor_energy.energy(
        network, successor_energy.outputs_of(network, state), state.reals, state.gains
    ),
    successor_energy.lyapunov_function,
)


def family_of(network: PenaltyNetwork) -> Family:
    return _SUCCESSOR if isinstance(network, SuccessorNetwork) else _ASSIGNMENT
