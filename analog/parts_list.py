"""What it takes to build a circuit."""

from typing import Any, NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit


class Item(NamedTuple):
    """`quantity` parts of one kind, with the range of their values in `unit` where they have values."""

    part: str
    quantity: int
    least: float | None = None
    most: float | None = None
    unit: str | None = None


def parts_list(circuit: Circuit) -> list[Item]:
    """Every kind of part. Those that the network's parameters make zero are left out."""
    parts, shared, network = circuit.parts, circuit.shared, circuit.network
    neurons, machines = network.neurons, network.machines
    decays, counts = network.feedback > 0, bool(circuit.full_scale[-1] > 0)
    summers = machines + network.jobs + counts
    inputs = [parts.load_inputs, parts.column_inputs, parts.count_inputs * counts]
    items = [
        _valued("capacitors", "F", parts.capacitance, shared.makespan_capacitance, shared.decay_capacitance * decays),
        _resistors("leak resistors", parts.leak, shared.makespan_leak, shared.decay_leak * decays),
        _resistors("summing resistors", *inputs, np.full(summers, shared.summing_conductance)),
        _valued("synapse transconductors", "S", parts.synapses, np.full(machines, shared.makespan_lift)),
        _valued("self-feedback transconductors", "S", parts.self_feedback, shared.makespan_feedback),
        _valued("bias current sources", "A", parts.tie_break, shared.makespan_push),
        Item("sigmoid amplifiers, each with a clamp", neurons),
        Item("summing amplifiers", summers),
        Item("precision rectifiers", machines + 1),
        Item("sample-and-hold stages", (neurons + 1 + decays) * circuit.clocked),
        # Three a neuron (its threshold, and the margin on either side), and one for the overloads.
        Item("comparators", 3 * neurons + 1),
        Item("gain converters", int(np.count_nonzero(circuit.full_scale))),
        Item("controller", 1),
    ]
    return [item for item in items if item.quantity]


def _fitted(groups: tuple[Any, ...]) -> Any:
    values = np.concatenate([np.ravel(group) for group in groups])
    return values[values > 0]


def _valued(part: str, unit: str, *groups: Any) -> Item:
    values = _fitted(groups)
    return Item(part, values.size, float(values.min()), float(values.max()), unit) if values.size else Item(part, 0)


def _resistors(part: str, *conductances: Any) -> Item:
    return _valued(part, "ohm", 1 / _fitted(conductances))
