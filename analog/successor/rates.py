"""The right-hand side of the successor circuit's differential equations, compiled.

`simulation/equations.py` describes the voltage vector and the noise vector, and `parts.py` the order of the `signals`.
`targets` has the output that each amplifier moves towards: the nodes' amplifiers first, and then the lines.

`analog/circuit.py` defines nodes, lines and periods.
"""

import numpy as np

from hopsched.analog.simulation.amplifier import output_rates, sigmoid_targets
from hopsched.analog.simulation.numerics import FUSE_MULTIPLY_ADD, copy_into, saturate
from hopsched.analog.successor.system import System, new_signals, sum_cells
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel()
def output_targets(system: System, nodes: Floats, targets: Floats) -> None:
    """Fill in the targets of the sigmoid amplifiers and of the real-valued neurons' buffers."""
    model = system.amplifier
    decay = system.leaks.size - 1
    sigmoid_targets(model, system.offsets, nodes, targets, system.neurons)
    for node in range(system.neurons, decay):
        targets[node] = saturate(model.buffer_gain * (nodes[node] + system.offsets[node]), model.output_limit)


@kernel()
def line_targets(system: System, signals: Floats, noise: Floats, targets: Floats) -> None:
    """Fill in the targets of the summing amplifiers. Here `targets` has only the lines' entries."""
    capacitors = system.leaks.size
    sum_cells(system.line_inputs, signals, targets)
    for line in range(system.line_floors.size):
        total = targets[line] + system.offsets[capacitors - 1 + line] + noise[capacitors + line]
        targets[line] = min(max(total, system.line_floors[line]), system.amplifier.output_limit)


@kernel()
def _signals_and_targets(
    system: System, voltages: Floats, noise: Floats, held: Floats, signals: Floats, targets: Floats
) -> None:
    """Fill in the signals and every amplifier's target. Unless `held` is empty, the cells see it as the outputs."""
    capacitors = system.leaks.size
    decay = capacitors - 1
    first_line = capacitors - 1  # among the amplifiers, since the decay capacitor has none
    output_targets(system, voltages, targets)
    amplifiers = voltages[capacitors:] if system.amplifier.lag > 0 else targets
    copy_into(amplifiers[:first_line], signals)
    signals[decay] = voltages[decay]
    copy_into(held, signals)
    line_targets(system, signals, noise, targets[first_line:])
    copy_into(amplifiers[first_line : system.offsets.size], signals[capacitors:])


@kernel(fastmath=FUSE_MULTIPLY_ADD)
def _rates(
    system: System, voltages: Floats, noise: Floats, held: Floats, signals: Floats, targets: Floats, rates: Floats
) -> None:
    """Apply Kirchhoff's current law at every node, and move every amplifier towards its target."""
    capacitors = system.leaks.size
    _signals_and_targets(system, voltages, noise, held, signals, targets)
    sum_cells(system.synapses, signals, rates)
    for node in range(capacitors):
        voltage = voltages[node]
        excess = voltage - min(max(voltage, system.low[node]), system.high[node])
        rates[node] = noise[node] - rates[node] - system.leaks[node] * voltage - system.clamp_rates[node] * excess
    output_rates(system.amplifier, voltages[capacitors:], targets, rates[capacitors:])


@kernel()
def free_rates(
    system: System, voltages: Floats, noise: Floats, signals: Floats, targets: Floats, rates: Floats
) -> None:
    """Fill in the time derivative of a free-running circuit's voltages, with its `signals` and `targets`."""
    nothing_held = noise[:0]
    _rates(system, voltages, noise, nothing_held, signals, targets, rates)


@kernel()
def clocked_rates(system: System, voltages: Floats, noise: Floats, held: Floats, rates: Floats) -> None:
    """Fill in the time derivative of a clocked circuit's voltages, with all the clock's switches closed."""
    targets = np.empty(system.offsets.size)
    _rates(system, voltages, noise, held, new_signals(system), targets, rates)


@kernel()
def settle(system: System, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Set every amplifier's output to its target. The lines sum `held`, or the nodes' outputs if that is empty."""
    amplifiers = voltages[system.leaks.size :]
    _signals_and_targets(system, voltages, noise, held, new_signals(system), amplifiers)
