"""The penalty networks' methods as a table of functions that take the network."""

from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

from hopsched.solvers.array.fixed_kernel import FixedRun as ArrayFixedRun
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.successor.fixed_kernel import FixedRun as SuccessorFixedRun
from hopsched.solvers.successor.network import SuccessorNetwork

PenaltyNetwork = ArrayNetwork | SuccessorNetwork


class Family(NamedTuple):
    """One class of penalty network. The fields are as in `annealing.network.PenaltyNetwork`."""

    terms: type[IntEnum]
    float_run: Callable[..., Any]
    fixed_run: Callable[..., Any]
    quantise: Callable[..., Any]
    initial_state: Callable[..., Any]
    decode: Callable[..., list[int]]
    energy: Callable[..., float]
    lyapunov_function: Callable[..., float]


def _family(network_class: type[PenaltyNetwork], fixed_run: Callable[..., Any]) -> Family:
    return Family(
        terms=network_class.terms,
        float_run=network_class.float_run,
        fixed_run=fixed_run,
        quantise=network_class.quantise,
        initial_state=network_class.initial_state,
        decode=network_class.decode,
        energy=network_class.energy,
        lyapunov_function=network_class.lyapunov_function,
    )


_ASSIGNMENT = _family(ArrayNetwork, ArrayFixedRun)
_SUCCESSOR = _family(SuccessorNetwork, SuccessorFixedRun)


def family_of(network: PenaltyNetwork) -> Family:
    """The table for a network's class."""
    return _SUCCESSOR if isinstance(network, SuccessorNetwork) else _ASSIGNMENT
