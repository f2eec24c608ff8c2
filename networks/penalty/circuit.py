"""What the circuits of the penalty networks share as an `AnalogCircuit`: the `analog` back end and its warnings.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import cast

from hopsched.analog.buildable import design_faults, voltage_faults
from hopsched.analog.chip import fabricate
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.analog.simulation.run import CircuitOutcome, CircuitRun
from hopsched.networks.checks import CheckResult
from hopsched.networks.circuit import AnalogCircuit, describe, warn_of
from hopsched.networks.hardware import Hardware
from hopsched.networks.method import Solver
from hopsched.networks.network import Configuration
from hopsched.networks.penalty.entry import N
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.solvers.multistart import Budget, MultiStart, run_starts
from hopsched.solvers.outcome import Outcome

MAX_NEURONS = 50_000
_MAX_PIECE = 200  # periods between two looks at the clock
_MAX_STUDIED_WORK = 5_000_000  # a start is slow to study if neurons x steps x `update_cost` exceeds this


class PenaltyCircuit(AnalogCircuit[N]):
    """An RC-amplifier circuit with a node per neuron.

    `update_cost` is the time that simulating one neuron for one step takes, relative to the cheapest circuit.
    """

    update_cost = 1

    @abstractmethod
    def nominal(self, network: N, components: Components, clocked: bool) -> Circuit:
        """Design the circuit for a network."""

    @abstractmethod
    def spice_problem(self, configuration: Configuration[N]) -> Problem:
        """The problem, cut down to a size that ngspice simulates in a few seconds."""

    def clocked_by_default(self, network: N) -> bool:
        """Self-feedback gives chaos only in discrete time, so it needs sample-and-hold stages."""
        return network.feedback > 0

    def design(self, configuration: Configuration[N], hardware: Hardware) -> Circuit:
        network = configuration.parameters
        if network.neurons > MAX_NEURONS:
            raise InputError(
                f"{network.neurons:,} neurons are more than the {MAX_NEURONS:,} that the circuit is simulated for; "
                "use --backend float with `solve`"
            )
        clocked = self.clocked_by_default(network) if hardware.clocked is None else hardware.clocked
        return self.nominal(network, hardware.components, clocked)

    def solver(self, configuration: Configuration[N], hardware: Hardware) -> Solver:
        network = configuration.parameters
        nominal = self.design(configuration, hardware)
        chip = fabricate(nominal, hardware.chip)
        warn_of(design_faults(nominal))
        CircuitRun(chip, 1).advance(1)  # compiles
        # The ODE solver's steps depend on the pieces, so these are fixed.
        plan = MultiStart(begin=partial(CircuitRun, chip), steps=network.steps, piece=min(network.interval, _MAX_PIECE))

        def run(budget: Budget) -> list[Outcome]:
            # A free-running circuit's solver holds the interpreter's lock, so a second thread would only slow it.
            outcomes = run_starts(plan, budget if chip.clocked else replace(budget, threads=1))
            warn_of(_faults_in_run(chip, cast(list[CircuitOutcome], outcomes)))
            return outcomes

        details = {"circuit": describe(nominal) | {"chip": hardware.chip}}
        return Solver(run=run, default_starts=4 if chip.clocked else 2, details=details)

    def spice_checks(self, configuration: Configuration[N], hardware: Hardware, seed: int) -> list[CheckResult]:
        from hopsched.networks.penalty.checks.plan import spice_checks

        return spice_checks(self, configuration, self.spice_problem(configuration), hardware, seed)

    def is_slow_to_study(self, configuration: Configuration[N]) -> bool:
        return configuration.parameters.neurons * configuration.steps * self.update_cost > _MAX_STUDIED_WORK


def _faults_in_run(chip: Circuit, outcomes: Sequence[CircuitOutcome]) -> list[str]:
    """What went wrong in a run: voltages past the rails, starts that were stopped, and starts that did not settle."""
    highest_node = max(outcome.highest_node for outcome in outcomes)
    highest_line = max(outcome.highest_line for outcome in outcomes)
    faults = voltage_faults(chip, highest_node, highest_line)
    name = chip.network.name

    stopped = [outcome for outcome in outcomes if outcome.stopped]
    if stopped:
        faults.append(
            f"{name}'s circuit was stopped in {len(stopped)} of {len(outcomes)} starts, the first at step "
            f"{stopped[0].steps:,}: {stopped[0].stopped}; try a longer --period"
        )
    unsettled = sum(outcome.steps == chip.network.steps and outcome.settling_time is None for outcome in outcomes)
    if unsettled:
        faults.append(
            f"{name}'s circuit did not settle in {unsettled} of {len(outcomes)} starts; it was still switching"
        )
    return faults
