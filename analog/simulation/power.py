"""What a circuit draws from its supplies.

Every part has a class-AB output: beside its supply current at rest, it takes whatever current it delivers from one
rail, and so spends `rail` volts times that current.
"""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats


def resting_power(circuit: Circuit) -> dict[str, float]:
    """Watts, by kind of part, from the stated supply figures."""
    components, count, span = circuit.components, circuit.active_parts(), 2 * circuit.components.rail
    return {
        "amplifiers": span * components.amplifier_supply * count.amplifiers,
        "transconductors": span * components.transconductor_supply * count.transconductors,
        "comparators": span * components.comparator_supply * count.comparators,
        "controller": components.controller_power,
    }


class Energy:
    """A `Watcher` that adds up joules."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit, self._plant, self._time = circuit, circuit.equations(), 0.0
        self._row: Floats = np.empty((0, self._plant.units.size))
        self._coulombs = dict.fromkeys(("summing resistors", "node currents", "hold capacitors"), 0.0)

    def __call__(self, times: Floats, rows: Floats, settings: Floats) -> None:
        circuit, nodes = self._circuit, self._circuit.capacitors
        seconds = np.diff(np.append([self._time] * len(self._row), times)) * circuit.period
        rows = np.concatenate([self._row, rows])
        self._time, self._row = float(times[-1]), rows[-1:]
        # What is sampled: the decaying voltage, and then the nodes' outputs.
        sampled, lines = rows[:, nodes - 1 : 2 * nodes - 1], rows[:, nodes:]
        if circuit.clocked:
            jumps = np.abs(np.diff(sampled, axis=0)).sum(0)
            self._coulombs["hold capacitors"] += float(jumps @ np.roll(circuit.parts.hold_capacitance, 1))
            sampled, lines, spans = sampled[:-1], lines[1:], seconds
        else:
            spans = (np.append(seconds, 0) + np.append(0, seconds)) / 2
        summing, charging = self._plant.currents(sampled, lines, settings)
        self._coulombs["summing resistors"] += float(spans @ summing)
        self._coulombs["node currents"] += float(spans @ charging) * circuit.charging_time / circuit.period

    @property
    def joules(self) -> dict[str, float]:
        """By what spends them."""
        circuit = self._circuit
        resting = {name: watts * self._time * circuit.period for name, watts in resting_power(circuit).items()}
        return resting | {name: circuit.components.rail * charge for name, charge in self._coulombs.items()}
