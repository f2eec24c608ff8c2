"""Scripts that load and run a network on the neuron array, and what their replies should be."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hopsched.digital.array import registers
from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.array.core import core
from hopsched.digital.array.registers import GAINS, ROW_WORDS, SETTINGS, STATUS, Region, address
from hopsched.digital.array.signals import MOST_STEPS
from hopsched.digital.array.timing import run_cycles
from hopsched.digital.blocks.wires import Logic, index_bits
from hopsched.digital.driver import SLACK, refuse_past_counter
from hopsched.digital.script import DONE, VALID, Script, Words
from hopsched.problems.errors import InputError
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.fixed_kernel import FixedRun, FixedState
from hopsched.solvers.array.network import neuron_name
from hopsched.solvers.array.penalties import START, TERMS
from hopsched.solvers.array.quantise import FixedNetwork
from hopsched.solvers.outcome import UNPLACED, Outcome


@dataclass(frozen=True)
class ArrayDesign:
    """The neuron array as a `ports.Design`."""

    build: Build
    module = "hopsched_array"

    @property
    def address_bits(self) -> int:
        return registers.address_bits(self.build)

    @property
    def summary(self) -> str:
        build = self.build
        widths = ",".join(f"{name}={bits}" for name, bits in vars(build.widths).items())
        return f"--max-jobs {build.jobs} --max-machines {build.machines} --lanes {build.lanes} --widths {widths}"

    @property
    def bulk(self) -> float:
        return 3 + self.build.lanes

    @property
    def top(self) -> Callable[..., Logic]:
        return core


class ArrayDriver:
    """One quantised network on one build of the core, as a `driver.Driver`."""

    def __init__(self, build: Build, network: FixedNetwork) -> None:
        self.build, self.network, self.settings = build, network, network.settings
        build.refuse_past_capacity(self.settings.jobs, self.settings.machines)
        if len(network.table) > STAGES:
            raise InputError(f"the core holds {STAGES} stages of penalties, not {len(network.table)}")
        refuse_past_counter(self.cycles())
        self.design = ArrayDesign(build)

    @property
    def summary(self) -> str:
        return f"{self.settings.jobs} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, steps: int | None = None) -> int:
        """The formula's cycles for the first `steps` steps, or for the whole run."""
        jobs, machines, whole, interval = self.settings[:4]
        return run_cycles(self.build, jobs, machines, whole if steps is None else steps, interval)

    def load(self, script: Script) -> None:
        network, build = self.network, self.build
        table = np.zeros((*network.table.shape[:2], ROW_WORDS), np.int64)
        table[:, :, :TERMS] = network.table
        table[:, START, registers.CHECKS_AT] = network.stage_checks.clip(max=build.widths.largest_gain)
        table[:, START, registers.UNTIL_AT] = network.stage_until
        script.write(address(build, Region.SETTINGS), [*self.settings, len(table)])
        script.write(address(build, Region.STAGES), table.ravel())
        script.write(address(build, Region.DURATIONS), network.durations)
        script.write(address(build, Region.WEIGHTS), network.weights)

    def begin(self, script: Script, seed: int, stepping: bool) -> None:
        script.write(address(self.build, Region.SETTINGS, SETTINGS.index("seed")), [seed, stepping])

    def solve_script(self, seed: int) -> Script:
        """A whole anneal. `outcome` reads its replies."""
        script = Script()
        script.reset()
        self.load(script)
        self.begin(script, seed, stepping=False)
        script.run(self.cycles() + SLACK)
        script.read(address(self.build, Region.STATUS, STATUS.index(name)) for name in ("steps", "saturations"))
        script.read(address(self.build, Region.ASSIGNMENT, job) for job in range(self.settings.jobs))
        return script

    def outcome(self, replies: Words) -> Outcome:
        cycles, steps, saturations, *assignment = replies.tolist()
        return Outcome(assignment, steps, cycles, {"total": saturations})

    def trace(self, script: Script, seed: int) -> None:
        jobs, machines = self.settings[:2]
        neurons = [machine << index_bits(self.build.jobs) | job for machine, job in np.ndindex(machines, jobs)]
        stop = Script()
        stop.run(self.cycles() + SLACK)
        for region, indices in (
            (Region.STATES, neurons),
            (Region.OUTPUTS, neurons),
            (Region.ASSIGNMENT, range(jobs)),
            (Region.STATUS, range(len(STATUS))),
        ):
            stop.read(address(self.build, region, index) for index in indices)
        stop.flags()
        self.load(script)
        self.begin(script, seed, stepping=True)
        script.extend(np.tile(stop.rows, (self.settings.steps + 1, 1)))
        self.begin(script, seed, stepping=False)
        script.extend(stop.rows)

    def trace_labels(self) -> list[str]:
        jobs, machines = self.settings[:2]
        neurons = [neuron_name(machine, job) for machine, job in np.ndindex(machines, jobs)]
        return [
            "cycles with busy high",
            *(f"{quantity} of {neuron}" for quantity in ("state", "output") for neuron in neurons),
            *(f"machine decoded for job {job}" for job in range(jobs)),
            *(f"{name} register" for name in STATUS),
            "done and valid flags",
        ]

    def expected_trace(self, seed: int) -> Words:
        run = FixedRun(self.network, self.build.widths, seed)
        stops = [self._expected_stop(run.state, 0, self.cycles(0))]
        for step in range(1, self.settings.steps + 1):
            run.advance(1)
            stops.append(self._expected_stop(run.state, step, self.cycles(step) - self.cycles(step - 1)))
        stops.append(self._expected_stop(run.state, self.settings.steps, self.cycles()))
        return np.array(stops)

    def _expected_stop(self, state: FixedState, step: int, busy: int) -> Words:
        assignment = decode(state.neurons)
        status = state._asdict() | dict(zip(GAINS, state.gains, strict=True))
        status |= {"cycles": self.cycles(step), "steps": step, "saturations": state.saturations & MOST_STEPS}
        flags = 0 if step < self.settings.steps else DONE | VALID * (UNPLACED not in assignment)
        neurons = state.neurons.ravel(), state.outputs.ravel()
        return np.concatenate([[busy], *neurons, assignment, [status[name] for name in STATUS], [flags]])
