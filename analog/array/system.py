"""The coefficients of the array circuit's differential equations, packed for the compiled kernels.

Time is in periods, so a rate coefficient is in volts per period, for each volt of whatever it multiplies.
`coefficients.py` derives them from the circuit's parts.

`analog/circuit.py` defines nodes, lines and periods.
"""

from typing import NamedTuple

from hopsched.analog.array.layout import Layout, layout_for
from hopsched.analog.simulation.amplifier import AmplifierModel
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.plan import TERMS

# The matrices of `System.neurons`. Each of the first nine discharges a neuron's node in proportion to:
BY_OVERLOAD = 0  # its machine's overload line
BY_COLUMN = 1  # its job's column line
BY_TOTAL = 2  # the total line
BY_OUTPUT = 3  # its own output
BIAS = 4  # nothing: this is a constant rate
LEAK = 5  # its own voltage
CLAMP = 6  # the part of its voltage that is beyond the clamp
FEEDBACK = 7  # the decay voltage times its own output
FEEDBACK_BIAS = 8  # the decay voltage
# The last three are the weights of a neuron's output in its lines.
TO_LOAD = 9
TO_COLUMN = 10
TO_TOTAL = 11

MATRICES = 12
ADJUSTABLE_MATRICES = 5  # the first ones, which depend on the controller's settings


class System(NamedTuple):
    """The coefficients of the equations at the controller's current settings.

    Attributes
    ----------
    neurons
        The matrices that are listed above, each with a row per machine and a column per job.
    makespan_drive
        The rate at which each machine's overload charges the makespan node, followed by that node's constant rate.
    offsets
        The amplifiers' offsets in volts, indexed by `Layout`. A summing amplifier's is referred to its output, and the
        others' to their input.
    clamp_voltage
        The magnitude at which the neurons' clamps begin to conduct.
    makespan_leak, makespan_feedback, makespan_feedback_bias
        The makespan node's counterparts of `LEAK`, `FEEDBACK` and `FEEDBACK_BIAS`.
    decay_leak
        The decay capacitor's counterpart of `LEAK`.
    """

    neurons: Floats
    makespan_drive: Floats
    offsets: Floats
    amplifier: AmplifierModel
    clamp_voltage: float
    makespan_leak: float
    makespan_feedback: float
    makespan_feedback_bias: float
    decay_leak: float


class TermCoefficients(NamedTuple):
    """What each `Term` adds, at a setting of 1, to the adjustable part of a `System`.

    Both arrays are indexed by term first. After the terms comes one more entry, which applies at any setting.
    """

    neurons: Floats
    makespan_drive: Floats


_compiled_layout_for = kernel(inline="always")(layout_for)


@kernel(inline="always")
def layout_of(system: System) -> Layout:
    """The layout of a system's voltage vector."""
    _, machines, jobs = system.neurons.shape
    return _compiled_layout_for(machines, jobs)


@kernel()
def apply_settings(system: System, terms: TermCoefficients, settings: Floats) -> None:
    """Recompute the adjustable coefficients of `system` for the controller's settings."""
    _weighted_sum(terms.neurons.reshape((TERMS + 1, -1)), settings, system.neurons[:ADJUSTABLE_MATRICES].ravel())
    _weighted_sum(terms.makespan_drive, settings, system.makespan_drive)


@kernel()
def _weighted_sum(rows: Floats, settings: Floats, result: Floats) -> None:
    """Store the last row plus each term's row times its setting."""
    for index in range(result.size):
        result[index] = rows[TERMS, index]
    for term in range(TERMS):
        if settings[term]:
            for index in range(result.size):
                result[index] += settings[term] * rows[term, index]
