"""Thermal noise, drawn once per period so that it does not depend on the solver's steps.

A white source of one-sided density S is replaced by its mean over each period's charging time T, whose variance is
S / 2T. That keeps the density exact at low frequencies, and leaves out whatever is faster than a period.

`analog/circuit.py` defines nodes, lines and periods.
"""

import numpy as np
from scipy.constants import Boltzmann

from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.problems.support.arrays import Floats


def standard_deviations(equations: CircuitEquations) -> Floats:
    """The standard deviation of each entry of the noise vector."""
    circuit = equations.circuit
    thermal_energy = Boltzmann * circuit.components.temperature
    variance = 2 * thermal_energy / circuit.charging_time  # per siemens or per ohm
    on_nodes = np.sqrt(variance * equations.noise_conductance) * circuit.period / equations.capacitance
    on_lines = np.sqrt(variance * equations.noise_resistance)
    on_holds = np.sqrt(thermal_energy / circuit.parts.hold_capacitance) if circuit.clocked else np.empty(0)
    return np.concatenate([on_nodes, on_lines, on_holds])


class Noise:
    """The noise of one run, seeded by the chip and the start. It is the same however the periods are batched.

    Attributes
    ----------
    silence
        A noise table of one row of zeros.
    """

    def __init__(self, equations: CircuitEquations, seed: int) -> None:
        self._deviations = standard_deviations(equations)
        self._noiseless = not self._deviations.any()
        self._random = np.random.Generator(np.random.SFC64([equations.circuit.chip or 0, seed]))
        self.silence = np.zeros((1, self._deviations.size))

    def draw(self, periods: int) -> Floats:
        """The noise table of the next `periods` periods; or `silence`, if the circuit has no noise."""
        if self._noiseless:
            return self.silence
        table = self._random.standard_normal((periods, self._deviations.size))
        table *= self._deviations
        return table
