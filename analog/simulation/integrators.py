"""Integrators, which advance a circuit over an interval in which the controller's settings stay constant.

At regular checks, the controller (`analog/simulation/controller.py`) tests the constraints and sets the weight of each
term of the network's energy.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import partial
from math import ceil

import numpy as np
from scipy.integrate import solve_ivp

from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.simulation.holds import holds_of, sample
from hopsched.analog.simulation.rosenbrock import Rosenbrock
from hopsched.analog.simulation.stepping import step_control
from hopsched.problems.support.arrays import Floats

# A trajectory in pieces. Each has times, from the start of the interval, and a voltage vector for each time.
Trajectory = Iterator[tuple[Floats, Floats]]

# The work limit of a free-running circuit, in attempted solver steps.
MAX_ATTEMPTS_PER_PERIOD = 100  # per period: a hundred times what a circuit that settles needs
_SPARE_WORK = 20_000

_FIRST_STEP_IF_INSTANT = 0.01  # in periods; otherwise the first step is one amplifier lag
_MAX_PIECE_NUMBERS = 2_000_000  # voltages of a trajectory that are held in memory at once
_UNLIMITED_STEPS = 2**62


class IntegrationStopped(Exception):
    """The solver reached its work limit. The voltages stay where its last step ended."""

    def __str__(self) -> str:
        return "it reached its work limit, as a circuit that oscillates does"


class Integrator(ABC):
    """A method of advancing a circuit's voltage vector in place.

    `tolerance` is both relative and absolute. The absolute unit is a sigmoid's width on a node, and one neuron's
    contribution on a line.
    """

    def __init__(self, equations: CircuitEquations, tolerance: float) -> None:
        circuit = equations.circuit
        lag = equations.system.amplifier.lag
        self._equations = equations
        self._system = equations.system
        self._kernels = equations.kernels
        self._capacitors = circuit.capacitors
        self._holds = holds_of(circuit)
        self._instant_amplifiers = not lag

        units = equations.units.copy()
        if self._instant_amplifiers:  # their outputs are not state variables, so they have no error
            units[self._capacitors :] = np.inf
        self._control = step_control(
            tolerance,
            units,
            first_length=lag or _FIRST_STEP_IF_INSTANT,
            max_attempts=MAX_ATTEMPTS_PER_PERIOD * circuit.network.steps + _SPARE_WORK,
        )

    @abstractmethod
    def trajectory(self, voltages: Floats, noise_table: Floats, periods: float) -> Trajectory:
        """Advance by `periods`, and yield the voltages along the way."""

    def advance(self, voltages: Floats, noise_table: Floats, periods: float) -> None:
        """Advance by `periods`, with the same steps as `trajectory` but without keeping them."""
        for _ in self.trajectory(voltages, noise_table, periods):
            pass


class StiffIntegrator(Integrator):
    """Integrates a free-running circuit with that circuit's own Rosenbrock method."""

    def trajectory(self, voltages: Floats, noise_table: Floats, periods: float) -> Trajectory:
        step = partial(self._kernels.one_free_step, self._system, self._control)
        max_steps = max(_MAX_PIECE_NUMBERS // voltages.size, 1)
        now = 0.0
        while now < periods:
            # There is no `fun`: the method evaluates the equations itself, in compiled code.
            solution = solve_ivp(
                None, (now, periods), voltages, Rosenbrock, step=step, noise_table=noise_table, max_steps=max_steps
            )
            now = solution.t[-1]
            rows = np.ascontiguousarray(solution.y.T)
            if self._instant_amplifiers:
                for time, row in zip(solution.t, rows, strict=True):
                    self._settle_amplifiers(row, noise_table, time)
            voltages[:] = rows[-1]
            yield solution.t[1:], rows[1:]
            if not solution.success:
                raise IntegrationStopped

    def advance(self, voltages: Floats, noise_table: Floats, periods: float) -> None:
        reached = self._kernels.advance_free(
            self._system, self._control, voltages, noise_table, 0.0, float(periods), _UNLIMITED_STEPS
        )
        if reached < periods:
            raise IntegrationStopped
        if self._instant_amplifiers:
            self._settle_amplifiers(voltages, noise_table, periods)

    def _settle_amplifiers(self, voltages: Floats, noise_table: Floats, time: float) -> None:
        """Fill in the outputs of instant amplifiers, with the noise of the step that ends at `time`."""
        period = max(ceil(time) - 1, 0)
        noise = noise_table[min(period, len(noise_table) - 1)]
        nothing_held = np.empty(0)
        self._kernels.settle(self._system, voltages, noise, nothing_held)


class ClosedFormIntegrator(Integrator):
    """Advances a clocked circuit in closed form, one period at a time."""

    def trajectory(self, voltages: Floats, noise_table: Floats, periods: float) -> Trajectory:
        rows = np.empty((int(periods), voltages.size))
        self._kernels.advance_clocked(self._system, self._holds, voltages, noise_table, len(rows), rows)
        yield np.arange(1.0, periods + 1), rows

    def advance(self, voltages: Floats, noise_table: Floats, periods: float) -> None:
        no_rows = np.empty((0, 0))
        self._kernels.advance_clocked(self._system, self._holds, voltages, noise_table, int(periods), no_rows)


class PhaseByPhaseIntegrator(Integrator):
    """Integrates each phase of a clocked circuit with `solve_ivp`. It is slow, and serves to check the closed form."""

    def trajectory(self, voltages: Floats, noise_table: Floats, periods: float) -> Trajectory:
        for period in range(int(periods)):
            self._integrate_period(voltages, noise_table[min(period, len(noise_table) - 1)])
            yield np.array([period + 1.0]), voltages[None].copy()

    def _integrate_period(self, voltages: Floats, noise: Floats) -> None:
        capacitors = self._capacitors
        nodes = slice(capacitors)
        outputs = slice(capacitors, 2 * capacitors - 1)
        held = np.empty(capacitors)
        sample(self._holds, voltages, noise, held)

        integrate_phase = partial(self._integrate_phase, voltages, noise, held)
        integrate_phase(start=0, duration=SETTLING, frozen=[nodes, outputs])
        integrate_phase(start=SETTLING, duration=CHARGING, frozen=[outputs])
        # Clamping only at the end of the phase is exact, because a held current keeps its sign.
        low, high = self._equations.clamps
        voltages[nodes] = voltages[nodes].clip(low, high)
        integrate_phase(start=1 - READING, duration=READING, frozen=[nodes])
        if self._instant_amplifiers:
            self._kernels.settle(self._system, voltages, noise, held - self._holds.droop)

    def _integrate_phase(
        self, voltages: Floats, noise: Floats, held: Floats, start: float, duration: float, frozen: list[slice]
    ) -> None:
        """Integrate one phase, in which the `frozen` ranges of the voltage vector stay constant."""
        size = self._capacitors if self._instant_amplifiers else voltages.size

        def rates_at(time: float, state: Floats) -> Floats:
            rates = np.empty(size)
            drooped = held - self._holds.droop * time
            self._kernels.clocked_rates(self._system, np.ascontiguousarray(state), noise, drooped, rates)
            for indices in frozen:
                rates[indices] = 0.0
            return rates

        rtol = self._control.tolerance
        atol = rtol * self._control.units[:size]
        solution = solve_ivp(rates_at, (start, start + duration), voltages[:size], rtol=rtol, atol=atol)
        voltages[:size] = solution.y[:, -1]
