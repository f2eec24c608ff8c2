"""Which design, and which equations, a network's circuit has."""

from typing import Any

from hopsched.analog.array import design as makespan
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.array.plant import MakespanPlant
from hopsched.analog.components import Components
from hopsched.analog.simulation.plant import Plant
from hopsched.analog.successor import design as matrix
from hopsched.analog.successor.circuit import SuccessorCircuit
from hopsched.analog.successor.plant import MatrixPlant
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import SuccessorNetwork

AnyCircuit = ArrayCircuit | SuccessorCircuit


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


def plant_of(circuit: AnyCircuit) -> Plant:
    return MatrixPlant(circuit) if isinstance(circuit, SuccessorCircuit) else MakespanPlant(circuit)
