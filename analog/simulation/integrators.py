"""The ways to take a circuit through a stretch of time in which the controller rests.

Each moves the voltages in place, and yields the path in pieces: times from the stretch's start, and a row of
voltages for each.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import partial
from math import ceil

import numpy as np
from scipy.integrate import solve_ivp

from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.simulation import rosenbrock
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.simulation.holds import holds_of, sample
from hopsched.problems.support.arrays import Floats

Path = Iterator[tuple[Floats, Floats]]

WORK_A_STEP = 100  # solver steps a period, at the most: a hundred times what a settling circuit takes
_SPARE_WORK = 20_000
_PATH_NUMBERS = 2_000_000  # held in memory at once


class IntegrationStopped(Exception):
    """The solver has used up its work. The voltages stay where its last step ended."""

    def __str__(self) -> str:
        return "it reached its work limit, as a circuit that oscillates does"


class Integrator(ABC):
    """`tolerance` is relative, and absolute in sigmoid widths on a node and in one neuron's share on a line."""

    def __init__(self, plant: CircuitEquations, tolerance: float) -> None:
        self._plant, self._system, self._kernels, circuit = plant, plant.system, plant.kernels, plant.circuit
        self._capacitors, self._holds = circuit.capacitors, holds_of(circuit)
        lag, units = plant.system.constants.lag, plant.units.copy()
        if not lag:
            units[self._capacitors :] = np.inf
        work = WORK_A_STEP * circuit.network.steps + _SPARE_WORK
        self._control = rosenbrock.Control(tolerance, units, np.array([lag or 0.01, work]))

    @abstractmethod
    def path(self, voltages: Floats, noise: Floats, periods: float) -> Path: ...

    def hurry(self, voltages: Floats, noise: Floats, periods: float) -> None:
        """The same steps, where nobody wants the path."""
        for _ in self.path(voltages, noise, periods):
            pass


class Structured(Integrator):
    """A free-running circuit by `solve_ivp`, with a method that uses the coupling's structure."""

    def path(self, voltages: Floats, noise: Floats, periods: float) -> Path:
        options = {"step": partial(self._kernels.one_free_step, self._system, self._control), "noise": noise}
        now, most = 0.0, max(_PATH_NUMBERS // voltages.size, 1)
        while now < periods:
            # The method evaluates the system itself, in compiled code.
            solved = solve_ivp(None, (now, periods), voltages, rosenbrock.Rosenbrock, **options, most_steps=most)
            now, rows = solved.t[-1], np.ascontiguousarray(solved.y.T)
            if not self._system.constants.lag:
                for time, row in zip(solved.t, rows, strict=True):
                    self._settle(row, noise, time)
            voltages[:] = rows[-1]
            yield solved.t[1:], rows[1:]
            if not solved.success:
                raise IntegrationStopped

    def hurry(self, voltages: Floats, noise: Floats, periods: float) -> None:
        reached = self._kernels.advance_free(self._system, self._control, voltages, noise, 0.0, float(periods), 2**62)
        if reached < periods:
            raise IntegrationStopped
        if not self._system.constants.lag:
            self._settle(voltages, noise, periods)

    def _settle(self, voltages: Floats, noise: Floats, time: float) -> None:
        """Instant amplifiers are no part of the state, so they are put where the step that ends then has left them."""
        self._kernels.settle(self._system, voltages, noise[min(max(ceil(time) - 1, 0), len(noise) - 1)], np.empty(0))


class ClosedForm(Integrator):
    """A clocked circuit, a period at a time."""

    def path(self, voltages: Floats, noise: Floats, periods: float) -> Path:
        rows = np.empty((int(periods), voltages.size))
        self._kernels.advance_clocked(self._system, self._holds, voltages, noise, len(rows), rows)
        yield np.arange(1.0, periods + 1), rows

    def hurry(self, voltages: Floats, noise: Floats, periods: float) -> None:
        self._kernels.advance_clocked(self._system, self._holds, voltages, noise, int(periods), np.empty((0, 0)))


class PhaseByPhase(Integrator):
    """A clocked circuit by `solve_ivp`, restarted at each phase. It is slow, and there to check `ClosedForm`."""

    def path(self, voltages: Floats, noise: Floats, periods: float) -> Path:
        for period in range(int(periods)):
            self._period(voltages, noise[min(period, len(noise) - 1)])
            yield np.array([period + 1.0]), voltages[None].copy()

    def _period(self, voltages: Floats, noise: Floats) -> None:
        system, held, nodes = self._system, np.empty(self._capacitors), voltages[: self._capacitors]
        tolerance, units, _ = self._control
        size = voltages.size if system.constants.lag else self._capacitors  # instant amplifiers are not integrated
        sample(self._holds, voltages, noise, held)

        def phase(begin: float, span: float, charging: bool, reading: bool) -> None:
            def rates_at(time: float, now: Floats) -> Floats:
                rates, drooped = np.empty(size), held - self._holds.droop * time
                self._kernels.clocked_rates(system, np.ascontiguousarray(now), noise, drooped, charging, reading, rates)
                return rates

            solved = solve_ivp(
                rates_at, (begin, begin + span), voltages[:size], rtol=tolerance, atol=tolerance * units[:size]
            )
            voltages[:size] = solved.y[:, -1]

        phase(0, SETTLING, False, False)
        phase(SETTLING, CHARGING, True, False)
        # Clamping at the end is exact, as a held current keeps its sign.
        nodes.clip(*self._plant.clamps, out=nodes)
        phase(1 - READING, READING, False, True)
        if not system.constants.lag:
            self._kernels.settle(system, voltages, noise, held - self._holds.droop)
