"""What the benchmark scripts share: their command-line parser, setting a network up, and measuring time and memory."""

import argparse
import resource
import subprocess
import sys
from collections.abc import Callable, Sequence
from functools import partial
from math import inf
from time import perf_counter
from typing import Any

from hopsched.networks import registry
from hopsched.problems.problem import Problem
from hopsched.solvers.annealing.network import PenaltyNetwork

_KILOBYTES_PER_MEGABYTE = 1024  # Linux reports peak memory in kilobytes


def argument_parser(script_docstring: str | None) -> argparse.ArgumentParser:
    """A parser whose help is the script's docstring."""
    return argparse.ArgumentParser(description=script_docstring, formatter_class=argparse.RawDescriptionHelpFormatter)


def set_up(problem: Problem, name: str | None = None, steps: int | None = None) -> Any:
    """The parameters of the named network, or of the default one, for a problem. Their type depends on the network."""
    return registry.configure(problem, name, steps=steps).parameters


def best_seconds(*functions: Callable[[], object], rounds: int = 7) -> list[float]:
    """The shortest time of each function. They take turns, so that a slow spell of the machine affects them all."""
    shortest = [inf] * len(functions)
    for _ in range(rounds):
        for index, function in enumerate(functions):
            began = perf_counter()
            function()
            seconds = perf_counter() - began
            shortest[index] = min(shortest[index], seconds)
    return shortest


def neuron_update_seconds(networks: Sequence[PenaltyNetwork]) -> list[float]:
    """For each network, the floating-point kernel's best time for one step of one neuron, over a whole start."""

    def run_start(network: PenaltyNetwork) -> None:
        network.float_run(1).advance(network.steps)

    times = best_seconds(*(partial(run_start, network) for network in networks))
    return [seconds / (network.neurons * network.steps) for seconds, network in zip(times, networks, strict=True)]


def peak_megabytes(who: int = resource.RUSAGE_SELF) -> float:
    """The peak resident memory of this process, or with `RUSAGE_CHILDREN` of its largest child so far.

    A child's peak starts at its parent's, so measure children before the parent has grown.
    """
    return resource.getrusage(who).ru_maxrss / _KILOBYTES_PER_MEGABYTE


def program_peak_megabytes(program: str) -> float:
    """Run Python source code in a new process, and return the peak memory of this process's children."""
    subprocess.run([sys.executable, "-c", program], check=True)
    return peak_megabytes(resource.RUSAGE_CHILDREN)
