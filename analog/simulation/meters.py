"""Instruments that observe a transient simulation. Each is a `transient.Watcher`."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats

_QUIET_TAIL = 0.02  # a node that crosses zero in this last fraction of a run counts as still switching


class Settling:
    """Measures the settling time, which is when a neuron's node last crossed zero, and the peak voltages.

    Attributes
    ----------
    highest_node
        The largest magnitude so far on any capacitor, in volts.
    highest_line
        The largest magnitude so far at the output of any amplifier other than a sigmoid, in volts.
    """

    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self._neurons = circuit.network.neurons
        self._time = 0.0
        self._last_crossing = 0.0
        self._last_nodes: Floats = np.empty((0, self._neurons))  # one row, once anything has been seen
        self.highest_node = 0.0
        self.highest_line = 0.0

    def __call__(self, times: Floats, rows: Floats, _settings: Floats) -> None:
        # Start from the last row of the previous piece, to catch a crossing between the two.
        nodes = np.concatenate([self._last_nodes, rows[:, : self._neurons]])
        if len(self._last_nodes):
            times = np.append(self._time, times)
        self._note_last_crossing(times, nodes)
        self._time = float(times[-1])
        self._last_nodes = nodes[-1:]

        capacitors = self._circuit.capacitors
        self.highest_node = max(self.highest_node, float(np.abs(rows[:, :capacitors]).max()))
        self.highest_line = max(self.highest_line, float(np.abs(rows[:, capacitors + self._neurons :]).max()))

    def _note_last_crossing(self, times: Floats, nodes: Floats) -> None:
        crossed = np.diff(nodes >= 0, axis=0)
        steps_with_crossing = np.flatnonzero(crossed.any(axis=1))
        if not steps_with_crossing.size:
            return
        step = steps_with_crossing[-1]
        before, after = nodes[step : step + 2, crossed[step]]
        # A clocked neuron's output changes at the clock edge. A free-running one's crossing is interpolated.
        fraction = 1.0 if self._circuit.clocked else (before / (before - after)).max()
        self._last_crossing = float(times[step] + fraction * (times[step + 1] - times[step]))

    @property
    def seconds(self) -> float | None:
        """The settling time; or None if the run is unfinished, or was still switching near its end."""
        steps = self._circuit.network.steps
        if self._time < steps or self._last_crossing > (1 - _QUIET_TAIL) * steps:
            return None
        return self._last_crossing * self._circuit.period


class Recorder:
    """Records the whole trajectory."""

    def __init__(self) -> None:
        self._times: list[Floats] = []
        self._rows: list[Floats] = []

    def __call__(self, times: Floats, rows: Floats, _settings: Floats) -> None:
        self._times.append(times)
        self._rows.append(rows)

    @property
    def times(self) -> Floats:
        """The recorded times, in periods."""
        return np.concatenate(self._times)

    @property
    def rows(self) -> Floats:
        """The voltage vector at each of the `times`."""
        return np.concatenate(self._rows)
