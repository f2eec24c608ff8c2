"""The time and power that a design point needs, and the FPGA resources that its core takes.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from statistics import fmean
from typing import Any

from hopsched.analog.buildable import design_faults
from hopsched.digital.design import Design
from hopsched.digital.synthesis.devices import DEFAULT_DEVICE, ECP5, device_named
from hopsched.digital.synthesis.estimate import estimate, shipped_figures
from hopsched.digital.synthesis.figures import Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing, routed_before
from hopsched.networks.cores.core import STATUS_WORDS, CoreWork
from hopsched.networks.method import ANALOG
from hopsched.problems.errors import MissingToolError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.problem_set import evenly_spaced

_PROVISIONAL_MHZ = 90  # only for comparing one core's step budgets, before its own clock rate is known
_MAX_COSTED_PROBLEMS = 8  # their mean cost stands for that of the whole set


@dataclass(frozen=True, kw_only=True)
class Cost:
    """The time and power that a design point needs for one problem.

    Attributes
    ----------
    run_seconds
        The time of a run of 1, 2, ... starts at once, up to as many as the platform holds, with reading the result.
    load_seconds
        The time to load the problem, which is paid once.
    watts
        The power drawn meanwhile.
    """

    run_seconds: tuple[float, ...]
    load_seconds: float = 0
    watts: float = 0.0

    def seconds(self, starts: int) -> float:
        """The time to load the problem and make this many starts."""
        full_runs, remaining_starts = divmod(starts, len(self.run_seconds))
        last_run = self.run_seconds[remaining_starts - 1] if remaining_starts else 0
        return self.load_seconds + full_runs * self.run_seconds[-1] + last_run


@dataclass(frozen=True, kw_only=True)
class CircuitWork:
    """What one start costs a circuit and its bus.

    Attributes
    ----------
    load_words, run_words
        The bus words that load the problem, and those that begin a start and read its result.
    seconds, watts
        The length of a start, and the mean power during it.
    faults
        The reasons why the circuit cannot be built, if there are any.
    """

    load_words: int
    run_words: int
    seconds: float
    watts: float
    faults: list[str]

    def cost(self, word_time: float) -> Cost:
        """The cost on a bus that takes `word_time` seconds per word."""
        run_seconds = self.seconds + self.run_words * word_time
        return Cost(run_seconds=(run_seconds,), load_seconds=self.load_words * word_time, watts=self.watts)

    def to_dict(self) -> dict[str, Any]:
        """The form in which a task returns it."""
        return asdict(self)


def measure_circuit(problem: Problem, point: DesignPoint) -> dict[str, Any]:
    """Task: simulate one start with the power meters on, and return its `CircuitWork`."""
    result = point.solve(problem, ANALOG, seed=0, starts=1)
    circuit = point.network.require_circuit()
    nominal = circuit.design(point.configure(problem), point.hardware)
    return CircuitWork(
        load_words=circuit.load_words(problem),
        run_words=problem.size + STATUS_WORDS,  # one word per job is read back
        seconds=nominal.run_time,
        watts=result.power or 0.0,
        faults=design_faults(nominal),
    ).to_dict()


def core_work(problem: Problem, point: DesignPoint) -> CoreWork:
    """The bus words and the cycles that a problem takes on a design point's core."""
    return point.core.work(point.configure(problem), point.hardware)


def core_cost(problems: Sequence[Problem], point: DesignPoint, mhz: float | None, settings: Settings) -> Cost:
    """A core's mean cost on some problems, at a clock rate of `mhz`, or at a provisional one if that is None."""
    hertz = 1e6 * (mhz or _PROVISIONAL_MHZ)
    works = [core_work(problem, point) for problem in evenly_spaced(problems, _MAX_COSTED_PROBLEMS)]
    seconds_by_problem = [_run_seconds(work, hertz, settings.word_time) for work in works]
    return Cost(
        run_seconds=tuple(fmean(seconds) for seconds in zip(*seconds_by_problem, strict=False)),
        load_seconds=fmean(work.load_words for work in works) * settings.word_time,
        watts=settings.fpga_power,
    )


def _run_seconds(work: CoreWork, hertz: float, word_time: float) -> list[float]:
    return [cycles / hertz + words * word_time for cycles, words in zip(work.cycles, work.run_words, strict=True)]


def find_fpga_figures(problem: Problem, point: DesignPoint, device: str | None) -> dict[str, Any]:
    """Task: return a core's `Figures`. They are routed ones if exactly this Verilog has been routed before."""
    design = point.core.design(point.configure(problem), point.hardware)
    target = Target(device_named(device))
    figures = routed_before(design, target)
    if figures is None and target.device is DEFAULT_DEVICE:
        figures = shipped_figures(design)
    return asdict(figures or _estimate_or_route(design, target))


def _estimate_or_route(design: Design, target: Target) -> Figures:
    """The cost model holds only for an ECP5, and for the cores that it was fitted to. Any other design is routed.

    If the tools for that are missing, a user's core on an ECP5 is estimated after all, with a warning.
    """
    has_cost_model = target.device.family is ECP5
    if has_cost_model and design.cost_family:
        return estimate(design, target)
    try:
        return Routing(design, target).figures()
    except MissingToolError:
        if not has_cost_model:
            raise
        return estimate(design, target)
