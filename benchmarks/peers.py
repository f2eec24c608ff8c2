"""Compares hopsched's makespan networks with other methods, on a folder of problems with known optima.

    python benchmarks/peers.py FOLDER [--methods exchange,annealing] [--plot peers.png]

The headline compares the exchange network with its strongest rival in the same run: the method with the shortest median
time to the optimum. All methods together take about half an hour for 156 problems, and CP-SAT and the QUBO need the
`benchmarks` extra. CP-SAT has two threads, and the others one.
"""

from math import inf, log
from pathlib import Path
from statistics import fmean, median
from typing import NamedTuple

from matplotlib.figure import Figure
from peer_methods import METHODS, RULES, SEARCHES
from reference_values import KnownProblem, folder_parser, read_makespan_problems

from hopsched.networks.report import COLOURS
from hopsched.problems.support.units import si
from hopsched.studies.plots.figure import style

# The number of runs per problem, by budget in seconds.
SEARCH_REPEATS = {1e-4: 10, 3e-4: 10, 1e-3: 10, 1e-2: 10, 1e-1: 3, 1.0: 1}
CPSAT_REPEATS = {1e-1: 1, 1.0: 1}  # building its model alone takes milliseconds
RULE_REPEATS = {0.0: 3}  # a rule has no budget

WARM_UP_SECONDS = 1e-3
MISS_PROBABILITY = 0.01  # the time to the optimum is for 99% confidence

MIN_VALID_SHARE = 0.9  # a point of the plot is hollow if fewer of its runs gave a schedule
GAP_FLOOR = 1e-5  # in percent: where the logarithmic plot puts a gap of 0
RULE_MARKERS = {"LPT": "s", "MULTIFIT": "D"}


class Trial(NamedTuple):
    """One run of a method. `gap` is to the optimum, in percent, or None if the run gave no valid schedule."""

    gap: float | None
    seconds: float


class Point(NamedTuple):
    """The summary of one method at one budget, over all problems. The gaps count only the valid runs."""

    mean_seconds: float
    valid_share: float
    mean_gap: float
    worst_gap: float
    optimal_share: float


Trials = dict[float, list[Trial]]  # of one method on one problem, by budget
Curve = dict[float, Point]  # of one method, by budget


def measure(name: str, known: KnownProblem) -> Trials:
    """Run a method on a problem at each of its budgets, with the seeds 0, 1, 2 and so on."""
    method = METHODS[name]

    def trial(budget: float, seed: int) -> Trial:
        answer = method(known.problem, budget, seed)
        if answer.assignment is None:
            return Trial(None, answer.seconds)
        return Trial(100 * (known.problem.objective(answer.assignment) / known.optimum - 1), answer.seconds)

    # Every method gets an untimed run on every problem, since the kernel to compile or load can depend on the problem.
    method(known.problem, WARM_UP_SECONDS, 0)
    return {budget: [trial(budget, seed) for seed in range(count)] for budget, count in _repeats(name).items()}


def _repeats(name: str) -> dict[float, int]:
    if name in RULES:
        return RULE_REPEATS
    return CPSAT_REPEATS if name == "CP-SAT" else SEARCH_REPEATS


def summarise(by_problem: list[Trials]) -> Curve:
    """Summarise one method's trials on all the problems."""
    curve = {}
    for budget in by_problem[0]:
        trials = [trial for by_budget in by_problem for trial in by_budget[budget]]
        gaps = [trial.gap for trial in trials if trial.gap is not None]
        curve[budget] = Point(
            mean_seconds=fmean(trial.seconds for trial in trials),
            valid_share=len(gaps) / len(trials),
            mean_gap=fmean(gaps) if gaps else inf,
            worst_gap=max(gaps, default=inf),
            optimal_share=gaps.count(0) / len(trials),
        )
    return curve


def time_to_optimum(by_budget: Trials, deterministic: bool) -> float:
    """The time for enough runs to reach the optimum with 99% confidence, at the budget that makes this shortest.

    Since runs are few, the chance of success counts one more failure than was seen. A deterministic method needs only
    one run. The time is infinite if no run reached the optimum.
    """
    shortest = inf
    for trials in by_budget.values():
        successes = sum(trial.gap == 0 for trial in trials)
        if not successes:
            continue
        success_chance = successes / (len(trials) + 1)
        runs_needed = 1 if deterministic else log(MISS_PROBABILITY) / log(1 - success_chance)
        shortest = min(shortest, runs_needed * fmean(trial.seconds for trial in trials))
    return shortest


def headline(times: dict[str, list[float]]) -> str | None:
    """Compare exchange with its strongest rival, or return None unless both were run.

    `times` has each method's time to the optimum, per problem. Of rivals with equal medians, which may be infinite,
    the stronger is the one that reached more optima.
    """
    rivals = [name for name in times if name != "exchange"]
    if "exchange" not in times or not rivals:
        return None
    rival = min(rivals, key=lambda name: (median(times[name]), -_count_reached(times[name])))
    exchange_median = median(times["exchange"])
    rival_median = median(times[rival])
    text = (
        f"strongest rival in this run: {rival}, with a median time to the optimum of {_format_time(rival_median)} "
        f"against {_format_time(exchange_median)} for exchange\n"
    )
    if max(exchange_median, rival_median) < inf:
        text += f"exchange is {rival_median / exchange_median:.2f} times as fast by that median; "
    sooner = _count_sooner(times[rival], times["exchange"])
    return text + f"{rival} is sooner on {sooner} of {len(times[rival])} problems"


