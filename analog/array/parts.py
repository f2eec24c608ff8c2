"""The values of the array circuit's parts, their offsets, and the voltage scales that they were designed for.

The field names of `Parts` and `Offsets` seed a chip's random draws (see `chip.py`), so renaming one changes every chip.
"""

from typing import NamedTuple

from hopsched.problems.support.arrays import Floats


class Scales(NamedTuple):
    """The volts that stand for one of the network's units.

    Attributes
    ----------
    state, output
        On a neuron's node, and at its amplifier's output.
    load
        On a load line, an overload line and the makespan neuron.
    column, total
        On a job's column line, and on the line that counts all the neurons that are on.
    """

    state: float
    output: float
    load: float
    column: float
    total: float


class Parts(NamedTuple):
    """The value of every part, or 0 where none is fitted. A matrix has a row per machine and a column per job.

    Capacitors are in farads, resistors and transconductors in siemens, and current sources in amperes.

    Attributes
    ----------
    capacitance, leak
        Each neuron's capacitor and leak resistor.
    synapses
        For each `Term`, a matrix of the transconductors that apply it to the neurons.
    self_feedback, tie_break
        Each neuron's self-feedback transconductor and its bias current source.
    load_inputs, column_inputs, count_inputs
        The resistors from each neuron to the summing amplifiers of its load, its column and the total.
    load_feedback, column_feedback, count_feedback
        The feedback resistors of those amplifiers.
    makespan_capacitance, makespan_leak, makespan_feedback
        The makespan neuron's capacitor, leak resistor and self-feedback transconductor.
    makespan_lift
        Per machine, the transconductor through which its overload raises the makespan.
    makespan_push
        The current source that lowers the makespan.
    decay_capacitance, decay_leak
        The RC pair whose decaying voltage scales all the self-feedback.
    hold_capacitance
        The sample-and-hold capacitors: the neurons', then the makespan's, then the decay's.
    """

    capacitance: Floats
    leak: Floats
    synapses: Floats
    self_feedback: Floats
    tie_break: Floats
    load_inputs: Floats
    load_feedback: Floats
    column_inputs: Floats
    column_feedback: Floats
    count_inputs: Floats
    count_feedback: Floats
    makespan_capacitance: Floats
    makespan_leak: Floats
    makespan_lift: Floats
    makespan_push: Floats
    makespan_feedback: Floats
    decay_capacitance: Floats
    decay_leak: Floats
    hold_capacitance: Floats


class Offsets(NamedTuple):
    """Input offset voltages. `amplifiers` is indexed by `Layout`, and the rest are shaped like their `Parts`."""

    amplifiers: Floats
    synapses: Floats
    self_feedback: Floats
    makespan_lift: Floats
    makespan_feedback: Floats
    holds: Floats
