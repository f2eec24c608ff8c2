"""The gradient check: a penalty network's float kernel must descend the energy function that its paper defines."""

import numpy as np

from hopsched.networks.checks import CheckResult
from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.networks.penalty.checks.probes import undecided_states
from hopsched.networks.penalty.entry import N

_CHECK_NAME = "float step = energy gradient"
_PROBED_STATES = 8
_MIN_PROBED_NEURONS = 4

# Probing one neuron evaluates the whole energy, so the work in a state is the probed neurons times all the neurons.
_MAX_WORK_PER_STATE = 2_000_000
_OVERHEAD_NEURONS = 5000  # the fixed cost of evaluating the energy, in the same unit


def check_gradient(model: CheckModel[N], network: N, seed: int) -> CheckResult:
    """Check that the gradient that a step applies equals central differences of the energy, at a sample of neurons."""
    probes = undecided_states(model, network, seed, _PROBED_STATES)
    affordable = _MAX_WORK_PER_STATE // (network.neurons + _OVERHEAD_NEURONS)
    count = min(network.neurons, max(_MIN_PROBED_NEURONS, affordable))
    chosen = sorted(np.random.default_rng(seed).choice(network.neurons, count, replace=False).tolist())

    detail = f"{count} of {network.neurons} neurons and all real-valued neurons, in {len(probes)} states"
    for step, state in probes:
        difference = model.gradient_difference(network, step, state, chosen)
        if difference:
            return CheckResult(_CHECK_NAME, network.name, detail, difference)
    return CheckResult(_CHECK_NAME, network.name, detail)
