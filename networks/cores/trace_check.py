"""The cross-check of a simulated core against its integer kernel: every bit at every step, and every cycle.

A cross-check compares two independent implementations of a network; see docs/reference/checks.md.
"""

from collections.abc import Callable, Sequence

import numpy as np

from hopsched.digital.design import Design
from hopsched.digital.program import Program, trace_script
from hopsched.digital.script import UNKNOWN, Words
from hopsched.digital.simulators import estimated_seconds, play
from hopsched.networks.checks import CheckResult, Difference
from hopsched.problems.errors import MissingToolError
from hopsched.problems.problem import Problem

STOP_CYCLES = 40  # roughly what it takes to read the scalar registers at a pause, and to resume

_SECONDS_PER_NETWORK = {"myhdl": 2.0, "icarus": 2.5, "verilator": 5.0}  # the estimated time that a trace may take
_WHAT_IT_ADDS = {
    "icarus": "the exported Verilog from unknown registers",
    "verilator": "long runs of the exported Verilog",
}


def affordable_trace(
    simulator: str,
    design: Design,
    problem: Problem,
    *,
    step_cycles: Callable[[int, int], int],
    min_steps: int,
    min_jobs: int,
) -> tuple[Problem, int]:
    """Choose a problem and a number of steps that a simulator can trace in a few seconds.

    The problem is halved, down to its first `min_jobs` jobs, until `min_steps` steps are affordable. `step_cycles`
    gives the cycles of one traced step for a number of jobs and machines.
    """

    def affordable_steps(jobs: int) -> int:
        cycles = step_cycles(jobs, min(problem.machines, jobs))
        return int(_SECONDS_PER_NETWORK[simulator] / estimated_seconds(simulator, design, cycles))

    jobs = len(problem.names)
    while jobs > min_jobs and affordable_steps(jobs) < min_steps:
        jobs = max(jobs // 2, min_jobs)
    return problem.first(jobs, problem.machines), max(min_steps, affordable_steps(jobs))


def core_check_name(simulator: str) -> str:
    """The name of this check in one simulator."""
    return f"{simulator} core = fixed point"


def missing_simulator_detail(simulator: str, error: MissingToolError) -> str:
    """The detail of a skipped check: what the simulator would add, and how to get it."""
    return f"{_WHAT_IT_ADDS[simulator]} would be checked, but {error}"


def check_core(simulator: str, programs: Sequence[tuple[str, Program]], seed: int) -> list[CheckResult]:
    """Trace programs one after another on one core, with no reset between them. Each comes with its network's name."""
    design = programs[0][1].design
    replies = play(simulator, design, trace_script([program for _, program in programs], seed))
    results = []
    for network, program in programs:
        expected = program.expected_trace(seed)
        found = replies[: expected.size].reshape(expected.shape)
        replies = replies[expected.size :]
        detail = f"every bit and cycle of a run of {_steps_in(expected):,} steps, {program.summary}"
        difference = _first_difference(program, expected, found)
        results.append(CheckResult(core_check_name(simulator), network, detail, difference))
    return results


def _steps_in(trace: Words) -> int:
    """A trace has a row before the first step, one after each step, and one for the run without pauses."""
    return len(trace) - 2


def _first_difference(program: Program, expected: Words, found: Words) -> Difference | None:
    mismatches = np.argwhere(found != expected)
    if not mismatches.size:
        return None
    stop, position = mismatches[0].tolist()
    steps = _steps_in(expected)
    what = program.trace_labels()[position]
    if stop > steps:
        what += ", in the run without pauses"
    value = int(found[stop, position])
    return Difference(
        step=min(stop, steps),
        what=what,
        expected=int(expected[stop, position]),
        found=None if value == UNKNOWN else value,
    )
