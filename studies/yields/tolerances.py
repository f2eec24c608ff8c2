"""The tolerance search: how bad each imperfection of a circuit may be, on its own, before the schedules suffer."""

from bisect import bisect_left
from dataclasses import asdict, dataclass, replace
from functools import partial
from math import inf
from numbers import Real
from typing import Any, NamedTuple

from hopsched.analog.components import LIMITS
from hopsched.flows.selection import configure_circuit
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, quoted
from hopsched.problems.problem import Problem
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.studies.yields.estimate import Yield, measure_yield
from hopsched.studies.yields.monte_carlo import MonteCarloBatch, map_in_threads
from hopsched.studies.yields.sweeps import Sweep, sweeps

FORMAT_VERSION = 1
DEFAULT_CHIPS = 32

# The default quality, relative to what exact parts achieve.
_DEFAULT_VALID_FACTOR = 0.75
_DEFAULT_GAP_FACTOR = 1.5
_DEFAULT_GAP_ALLOWANCE = 0.01

_MAX_GAP = 1000
_SOLVER_TOLERANCE = 1e-3  # loose, since only the final schedule matters, and bad parts make a trajectory slow to follow
_SMALLER_IS_WORSE = ("conductance_levels", "gain", "slew_rate", "bandwidth", "capacitance", "converter_bits")


class Quality(NamedTuple):
    """The target that a batch of chips must meet.

    Attributes
    ----------
    valid
        The minimum fraction of starts that end in a valid schedule.
    gap
        The maximum mean gap of the valid starts, as a fraction of the lower bound.
    """

    valid: float
    gap: float


@dataclass(frozen=True)
class Tolerance:
    """How bad one imperfection may be while every other part is exact.

    Attributes
    ----------
    name
        The imperfection, as a field of `Components`.
    limit
        The worst value that met the quality target, or None if even the mildest value tried did not.
    fails_at
        The mildest value that missed the target, or None if even the worst value tried met it.
    usual
        A typical value to compare the limit with: the design's own, or where that is ideal, a preset's.
    """

    name: str
    limit: float | None
    fails_at: float | None
    usual: float

    @property
    def unit(self) -> str:
        """The SI unit of the values, or an empty string if they have none."""
        return LIMITS[self.name].unit

    @property
    def at_least(self) -> bool:
        """Whether the limit is a minimum, as for a gain, instead of a maximum, as for an offset."""
        return self.name in _SMALLER_IS_WORSE

    @property
    def margin(self) -> float | None:
        """How many times worse than `usual` the limit is, or None if there is no limit.

        A margin below 1 means that the usual part is not good enough.
        """
        if self.limit is None:
            return None
        is_logarithmic = self.name == "converter_bits"
        ratio = 2.0 ** (self.limit - self.usual) if is_logarithmic else self.limit / self.usual
        return 1 / ratio if self.at_least else ratio

    def to_dict(self) -> dict[str, Any]:
        """The tolerance as plain data: one of the `limits` that `hopsched tolerances --json` prints."""
        return asdict(self) | {"unit": self.unit, "at_least": self.at_least, "margin": self.margin}


@dataclass(frozen=True)
class Tolerances:
    """How good each part of a circuit must be. `find_tolerances` returns it.

    Attributes
    ----------
    exact
        The yield with exact parts.
    quality
        The target that each limit meets: a minimum fraction of `valid` starts, and a maximum mean `gap`.
    limits
        A `Tolerance` for each imperfection, the smallest margin first. It is empty if exact parts miss the target.
    """

    exact: Yield
    quality: Quality
    limits: list[Tolerance]

    def to_dict(self) -> dict[str, Any]:
        """The tolerances as plain data, as `hopsched tolerances --json` prints them."""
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
    """For each imperfection of a circuit, bisect for the worst value that still meets a quality target.

    Every other part is exact during each search, so the limits are not safe together.

    Parameters
    ----------
    network
        A network that has a circuit: `chaotic` (the default), `hopfield` or a plug-in.
    chips
        The number of chips on which each value is tried, with one start each. They are the same chips for every value.
    valid
        The minimum fraction of valid starts. The default is three quarters of what exact parts achieve.
    gap
        The maximum mean gap of the valid starts. The default is 1.5 times that of exact parts, plus 0.01.
    seed, steps, preset
        As in `estimate_yield`.
    hardware
        Its `components` give the circuit's design, and the usual values that the limits are compared with.
    threads
        The default is one per CPU core. The result is the same on any number of threads.
    """
    _check_fraction("--valid", valid, maximum=1)
    _check_fraction("--gap", gap, maximum=_MAX_GAP)
    configuration = configure_circuit(problem, network, preset, steps)
    batch = MonteCarloBatch(configuration, hardware or Hardware(), seed=seed, chips=chips)
    return search_tolerances(batch, valid=valid, gap=gap, threads=threads, progress=progress)


