"""Scripts that load and run a network on the neuron array, and what their replies should be."""

import numpy as np

from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.array.registers import CHECKS_AT, GAINS, ROW_WORDS, UNTIL_AT
from hopsched.digital.array.timing import run_cycles
from hopsched.digital.bus.register_map import MOST_COUNT, Status
from hopsched.digital.bus.run_control import IRQ_LATENCY
from hopsched.digital.program import SLACK, refuse_past_counter, refuse_unless_done
from hopsched.digital.script import Script, Words
from hopsched.problems.errors import InputError
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.fixed_kernel import FixedRun, FixedState
from hopsched.solvers.array.network import neuron_name
from hopsched.solvers.array.penalties import START, TERMS
from hopsched.solvers.array.quantise import FixedNetwork
from hopsched.solvers.outcome import UNPLACED, Outcome


class ArrayProgram:
    """One quantised network on one build of the core, as a `program.Program`."""

    def __init__(self, build: Build, network: FixedNetwork) -> None:
        self.build, self.network, self.settings = build, network, network.settings
        build.refuse_past_capacity(self.settings.jobs, self.settings.machines)
        if len(network.table) > STAGES:
            raise InputError(f"the core holds {STAGES} stages of penalties, not {len(network.table)}")
        refuse_past_counter(self.cycles())
        self.design = ArrayDesign(build)
        self._map = self.design.registers
        self._results = ["cycles", *(register.name for register in self._map.results)]

    @property
    def summary(self) -> str:
        return f"{self.settings.jobs} jobs on {self.settings.machines} machines, {self.build.lanes} lanes"

    def cycles(self, paused_after: int | None = None) -> int:
        """The formula's cycles for the whole run, or for so many steps with a pause after each."""
        jobs, machines, steps, interval = self.settings[:4]
        stepping = paused_after is not None
        return run_cycles(
            self.build, jobs, machines, steps if paused_after is None else paused_after, interval, stepping
        )

    def load(self, script: Script) -> None:
        network, address = self.network, self._map.address
        table = np.zeros((*network.table.shape[:2], ROW_WORDS), np.int64)
        table[:, :, :TERMS] = network.table
        table[:, START, CHECKS_AT] = network.stage_checks.clip(max=self.build.widths.largest_gain)
        table[:, START, UNTIL_AT] = network.stage_until
        values = self.settings._asdict() | {"stages": len(table), "seed": 1}
        script.write(address("jobs"), [values[register.name] for register in self._map.settings])
        script.write(address("plan", 0, 0, 0), table.ravel())
        script.write(address("durations", 0), network.durations)
        script.write(address("weights", 0), network.weights)

    def seed(self, script: Script, seed: int) -> None:
        script.write(self._map.address("seed"), [seed])

    def solve_script(self, seed: int) -> Script:
        """A whole anneal of the problem. `outcome` reads its replies."""
        script, address = Script(), self._map.address
        self.load(script)
        self.seed(script, seed)
        script.run(self.cycles() + SLACK)
        script.read(map(address, ("status", "cycles", "steps_made", "saturations")))
        script.read(address("assignment", job) for job in range(self.settings.jobs))
        return script

    def outcome(self, replies: Words) -> Outcome:
        _, status, cycles, steps, saturations, *assignment = replies.tolist()
        refuse_unless_done(status)
        return Outcome(assignment, steps, cycles, {"total": saturations})

    def trace(self, script: Script, seed: int) -> None:
        (jobs, machines), look, address = self.settings[:2], Script(), self._map.address
        look.read(address(table, *neuron) for table in ("states", "outputs") for neuron in np.ndindex(machines, jobs))
        look.read(address("assignment", job) for job in range(jobs))
        look.read(map(address, self._results))
        self.load(script)
        self.seed(script, seed)
        script.stop_and_look(self.settings.steps + 1, self.cycles() + SLACK, look)

    def trace_labels(self) -> list[str]:
        jobs, machines = self.settings[:2]
        neurons = [neuron_name(machine, job) for machine, job in np.ndindex(machines, jobs)]
        return [
            "cycles until the interrupt",
            *(f"{quantity} of {neuron}" for quantity in ("state", "output") for neuron in neurons),
            *(f"machine decoded for job {job}" for job in range(jobs)),
            *(f"{name} register" for name in (*self._results, "status")),
        ]

    def expected_trace(self, seed: int) -> Words:
        run, steps = FixedRun(self.network, self.build.widths, seed), self.settings.steps
        stops = [self._expected_stop(run.state, 0, self.cycles(0), self.cycles(0))]
        for step in range(1, steps + 1):
            run.advance(1)
            cycles = self.cycles(step)
            stops.append(self._expected_stop(run.state, step, cycles - self.cycles(step - 1), cycles))
        stops.append(self._expected_stop(run.state, steps, self.cycles(), self.cycles()))
        return np.array(stops)

    def _expected_stop(self, state: FixedState, step: int, busy: int, cycles: int) -> Words:
        assignment = decode(state.neurons)
        known = dict(zip(GAINS, state.gains, strict=True)) | {
            "stage": state.stage,
            "cycles": cycles,
            "steps_made": step,
        }
        known |= {"makespan_state": state.makespan, "present_feedback": state.feedback}
        known["saturations"] = state.saturations & MOST_COUNT
        flags = (
            Status.PAUSED if step < self.settings.steps else Status.DONE | Status.VALID * (UNPLACED not in assignment)
        )
        neurons, results = (state.neurons.ravel(), state.outputs.ravel()), [known[name] for name in self._results]
        return np.concatenate([[busy + IRQ_LATENCY], *neurons, assignment, results, [flags | Status.PENDING]])
