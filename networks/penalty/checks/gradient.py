"""The float kernel against the energy function."""

from typing import Any

import numpy as np

from hopsched.networks.checks import CheckResult
from hopsched.networks.penalty.checks.array_gradient import compare_array
from hopsched.networks.penalty.checks.probes import undecided_states
from hopsched.networks.penalty.checks.successor_gradient import compare_successor
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import SuccessorNetwork

_MAX_TERMS = 2_000_000  # neurons probed times neurons in the energy, in each state


def check_gradient(network: PenaltyNetwork, seed: int) -> CheckResult:
    """The gradient that a step applies must equal central differences of the energy."""
    probes = undecided_states(network, seed, 8)
    count = min(network.neurons, max(4, _MAX_TERMS // (network.neurons + 5000)))
    chosen = np.sort(np.random.default_rng(seed).choice(network.neurons, count, replace=False))
    compare: Any = compare_successor if isinstance(network, SuccessorNetwork) else compare_array
    found = (compare(network, step, state, chosen.tolist()) for step, state in probes)
    detail = f"{count} of {network.neurons} neurons and the real-valued ones, in {len(probes)} states"
    return CheckResult("float step = energy gradient", network.name, detail, next(filter(None, found), None))
