"""The circuit of the makespan networks as an `AnalogCircuit`."""

from hopsched.analog.array.design import design
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.networks.network import Configuration
from hopsched.networks.penalty.circuit import PenaltyCircuit
from hopsched.problems.problem import Problem
from hopsched.solvers.array.network import ArrayNetwork

_MAX_SPICE_NEURONS = 60
_MACHINES_WHEN_CUT = 3


class ArrayAnalogCircuit(PenaltyCircuit[ArrayNetwork]):
    """A grid of RC nodes, one for each job on each machine."""

    def nominal(self, network: ArrayNetwork, components: Components, clocked: bool) -> Circuit:
        return design(network, components, clocked)

    def spice_problem(self, configuration: Configuration[ArrayNetwork]) -> Problem:
        network = configuration.parameters
        machines = network.machines
        if network.neurons > _MAX_SPICE_NEURONS:
            machines = min(machines, _MACHINES_WHEN_CUT)
        return configuration.problem.first(_MAX_SPICE_NEURONS // machines, machines)

    def load_words(self, problem: Problem) -> int:
        """One per duration."""
        return problem.size
