"""The one description of a core's registers. The decoder, the C header and the manual's tables are made from it.

The first 64 words are scalars, at offsets that no build parameter moves. Each table then has a region of its own.
"""

from dataclasses import dataclass
from enum import IntFlag
from functools import cached_property
from typing import NamedTuple

from hopsched.digital.bits import index_bits
from hopsched.problems.errors import InputError, checked_int, quoted

IDENTITY = int.from_bytes(b"HOPS")
VERSION = 1
WORD = (1 << 32) - 1
MAX_COUNT = (1 << 31) - 1

SCALAR_BITS = 6
FIRST_RESULT, FIRST_SETTING = 16, 32


class Command(IntFlag):
    """The bits of `control`."""

    START = 1
    STEP = 2
    ABORT = 4
    ACKNOWLEDGE = 8


class Status(IntFlag):
    """The bits of `status`."""

    BUSY = 1
    PAUSED = 2
    DONE = 4
    VALID = 8
    REFUSED = 16
    ABORTED = 32
    PENDING = 64
    REJECTED = 128


COMMANDS = {
    Command.START: "Begin a run, or resume a paused one.",
    Command.STEP: "The same, but pause before the next step.",
    Command.ABORT: "End the run after the step under way, with its result so far. A paused run makes one more step.",
    Command.ACKNOWLEDGE: "Clear `pending` and `rejected`.",
}
FLAGS = {
    Status.BUSY: "A run is under way.",
    Status.PAUSED: "It waits between two steps, and its state can be read.",
    Status.DONE: "It is over, and its result can be read. Writing a setting or a table clears this.",
    Status.VALID: "The result is a schedule.",
    Status.REFUSED: "The last start was refused: a size is 0 or past the capacity, or the durations are too wide.",
    Status.ABORTED: "The run was told to end early.",
    Status.PENDING: "A run has paused, ended or been refused. A start clears this too.",
    Status.REJECTED: "A write got an error response, and changed nothing.",
}


@dataclass(frozen=True)
class Register:
    """One word. A setting keeps the low bits of what is written, except that a `size` must be 1 to `highest`."""

    name: str
    meaning: str
    highest: int = WORD
    lowest: int = 0
    size: bool = False

    @property
    def bits(self) -> int:
        return self.highest.bit_length() + (self.lowest < 0)


class Constant(NamedTuple):
    name: str
    meaning: str
    value: int


class Axis(NamedTuple):
    """One index of a table. A read must also be below the sum of the settings named in `limit`, if there are any."""

    name: str
    length: int
    limit: tuple[str, ...] = ()

    @property
    def bits(self) -> int:
        return index_bits(self.length)


@dataclass(frozen=True)
class Table:
    """Words that the host either writes or reads. The last axis is in the lowest address bits."""

    name: str
    meaning: str
    axes: tuple[Axis, ...]
    highest: int = WORD
    lowest: int = 0

    @property
    def bits(self) -> int:
        return sum(axis.bits for axis in self.axes)

    @property
    def shifts(self) -> list[int]:
        return [sum(axis.bits for axis in self.axes[at + 1 :]) for at in range(len(self.axes))]


class Row(NamedTuple):
    """A scalar or a table, for a header or a manual. `offset` and each axis's stride are in bytes."""

    name: str
    offset: int
    strides: dict[str, int]
    access: str
    meaning: str
    value: int | None


CONTROL = Register("control", "Commands. Reads as 0.")
STATUS = Register("status", "Flags.")
INTERRUPT_ENABLE = Register("interrupt_enable", "1 lets `pending` drive `irq`.", 1)
CYCLES = Register("cycles", "Cycles of the present or the last run, without pauses, modulo 2^31.", MAX_COUNT)

IDENTITY_AT, VERSION_AT, KIND_AT, CONTROL_AT, STATUS_AT, INTERRUPT_ENABLE_AT, CYCLES_AT, BUILD_AT = range(0, 32, 4)


