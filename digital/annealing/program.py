"""Scripts for a core that anneals by a plan of penalties, and what their replies should be."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from hopsched.digital.annealing.registers import CHECKS_AT, ROW_WORDS, STAGES, UNTIL_AT
from hopsched.digital.bus.register_map import Status
from hopsched.digital.bus.run_control import IRQ_LATENCY
from hopsched.digital.design import Design
from hopsched.digital.program import SLACK, refuse_past_counter, refuse_unless_done
from hopsched.digital.script import Script, Words
from hopsched.problems.errors import InputError
from hopsched.solvers.annealing.plan import START, TERMS
from hopsched.solvers.outcome import Outcome


class AnnealProgram(ABC):
    """One quantised network on one build of a core, as a `program.Program`."""

    def __init__(self, design: Design, network: Any) -> None:
        self.design, self.build, self.network, self.settings = design, design.build, network, network.settings
        if len(network.table) > STAGES:
            raise InputError(f"the core holds {STAGES} stages of penalties, not {len(network.table)}")
        refuse_past_counter(self.cycles())
        self._map = design.registers
        self._results = ["cycles", *(register.name for register in self._map.results)]

    @property
    @abstractmethod
    def summary(self) -> str: ...

    @abstractmethod
    def cycles(self, paused_after: int | None = None) -> int:
        """The formula's cycles for the whole run, or for so many steps with a pause after each."""

    @abstractmethod
    def kernel(self, seed: int) -> Any:
        """The fixed-point run that the core must match."""

    @abstractmethod
    def words_of(self, state: Any) -> dict[str, Any]:
        """What the `tables` and the results, but for the counts of steps and cycles, hold in a kernel's state."""

    @property
    @abstractmethod
    def tables(self) -> dict[str, tuple[int, ...]]:
        """The shape of each that shows the state."""

    @abstractmethod
    def _label(self, table: str, *place: int) -> str: ...

    @abstractmethod
    def _is_valid(self, state: Any) -> bool: ...

    @abstractmethod
    def _load_problem(self, script: Script) -> None: ...

    @abstractmethod
    def _answer_at(self) -> list[int]:
        """The addresses of the words from which `_assignment` makes the result."""

    def _assignment(self, answer: list[int]) -> list[int]:
        return answer

    def load(self, script: Script) -> None:
        network, settings = self.network, self._map.settings
        table = np.zeros((*network.table.shape[:2], ROW_WORDS), np.int64)
        table[:, :, :TERMS] = network.table
        table[:, START, CHECKS_AT] = network.stage_checks.clip(max=self.build.widths.largest_gain)
        table[:, START, UNTIL_AT] = network.stage_until
        values = self.settings._asdict() | {"stages": len(table), "seed": 1}
        script.write(self._map.address(settings[0].name), [values[register.name] for register in settings])
        script.write(self._map.address("plan", 0, 0, 0), table.ravel())
        self._load_problem(script)

    def seed(self, script: Script, seed: int) -> None:
        script.write(self._map.address("seed"), [seed])

    def solve_script(self, seed: int) -> Script:
        """A whole anneal of the problem. `outcome` reads its replies."""
        script = Script()
        self.load(script)
        self.seed(script, seed)
        script.run(self.cycles() + SLACK)
        script.read(map(self._map.address, ("status", "cycles", "steps_made", "saturations")))
        script.read(self._answer_at())
        return script

    def outcome(self, replies: Words) -> Outcome:
        _, status, cycles, steps, saturations, *answer = replies.tolist()
        refuse_unless_done(status)
        return Outcome(self._assignment(answer), steps, cycles, {"total": saturations})

    def _places(self) -> list[tuple[Any, ...]]:
        return [(table, *place) for table, shape in self.tables.items() for place in np.ndindex(shape)]

    def trace(self, script: Script, seed: int) -> None:
        look = Script()
        look.read(self._map.address(*place) for place in self._places())
        look.read(map(self._map.address, self._results))
        self.load(script)
        self.seed(script, seed)
        script.stop_and_look(self.settings.steps + 1, self.cycles() + SLACK, look)

    def trace_labels(self) -> list[str]:
        registers = (f"{name} register" for name in (*self._results, "status"))
        return ["cycles until the interrupt", *(self._label(*place) for place in self._places()), *registers]

    def expected_trace(self, seed: int) -> Words:
        run, steps = self.kernel(seed), self.settings.steps
        stops = [self._expected_stop(run.state, 0, self.cycles(0), self.cycles(0))]
        for step in range(1, steps + 1):
            run.advance(1)
            cycles = self.cycles(step)
            stops.append(self._expected_stop(run.state, step, cycles - self.cycles(step - 1), cycles))
        stops.append(self._expected_stop(run.state, steps, self.cycles(), self.cycles()))
        return np.array(stops)

    def _expected_stop(self, state: Any, step: int, busy: int, cycles: int) -> Words:
        known = self.words_of(state) | {"cycles": cycles, "steps_made": step}
        flags = Status.PAUSED if step < self.settings.steps else Status.DONE | Status.VALID * self._is_valid(state)
        tables, results = (np.ravel(known[table]) for table in self.tables), [known[name] for name in self._results]
        return np.concatenate([[busy + IRQ_LATENCY], *tables, results, [flags | Status.PENDING]])
