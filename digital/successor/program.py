"""The scripts that load and run a network on the successor core, and what their replies should be.

The core numbers the jobs from 1. Index 0 stands for the start of a machine in a row, and for its end in a column.

A script lists a host's writes, reads and waits on the bus; see `digital/script.py`.
"""

from numpy.typing import ArrayLike

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.bus.register_map import MAX_COUNT
from hopsched.digital.script import Script
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.design import SuccessorDesign
from hopsched.digital.successor.registers import GAINS
from hopsched.digital.successor.timing import run_cycles
from hopsched.solvers.outcome import UNPLACED
from hopsched.solvers.successor.decode import keep_valid_links, read_links
from hopsched.solvers.successor.fixed_kernel import FixedRun
from hopsched.solvers.successor.quantise import FixedSuccessorNetwork
from hopsched.solvers.successor.state import REALS, neuron_name, real_name


class SuccessorProgram(AnnealProgram[FixedRun]):
    """One quantised network for a problem with setups, on one build of the successor core."""

    def __init__(self, build: Build, network: FixedSuccessorNetwork) -> None:
        self._size = network.settings.size  # the rows of the matrix, and its columns
        self._jobs = self._size - 1
        build.check_capacity(self._jobs)
        super().__init__(SuccessorDesign(build), network)

    @property
    def summary(self) -> str:
        return f"{self._jobs} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, paused_after: int | None = None) -> int:
        steps = self.steps if paused_after is None else paused_after
        finished = steps == self.steps
        return run_cycles(self.build, self._jobs, steps, self.settings.interval, finished)

    def load_problem(self, script: Script) -> None:
        script.write(self.registers.address("durations", 0), self.network.durations)
        for predecessor, row in enumerate(self.network.setups):
            script.write(self.registers.address("setups", predecessor, 0), row)

    def solution_addresses(self) -> list[int]:
        jobs = range(1, self._size)
        return [self.registers.address(table, job) for table in ("assignment", "successors") for job in jobs]

    def solution(self, words: list[int]) -> list[int]:
        predecessors = words[: self._jobs]
        successors = words[self._jobs :]
        return keep_valid_links(predecessors, successors, self.settings.machines)

    def reference(self, seed: int) -> FixedRun:
        return FixedRun(self.network, self.build.widths, seed)

    def reference_words(self, run: FixedRun) -> dict[str, ArrayLike]:
        state = run.state
        predecessors, _ = read_links(state.neurons)
        return {
            "states": state.neurons,
            "outputs": state.outputs,
            "reals": state.reals,
            "assignment": [UNPLACED, *predecessors],
            "stage": state.stage,
            "present_feedback": state.feedback,
            "saturations": state.saturations & MAX_COUNT,
            **dict(zip(GAINS, state.gains.tolist(), strict=True)),
        }

    @property
    def tables(self) -> dict[str, tuple[int, ...]]:
        matrix = (self._size, self._size)
        return {"states": matrix, "outputs": matrix, "reals": (len(REALS), self._size), "assignment": (self._size,)}

    def word_label(self, table: str, *index: int) -> str:
        if table == "assignment":
            return f"predecessor decoded for job {index[0] - 1}"
        if table == "reals":
            return real_name(*index)
        return f"{table.removesuffix('s')} of {neuron_name(*index)}"
