"""`SimpleCore`, the base class of a plug-in's core. docs/reference/plugins.md is its manual.

The user's subclass declares its ports and gives one MyHDL block. `digital/simple/` supplies the rest of the hardware.
"""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import partial
from inspect import getattr_static
from typing import Any

from hopsched.digital.bus.register_map import MAX_COUNT, MAX_JOBS_INDEX, MAX_MACHINES_INDEX
from hopsched.digital.design import Design
from hopsched.digital.elaboration import is_block
from hopsched.digital.simple.build import Build, kind_register
from hopsched.digital.simple.design import SimpleDesign
from hopsched.digital.simple.port import Port
from hopsched.digital.simple.program import SimpleProgram, Workload
from hopsched.networks.cores.core import Speed, capacity
from hopsched.networks.cores.single_start import SingleStartCore
from hopsched.networks.cores.trace_check import STOP_CYCLES
from hopsched.networks.hardware import Hardware, given_core_options
from hopsched.networks.network import Configuration, P
from hopsched.problems.errors import InputError, checked_int, quoted

_OPTIONS = ("--max-jobs", "--max-machines")
_MAX_CAPACITY = 1 << 24


class SimpleCore(SingleStartCore[P]):
    """A digital core made from one MyHDL block, which matches its network's `start` bit for bit.

    A subclass gives `name`, `inputs`, `outputs`, `logic`, `input_values` and `cycles`, and may give `output_values`.

    Attributes
    ----------
    name
        Ends the name of the Verilog module and of the exported files.
    max_jobs, max_machines
        The capacity. hopsched sets them on a copy of the core before it calls any of those methods.
    """

    max_jobs: int
    max_machines: int

    @abstractmethod
    def inputs(self) -> Sequence[Port]:
        """Declare the registers and tables that the host writes before a run. At least one must be a table."""

    @abstractmethod
    def outputs(self) -> Sequence[Port]:
        """Declare the registers and tables that the block drives. The table `assignment` holds the solution.

        If the solution can leave a job unplaced, `assignment` is signed, and a one-bit register `valid` says that it
        holds no -1.
        """

    @abstractmethod
    def logic(self, clk: Any, ports: Any) -> Any:
        """The hardware: a method with MyHDL's `@block` decorator.

        `ports` has a signal for each declared register, a list of signals for each table, and these signals:

        initialise, step : in
            One-cycle pulses: begin a start, and make one step. There is no reset, so `initialise` must work in any
            state, and set every register that is read later.
        ready : out
            High once the work of the last pulse is finished. It is ignored in the cycle of a pulse.
        seed, jobs, machines : in
            The start's non-zero 32-bit seed, and the problem's size.
        """

    @abstractmethod
    def input_values(self, parameters: P) -> Mapping[str, object]:
        """Return the value of each input, by name: an integer for a register, and a sequence of them for a table."""

    def output_values(self, run: Any) -> Mapping[str, object]:
        """Return what each output should hold when the block has made as many steps as `run`, by name.

        `assignment` and `valid` are left out, because they come from `run.outcome()`.
        """
        return {}

    @abstractmethod
    def cycles(self, parameters: P) -> tuple[int, int]:
        """Return the cycles from `initialise` to `ready`, and from `step` to `ready`. Each is at least 1."""

    # The rest implements `Core`, and is not public.

    @property
    def kind_register(self) -> int:  # type: ignore[override]
        return kind_register(self.name)

    def design(self, configuration: Configuration[P], hardware: Hardware, starts: int | None = None) -> Design:
        _check_options(self.name, hardware)
        problem = configuration.problem
        max_jobs, max_machines = capacity(hardware, jobs=problem.job_count, machines=problem.machines)
        _check_capacity(self.name, "jobs", needed=problem.job_count, available=max_jobs)
        _check_capacity(self.name, "machines", needed=problem.machines, available=max_machines)
        network = configuration.network
        design = SimpleDesign(_build(self, max_jobs, max_machines), network=network.name, network_kind=network.kind)
        self.program(configuration, design)  # only to check that the values fit
        return design

    def design_from_registers(self, read: Callable[[int], int]) -> Design:
        return SimpleDesign(_build(self, max_jobs=read(MAX_JOBS_INDEX), max_machines=read(MAX_MACHINES_INDEX)))

    def program(self, configuration: Configuration[P], design: Design, starts: int | None = None) -> SimpleProgram:
        sized: SimpleCore[P] = design.build.user_core
        parameters = configuration.parameters
        initialise_cycles, step_cycles = _checked_cycles(sized, parameters)
        workload = Workload(
            jobs=configuration.problem.job_count,
            machines=configuration.problem.machines,
            steps=configuration.steps,
            input_values=sized.input_values(parameters),
            initialise_cycles=initialise_cycles,
            step_cycles=step_cycles,
            start=partial(configuration.network.start, parameters),
            output_values=sized.output_values,
        )
        return SimpleProgram(design, workload)

    def speed(self, configuration: Configuration[P], design: Design) -> Speed:
        program = self.program(configuration, design)
        return Speed(step_cycles=program.step_cycles, start_cycles=program.cycles())

    def traced_step_cycles(self, configuration: Configuration[P], design: Design, jobs: int, machines: int) -> int:
        problem = configuration.problem
        cut_down = configuration.shortened(configuration.steps, problem.first(jobs, problem.machines))
        program = self.program(cut_down, design)
        reads = sum(length for (length,) in program.tables.values()) + STOP_CYCLES
        return reads + 2 * program.step_cycles  # a trace makes each step twice


