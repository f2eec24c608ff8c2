"""A design point's results: the entries of `points` in `study.json`, and the rows of the report's tables.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum
from typing import Any, NamedTuple, Self

from hopsched.digital.synthesis.figures import Figures
from hopsched.studies.feasibility.measuring.costs import Cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform
from hopsched.studies.feasibility.measuring.evaluation import Evaluation
from hopsched.studies.feasibility.measuring.sample import Sample, StartsToSolution
from hopsched.studies.intervals import Interval


class Basis(StrEnum):
    """How a figure was obtained."""

    MEASURED = "measured"  # by running software on this CPU
    SIMULATED = "simulated"  # by running a model of the hardware
    ROUTED = "routed"  # by placing and routing the Verilog
    PACKED = "packed"  # by synthesising Verilog that is too large to be placed on the device
    ESTIMATED = "estimated"  # by a formula, a fitted model or an assumption


class Exploration(StrEnum):
    """The part of a study that a result comes from."""

    FINAL = "report"  # each method at its best, on the test set
    STEPS = "steps"
    PARAMETERS = "parameters"
    WIDTHS = "widths"
    LANES = "lanes"
    GROWTH = "growth"


@dataclass(frozen=True, kw_only=True)
class Metric:
    """One figure, with its 95% confidence interval if it has one. A lower bound has only `low`."""

    value: float | None
    low: float | None = None
    high: float | None = None
    unit: str
    basis: Basis

    @classmethod
    def from_interval(cls, interval: Interval | StartsToSolution | None, unit: str, basis: Basis) -> Self:
        """Make a metric of a statistic, which may be undefined."""
        if interval is None:
            return cls(value=None, unit=unit, basis=basis)
        return cls(value=interval.value, low=interval.low, high=interval.high, unit=unit, basis=basis)

    def blank(self) -> Self:
        """A copy with no value and no interval."""
        return replace(self, value=None, low=None, high=None)

    def to_dict(self) -> dict[str, Any]:
        """An entry of a point's `figures` in `study.json`."""
        return asdict(self)


@dataclass(frozen=True, kw_only=True)
class Metrics:
    """All the figures of one design point.

    Attributes
    ----------
    valid, success
        The fractions of the starts that gave a valid schedule, and one within the gap limit.
    gap
        The mean gap of the valid starts to the best known objective.
    run_time
        The time of a single start, with loading the problem and reading the result.
    starts_to_solution, time_to_solution, energy_to_solution
        What it takes to get at least one success with 99% probability.
    resources, clock
        A core's use of each FPGA resource, and its clock rate, where they are known.
    """

    valid: Metric
    gap: Metric
    success: Metric
    starts_to_solution: Metric
    run_time: Metric
    time_to_solution: Metric
    energy_to_solution: Metric
    resources: dict[str, Metric] = field(default_factory=dict)
    clock: Metric | None = None

    @classmethod
    def of(cls, sample: Sample, cost: Cost, *, quality_basis: Basis, time_basis: Basis) -> Self:
        """Work out the figures of quality, time and energy."""
        starts = sample.starts_to_solution

        def seconds(count: int | None) -> float | None:
            return None if count is None else cost.seconds(count)

        def joules(count: int | None) -> float | None:
            return None if count is None else cost.seconds(count) * cost.watts

        return cls(
            valid=Metric.from_interval(sample.valid_rate, "share", quality_basis),
            gap=Metric.from_interval(sample.mean_gap, "share", quality_basis),
            success=Metric.from_interval(sample.success_rate, "share", quality_basis),
            starts_to_solution=Metric.from_interval(starts, "starts", quality_basis),
            run_time=Metric(value=cost.seconds(1), unit="s", basis=time_basis),
            time_to_solution=Metric(
                value=seconds(starts.value),
                low=seconds(starts.low),
                high=seconds(starts.high),
                unit="s",
                basis=time_basis,
            ),
            energy_to_solution=Metric(
                value=joules(starts.value),
                low=joules(starts.low),
                high=joules(starts.high),
                unit="J",
                basis=Basis.ESTIMATED,
            ),
        )

    def with_fpga(self, fpga: Figures) -> Self:
        """Add a core's resources and clock rate. A core that does not fit its device has no time and no energy."""
        basis = Basis(fpga.basis)
        hertz = None if fpga.fmax_mhz is None else fpga.fmax_mhz * 1e6
        metrics = replace(
            self,
            resources={name: Metric(value=count, unit="count", basis=basis) for name, count in fpga.used.items()},
            clock=Metric(value=hertz, unit="Hz", basis=basis),
        )
        if fpga.fits:
            return metrics
        return replace(
            metrics,
            run_time=self.run_time.blank(),
            time_to_solution=self.time_to_solution.blank(),
            energy_to_solution=self.energy_to_solution.blank(),
        )

    @property
    def luts(self) -> int:
        """The number of LUTs, which is 0 for anything but a core."""
        luts = self.resources.get("luts")
        return int(luts.value or 0) if luts else 0

    def by_name(self) -> dict[str, Metric]:
        """The figures under their names in `study.json` and `study.csv`."""
        metrics = {
            "valid": self.valid,
            "gap": self.gap,
            "success": self.success,
            "starts_to_solution": self.starts_to_solution,
            "run_time": self.run_time,
            "time_to_solution": self.time_to_solution,
            "energy_to_solution": self.energy_to_solution,
            **self.resources,
        }
        if self.clock:
            metrics["clock"] = self.clock
        return metrics


