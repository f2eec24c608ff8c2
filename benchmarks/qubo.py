"""Makespan as a QUBO, for dwave-samplers' annealer.

A variable says that a job is on a machine. The energy is the loads' squared distance from their mean, which needs no
slack variables, plus a one-hot penalty for each job that is in step with its duration. The constants were tuned on
generated problems. Only the sampling is timed, and the best valid sample counts.
"""

from functools import lru_cache
from typing import Any

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

from hopsched import Makespan
from hopsched.problems.makespan.bounds import lower_bound_ticks

PENALTY = 1.0  # times a job's duration, in mean durations
BETAS = 2.0, 1000.0
MAX_SWEEPS = 1000  # of one read; a longer budget makes more reads


def model(problem: Makespan) -> Any:
    durations, machines = np.array(problem.ticks) / np.mean(problem.ticks), problem.useful_machines
    excess = lower_bound_ticks(problem) / np.mean(problem.ticks) - durations.sum() / machines
    penalties = (PENALTY + 2 * excess) * np.maximum(durations, 0.1)  # so that no fullest machine pays to drop a job
    numbers = np.arange(machines * durations.size, dtype=np.int32).reshape(machines, -1)
    linear = durations * (durations - 2 * durations.sum() / machines) - penalties
    (one, other), (here, there) = np.triu_indices(durations.size, 1), np.triu_indices(machines, 1)
    couplings = (
        np.concatenate([numbers[:, one].ravel(), numbers[here].ravel()]),
        np.concatenate([numbers[:, other].ravel(), numbers[there].ravel()]),
        np.concatenate([np.tile(2 * durations[one] * durations[other], machines), np.tile(2 * penalties, here.size)]),
    )
    binary = dimod.BinaryQuadraticModel.from_numpy_vectors(np.tile(linear, machines), couplings, 0, "BINARY")
    return binary.change_vartype("SPIN", inplace=True)


def _sample(qubo: Any, sweeps: int, reads: int, seed: int) -> tuple[np.ndarray, float]:
    found = SimulatedAnnealingSampler().sample(qubo, beta_range=BETAS, num_sweeps=sweeps, num_reads=reads, seed=seed)
    return found.record.sample[:, np.argsort(found.variables)] > 0, found.info["timing"]["sampling_ns"] / 1e9


@lru_cache(1)
def _prepared(problem: Makespan) -> tuple[Any, float]:
    """The model, and the seconds of a sweep."""
    qubo = model(problem)
    sweeps = max(10, 100_000 // qubo.num_variables)
    return qubo, _sample(qubo, sweeps, 1, 0)[1] / sweeps


def sample(problem: Makespan, seconds: float, seed: int) -> tuple[list[int] | None, float]:
    """The best valid sample, if there is one, and the seconds of sampling."""
    qubo, sweep_seconds = _prepared(problem)
    sweeps = int(seconds / sweep_seconds)
    if sweeps < 10:  # too few to anneal
        return None, seconds
    reads = -(-sweeps // MAX_SWEEPS)
    samples, spent = _sample(qubo, sweeps // reads, reads, seed)
    grids = samples.reshape(reads, problem.useful_machines, -1)
    valid = [grid.argmax(axis=0).tolist() for grid in grids if np.all(grid.sum(axis=0) == 1)]
    return min(valid, key=problem.objective, default=None), spent
