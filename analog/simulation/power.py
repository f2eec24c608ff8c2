"""The power and energy that a circuit draws from its supplies.

Every active part has a class-AB output stage. Besides its quiescent supply current, it takes whatever current it
delivers from one rail, and so dissipates `rail` volts times that current.
"""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats


def quiescent_power(circuit: Circuit) -> dict[str, float]:
    """The watts that each kind of part draws at rest, from the components' supply figures."""
    components = circuit.components
    counts = circuit.active_parts()
    supply_voltage = 2 * components.rail
    return {
        "amplifiers": supply_voltage * components.amplifier_supply * counts.amplifiers,
        "transconductors": supply_voltage * components.transconductor_supply * counts.transconductors,
        "comparators": supply_voltage * components.comparator_supply * counts.comparators,
        "controller": components.controller_power,
    }


class Energy:
    """A `transient.Watcher` that integrates the energy of a run."""

    def __init__(self, circuit: Circuit) -> None:
        self._circuit = circuit
        self._equations = circuit.equations()
        self._time = 0.0
        self._last_row: Floats = np.empty((0, self._equations.units.size))  # one row, once anything has been seen
        self._coulombs = {"summing resistors": 0.0, "node currents": 0.0, "hold capacitors": 0.0}

    def __call__(self, times: Floats, rows: Floats, settings: Floats) -> None:
        if len(self._last_row):
            times = np.append(self._time, times)
        rows = np.concatenate([self._last_row, rows])
        self._time = float(times[-1])
        self._last_row = rows[-1:]
        self._add_charge(np.diff(times) * self._circuit.period, rows, settings)

    def _add_charge(self, intervals: Floats, rows: Floats, settings: Floats) -> None:
        """Add the charge that flows between consecutive rows, which are `intervals` seconds apart."""
        circuit = self._circuit
        capacitors = circuit.capacitors
        sampled = rows[:, capacitors - 1 : 2 * capacitors - 1]  # the decay voltage, and then the nodes' outputs
        amplifiers = rows[:, capacitors:]
        if circuit.clocked:
            jumps = np.abs(np.diff(sampled, axis=0)).sum(axis=0)
            hold_capacitance = np.roll(circuit.parts.hold_capacitance, 1)  # with the decay's first, as in `sampled`
            self._coulombs["hold capacitors"] += float(jumps @ hold_capacitance)
            # A period runs on the samples of its first edge, and its lines have settled by its last.
            sampled = sampled[:-1]
            amplifiers = amplifiers[1:]
            seconds = intervals
        else:
            seconds = (np.append(intervals, 0) + np.append(0, intervals)) / 2  # the trapezoidal rule's weights
        currents = self._equations.currents(sampled, amplifiers, settings)
        self._coulombs["summing resistors"] += float(seconds @ currents.to_summers)
        self._coulombs["node currents"] += float(seconds @ currents.to_nodes) * circuit.charging_time / circuit.period

    @property
    def joules(self) -> dict[str, float]:
        """The energy so far, broken down by what uses it."""
        circuit = self._circuit
        quiescent = {name: watts * self._time * circuit.period for name, watts in quiescent_power(circuit).items()}
        dynamic = {name: circuit.components.rail * charge for name, charge in self._coulombs.items()}
        return quiescent | dynamic
