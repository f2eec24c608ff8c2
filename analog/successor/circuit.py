"""A circuit given as lists of cells, and the builder that turns a network's terms into them.

Each capacitor has an amplifier: a sigmoid, or for a real-valued neuron a buffer. Summing amplifiers make lines from
those outputs, through resistors and multipliers. Synapses, which can multiply as well, draw current from the nodes.

Signals are numbered: the amplifiers of the nodes, the decaying voltage, the lines, and last a reference of one swing.
"""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from hopsched.analog.circuit import Circuit, node_values
from hopsched.analog.components import Components
from hopsched.analog.parts_list import ActiveParts, Item, fitted, valued
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.spice.template import NetlistTemplate
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import Term

Integers = NDArray[np.int64]

ONE = -1  # the reference, as a signal
ALWAYS = TERMS  # as a dial: no setting scales the cell
FIXED, SETUPS, DURATIONS = range(3)  # what a cell holds; those of the problem are programmable


class Scales(NamedTuple):
    """Volts for one unit of a state, of an output, and of each signal."""

    state: float
    output: float
    signals: Floats


class Cells(NamedTuple):
    """Each acts on its `target` with `sign` times (signal `first` less `reference` volts) times signal `second`."""

    target: Integers
    first: Integers
    second: Integers
    dial: Integers
    holding: Integers
    sign: Floats
    reference: Floats


class Wiring(NamedTuple):
    """`names` are the nodes' and then the lines'. `low` and `high` are the nodes' clamps, in volts."""

    names: list[str]
    low: Floats
    high: Floats
    rectified: NDArray[np.bool_]
    resistors: Cells
    multipliers: Cells
    synapses: Cells


class Parts(NamedTuple):
    """Farads and siemens: by node, by line, and by cell. A multiplier's is with one swing on its second input."""

    capacitance: Floats
    leak: Floats
    hold_capacitance: Floats
    line_feedback: Floats
    resistors: Floats
    multipliers: Floats
    synapses: Floats


class Offsets(NamedTuple):
    """Volts at the inputs. `amplifiers` are the nodes' and then the lines'."""

    amplifiers: Floats
    multipliers: Floats
    synapses: Floats
    holds: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class SuccessorCircuit(Circuit):
    rectifier_name = "buffers, each with a clamp"

    network: SuccessorNetwork
    scales: Scales
    parts: Parts
    offsets: Offsets
    wiring: Wiring

    @property
    def capacitors(self) -> int:
        return self.parts.capacitance.size

    @property
    def top_cell(self) -> float:
        return self.components.most_conductance or 1 / self.components.summing_resistance

    def programmable(self) -> dict[str, tuple[str, Any]]:
        banks = {name: getattr(self.wiring, name).holding for name in ("resistors", "multipliers", "synapses")}
        return {
            f"{what} in {name}": (name, holding == code)
            for name, holding in banks.items()
            for code, what in ((SETUPS, "setups"), (DURATIONS, "durations"))
            if (holding == code).any()
        }

    def stored_times(self) -> dict[str, Floats]:
        network = self.network  # each link to a job has a cell, even if its setup takes no time
        return {"jobs": network.durations[1:], "setups": network.setups[:, 1:][network.fitted[:, 1:] > 0]}

    def equations(self) -> CircuitEquations:
        from hopsched.analog.successor.equations import SuccessorEquations

        return SuccessorEquations(self)

    def fastest_rate(self, gains: Floats) -> float:
        return fastest_rate(self.network, gains)

    def without_decay(self) -> Self:
        return replace(self, parts=self.parts._replace(leak=np.append(self.parts.leak[:-1], 0)))

    def active_parts(self) -> ActiveParts:
        neurons, nodes, rectified = self.network.neurons, self.capacitors - 1, self.wiring.rectified
        holds = (nodes + (self.network.feedback > 0)) * self.clocked
        cells = fitted(self.parts.multipliers, self.parts.synapses).size
        breaches = 0 if self.network.multipliers else int(rectified.sum())
        return ActiveParts(neurons, rectified.size, nodes - neurons, holds, cells, 3 * neurons + breaches)

    def valued_parts(self) -> list[Item]:
        parts, nodes = self.parts, slice(None if self.network.feedback else -1)
        multiplying = self.wiring.synapses.second != ONE
        return [
            valued("capacitors", "F", parts.capacitance[nodes]),
            valued("hold capacitors", "F", parts.hold_capacitance[: self.active_parts().holds]),
            valued("leak resistors", "ohm", 1 / fitted(parts.leak[nodes])),
            valued("summing resistors", "ohm", 1 / fitted(parts.resistors, parts.line_feedback)),
            valued("synapse transconductors", "S", parts.synapses[~multiplying]),
            valued("multipliers", "S", parts.synapses[multiplying], parts.multipliers),
        ]

    def node_names(self) -> dict[str, int]:
        *neurons, decay = self.wiring.names[: self.capacitors]
        names = [*(f"node_{one}" for one in neurons), decay, *(f"out_{one}" for one in neurons)]
        names += self.wiring.names[self.capacitors :]
        return {name: place for place, name in enumerate(names) if name != decay or self.network.feedback}

    def netlist_template(self) -> NetlistTemplate:
        """The netlist's names for the signals and the dials, and each target's cells."""
        wiring, count, held = self.wiring, self.capacitors, "held" if self.clocked else "out"
        signals = [*(f"{held}_{name}" for name in wiring.names[: count - 1]), "held_decay" if self.clocked else "decay"]
        cells: dict[str, dict[int, list[int]]] = {
            bank: defaultdict(list) for bank in ("resistors", "multipliers", "synapses")
        }
        for bank, by_target in cells.items():
            for cell, target in enumerate(getattr(wiring, bank).target.tolist()):
                by_target[target].append(cell)
        dials = [*(f"set_{term.name.lower()}" for term in Term), "one"]
        variables = {"signals": [*signals, *wiring.names[count:], "unit"], "dials": dials, "cells": cells}
        return NetlistTemplate("hopsched.analog.successor", variables)


