"""The sample-and-hold stages of a clocked circuit."""

from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class Holds(NamedTuple):
    """The volts that each stage adds to a sample, and loses in a period."""

    pedestal: Floats
    droop: Floats


def holds_of(circuit: Circuit) -> Holds:
    components, capacitance = circuit.components, circuit.parts.hold_capacitance
    leakage = components.droop * components.hold_capacitance
    pedestal = components.charge_injection / capacitance + circuit.offsets.holds
    return Holds(pedestal, leakage * circuit.period / capacitance)


@kernel()
def sample(holds: Holds, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Take the nodes' outputs and the decaying voltage. Their noise is the last of `noise`."""
    count = held.size
    for at in range(count):
        taken = voltages[count + at] if at < count - 1 else voltages[at]
        held[at] = taken + holds.pedestal[at] + noise[noise.size - count + at]
