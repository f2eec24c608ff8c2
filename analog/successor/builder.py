"""Turn the terms of a network's equations, in the network's own units, into the cells and values of a circuit.

A cell is a resistor, a multiplier or a synapse; see `parts.py`.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hopsched.analog.components import Components, full_scale_voltage
from hopsched.analog.sizing import size_node
from hopsched.analog.successor.circuit import SuccessorCircuit
from hopsched.analog.successor.parts import NO_TERM, UNIT, Cells, Offsets, Parts, Scales, Stores, Wiring
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.successor.network import SuccessorNetwork


class _Node(NamedTuple):
    """A node's leak per step, its clamps in volts, and the volts per unit of its state."""

    leak: float
    low: float
    high: float
    scale: float


class _Products(NamedTuple):
    """A batch of products `weight * (first - reference) * second`, in the network's units. The fields broadcast."""

    target: ArrayLike
    first: ArrayLike
    second: ArrayLike
    term: int
    stores: Stores
    weight: ArrayLike
    reference: float


class Builder:
    """Collects nodes, lines and the products that couple them, and then sizes every part.

    Add the nodes first, with the decay capacitor last among them, and then the lines. Both are identified by their
    signal numbers, which `add_nodes` and `add_lines` return.
    """

    def __init__(self, network: SuccessorNetwork, components: Components, clocked: bool, period: float) -> None:
        self._network = network
        self._components = components
        self._clocked = clocked
        self._period = period
        self._names: list[str] = []  # per signal
        self._scales: list[float] = []  # per signal
        self._nodes: list[_Node] = []
        self._rectified: list[bool] = []  # per line
        self._line_inputs: list[_Products] = []
        self._synapses: list[_Products] = []

    def add_nodes(
        self, names: list[str], leak: float, low: float, high: float, output_scale: float | None = None
    ) -> Integers:
        """Add neurons whose states range from `low` to `high`, and lose the fraction `leak` per step.

        `output_scale` is the volts per unit of their output. By default it equals that of their state.
        """
        scale = full_scale_voltage(self._components) / high if high < np.inf else self._components.swing
        self._nodes += [_Node(leak, low * scale, high * scale, scale) for _ in names]
        return self._add_signals(names, output_scale or scale)

    def add_lines(self, names: list[str], largest: float, rectified: bool = False) -> Integers:
        """Add lines, scaled so that the value `largest` reaches the full-scale voltage."""
        self._rectified += [rectified for _ in names]
        return self._add_signals(names, full_scale_voltage(self._components) / largest)

    def _add_signals(self, names: list[str], scale: float) -> Integers:
        first = len(self._names)
        self._names += names
        self._scales += [scale for _ in names]
        return np.arange(first, len(self._names))

    def feed(
        self,
        line: ArrayLike,
        first: ArrayLike,
        second: ArrayLike = UNIT,
        *,
        weight: ArrayLike = 1,
        stores: Stores = Stores.NOTHING,
    ) -> None:
        """Add `weight * first * second` to a line. Arrays broadcast, to make many cells at once."""
        self._line_inputs.append(_Products(line, first, second, NO_TERM, stores, weight, reference=0))

    def drain(
        self,
        node: ArrayLike,
        first: ArrayLike,
        second: ArrayLike = UNIT,
        *,
        weight: ArrayLike = 1,
        reference: float = 0,
        term: int = NO_TERM,
        stores: Stores = Stores.NOTHING,
    ) -> None:
        """Subtract `weight * (first - reference) * second`, times the gain of `term`, from a node's state per step.

        Arrays broadcast, to make many cells at once.
        """
        self._synapses.append(_Products(node, first, second, term, stores, weight, reference))

    def build(self) -> SuccessorCircuit:
        """The circuit, with every part at its nominal value."""
        components = self._components
        capacitors = len(self._nodes)
        signal_scales = np.append(self._scales, components.swing)  # with that of `UNIT`
        leaks, low, high, node_scales = np.transpose(self._nodes)
        sizings = [size_node(leak, components, self._period, self._clocked) for leak in leaks]
        leak_conductances, currents_per_volt = np.transpose(sizings)

        synapses, synapse_values = self._size_synapses(signal_scales, unit_currents=currents_per_volt * node_scales)
        inputs, input_values, line_feedback = self._size_line_inputs(signal_scales)
        is_resistor = _is_resistor(inputs)
        parts = Parts(
            capacitance=np.full(capacitors, components.capacitance),
            leak=leak_conductances,
            hold_capacitance=np.full(capacitors, components.hold_capacitance),
            line_feedback=line_feedback,
            resistors=input_values[is_resistor],
            multipliers=input_values[~is_resistor],
            synapses=synapse_values,
        )
        wiring = Wiring(
            names=self._names,
            low=low,
            high=high,
            rectified=np.array(self._rectified),
            resistors=inputs.select(is_resistor),
            multipliers=inputs.select(~is_resistor),
            synapses=synapses,
        )
        return SuccessorCircuit(
            network=self._network,
            components=components,
            clocked=self._clocked,
            period=self._period,
            full_scale=self._network.peak_gains,
            scales=Scales(state=float(node_scales[0]), output=components.swing, signals=signal_scales),
            parts=parts,
            offsets=_zero_offsets(parts),
            wiring=wiring,
        )

    def _size_synapses(self, signal_scales: Floats, unit_currents: Floats) -> tuple[Cells, Floats]:
        """The synapses and their transconductances. A node's unit current moves its state by 1 in one step."""
        cells, weights = _to_cells(self._synapses, signal_scales)
        gains = np.append(self._network.peak_gains, 1)  # the last is for `NO_TERM`
        return cells, weights * gains[cells.term] * unit_currents[cells.target]

    def _size_line_inputs(self, signal_scales: Floats) -> tuple[Cells, Floats, Floats]:
        """The cells that feed the lines, their conductances, and each line's feedback conductance."""
        components = self._components
        cells, weights = _to_cells(self._line_inputs, signal_scales)
        voltage_gains = weights * signal_scales[cells.target]
        cells = cells._replace(target=cells.target - len(self._nodes))  # from signal numbers to line numbers

        feedback = np.full(len(self._rectified), 1 / components.summing_resistance)
        # With a crossbar, the feedback resistors put the longest setup at the top of the cells' range.
        in_crossbar = _is_resistor(cells) & (cells.stores == Stores.SETUPS)
        if components.most_conductance and voltage_gains[in_crossbar].any():
            feedback[cells.target[in_crossbar]] = components.most_conductance / voltage_gains[in_crossbar].max()
        return cells, voltage_gains * feedback[cells.target], feedback


