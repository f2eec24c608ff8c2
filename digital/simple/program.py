"""The bus scripts that run one problem on a plug-in's core, and the replies that its reference kernel predicts.

A plug-in is a user's own network; see docs/reference/plugins.md.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hopsched.digital.bus.register_map import MAX_COUNT, WORD, Status
from hopsched.digital.design import Design
from hopsched.digital.program import SLACK, CoreError, CoreState, Play
from hopsched.digital.script import Script, Words, as_replies
from hopsched.digital.simple.build import SOLUTION, VALID, Build
from hopsched.digital.simple.core import HANDSHAKE_CYCLES
from hopsched.digital.simple.port import Port, checked_words
from hopsched.digital.single_start import SingleStartProgram
from hopsched.problems.errors import InputError, quoted
from hopsched.solvers.multistart import Run
from hopsched.solvers.outcome import Outcome


@dataclass(frozen=True, kw_only=True)
class Workload:
    """One problem as the user's network and core describe it.

    Attributes
    ----------
    jobs, machines, steps
        The values of the size registers.
    input_values
        What `SimpleCore.input_values` returned.
    initialise_cycles, step_cycles
        The cycles from each pulse to `ready`.
    start
        Begins a run of the reference kernel from a seed.
    output_values
        `SimpleCore.output_values`.
    """

    jobs: int
    machines: int
    steps: int
    input_values: Mapping[str, object]
    initialise_cycles: int
    step_cycles: int
    start: Callable[[int], Run]
    output_values: Callable[[Run], Mapping[str, object]]


class SimpleProgram(SingleStartProgram[Run]):
    """A `SingleStartProgram` that checks every value from the user's code against its port."""

    def __init__(self, design: Design, workload: Workload) -> None:
        self._build: Build = design.build
        self._workload = workload
        self._inputs = self._checked(self._build.inputs, workload.input_values, "input_values")
        super().__init__(design, workload.steps)

    @property
    def summary(self) -> str:
        return f"{self._workload.jobs} jobs on {self._workload.machines} machines"

    @property
    def step_cycles(self) -> int:
        """The cycles of one step, with the sequencer's."""
        return self._workload.step_cycles + HANDSHAKE_CYCLES

    def cycles(self, paused_after: int | None = None) -> int:
        steps = self.steps if paused_after is None else paused_after
        return self._workload.initialise_cycles + HANDSHAKE_CYCLES + steps * self.step_cycles

    def load(self, script: Script) -> None:
        workload = self._workload
        # The margin lets a block that is merely late finish, so that `verify` can report its true cycle count.
        timeout = min(2 * max(workload.initialise_cycles, workload.step_cycles) + SLACK, MAX_COUNT)
        settings = {"jobs": workload.jobs, "machines": workload.machines, "steps": self.steps, "timeout": timeout}
        for name, value in settings.items():
            script.write(self.registers.address(name), [value])
        for name, words in self._inputs.items():
            first_index = [0] * words.ndim
            script.write(self.registers.address(name, *first_index), words.ravel())

    def reference(self, seed: int) -> Run:
        return self._workload.start(seed)

    def reference_words(self, run: Run) -> dict[str, Words]:
        words = self._outputs_of(run)
        for name, shape in self.tables.items():
            if words[name].shape != shape:
                raise InputError(
                    f"{self._build.class_name}: the reference's {name} went from {shape[0]} to {len(words[name])} "
                    "words; keep each output's length the same for every seed and step"
                )
        return words

    @cached_property
    def tables(self) -> dict[str, tuple[int, ...]]:
        words = self._outputs_of(self.reference(seed=1))
        return {table.name: words[table.name].shape for table in self.registers.outputs}

    def word_label(self, table: str, *index: int) -> str:
        return f"{table}[{index[0]}]"

    def answer_addresses(self) -> list[int]:
        (length,) = self.tables[SOLUTION]
        return [self.registers.address(SOLUTION, index) for index in range(length)]

    def outcome(self, answer: list[int], *, steps: int, cycles: int) -> Outcome:
        return Outcome(answer, steps, cycles)

    def outcomes(self, replies: Words) -> list[Outcome]:
        _cycles_waited, status, *_ = replies.tolist()
        if status & (Status.BUSY | Status.REFUSED):
            name = self._build.class_name
            raise CoreError(
                f"{name}.logic did not raise `ready` in time; make it do so after the cycles that {name}.cycles gives"
            )
        return super().outcomes(replies)

    # The bus's replies are signed, so an unsigned output of 32 bits needs converting in each direction.

    def expected_trace(self, seed: int) -> Words:
        return as_replies(super().expected_trace(seed))

    def read_state(self, play: Play) -> CoreState:
        state = super().read_state(play)
        for port in self._build.outputs:
            if not port.signed:
                state[port.name] = (np.asarray(state[port.name], np.int64) & WORD).tolist()
        return state

    def _outputs_of(self, run: Run) -> dict[str, Words]:
        """What every output should hold. The solution is the run's own, so a core that passes gives its schedules."""
        outcome = run.outcome()
        from_outcome = {SOLUTION: outcome.assignment, VALID: outcome.valid}
        others = [port for port in self._build.outputs if port.name not in from_outcome]
        words = self._checked(others, self._workload.output_values(run), "output_values")
        for name, value in from_outcome.items():
            if port := self._build.output(name):
                words[name] = checked_words(port, value, f"{type(run).__name__}.outcome")
        return words

    def _checked(self, ports: Sequence[Port], values: Mapping[str, object], method: str) -> dict[str, Words]:
        """Check that one of the user's methods gave a value that fits for each of these ports, and no other."""
        source = f"{self._build.class_name}.{method}"
        names = [port.name for port in ports]
        if not isinstance(values, Mapping) or set(values) != set(names):
            given = f"the keys {list(values)}" if isinstance(values, Mapping) else quoted(values)
            raise InputError(f"{source} gave {given}; return a dictionary with just the keys {names}")
        return {port.name: checked_words(port, values[port.name], source) for port in ports}
