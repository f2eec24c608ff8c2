"""Scripts that load and run the exchange core, and what their replies should be."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from hopsched.digital.blocks.wires import Logic
from hopsched.digital.driver import MOST_CYCLES, SLACK
from hopsched.digital.exchange import registers, timing
from hopsched.digital.exchange.build import Build, refuse_unless_it_holds
from hopsched.digital.exchange.core import core
from hopsched.digital.exchange.registers import RECORD, SETTINGS, STATUS, Region, address
from hopsched.digital.script import DONE, VALID, Script, Words
from hopsched.problems.errors import whole_number
from hopsched.solvers.exchange.heat import run_heat
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import NOBODY, Exchange, State
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import start_seeds

_WORD = (1 << 32) - 1


@dataclass(frozen=True)
class ExchangeDesign:
    """The exchange core as a `ports.Design`."""

    build: Build
    module = "hopsched_exchange"

    @property
    def address_bits(self) -> int:
        return registers.address_bits(self.build)

    @property
    def summary(self) -> str:
        build = self.build
        return (
            f"--network exchange --max-jobs {build.jobs} --max-machines {build.machines} --lanes {build.lanes} "
            f"--contexts {build.contexts} --duration-bits {build.duration_bits} --load-bits {build.load_bits}"
        )

    @property
    def bulk(self) -> float:
        return 3 + self.build.lanes * (1 + (self.build.load_bits > 32)) / 2

    @property
    def top(self) -> Callable[..., Logic]:
        return core


class ExchangeDriver:
    """A heat of `starts` starts on one build of the core, as a `driver.Driver`. By default it uses every context."""

    def __init__(self, build: Build, network: Exchange, starts: int | None = None) -> None:
        refuse_unless_it_holds(network, build.jobs, build.machines, build.duration_bits, build.load_bits)
        self.build, self.network, self.design = build, network, ExchangeDesign(build)
        self.starts = whole_number("the starts in one run of the core", starts or build.contexts, 1, build.contexts)
        self._shape = build.lanes, network.neurons, self.starts
        self._regions = [Region.BEST_MACHINES, Region.MACHINES, Region.NOISE, Region.LOADS]
        self._regions += [Region.LOADS_HIGH] * (build.load_bits > 32)
        self._wait = min(self.cycles(network.steps), MOST_CYCLES) + SLACK

    @property
    def summary(self) -> str:
        network = self.network
        sizes = f"{network.jobs} jobs on {network.machines} machines, {self.build.lanes} lanes"
        return f"{sizes}, {self.starts} start{'s' * (self.starts > 1)}"

    def cycles(self, steps: int) -> int:
        """The formula's cycles for a run that ends after `steps` steps."""
        return timing.run_cycles(*self._shape, steps)

    def load(self, script: Script) -> None:
        build, network = self.build, self.network
        settings = [*network.settings, network.steps, self.starts]
        for region, values in ((Region.SETTINGS, settings), (Region.DURATIONS, network.durations.tolist())):
            for index, value in enumerate(values):
                if value >> 32:
                    script.write(address(build, Region.SETTINGS, SETTINGS.index("high")), [value >> 32])
                script.write(address(build, region, index), [value & _WORD])

    def begin(self, script: Script, seed: int, stepping: bool) -> None:
        self._begin(script, self._seeds(seed), stepping)

    def _begin(self, script: Script, seeds: Sequence[int], stepping: bool) -> None:
        script.write(address(self.build, Region.SEEDS), seeds)
        script.write(address(self.build, Region.SETTINGS, SETTINGS.index("stepping")), [stepping])

    def _seeds(self, seed: int) -> list[int]:
        return list(start_seeds(seed, self.starts))

    def _places(self, region: Region, start: int, neurons: int) -> list[int]:
        return [address(self.build, region, self.build.place(neuron), start) for neuron in range(neurons)]

    def solve_script(self, seeds: Sequence[int]) -> Script:
        """A whole run, with a seed a start. `outcomes` reads its replies."""
        script = Script()
        script.reset()
        self.load(script)
        self._begin(script, seeds, stepping=False)
        script.run(self._wait)
        script.read([address(self.build, Region.STATUS, STATUS.index("steps"))])
        for start in range(self.starts):
            script.read(self._places(Region.BEST_MACHINES, start, self.network.jobs))
        return script

    def outcomes(self, replies: Words) -> list[Outcome]:
        cycles, steps = replies[:2].tolist()
        return [Outcome(assignment, steps, cycles) for assignment in replies[2:].reshape(self.starts, -1).tolist()]

    def steps_made(self, seed: int) -> int:
        """By the kernel, before one of the seed's starts meets the bound."""
        return run_heat(self.network, self._seeds(seed))[0].steps

    def trace(self, script: Script, seed: int) -> None:
        stop = Script()
        stop.run(self._wait)
        for start in range(self.starts):
            for region in self._regions:
                stop.read(self._places(region, start, self.network.neurons))
            stop.read(address(self.build, Region.RECORD, index, start) for index in range(len(RECORD)))
        stop.read(address(self.build, Region.STATUS, index) for index in range(len(STATUS)))
        stop.flags()
        self.load(script)
        self.begin(script, seed, stepping=True)
        script.extend(np.tile(stop.rows, (self.steps_made(seed) + 1, 1)))
        self.begin(script, seed, stepping=False)
        script.extend(stop.rows)

    def trace_labels(self) -> list[str]:
        words = dict(zip(self._regions, ("best machine", "machine", "noise", "load", "load's high word"), strict=False))
        of_start = [f"{words[region]} of neuron {at}" for region in self._regions for at in range(self.network.neurons)]
        of_start += [f"{name} of the next step" for name in RECORD]
        return [
            "cycles with busy high",
            *(f"{label}, start {start}" for start in range(self.starts) for label in of_start),
            *(f"{name} register" for name in STATUS),
            "done and valid flags",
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
            stops.append(self._stop(neurons, states, lone + seeding * (step == 1), seeding + step * lone, step, 0))
        stops.append(self._stop(states, states, lone, seeding + (steps + 1) * lone, steps, DONE | VALID))
        stops.append(self._stop(states, states, self.cycles(steps), self.cycles(steps), steps, DONE | VALID))
        return np.array(stops).astype(np.int32).astype(np.int64)  # a reply is the low 32 bits, signed

    def _stop(
        self, neurons: Sequence[State], records: Sequence[State], busy: int, cycles: int, steps: int, flags: int
    ) -> Words:
        parts: list[Words | list[int]] = [[busy]]
        for own, record in zip(neurons, records, strict=True):
            noise = own.noise & (1 << self.build.noise_bits) - 1
            parts += [own.best_machines, own.machines, noise, own.loads, own.loads >> 32][: len(self._regions)]
            places = [
                NOBODY if one == NOBODY else self.build.place(one) for one in (record.job, record.mate, record.turn)
            ]
            parts.append([record.best, record.best >> 32, *places, record.fullest, int(record.noise[0])])
        best, leader = min((record.best, start) for start, record in enumerate(records))
        return np.concatenate([*parts, [cycles, steps, leader, best, best >> 32, flags]])
