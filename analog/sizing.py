"""Design rules that every circuit shares: the length of a period, and the values around a node's capacitor.

`analog/circuit.py` defines nodes, lines and periods.
"""

from math import log
from typing import NamedTuple

from hopsched.analog.circuit import READING, charging_time
from hopsched.analog.components import Components, full_scale_voltage

_LAGS_PER_PERIOD = 32  # each clock phase then settles a step to within 0.04%
_LOOP_MARGIN = 4  # an integrator behind three equal poles is stable up to a rate of 0.57 / lag
_IDEAL_PERIOD = 50e-9  # for instant amplifiers, which put no limit on the period


class NodeSizing(NamedTuple):
    """The values that make a capacitor behave like one state of the network.

    Attributes
    ----------
    leak_conductance
        Of the resistor across it, in siemens.
    current_per_volt
        The current that adds one volt in one step, in amperes.
    """

    leak_conductance: float
    current_per_volt: float


def size_node(leak: float, components: Components, period: float, clocked: bool) -> NodeSizing:
    """Size a node whose state loses the fraction `leak` per step.

    Under a held current I, a clocked node goes from V to k V + (1 - k) I / G, where k = exp(-G T / C).
    """
    capacitance_per_second = components.capacitance / charging_time(period, clocked)
    if not clocked or leak == 0:
        return NodeSizing(leak_conductance=leak * capacitance_per_second, current_per_volt=capacitance_per_second)
    conductance = -log(1 - leak) * capacitance_per_second
    return NodeSizing(leak_conductance=conductance, current_per_volt=conductance / leak)


def design_period(fastest_rate: float, components: Components, clocked: bool) -> float:
    """The period that the components specify, or else the shortest that the amplifiers allow, in seconds.

    `fastest_rate` bounds the circuit's feedback loops, per step. Besides time to settle, an amplifier gets time to
    slew over its full range: once per period, or in a clocked circuit once in every phase.
    """
    if components.period:
        return components.period
    if components.lag == 0:
        return _IDEAL_PERIOD
    slewing_time = full_scale_voltage(components) / components.slew_rate
    if clocked:
        return components.lag * _LAGS_PER_PERIOD + slewing_time / READING  # reading is the shortest phase
    return components.lag * max(_LAGS_PER_PERIOD, _LOOP_MARGIN * fastest_rate) + slewing_time
