"""Instruments on a transient. Each is a `Watcher`."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats

_LAST_SHARE = 0.02  # of a run; a node that crosses zero this late is taken to be switching still


class Settling:
    """When a neuron's node last crossed zero, and how far the nodes and the lines went."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit, self._neurons = circuit, circuit.network.neurons
        self._time = self._crossing = 0.0
        self._nodes: Floats = np.empty((0, self._neurons))
        self.highest_node = self.highest_line = 0.0

    def __call__(self, times: Floats, rows: Floats, _settings: Floats) -> None:
        nodes = np.concatenate([self._nodes, rows[:, : self._neurons]])
        times = np.append([self._time] * len(self._nodes), times)
        crossed = np.diff(nodes >= 0, axis=0)
        if (steps := np.flatnonzero(crossed.any(axis=1))).size:
            last = steps[-1]
            before, after = nodes[last : last + 2, crossed[last]]
            # A clocked neuron's output changes at the clock's edge.
            share = 1.0 if self._circuit.clocked else (before / (before - after)).max()
            self._crossing = float(times[last] + share * (times[last + 1] - times[last]))
        self._time, self._nodes = float(times[-1]), nodes[-1:]
        self.highest_node = max(self.highest_node, float(np.abs(rows[:, : self._circuit.capacitors]).max()))
        self.highest_line = max(
            self.highest_line, float(np.abs(rows[:, self._circuit.capacitors + self._neurons :]).max())
        )

    @property
    def seconds(self) -> float | None:
        """None unless the whole run has been made, and was quiet at its end."""
        steps = self._circuit.network.steps
        if self._time < steps or self._crossing > (1 - _LAST_SHARE) * steps:
            return None
        return self._crossing * self._circuit.period


class Recorder:
    """The whole path."""

    def __init__(self) -> None:
        self._times: list[Floats] = []
        self._rows: list[Floats] = []

    def __call__(self, times: Floats, rows: Floats, _settings: Floats) -> None:
        self._times.append(times)
        self._rows.append(rows)

    @property
    def times(self) -> Floats:
        return np.concatenate(self._times)

    @property
    def rows(self) -> Floats:
        return np.concatenate(self._rows)
