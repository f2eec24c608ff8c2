"""Our networks beside other methods, on a folder of problems with known optima.

    python benchmarks/peers.py FOLDER [--methods exchange,annealing] [--plot peers.png]

It needs the `benchmarks` extra, and about half an hour for 156 problems. CP-SAT has two threads, and the others one.
"""

from math import inf, log
from pathlib import Path
from statistics import fmean, median
from typing import NamedTuple

from known import folder_parser, known_problems
from matplotlib.figure import Figure
from methods import RULES, SEARCHES, Method

from hopsched import Makespan
from hopsched.networks.report import COLOURS
from hopsched.problems.support.units import si
from hopsched.studies.plots.figure import style

REPEATS = {1e-4: 10, 3e-4: 10, 1e-3: 10, 1e-2: 10, 1e-1: 3, 1.0: 1}  # by budget in seconds
CPSAT_REPEATS = {1e-1: 1, 1.0: 1}  # building its model alone takes milliseconds
MOSTLY = 0.9  # share of runs with a schedule, below which a point is hollow
FLOOR = 1e-5  # percent, where the plot puts a gap of 0


class Trial(NamedTuple):
    gap: float | None  # percent; None without a valid schedule
    seconds: float


class Point(NamedTuple):
    """One method at one budget, over every problem. `gap` and `worst` count the valid runs."""

    seconds: float
    valid: float
    gap: float
    worst: float
    optimal: float


Trials = dict[float, list[Trial]]  # of one method on one problem, by budget


def measure(name: str, method: Method, problem: Makespan, optimum: int) -> Trials:
    def trial(budget: float, seed: int) -> Trial:
        assignment, seconds = method(problem, budget, seed)
        return Trial(None if assignment is None else 100 * (problem.objective(assignment) / optimum - 1), seconds)

    method(problem, 1e-3, 0)  # compiling and caches stay outside the times
    repeats = {0.0: 3} if name in RULES else CPSAT_REPEATS if name == "CP-SAT" else REPEATS
    return {budget: [trial(budget, seed) for seed in range(count)] for budget, count in repeats.items()}


def curve(by_problem: list[Trials]) -> dict[float, Point]:
    points = {}
    for budget in by_problem[0]:
        trials = [trial for own in by_problem for trial in own[budget]]
        gaps = [trial.gap for trial in trials if trial.gap is not None]
        spread = (fmean(gaps), max(gaps)) if gaps else (inf, inf)
        seconds = fmean(trial.seconds for trial in trials)
        points[budget] = Point(seconds, len(gaps) / len(trials), *spread, gaps.count(0) / len(trials))
    return points


def time_to_optimum(trials: Trials, certain: bool) -> float:
    """Repeats of the best budget until the chance of no optimum is 1%.

    Unless a method is `certain`, its chance in a run counts one more failure than was seen, since runs are few.
    """
    times = [inf]
    for own in trials.values():
        if chance := sum(trial.gap == 0 for trial in own) / (len(own) + 1):
            times.append(fmean(trial.seconds for trial in own) * (1 if certain else log(0.01) / log(1 - chance)))
    return min(times)


def print_tables(measured: dict[str, list[Trials]], curves: dict[str, dict[float, Point]]) -> None:
    print(f"{'method':10}{'budget':>8}{'mean time':>11}{'valid':>8}{'mean gap':>10}{'worst gap':>11}{'optimal':>9}")
    for name, points in curves.items():
        for budget, point in points.items():
            times = f"{si(budget, 's') if budget else '':>8}{si(point.seconds, 's'):>11}"
            print(f"{name:10}{times}{point.valid:8.1%}{point.gap:9.5f}%{point.worst:10.3f}%{point.optimal:9.1%}")
    times = {name: [time_to_optimum(own, name in RULES) for own in trials] for name, trials in measured.items()}
    print(f"\ntime to the optimum at 99% confidence\n{'method':10}{'median':>10}{'reached':>9}  sooner than exchange")
    for name, own in times.items():
        sooner = sum(mine < other for mine, other in zip(own, times.get("exchange", own), strict=True))
        middle = si(median(own), "s") if median(own) < inf else "never"
        print(f"{name:10}{middle:>10}{sum(one < inf for one in own):9}{sooner:8}")
    if {"exchange", "CP-SAT"} <= curves.keys():
        rival = curves["CP-SAT"][1.0]
        matching = [one for one in curves["exchange"].values() if one.gap <= rival.gap and one.optimal >= rival.optimal]
        ratio = rival.seconds / matching[0].seconds if matching else 0
        print(
            f"\nexchange has the mean gap and share optimal of CP-SAT's one second in 1/{ratio:,.0f} of its mean time"
        )


def plot(curves: dict[str, dict[float, Point]], problems: int, file: Path) -> None:
    with style():
        figure = Figure(figsize=(7.5, 4.2))
        axes = figure.subplots()
        colours = dict(zip(SEARCHES, (*COLOURS, "#888888"), strict=True))
        for name, points in curves.items():
            look, colour = {"LPT": "s", "MULTIFIT": "D"}.get(name, "o-"), colours.get(name, "black")
            shown = [(point.seconds, max(point.gap, FLOOR), point.valid) for point in points.values() if point.valid]
            axes.loglog([one[0] for one in shown], [one[1] for one in shown], look, color=colour, ms=5, label=name)
            for seconds, gap, valid in shown:
                if valid < MOSTLY:
                    axes.plot(seconds, gap, "o", color=colour, markerfacecolor="white", ms=5)
        axes.xaxis.set_major_formatter(lambda seconds, _: si(seconds, "s"))
        axes.yaxis.set_major_formatter("{x:g}")
        axes.minorticks_off()
        axes.set(xlabel="mean time a problem (measured)", ylabel="mean gap to the optimum (%)")
        axes.set_title(f"{problems} problems; hollow where under {MOSTLY:.0%} of runs gave a schedule", loc="left")
        axes.grid(color="#e6ebef")
        figure.legend(loc="outside right center")
        figure.savefig(file, dpi=120)


def main() -> None:
    parser = folder_parser(__doc__)
    parser.add_argument("--methods", default=",".join(SEARCHES | RULES))
    parser.add_argument("--plot", type=Path, default=Path("peers.png"))
    given = parser.parse_args()
    problems, methods = known_problems(given), {name: (SEARCHES | RULES)[name] for name in given.methods.split(",")}
    # The methods take turns on each problem, so that a slow spell of the machine meets them all.
    rows = [{name: measure(name, method, *known) for name, method in methods.items()} for known in problems]
    measured = {name: [row[name] for row in rows] for name in methods}
    curves = {name: curve(trials) for name, trials in measured.items()}
    print(f"{len(problems)} problems; all figures are measured, and gaps count the runs that gave a valid schedule")
    print_tables(measured, curves)
    plot(curves, len(problems), given.plot)


if __name__ == "__main__":
    main()
