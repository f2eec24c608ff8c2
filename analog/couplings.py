"""Which design, and which equations, a network's circuit has."""

from typing import Any

from hopsched.analog.array import design as makespan
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.successor import design as matrix
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import SuccessorNetwork

AnyCircuit = Circuit


def design(network: PenaltyNetwork, components: Components, clocked: bool) -> Any:
    if isinstance(network, SuccessorNetwork):
        return matrix.design(network, components, clocked)
    return makespan.design(network, components, clocked)


def fastest_rate(network: PenaltyNetwork, gains: Floats) -> float:
    return (
        matrix.fastest_rate(network, gains)
        if isinstance(network, SuccessorNetwork)
        else makespan.fastest_rate(network, gains)
    )


def plant_of(circuit: AnyCircuit) -> CircuitEquations:
    return circuit.equations()
