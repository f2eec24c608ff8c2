"""What it takes to build a circuit. A part whose value the network's parameters make zero is not fitted."""

from typing import Any, NamedTuple

import numpy as np

from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.couplings import AnyCircuit
from hopsched.analog.successor.circuit import ONE, SuccessorCircuit
from hopsched.problems.support.arrays import Floats


class Item(NamedTuple):
    """`quantity` parts of one kind, with the range of their values in `unit` where they have values."""

    part: str
    quantity: int
    least: float | None = None
    most: float | None = None
    unit: str | None = None


class ActiveParts(NamedTuple):
    """How many parts draw a supply current."""

    sigmoids: int
    summers: int
    rectifiers: int
    holds: int
    transconductors: int
    comparators: int

    @property
    def amplifiers(self) -> int:
        return self.sigmoids + self.summers + self.rectifiers + self.holds


def active_parts(circuit: AnyCircuit) -> ActiveParts:
    if isinstance(circuit, SuccessorCircuit):
        neurons, nodes, rectified = circuit.network.neurons, circuit.capacitors - 1, circuit.wiring.rectified
        holds = (nodes + (circuit.network.feedback > 0)) * circuit.clocked
        cells = _fitted(circuit.parts.multipliers, circuit.parts.synapses).size
        breaches = 0 if circuit.network.multipliers else int(rectified.sum())
        return ActiveParts(neurons, rectified.size, nodes - neurons, holds, cells, 3 * neurons + breaches)
    parts, network = circuit.parts, circuit.network
    return ActiveParts(
        sigmoids=network.neurons,
        summers=network.machines + network.jobs + bool(parts.count_inputs.any()),
        rectifiers=network.machines + 1,
        holds=(network.neurons + 1 + (network.feedback > 0)) * circuit.clocked,
        transconductors=_fitted(parts.synapses, parts.makespan_lift, parts.self_feedback, parts.makespan_feedback).size,
        # Three a neuron (its threshold, and the margin on either side), and one for the overloads.
        comparators=3 * network.neurons + 1,
    )


def parts_list(circuit: AnyCircuit) -> list[Item]:
    active = active_parts(circuit)
    items = [
        *(
            _matrix_values(circuit, active)
            if isinstance(circuit, SuccessorCircuit)
            else _makespan_values(circuit, active)
        ),
        Item("sigmoid amplifiers, each with a clamp", active.sigmoids),
        Item("summing amplifiers", active.summers),
        Item(
            "buffers, each with a clamp" if isinstance(circuit, SuccessorCircuit) else "precision rectifiers",
            active.rectifiers,
        ),
        Item("sample-and-hold stages", active.holds),
        Item("comparators", active.comparators),
        Item("gain converters", int(np.count_nonzero(circuit.full_scale))),
        Item("controller", 1),
    ]
    return [item for item in items if item.quantity]


def _matrix_values(circuit: SuccessorCircuit, active: ActiveParts) -> list[Item]:
    parts, nodes = circuit.parts, slice(None if circuit.network.feedback else -1)
    multiplying = circuit.wiring.synapses.second != ONE
    return [
        _valued("capacitors", "F", parts.capacitance[nodes]),
        _valued("hold capacitors", "F", parts.hold_capacitance[: active.holds]),
        _valued("leak resistors", "ohm", 1 / _fitted(parts.leak[nodes])),
        _valued("summing resistors", "ohm", 1 / _fitted(parts.resistors, parts.line_feedback)),
        _valued("synapse transconductors", "S", parts.synapses[~multiplying]),
        _valued("multipliers", "S", parts.synapses[multiplying], parts.multipliers),
    ]


def _makespan_values(circuit: ArrayCircuit, active: ActiveParts) -> list[Item]:
    parts, decays = circuit.parts, circuit.network.feedback > 0
    inputs = parts.load_inputs, parts.column_inputs, parts.count_inputs
    feedback = parts.load_feedback, parts.column_feedback, parts.count_feedback * parts.count_inputs.any()
    return [
        _valued("capacitors", "F", parts.capacitance, parts.makespan_capacitance, parts.decay_capacitance * decays),
        _valued("hold capacitors", "F", parts.hold_capacitance[: active.holds]),
        _valued("leak resistors", "ohm", 1 / _fitted(parts.leak, parts.makespan_leak, parts.decay_leak * decays)),
        _valued("summing resistors", "ohm", 1 / _fitted(*inputs, *feedback)),
        _valued("synapse transconductors", "S", parts.synapses, parts.makespan_lift),
        _valued("self-feedback transconductors", "S", parts.self_feedback, parts.makespan_feedback),
        _valued("bias current sources", "A", parts.tie_break, parts.makespan_push),
    ]


def _fitted(*groups: Any) -> Floats:
    values = np.concatenate([np.ravel(group) for group in groups])
    return values[values > 0]


def _valued(part: str, unit: str, *groups: Any) -> Item:
    values = _fitted(*groups)
    return Item(part, values.size, float(values.min()), float(values.max()), unit) if values.size else Item(part, 0)
