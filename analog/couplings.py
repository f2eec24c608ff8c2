"""Which design, and which equations, a network's circuit has."""

from typing import Any

from hopsched.analog.components import Components
from hopsched.analog.makespan import design as makespan
from hopsched.analog.makespan.circuit import Circuit
from hopsched.analog.makespan.plant import MakespanPlant
from hopsched.analog.matrix import design as matrix
from hopsched.analog.matrix.circuit import Matrix
from hopsched.analog.matrix.plant import MatrixPlant
from hopsched.analog.simulation.plant import Plant
from hopsched.solvers.array.network import Floats
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import Successor

AnyCircuit = Circuit | Matrix


def design(network: PenaltyNetwork, components: Components, clocked: bool) -> Any:
    if isinstance(network, Successor):
        return matrix.design(network, components, clocked)
    return makespan.design(network, components, clocked)


def fastest_rate(network: PenaltyNetwork, gains: Floats) -> float:
    return (
        matrix.fastest_rate(network, gains) if isinstance(network, Successor) else makespan.fastest_rate(network, gains)
    )


def plant_of(circuit: AnyCircuit) -> Plant:
    return MatrixPlant(circuit) if isinstance(circuit, Matrix) else MakespanPlant(circuit)
