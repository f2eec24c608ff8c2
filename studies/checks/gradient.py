"""The float kernel against the energy function."""

from typing import Any

import numpy as np

from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import Successor
from hopsched.studies.checks.array_gradient import compare_array
from hopsched.studies.checks.probes import undecided_states
from hopsched.studies.checks.successor_gradient import compare_successor
from hopsched.studies.checks.verdict import Verdict

_MOST_TERMS = 2_000_000  # neurons probed times neurons in the energy, in each state


def check_gradient(network: PenaltyNetwork, seed: int) -> Verdict:
    """The gradient that a step applies must equal central differences of the energy."""
    probes = undecided_states(network, seed, 8)
    count = min(network.neurons, max(4, _MOST_TERMS // (network.neurons + 5000)))
    chosen = np.sort(np.random.default_rng(seed).choice(network.neurons, count, replace=False))
    compare: Any = compare_successor if isinstance(network, Successor) else compare_array
    found = (compare(network, step, state, chosen.tolist()) for step, state in probes)
    detail = f"{count} of {network.neurons} neurons and the real-valued ones, in {len(probes)} states"
    return Verdict("float step = energy gradient", network.name, detail, next(filter(None, found), None))
