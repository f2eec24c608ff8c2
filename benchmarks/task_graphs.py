"""augnn beside HEFT on the public graphs, on 10,000 tasks, and what each of the default's additions buys.

python benchmarks/task_graphs.py FOLDER        (about two minutes; FOLDER has taskgraphs/)
"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import fmean
from time import perf_counter

from hopsched import read, solve
from hopsched.problems.taskgraph.generators import agarwal
from hopsched.studies.reproduce.searches import GRAPH_SIZES

MACHINES = [{"machines": count} for count in (2, 4, 8, 16)] + [{"speeds": "1,2"}, {"speeds": "1,1,2,3,4"}]


def public(folder: Path) -> None:
    ratios, proven = [], 0
    for file in sorted((folder / "taskgraphs").iterdir()):
        problems = [read(file, **machines) for machines in MACHINES]
        results = [(solve(problem), solve(problem, "heft").objective) for problem in problems]
        ratios += (own := [ours.objective / heft for ours, heft in results])
        proven += sum(ours.optimal for ours, _ in results)
        print(f"{file.name:45}", *(f"{ratio:.4f}" for ratio in own), flush=True)
    print(f"{len(ratios)} ratios to HEFT: mean {fmean(ratios):.4f}, worst {max(ratios):.4f}; {proven} proven optimal")


def large() -> None:
    for machines, reach in ((8, None), (8, 100), (32, None)):
        problem = agarwal(machines, 10_000, 0, reach)
        with tempfile.TemporaryDirectory() as folder:
            data = {"kind": "taskgraph", "durations": problem.durations, "edges": problem.edges}
            (file := Path(folder) / "graph.json").write_text(json.dumps(data))
            began = perf_counter()
            done = subprocess.run(
                [sys.executable, "-m", "hopsched", "solve", file, "--json"], capture_output=True, check=True
            )
        seconds, peak = perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        ratio = json.loads(done.stdout)["objective"] / solve(problem, "heft").objective
        print(f"10,000 tasks on {machines}: {seconds:.1f} s ({seconds / 10:.2f} of the target), {peak:.0f} MB", end=" ")
        print(f"({peak / 500:.2f}), {ratio:.3f} of HEFT's makespan", flush=True)


def additions() -> None:
    problems = [agarwal(*size, 1000) for size in GRAPH_SIZES]
    heft = sum(solve(problem, "heft").objective for problem in problems)
    for label, options in {
        "paper, single pass": {"preset": "paper", "steps": 1},
        "paper, learning": {"preset": "paper"},
        "reserving machines and filling gaps, single pass": {"steps": 1},
        "and reinforced weights, 1,000 passes": {"steps": 1000, "starts": 1},
        "and the default's passes": {"starts": 1},
        "and a second start": {},
        "CP-SAT, 1 s": {"network": "cpsat", "time_limit": 1},
    }.items():
        results = [solve(problem, **options) for problem in problems]
        total, seconds = sum(one.objective for one in results), fmean(one.seconds for one in results)
        print(f"{label:50} {total / heft:.4f} of HEFT's makespan, in {seconds:.2g} s", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    solve(agarwal(2, 5, 0))
    large()  # first: a child's peak memory begins at its parent's
    public(folder)
    additions()
