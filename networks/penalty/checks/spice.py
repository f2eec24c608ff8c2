"""A chip's simulation against ngspice's, and the clocked closed form against `solve_ivp`."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.meters import Recorder
from hopsched.analog.simulation.transient import Transient
from hopsched.analog.spice import ngspice
from hopsched.analog.spice.netlist import netlist, node_names, tolerance_for
from hopsched.analog.spice.recording import TIGHT_TOLERANCE, ControllerRecording, noiseless, record_controller
from hopsched.networks.checks import CheckResult, Difference
from hopsched.problems.support.arrays import Floats

ALLOWED = 0.01  # of full scale
_MAX_LAGS = 50_000  # that `solve_ivp` follows: its explicit steps are about an amplifier's lag long


class Comparison(NamedTuple):
    """Two simulations at the same `times`, in periods, with a column for each of `node_names`."""

    times: Floats
    ours: Floats
    theirs: Floats
    scales: Floats

    @property
    def errors(self) -> Floats:
        return np.abs(self.ours - self.theirs) / self.scales


def spice_check_name(circuit: Circuit) -> str:
    return f"{circuit.mode} circuit = ngspice"


def check_spice(circuit: Circuit, seed: int, written: Circuit | None = None) -> CheckResult:
    """`written` is the circuit that goes into the netlist, if that is another."""
    compare, written = _period_by_period if circuit.clocked else _whole_run, written or circuit
    found = compare(circuit, seed, written, tolerance_for(circuit))
    if found.errors.max() > ALLOWED:  # The solvers' errors shrink with their tolerance. A wrong model's stay.
        found = compare(circuit, seed, written, tolerance_for(circuit) / 100)
    return _verdict(spice_check_name(circuit), circuit, found)


def check_closed_form(circuit: Circuit, seed: int, periods: int) -> CheckResult:
    """Up to that many periods, spread over a run, each from the same state and with the same noise."""
    name, network, places = "clocked closed form = solve_ivp", circuit.network, list(node_names(circuit).values())
    if lag := circuit.components.lag:
        periods = min(periods, int(_MAX_LAGS * lag / circuit.period))
    if not periods:
        detail = f"a period of over {_MAX_LAGS:,} amplifier lags takes too long to integrate; give a shorter --period"
        return CheckResult(name, network.name, detail, skipped=True)
    pairs = []
    run, closed = Transient(circuit, None, seed), Transient(circuit, None, seed)
    by_phase = Transient(circuit, None, seed, tolerance=TIGHT_TOLERANCE, by_phase=True)
    steps = np.unique(np.geomspace(1, network.steps, periods).astype(int))
    for step in steps:
        run.advance(step - 1 - run.steps)
        ends = (_one_period(one, run.voltages, run.settings)[places] for one in (closed, by_phase))
        pairs.append([run.voltages[places], *ends])
    before, ours, theirs = np.transpose(pairs, (1, 0, 2))
    found = Comparison(steps, ours, theirs, _period_scales(circuit, before, ours))
    return _verdict(name, circuit, found)


def in_ngspice(circuit: Circuit, run: ControllerRecording, tolerance: float) -> tuple[Floats, Floats]:
    """Its times in periods, and a row of voltages for each."""
    jobs = [str(job) for job in range(circuit.network.jobs)]
    vectors = ngspice.simulate(netlist(circuit, run, ngspice.STEM, jobs, tolerance), circuit.run_time)
    return vectors["time"] / circuit.period, np.transpose([vectors[name] for name in node_names(circuit)])


def resampled(circuit: Circuit, path: Recorder, times: Floats) -> Floats:
    own, rows = path.times, path.rows
    return np.transpose([np.interp(times, own, rows[:, place]) for place in node_names(circuit).values()])


def full_scales(circuit: Circuit) -> Floats:
    """The swing for a neuron's output and the decay. Nodes and lines are designed to reach the clamps' voltage."""
    decay, places = circuit.capacitors - 1, np.array(list(node_names(circuit).values()))
    return np.where(
        (places >= decay) & (places <= decay + circuit.network.neurons), circuit.scales.output, circuit.clamp_voltage
    )


def _whole_run(circuit: Circuit, seed: int, written: Circuit, tolerance: float) -> Comparison:
    path = Recorder()
    times, theirs = in_ngspice(written, record_controller(circuit, seed, [path], tolerance), tolerance)
    return Comparison(times, resampled(circuit, path, times), theirs, full_scales(circuit))


def _period_scales(circuit: Circuit, before: Floats, after: Floats) -> Floats:
    """A node moves little in one period, so it is held to that move and a sigmoid's width instead."""
    scales, neurons = np.tile(full_scales(circuit), (len(after), 1)), circuit.network.neurons
    moves = np.abs(after - before)[:, :neurons] + circuit.scales.state
    scales[:, :neurons] = np.minimum(scales[:, :neurons], moves)
    return scales


def _one_period(transient: Transient, voltages: Floats, settings: Floats) -> Floats:
    transient.voltages[:] = voltages
    transient.apply_settings(settings)
    transient.advance(1)
    return transient.voltages.copy()


def _period_by_period(circuit: Circuit, seed: int, written: Circuit, tolerance: float) -> Comparison:
    """Chaos would soon part two whole runs, so each of our periods starts from ngspice's last edge."""
    network, places = circuit.network, list(node_names(circuit).values())
    run = record_controller(circuit, seed)
    edges = in_ngspice(written, run, tolerance)[1][-network.steps :]
    before = np.vstack([run.start[places], edges[:-1]])

    def periods() -> Iterator[Floats]:
        transient, voltages = Transient(noiseless(circuit), seed=seed), run.start.copy()
        for step, edge in enumerate(before):
            voltages[places] = edge
            yield _one_period(transient, voltages, run.settings[step // network.interval])[places]

    ours = np.array(list(periods()))
    return Comparison(np.arange(1.0, network.steps + 1), ours, edges, _period_scales(circuit, before, ours))


def _verdict(check: str, circuit: Circuit, found: Comparison) -> CheckResult:
    network, errors, names = circuit.network, found.errors, list(node_names(circuit))
    what = f"{len(found.times):,} periods" if circuit.clocked else "the whole"
    detail = (
        f"{what} of a run of {network.steps:,} steps on chip {circuit.chip}, {network.jobs} jobs on {network.machines} "
    )
    detail += f"machines: at most {errors.max():.2%} of full scale apart"
    if (apart := np.argwhere(~(errors <= ALLOWED))).size:
        row, column = apart[0]
        values = float(found.theirs[row, column]), float(found.ours[row, column])
        allowed = ALLOWED * float(np.broadcast_to(found.scales, errors.shape)[row, column])
        difference = Difference(int(np.ceil(found.times[row])), f"volts on {names[column]}", *values, allowed)
        return CheckResult(check, network.name, detail, difference)
    theirs, ours = (_decoded(circuit, rows[-1]) for rows in (found.theirs, found.ours))
    for job in np.flatnonzero(np.not_equal(theirs, ours)):
        return CheckResult(
            check, network.name, detail, Difference(network.steps, f"job {job}'s place", theirs[job], ours[job])
        )
    return CheckResult(check, network.name, detail)


def _decoded(circuit: Circuit, row: Floats) -> list[int]:
    """The nodes come first in a row, and only those of the neurons count."""
    return circuit.network.decode(circuit.state_of(row))
