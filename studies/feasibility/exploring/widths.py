"""The search for the narrowest fixed-point word widths that keep a core's quality."""

from dataclasses import asdict, replace

from hopsched.problems.errors import InputError
from hopsched.solvers.annealing.widths import Widths
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.evaluation import SampledPoint
from hopsched.studies.feasibility.measuring.evaluator import Evaluator
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet, SeedStream

# The numbers of bits to try for each field of `Widths`, in rising order.
_NARROWER_BITS = {
    "fraction": (8, 10, 13),
    "state_integer": (4, 6),
    "gain_integer": (7, 10),
    "line_integer": (4, 7),
    "output": (4, 6, 9),
    "duration": (8, 12),
}
_SPARE_BITS = (0, 1, 3)  # added to every width when they are all narrowed together


def sweep_widths(
    evaluator: Evaluator, point: DesignPoint, full: Widths, tuning_set: ProblemSet, *, share: float
) -> list[SampledPoint]:
    """Narrow each width on its own, then sample all of them together, on fresh seeds, with more and more spare bits.

    Returns those combinations from the narrowest to the `full` widths.
    """
    narrowest = _narrow_one_at_a_time(evaluator, point, full, tuning_set.for_screening(), share=share / 2)
    combinations = []
    for spare in _SPARE_BITS:
        bits = {name: min(narrowest[name] + spare, full_bits) for name, full_bits in asdict(full).items()}
        combinations.append(Widths(**bits))
    points = [point.with_hardware(widths=widths) for widths in dict.fromkeys([*combinations, full])]
    return evaluator.sample_runnable(points, replace(tuning_set, seeds=SeedStream.CONFIRMATION), share=share / 2)


def narrowest_adequate(sweep: list[SampledPoint]) -> DesignPoint:
    """The first design point of a `sweep_widths` that is about as good as the one with the full widths."""
    reference = sweep[-1].sample
    return next(point for point, sample in sweep if sample.is_about_as_good_as(reference))


def _narrow_one_at_a_time(
    evaluator: Evaluator, point: DesignPoint, full: Widths, problem_set: ProblemSet, *, share: float
) -> dict[str, int]:
    """For each width, the fewest bits that keep the quality while all the other widths are full."""
    narrowest = asdict(full)
    changes = [
        (name, bits)
        for name, choices in _NARROWER_BITS.items()
        for bits in choices
        if name not in point.core.unused_widths and bits < narrowest[name]
    ]
    variants = [replace(full, **{name: bits}) for name, bits in changes]
    points = [point.with_hardware(widths=widths) for widths in (full, *variants)]
    reference, *samples = evaluator.samples(points, problem_set, share=share)
    if reference is None:
        raise InputError(f"{point.name}'s constants do not fit the widths {full}")

    # Go from wide to narrow. Once a width has failed, a narrower one that passes is put down to luck.
    failed = set()
    for (name, bits), sample in reversed(list(zip(changes, samples, strict=True))):
        if name not in failed and sample and sample.is_about_as_good_as(reference):
            narrowest[name] = bits
        else:
            failed.add(name)
    return narrowest
