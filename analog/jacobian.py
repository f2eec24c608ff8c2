"""The Jacobian of one start with real amplifiers. Shared lines keep it to O(neurons) entries."""

from typing import Any

import numpy as np
from scipy.sparse import coo_matrix, csc_matrix
from scipy.special import expit

from hopsched.analog.circuit import Circuit
from hopsched.analog.equations import layout
from hopsched.solvers.array.network import Floats
from hopsched.solvers.array.penalties import Term


def jacobian(circuit: Circuit, settings: Floats, held: Floats, voltages: Floats) -> csc_matrix:
    """The derivative of `equations.slopes`. Amplifiers are taken to be inside their rails."""
    parts, shared, scales = circuit.parts, circuit.shared, circuit.scales
    machines, jobs = parts.leak.shape
    at, first, rate = layout(machines, jobs), machines * jobs + 2, 1 / shared.lag
    node = np.arange(machines * jobs).reshape(machines, jobs)
    makespan_node, decay, output, makespan = first - 2, first - 1, first + node, first + at.makespan
    load, overload = (first + begin + np.arange(machines)[:, None] for begin in (at.loads, at.overloads))
    column, total, amplifiers = (first + at.columns + np.arange(jobs), first + at.total, first + np.arange(at.size))

    synapses = settings[:, None, None] * parts.synapses / parts.capacitance
    self_feedback, feedback = parts.self_feedback / parts.capacitance, voltages[decay] / scales.output
    own = 2 * synapses[Term.BINARY] + synapses[Term.EXCLUSION] * scales.column / scales.output
    clamping = shared.clamp_conductance * (np.abs(voltages[node]) > shared.clamp_voltage)
    level = expit(voltages[node] / scales.state)
    conducting = voltages[load] > (held[at.makespan] if circuit.clocked else voltages[makespan])
    summing, makespan_feedback = (
        rate / shared.summing_conductance,
        shared.makespan_feedback / shared.makespan_capacitance,
    )
    entries: list[tuple[Any, Any, Any]] = [
        (node, node, -(parts.leak + clamping) / parts.capacitance),
        (node, output, own - feedback * self_feedback),
        (node, overload, -synapses[Term.OVERLOAD]),
        (node, column, -synapses[Term.ASSIGNMENT] - synapses[Term.EXCLUSION]),
        (node, total, -synapses[Term.COUNT]),
        (node, decay, -self_feedback * (voltages[output] - shared.feedback_reference) / scales.output),
        (makespan_node, makespan_node, -shared.makespan_leak / shared.makespan_capacitance),
        (makespan_node, overload, settings[Term.OVERLOAD] * shared.makespan_lift / shared.makespan_capacitance),
        (makespan_node, makespan, -feedback * makespan_feedback),
        (makespan_node, decay, -makespan_feedback * (voltages[makespan] - shared.makespan_reference) / scales.output),
        (decay, decay, -shared.decay_leak / shared.decay_capacitance),
        (amplifiers, amplifiers, -rate),
        (output, node, rate * scales.output / scales.state * level * (1 - level)),
        (makespan, makespan_node, rate * (0 < voltages[makespan_node] < shared.rail)),
        (load, output, summing * parts.load_inputs),
        (column, output, summing * parts.column_inputs),
        (total, output, summing * parts.count_inputs),
        (overload, load, rate * conducting),
        (overload, makespan, -rate * conducting),
    ]
    spread = [[np.ravel(part) for part in np.broadcast_arrays(*entry)] for entry in entries]
    rows, columns, values = (np.concatenate(part) for part in zip(*spread, strict=True))
    used = values != 0
    if circuit.clocked:
        # The hold stages hide these from all but themselves.
        used &= (rows == columns) | (columns < decay) | (columns > makespan)
    return coo_matrix((values[used], (rows[used], columns[used])), shape=(voltages.size,) * 2).tocsc()
