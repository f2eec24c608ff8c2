"""Scripts that load and run the exchange core, and what their replies should be."""

from collections.abc import Sequence

import numpy as np

from hopsched.digital.bus.register_map import WORD, Status
from hopsched.digital.bus.run_control import IRQ_LATENCY
from hopsched.digital.exchange import timing
from hopsched.digital.exchange.build import Build, refuse_unless_it_holds
from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.exchange.registers import RECORD
from hopsched.digital.program import MAX_CYCLES, SLACK, refuse_unless_done
from hopsched.digital.script import Script, Words, as_replies
from hopsched.problems.errors import checked_int
from hopsched.solvers.exchange.heat import run_heat
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import NOBODY, ExchangeNetwork, State
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import start_seeds

_PAUSED, _DONE = Status.PAUSED | Status.PENDING, Status.DONE | Status.VALID | Status.PENDING


class ExchangeProgram:
    """A heat of `starts` starts on one build of the core, as a `program.Program`. By default it uses every context."""

    def __init__(self, build: Build, network: ExchangeNetwork, starts: int | None = None) -> None:
        refuse_unless_it_holds(network, build.jobs, build.machines, build.duration_bits, build.load_bits)
        self.build, self.network, self.design = build, network, ExchangeDesign(build)
        self.starts = checked_int("the starts in one run of the core", starts or build.contexts, 1, build.contexts)
        self._shape = build.lanes, network.neurons, self.starts
        self._map = registers = self.design.registers
        self._results = ["cycles", *(register.name for register in registers.results)]
        self._tables = ["best_machines", "present_machines", "noise", "loads", *["loads_high"] * (build.load_bits > 32)]
        self._wait = min(self.cycles(), MAX_CYCLES) + SLACK

    @property
    def summary(self) -> str:
        network = self.network
        sizes = f"{network.jobs} jobs on {network.machines} machines, {self.build.lanes} lanes"
        return f"{sizes}, {self.starts} start{'s' * (self.starts > 1)}"

    def cycles(self, steps: int | None = None) -> int:
        """The formula's cycles for a run that ends after `steps` steps, or after all of them."""
        return timing.run_cycles(*self._shape, self.network.steps if steps is None else steps)

    def load(self, script: Script) -> None:
        network, registers = self.network, self._map
        values = network.settings._asdict() | {"steps": network.steps, "starts": self.starts}
        values["bound_high"] = network.settings.bound >> 32
        script.write(registers.address("jobs"), [values[register.name] for register in registers.settings])
        script.write(registers.address("durations", 0), network.durations & WORD)
        if self.build.duration_bits > 32:
            script.write(registers.address("durations_high", 0), network.durations >> 32)

    def seed(self, script: Script, seed: int) -> None:
        script.write(self._map.address("seeds", 0), self._seeds(seed))

    def _seeds(self, seed: int) -> list[int]:
        return list(start_seeds(seed, self.starts))

    def solve_script(self, seeds: Sequence[int]) -> Script:
        """A whole run of the problem, with a seed a start. `outcomes` reads its replies."""
        script, address = Script(), self._map.address
        self.load(script)
        script.write(address("seeds", 0), seeds)
        script.run(self._wait)
        script.read(map(address, ("status", "cycles", "steps_made")))
        script.read(address("best_machines", *place) for place in np.ndindex(self.starts, self.network.jobs))
        return script

    def outcomes(self, replies: Words) -> list[Outcome]:
        _, status, cycles, steps = replies[:4].tolist()
        refuse_unless_done(status)
        return [Outcome(assignment, steps, cycles) for assignment in replies[4:].reshape(self.starts, -1).tolist()]

    def steps_made(self, seed: int) -> int:
        """By the kernel, before one of the seed's starts meets the bound."""
        return run_heat(self.network, self._seeds(seed))[0].steps

    def trace(self, script: Script, seed: int) -> None:
        look, address = Script(), self._map.address
        for start in range(self.starts):
            for table in self._tables:
                look.read(address(table, start, neuron) for neuron in range(self.network.neurons))
            look.read(address("records", start, field) for field in range(len(RECORD)))
        look.read(address("assignment", job) for job in range(self.network.jobs))
        look.read(map(address, self._results))
        self.load(script)
        self.seed(script, seed)
        script.stop_and_look(self.steps_made(seed) + 1, self._wait, look)

    def trace_labels(self) -> list[str]:
        of_start = [f"{table} of neuron {at}" for table in self._tables for at in range(self.network.neurons)]
        of_start += [f"{name} of the next step" for name in RECORD]
        return [
            "cycles until the interrupt",
            *(f"{label}, start {start}" for start in range(self.starts) for label in of_start),
            *(f"assignment of job {job}" for job in range(self.network.jobs)),
            *(f"{name} register" for name in (*self._results, "status")),
        ]

    def expected_trace(self, seed: int) -> Words:
        """A step's exchange reaches the neurons in the sweep after it, so at a pause the records are a step ahead."""
        runs = [ExchangeRun(self.network, one) for one in self._seeds(seed)]
        steps, lone = self.steps_made(seed), timing.lone_round_cycles(*self._shape)
        seeding, states, stops = timing.seed_cycles(*self._shape[1:]), [run.state for run in runs], []
        for step in range(1, steps + 1):
            for run in runs:
                run.advance(1)
            neurons, states = states, [run.state for run in runs]
            stops.append(
                self._stop(neurons, states, lone + seeding * (step == 1), seeding + step * lone, step, _PAUSED)
            )
        stops.append(self._stop(states, states, lone, seeding + (steps + 1) * lone, steps, _DONE))
        stops.append(self._stop(states, states, self.cycles(steps), self.cycles(steps), steps, _DONE))
        return as_replies(stops)

    def _stop(
        self, neurons: Sequence[State], records: Sequence[State], busy: int, cycles: int, steps: int, flags: int
    ) -> Words:
        parts: list[Words | list[int]] = [[busy + IRQ_LATENCY]]
        for own, record in zip(neurons, records, strict=True):
            noise = own.noise & (1 << self.build.noise_bits) - 1
            parts += [own.best_machines, own.machines, noise, own.loads, own.loads >> 32][: len(self._tables)]
            places = [
                NOBODY if one == NOBODY else self.build.place(one) for one in (record.job, record.mate, record.turn)
            ]
            parts.append([record.best, record.best >> 32, *places, record.fullest, int(record.noise[0])])
        best, leader = min((record.best, start) for start, record in enumerate(records))
        results = [cycles, steps, leader, best, best >> 32][: len(self._results)]
        return np.concatenate([*parts, neurons[leader].best_machines[: self.network.jobs], results, [flags]])
