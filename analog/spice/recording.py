"""Record what the controller does in a run. A netlist has no controller, so it replays the recording instead.

At regular checks, the controller (`analog/simulation/controller.py`) tests the constraints and sets the weight of each
term of the network's energy.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.transient import Transient, Watcher
from hopsched.problems.support.arrays import Floats

TIGHT_TOLERANCE = 1e-7  # the solver tolerance of a run that serves as a reference


class ControllerRecording(NamedTuple):
    """The converter settings that the controller chose during a noiseless run, for SPICE to replay.

    Attributes
    ----------
    start
        The voltage vector at the start of the run.
    settings
        The settings that apply from the start, followed by those that apply from each check.
    assignment
        The solution that the run ended with.
    """

    start: Floats
    settings: list[Floats]
    assignment: list[int]


def noiseless(circuit: Circuit) -> Circuit:
    """Return a copy of a chip without thermal noise."""
    return replace(circuit, components=replace(circuit.components, temperature=0))


def record_controller(
    circuit: Circuit, seed: int, watchers: Sequence[Watcher] = (), tolerance: float = TIGHT_TOLERANCE
) -> ControllerRecording:
    """Simulate one whole start without noise, and record it. Raises `IntegrationStopped` at the solver's work limit."""
    network = circuit.network
    transient = Transient(noiseless(circuit), seed=seed, watchers=watchers, tolerance=tolerance)
    start = transient.voltages.copy()
    settings = []
    for steps_done in range(0, network.steps, network.interval):
        settings.append(transient.settings)
        transient.advance(min(network.interval, network.steps - steps_done))
    return ControllerRecording(start, settings, transient.assignment())
