"""A study's figures in words, for the terminal and the report alike."""

from collections import Counter
from collections.abc import Sequence
from math import floor, log10

from hopsched.problems.makespan import Makespan
from hopsched.studies.checks.verdict import Verdict
from hopsched.studies.findings import Findings
from hopsched.studies.result import Result

HEADINGS = ("method", "back end", "valid starts", "best gap", "mean gap", "steps", "one start")
_PREFIXES = dict(zip(range(-18, 15, 3), [*"afpnµm", "", *"kMGT"], strict=True))


def si(value: float, unit: str) -> str:
    """Three digits with a prefix, like `4.70 kohm`."""
    value = float(f"{value:.3g}")
    power = min(max(floor(log10(abs(value)) / 3) * 3, -18), 12) if value else 0
    return f"{value / 10.0**power:.3g} {_PREFIXES[power]}{unit}"


def percent(share: float | None) -> str:
    """A gap that is not zero never prints as zero."""
    if share is None:
        return "-"
    return "<0.01%" if 0 < share < 5e-5 else f"{100 * share:.2f}%"


def size(problem: Makespan) -> str:
    jobs, machines = len(problem.durations), problem.machines
    return f"{jobs:,} job{'s' * (jobs != 1)} on {machines:,} machine{'s' * (machines != 1)}"


def table(findings: Findings) -> list[tuple[str, ...]]:
    """Rows under `HEADINGS`."""
    return [
        (
            result.network,
            result.backend,
            f"{result.feasible_starts} of {result.starts}",
            percent(result.gap) + " (repaired)" * result.repaired,
            percent(None if _cut_short(result) else result.mean_gap),
            f"{result.steps:,}" if result.steps else "-",
            _cost(result),
        )
        for result in findings.baselines + findings.network_results
    ]


def _cut_short(result: Result) -> bool:
    """Whether one start ended the others by meeting the bound, so that their mean says nothing."""
    return result.network == "exchange" and result.optimal and bool(result.mean_gap)


def _cost(result: Result) -> str:
    if result.cycles is not None:
        return f"{result.cycles // (result.starts if result.interleaved else 1):,} cycles, simulated"
    if result.backend != "analog":
        return f"{si(result.seconds / result.starts, 's')} CPU, measured"
    return "did not settle" if result.settling_time is None else f"{si(result.settling_time, 's')} to settle, simulated"


def comparison(findings: Findings) -> str:
    """The networks' best schedule against the better baseline's."""
    best, software = (findings.best_network_result, min(findings.baselines, key=lambda result: result.objective))
    rival = f"{software.network.upper()}'s {software.objective}, which took {si(software.seconds, 's')}"
    if best.repaired:
        return f"No start of a network ended valid. Use software: {rival}."
    found = f"The networks' best makespan is {best.objective} ({best.network} on {best.backend}, best of {best.starts})"
    found += ", which is proven optimal" * best.optimal
    if best.objective >= software.objective:
        relation = "only equals" if best.objective == software.objective else "loses to"
        return f"{found}. That {relation} {rival}: for this problem, use software."
    if _cut_short(best):
        return f"{found}. That beats {rival}."
    usually = best.mean_gap is not None and best.mean_gap < software.gap
    return f"{found}. That beats {rival}; an average start {'does too' if usually else 'does not'}."


def tally(verdicts: Sequence[Verdict]) -> str:
    counts = Counter(verdict.status for verdict in verdicts)
    return ", ".join(f"{counts[status]} {status}" for status in ("passed", "failed", "skipped"))
