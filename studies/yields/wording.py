"""Yields and tolerances in words, for the terminal and the report alike."""

from hopsched.problems.support.units import si
from hopsched.studies.intervals import Interval
from hopsched.studies.wording import factor, percent
from hopsched.studies.yields.estimate import Yield
from hopsched.studies.yields.survey import Survey
from hopsched.studies.yields.tolerances import Tolerance, Tolerances

TECHNOLOGY_HEADINGS = ("parts", "valid chips", "mean gap", "anneal", "settles in", "power", "energy")
TOLERANCE_HEADINGS = ("imperfection", "keeps the quality", "fails at", "usual", "margin")


def interval(found: Interval | None, decimals: int = 0) -> str:
    """Like `75% (35 to 97)`."""
    if found is None:
        return "-"
    value, low, high = (None if one is None else f"{100 * one:.{decimals}f}" for one in found)
    return f"{value}%" + f" ({low} to {high})" * (low is not None)


def yield_table(found: Yield) -> list[tuple[str, str]]:
    return [
        ("valid starts", interval(found.valid, 1)),
        ("chips with a valid start", interval(found.working, 1)),
        ("mean gap of a valid start", interval(found.mean_gap, 2)),
        ("gap of a chip's best start", interval(found.best_gap, 2)),
    ]


def technology_table(survey: Survey) -> list[tuple[str, ...]]:
    """Rows under `TECHNOLOGY_HEADINGS`."""
    rows: list[tuple[str, ...]] = []
    for parts, found, cost in survey.technologies:
        figures = (found.lot.designed.run_time, "s"), (cost.settling_time, "s"), (cost.power, "W"), (cost.energy, "J")
        costs = ("-" if value is None else si(value, unit) for value, unit in figures)
        rows.append((parts, interval(found.valid), interval(found.mean_gap, 1), *costs))
    return rows


def imperfection(limit: Tolerance) -> str:
    return "capacitance (noise)" if limit.name == "capacitance" else limit.name


def amount(limit: Tolerance, value: float | None) -> str:
    if value is None:
        return "-"
    if limit.name.endswith("mismatch"):
        return f"{100 * value:.3g}%"
    return si(value, limit.unit) if limit.unit else f"{value:,.10g}"


def kept(limit: Tolerance) -> str:
    if limit.limit is None:
        return "no value tried"
    return f"{'down' if limit.at_least else 'up'} to {amount(limit, limit.limit)}"


def tolerance_table(found: Tolerances) -> list[tuple[str, ...]]:
    """Rows under `TOLERANCE_HEADINGS`."""
    return [
        (imperfection(one), kept(one), amount(one, one.fails_at), amount(one, one.usual), _margin(one))
        for one in found.limits
    ]


def _margin(limit: Tolerance) -> str:
    if limit.margin is None:
        return "-"
    return factor(limit.margin) + " or more" * (limit.fails_at is None)


def quality(found: Tolerances) -> str:
    exact, wanted = found.exact, found.quality
    reached = f"With exact parts {exact.valid.value:.0%} of {exact.chips:,} starts are valid"
    if exact.mean_gap is None:
        return f"{reached}, so there is no tolerance to find."
    reached += f", with a mean gap of {percent(exact.mean_gap.value)}."
    goal = f"at least {wanted.valid:.0%} valid, with a mean gap of at most {percent(wanted.gap)}"
    return f"{reached} The quality to keep is {goal}{'' if found.limits else ', which even they miss'}."
