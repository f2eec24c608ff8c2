"""What a finite gain and an offset make of the summing amplifiers and the transconductors."""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.problems.support.arrays import Floats


class Summers(NamedTuple):
    """Summing amplifiers of one kind. An output is its inputs times `weights`, plus `noise_gain` times its offset.

    `resistance` is that whose thermal noise appears at the output.
    """

    weights: Floats
    noise_gain: Floats
    resistance: Floats


def summers(circuit: ArrayCircuit) -> tuple[Summers, Summers, Summers]:
    """Those of the loads, the columns and the count."""
    parts, gain = circuit.parts, circuit.components.gain
    return (
        _summers(parts.load_inputs, parts.load_feedback[:, None], 1, gain),
        _summers(parts.column_inputs, parts.column_feedback, 0, gain),
        _summers(parts.count_inputs, parts.count_feedback, None, gain),
    )


def _summers(inputs: Floats, feedback: Floats, axis: int | None, gain: float) -> Summers:
    noise_gain = 1 + inputs.sum(axis, keepdims=True) / feedback
    kept = 1 / (1 + noise_gain / gain)
    return Summers(inputs / feedback * kept, np.ravel(noise_gain * kept), np.ravel(noise_gain / feedback * kept**2))


def transconductance(circuit: ArrayCircuit) -> tuple[Floats, float]:
    """All that drives each neuron's node and the makespan's, at full scale.

    A setting steers a transconductor's bias current and does not change it, so its noise and its output
    conductance are those of full scale.
    """
    parts = circuit.parts
    return parts.synapses.sum(0) + parts.self_feedback, float(parts.makespan_lift.sum() + parts.makespan_feedback)
