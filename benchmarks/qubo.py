"""The makespan problem as a QUBO, sampled by the simulated annealer of dwave-samplers: a rival in `peers.py`.

There is one binary variable per machine and job. The energy is the squared distance of the loads from their mean, which
needs no slack variables, plus a one-hot penalty per job in proportion to its duration. The constants were tuned on
generated problems. Only the sampling is timed, and the best valid sample counts.
"""

from functools import lru_cache
from math import ceil
from typing import NamedTuple

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

from hopsched import Makespan
from hopsched.problems.makespan.bounds import lower_bound_ticks

# Durations are in units of the mean duration.
PENALTY = 1.0  # the one-hot penalty per unit of a job's duration
MIN_PENALISED_DURATION = 0.1
BETA_RANGE = (2.0, 1000.0)  # the first and the last inverse temperature
MIN_SWEEPS = 10  # fewer cannot anneal
MAX_SWEEPS = 1000  # per read; a longer budget makes more reads

_CALIBRATION_UPDATES = 100_000


class _Samples(NamedTuple):
    bits: np.ndarray  # a row per read
    seconds: float


def build_model(problem: Makespan) -> dimod.BinaryQuadraticModel:
    """The problem's QUBO, in the spin form that the sampler works on."""
    mean_ticks = np.mean(problem.ticks)
    durations = np.array(problem.ticks) / mean_ticks
    machines = problem.useful_machines
    mean_load = durations.sum() / machines

    # The fullest machine is at least this far above the mean, and must not gain by dropping a job.
    excess = lower_bound_ticks(problem) / mean_ticks - mean_load
    penalties = (PENALTY + 2 * excess) * np.maximum(durations, MIN_PENALISED_DURATION)
    linear = np.tile(durations * (durations - 2 * mean_load) - penalties, machines)

    # Two jobs on one machine are coupled by the load term, and one job on two machines by the one-hot penalty.
    variables = np.arange(machines * durations.size, dtype=np.int32).reshape(machines, -1)
    first_job, second_job = np.triu_indices(durations.size, 1)
    first_machine, second_machine = np.triu_indices(machines, 1)
    load_couplings = np.tile(2 * durations[first_job] * durations[second_job], machines)
    one_hot_couplings = np.tile(2 * penalties, first_machine.size)
    quadratic = (
        np.concatenate([variables[:, first_job].ravel(), variables[first_machine].ravel()]),
        np.concatenate([variables[:, second_job].ravel(), variables[second_machine].ravel()]),
        np.concatenate([load_couplings, one_hot_couplings]),
    )
    model = dimod.BinaryQuadraticModel.from_numpy_vectors(linear, quadratic, offset=0, vartype="BINARY")
    return model.change_vartype("SPIN", inplace=True)


def best_sample(problem: Makespan, seconds: float, seed: int) -> tuple[list[int] | None, float]:
    """The best valid assignment among the samples that fit the budget, if any, and the seconds spent sampling."""
    model, sweep_seconds = _model_and_sweep_seconds(problem)
    sweeps = int(seconds / sweep_seconds)
    if sweeps < MIN_SWEEPS:
        return None, seconds
    reads = ceil(sweeps / MAX_SWEEPS)
    samples = _sample(model, sweeps=sweeps // reads, reads=reads, seed=seed)
    grids = samples.bits.reshape(reads, problem.useful_machines, -1)
    valid_assignments = [grid.argmax(axis=0).tolist() for grid in grids if np.all(grid.sum(axis=0) == 1)]
    return min(valid_assignments, key=problem.objective, default=None), samples.seconds


@lru_cache(1)
def _model_and_sweep_seconds(problem: Makespan) -> tuple[dimod.BinaryQuadraticModel, float]:
    model = build_model(problem)
    sweeps = max(MIN_SWEEPS, _CALIBRATION_UPDATES // model.num_variables)
    return model, _sample(model, sweeps=sweeps, reads=1, seed=0).seconds / sweeps


def _sample(model: dimod.BinaryQuadraticModel, *, sweeps: int, reads: int, seed: int) -> _Samples:
    sampler = SimulatedAnnealingSampler()
    result = sampler.sample(model, beta_range=BETA_RANGE, num_sweeps=sweeps, num_reads=reads, seed=seed)
    spins = result.record.sample[:, np.argsort(result.variables)]
    return _Samples(bits=spins > 0, seconds=result.info["timing"]["sampling_ns"] / 1e9)
