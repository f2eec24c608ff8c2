"""Valid starts and gaps on public makespan files, with no option set.

    python benchmarks/public_files.py FOLDER

FOLDER holds `reference.csv` (columns `file`, `jobs`, `machines`, `value`), which is read for scoring only.
"""

import argparse
import csv
from pathlib import Path
from statistics import fmean

import hopsched

METHODS = ("lpt", "multifit", "hopfield", "chaotic")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--most-jobs", type=int, default=100)
    parser.add_argument("--most-machines", type=int, default=10)
    parser.add_argument("--backend", help="for the networks")
    given = parser.parse_args()
    with (given.folder / "reference.csv").open(newline="") as file:
        rows = [
            row
            for row in csv.DictReader(file)
            if row["file"].startswith("makespan/")
            and int(row["jobs"]) <= given.most_jobs
            and int(row["machines"]) <= given.most_machines
        ]
    problems = [(hopsched.read(given.folder / row["file"]), int(row["value"])) for row in rows]
    print(f"{len(problems)} files; gaps are to the known optima, in percent, and measured")
    print("method    valid  least valid  mean start  best start  optimal")
    for method in METHODS:
        backend = given.backend if method in ("hopfield", "chaotic") else None
        scored = [(hopsched.solve(problem, method, backend), optimum) for problem, optimum in problems]
        valid = [100 * result.feasible_starts / result.starts for result, _ in scored]
        means = [
            100 * (fmean(value for value in result.start_objectives if value is not None) / optimum - 1)
            for result, optimum in scored
            if result.feasible_starts
        ]
        best = [100 * (result.objective / optimum - 1) for result, optimum in scored]
        figures = f"{fmean(valid):5.1f}  {min(valid):11.1f}  {fmean(means):10.2f}  {fmean(best):10.2f}"
        print(f"{method:8}  {figures}  {best.count(0):7}")


if __name__ == "__main__":
    main()
