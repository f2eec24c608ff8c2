"""A core on any bus, as a solver."""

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
from hopsched.digital.design import Design
from hopsched.digital.program import CoreError, CoreState, Program, check_done
from hopsched.digital.script import Script
from hopsched.flows.result import Result
from hopsched.flows.solve import run_solver
from hopsched.networks import registry
from hopsched.networks.cores.host import BusHost
from hopsched.networks.hardware import Hardware
from hopsched.networks.method import RunOptions
from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.problem import Problem
from hopsched.solvers.starts import first_seed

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
        self._loaded_program: Program | None = None
        self._networks, design = _identify(self._master)
        self.networks = tuple(network.name for network in self._networks)
        self.hardware = Hardware(**design.options)

    def solve(
        self,
        problem: Problem,
        network: str | None = None,
        seed: int = 0,
        starts: int | None = None,
        steps: int | None = None,
        time_limit: float | None = None,
        preset: str | None = None,
    ) -> Result:
        """As `hopsched.solve`, and with the same schedule. Any run that was under way is aborted first."""
        entry = self._find_network(problem, network, preset)
        options = RunOptions(
            seed=seed, starts=starts, steps=steps, time_limit=time_limit, preset=preset, hardware=self.hardware
        )
        self._loaded_program = None
        solver = entry.require_core().solver(BusHost(self._master), entry.configure(problem, preset, steps), options)
        return run_solver(problem, entry, BACKEND, solver, options)

    def load(
        self,
        problem: Problem,
        network: str | None = None,
        seed: int = 0,
        steps: int | None = None,
        preset: str | None = None,
    ) -> None:
        """Begin the start that a `Model` with these arguments makes, and pause before its first step."""
        entry = self._find_network(problem, network, preset)
        configuration = entry.configure(problem, preset, steps)
        core = entry.require_core()
        program = core.program(configuration, core.design(configuration, self.hardware), starts=1)
        script = Script()
        program.load(script)
        program.write_seeds(script, [first_seed(checked_int("seed", seed, 0))])
        self._master.make_idle()
        self._master.play(script)
        self._loaded_program = program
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
    def state(self) -> CoreState:
        """What `Model.state` is after as many steps, read from the core."""
        return self._loaded().read_state(self._master.play)

    def _loaded(self) -> Program:
        if self._loaded_program is None:
            raise InputError("no start is loaded; call the driver's load() first")
        return self._loaded_program

    def _go(self, command: Command) -> None:
        self._master.command(command)
        if (status := self._master.wait()) & (Status.PAUSED | Status.REJECTED) != Status.PAUSED:
            check_done(status)

    def _find_network(self, problem: Problem, name: str | None, preset: str | None) -> registry.AnyNetwork:
        kind = self._networks[0].kind
        if problem.kind != kind:
            raise InputError(f"this core runs {kind} problems, and {problem.source} is a {problem.kind} problem")
        if name is not None and name not in self.networks:
            raise InputError(f"this core does not run {quoted(name)}; it runs: {', '.join(self.networks)}")
        return registry.find_network(kind, name or self.networks[0], preset)


def _identify(master: Master) -> tuple[list[registry.AnyNetwork], Design]:
    """Read which core is on the bus, and return the networks that it runs and its design."""
    identity = master.read(IDENTITY_AT)
    if identity != IDENTITY:
        raise CoreError(f"offset 0 reads {identity:#010x}, not a core's {IDENTITY:#010x}; check the base address")
    version = master.read(VERSION_AT)
    kind = master.read(KIND_AT)
    networks = [network for network in registry.all_networks() if network.core and network.core.kind_register == kind]
    if version != VERSION or not networks:
        raise CoreError(
            f"the core is of kind {kind} with register map {version}, which need a newer hopsched or the core's plug-in"
        )
    return networks, networks[0].require_core().design_from_registers(lambda word: master.read(BUILD_AT + 4 * word))
