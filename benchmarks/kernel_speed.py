"""Times the neuron array's floating-point kernel: against numpy, on two threads, and as the problem grows.

    python benchmarks/kernel_speed.py

All ratios come from this one run.
"""

from functools import partial

import numpy as np
from harness import best_seconds, neuron_update_seconds, program_peak_megabytes, set_up

import hopsched
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.array.network import ArrayNetwork

STARTS = 100
CHECKED_STEPS = 5  # after which numpy must agree with the kernel; chaos separates them later
GROWTH_SIZES = ((3, 50), (8, 200), (16, 1000), (32, 3000), (32, 10_000))  # machines and jobs
UPDATES_PER_TIMING = 100_000_000

LARGE_SOLVE = """
from hopsched import solve
from hopsched.problems.makespan.generators import yu_gu
solve(yu_gu(machines=32, jobs=10_000, seed=0), "chaotic")
"""


def numpy_steps(network: ArrayNetwork, starts: int, steps: int) -> Floats:
    """Run the kernel's update in numpy, for the seeds 1 to `starts` at once, and return the neurons' states.

    The states are indexed by start, machine and job. It shares sums between neurons as the kernel does, but leaves out
    the controller, which favours numpy a little.
    """
    initial = [network.initial_state(seed) for seed in range(1, starts + 1)]
    states = np.array([state.neurons for state in initial])
    makespan_states = np.full((starts, 1), initial[0].makespan)
    feedback = initial[0].feedback
    makespan_gain, overload_gain, assignment_gain, binary_gain, exclusion_gain, count_gain = initial[0].gains

    durations = network.durations
    makespan_neuron = network.makespan
    overload_weights = overload_gain * durations
    tie_breaks = network.tie_break * np.arange(network.machines)[:, None]
    column_weights = assignment_gain + exclusion_gain * network.weights
    job_biases = binary_gain * network.weights - assignment_gain
    self_weights = network.weights * (2 * binary_gain + exclusion_gain)

    for _ in range(steps):
        outputs = 1 / (1 + np.exp(-states))
        makespans = np.maximum(makespan_states, 0)
        overloads = np.maximum(outputs @ durations - makespans, 0)
        column_sums = outputs.sum(axis=1, keepdims=True)
        surplus = column_sums.sum(axis=2, keepdims=True) - network.jobs
        shared_bias = count_gain * surplus - feedback * network.feedback_bias

        states *= 1 - network.leak
        states += (self_weights - feedback) * outputs
        states -= overloads[:, :, None] * overload_weights + tie_breaks
        states -= column_weights * column_sums + job_biases + shared_bias
        np.clip(states, -network.state_limit, network.state_limit, out=states)

        slope = overload_gain * overloads.sum(axis=1, keepdims=True) - makespan_gain
        drive = makespan_neuron.rate * slope - makespan_neuron.leak * makespan_states
        self_feedback = makespan_neuron.feedback_share * feedback * (makespans - makespan_neuron.feedback_bias)
        makespan_states += drive - self_feedback
        feedback *= 1 - network.feedback_decay
    return states


def check_numpy_agrees(network: ArrayNetwork) -> None:
    """Raise an `AssertionError` unless `numpy_steps` computes what the kernel does."""
    run = without_controller(network).float_run(1)
    run.advance(CHECKED_STEPS)
    np.testing.assert_allclose(numpy_steps(network, starts=1, steps=CHECKED_STEPS)[0], run.state.neurons, atol=1e-6)


def compare_with_numpy() -> None:
    """Print the kernel's time per start, its speed relative to numpy, and the speed-up from a second thread."""
    problem = yu_gu(machines=3, jobs=50, seed=0)
    network = set_up(problem, "chaotic")
    check_numpy_agrees(network)
    numpy_single, numpy_batched, one_thread, two_threads = best_seconds(
        partial(numpy_steps, network, starts=1, steps=network.steps),
        partial(numpy_steps, network, starts=STARTS, steps=network.steps),
        partial(hopsched.solve, problem, "chaotic", starts=STARTS, threads=1),
        partial(hopsched.solve, problem, "chaotic", starts=STARTS, threads=2),
    )
    print(f"3x50, {network.steps} steps: the kernel takes {1e3 * one_thread / STARTS:.2f} ms per start on one thread")
    print(f"  {numpy_single * STARTS / one_thread:5.1f} times numpy with one start at a time")
    print(f"  {numpy_batched / one_thread:5.1f} times numpy with {STARTS} starts in one array")
    print(f"  {one_thread / two_threads:5.2f} times faster on two threads")


def time_growth() -> None:
    """Print the time per neuron and step at each of the `GROWTH_SIZES`."""
    networks = [
        set_up(yu_gu(machines, jobs, seed=0), "chaotic", steps=UPDATES_PER_TIMING // (machines * jobs))
        for machines, jobs in GROWTH_SIZES
    ]
    times = neuron_update_seconds(networks)
    print("time for one neuron's update:")
    for (machines, jobs), seconds in zip(GROWTH_SIZES, times, strict=True):
        print(f"  {machines:2} x {jobs:<6} {1e9 * seconds:.2f} ns, {seconds / times[0]:.2f} times that at 3x50")


def main() -> None:
    compare_with_numpy()
    time_growth()
    print(f"solving 32 x 10,000: {program_peak_megabytes(LARGE_SOLVE):.0f} MB at most, for the whole process")


if __name__ == "__main__":
    main()
