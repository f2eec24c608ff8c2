"""One start of a chip, in the form that the multi-start driver `run_starts` advances and collects.

A chip is one simulated instance of a circuit, with its own random imperfections. A start is one independent search,
from its own seed.
"""

from dataclasses import dataclass, field

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.simulation.meters import Settling
from hopsched.analog.simulation.power import Energy
from hopsched.analog.simulation.transient import DEFAULT_TOLERANCE, Transient
from hopsched.solvers.outcome import Outcome


@dataclass(frozen=True)
class CircuitOutcome(Outcome):
    """The outcome of one start of a circuit.

    Attributes
    ----------
    stopped
        Why the simulation ended early, or None if it did not.
    highest_node, highest_line
        The peak magnitudes on the capacitors and on the lines, in volts. They are 0 if the run was not metered.
    """

    stopped: str | None = field(default=None, kw_only=True)
    highest_node: float = field(default=0.0, kw_only=True)
    highest_line: float = field(default=0.0, kw_only=True)


class CircuitRun:
    """One start of a circuit.

    Parameters
    ----------
    seed
        Determines the initial state and the noise.
    metered
        Whether to measure the settling time, the energy and the peak voltages. Without the meters, the run takes the
        same steps several times as fast.
    tolerance
        The ODE solver's tolerance.
    """

    def __init__(self, circuit: Circuit, seed: int, metered: bool = True, tolerance: float = DEFAULT_TOLERANCE) -> None:
        self._meters = (Settling(circuit), Energy(circuit)) if metered else None
        self._transient = Transient(circuit, seed=seed, watchers=self._meters or (), tolerance=tolerance)
        self._stopped: str | None = None

    def advance(self, steps: int) -> None:
        """Simulate `steps` more periods, unless the solver has reached its work limit."""
        if self._stopped is not None:
            return
        try:
            self._transient.advance(steps)
        except IntegrationStopped as reason:
            self._stopped = str(reason)

    def outcome(self) -> CircuitOutcome:
        """Decode the circuit as it stands. Only a run that has finished reports its energy."""
        assignment = self._transient.assignment()
        steps = self._transient.steps
        if self._meters is None:
            return CircuitOutcome(assignment, steps, stopped=self._stopped)
        settling, energy = self._meters
        finished = steps == self._transient.circuit.network.steps
        return CircuitOutcome(
            assignment,
            steps,
            settling_time=settling.seconds,
            energy=energy.joules if finished else {},
            stopped=self._stopped,
            highest_node=settling.highest_node,
            highest_line=settling.highest_line,
        )
