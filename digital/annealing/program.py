"""What the programs of the annealing cores share: loading the settings and the annealing plan.

`solvers/annealing/plan.py` explains the plan, with its gains, checks and stages.
"""

from abc import abstractmethod
from typing import Any, TypeVar

import numpy as np

from hopsched.digital.annealing.registers import CHECKS_WORD, MAX_STAGES, ROW_WORDS, UNTIL_WORD
from hopsched.digital.design import Design
from hopsched.digital.script import Script, Words
from hopsched.digital.single_start import SingleStartProgram
from hopsched.problems.errors import InputError
from hopsched.solvers.annealing.plan import START, TERMS
from hopsched.solvers.multistart import Run
from hopsched.solvers.outcome import Outcome

R = TypeVar("R", bound=Run)


class AnnealProgram(SingleStartProgram[R]):
    """One penalty network on one build of its core. `network` is the result of the network's `quantise`."""

    def __init__(self, design: Design, network: Any) -> None:
        if len(network.table) > MAX_STAGES:
            raise InputError(f"the core holds {MAX_STAGES} stages of penalties, not {len(network.table)}")
        self.build = design.build
        self.network = network
        self.settings = network.settings
        super().__init__(design, network.settings.steps)

    @abstractmethod
    def load_problem(self, script: Script) -> None:
        """Write the tables that hold the problem itself."""

    @abstractmethod
    def solution_addresses(self) -> list[int]:
        """The addresses of the words from which `solution` decodes the result."""

    def solution(self, words: list[int]) -> list[int]:
        """Decode a start's solution. By default the words are the solution."""
        return words

    def load(self, script: Script) -> None:
        settings = self.registers.settings
        values = self.settings._asdict() | {"stages": len(self.network.table), "seed": 1}
        script.write(self.registers.address(settings[0].name), [values[register.name] for register in settings])
        script.write(self.registers.address("plan", 0, 0, 0), self._plan_words().ravel())
        self.load_problem(script)

    def answer_addresses(self) -> list[int]:
        return [self.registers.address("saturations"), *self.solution_addresses()]

    def outcome(self, answer: list[int], *, steps: int, cycles: int) -> Outcome:
        saturations, *words = answer
        return Outcome(self.solution(words), steps, cycles=cycles, saturations={"total": saturations})

    def _plan_words(self) -> Words:
        """The `plan` table, by stage, row and word. A stage's first row also holds its length and its early exit."""
        network = self.network
        stages, rows, _ = network.table.shape
        words = np.zeros((stages, rows, ROW_WORDS), np.int64)
        words[:, :, :TERMS] = network.table
        words[:, START, CHECKS_WORD] = network.stage_checks.clip(max=self.build.widths.largest_gain)
        words[:, START, UNTIL_WORD] = network.stage_until
        return words