class ProblemSize(NamedTuple):
    """The size of the problems on which a core's growth was measured."""

    jobs: int
    machines: int


@dataclass(frozen=True, kw_only=True)
class PointResult:
    """A design point with its figures.

    Attributes
    ----------
    starts
        The number of starts that the figures are based on.
    kept
        Whether its exploration chose it; None if it was not among alternatives for a core.
    obstacle, load_seconds
        For hardware on the test set: why it cannot be built, if it cannot, and the time to load a problem.
    parts
        For a circuit that is the best hardware: its components, in words.
    size
        For `Exploration.GROWTH`: the size of the problems.
    """

    exploration: Exploration
    point: DesignPoint
    starts: int
    metrics: Metrics
    kept: bool | None = None
    obstacle: str | None = None
    load_seconds: float | None = None
    parts: str | None = None
    size: ProblemSize | None = None

    @classmethod
    def of(
        cls,
        exploration: Exploration,
        evaluation: Evaluation,
        *,
        kept: bool | None = None,
        size: ProblemSize | None = None,
    ) -> Self:
        """Work out an evaluation's figures, and label each with its basis."""
        point = evaluation.point
        is_hardware = point.platform != Platform.CPU
        metrics = Metrics.of(
            evaluation.sample,
            evaluation.cost,
            quality_basis=Basis.SIMULATED if is_hardware else Basis.MEASURED,
            time_basis=Basis.MEASURED if point.has_measured_time else Basis.ESTIMATED,
        )
        if evaluation.fpga:
            metrics = metrics.with_fpga(evaluation.fpga)
        is_final_hardware = is_hardware and exploration == Exploration.FINAL
        return cls(
            exploration=exploration,
            point=point,
            starts=evaluation.sample.starts,
            metrics=metrics,
            kept=kept,
            obstacle=evaluation.obstacle,
            load_seconds=evaluation.cost.load_seconds if is_final_hardware else None,
            size=size,
        )

    @property
    def lanes(self) -> int | None:
        """The number of lanes, if it is a core that has them."""
        return self.point.hardware.lanes if self.point.platform == Platform.CORE else None

    @property
    def widths(self) -> str | None:
        """The word widths, like `duration=12,load=16`, if it is a core that has a choice of them."""
        if self.point.platform != Platform.CORE:
            return None
        return self.point.core.describe_widths(self.point.hardware)

    @property
    def bits(self) -> dict[str, str]:
        """The `widths` by name."""
        settings = (setting.partition("=") for setting in (self.widths or "").split(",") if setting)
        return {name: bits for name, _, bits in settings}

    def to_dict(self) -> dict[str, Any]:
        """An entry of `points` in `study.json`."""
        entry: dict[str, Any] = {
            "exploration": self.exploration,
            "network": self.point.name,
            "on": self.point.platform,
            "preset": self.point.preset,
            "steps": self.point.steps,
            "lanes": self.lanes,
            "widths": self.widths,
            "starts": self.starts,
            "figures": {name: metric.to_dict() for name, metric in self.metrics.by_name().items()},
        }
        if self.kept is not None:
            entry["kept"] = self.kept
        if self.load_seconds is not None:
            entry["obstacle"] = self.obstacle
            entry["load_time"] = self.load_seconds
        if self.parts is not None:
            entry["parts"] = self.parts
        if self.size is not None:
            entry.update(self.size._asdict())
        return entry
