"""The penalty controller: comparators on the nodes and lines, and a converter that sets each term's gain."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.solvers.array.network import Floats
from hopsched.solvers.array.penalties import BROKEN, CEILING, HELD, KEEP, START, Term


class Controller:
    """One start's controller. `settings` are the converters' outputs, from 0 to 1, by `Term`."""

    def __init__(self, circuit: Circuit, gains: Floats) -> None:
        self._circuit, self._table = circuit, circuit.network.table
        self._stage = self._checks = 0
        self.gains = gains

    @property
    def settings(self) -> Floats:
        full_scale = self._circuit.full_scale
        return np.divide(self.gains, full_scale, out=np.zeros(len(Term)), where=full_scale > 0)

    def check(self, nodes: Floats, overloads: Floats) -> None:
        """Adjust the gains from the voltages on the neurons' nodes and on the overload lines."""
        network, scales = self._circuit.network, self._circuit.scales
        on = np.count_nonzero(nodes >= 0, axis=0)
        broken = np.zeros(len(Term), bool)
        broken[[Term.MAKESPAN, Term.OVERLOAD]] = overloads.sum() > network.overload_tolerance * scales.load
        broken[Term.ASSIGNMENT] = (on != 1).any()
        broken[Term.BINARY] = (np.abs(nodes) < network.margin * scales.state).any()
        broken[Term.EXCLUSION] = (on > 1).any()
        broken[Term.COUNT] = (on == 0).any()

        rows, stage = self._table[self._stage], network.stages[self._stage]
        self.gains = np.minimum(self.gains * np.where(broken, rows[BROKEN], rows[HELD]), rows[CEILING])
        self._checks += 1
        over = self._checks >= stage.checks or (bool(stage.until) and not broken[list(stage.until)].any())
        if over and self._stage + 1 < len(self._table):
            self._stage, self._checks = self._stage + 1, 0
            entry = self._table[self._stage, START]
            self.gains = np.where(entry == KEEP, self.gains, entry)
