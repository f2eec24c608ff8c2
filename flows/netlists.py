"""Write the circuits for a problem as SPICE netlists."""

from pathlib import Path

from hopsched.analog.buildable import design_faults
from hopsched.analog.chip import fabricate
from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.spice.netlist import netlist
from hopsched.analog.spice.recording import record_controller
from hopsched.digital.design import DEFAULT_NAME, checked_name
from hopsched.flows.selection import circuit_networks
from hopsched.networks.circuit import warn_of
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, checked_int
from hopsched.problems.problem import Problem
from hopsched.problems.support.files import make_folder, write_atomically
from hopsched.solvers.starts import first_seed


def export_netlists(
    problem: Problem | None,
    folder: Path,
    network: str | None = None,
    *,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
    name: str = DEFAULT_NAME,
    seed: int = 0,
) -> list[Path]:
    """Write a netlist for the named network, or else for each that has a circuit, and return the files.

    A netlist holds the chip and the first start that `solve` would run with the same options.
    """
    if problem is None:
        raise InputError("a circuit is built for one problem; give a FILE with --spice")
    hardware = hardware or Hardware()
    start_seed = first_seed(checked_int("--seed", seed, 0))
    circuits = {}
    for entry in circuit_networks(problem, network, preset):
        circuit = entry.require_circuit().design(entry.configure(problem, preset, steps), hardware)
        stem = f"{checked_name(name)}_{entry.name}_{circuit.mode.replace('-', '_')}"
        circuits[stem] = circuit

    make_folder(folder)  # before the simulations, which take seconds
    files = {}
    for stem, circuit in circuits.items():
        warn_of(design_faults(circuit))
        files[folder / f"{stem}.cir"] = _netlist(problem, fabricate(circuit, hardware.chip), start_seed, stem)
    for file, text in files.items():
        write_atomically(file, text)
    return list(files)


def _netlist(problem: Problem, chip: Circuit, seed: int, stem: str) -> str:
    try:
        recording = record_controller(chip, seed)
    except IntegrationStopped as reason:
        message = f"{chip.network.name}'s circuit has no run to replay: {reason}; try a longer --period"
        raise InputError(message) from None
    return netlist(chip, recording, stem, [str(job) for job in problem.names])
