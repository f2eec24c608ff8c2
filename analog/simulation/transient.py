"""The transient simulation of one start of a circuit: intervals of integration between the controller's checks.

At regular checks, the controller (`analog/simulation/controller.py`) tests the constraints and sets the weight of each
term of the network's energy.
"""

from collections.abc import Callable, Sequence

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.controller import Controller
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.simulation.integrators import (
    ClosedFormIntegrator,
    Integrator,
    PhaseByPhaseIntegrator,
    StiffIntegrator,
)
from hopsched.analog.simulation.noise import Noise
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.runs import PenaltyState

DEFAULT_TOLERANCE = 1e-4  # the ODE solver's default
_MAX_INTERVAL_NUMBERS = 1_000_000  # limits voltages times periods in one call of the integrator, to bound memory

# Is called with each piece of the trajectory: times in periods, a voltage vector per time, and the converter settings.
Watcher = Callable[[Floats, Floats, Floats], None]


class Transient:
    """A circuit that is being simulated.

    Parameters
    ----------
    state
        The network state to which the capacitors are preset. By default it is drawn from `seed`.
    seed
        Determines the noise, and the default state.
    watchers
        Observers of the trajectory. Without any, each interval takes only one compiled call.
    tolerance
        The ODE solver's tolerance.
    by_phase
        Integrate a clocked circuit with `solve_ivp` instead of the closed form.

    Attributes
    ----------
    voltages
        The voltage vector, which is updated in place.
    settings
        The gain converters' present outputs, from 0 to 1.
    steps
        The number of periods that `advance` has simulated.
    """

    def __init__(
        self,
        circuit: Circuit,
        state: PenaltyState | None = None,
        seed: int = 0,
        watchers: Sequence[Watcher] = (),
        tolerance: float = DEFAULT_TOLERANCE,
        by_phase: bool = False,
    ) -> None:
        initial = circuit.network.initial_state(seed) if state is None else state
        self.circuit = circuit
        self.equations = circuit.equations()
        self.steps = 0
        self._watchers = watchers
        self._controller = Controller(circuit, initial.gains)
        self._noise = Noise(self.equations, seed)
        self._integrator = _choose_integrator(self.equations, tolerance, by_phase)
        self.voltages = self._preset_voltages(initial)
        self.apply_settings(self._controller.settings)
        self._notify_watchers(np.zeros(1), self.voltages[None].copy())

    def advance(self, steps: int) -> None:
        """Simulate `steps` periods, with noise and the controller. Raises `IntegrationStopped` at the work limit."""
        check_interval = self.circuit.network.interval
        max_periods = max(_MAX_INTERVAL_NUMBERS // self.voltages.size, 1)
        end = self.steps + steps
        while self.steps < end:
            until_check = check_interval - self.steps % check_interval
            periods = min(end - self.steps, until_check, max_periods)
            self.integrate(periods, self._noise.draw(periods))
            self.steps += periods
            if self.steps % check_interval == 0:
                self._controller.check(self.equations.violations(self.voltages))
                self.apply_settings(self._controller.settings)

    def integrate(self, periods: float, noise_table: Floats | None = None) -> None:
        """Integrate at constant settings, without counting steps. By default there is no noise."""
        if noise_table is None:
            noise_table = self._noise.silence
        if self._watchers:
            for times, rows in self._integrator.trajectory(self.voltages, noise_table, periods):
                self._notify_watchers(self.steps + times, rows)
        else:
            self._integrator.advance(self.voltages, noise_table, periods)

    def apply_settings(self, settings: Floats) -> None:
        """Set the gain converters' outputs, until the controller's next check."""
        self.settings = settings
        self.equations.apply_settings(settings)

    def state(self) -> PenaltyState:
        """The present voltages as the network's own kind of state."""
        return self.equations.state(self.voltages, self._controller.gains)

    def assignment(self) -> list[int]:
        """The solution that the present voltages stand for."""
        return self.circuit.network.decode(self.state())

    def _preset_voltages(self, state: PenaltyState) -> Floats:
        """The voltage vector with the capacitors charged to `state`, and the amplifiers settled on them."""
        equations = self.equations
        low, high = equations.clamps
        voltages = np.zeros(equations.units.size)
        voltages[: self.circuit.capacitors] = equations.node_voltages(state).clip(low, high)
        nothing_held = np.empty(0)
        for _ in range(2):  # once for the outputs, and once for the lines
            equations.kernels.settle(equations.system, voltages, self._noise.silence[0], nothing_held)
        return voltages

    def _notify_watchers(self, times: Floats, rows: Floats) -> None:
        if times.size:
            for watcher in self._watchers:
                watcher(times, rows, self.settings)


def _choose_integrator(equations: CircuitEquations, tolerance: float, by_phase: bool) -> Integrator:
    if not equations.circuit.clocked:
        return StiffIntegrator(equations, tolerance)
    if by_phase:
        return PhaseByPhaseIntegrator(equations, tolerance)
    return ClosedFormIntegrator(equations, tolerance)
