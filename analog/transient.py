"""The circuit in time, by `scipy.integrate.solve_ivp`.

The solver is restarted wherever the equations jump: at each clock edge, and at each check of the controller.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp
from scipy.sparse import block_diag

from hopsched.analog import equations
from hopsched.analog.circuit import Circuit, fastest_rate
from hopsched.analog.controller import Controller
from hopsched.analog.jacobian import jacobian
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.network import Floats, State
from hopsched.solvers.outcome import Outcome

TOLERANCE = 1e-4  # of a sigmoid's width on a node, and of one neuron's share on a line
EVALUATIONS_A_STEP = 1000  # the work limit, several times what a settling circuit takes
_SPARE_EVALUATIONS = 50_000
_MOST_LAGS_EXPLICIT = 400  # lags in a period up to which an explicit method is the cheaper
_MOST_RATE_EXPLICIT = 30  # the same for ideal amplifiers, as the fastest loop's rate a period
_MOST_NODES_DENSE = 1000  # LSODA's Jacobian is dense


class OutOfWork(Exception):
    """The solver failed or used up its evaluations. The transient stays where its last stretch ended."""


class Transient:
    """Starts of one circuit from given states. They share the solver's steps, which a clocked run gains by."""

    def __init__(self, circuit: Circuit, states: Sequence[State], tolerance: float = TOLERANCE) -> None:
        self.circuit, self.steps = circuit, 0
        self._at = equations.layout(circuit.network.machines, circuit.network.jobs)
        self._nodes = circuit.network.neurons
        self._controllers = [Controller(circuit, state.gains) for state in states]
        self._settings = np.array([controller.settings for controller in self._controllers])
        self._held = np.empty((len(states), 0))
        self._voltages = np.array([self._charged_to(state) for state in states])
        self._last_crossing = np.zeros(len(states))
        self._evaluations_left = EVALUATIONS_A_STEP * circuit.network.steps + _SPARE_EVALUATIONS
        self._solver = self._solver_options(tolerance)

    def advance(self, steps: int) -> None:
        """Go on for that many periods."""
        interval, end = self.circuit.network.interval, self.steps + steps
        while self.steps < end:
            if self.circuit.clocked:
                self._one_period()
                self.steps += 1
            else:
                stretch = min(end - self.steps, interval - self.steps % interval)
                self.coast(stretch)
                self.steps += stretch
            if self.steps % interval == 0:
                self._check()

    def coast(self, periods: float) -> None:
        """Integrate with the controller at rest, without counting steps."""
        period = self.circuit.period
        # BDF subtracts from a row that it has yet to fill, and so warns now and then of a value it never uses.
        with np.errstate(invalid="ignore", over="ignore"):
            solution = solve_ivp(self._slopes, (0, periods * period), self._voltages.ravel(), **self._solver)
        if not solution.success or not np.isfinite(solution.y[:, -1]).all():
            raise OutOfWork(f"the solver gave up ({solution.message})")
        path = solution.y.reshape(*self._voltages.shape, -1)
        self._note_crossings(self.steps * period + solution.t, path[:, : self._nodes])
        self._voltages = path[:, :, -1].copy()

    def state(self, start: int = 0) -> State:
        """The voltages of one start, in the network's own units."""
        network, scales, voltages = self.circuit.network, self.circuit.scales, self._voltages[start]
        neurons = voltages[: self._nodes].reshape(network.machines, -1) / scales.state
        makespan, decay = voltages[self._nodes : self._nodes + 2]
        feedback = decay / scales.output * network.feedback
        return State(neurons, makespan / scales.load, feedback, self._controllers[start].gains)

    def outcomes(self) -> list[Outcome]:
        whole = self.steps >= self.circuit.network.steps
        return [
            Outcome(decode(self.state(start).neurons), self.steps, settling_time=float(crossing) if whole else None)
            for start, crossing in enumerate(self._last_crossing)
        ]

    def _charged_to(self, state: State) -> Floats:
        """The capacitors are preset to a state, and the amplifiers have settled on it."""
        circuit, scales = self.circuit, self.circuit.scales
        nodes = (state.neurons.ravel() * scales.state).clip(-circuit.shared.clamp_voltage, circuit.shared.clamp_voltage)
        decay = scales.output * state.feedback / (circuit.network.feedback or 1)
        capacitors = np.append(nodes, [state.makespan * scales.load, decay])
        return np.append(capacitors, self._settled_lines(capacitors)) if circuit.shared.lag else capacitors

    def _settled_lines(self, voltages: Floats, held: Floats | None = None) -> Floats:
        circuit, lines = self.circuit, np.empty(self._at.size)
        equations.sense(circuit.scales, circuit.shared, voltages[: self._nodes + 1], lines)
        equations.sum_lines(circuit.parts, circuit.shared, self._at, lines if held is None else held, lines, lines)
        return lines

    def _lines(self, start: int, held: Floats | None = None) -> Floats:
        voltages = self._voltages[start]
        return voltages[self._nodes + 2 :] if self.circuit.shared.lag else self._settled_lines(voltages, held)

    def _one_period(self) -> None:
        """Sample, hold and integrate. A held current keeps its sign, so clamping at the edge is exact."""
        self._held = np.empty((len(self._voltages), self._nodes + 2))
        for start, held in enumerate(self._held):
            held[:-1], held[-1] = (self._lines(start)[: self._nodes + 1], self._voltages[start, self._nodes + 1])
        self.coast(1)
        nodes, clamp = self._voltages[:, : self._nodes], self.circuit.shared.clamp_voltage
        nodes.clip(-clamp, clamp, out=nodes)

    def _check(self) -> None:
        for start, controller in enumerate(self._controllers):
            lines = self._lines(start, self._held[start] if self.circuit.clocked else None)
            nodes = self._voltages[start, : self._nodes].reshape(self.circuit.network.machines, -1)
            controller.check(nodes, lines[self._at.overloads : self._at.columns])
            self._settings[start] = controller.settings

    def _slopes(self, _time: float, voltages: Floats) -> Floats:
        self._evaluations_left -= 1
        if self._evaluations_left < 0:
            raise OutOfWork("it reached its work limit, as a circuit that oscillates does")
        circuit, flat = self.circuit, np.ascontiguousarray(voltages)
        return equations.slopes(
            circuit.parts, circuit.shared, circuit.scales, self._at, self._settings, self._held, flat
        )

    def _jacobian(self, _time: float, voltages: Floats) -> Any:
        starts = zip(self._settings, self._held, voltages.reshape(self._voltages.shape), strict=True)
        return block_diag([jacobian(self.circuit, *start) for start in starts], "csc")

    def _note_crossings(self, times: Floats, nodes: Floats) -> None:
        """`nodes` is indexed by start, neuron and time. A crossing is placed by linear interpolation."""
        on = nodes >= 0
        start, neuron, moment = np.nonzero(on[:, :, 1:] != on[:, :, :-1])
        before, after = nodes[start, neuron, moment], nodes[start, neuron, moment + 1]
        crossings = times[moment] + (times[moment + 1] - times[moment]) * before / (before - after)
        np.maximum.at(self._last_crossing, start, crossings)

    def _solver_options(self, tolerance: float) -> dict[str, Any]:
        circuit, at, starts = self.circuit, self._at, len(self._voltages)
        scales, lag = circuit.scales, circuit.shared.lag
        units = [scales.state] * self._nodes + [scales.load, scales.output]
        if lag:
            line_units = scales.output, scales.load, scales.load, scales.load, scales.column, scales.total
            units += np.repeat(line_units, np.diff([0, *at])).tolist()
        options = {"rtol": tolerance, "atol": tolerance * np.tile(units, starts)}
        if circuit.clocked and not lag:
            return options | {"method": "RK45", "first_step": circuit.period}
        if circuit.clocked and circuit.period <= _MOST_LAGS_EXPLICIT * lag:
            return options | {"method": "RK23", "first_step": min(lag, circuit.period)}
        if lag:
            return options | {"method": "BDF", "jac": self._jacobian}
        stiff = fastest_rate(circuit.network, circuit.full_scale) > _MOST_RATE_EXPLICIT
        return options | {"method": "LSODA" if stiff and self._voltages.size <= _MOST_NODES_DENSE else "RK45"}
