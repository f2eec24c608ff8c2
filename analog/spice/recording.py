"""The noiseless run whose first voltages and controller's settings a netlist replays."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.transient import Transient, Watcher
from hopsched.problems.support.arrays import Floats

TIGHT = 1e-7


class ControllerRecording(NamedTuple):
    """`settings` has those that hold from the start, and then from each check."""

    start: Floats
    settings: list[Floats]
    assignment: list[int]


def noiseless(circuit: Circuit) -> Circuit:
    return replace(circuit, components=replace(circuit.components, temperature=0))


def record_controller(
    circuit: Circuit, seed: int, watchers: Sequence[Watcher] = (), tolerance: float = TIGHT
) -> ControllerRecording:
    """Raises `OutOfWork`."""
    network = circuit.network
    transient = Transient(noiseless(circuit), None, seed, watchers, tolerance)
    start, settings = transient.voltages.copy(), []
    for done in range(0, network.steps, network.interval):
        settings.append(transient.settings)
        transient.advance(min(network.interval, network.steps - done))
    return ControllerRecording(start, settings, transient.assignment())
