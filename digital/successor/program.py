"""Scripts that load and run a network on the successor core, and what their replies should be."""

from typing import Any

import numpy as np

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.bus.register_map import MAX_COUNT
from hopsched.digital.script import Script
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.design import SuccessorDesign
from hopsched.digital.successor.registers import GAINS
from hopsched.digital.successor.timing import run_cycles
from hopsched.solvers.outcome import UNPLACED
from hopsched.solvers.successor.decode import count_on, decode, placed
from hopsched.solvers.successor.fixed_kernel import FixedRun, FixedState
from hopsched.solvers.successor.quantise import FixedSuccessor
from hopsched.solvers.successor.state import REALS, neuron_name, real_name


class SuccessorProgram(AnnealProgram):
    def __init__(self, build: Build, network: FixedSuccessor) -> None:
        self._size = network.settings.size
        build.refuse_past_capacity(self._size - 1)
        super().__init__(SuccessorDesign(build), network)

    @property
    def summary(self) -> str:
        return f"{self._size - 1} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, paused_after: int | None = None) -> int:
        steps = self.settings.steps if paused_after is None else paused_after
        return run_cycles(self.build, self._size - 1, steps, self.settings.interval, steps == self.settings.steps)

    def kernel(self, seed: int) -> FixedRun:
        return FixedRun(self.network, self.build.widths, seed)

    def _load_problem(self, script: Script) -> None:
        script.write(self._map.address("durations", 0), self.network.durations)
        for before, row in enumerate(self.network.setups):
            script.write(self._map.address("setups", before, 0), row)

    def _answer_at(self) -> list[int]:
        return [self._map.address(name, job) for name in ("assignment", "successors") for job in range(1, self._size)]

    def _assignment(self, answer: list[int]) -> list[int]:
        return placed(answer[: self._size - 1], answer[self._size - 1 :], self.settings.machines)

    @property
    def tables(self) -> dict[str, tuple[int, ...]]:
        square = self._size, self._size
        return {"states": square, "outputs": square, "reals": (len(REALS), self._size), "assignment": square[1:]}

    def _label(self, table: str, *place: int) -> str:
        if table == "assignment":
            return f"predecessor decoded for job {place[0] - 1}"
        return real_name(*place) if table == "reals" else f"{table[:-1]} of {neuron_name(*place)}"

    def words_of(self, state: FixedState) -> dict[str, Any]:
        named = np.array([UNPLACED, *count_on(state.neurons)[0]])
        tables = {"states": state.neurons, "outputs": state.outputs, "reals": state.reals, "assignment": named}
        scalars = {
            "stage": state.stage,
            "present_feedback": state.feedback,
            "saturations": state.saturations & MAX_COUNT,
        }
        return {**tables, **scalars, **dict(zip(GAINS, state.gains.tolist(), strict=True))}

    def _is_valid(self, state: FixedState) -> bool:
        return UNPLACED not in decode(state.neurons, self.settings.machines)
