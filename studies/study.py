"""The feasibility study: each network on each kind of back end, beside software, cross-checked."""

import json
import platform
import warnings
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from importlib.metadata import version
from multiprocessing import get_context
from pathlib import Path
from signal import SIG_DFL, SIGINT, signal
from typing import Any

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

    def run(
        self, problem: Makespan, network: str, backend: str, progress: Progress = SILENT, threads: int | None = None
    ) -> Result:
        run = problem, network, backend, self.seed, self.starts, self.steps
        return solve(*run, preset=self.preset, hardware=self.hardware, threads=threads, progress=progress)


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
    networks = [set_up(problem, name, plan.preset, plan.steps) for name in NETWORKS]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", HopschedWarning)
        # What is timed goes first, on one thread of a quiet machine.
        baselines = [solve(problem, name) for name in ("lpt", "multifit")]
        results = [plan.run(problem, name, on, progress, threads=1) for name in NETWORKS for on in ("float", "fixed")]
        # solve_ivp holds the interpreter, so the circuits get a process of their own. Ctrl-C just ends it.
        with ProcessPoolExecutor(1, get_context("spawn"), signal, (SIGINT, SIG_DFL)) as beside:
            circuits = beside.submit(_run_circuits, problem, plan)
            cores = _run_cores(problem, plan, progress)
            verdicts = verify(problem, None, plan.preset, plan.steps, plan.seed, plan.hardware, progress)
            with progress.task("tracing a start of each network"):
                histories = [follow_start(network, plan.seed) for network in networks]
            with progress.task("writing the Verilog"):
                files = export(problem, folder / design, plan.preset, plan.steps, plan.hardware)
            with progress.task("waiting for the circuits"):
                analog, circuit_warnings = circuits.result()
        for message in circuit_warnings:
            warnings.warn(message, stacklevel=2)
    for one in caught:
        warnings.warn_explicit(one.message, one.category, one.filename, one.lineno)

    found = []
    for network, history in zip(networks, histories, strict=True):
        own = [result for result in results + analog + cores if result.network == network.name]
        found.append(NetworkFindings(network, own, plan.hardware.build_for(network), *history))
    notes = list(dict.fromkeys(str(one.message) for one in caught if one.category is HopschedWarning))
    return Findings(problem, baselines, found, verdicts, [f"{design}/{file.name}" for file in files], notes)


def _run_circuits(problem: Makespan, plan: Plan) -> tuple[list[Result], list[Warning | str]]:
    """Also returns the warnings, which would otherwise stay in the other process."""
    networks = [set_up(problem, name, plan.preset, plan.steps) for name in NETWORKS]
    if max(network.neurons * network.steps for network in networks) > _MOST_CIRCUIT_UPDATES:
        return [], [
            HopschedWarning("the circuits' anneals are long and were left out; `solve --backend analog` runs one")
        ]
    with warnings.catch_warnings(record=True) as caught:
        results = [plan.run(problem, name, "analog") for name in NETWORKS]
    return results, [one.message for one in caught]


def _run_cores(problem: Makespan, plan: Plan, progress: Progress) -> list[Result]:
    try:
        return [plan.run(problem, name, "verilator", progress) for name in NETWORKS]
    except MissingToolError as missing:
        warnings.warn(f"no whole anneal ran on the core: {missing}", HopschedWarning, stacklevel=2)
        return []
