"""The float kernel against the energy function."""

import numpy as np

from hopsched.networks.checks import CheckResult
from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.networks.penalty.checks.probes import undecided_states
from hopsched.networks.penalty.entry import N

_MAX_TERMS = 2_000_000  # neurons probed times neurons in the energy, in each state


def check_gradient(model: CheckModel[N], network: N, seed: int) -> CheckResult:
    """The gradient that a step applies must equal central differences of the energy."""
    probes = undecided_states(model, network, seed, 8)
    count = min(network.neurons, max(4, _MAX_TERMS // (network.neurons + 5000)))
    chosen = np.sort(np.random.default_rng(seed).choice(network.neurons, count, replace=False))
    found = (model.gradient_difference(network, step, state, chosen.tolist()) for step, state in probes)
    detail = f"{count} of {network.neurons} neurons and the real-valued ones, in {len(probes)} states"
    return CheckResult("float step = energy gradient", network.name, detail, next(filter(None, found), None))
