"""Yields and tolerances as text, so that the terminal and a study's report word them alike.

A tolerance is the worst value of one imperfection that still meets a quality target; see docs/hardware/yield.md.
"""

from hopsched.problems.support.units import si
from hopsched.studies.intervals import Interval
from hopsched.studies.wording import factor, percent
from hopsched.studies.yields.estimate import Yield
from hopsched.studies.yields.survey import Survey
from hopsched.studies.yields.tolerances import Tolerance, Tolerances

TECHNOLOGY_HEADINGS = ("parts", "valid chips", "mean gap", "annealing time", "settling time", "power", "energy")
TOLERANCE_HEADINGS = ("imperfection", "meets the target", "fails at", "usual value", "margin")


def interval(estimate: Interval | None, decimals: int = 0) -> str:
    """A fraction with its confidence interval, in percent, such as `75% (35 to 97)`."""
    if estimate is None:
        return "-"
    text = f"{100 * estimate.value:.{decimals}f}%"
    if estimate.low is not None and estimate.high is not None:
        text += f" ({100 * estimate.low:.{decimals}f} to {100 * estimate.high:.{decimals}f})"
    return text


def yield_table(chip_yield: Yield) -> list[tuple[str, str]]:
    """A row for each statistic of a yield, with its name and its interval."""
    return [
        ("valid starts", interval(chip_yield.valid, decimals=1)),
        ("chips with a valid start", interval(chip_yield.working, decimals=1)),
        ("mean gap of a valid start", interval(chip_yield.mean_gap, decimals=2)),
        ("gap of a chip's best start", interval(chip_yield.best_gap, decimals=2)),
    ]


def technology_table(survey: Survey) -> list[tuple[str, ...]]:
    """A row for each technology of a survey, to go under `TECHNOLOGY_HEADINGS`."""
    return [
        (
            parts,
            interval(chip_yield.valid),
            interval(chip_yield.mean_gap, decimals=1),
            _quantity(chip_yield.batch.nominal.run_time, "s"),
            _quantity(cost.settling_time, "s"),
            _quantity(cost.power, "W"),
            _quantity(cost.energy, "J"),
        )
        for parts, chip_yield, cost in survey.technologies
    ]


def _quantity(value: float | None, unit: str) -> str:
    return "-" if value is None else si(value, unit)


def imperfection(tolerance: Tolerance) -> str:
    """The name of a tolerance's imperfection. A small capacitance is one only because of thermal noise."""
    return "capacitance (noise)" if tolerance.name == "capacitance" else tolerance.name


def amount(tolerance: Tolerance, value: float | None) -> str:
    """A value of a tolerance's imperfection with its unit, such as `2 mV` or `5%`."""
    if value is None:
        return "-"
    if tolerance.name.endswith("mismatch"):
        return f"{100 * value:.3g}%"
    if tolerance.unit:
        return si(value, tolerance.unit)
    return f"{value:,.10g}"


def allowed_range(tolerance: Tolerance) -> str:
    """The range of values that meets the quality target, such as `up to 2 mV`."""
    if tolerance.limit is None:
        return "no value tried"
    direction = "down" if tolerance.at_least else "up"
    return f"{direction} to {amount(tolerance, tolerance.limit)}"


def tolerance_table(tolerances: Tolerances) -> list[tuple[str, ...]]:
    """A row for each imperfection, to go under `TOLERANCE_HEADINGS`."""
    return [
        (
            imperfection(tolerance),
            allowed_range(tolerance),
            amount(tolerance, tolerance.fails_at),
            amount(tolerance, tolerance.usual),
            _margin(tolerance),
        )
        for tolerance in tolerances.limits
    ]


def _margin(tolerance: Tolerance) -> str:
    if tolerance.margin is None:
        return "-"
    if tolerance.fails_at is None:
        return f"{factor(tolerance.margin)} or more"
    return factor(tolerance.margin)


def quality(tolerances: Tolerances) -> str:
    """Sentences that say what exact parts achieve, and what the search's quality target was."""
    exact = tolerances.exact
    target = tolerances.quality
    text = f"With exact parts, {exact.valid.value:.0%} of {exact.chips:,} starts are valid"
    if exact.mean_gap is None:
        return f"{text}, so there are no tolerances to find."
    text += f", with a mean gap of {percent(exact.mean_gap.value)}."
    text += (
        f" The target is at least {target.valid:.0%} valid starts, with a mean gap of at most {percent(target.gap)}."
    )
    if not tolerances.limits:
        text += " Even exact parts miss it."
    return text
