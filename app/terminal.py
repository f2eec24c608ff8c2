"""What the commands print. Results go to stdout; progress, warnings and errors to stderr."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING, Any

from hopsched.problems.errors import printable
from hopsched.problems.kinds import KINDS
from hopsched.problems.support.compiled import kernel_folder, when_compiling
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.problems.support.units import si
from hopsched.studies import wording

# What only some commands need is imported where it is shown, so that `solve` starts quickly.
if TYPE_CHECKING:
    from hopsched.flows.doctor import Checkup
    from hopsched.flows.result import Result
    from hopsched.flows.synth import Synthesis
    from hopsched.networks.checks import CheckResult
    from hopsched.studies.feasibility.study import Study
    from hopsched.studies.reproduce.table import Table
    from hopsched.studies.yields.estimate import Yield
    from hopsched.studies.yields.tolerances import Tolerances

_MAX_JOBS_LISTED = 20
_TO_KEEP = "set HOPSCHED_CACHE to a writable folder to keep them"


class _Lines(Progress):
    @contextmanager
    def task(self, description: str, total: float | None = None) -> Iterator[Callable[[float], None]]:
        sys.stderr.write(f"{printable(description)}\n")
        yield lambda amount: None


@contextmanager
def progress(log: bool = True) -> Iterator[Progress]:
    """Bars on a terminal. Elsewhere a line a task, or nothing if not `log`."""
    shown: Any = nullcontext(_Lines() if log else SILENT)
    if sys.stderr.isatty():
        from hopsched.bars import drawn

        shown = drawn()
    with shown as made, when_compiling(_say_compiling):
        yield made


def _say_compiling() -> None:
    later = "later runs start at once" if kernel_folder() else _TO_KEEP
    sys.stderr.write(f"compiling kernels for this machine; {later}\n")


def _columns(rows: Iterable[Sequence[str]]) -> None:
    """Never wrapped or cut, whatever the terminal's width, so that no figure is lost."""
    lines = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip())


def show_result(result: Result) -> None:
    quality = f"{wording.percent(result.gap)} above the lower bound" if result.gap else "the lower bound is"
    quality = "proven optimal" if result.optimal else f"{quality} {wording.number(result.lower_bound)}"
    print(f"{KINDS[result.kind].measure} {wording.number(result.objective)}, {quality}")
    if result.interrupted:
        print("interrupted: this is the best schedule until then")
    if result.repaired:
        print("repaired: no start ended valid, so the best one's unplaced jobs were placed by the priority rule")
    facts = [f"{result.network} on {result.backend}", si(result.seconds, "s")]
    if result.steps:
        facts.append(f"{result.feasible_starts} of {result.starts} starts valid, {result.steps:,} steps each")
    if result.cycles is not None:
        facts.append(f"{result.cycles:,} cycles {'in all' if result.interleaved else 'a start'} (simulated)")
    if result.settling_time is not None:
        facts.append(f"settles in {si(result.settling_time, 's')} (simulated)")
    print("; ".join(facts))
    if result.power and result.energy:
        cost = f"{si(result.power, 'W')}, and {si(result.energy, 'J')} a start (estimated)"
        print(f"draws {cost}: {wording.energy_shares(result)}")
    print()
    rows = [("machine", "ends", "jobs")]
    by_machine: dict[int, list[tuple[str, str]]] = {}
    entries: Sequence[Any] = result.schedule
    for entry in sorted(entries, key=lambda entry: entry[1:4]):
        by_machine.setdefault(entry.machine, []).append((str(entry.job), wording.number(entry.end)))
    for machine, jobs in sorted(by_machine.items()):
        rest = f" and {len(jobs) - _MAX_JOBS_LISTED} more (-o and --json have all)" * (len(jobs) > _MAX_JOBS_LISTED)
        label = f"{machine} ({result.machine_names[machine]})" if result.machine_names else str(machine)
        rows.append((label, jobs[-1][1], ", ".join(name for name, _ in jobs[:_MAX_JOBS_LISTED]) + rest))
    _columns(rows)