# These are functions and not methods so that a user's subclass cannot override one by accident.


def _check_options(core_name: str, hardware: Hardware) -> None:
    for flag in given_core_options(hardware):
        if flag not in _OPTIONS:
            raise InputError(f"the {core_name} core has no {flag}, only {' and '.join(_OPTIONS)}; leave it out")


def _check_capacity(core_name: str, what: str, *, needed: int, available: int) -> None:
    checked_int(f"--max-{what}", available, 1, _MAX_CAPACITY)
    if needed > available:
        raise InputError(
            f"{needed} {what} are more than the {core_name} core's {available}; give --max-{what} {needed}"
        )


def _build(core: SimpleCore[Any], max_jobs: int, max_machines: int) -> Build:
    """Ask a copy of the core for its declarations at this capacity."""
    sized = copy(core)
    sized.max_jobs = max_jobs
    sized.max_machines = max_machines
    class_name = type(core).__name__
    if not is_block(getattr_static(core, "logic")):
        raise InputError(f"{class_name}.logic is not a MyHDL block; put @block above `def logic(self, clk, ports)`")
    inputs = _checked_ports(sized.inputs(), f"{class_name}.inputs")
    outputs = _checked_ports(sized.outputs(), f"{class_name}.outputs")
    return Build(sized, inputs, outputs)


def _checked_ports(ports: object, source: str) -> tuple[Port, ...]:
    if not (isinstance(ports, list | tuple) and all(isinstance(port, Port) for port in ports)):
        raise InputError(f"{source} gave {quoted(ports)}; return a list of hopsched.plugin.Port")
    return tuple(ports)


def _checked_cycles(core: SimpleCore[P], parameters: P) -> tuple[int, int]:
    source = f"{type(core).__name__}.cycles"
    cycles = core.cycles(parameters)
    if not (isinstance(cycles, list | tuple) and len(cycles) == 2):
        raise InputError(f"{source} gave {quoted(cycles)}; return two numbers, for initialising and for a step")
    initialise_cycles = checked_int(f"{source}: the count for initialising", cycles[0], 1, MAX_COUNT)
    step_cycles = checked_int(f"{source}: the count for a step", cycles[1], 1, MAX_COUNT)
    return initialise_cycles, step_cycles