@dataclass(frozen=True)
class RegisterMap:
    """`build` has the capacity. `results` and the `outputs` hold while a run is done or paused."""

    kind: int
    build: tuple[Constant, ...]
    results: tuple[Register, ...]
    settings: tuple[Register, ...]
    inputs: tuple[Table, ...]
    outputs: tuple[Table, ...]

    @cached_property
    def scalars(self) -> dict[int, Register | Constant]:
        """By word."""
        first: tuple[Register | Constant, ...] = (
            Constant("identity", 'The letters "HOPS".', IDENTITY),
            Constant("version", "Of this register map.", VERSION),
            Constant("kind", "1 is the neuron array, 2 the exchange core, and 3 the successor core.", self.kind),
            *(CONTROL, STATUS, INTERRUPT_ENABLE, CYCLES),
        )
        common = dict(enumerate(first + self.build))
        return common | dict(enumerate(self.results, FIRST_RESULT)) | dict(enumerate(self.settings, FIRST_SETTING))

    @property
    def tables(self) -> tuple[Table, ...]:
        return self.inputs + self.outputs

    @cached_property
    def index_bits(self) -> int:
        """Of a word's address, below its region."""
        return max(SCALAR_BITS, *(table.bits for table in self.tables))

    @property
    def address_bits(self) -> int:
        """Of a byte's address."""
        return len(self.tables).bit_length() + self.index_bits + 2

    def region(self, table: Table) -> int:
        return 1 + self.tables.index(table)

    @cached_property
    def _places(self) -> dict[str, tuple[int, list[int]]]:
        scalars: dict[str, tuple[int, list[int]]] = {one.name: (word, []) for word, one in self.scalars.items()}
        return scalars | {table.name: (self.region(table) << self.index_bits, table.shifts) for table in self.tables}

    def address(self, name: str, *indices: int) -> int:
        """In bytes, of a scalar or of one word of a table."""
        base, shifts = self._places[name]
        return 4 * (base + sum(index << shift for index, shift in zip(indices, shifts, strict=True)))

    @property
    def rows(self) -> list[Row]:
        """Everything, in the order of the addresses."""
        rows = []
        for word, one in self.scalars.items():
            access = "read, write" if word >= FIRST_SETTING or one is INTERRUPT_ENABLE else "read"
            limits = f" From 1 to {one.highest}." if isinstance(one, Register) and one.size else ""
            value = one.value if isinstance(one, Constant) else None
            rows.append(Row(one.name, 4 * word, {}, "write" if one is CONTROL else access, one.meaning + limits, value))
        for table in self.tables:
            strides = {axis.name: 4 << shift for axis, shift in zip(table.axes, table.shifts, strict=True)}
            offset, access = self.address(table.name, *[0] * len(strides)), "write" if table in self.inputs else "read"
            rows.append(Row(table.name, offset, strides, access, table.meaning, None))
        return rows

    def checked_address(self, name: str, *indices: int) -> int:
        """The same for a user's arguments."""
        if name not in self._places:
            raise InputError(f"the core has no register {quoted(name)}; it has: {', '.join(self._places)}")
        axes = next((table.axes for table in self.tables if table.name == name), ())
        if len(indices) != len(axes):
            raise InputError(f"{name} takes these indices: {', '.join(axis.name for axis in axes) or 'none'}")
        pairs = zip(axes, indices, strict=True)
        return self.address(name, *(checked_int(axis.name, index, 0, axis.length - 1) for axis, index in pairs))


def capacity(jobs: int, machines: int, lanes: int) -> tuple[Constant, ...]:
    """What every core's `build` begins with."""
    return (
        Constant("max_jobs", "Capacity.", jobs),
        Constant("max_machines", "Capacity.", machines),
        Constant("lanes", "Neurons a cycle.", lanes),
    )


def sizes(jobs: int, machines: int) -> tuple[Register, ...]:
    """What every core's `settings` begin with."""
    return (
        Register("jobs", "Of the problem.", jobs, size=True),
        Register("machines", "Of the problem.", machines, size=True),
        Register("steps", "The most that a run makes.", MAX_COUNT, size=True),
    )
