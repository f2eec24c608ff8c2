"""The declarations of a plug-in's core for one capacity, and the register map that follows from them.

A plug-in is a user's own network. A capacity is the size of the largest problem that its core can hold.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol
from zlib import crc32

from hopsched.digital.blocks.wires import Logic, Wire
from hopsched.digital.bus.register_map import (
    FIRST_RESULT,
    FIRST_SETTING,
    MAX_COUNT,
    SCALAR_BITS,
    Axis,
    Constant,
    Register,
    RegisterMap,
    Table,
    sizes,
)
from hopsched.digital.simple.port import Port, value_range
from hopsched.problems.errors import InputError

SOLUTION = "assignment"  # the output table that holds the solution
VALID = "valid"  # the optional output register that says whether the solution places every job

_FIRST_KIND = 1 << 30  # plug-ins' `kind` registers begin at this value, well above the built-in cores'

_SEED = Register("seed", "The seed of the start. It must not be 0.")
_TIMEOUT = Register(
    "timeout",
    "The cycles that initialising or a step may take, after which the run ends as `refused`.",
    MAX_COUNT,
    size=True,
)
_STEPS_MADE = Register("steps_made", "The number of steps made in the current or last run.", MAX_COUNT)

# Names that the handshake or the C header uses, beside those of the common registers.
_TAKEN_NAMES = ("initialise", "step", "ready", "h", "span")


class UserCore(Protocol):
    """What the hardware needs of the user's `SimpleCore`."""

    name: str
    max_jobs: int
    max_machines: int

    def logic(self, clk: Wire, ports: object) -> Logic:
        """The user's MyHDL block."""


def kind_register(core_name: str) -> int:
    """Return the value of the `kind` register for a plug-in's core of this name."""
    return _FIRST_KIND + crc32(core_name.encode()) % _FIRST_KIND


@dataclass(frozen=True)
class Build:
    """A user's core at one capacity, with the ports that it declares for that. They are checked when it is made."""

    user_core: UserCore
    inputs: tuple[Port, ...]
    outputs: tuple[Port, ...]

    def __post_init__(self) -> None:
        self._check_names()
        self._check_counts()
        self._check_solution()

    @property
    def class_name(self) -> str:
        """The name of the user's class, for messages."""
        return type(self.user_core).__name__

    def output(self, name: str) -> Port | None:
        """Return the output of this name, if there is one."""
        return next((port for port in self.outputs if port.name == name), None)

    def register_map(self) -> RegisterMap:
        """Return the registers of every simple core, followed by the user's."""
        return _register_map(self.user_core, self.inputs, self.outputs)

    def _check_names(self) -> None:
        common = _register_map(self.user_core, inputs=(), outputs=())
        taken = {*_TAKEN_NAMES, *(scalar.name for scalar in common.scalars.values())}
        for name, count in Counter(port.name for port in self.inputs + self.outputs).items():
            if name in taken:
                raise InputError(f"{self.class_name}: hopsched uses the name {name} itself; rename that Port")
            if count > 1:
                raise InputError(f"{self.class_name} has {count} ports named {name}; give each a name of its own")

    def _check_counts(self) -> None:
        common = _register_map(self.user_core, inputs=(), outputs=())
        max_inputs = (1 << SCALAR_BITS) - FIRST_SETTING - len(common.settings)
        max_outputs = FIRST_SETTING - FIRST_RESULT - len(common.results)
        for method, ports, maximum in (("inputs", self.inputs, max_inputs), ("outputs", self.outputs, max_outputs)):
            count = len(_registers(ports))
            if count > maximum:
                raise InputError(
                    f"{self.class_name}.{method} has {count} single registers, and {maximum} fit; put some in a table"
                )
        if not _tables(self.inputs):
            raise InputError(f"{self.class_name}.inputs has no table; give a length to the Port that holds the problem")

    def _check_solution(self) -> None:
        solution = self.output(SOLUTION)
        if solution is None or solution.length is None:
            raise InputError(
                f'{self.class_name}.outputs has no table for the solution; add Port("{SOLUTION}", bits, length)'
            )
        valid = self.output(VALID)
        if valid is not None and (valid.bits, valid.length) != (1, None):
            raise InputError(f'{self.class_name}.outputs: {VALID} is a flag; declare it as Port("{VALID}", 1)')
        if valid is None and solution.signed:
            raise InputError(
                f"{self.class_name}.outputs: a signed {SOLUTION} can leave a job unplaced; "
                f'add Port("{VALID}", 1), or make it unsigned'
            )


def _register_map(core: UserCore, inputs: Sequence[Port], outputs: Sequence[Port]) -> RegisterMap:
    return RegisterMap(
        kind=kind_register(core.name),
        build=(
            Constant("max_jobs", "The capacity in jobs.", core.max_jobs),
            Constant("max_machines", "The capacity in machines.", core.max_machines),
        ),
        results=(_STEPS_MADE, *_registers(outputs)),
        settings=(*sizes(core.max_jobs, core.max_machines), _SEED, _TIMEOUT, *_registers(inputs)),
        inputs=_tables(inputs),
        outputs=_tables(outputs),
    )


def _registers(ports: Sequence[Port]) -> tuple[Register, ...]:
    return tuple(
        Register(port.name, port.meaning, highest=value_range(port)[-1], lowest=value_range(port)[0])
        for port in ports
        if port.length is None
    )


def _tables(ports: Sequence[Port]) -> tuple[Table, ...]:
    return tuple(
        Table(
            port.name,
            port.meaning,
            axes=(Axis("index", port.length),),
            highest=value_range(port)[-1],
            lowest=value_range(port)[0],
        )
        for port in ports
        if port.length is not None
    )
