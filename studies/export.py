"""The design files for a problem."""

from dataclasses import replace
from pathlib import Path

from hopsched.digital.array.driver import Driver
from hopsched.digital.array.export import export_array
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array.quantise import quantise
from hopsched.solvers.array.scaling import FEWEST_STEPS
from hopsched.solvers.catalogue import NETWORKS, set_up
from hopsched.studies.hardware import Hardware

# Without a problem, the export is the core for 64 jobs on 8 machines, tested on this one.
_STAND_IN = Makespan([23, 9, 14, 31, 6, 18, 27, 11, 20], machines=5)


def export(
    problem: Makespan | None,
    folder: Path,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
) -> list[Path]:
    """Write the core, its self-checking bench and the words that load each network. Returns the files."""
    hardware = hardware or Hardware()
    if problem is None:
        hardware = replace(hardware, max_machines=8) if hardware.max_machines is None else hardware
        jobs, machines = max(hardware.max_jobs or 64, 1), max(hardware.max_machines or 1, 1)
        problem = Makespan(_STAND_IN.durations[:jobs], min(_STAND_IN.machines, machines))
    whole = {name: set_up(problem, name, preset, steps) for name in NETWORKS}
    build = hardware.build_for(next(iter(whole.values())))
    loaded = {name: Driver(build, quantise(network, build.widths)) for name, network in whole.items()}
    short = [set_up(problem, name, preset, FEWEST_STEPS) for name in NETWORKS]
    return export_array(build, [Driver(build, quantise(network, build.widths)) for network in short], loaded, folder)
