"""A core in a simulator against its integer kernel: every bit at every step, and every cycle."""

from collections.abc import Callable, Sequence

import numpy as np

from hopsched.digital.design import Design
from hopsched.digital.program import Program, trace_script
from hopsched.digital.script import UNKNOWN, Words
from hopsched.digital.simulators import estimated_seconds, play
from hopsched.networks.checks import CheckResult, Difference
from hopsched.problems.errors import MissingToolError
from hopsched.problems.kinds import HardwareProblem

_SIMULATOR_SECONDS = {"myhdl": 2.0, "icarus": 2.5, "verilator": 5.0}  # estimated, for each network
_WOULD_ADD = {"icarus": "the exported Verilog from unknown registers", "verilator": "long runs of the exported Verilog"}
_MIN_JOBS = {"makespan": 10, "setups": 5}
STOP_CYCLES = 40  # roughly, to read the scalars at a pause and resume


def affordable(
    simulator: str, design: Design, problem: HardwareProblem, step_cycles: Callable[[int, int], int], fewest_steps: int
) -> tuple[HardwareProblem, int]:
    """The problem or its first jobs, and the steps of it that a simulator can trace in a few seconds.

    `step_cycles` gives what a traced step of so many jobs and machines takes.
    """

    def steps_for(jobs: int) -> int:
        seconds = estimated_seconds(simulator, design, step_cycles(jobs, min(problem.machines, jobs)))
        return int(_SIMULATOR_SECONDS[simulator] / seconds)

    jobs, fewest_jobs = len(problem.durations), _MIN_JOBS[problem.kind]
    while jobs > fewest_jobs and steps_for(jobs) < fewest_steps:
        jobs = max(jobs // 2, fewest_jobs)
    return problem.first(jobs, problem.machines), max(fewest_steps, steps_for(jobs))


def core_check_name(simulator: str) -> str:
    return f"{simulator} core = fixed point"


def lacking_simulator(simulator: str, missing: MissingToolError) -> str:
    """The detail of a skipped check: what the simulator would add, and how to get it."""
    return f"{_WOULD_ADD[simulator]} would be checked, but {missing}"


def check_core(simulator: str, programs: Sequence[tuple[str, Program]], seed: int) -> list[CheckResult]:
    """Each program comes with its network's name. They follow one another on one core, with no reset between them."""
    script = trace_script([program for _, program in programs], seed)
    replies = play(simulator, programs[0][1].design, script)
    verdicts = []
    for name, program in programs:
        expected = program.expected_trace(seed)
        own, replies = replies[: expected.size].reshape(expected.shape), replies[expected.size :]
        detail = f"every bit and cycle of a run of {len(expected) - 2} steps, {program.summary}"
        verdicts.append(CheckResult(core_check_name(simulator), name, detail, _first(program, expected, own)))
    return verdicts


def _first(program: Program, expected: Words, replies: Words) -> Difference | None:
    for stop, position in np.argwhere(replies != expected)[:1].tolist():
        steps, found = len(expected) - 2, int(replies[stop, position])
        what = program.trace_labels()[position] + (", in the run without pauses" if stop > steps else "")
        return Difference(min(stop, steps), what, int(expected[stop, position]), None if found == UNKNOWN else found)
    return None
