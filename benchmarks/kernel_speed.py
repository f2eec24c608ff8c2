"""The float kernel against numpy, on two threads, and as the problem grows. All ratios come from this one run.

python benchmarks/kernel_speed.py
"""

import resource
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from time import perf_counter

import numpy as np
from known import set_up

import hopsched
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.initial import initial_state
from hopsched.solvers.array.network import ArrayNetwork

STARTS = 100


def numpy_steps(network: ArrayNetwork, seeds: range, steps: int) -> Floats:
    """The same update with the same shared sums, over every neuron of every start at once.

    It leaves out the controller, which favours numpy a little.
    """
    first = [initial_state(network, seed) for seed in seeds]
    states = np.array([state.neurons for state in first])
    makespans, feedback = np.full((len(seeds), 1), first[0].makespan), first[0].feedback
    push, overload, assignment, binary, exclusion, count = first[0].gains
    durations, weights, neuron = network.durations, network.weights, network.makespan
    pull, tie = overload * durations, network.tie_break * np.arange(network.machines)[:, None]
    column_gain, constant = assignment + exclusion * weights, binary * weights - assignment
    own = weights * (2 * binary + exclusion)
    for _ in range(steps):
        outputs = 1 / (1 + np.exp(-states))
        positive = np.maximum(makespans, 0)
        excess = np.maximum(outputs @ durations - positive, 0)
        columns = outputs.sum(axis=1, keepdims=True)
        shared = count * (columns.sum(axis=2, keepdims=True) - network.jobs) - feedback * network.feedback_bias
        states *= 1 - network.leak
        states += (own - feedback) * outputs
        states -= excess[:, :, None] * pull + tie
        states -= column_gain * columns + constant + shared
        np.clip(states, -network.state_limit, network.state_limit, out=states)
        force = neuron.rate * (overload * excess.sum(axis=1, keepdims=True) - push) - neuron.leak * makespans
        makespans += force - neuron.feedback_share * feedback * (positive - neuron.feedback_bias)
        feedback *= 1 - network.feedback_decay
    return states


def least_seconds(*works: Callable[[], object], rounds: int = 7) -> list[float]:
    """The works take turns, so that a slow spell of the machine meets them all."""
    times = np.zeros((rounds, len(works)))
    for at in np.ndindex(times.shape):
        began = perf_counter()
        works[at[1]]()
        times[at] = perf_counter() - began
    return times.min(axis=0).tolist()


def against_numpy() -> None:
    problem = yu_gu(3, 50, seed=0)
    network = set_up(problem, "chaotic")
    run = FloatRun(without_controller(network), 1)
    run.advance(5)
    np.testing.assert_allclose(numpy_steps(network, range(1, 2), 5)[0], run.state.neurons, atol=1e-6)
    alone, batched, one, two = least_seconds(
        partial(numpy_steps, network, range(1, 2), network.steps),
        partial(numpy_steps, network, range(1, STARTS + 1), network.steps),
        partial(hopsched.solve, problem, "chaotic", starts=STARTS, threads=1),
        partial(hopsched.solve, problem, "chaotic", starts=STARTS, threads=2),
    )
    print(f"3x50, {network.steps} steps: the kernel takes {1e3 * one / STARTS:.2f} ms a start on one thread")
    print(f"  {alone * STARTS / one:5.1f} times numpy with a start at a time")
    print(f"  {batched / one:5.1f} times numpy with {STARTS} starts in one array")
    print(f"  {one / two:5.2f} times faster on two threads")


def growth() -> None:
    sizes = ((3, 50), (8, 200), (16, 1000), (32, 3000), (32, 10_000))
    networks = [set_up(yu_gu(m, n, seed=0), "chaotic", steps=100_000_000 // (m * n)) for m, n in sizes]
    works = [partial(lambda network: FloatRun(network, 1).advance(network.steps), network) for network in networks]
    each = [s / (n.neurons * n.steps) for s, n in zip(least_seconds(*works), networks, strict=True)]
    print("time for one neuron's update:")
    for (machines, jobs), seconds in zip(sizes, each, strict=True):
        print(f"  {machines:2} x {jobs:<6} {1e9 * seconds:.2f} ns, {seconds / each[0]:.2f} times that at 3x50")


def memory() -> None:
    program = "from hopsched import solve; from hopsched.problems.makespan.generators import yu_gu;"
    program += "solve(yu_gu(32, 10_000, 0), 'chaotic')"
    subprocess.run([sys.executable, "-c", program], check=True)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"solving 32 x 10,000: {peak:.0f} MB at most, for the whole process")


if __name__ == "__main__":
    against_numpy()
    growth()
    memory()
