"""A study's figures in words, for the terminal and the report alike."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from hopsched.flows.result import Result
from hopsched.problems.schedule import Time
from hopsched.problems.support.units import si

if TYPE_CHECKING:
    from hopsched.digital.synthesis.figures import Figures
    from hopsched.studies.search_study import SearchFindings

RESOURCES = {"luts": "LUTs", "flip_flops": "flip-flops", "dsps": "DSPs", "block_rams": "block RAMs"}


def percent(share: float | None) -> str:
    """A gap that is not zero never prints as zero."""
    if share is None:
        return "-"
    return "<0.01%" if 0 < share < 5e-5 else f"{100 * share:.2f}%"


def number(time: Time) -> str:
    """Decimals that repeat, as those of a speed of 3, are cut short."""
    return str(time) if isinstance(time, int) else f"{time:.12g}"


def factor(ratio: float) -> str:
    """To two digits, with no exponent."""
    return f"{float(f'{ratio:.2g}'):,.10g}"


def sizes(problems: Sequence[dict[str, Any]]) -> str:
    """Like `20 to 50 jobs on 1 machine`."""

    def span(name: str) -> str:
        least, most = min(one[name] for one in problems), max(one[name] for one in problems)
        return f"{least:,} to " * (least < most) + f"{most:,} {name if most > 1 else name[:-1]}"

    return f"{span('jobs')} on {span('machines')}"


def options(values: dict[str, Any]) -> str:
    return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in values.items())


def search_table(findings: "SearchFindings") -> list[tuple[str, ...]]:
    """With its headings. The objective is given, since a bound of 0 leaves no gap."""
    rows: list[tuple[str, ...]] = [("method", findings.problem.measure, "gap", "starts", "steps", "time, measured")]
    for one in findings.baselines + findings.network_results:
        name, budget = f"{one.network}, {one.preset} preset", (f"{one.starts:,}", f"{one.steps:,}")
        name, budget = (name, budget) if one.preset else (one.network, ("-", "-"))
        rows.append((name, number(one.objective), percent(one.gap), *budget, si(one.seconds, "s")))
    return rows


def energy_shares(result: Result) -> str:
    """The uses that take 1% or more, the largest first."""
    shares = sorted(
        ((joules / (result.energy or 1), use) for use, joules in result.energy_by_use.items()), reverse=True
    )
    return ", ".join(f"{use} {share:.0%}" for share, use in shares if share >= 0.01)


def fit(figures: "Figures") -> str:
    if figures.fmax_mhz is None:
        return f"It does not fit: {_lacking(figures)}."
    verdict = "meets" if figures.meets_timing else "misses"
    return (
        f"It fits, and runs at up to {figures.fmax_mhz:.1f} MHz, which {verdict} the target of {figures.target_mhz:g}."
    )


def _lacking(figures: "Figures") -> str:
    return "out of " + " and ".join(RESOURCES.get(name, f"room for {name}") for name in figures.ran_out)


def tally(statuses: Iterable[str]) -> str:
    counts = Counter(statuses)
    return ", ".join(f"{counts[status]} {status}" for status in ("passed", "failed", "skipped"))
