"""The competitive network on OR-Library's wt40 and wt100, and what each of its parts buys on generated problems.

python benchmarks/tardiness.py FOLDER        (about eight minutes; FOLDER has tardiness/ and reference.csv)
"""

from itertools import product
from statistics import fmean

from known import folder_parser, known_values
from variants import compare

from hopsched import read, solve
from hopsched.problems.tardiness.generators import sabuncuoglu
from hopsched.solvers.competitive import presets
from hopsched.solvers.competitive.sequence import Tuning


def public(folder, name: str, seconds: float) -> None:
    rows = known_values(folder, f"tardiness/{name}")
    gaps, times = [], []
    for row in rows:
        result = solve(read(folder / row["file"], index=int(row["index"])), time_limit=seconds)
        gaps.append((result.objective - int(row["value"])) / max(int(row["value"]), 1))
        times.append(result.seconds / seconds)
    reached = sum(gap <= 0 for gap in gaps)
    print(f"{name} at {seconds:g} s: {reached} of {len(rows)} known values; mean gap {fmean(gaps):.5%},", end=" ")
    print(f"worst {max(gaps):.4%}; the longest run took {max(times):.3f} of the limit", flush=True)


def parts() -> None:
    levels = product((0.3, 0.5, 0.7, 0.9), (0.2, 0.6), range(3))
    problems = [sabuncuoglu(100, "rectangular", factor, spread, 1000 + seed, True) for factor, spread, seed in levels]
    paper = {"paper": presets.tardiness_paper, "paper, no matrix": lambda one: presets.tardiness_paper(one, False)}
    default = {
        "default, no insertions": lambda one: presets.tardiness(one, Tuning(insertions=False)),
        "default, no disturbance": lambda one: presets.tardiness(one, Tuning(kick_interchanges=0, patience=10**6)),
        "default": presets.tardiness,
    }
    compare(problems, paper | default)


if __name__ == "__main__":
    given = folder_parser(__doc__).parse_args()
    public(given.folder, "wt40", 1)
    public(given.folder, "wt100", 2)
    parts()
