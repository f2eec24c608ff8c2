"""The competitive network on the public job shops and beside CP-SAT, and what each of its parts buys on generated ones.

python benchmarks/job_shops.py FOLDER        (about nine minutes; FOLDER has jobshop/ and reference.csv)
"""

from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import fmean

from known import folder_parser, known_values
from variants import compare

from hopsched import JobShop, read, solve
from hopsched.problems.jobshop.generators import taillard
from hopsched.solvers.competitive import presets
from hopsched.solvers.competitive.shop_memory import Tuning
from hopsched.solvers.search import Search
from hopsched.studies.reproduce.searches import SHOPS

SECONDS = 10


def public(folder: Path) -> None:
    gaps = {}
    for row in known_values(folder, "jobshop/"):
        name, problem = Path(row["file"]).name, read(folder / row["file"])
        result = solve(problem, time_limit=SECONDS)
        gaps[name] = result.objective / int(row["value"]) - 1
        line = f"{name}: {result.objective}, known {row['value']}, {result.seconds / SECONDS:.3f} of the limit"
        if name.startswith("ta"):
            line += f"; CP-SAT {solve(problem, 'cpsat', time_limit=SECONDS).objective}"
        print(line, flush=True)
    lawrence = [gap for name, gap in gaps.items() if name.startswith("la")]
    print(f"{sum(gaps[name] <= 0 for name in SHOPS)} optima of the paper's {len(SHOPS)}")
    print(f"Lawrence's {len(lawrence)}: mean gap {fmean(lawrence):.3%}, {sum(gap <= 0 for gap in lawrence)} optima")


def all_fixed(problem: JobShop) -> Search:
    return presets.job_shop_paper(problem, first_fixed=len(problem.numbered))


def one_start(build, problem: JobShop) -> Search:
    return replace(build(problem), starts=1)


def parts() -> None:
    builds = {
        "paper, one start": presets.job_shop_paper,
        "paper, all positions fixed at once": all_fixed,
        "critical moves alone": partial(presets.job_shop, tuning=Tuning(0, 1, first_memory=1, growth=1)),
        "and refractory links": partial(presets.job_shop, tuning=Tuning(first_memory=1, growth=1)),
        "and the memory": presets.job_shop,
    }
    variants = {label: partial(one_start, build) for label, build in builds.items()}
    problems = [taillard(machines, jobs, 1000 + seed) for machines, jobs in ((15, 15), (15, 20)) for seed in range(4)]
    compare(problems, variants | {"and a second start": presets.job_shop})


if __name__ == "__main__":
    public(folder_parser(__doc__).parse_args().folder)
    parts()