def _check_fraction(option: str, value: object, maximum: int) -> None:
    if value is not None and not (isinstance(value, Real) and 0 <= float(value) <= maximum):
        raise InputError(f"{option} is {quoted(value)}; give a fraction from 0 to {maximum}, like 0.9 for 90%")


def search_tolerances(
    batch: MonteCarloBatch,
    *,
    valid: float | None = None,
    gap: float | None = None,
    threads: int | None = None,
    progress: Progress = SILENT,
) -> Tolerances:
    """Search for the tolerances on the chips of a batch. The other arguments are those of `find_tolerances`."""
    nominal = batch.nominal
    exact_parts = replace(nominal.components.exact(), period=nominal.period)
    exact = measure_yield(batch.with_components(exact_parts), starts=1, threads=threads, progress=progress)
    quality = _target_quality(exact, valid, gap)
    if exact.mean_gap is None or exact.mean_gap.value > quality.gap or exact.valid.value < quality.valid:
        return Tolerances(exact, quality, limits=[])

    all_sweeps = list(sweeps(nominal))
    description = f"searching for the tolerances of {batch.configuration.network.name}"
    with progress.task(description, len(all_sweeps)) as on_progress:
        limits = map_in_threads(partial(_bisect, batch, quality), all_sweeps, threads=threads, on_progress=on_progress)
    return Tolerances(exact, quality, limits=sorted(limits, key=lambda limit: limit.margin or -inf))


def _target_quality(exact: Yield, valid: float | None, gap: float | None) -> Quality:
    """The user's target, with what it leaves out derived from the yield of exact parts."""
    if valid is None:
        valid = _DEFAULT_VALID_FACTOR * exact.valid.value
    if gap is None:
        exact_gap = exact.mean_gap.value if exact.mean_gap else 0
        gap = _DEFAULT_GAP_FACTOR * exact_gap + _DEFAULT_GAP_ALLOWANCE
    return Quality(valid=float(valid), gap=float(gap))


def _bisect(batch: MonteCarloBatch, quality: Quality, sweep: Sweep) -> Tolerance:
    """Find the first value of a sweep that misses the target, assuming that worse parts never help."""

    def fails(value: Any) -> bool:
        components = replace(sweep.base, **{sweep.name: value})
        return not _meets_quality(batch.with_components(components), quality)

    values = sweep.values
    # Noise is the slowest imperfection to simulate and seldom sets a limit, so its worst value is tried first.
    if sweep.name == "capacitance" and not fails(values[-1]):
        first_failure = len(values)
    else:
        first_failure = bisect_left(values, True, key=fails)
    return Tolerance(
        name=sweep.name,
        limit=values[first_failure - 1] if first_failure > 0 else None,
        fails_at=values[first_failure] if first_failure < len(values) else None,
        usual=sweep.usual,
    )


def _meets_quality(batch: MonteCarloBatch, quality: Quality) -> bool:
    """Make one start on each chip. Stop as soon as even perfect results on the rest could not meet the target."""
    run_chip = batch.chip_runner(starts=1, tolerance=_SOLVER_TOLERANCE)
    gap_sum = 0.0
    max_valid = batch.chips  # if every remaining start is valid
    for index in range(batch.chips):
        (gap,) = run_chip(index)
        if gap is None:
            max_valid -= 1
        else:
            gap_sum += gap
        if max_valid == 0 or max_valid / batch.chips < quality.valid or gap_sum / max_valid > quality.gap:
            return False
    return True
