"""Check whether a design can be built from its components. Each fault is a warning that names the value to change."""

from collections.abc import Iterator

import numpy as np

from hopsched.analog import crossbar
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import output_limit
from hopsched.analog.parts_list import parts_list
from hopsched.problems.support.units import si
from hopsched.solvers.annealing.plan import KEEP, START

# The resistors of the parts list, and the field of `Components` that scales each kind.
_RESISTOR_SCALED_BY = {"leak resistors": "capacitance", "summing resistors": "summing_resistance"}
_SATURATED = 0.999  # a line that reaches this fraction of the output limit counts as cut off


def design_faults(designed: Circuit) -> list[str]:
    """The faults that show in the parts' values, without running the circuit."""
    return [
        *_resistor_faults(designed),
        *_cell_faults(designed),
        *_amplifier_faults(designed),
        *_converter_faults(designed),
    ]


def voltage_faults(circuit: Circuit, highest_node: float, highest_line: float) -> list[str]:
    """The faults that show in a run's peak voltages on the nodes and on the lines."""
    rail = circuit.components.rail
    limit = output_limit(circuit.components)
    faults = []
    if highest_node > rail:
        cure = "the clamps cannot hold it at these gains; run it --clocked, or with more --steps"
        faults.append(f"a node reached {si(highest_node, 'V')}, past its {si(rail, 'V')} rail: {cure}")
    if highest_line >= _SATURATED * limit:
        faults.append(f"a shared line was cut off at {si(limit, 'V')}; lower the headroom or offset")
    return faults


def _resistor_faults(designed: Circuit) -> Iterator[str]:
    """Resistors outside the range that can be made."""
    minimum = designed.components.least_resistance
    maximum = designed.components.most_resistance
    for item in parts_list(designed):
        if item.part not in _RESISTOR_SCALED_BY or not item.least or not item.most:
            continue
        if item.most > maximum:
            breach = f"{si(item.most, 'ohm')}, above the most_resistance of {si(maximum, 'ohm')}"
        elif item.least < minimum:
            breach = f"{si(item.least, 'ohm')}, below the least_resistance of {si(minimum, 'ohm')}"
        else:
            continue
        yield f"the {item.part} go to {breach}; the {_RESISTOR_SCALED_BY[item.part]} scales them"


def _cell_faults(designed: Circuit) -> Iterator[str]:
    """Times that are too short for the programmable cells to store."""
    floor = crossbar.floor_fraction(designed)
    for noun, times in designed.stored_times().items():
        too_short = int((times < floor * times.max(initial=0)).sum())
        if too_short:
            yield (
                f"{too_short:,} of the {noun} need a conductance under 1/{1 / floor:.3g} of the longest one's, which "
                "is past the cells' range, and count as that long; lower the least_conductance"
            )


def _amplifier_faults(designed: Circuit) -> Iterator[str]:
    """Sigmoids that need more range, less offset or more gain than the amplifiers have."""
    components = designed.components
    limit = output_limit(components)
    width = designed.scales.state
    if components.swing > limit:
        yield f"the amplifiers stop at {si(limit, 'V')}, short of a neuron's swing; lower the swing"
    if components.offset > width:
        yield f"the sigmoid is {si(width, 'V')} wide, less than the offset of {si(components.offset, 'V')}"
    if designed.sigmoid_width > 2 * width:
        slope = components.swing / (4 * width)
        yield f"the sigmoid needs a slope of {slope:,.0f}, more than the amplifiers' gain of {components.gain:,.0f}"


def _converter_faults(designed: Circuit) -> Iterator[str]:
    """Starting gains so small that their converter rounds them to zero."""
    bits = designed.components.converter_bits
    if not bits:
        return
    highest_code = 2**bits - 1
    for term in designed.network.terms:
        starting_gains = designed.network.table[:, START, term]
        smallest = np.min(starting_gains, where=(starting_gains != KEEP) & (starting_gains > 0), initial=np.inf)
        full_scale = designed.full_scale[term]
        if 2 * smallest * highest_code < full_scale:
            needed_bits = int(np.ceil(np.log2(full_scale / (2 * smallest) + 1)))
            name = term.name.lower()
            yield f"the {name} gain starts below its converter's first step; it needs {needed_bits} converter_bits"
