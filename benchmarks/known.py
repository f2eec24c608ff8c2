"""A folder of problems with known optima.

Its `reference.csv` has the columns `file`, `index`, `jobs`, `machines` and `value`, and only scores.
"""

import argparse
import csv
from pathlib import Path

import hopsched
from hopsched.networks import registry


def set_up(problem, name=None, steps=None):
    """The parameters of the named network, or of the default one, for a problem."""
    return registry.configure(problem, name, steps=steps).parameters


def folder_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--most-jobs", type=int, default=10**9)
    parser.add_argument("--most-machines", type=int, default=10**9)
    return parser


def known_values(folder: Path, beginning: str) -> list[dict[str, str]]:
    """The rows whose file begins so."""
    with (folder / "reference.csv").open(newline="") as file:
        return [row for row in csv.DictReader(file) if row["file"].startswith(beginning)]


def known_problems(given: argparse.Namespace) -> list[tuple[hopsched.Makespan, int]]:
    """The folder's makespan problems within the limits, each with its optimum."""
    rows = known_values(given.folder, "makespan/")
    return [
        (hopsched.read(given.folder / row["file"]), int(row["value"]))
        for row in rows
        if int(row["jobs"]) <= given.most_jobs and int(row["machines"]) <= given.most_machines
    ]