def show_synthesis(found: Synthesis) -> None:
    from hopsched.digital.synthesis.devices import DEVICES

    figures, device = found.figures, DEVICES[found.figures.device]
    print(found.design.description)
    print(f"On {device.part}, {figures.basis}, bus included:\n")
    rows = [
        (wording.RESOURCES[name], f"{count:,}", f"{device.available[name]:,}") for name, count in figures.used.items()
    ]
    _columns([("", "used", "available"), *rows])
    print(f"\n{wording.fit(figures)}")
    if (path := figures.critical_path) and not figures.meets_timing:
        print(f"The slowest path has {path['logic_ns']} ns of logic and {path['routing_ns']} ns of routing.")
    if found.start_seconds:
        print(f"A start of this problem takes {found.start_cycles:,} cycles: {si(found.start_seconds, 's')}.")
    elif found.steps_per_second:
        print(f"On this problem that is {found.steps_per_second / 1e6:.3g} million steps a second, over all starts.")


def _chips(found: Yield) -> str:
    network, starts = found.lot.configuration.network, f"{found.starts:,} start{'s' * (found.starts != 1)}"
    return f"{network.name}, {found.lot.designed.mode}: {found.chips:,} simulated chips, {starts} each"


def show_yield(found: Yield) -> None:
    from hopsched.studies.yields import wording as chip_wording

    print(f"{_chips(found)}, in {si(found.seconds, 's')}\n")
    _columns(chip_wording.yield_table(found))
    print("\nIn brackets are 95% confidence intervals. Gaps are to the lower bound.")


def show_tolerances(found: Tolerances) -> None:
    from hopsched.studies.yields import wording as chip_wording

    print(f"{_chips(found.exact)}, for each value\n{chip_wording.quality(found)}")
    if found.limits:
        print()
        _columns([chip_wording.TOLERANCE_HEADINGS, *chip_wording.tolerance_table(found)])
        print("\nEach limit holds with every other part exact. Check a whole set of parts with `hopsched yield`.")


def show_verdicts(verdicts: Sequence[CheckResult]) -> None:
    _columns((verdict.status, verdict.network, f"{verdict.check}: {verdict.detail}") for verdict in verdicts)
    print(f"Cross-checks: {wording.tally(verdict.status for verdict in verdicts)}.")
    for verdict in verdicts:
        if verdict.difference:
            print(f"FAILED {verdict.network}, {verdict.check}: {verdict.difference}")


def show_study(study: Study) -> None:
    from hopsched.studies.feasibility.findings import tables

    workloads = study.findings.workloads
    for workload in workloads:
        verdict, checks = workload.verdict, workload.inspection.checks
        print("\n".join(map(printable, [verdict.headline, *verdict.lines])), end="\n\n")
        _columns(tables.table(workload.final_results, tables.SUMMARY_COLUMNS))
        print(tables.SUMMARY_NOTE)
        if checks:
            print(f"\nCross-checks: {wording.tally(check.status for check in checks)}.")
        for check in (check for check in checks if check.difference):
            print(f"FAILED {check.network}, {check.check}: {check.difference}")
        for reason in dict.fromkeys(check.detail for check in checks if check.skipped):
            print(f"Skipped: {printable(reason)}")
        print()
    rest = ", study.csv and the design" if any(workload.files for workload in workloads) else " and study.csv"
    print(f"Wrote report.html, study.json{rest} to {printable(study.folder)}")
    print(f"Ran {study.tasks_made:,} tasks; {study.tasks_reused:,} more were stored there before.")


def show_tables(found: Sequence[Table]) -> None:
    for table in found:
        print(table.title, end="\n\n")
        cells = [
            [cell if isinstance(cell, str) else "-" if cell is None else f"{cell:.2f}" for cell in row]
            for row in table.rows
        ]
        _columns([table.headings, *cells])
        print(f"\n{table.note}\n")


def show_checkup(found: Checkup) -> None:
    print(f"hopsched {found.hopsched}. Every tool below is optional.\n")
    _columns([("tool", "found", "adds"), *((one.name, one.version or "no", one.adds) for one in found.tools)])
    print()
    for cure in (one.cure for one in found.tools if one.cure):
        print(printable(cure))
    for what, folder in (("Kernels", found.kernel_cache), ("Designs", found.design_cache)):
        print(f"{what} are kept in {printable(folder)}" if folder else f"{what} are not kept; {_TO_KEEP}")
