"""The circuits of a problem as SPICE netlists."""

from pathlib import Path

from hopsched.analog.buildable import design_faults
from hopsched.analog.chip import fabricate
from hopsched.analog.couplings import AnyCircuit
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.spice.netlist import netlist
from hopsched.analog.spice.recording import record_controller
from hopsched.digital.design import DEFAULT_NAME, checked_name
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, checked_int
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.support.files import make_folder, write_atomically
from hopsched.solvers.catalogue import networks_with
from hopsched.solvers.starts import first_seed
from hopsched.studies.backends import BACKENDS
from hopsched.studies.backends.circuit import warn_of
from hopsched.studies.fitting import circuit_for
from hopsched.studies.yields.monte_carlo import circuit_network


def export_netlists(
    problem: HardwareProblem | None,
    folder: Path,
    only: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
    name: str = DEFAULT_NAME,
    seed: int = 0,
) -> list[Path]:
    """A file for each network that has a circuit: the chip and the first start that `solve` runs with these options."""
    if problem is None:
        raise InputError("a circuit is built for one problem; give a FILE with --spice")
    hardware, first = hardware or Hardware(), first_seed(checked_int("--seed", seed, 0))
    networks = [only] if only else [one for one in networks_with(preset, problem.kind) if "analog" in BACKENDS[one]]
    designs = [circuit_for(hardware, circuit_network(problem, one, preset, steps)) for one in networks]
    stems = [f"{checked_name(name)}_{one.network.name}_{one.mode.replace('-', '_')}" for one in designs]
    make_folder(folder)
    files = {}
    for stem, designed in zip(stems, designs, strict=True):
        warn_of(design_faults(designed))
        files[folder / f"{stem}.cir"] = _text(problem, fabricate(designed, hardware.chip), first, stem)
    for file, text in files.items():
        write_atomically(file, text)
    return list(files)


def _text(problem: HardwareProblem, chip: AnyCircuit, seed: int, stem: str) -> str:
    try:
        return netlist(chip, record_controller(chip, seed), stem, [str(job) for job in problem.names])
    except IntegrationStopped as reason:
        raise InputError(
            f"{chip.network.name}'s circuit has no run to replay: {reason}; try a longer --period"
        ) from None
