"""The scripts that load and run a network on the neuron array, and what their replies should be.

A script lists a host's writes, reads and waits on the bus; see `digital/script.py`.
"""

from numpy.typing import ArrayLike

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.array.build import Build
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.array.registers import GAINS
from hopsched.digital.array.timing import run_cycles
from hopsched.digital.bus.register_map import MAX_COUNT
from hopsched.digital.script import Script
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.fixed_kernel import FixedRun
from hopsched.solvers.array.quantise import FixedArrayNetwork
from hopsched.solvers.array.state import neuron_name


class ArrayProgram(AnnealProgram[FixedRun]):
    """One quantised makespan network on one build of the neuron array."""

    def __init__(self, build: Build, network: FixedArrayNetwork) -> None:
        build.check_capacity(network.settings.jobs, network.settings.machines)
        super().__init__(ArrayDesign(build), network)

    @property
    def summary(self) -> str:
        return f"{self.settings.jobs} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, paused_after: int | None = None) -> int:
        settings = self.settings
        stepping = paused_after is not None
        steps = settings.steps if paused_after is None else paused_after
        return run_cycles(self.build, settings.jobs, settings.machines, steps, settings.interval, stepping)

    def load_problem(self, script: Script) -> None:
        script.write(self.registers.address("durations", 0), self.network.durations)
        script.write(self.registers.address("weights", 0), self.network.weights)

    def solution_addresses(self) -> list[int]:
        return [self.registers.address("assignment", job) for job in range(self.settings.jobs)]

    def reference(self, seed: int) -> FixedRun:
        return FixedRun(self.network, self.build.widths, seed)

    def reference_words(self, run: FixedRun) -> dict[str, ArrayLike]:
        state = run.state
        return {
            "states": state.neurons,
            "outputs": state.outputs,
            "assignment": decode(state.neurons),
            "makespan_state": state.makespan,
            "present_feedback": state.feedback,
            "stage": state.stage,
            **dict(zip(GAINS, state.gains.tolist(), strict=True)),
            "saturations": state.saturations & MAX_COUNT,
        }

    @property
    def tables(self) -> dict[str, tuple[int, ...]]:
        neurons = (self.settings.machines, self.settings.jobs)
        return {"states": neurons, "outputs": neurons, "assignment": (self.settings.jobs,)}

    def word_label(self, table: str, *index: int) -> str:
        if table == "assignment":
            return f"machine decoded for job {index[0]}"
        return f"{table.removesuffix('s')} of {neuron_name(*index)}"
