"""The feasibility study: each network on each kind of back end, beside software, cross-checked."""

import json
import platform
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any

from hopsched.digital.array.timing import run_cycles
from hopsched.problems.errors import HopschedWarning, MissingToolError, whole_number
from hopsched.problems.files import make_folder, write_atomically
from hopsched.problems.makespan import Makespan
from hopsched.solvers.catalogue import NETWORKS, set_up
from hopsched.studies.export import export
from hopsched.studies.findings import Findings, NetworkFindings
from hopsched.studies.hardware import Hardware
from hopsched.studies.history import follow_start
from hopsched.studies.progress import SILENT, Progress
from hopsched.studies.report import render_report
from hopsched.studies.result import Result
from hopsched.studies.solve import solve
from hopsched.studies.verify import verify

FORMAT_VERSION = 1
_PACKAGES = ("hopsched", "numpy", "scipy", "numba", "myhdl")
_MOST_CIRCUIT_UPDATES = 30_000_000  # neurons times steps: some minutes of solve_ivp


@dataclass(frozen=True)
class Plan:
    """The options of a study. `starts` replaces every back end's own default."""

    preset: str | None = None
    seed: int = 0
    starts: int | None = None
    steps: int | None = None
    hardware: Hardware = field(default_factory=Hardware)


def study(problems: Sequence[Makespan], folder: Path, plan: Plan, progress: Progress = SILENT) -> list[Findings]:
    """Write `report.html`, `study.json` and the design files. Nothing else in the folder is touched."""
    for problem in problems:
        _refuse_early(problem, plan)
    make_folder(folder)
    names = ["design"] if len(problems) == 1 else [f"design-{number + 1}" for number in range(len(problems))]
    found = [_study_one(problem, folder, name, plan, progress) for problem, name in zip(problems, names, strict=True)]
    versions = {"python": platform.python_version()} | {package: version(package) for package in _PACKAGES}
    data: dict[str, Any] = {"version": FORMAT_VERSION, "preset": plan.preset or "default", "seed": plan.seed}
    data |= {"versions": versions, "problems": [findings.to_dict() for findings in found]}
    write_atomically(folder / "study.json", json.dumps(data, indent=1, allow_nan=False) + "\n")
    with progress.task("drawing the report"):
        write_atomically(folder / "report.html", render_report(found, data))
    return found


def _refuse_early(problem: Makespan, plan: Plan) -> None:
    """Bad options must not cost a minute's work before they are noticed."""
    whole_number("--seed", plan.seed, 0)
    whole_number("--starts", 1 if plan.starts is None else plan.starts, 1)
    for name in NETWORKS:
        network = set_up(problem, name, plan.preset, plan.steps)
        plan.hardware.build_for(network)
        plan.hardware.circuit_for(network)


def _study_one(problem: Makespan, folder: Path, design: str, plan: Plan, progress: Progress) -> Findings:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", HopschedWarning)
        baselines = [solve(problem, name) for name in ("lpt", "multifit")]
        networks = [_run_network(problem, name, plan, progress) for name in NETWORKS]
        verdicts = verify(problem, None, plan.preset, plan.steps, plan.seed, plan.hardware, progress)
        with progress.task("writing the Verilog"):
            files = export(problem, folder / design, plan.preset, plan.steps, plan.hardware)
    notes = list(dict.fromkeys(str(one.message) for one in caught if one.category is HopschedWarning))
    for one in caught:
        warnings.warn_explicit(one.message, one.category, one.filename, one.lineno)
    return Findings(problem, baselines, networks, verdicts, [f"{design}/{file.name}" for file in files], notes)


def _run_network(problem: Makespan, name: str, plan: Plan, progress: Progress) -> NetworkFindings:
    network = set_up(problem, name, plan.preset, plan.steps)

    def on(backend: str, threads: int | None = None) -> Result:
        run = problem, name, backend, plan.seed, plan.starts, plan.steps
        return solve(*run, preset=plan.preset, hardware=plan.hardware, threads=threads, progress=progress)

    # One thread, so that the kernels' times are those of one CPU core.
    results = [on("float", 1), on("fixed", 1)]
    if network.neurons * network.steps <= _MOST_CIRCUIT_UPDATES:
        results.append(on("analog"))
    else:
        message = "the circuit's anneal would take long to simulate and was left out; `solve --backend analog` runs it"
        warnings.warn(message, HopschedWarning, stacklevel=2)
    try:
        results.append(on("verilator"))
    except MissingToolError as missing:
        warnings.warn(f"no whole anneal ran on the core: {missing}", HopschedWarning, stacklevel=2)
    build = plan.hardware.build_for(network)
    cycles = run_cycles(build, network.jobs, network.machines, network.steps, network.interval)
    with progress.task(f"{name}: tracing a start"):
        return NetworkFindings(network, results, build, cycles, *follow_start(network, plan.seed))
