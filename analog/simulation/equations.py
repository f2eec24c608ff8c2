"""The interface between a circuit's differential equations and the integrators, the controller and the meters.

The *voltage vector* holds a circuit's whole state, in this order:

1. the capacitors' voltages (the *nodes*): the sigmoid neurons' first, and the self-feedback's decay capacitor last;
2. the output of each node's amplifier, except that the decay capacitor has none;
3. the shared *lines*, which are the outputs of the summing amplifiers and the rectifiers.

A *noise vector* has volts per period for each node, then volts for each line, and in a clocked circuit volts for each
sample-and-hold stage. A *noise table* has one such row per period, or a single row that holds for all time.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Generic, NamedTuple, Protocol

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.amplifier import AmplifierModel
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.runs import StateT


class CompiledSystem(Protocol):
    """The coefficients of a circuit's equations, as a named tuple that only that circuit's kernels look into."""

    @property
    def amplifier(self) -> AmplifierModel:
        """The model that the circuit's amplifiers share."""


class Kernels(NamedTuple):
    """The compiled functions of one kind of circuit. Each works in place.

    Attributes
    ----------
    advance_free
        `(system, control, voltages, noise_table, now, end, max_steps)`: integrate a free-running circuit, and return
        the time reached. See `stepping.integrate`.
    one_free_step
        `(system, control, voltages, noise_table, now, end)`: one step of `advance_free`. It keeps the GIL, because
        getting that back from a busy thread would take a hundred times as long as the step.
    advance_clocked
        `(system, holds, voltages, noise_table, periods, path)`: advance a clocked circuit in closed form. If `path` has
        any rows, they receive the voltages at the end of each period.
    clocked_rates
        `(system, voltages, noise, held, rates)`: the rates of a clocked circuit whose hold stages give `held`, as if
        the nodes charged and their amplifiers read them at the same time.
    settle
        `(system, voltages, noise, held)`: set every amplifier's output to its target. The lines sum the `held` values,
        or the nodes' outputs if `held` is empty.
    """

    advance_free: Callable[..., float]
    one_free_step: Callable[..., float]
    advance_clocked: Callable[..., None]
    clocked_rates: Callable[..., None]
    settle: Callable[..., None]


class Currents(NamedTuple):
    """The total magnitude of the currents that the active parts deliver, in amperes, at each of several times."""

    to_summers: Floats
    to_nodes: Floats


class CircuitEquations(ABC, Generic[StateT]):
    """The differential equations of one circuit, in the form that the integrators take.

    Attributes
    ----------
    kernels, system
        The compiled functions, and the coefficients that they take as their first argument.
    units
        For each entry of the voltage vector, the volts that stand for one of the network's units. They also scale the
        solver's absolute tolerance.
    clamps
        The lowest and the highest voltage of each node.
    capacitance
        Of each node, in farads.
    noise_conductance
        For each node, the conductance whose thermal noise current flows into it, in siemens.
    noise_resistance
        For each line, the resistance whose thermal noise voltage appears on it, in ohms.
    """

    kernels: ClassVar[Kernels]
    circuit: Circuit
    system: CompiledSystem
    units: Floats
    clamps: tuple[Floats, Floats]
    capacitance: Floats
    noise_conductance: Floats
    noise_resistance: Floats

    @abstractmethod
    def apply_settings(self, settings: Floats) -> None:
        """Update `system` for the gain converters' settings: one per energy term, from 0 to 1."""

    @abstractmethod
    def node_voltages(self, state: StateT) -> Floats:
        """The capacitor voltages that stand for a state of the network."""

    @abstractmethod
    def state(self, voltages: Floats, gains: Floats) -> StateT:
        """The network's state that a voltage vector stands for, with the given penalty gains."""

    @abstractmethod
    def violations(self, voltages: Floats) -> int:
        """What the comparators report: a mask with a bit set for each term whose constraint is violated."""

    @abstractmethod
    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> Currents:
        """The currents that the active parts deliver, for the energy meter.

        Both matrices have a row per time. `sampled` has the decay voltage and then the nodes' outputs. `amplifiers`
        has the outputs of all the amplifiers, of which only the lines are read.
        """
