"""Measures what `solve` gives with no option set, on a folder of makespan problems with known optima.

    python benchmarks/public_files.py FOLDER [--methods exchange,lpt] [--seed 1]

The columns are the mean and the lowest share of valid starts per file; the mean gap of a valid start; the mean and the
worst gap of the result; the number of files solved optimally, and of those proven so; and the mean time of a call.
"""

from statistics import fmean
from time import perf_counter

from reference_values import KnownProblem, folder_parser, read_makespan_problems

import hopsched

HEADINGS = "method    valid  least valid  mean start  mean gap  worst gap  optimal  proven  seconds"


def measure(method: str, problems: list[KnownProblem], seed: int) -> str:
    """Solve every problem with one method, and return its row of the table."""
    for known in problems:  # compiles and loads every kernel before the clock starts
        hopsched.solve(known.problem, method, starts=1, steps=100)
    began = perf_counter()
    results = [hopsched.solve(known.problem, method, seed=seed) for known in problems]
    mean_seconds = (perf_counter() - began) / len(problems)

    valid_percents = []
    start_gaps = []
    gaps = []
    for result, known in zip(results, problems, strict=True):
        valid_percents.append(100 * result.feasible_starts / result.starts)
        gaps.append(100 * (result.objective / known.optimum - 1))
        if result.feasible_starts:
            mean_makespan = fmean(makespan for makespan in result.start_objectives if makespan is not None)
            start_gaps.append(100 * (mean_makespan / known.optimum - 1))
    assert min(gaps) >= 0, "a schedule beats a value in reference.csv"
    proven = sum(result.optimal for result in results)
    return (
        f"{method:8}  {fmean(valid_percents):5.1f}  {min(valid_percents):11.1f}  {fmean(start_gaps):10.2f}  "
        f"{fmean(gaps):8.5f}  {max(gaps):9.4f}  {gaps.count(0):7}  {proven:6}  {mean_seconds:7.4f}"
    )


def main() -> None:
    parser = folder_parser(__doc__)
    parser.add_argument("--methods", default="exchange,lpt,multifit,hopfield,chaotic", help="default: %(default)s")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    problems = read_makespan_problems(arguments)
    print(f"{len(problems)} files; gaps are in percent; seconds are the mean for a whole call; all measured")
    print(HEADINGS)
    for method in arguments.methods.split(","):
        print(measure(method, problems, arguments.seed), flush=True)


if __name__ == "__main__":
    main()
