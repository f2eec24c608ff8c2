"""What a design asks of its parts that they cannot give. Each finding names the value that would cure it."""

from collections.abc import Iterator

import numpy as np

from hopsched.analog import crossbar
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import output_limit
from hopsched.analog.parts_list import parts_list
from hopsched.problems.support.units import si
from hopsched.solvers.annealing.plan import KEEP, START
from hopsched.solvers.families import family_of

_RESISTORS = {"leak resistors": "capacitance", "summing resistors": "summing_resistance"}


def design_faults(designed: Circuit) -> list[str]:
    """Those that the values show."""
    return [*_resistors(designed), *_cells(designed), *_amplifiers(designed), *_converters(designed)]


def voltage_faults(circuit: Circuit, highest_node: float, highest_line: float) -> list[str]:
    """Those that a run shows."""
    components, faults = circuit.components, []
    if highest_node > components.rail:
        cure = "the clamps cannot hold it at these gains; run it --clocked, or with more --steps"
        faults.append(f"a node reached {si(highest_node, 'V')}, past its {si(components.rail, 'V')} rail: {cure}")
    if highest_line >= 0.999 * output_limit(components):
        faults.append(f"a shared line was cut off at {si(output_limit(components), 'V')}; lower the headroom or offset")
    return faults


def _resistors(designed: Circuit) -> Iterator[str]:
    least, most = designed.components.least_resistance, designed.components.most_resistance
    for item in parts_list(designed):
        if item.part in _RESISTORS and item.least and item.most and (item.least < least or item.most > most):
            past = (
                f"{si(item.most, 'ohm')}, above the most"
                if item.most > most
                else f"{si(item.least, 'ohm')}, below the least"
            )
            limit = si(most if item.most > most else least, "ohm")
            yield f"the {item.part} go to {past}_resistance of {limit}; the {_RESISTORS[item.part]} scales them"


def _cells(designed: Circuit) -> Iterator[str]:
    floor = crossbar.floor_share(designed)
    for what, times in designed.stored_times().items():
        if short := int((times < floor * times.max(initial=0)).sum()):
            yield (
                f"{short:,} of the {what} need a conductance under 1/{1 / floor:.3g} of the longest one's, which is "
                "past the cells' range, and count as that long; lower the least_conductance"
            )


def _amplifiers(designed: Circuit) -> Iterator[str]:
    components, width = designed.components, designed.scales.state
    if components.swing > output_limit(components):
        yield f"the amplifiers stop at {si(output_limit(components), 'V')}, short of a neuron's swing; lower the swing"
    if components.offset > width:
        yield f"the sigmoid is {si(width, 'V')} wide, less than the offset of {si(components.offset, 'V')}"
    if designed.sigmoid_width > 2 * width:
        needed = components.swing / (4 * width)
        yield f"the sigmoid needs a slope of {needed:,.0f}, more than the amplifiers' gain of {components.gain:,.0f}"


def _converters(designed: Circuit) -> Iterator[str]:
    starts, bits = designed.network.table[:, START], designed.components.converter_bits
    for term in family_of(designed.network).terms if bits else ():
        least = np.min(starts[:, term], where=(starts[:, term] != KEEP) & (starts[:, term] > 0), initial=np.inf)
        if 2 * least * (2 ** (bits or 0) - 1) < designed.full_scale[term]:
            needed = int(np.ceil(np.log2(designed.full_scale[term] / (2 * least) + 1)))
            name = term.name.lower()
            yield f"the {name} gain starts below its converter's first step; it needs {needed} converter_bits"
