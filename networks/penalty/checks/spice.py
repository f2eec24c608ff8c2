"""The checks of our circuit simulator, on a chip with all its imperfections, against two independent ones.

ngspice runs the exported netlist, and scipy's `solve_ivp` checks the closed form that simulates a clocked circuit.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.meters import Recorder
from hopsched.analog.simulation.transient import Transient
from hopsched.analog.spice import ngspice
from hopsched.analog.spice.netlist import netlist, tolerance_for
from hopsched.analog.spice.recording import TIGHT_TOLERANCE, ControllerRecording, noiseless, record_controller
from hopsched.networks.checks import CheckResult, Difference
from hopsched.problems.support.arrays import Floats

ALLOWED_ERROR = 0.01  # the largest difference between two simulators' voltages, as a fraction of full scale
_RETRY_TIGHTENING = 100  # how many times smaller the solvers' tolerance is on a second attempt
_MAX_LAGS = 50_000  # the amplifier time constants that `solve_ivp` may cover; each takes it about one explicit step


class _Comparison(NamedTuple):
    """Two simulations of one circuit, with a row per time and a column for each of `Circuit.node_names`.

    Attributes
    ----------
    times
        In periods.
    ours, reference
        The voltages from our simulator and from the independent one.
    scales
        The voltage that each difference is relative to: one row for all times, or a row for each.
    """

    times: Floats
    ours: Floats
    reference: Floats
    scales: Floats

    @property
    def errors(self) -> Floats:
        return np.abs(self.ours - self.reference) / self.scales


def spice_check_name(circuit: Circuit) -> str:
    """The name under which `check_spice` reports on a circuit."""
    return f"{circuit.mode} circuit = ngspice"


def check_spice(circuit: Circuit, seed: int, exported: Circuit | None = None) -> CheckResult:
    """Check our simulation of a chip against ngspice's simulation of its netlist.

    `exported` replaces the circuit in the netlist only, so that a test can plant a fault there.
    """
    exported = exported or circuit
    compare = _compare_period_by_period if circuit.clocked else _compare_whole_run
    comparison = compare(circuit, exported, seed, tolerance_for(circuit))
    if comparison.errors.max() > ALLOWED_ERROR:
        # The solvers' own errors shrink with their tolerance, but those of a wrong model do not.
        comparison = compare(circuit, exported, seed, tolerance_for(circuit) / _RETRY_TIGHTENING)
    return _judge(spice_check_name(circuit), circuit, comparison)


def check_closed_form(circuit: Circuit, seed: int, periods: int) -> CheckResult:
    """Check the closed form of a clocked circuit against `solve_ivp`, on up to `periods` periods spread over a run.

    Both simulate each period from the same voltages and with the same noise.
    """
    name = "clocked closed form = solve_ivp"
    network = circuit.network
    lag = circuit.components.lag
    if lag:
        periods = min(periods, int(_MAX_LAGS * lag / circuit.period))
    if not periods:
        detail = f"a period of over {_MAX_LAGS:,} amplifier lags takes too long to integrate; give a shorter --period"
        return CheckResult(name, network.name, detail, skipped=True)

    run = Transient(circuit, seed=seed)
    closed_form = Transient(circuit, seed=seed)
    integrated = Transient(circuit, seed=seed, tolerance=TIGHT_TOLERANCE, by_phase=True)
    indices = _node_indices(circuit)
    steps = np.unique(np.geomspace(1, network.steps, periods).astype(int))
    before = np.empty((len(steps), len(indices)))
    ours = np.empty_like(before)
    reference = np.empty_like(before)
    for row, step in enumerate(steps):
        run.advance(step - 1 - run.steps)
        before[row] = run.voltages[indices]
        ours[row] = _simulate_period(closed_form, run.voltages, run.settings)[indices]
        reference[row] = _simulate_period(integrated, run.voltages, run.settings)[indices]
    scales = _period_scales(circuit, before, ours)
    return _judge(name, circuit, _Comparison(times=steps, ours=ours, reference=reference, scales=scales))


def replay_in_ngspice(circuit: Circuit, run: ControllerRecording, tolerance: float) -> tuple[Floats, Floats]:
    """Replay a recorded run in ngspice. Returns its times in periods, and a row of the named voltages for each."""
    job_names = [str(job) for job in range(circuit.network.jobs)]
    text = netlist(circuit, run, stem=ngspice.STEM, jobs=job_names, tolerance=tolerance)
    vectors = ngspice.simulate(text, circuit.run_time)
    return vectors["time"] / circuit.period, np.transpose([vectors[name] for name in circuit.node_names()])


def resample(circuit: Circuit, path: Recorder, times: Floats) -> Floats:
    """Interpolate a recorded trajectory linearly. Returns a row of the named voltages for each of `times`."""
    recorded_times = path.times
    rows = path.rows
    return np.transpose([np.interp(times, recorded_times, rows[:, index]) for index in _node_indices(circuit)])


def full_scales(circuit: Circuit) -> Floats:
    """The full scale of each named voltage.

    That of the decay capacitor and of a sigmoid neuron's output is the swing. The nodes and the lines are designed to
    reach the clamp voltage.
    """
    indices = np.array(_node_indices(circuit))
    decay_index = circuit.capacitors - 1  # the sigmoid neurons' outputs follow it
    has_swing = (indices >= decay_index) & (indices <= decay_index + circuit.network.neurons)
    return np.where(has_swing, circuit.scales.output, circuit.clamp_voltage)


def _node_indices(circuit: Circuit) -> list[int]:
    """The index of each named voltage in the simulator's voltage vector."""
    return list(circuit.node_names().values())