def _count_reached(times: list[float]) -> int:
    return sum(seconds < inf for seconds in times)


def _count_sooner(times: list[float], other_times: list[float]) -> int:
    return sum(seconds < other for seconds, other in zip(times, other_times, strict=True))


def _format_time(seconds: float) -> str:
    return si(seconds, "s") if seconds < inf else "never"


def print_times_to_optimum(times: dict[str, list[float]]) -> None:
    """Print a row per method, from its time to the optimum on each problem."""
    print(f"\ntime to the optimum at {1 - MISS_PROBABILITY:.0%} confidence")
    print(f"{'method':10}{'median':>10}{'reached':>9}  sooner than exchange")
    for name, by_problem in times.items():
        sooner = _count_sooner(by_problem, times["exchange"]) if "exchange" in times else "-"
        print(f"{name:10}{_format_time(median(by_problem)):>10}{_count_reached(by_problem):9}{sooner:>8}")


def print_curves(curves: dict[str, Curve]) -> None:
    """Print a row per method and budget."""
    print(f"\n{'method':10}{'budget':>8}{'mean time':>11}{'valid':>8}{'mean gap':>10}{'worst gap':>11}{'optimal':>9}")
    for name, curve in curves.items():
        for budget, point in curve.items():
            budget_text = si(budget, "s") if budget else ""
            print(
                f"{name:10}{budget_text:>8}{si(point.mean_seconds, 's'):>11}{point.valid_share:8.1%}"
                f"{point.mean_gap:9.5f}%{point.worst_gap:10.3f}%{point.optimal_share:9.1%}"
            )


def print_cpsat_ratio(exchange: Curve, cpsat: Curve) -> None:
    """Print how soon exchange matches the quality that CP-SAT reaches with a budget of one second."""
    goal = cpsat[1.0]
    for point in exchange.values():
        if point.mean_gap <= goal.mean_gap and point.optimal_share >= goal.optimal_share:
            ratio = goal.mean_seconds / point.mean_seconds
            print(f"\nexchange matches CP-SAT's mean gap and share of optima at 1 s in 1/{ratio:,.0f} of its mean time")
            return
    print("\nat no budget does exchange match CP-SAT's mean gap and share of optima at 1 s")


def plot(curves: dict[str, Curve], problem_count: int, file: Path) -> None:
    """Draw each method's mean gap against its mean time."""
    colours = dict(zip(SEARCHES, (*COLOURS, "#888888"), strict=True))
    with style():
        figure = Figure(figsize=(7.5, 4.2))
        axes = figure.subplots()
        for name, curve in curves.items():
            colour = colours.get(name, "black")
            points = [point for point in curve.values() if point.valid_share]
            times = [point.mean_seconds for point in points]
            gaps = [max(point.mean_gap, GAP_FLOOR) for point in points]
            axes.loglog(times, gaps, RULE_MARKERS.get(name, "o-"), color=colour, markersize=5, label=name)
            for point, gap in zip(points, gaps, strict=True):
                if point.valid_share < MIN_VALID_SHARE:
                    axes.plot(point.mean_seconds, gap, "o", color=colour, markerfacecolor="white", markersize=5)
        axes.xaxis.set_major_formatter(lambda seconds, _position: si(seconds, "s"))
        axes.yaxis.set_major_formatter("{x:g}")
        axes.minorticks_off()
        axes.set(xlabel="mean time per problem (measured)", ylabel="mean gap to the optimum (%)")
        title = f"{problem_count} problems; hollow where under {MIN_VALID_SHARE:.0%} of runs gave a schedule"
        axes.set_title(title, loc="left")
        axes.grid(color="#e6ebef")
        figure.legend(loc="outside right center")
        figure.savefig(file, dpi=120)


def main() -> None:
    parser = folder_parser(__doc__)
    parser.add_argument("--methods", default=",".join(METHODS), help="default: %(default)s")
    parser.add_argument("--plot", type=Path, help="write a plot of gap against time to this file")
    arguments = parser.parse_args()
    measured: dict[str, list[Trials]] = {name: [] for name in arguments.methods.split(",")}
    for name in measured:
        if name not in METHODS:
            parser.error(f"unknown method {name!r}; choose from {', '.join(METHODS)}")
    problems = read_makespan_problems(arguments)

    # The methods take turns on each problem, so that a slow spell of the machine affects them all.
    for known in problems:
        for name, by_problem in measured.items():
            by_problem.append(measure(name, known))
    curves = {name: summarise(by_problem) for name, by_problem in measured.items()}
    times = {
        name: [time_to_optimum(trials, deterministic=name in RULES) for trials in by_problem]
        for name, by_problem in measured.items()
    }

    comparison = headline(times)
    if comparison:
        print(comparison, end="\n\n")
    print(f"{len(problems)} problems; all figures are measured, and gaps count the runs that gave a valid schedule")
    print_times_to_optimum(times)
    print_curves(curves)
    if "exchange" in curves and "CP-SAT" in curves:
        print_cpsat_ratio(curves["exchange"], curves["CP-SAT"])
    if arguments.plot:
        plot(curves, len(problems), arguments.plot)


if __name__ == "__main__":
    main()
