"""Where each node and each amplifier of the array circuit is in the voltage vector.

`analog/circuit.py` defines nodes, lines and periods.
"""

from typing import NamedTuple


class Layout(NamedTuple):
    """Indices among the nodes and among the amplifiers. The voltage vector has the nodes and then the amplifiers.

    Both lists begin with the assignment neurons, machine by machine, followed by the makespan neuron.

    Attributes
    ----------
    neurons
        The number of assignment neurons.
    makespan
        The index of the makespan neuron's node, and of its buffer among the amplifiers.
    decay
        The index of the decay capacitor, which is the last node.
    capacitors
        The number of nodes.
    loads, overloads, columns
        The index among the amplifiers of the first load line, the first overload line and the first column line.
    total
        The index among the amplifiers of the line that counts the neurons that are on.
    amplifiers
        The number of amplifiers.
    """

    neurons: int
    makespan: int
    decay: int
    capacitors: int
    loads: int
    overloads: int
    columns: int
    total: int
    amplifiers: int


def layout_for(machines: int, jobs: int) -> Layout:
    """The layout of an array of this size. The kernels compile this function too."""
    neurons = machines * jobs
    loads = neurons + 1
    columns = loads + 2 * machines
    return Layout(
        neurons=neurons,
        makespan=neurons,
        decay=neurons + 1,
        capacitors=neurons + 2,
        loads=loads,
        overloads=loads + machines,
        columns=columns,
        total=columns + jobs,
        amplifiers=columns + jobs + 1,
    )
