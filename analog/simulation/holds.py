"""The sample-and-hold stages of a clocked circuit: one for each node's output, and one for the decay voltage.

`analog/circuit.py` defines nodes, lines and periods.
"""

from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class Holds(NamedTuple):
    """The errors of each sample-and-hold stage.

    Attributes
    ----------
    pedestal
        The volts that charge injection and offset add to a sample.
    droop
        The volts that a held sample loses per period.
    """

    pedestal: Floats
    droop: Floats


def holds_of(circuit: Circuit) -> Holds:
    """The errors of a circuit's stages, from each one's own capacitor and offset."""
    components = circuit.components
    capacitance = circuit.parts.hold_capacitance
    leakage_current = components.droop * components.hold_capacitance
    return Holds(
        pedestal=components.charge_injection / capacitance + circuit.offsets.holds,
        droop=leakage_current * circuit.period / capacitance,
    )


@kernel()
def sample(holds: Holds, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Sample the nodes' outputs and then the decay voltage into `held`, with each stage's pedestal and noise."""
    capacitors = held.size
    decay = capacitors - 1
    first_noise = noise.size - capacitors
    for node in range(capacitors):
        sampled = voltages[capacitors + node] if node < decay else voltages[node]
        held[node] = sampled + holds.pedestal[node] + noise[first_noise + node]
