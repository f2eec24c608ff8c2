"""One start of a circuit in time: stretches of integration, with the controller's checks between them."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.controller import Controller
from hopsched.analog.simulation.integrators import ClosedForm, PhaseByPhase, Structured
from hopsched.analog.simulation.noise import Noise
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.families import family_of

TOLERANCE = 1e-4
_STRETCH_NUMBERS = 1_000_000  # voltages times periods in one stretch, at the most

# Is shown each piece of the path: times in periods, a row of voltages for each, and the converters' settings.
Watcher = Callable[[Floats, Floats, Floats], None]


class Transient:
    """`seed` is the noise's, and without a `state` the first state's. Unwatched, a stretch is one compiled call.

    `by_phase` takes a clocked circuit through `solve_ivp` instead of the closed form.
    """

    def __init__(
        self,
        circuit: Circuit,
        state: Any = None,
        seed: int = 0,
        watchers: Sequence[Watcher] = (),
        tolerance: float = TOLERANCE,
        by_phase: bool = False,
    ) -> None:
        self.circuit, self.steps, self._watchers = circuit, 0, watchers
        self.plant, state = (
            circuit.equations(),
            state or family_of(circuit.network).initial_state(circuit.network, seed),
        )
        self._controller, self._noise = Controller(circuit, state.gains), Noise(self.plant, seed)
        kind = (PhaseByPhase if by_phase else ClosedForm) if circuit.clocked else Structured
        self._integrator = kind(self.plant, tolerance)
        self.voltages = self._charged_to(state)
        self.set(self._controller.settings)
        self._show(np.zeros(1), self.voltages[None].copy())

    def advance(self, steps: int) -> None:
        """Go on for that many periods. Raises `OutOfWork`."""
        interval, end = self.circuit.network.interval, self.steps + steps
        longest = max(_STRETCH_NUMBERS // self.voltages.size, 1)
        while self.steps < end:
            stretch = min(end - self.steps, interval - self.steps % interval, longest)
            self.coast(stretch, self._noise.draw(stretch))
            self.steps += stretch
            if self.steps % interval == 0:
                self._controller.check(self.plant.broken(self.voltages))
                self.set(self._controller.settings)

    def coast(self, periods: float, noise: Floats | None = None) -> None:
        """Integrate with the controller at rest, without counting steps. By default there is no noise."""
        noise = self._noise.silence if noise is None else noise
        if self._watchers:
            for times, rows in self._integrator.path(self.voltages, noise, periods):
                self._show(self.steps + times, rows)
        else:
            self._integrator.hurry(self.voltages, noise, periods)

    def set(self, settings: Floats) -> None:
        """Put the converters at these settings, until the controller's next check."""
        self.settings = settings
        self.plant.turn(settings)

    def state(self) -> Any:
        """The voltages in the network's own units."""
        return self.plant.state(self.voltages, self._controller.gains)

    def assignment(self) -> list[int]:
        return family_of(self.circuit.network).decode(self.circuit.network, self.state())

    def _charged_to(self, state: Any) -> Floats:
        """The capacitors are preset to a state, and the amplifiers have settled on it."""
        plant, voltages = self.plant, np.zeros(self.plant.units.size)
        voltages[: self.circuit.capacitors] = plant.nodes_of(state).clip(*plant.clamps)
        for _ in range(2):  # the outputs, and then the lines
            plant.kernels.settle(plant.system, voltages, self._noise.silence[0], np.empty(0))
        return voltages

    def _show(self, times: Floats, rows: Floats) -> None:
        for watcher in self._watchers if times.size else ():
            watcher(times, rows, self.settings)
