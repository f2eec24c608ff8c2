"""What `solve` gives with no option set, on a folder of problems with known optima.

python benchmarks/public_files.py FOLDER [--methods exchange,lpt] [--seed 1]
"""

from statistics import fmean
from time import perf_counter

from known import folder_parser, known_problems

import hopsched

HEADINGS = "method    valid  least valid  mean start  mean gap  worst gap  optimal  proven  seconds"


def row(method: str, problems: list[tuple[hopsched.Makespan, int]], seed: int) -> str:
    for problem, _ in problems:  # every kernel is compiled and loaded before the clock starts
        hopsched.solve(problem, method, starts=1, steps=100)
    began = perf_counter()
    scored = [(hopsched.solve(problem, method, seed=seed), optimum) for problem, optimum in problems]
    seconds = (perf_counter() - began) / len(problems)
    valid = [100 * result.feasible_starts / result.starts for result, _ in scored]
    means = [
        100 * (fmean(value for value in result.start_objectives if value is not None) / optimum - 1)
        for result, optimum in scored
        if result.feasible_starts
    ]
    best = [100 * (result.objective / optimum - 1) for result, optimum in scored]
    assert min(best) >= 0, "a schedule beats a value in reference.csv"
    return (
        f"{method:8}  {fmean(valid):5.1f}  {min(valid):11.1f}  {fmean(means):10.2f}  {fmean(best):8.5f}  "
        f"{max(best):9.4f}  {best.count(0):7}  {sum(result.optimal for result, _ in scored):6}  {seconds:7.4f}"
    )


def main() -> None:
    parser = folder_parser(__doc__)
    parser.add_argument("--methods", default="exchange,lpt,multifit,hopfield,chaotic")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    problems = known_problems(given)
    print(f"{len(problems)} files; gaps are in percent; seconds are of a whole call, on average; all measured")
    print(HEADINGS)
    for method in given.methods.split(","):
        print(row(method, problems, given.seed), flush=True)


if __name__ == "__main__":
    main()
