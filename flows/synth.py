"""A core on an FPGA: what it takes, and how fast it then runs a problem."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hopsched.digital.array.timing import run_cycles, step_cycles
from hopsched.digital.design import Design
from hopsched.digital.exchange.timing import round_cycles
from hopsched.digital.successor import timing as successor
from hopsched.digital.synthesis.devices import device_named
from hopsched.digital.synthesis.estimate import estimate
from hopsched.digital.synthesis.figures import FORMAT_VERSION, Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.support.files import make_folder, write_atomically
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.studies.outputs.designs import design_of, or_stand_in


@dataclass(frozen=True)
class Synthesis:
    """The cycles are the formula's for the problem, if one was given: of one start's step, and of a whole anneal."""

    design: Design
    figures: Figures
    step_cycles: float | None = None
    start_cycles: int | None = None

    @property
    def steps_per_second(self) -> float | None:
        rate = self.figures.fmax_mhz
        return rate * 1e6 / self.step_cycles if rate and self.step_cycles else None

    @property
    def start_seconds(self) -> float | None:
        rate = self.figures.fmax_mhz
        return self.start_cycles / rate / 1e6 if rate and self.start_cycles else None

    def to_dict(self) -> dict[str, Any]:
        """What `hopsched synth --json` prints."""
        names = ("step_cycles", "steps_per_second", "start_cycles", "start_seconds")
        speed = {name: getattr(self, name) for name in names}
        return {"version": FORMAT_VERSION, **self.design.to_dict(), **self.figures.to_dict(), **speed}


def target_for(device: str | None, clock_mhz: float | None, seed: int = 1) -> Target:
    return Target(device_named(device), clock_mhz, seed)


def running(design: Design, figures: Figures, network: ExchangeNetwork | PenaltyNetwork) -> Synthesis:
    """An exchange run has no fixed length, and its steps are counted with every context in use."""
    build = design.build
    if isinstance(network, ExchangeNetwork):
        return Synthesis(design, figures, round_cycles(build.lanes, network.neurons, build.contexts) / build.contexts)
    if isinstance(network, SuccessorNetwork):
        whole = successor.run_cycles(build, network.jobs, network.steps, network.interval)
        return Synthesis(design, figures, successor.step_cycles(build, network.jobs), whole)
    size = build, network.jobs, network.machines
    return Synthesis(design, figures, step_cycles(*size), run_cycles(*size, network.steps, network.interval))


def synth(
    problem: HardwareProblem | None,
    network: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
    target: Target | None = None,
    estimated: bool = False,
    folder: Path | None = None,
    progress: Progress = SILENT,
    kind: str | None = None,
) -> Synthesis:
    """Route the network's core, or only estimate it. `folder` gets the tools' scripts, netlist and logs."""
    (sized_by, hardware), target = or_stand_in(problem, hardware or Hardware(), kind), target or Target()
    parameters = set_up(sized_by, network, preset, steps)
    design = design_of(parameters, hardware)
    if estimated and folder:
        raise InputError("an estimate runs no tool and has no logs; leave out -o or --estimate")
    figures = estimate(design, target) if estimated else _route(design, target, folder, progress)
    return Synthesis(design, figures) if problem is None else running(design, figures, parameters)


def _route(design: Design, target: Target, folder: Path | None, progress: Progress) -> Figures:
    routing = Routing(design, target)
    if folder:
        make_folder(folder)
    with ExitStack() as task:

        def announce(tool: str) -> None:
            task.close()
            task.enter_context(progress.task(f"{design.module} in {tool} (minutes; the result is cached)"))

        figures = routing.figures(announce)
    if folder:
        for file in routing.folder().glob(f"{design.module}*"):
            write_atomically(folder / file.name, file.read_bytes())
    return figures
