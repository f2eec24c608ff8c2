"""The circuit of the networks for setups as an `AnalogCircuit`."""

from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.analog.successor.design import design
from hopsched.networks.network import Configuration
from hopsched.networks.penalty.circuit import PenaltyCircuit
from hopsched.problems.problem import Problem
from hopsched.solvers.successor.network import SuccessorNetwork

_MAX_SPICE_JOBS = 4
_MAX_NEURONS_ON_ALL_MACHINES = 60
_MACHINES_WHEN_CUT = 3


class SuccessorAnalogCircuit(PenaltyCircuit[SuccessorNetwork]):
    """A matrix of RC nodes, one for each pair of jobs, with analog multipliers for the timing constraints."""

    update_cost = 8

    def nominal(self, network: SuccessorNetwork, components: Components, clocked: bool) -> Circuit:
        return design(network, components, clocked)

    def clocked_by_default(self, network: SuccessorNetwork) -> bool:
        """The published energy, which has no Lagrange multipliers, is too stiff to run freely."""
        return super().clocked_by_default(network) or not network.multipliers

    def spice_problem(self, configuration: Configuration[SuccessorNetwork]) -> Problem:
        network = configuration.parameters
        machines = network.machines
        if network.neurons > _MAX_NEURONS_ON_ALL_MACHINES:
            machines = min(machines, _MACHINES_WHEN_CUT)
        return configuration.problem.first(_MAX_SPICE_JOBS, machines)

    def load_words(self, problem: Problem) -> int:
        """One per duration and one per setup."""
        return problem.size * (problem.size + 1)
