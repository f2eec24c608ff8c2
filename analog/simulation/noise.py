"""Thermal noise, drawn on the circuit's own grid of periods, so that no solver's steps can change it.

A white source of one-sided density S is replaced by its mean over each period's charging time T, whose variance is
S / 2T. That keeps the density exact at low frequencies, and leaves out what is faster than a step.
"""

import numpy as np
from scipy.constants import Boltzmann

from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.problems.support.arrays import Floats


def deviations(plant: CircuitEquations) -> Floats:
    """Of the sources: volts a period on each capacitor, volts on each line, and volts on each hold stage."""
    circuit = plant.circuit
    energy = Boltzmann * circuit.components.temperature
    mean_square = 2 * energy / circuit.charging_time  # for each siemens or ohm
    on_nodes = np.sqrt(mean_square * plant.noisy_siemens) * circuit.period / plant.capacitance
    on_holds = np.sqrt(energy / circuit.parts.hold_capacitance) if circuit.clocked else []
    return np.concatenate([on_nodes, np.sqrt(mean_square * plant.noisy_ohms), on_holds])


class Noise:
    """One start's noise. It is the same however the periods are asked for."""

    def __init__(self, plant: CircuitEquations, seed: int) -> None:
        self._deviations = deviations(plant)
        self._random = np.random.Generator(np.random.SFC64([plant.circuit.chip or 0, seed]))
        self.silence = np.zeros((1, self._deviations.size))
        self.silent = not self._deviations.any()

    def draw(self, periods: int) -> Floats:
        """A row a period; or, where there is no noise, one row of zeros."""
        if self.silent:
            return self.silence
        drawn = self._random.standard_normal((periods, self._deviations.size))
        drawn *= self._deviations
        return drawn
