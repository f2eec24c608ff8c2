"""The penalty controller: comparators on the nodes and lines, and a converter that sets each term's gain."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.plan import BROKEN, CEILING, HELD, KEEP, START, TERMS


class Controller:
    """One start's controller. `gains` are its registers, and `settings` the converters' outputs, from 0 to 1."""

    def __init__(self, circuit: Circuit, gains: Floats) -> None:
        network, bits = circuit.network, circuit.components.converter_bits
        self._stages, self._table = network.stages, network.table
        self._full_scale, self._top_code = circuit.full_scale, float(2**bits - 1 if bits else 0)
        self._stage = self._checks = 0
        self.gains = gains.copy()

    @property
    def settings(self) -> Floats:
        return _convert(self.gains, self._full_scale, self._top_code)

    def check(self, broken: int) -> None:
        """Adjust the gains. `broken` has a bit for each term whose constraint the comparators find broken."""
        stage = self._stages[self._stage]
        self.gains = _adjusted(self.gains, self._table[self._stage], broken)
        self._checks += 1
        over = self._checks >= stage.checks or (bool(stage.until) and not broken & stage.until_mask)
        if over and self._stage + 1 < len(self._table):
            self._stage, self._checks = self._stage + 1, 0
            entry = self._table[self._stage, START]
            self.gains = np.where(entry == KEEP, self.gains, entry)


@kernel()
def _adjusted(gains: Floats, rows: Floats, broken: int) -> Floats:
    result = np.empty(TERMS)
    for term in range(TERMS):
        result[term] = min(gains[term] * rows[BROKEN if broken >> term & 1 else HELD, term], rows[CEILING, term])
    return result


@kernel()
def _convert(gains: Floats, full_scale: Floats, top_code: float) -> Floats:
    """The nearest code's output. A `top_code` of 0 is an exact converter."""
    settings = np.empty(TERMS)
    for term in range(TERMS):
        share = gains[term] / full_scale[term] if full_scale[term] > 0 else 0.0
        settings[term] = np.rint(share * top_code) / top_code if top_code else share
    return settings
