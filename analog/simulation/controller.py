"""The penalty controller: logic that reads the comparators, and a converter that sets each energy term's gain."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.plan import BROKEN, CEILING, HELD, KEEP, START, TERMS

_EXACT_CONVERTER = 0.0  # as a highest code


class Controller:
    """The controller during one run. It follows the network's annealing plan.

    Attributes
    ----------
    gains
        The registers that hold each term's penalty gain.
    """

    def __init__(self, circuit: Circuit, gains: Floats) -> None:
        bits = circuit.components.converter_bits
        self._stages = circuit.network.stages
        self._table = circuit.network.table
        self._full_scale = circuit.full_scale
        self._highest_code = float(2**bits - 1) if bits else _EXACT_CONVERTER
        self._stage = 0
        self._checks_in_stage = 0
        self.gains = gains.copy()

    @property
    def settings(self) -> Floats:
        """The converters' outputs: each gain as a quantised fraction of its full scale."""
        return _convert(self.gains, self._full_scale, self._highest_code)

    def check(self, violations: int) -> None:
        """Adjust the gains, given a mask with a bit set for each term whose constraint is violated."""
        stage = self._stages[self._stage]
        self.gains = _adjusted_gains(self.gains, self._table[self._stage], violations)
        self._checks_in_stage += 1
        goal_met = bool(stage.until) and not violations & stage.until_mask
        finished = self._checks_in_stage >= stage.checks or goal_met
        if finished and self._stage + 1 < len(self._table):
            self._enter_next_stage()

    def _enter_next_stage(self) -> None:
        self._stage += 1
        self._checks_in_stage = 0
        starting_gains = self._table[self._stage, START]
        self.gains = np.where(starting_gains == KEEP, self.gains, starting_gains)


@kernel()
def _adjusted_gains(gains: Floats, stage_rows: Floats, violations: int) -> Floats:
    """Each gain times the stage's factor for a violated or a satisfied constraint, up to its ceiling."""
    adjusted = np.empty(TERMS)
    for term in range(TERMS):
        row = BROKEN if (violations >> term) & 1 else HELD
        adjusted[term] = min(gains[term] * stage_rows[row, term], stage_rows[CEILING, term])
    return adjusted


@kernel()
def _convert(gains: Floats, full_scale: Floats, highest_code: float) -> Floats:
    """The output of each converter at the code nearest to its gain."""
    settings = np.empty(TERMS)
    for term in range(TERMS):
        fraction = gains[term] / full_scale[term] if full_scale[term] > 0 else 0.0
        if highest_code == _EXACT_CONVERTER:
            settings[term] = fraction
        else:
            settings[term] = np.rint(fraction * highest_code) / highest_code
    return settings
