"""One whole start of a chip, for `run_starts`."""

from dataclasses import dataclass, field

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.simulation.meters import Settling
from hopsched.analog.simulation.power import Energy
from hopsched.analog.simulation.transient import TOLERANCE, Transient
from hopsched.solvers.outcome import Outcome


@dataclass(frozen=True)
class CircuitOutcome(Outcome):
    """`stopped` says why the simulation ended early, if it did. The highest voltages are 0 unless metered."""

    stopped: str | None = field(default=None, kw_only=True)
    highest_node: float = field(default=0.0, kw_only=True)
    highest_line: float = field(default=0.0, kw_only=True)


class CircuitRun:
    """The seed gives the first state and the noise. Without meters it takes the same steps, several times as fast."""

    def __init__(self, circuit: Circuit, seed: int, metered: bool = True, tolerance: float = TOLERANCE) -> None:
        self._meters = (Settling(circuit), Energy(circuit)) if metered else None
        self._transient = Transient(circuit, None, seed, self._meters or (), tolerance)
        self._stopped: str | None = None

    def advance(self, steps: int) -> None:
        if self._stopped is None:
            try:
                self._transient.advance(steps)
            except IntegrationStopped as reason:
                self._stopped = str(reason)

    def outcome(self) -> CircuitOutcome:
        ended = self._transient.assignment(), self._transient.steps
        if self._meters is None:
            return CircuitOutcome(*ended, stopped=self._stopped)
        settling, energy = self._meters
        return CircuitOutcome(
            *ended,
            settling_time=settling.seconds,
            energy=energy.joules if self._transient.steps == self._transient.circuit.network.steps else {},
            stopped=self._stopped,
            highest_node=settling.highest_node,
            highest_line=settling.highest_line,
        )
