"""What a study finds for one problem."""

from dataclasses import dataclass
from typing import Any

from hopsched.digital.array.build import Build
from hopsched.digital.array.timing import run_cycles
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array.network import Network
from hopsched.solvers.array.trace import Trace
from hopsched.studies.checks.verdict import Verdict, all_agree
from hopsched.studies.history import Bifurcation
from hopsched.studies.result import Result


@dataclass(frozen=True)
class NetworkFindings:
    """`results` has one a back end that ran, `float` first."""

    network: Network
    results: list[Result]
    build: Build
    history: Trace
    bifurcation: Bifurcation | None

    def on(self, backend: str) -> Result | None:
        return next((result for result in self.results if result.backend == backend), None)

    @property
    def cycles(self) -> int:
        """Of one start, from the formula."""
        network = self.network
        return run_cycles(self.build, network.jobs, network.machines, network.steps, network.interval)

    @property
    def break_even_clock(self) -> float:
        """Hertz at which the core would make a start as fast as the float kernel on one CPU core."""
        return self.cycles * self.results[0].starts / self.results[0].seconds

    def to_dict(self) -> dict[str, Any]:
        chaos = self.bifurcation
        return {
            "network": self.network.name,
            "results": [result.to_dict() for result in self.results],
            "cycles": self.cycles,
            "break_even_clock": self.break_even_clock,
            "lyapunov": chaos
            and {"steps": chaos.steps, "self_feedback": chaos.feedbacks, "exponents": chaos.exponents},
        }


@dataclass(frozen=True)
class Findings:
    """`files` are relative to the study's folder. `warnings` are those raised on the way."""

    problem: Makespan
    baselines: list[Result]
    networks: list[NetworkFindings]
    verdicts: list[Verdict]
    files: list[str]
    warnings: list[str]

    @property
    def network_results(self) -> list[Result]:
        return [result for network in self.networks for result in network.results]

    @property
    def best_network_result(self) -> Result:
        """An unrepaired one, if there is any."""
        return min(self.network_results, key=lambda result: (result.repaired, result.objective))

    @property
    def agreed(self) -> bool:
        return all_agree(self.verdicts)

    def to_dict(self) -> dict[str, Any]:
        return {
            "source": self.problem.source,
            "jobs": len(self.problem.durations),
            "machines": self.problem.machines,
            "lower_bound": self.baselines[0].lower_bound,
            "baselines": [result.to_dict() for result in self.baselines],
            "networks": [network.to_dict() for network in self.networks],
            "checks": [verdict.to_dict() for verdict in self.verdicts],
            "files": self.files,
            "warnings": self.warnings,
        }