def _to_cells(batches: list[_Products], signal_scales: Floats) -> tuple[Cells, Floats]:
    """The cells in the order of their targets, and the magnitude of each one's weight per volt on its first input."""
    expanded = [np.broadcast_arrays(*map(np.atleast_1d, batch)) for batch in batches]
    target, first, second, term, stores, weight, reference = map(np.concatenate, zip(*expanded, strict=True))
    # A programmable cell is fitted even if this problem gives it a weight of zero.
    kept = np.flatnonzero((weight != 0) | (stores != Stores.NOTHING))
    kept = kept[np.argsort(target[kept], kind="stable")]
    cells = Cells(
        target=target[kept],
        first=first[kept],
        second=second[kept],
        term=term[kept],
        stores=stores[kept],
        sign=np.where(weight[kept] < 0, -1.0, 1.0),
        reference=reference[kept] * signal_scales[first[kept]],
    )
    volts_per_unit = signal_scales[cells.first] * signal_scales[cells.second] / signal_scales[UNIT]
    return cells, np.abs(weight[kept]) / volts_per_unit


def _is_resistor(inputs: Cells) -> NDArray[np.bool_]:
    """Which of the lines' inputs can be plain resistors: those that neither multiply nor invert."""
    return (inputs.second == UNIT) & (inputs.sign > 0)


def _zero_offsets(parts: Parts) -> Offsets:
    amplifiers = parts.capacitance.size - 1 + parts.line_feedback.size  # the decay capacitor has none
    return Offsets(
        amplifiers=np.zeros(amplifiers),
        multipliers=np.zeros_like(parts.multipliers),
        synapses=np.zeros_like(parts.synapses),
        holds=np.zeros_like(parts.hold_capacitance),
    )
