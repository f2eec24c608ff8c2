"""Scripts that load and run a network on the neuron array, and what their replies should be."""

from typing import Any

import numpy as np

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.array.build import Build
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.array.registers import GAINS
from hopsched.digital.array.timing import run_cycles
from hopsched.digital.bus.register_map import MAX_COUNT
from hopsched.digital.script import Script
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.fixed_kernel import FixedRun, FixedState
from hopsched.solvers.array.quantise import FixedNetwork
from hopsched.solvers.array.state import neuron_name
from hopsched.solvers.outcome import UNPLACED


class ArrayProgram(AnnealProgram):
    def __init__(self, build: Build, network: FixedNetwork) -> None:
        build.refuse_past_capacity(network.settings.jobs, network.settings.machines)
        super().__init__(ArrayDesign(build), network)

    @property
    def summary(self) -> str:
        return f"{self.settings.jobs} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, paused_after: int | None = None) -> int:
        jobs, machines, steps, interval = self.settings[:4]
        made = steps if paused_after is None else paused_after
        return run_cycles(self.build, jobs, machines, made, interval, paused_after is not None)

    def kernel(self, seed: int) -> FixedRun:
        return FixedRun(self.network, self.build.widths, seed)

    def words_of(self, state: FixedState) -> dict[str, Any]:
        tables = {"states": state.neurons, "outputs": state.outputs, "assignment": np.array(decode(state.neurons))}
        scalars = {"makespan_state": state.makespan, "present_feedback": state.feedback, "stage": state.stage}
        gains = dict(zip(GAINS, state.gains.tolist(), strict=True))
        return {**tables, **scalars, **gains, "saturations": state.saturations & MAX_COUNT}

    @property
    def tables(self) -> dict[str, tuple[int, ...]]:
        neurons = self.settings.machines, self.settings.jobs
        return {"states": neurons, "outputs": neurons, "assignment": neurons[1:]}

    def _label(self, table: str, *place: int) -> str:
        if table == "assignment":
            return f"machine decoded for job {place[0]}"
        return f"{table[:-1]} of {neuron_name(*place)}"

    def _is_valid(self, state: FixedState) -> bool:
        return UNPLACED not in decode(state.neurons)

    def _load_problem(self, script: Script) -> None:
        script.write(self._map.address("durations", 0), self.network.durations)
        script.write(self._map.address("weights", 0), self.network.weights)

    def _answer_at(self) -> list[int]:
        return [self._map.address("assignment", job) for job in range(self.settings.jobs)]