def fastest_rate(network: SuccessorNetwork, gains: Floats) -> float:
    """A bound on the rate of any negative feedback loop, in 1 / steps. The sigmoid's slope is at most 1/4."""
    sums = (max(gains[Term.STARTS], gains[Term.ROWS]) + gains[Term.COLUMNS]) * network.jobs
    timing = gains[Term.TIMING] * (1 + 2 * network.times.rate * network.jobs)
    return float((sums + network.feedback) / 4 + timing + network.times.rate)


class Builder:
    """Takes terms in the network's own units. Add the nodes first, the decay last of them, and then the lines."""

    def __init__(
        self, network: SuccessorNetwork, components: Components, clocked: bool, period: float, top: float
    ) -> None:
        self._network, self._components = network, components
        self._clocked, self._period, self._top = clocked, period, top
        self._names: list[str] = []
        self._scales: list[float] = []
        self._nodes: list[tuple[float, float, float, float]] = []  # leak, clamps, volts a unit
        self._rectified: list[bool] = []
        self._terms: dict[bool, list[Floats]] = {False: [], True: []}  # by whether they act on nodes

    def nodes(self, names: list[str], leak: float, low: float, high: float, output: float | None = None) -> Integers:
        """Neurons whose states run from `low` to `high`. A unit of their `output` is that of the state by default."""
        scale = self._top / high if high < np.inf else self._components.swing
        self._nodes += [(leak, low * scale, high * scale, scale)] * len(names)
        return self._signals(names, output or scale)

    def lines(self, names: list[str], largest: float, rectified: bool = False) -> Integers:
        self._rectified += [rectified] * len(names)
        return self._signals(names, self._top / largest)

    def _signals(self, names: list[str], scale: float) -> Integers:
        self._names += names
        self._scales += [scale] * len(names)
        return np.arange(len(self._names) - len(names), len(self._names))

    def add(self, line: Any, weight: Any, first: Any, second: Any = ONE, holding: int = FIXED) -> None:
        """Each line gets its weight times the two signals. The arguments broadcast."""
        self._term(False, line, first, second, ALWAYS, holding, weight, 0)

    def draw(
        self,
        node: Any,
        weight: Any,
        first: Any,
        second: Any = ONE,
        dial: int = ALWAYS,
        less: float = 0,
        holding: int = FIXED,
    ) -> None:
        """A step takes off each node its weight times the dial's gain times (`first` - `less`) times `second`."""
        self._term(True, node, first, second, dial, holding, weight, less)

    def _term(self, on_node: bool, *columns: Any) -> None:
        self._terms[on_node].append(np.stack(np.broadcast_arrays(*map(np.atleast_1d, columns))).astype(np.float64))

    def circuit(self) -> SuccessorCircuit:
        components, count = self._components, len(self._nodes)
        scales, full_scale = np.append(self._scales, components.swing), self._network.peak_gains
        leaks, low, high, node_scales = np.transpose(self._nodes)
        values = [node_values(leak, components, self._period, self._clocked) for leak in leaks]
        conductances, drives = np.transpose(values)
        synapses, weights = self._cells(True, scales)
        siemens = weights * np.append(full_scale, 1)[synapses.dial] * (drives * node_scales)[synapses.target]
        inputs, weights = self._cells(False, scales)
        weights = weights * scales[inputs.target]
        inputs = inputs._replace(target=inputs.target - count)
        plain = (inputs.second == ONE) & (inputs.sign > 0)
        feedback = np.full(len(self._rectified), 1 / components.summing_resistance)
        if components.most_conductance and weights[cells := plain & (inputs.holding == SETUPS)].any():
            feedback[inputs.target[cells]] = components.most_conductance / weights[cells].max()
        weights *= feedback[inputs.target]
        resistors, multipliers = (Cells(*(column[chosen] for column in inputs)) for chosen in (plain, ~plain))
        capacitors = np.full(count, components.capacitance), conductances, np.full(count, components.hold_capacitance)
        parts = Parts(*capacitors, feedback, weights[plain], weights[~plain], siemens)
        sizes = len(self._names) - 1, parts.multipliers.size, siemens.size, count
        return SuccessorCircuit(
            network=self._network,
            components=components,
            clocked=self._clocked,
            period=self._period,
            full_scale=full_scale,
            scales=Scales(float(node_scales[0]), components.swing, scales),
            parts=parts,
            offsets=Offsets(*map(np.zeros, sizes)),
            wiring=Wiring(self._names, low, high, np.array(self._rectified), resistors, multipliers, synapses),
        )

    def _cells(self, on_node: bool, scales: Floats) -> tuple[Cells, Floats]:
        """In the order of their targets, with each one's weight for a volt on its first input."""
        table = np.concatenate(self._terms[on_node], axis=1)
        table = table[:, (table[5] != 0) | (table[4] != FIXED)]
        table = table[:, np.argsort(table[0], kind="stable")]
        target, first, second, dial, holding = table[:5].astype(np.int64)
        cells = Cells(target, first, second, dial, holding, np.where(table[5] < 0, -1.0, 1.0), table[6] * scales[first])
        return cells, np.abs(table[5]) / (scales[first] * scales[second] / scales[ONE])