def _compare_whole_run(circuit: Circuit, exported: Circuit, seed: int, tolerance: float) -> _Comparison:
    """Compare two whole runs of a free-running circuit, at each of ngspice's times."""
    path = Recorder()
    recording = record_controller(circuit, seed, watchers=[path], tolerance=tolerance)
    times, reference = replay_in_ngspice(exported, recording, tolerance)
    ours = resample(circuit, path, times)
    return _Comparison(times=times, ours=ours, reference=reference, scales=full_scales(circuit))


def _compare_period_by_period(circuit: Circuit, exported: Circuit, seed: int, tolerance: float) -> _Comparison:
    """Compare a clocked circuit at each clock edge.

    Chaos would soon drive two whole runs apart, so each of our periods starts from ngspice's previous edge.
    """
    network = circuit.network
    indices = _node_indices(circuit)
    recording = record_controller(circuit, seed)
    _, rows = replay_in_ngspice(exported, recording, tolerance)
    reference = rows[-network.steps :]
    before = np.vstack([recording.start[indices], reference[:-1]])

    transient = Transient(noiseless(circuit), seed=seed)
    voltages = recording.start.copy()
    ours = np.empty_like(before)
    for step, edge in enumerate(before):
        voltages[indices] = edge
        settings = recording.settings[step // network.interval]
        ours[step] = _simulate_period(transient, voltages, settings)[indices]
    times = np.arange(1.0, network.steps + 1)
    return _Comparison(times=times, ours=ours, reference=reference, scales=_period_scales(circuit, before, ours))


def _simulate_period(transient: Transient, voltages: Floats, settings: Floats) -> Floats:
    """The voltage vector after one period from these voltages, at these converter settings."""
    transient.voltages[:] = voltages
    transient.apply_settings(settings)
    transient.advance(1)
    return transient.voltages.copy()


def _period_scales(circuit: Circuit, before: Floats, after: Floats) -> Floats:
    """The scales for comparing single periods, with a row for each.

    A neuron's node moves so little in one period that full scale would hide an error. Its scale is at most that
    movement plus the width of the sigmoid.
    """
    neurons = circuit.network.neurons
    scales = np.tile(full_scales(circuit), (len(after), 1))
    movements = np.abs(after - before)[:, :neurons]
    scales[:, :neurons] = np.minimum(scales[:, :neurons], movements + circuit.scales.state)
    return scales


def _judge(check_name: str, circuit: Circuit, comparison: _Comparison) -> CheckResult:
    """A comparison passes if every voltage agrees, and both simulations end in the same solution."""
    network = circuit.network
    extent = f"{len(comparison.times):,} periods" if circuit.clocked else "all"
    detail = (
        f"{extent} of a run of {network.steps:,} steps on chip {circuit.chip}, "
        f"{network.jobs} jobs on {network.machines} machines: "
        f"the voltages differ by at most {comparison.errors.max():.2%} of full scale"
    )
    difference = _voltage_difference(circuit, comparison) or _solution_difference(circuit, comparison)
    return CheckResult(check_name, network.name, detail, difference)


def _voltage_difference(circuit: Circuit, comparison: _Comparison) -> Difference | None:
    """The earliest voltage that differs by more than `ALLOWED_ERROR`. NaN always differs."""
    errors = comparison.errors
    too_far = np.argwhere(~(errors <= ALLOWED_ERROR))
    if not too_far.size:
        return None
    row, column = too_far[0]
    names = list(circuit.node_names())
    scales = np.broadcast_to(comparison.scales, errors.shape)
    return Difference(
        step=int(np.ceil(comparison.times[row])),
        what=f"volts on {names[column]}",
        expected=float(comparison.reference[row, column]),
        found=float(comparison.ours[row, column]),
        allowed=ALLOWED_ERROR * float(scales[row, column]),
    )


def _solution_difference(circuit: Circuit, comparison: _Comparison) -> Difference | None:
    """The first job that the two simulations' last voltages place differently."""
    network = circuit.network
    # A row is not a whole voltage vector, but it begins with the neurons' nodes, and decoding reads only those.
    reference = network.decode(circuit.state_of(comparison.reference[-1]))
    ours = network.decode(circuit.state_of(comparison.ours[-1]))
    for job, (expected, found) in enumerate(zip(reference, ours, strict=True)):
        if expected != found:
            return Difference(network.steps, f"job {job}'s place", expected=expected, found=found)
    return None
