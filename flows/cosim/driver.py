"""A core on any bus, as a solver."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from hopsched.digital.bus.master import Bus, Master
from hopsched.digital.bus.register_map import (
    BUILD_AT,
    IDENTITY,
    IDENTITY_AT,
    KIND_AT,
    STATUS_AT,
    VERSION,
    VERSION_AT,
    Command,
    Status,
)
from hopsched.digital.catalogue import DESIGNS
from hopsched.digital.design import Design
from hopsched.digital.program import CoreError, refuse_unless_done
from hopsched.digital.script import Script, Words
from hopsched.flows.cosim.stepping import State, Stepping, stepping
from hopsched.flows.result import Result
from hopsched.flows.solve import Backend, run_network
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.kinds import HardwareProblem
from hopsched.solvers.catalogue import set_up
from hopsched.studies.backends import ON_CORE

BACKEND = "bus"


class Driver:
    """Runs problems on a core through `bus.read(offset)` and `bus.write(offset, value)`, with offsets in bytes.

    A `Simulation` is such a bus, and so is PYNQ's `MMIO`. The driver learns the build from the core's registers.

    Attributes
    ----------
    networks
        Those that the core runs, the default first.
    hardware
        Its build parameters.
    """

    def __init__(self, bus: Bus) -> None:
        self._master = Master(bus)
        self._start: Stepping | None = None
        design = _identify(self._master)
        self._kind = design.problem_kind
        self.networks, self.hardware = design.networks, Hardware(**design.options)

    def solve(
        self,
        problem: HardwareProblem,
        network: str | None = None,
        seed: int = 0,
        starts: int | None = None,
        steps: int | None = None,
        time_limit: float | None = None,
        preset: str | None = None,
    ) -> Result:
        """As `hopsched.solve`, and with the same schedule. Any run that was under way is aborted first."""
        name, self._start = self._own(network, problem), None
        backend = Backend(BACKEND, partial(ON_CORE[name], _OnBus(self._master)))
        return run_network(problem, name, backend, seed, starts, steps, time_limit, preset, self.hardware)

    def load(
        self,
        problem: HardwareProblem,
        network: str | None = None,
        seed: int = 0,
        steps: int | None = None,
        preset: str | None = None,
    ) -> None:
        """Begin the start that a `Model` with these arguments makes, and pause before its first step."""
        parameters = set_up(problem, self._own(network, problem), preset, steps)
        start, script = stepping(parameters, self.hardware, checked_int("seed", seed, 0)), Script()
        program = start.program()
        program.load(script)
        program.seed(script, start.program_seed)
        self._master.make_idle()
        self._master.play(script)
        self._start = start
        self._go(Command.STEP)

    def step(self, count: int = 1) -> None:
        """Make so many steps of the loaded start, or as many as are left."""
        for _ in range(checked_int("count", count, 0)):
            if self.done:
                return
            self._go(Command.STEP)

    def run(self) -> None:
        """Make all the steps that are left."""
        if not self.done:
            self._go(Command.START)

    @property
    def done(self) -> bool:
        self._loaded()
        return bool(self._master.read(STATUS_AT) & Status.DONE)

    @property
    def state(self) -> State:
        """What `Model.state` is after as many steps, read from the core."""
        return self._loaded().core_state(self._master)

    def _loaded(self) -> Stepping:
        if self._start is None:
            raise InputError("no start is loaded; call the driver's load() first")
        return self._start

    def _go(self, command: Command) -> None:
        self._master.command(command)
        if (status := self._master.wait()) & (Status.PAUSED | Status.REJECTED) != Status.PAUSED:
            refuse_unless_done(status)

    def _own(self, network: str | None, problem: HardwareProblem) -> str:
        if problem.kind != self._kind:
            raise InputError(f"this core runs {self._kind} problems, and {problem.source} is a {problem.kind} problem")
        if network is not None and network not in self.networks:
            raise InputError(f"this core does not run {quoted(network)}; it runs: {', '.join(self.networks)}")
        return network or self.networks[0]


class _OnBus:
    """A `Site`."""

    parallel, aborts, array_starts = False, True, 8

    def __init__(self, master: Master) -> None:
        self._master = master

    def prepare(self, design: Design, vcd: Path | None) -> None:
        """A core that exists needs no compiling."""

    def foresee(self, cycles: Callable[[], int], runs: int = 1) -> None:
        """The bus's speed is unknown, and polling needs no counter."""

    def play(self, script: Script, deadline: float) -> Words:
        self._master.make_idle()
        return self._master.play(script, deadline)


def _identify(master: Master) -> Design:
    if (found := master.read(IDENTITY_AT)) != IDENTITY:
        raise CoreError(f"offset 0 reads {found:#010x}, not a core's {IDENTITY:#010x}; check the base address")
    version, kind = master.read(VERSION_AT), master.read(KIND_AT)
    if version != VERSION or kind not in DESIGNS:
        raise CoreError(f"the core is of kind {kind} with register map {version}, which need a newer hopsched")
    return DESIGNS[kind].from_capacity(lambda position: master.read(BUILD_AT + 4 * position))
