"""How bad each kind of part may be, on its own, before the schedules suffer."""

from bisect import bisect_left
from dataclasses import asdict, dataclass, replace
from math import inf
from numbers import Real
from typing import Any, NamedTuple

from hopsched.analog.components import LIMITS
from hopsched.flows.selection import configure_circuit
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, quoted
from hopsched.problems.problem import Problem
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.studies.yields.estimate import Yield, yield_of
from hopsched.studies.yields.ladders import Ladder, ladders
from hopsched.studies.yields.monte_carlo import MonteCarloBatch, side_by_side

FORMAT_VERSION = 1
DEFAULT_CHIPS = 32

# The default quality, from that of exact parts.
_VALID_KEPT, _GAP_GROWTH, _GAP_ADDED = 0.75, 1.5, 0.01
_SOLVER_TOLERANCE = 1e-3  # only the schedule is wanted, and bad parts make a restless path
_LESS_IS_WORSE = ("conductance_levels", "gain", "slew_rate", "bandwidth", "capacitance", "converter_bits")


class Quality(NamedTuple):
    """The least share of valid starts, and the largest mean gap of those."""

    valid: float
    gap: float


@dataclass(frozen=True)
class Tolerance:
    """`limit` is the worst value that kept the quality, and `fails_at` the next one. Either is None if none did.

    `usual` is the value to compare with: the design's own, or a preset's where that is ideal.
    """

    name: str
    limit: float | None
    fails_at: float | None
    usual: float

    @property
    def unit(self) -> str:
        return LIMITS[self.name].unit

    @property
    def at_least(self) -> bool:
        """Whether the limit is a lower one."""
        return self.name in _LESS_IS_WORSE

    @property
    def margin(self) -> float | None:
        """How many times worse than the usual one a part may be. Below 1, the usual one is not good enough."""
        if self.limit is None:
            return None
        ratio = 2.0 ** (self.limit - self.usual) if self.name == "converter_bits" else self.limit / self.usual
        return 1 / ratio if self.at_least else ratio

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"unit": self.unit, "at_least": self.at_least, "margin": self.margin}


@dataclass(frozen=True)
class Tolerances:
    """`limits` are ranked, the least margin first. There are none if the `exact` parts miss the `quality`."""

    exact: Yield
    quality: Quality
    limits: list[Tolerance]

    def to_dict(self) -> dict[str, Any]:
        """What `hopsched tolerances --json` prints."""
        return {
            "version": FORMAT_VERSION,
            "quality": self.quality._asdict(),
            "limits": [limit.to_dict() for limit in self.limits],
            "exact": self.exact.to_dict(),
        }


def find_tolerances(
    problem: Problem,
    network: str | None = None,
    chips: int = DEFAULT_CHIPS,
    valid: float | None = None,
    gap: float | None = None,
    seed: int = 0,
    steps: int | None = None,
    preset: str | None = None,
    *,
    hardware: Hardware | None = None,
    threads: int | None = None,
    progress: Progress = SILENT,
) -> Tolerances:
    """For each imperfection, with every other part exact, bisect for the worst value that keeps a quality.

    Each value is tried on the same `chips`, with one start each. A share of `valid` starts must be valid, by default
    three quarters of that with exact parts. Their mean gap may be `gap`, by default 1.5 times that with exact parts
    plus 0.01.
    """
    for name, value, most in (("valid", valid, 1), ("gap", gap, 1000)):
        if value is not None and not (isinstance(value, Real) and 0 <= float(value) <= most):
            raise InputError(f"--{name} is {quoted(value)}; give a share from 0 to {most}, like 0.9 for 90%")
    lot = MonteCarloBatch(configure_circuit(problem, network, preset, steps), hardware or Hardware(), seed, chips)
    return tolerances_of(lot, valid, gap, threads, progress)


def tolerances_of(
    lot: MonteCarloBatch, valid: float | None, gap: float | None, threads: int | None, progress: Progress = SILENT
) -> Tolerances:
    designed = lot.designed
    exact = yield_of(lot.made_of(replace(designed.components.exact(), period=designed.period)), 1, threads, progress)
    exact_gap = exact.mean_gap.value if exact.mean_gap else None
    quality = Quality(
        _VALID_KEPT * exact.valid.value if valid is None else float(valid),
        _GAP_GROWTH * (exact_gap or 0) + _GAP_ADDED if gap is None else float(gap),
    )
    if exact_gap is None or exact_gap > quality.gap or exact.valid.value < quality.valid:
        return Tolerances(exact, quality, [])
    tried = list(ladders(designed))
    with progress.task(f"searching for {lot.configuration.network.name}'s tolerances", len(tried)) as advanced:
        limits = side_by_side(lambda ladder: _search(lot, ladder, quality), tried, threads, advanced)
    return Tolerances(exact, quality, sorted(limits, key=lambda limit: limit.margin or -inf))


def _search(lot: MonteCarloBatch, ladder: Ladder, quality: Quality) -> Tolerance:
    def fails(value: Any) -> bool:
        return not _keeps(lot.made_of(replace(ladder.base, **{ladder.name: value})), quality)

    # Noise seldom sets a limit, and is the dearest to simulate.
    harmless = ladder.name == "capacitance" and not fails(ladder.values[-1])
    first_bad = len(ladder.values) if harmless else bisect_left(ladder.values, True, key=fails)
    values = [None, *ladder.values, None]
    return Tolerance(ladder.name, values[first_bad], values[first_bad + 1], ladder.usual)


def _keeps(lot: MonteCarloBatch, quality: Quality) -> bool:
    """It stops as soon as the chips still to come could not make up for those so far."""
    run, gaps, most_valid = lot.runner(1, _SOLVER_TOLERANCE), 0.0, lot.chips
    for number in range(lot.chips):
        (gap,) = run(number)
        gaps, most_valid = gaps + (gap or 0), most_valid - (gap is None)
        if not most_valid or most_valid / lot.chips < quality.valid or gaps / most_valid > quality.gap:
            return False
    return True
