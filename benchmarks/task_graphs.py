"""Compares the augnn network with HEFT: on 10,000 tasks, on the public task graphs, and in an ablation.

    python benchmarks/task_graphs.py FOLDER

FOLDER has taskgraphs/. It takes about two minutes.
"""

import json
import resource
import subprocess
import sys
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory
from time import perf_counter

from harness import argument_parser, peak_megabytes

from hopsched import read, solve
from hopsched.problems.taskgraph.generators import agarwal
from hopsched.studies.reproduce.agarwal import GRAPH_SIZES

# The public files name no machines, so each is read with each of these options.
MACHINE_OPTIONS = [{"machines": count} for count in (2, 4, 8, 16)] + [{"speeds": "1,2"}, {"speeds": "1,1,2,3,4"}]

LARGE_TASKS = 10_000
LARGE_CASES = ((8, None), (8, 100), (32, None))  # machines, and the generator's `reach`
TARGET_SECONDS = 10
TARGET_MEGABYTES = 500

ABLATION_SEED = 1000
ABLATION_OPTIONS = {  # of `solve`
    "paper, single pass": {"preset": "paper", "steps": 1},
    "paper, learning": {"preset": "paper"},
    "reserving machines and filling gaps, single pass": {"steps": 1},
    "and reinforced weights, 1,000 passes": {"steps": 1000, "starts": 1},
    "and the default's passes": {"starts": 1},
    "and a second start": {},
    "CP-SAT, 1 s": {"network": "cpsat", "time_limit": 1},
}


def solve_large(machines: int, reach: int | None) -> None:
    """Print the time, the memory and the quality of the whole `solve` command on a large generated graph."""
    problem = agarwal(machines, LARGE_TASKS, seed=0, reach=reach)
    with TemporaryDirectory() as folder:
        file = Path(folder) / "graph.json"
        file.write_text(json.dumps({"kind": "taskgraph", "durations": problem.durations, "edges": problem.edges}))
        command = [sys.executable, "-m", "hopsched", "solve", file, "--json"]
        began = perf_counter()
        process = subprocess.run(command, capture_output=True, check=True)
        seconds = perf_counter() - began
    megabytes = peak_megabytes(resource.RUSAGE_CHILDREN)
    ratio = json.loads(process.stdout)["objective"] / solve(problem, "heft").objective
    print(
        f"{LARGE_TASKS:,} tasks on {machines}: {seconds:.1f} s ({seconds / TARGET_SECONDS:.2f} of the target),",
        f"{megabytes:.0f} MB ({megabytes / TARGET_MEGABYTES:.2f}), {ratio:.3f} of HEFT's makespan",
        flush=True,
    )


def solve_public_files(folder: Path) -> None:
    """Print the ratio of the network's makespan to HEFT's, with a row per file and a column per set of machines."""
    all_ratios = []
    proven = 0
    for file in sorted((folder / "taskgraphs").iterdir()):
        ratios = []
        for options in MACHINE_OPTIONS:
            problem = read(file, **options)
            result = solve(problem)
            ratios.append(result.objective / solve(problem, "heft").objective)
            proven += result.optimal
        print(f"{file.name:45}", *(f"{ratio:.4f}" for ratio in ratios), flush=True)
        all_ratios += ratios
    print(
        f"{len(all_ratios)} ratios to HEFT: mean {fmean(all_ratios):.4f}, worst {max(all_ratios):.4f};",
        f"{proven} proven optimal",
    )


def run_ablation() -> None:
    """Print what each of the default's additions to the published network gains, on generated graphs."""
    problems = [agarwal(machines, tasks, ABLATION_SEED) for machines, tasks in GRAPH_SIZES]
    heft_total = sum(solve(problem, "heft").objective for problem in problems)
    for label, options in ABLATION_OPTIONS.items():
        results = [solve(problem, **options) for problem in problems]
        total = sum(result.objective for result in results)
        seconds = fmean(result.seconds for result in results)
        print(f"{label:50} {total / heft_total:.4f} of HEFT's makespan, in {seconds:.2g} s", flush=True)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    solve(agarwal(machines=2, tasks=5, seed=0))  # fills the cache of compiled kernels
    for machines, reach in LARGE_CASES:  # first, because a child's peak memory starts at its parent's
        solve_large(machines, reach)
    solve_public_files(folder)
    run_ablation()


if __name__ == "__main__":
    main()
