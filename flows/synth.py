"""Place and route a core on an FPGA, or estimate that: its resources, its clock rate and its speed on a problem."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hopsched.digital.design import Design
from hopsched.digital.synthesis.devices import device_named
from hopsched.digital.synthesis.estimate import estimate
from hopsched.digital.synthesis.figures import FORMAT_VERSION, Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing
from hopsched.flows.selection import configure_core, problem_or_example
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.problems.support.files import make_folder, write_atomically
from hopsched.problems.support.progress import SILENT, Progress


@dataclass(frozen=True)
class Synthesis:
    """A design with its routed or estimated figures.

    Attributes
    ----------
    step_cycles
        The cycles per step of one start, by the cycle formula. None if no problem was given.
    start_cycles
        The cycles of a whole start. None also if a start has no fixed length.
    """

    design: Design
    figures: Figures
    step_cycles: float | None = None
    start_cycles: int | None = None

    @property
    def steps_per_second(self) -> float | None:
        """The steps that the core makes per second at its maximum clock rate."""
        mhz = self.figures.fmax_mhz
        return mhz * 1e6 / self.step_cycles if mhz and self.step_cycles else None

    @property
    def start_seconds(self) -> float | None:
        """The time of a whole start at the maximum clock rate."""
        mhz = self.figures.fmax_mhz
        return self.start_cycles / mhz / 1e6 if mhz and self.start_cycles else None

    def to_dict(self) -> dict[str, Any]:
        """What `hopsched synth --json` prints."""
        return {
            "version": FORMAT_VERSION,
            **self.design.to_dict(),
            **self.figures.to_dict(),
            "step_cycles": self.step_cycles,
            "steps_per_second": self.steps_per_second,
            "start_cycles": self.start_cycles,
            "start_seconds": self.start_seconds,
        }


def target_for(device: str | None, clock_mhz: float | None, seed: int = 1) -> Target:
    """The synthesis target for the user's device name, clock rate and placer seed."""
    return Target(device_named(device), clock_mhz, seed)


def synth(
    problem: Problem | None,
    network: str | None = None,
    *,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
    target: Target | None = None,
    estimated: bool = False,
    folder: Path | None = None,
    kind: str | None = None,
    progress: Progress = SILENT,
) -> Synthesis:
    """Route the core of the named network, or else of the best. `folder` gets the tools' scripts, netlist and logs."""
    target = target or Target()
    sized_for, hardware = problem_or_example(problem, hardware or Hardware(), kind=kind, name=network)
    configuration = configure_core(sized_for, network, preset, steps)
    core = configuration.network.require_core()
    design = core.design(configuration, hardware)
    if estimated and folder:
        raise InputError("an estimate runs no tool and has no logs; leave out -o or --estimate")
    figures = estimate(design, target) if estimated else _route(design, target, folder, progress)
    if problem is None:
        return Synthesis(design, figures)
    speed = core.speed(configuration, design)
    return Synthesis(design, figures, step_cycles=speed.step_cycles, start_cycles=speed.start_cycles)


def _route(design: Design, target: Target, folder: Path | None, progress: Progress) -> Figures:
    routing = Routing(design, target)
    if folder:
        make_folder(folder)  # before the tools run, which takes minutes
    with ExitStack() as current_task:

        def announce(tool: str) -> None:
            current_task.close()
            current_task.enter_context(progress.task(f"{design.module} in {tool} (minutes; the result is cached)"))

        figures = routing.figures(announce)
    if folder:
        for file in routing.folder().glob(f"{design.module}*"):
            write_atomically(folder / file.name, file.read_bytes())
    return figures
