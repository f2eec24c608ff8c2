"""Whole commands: starting up, ten times the usual size, and refusals. Each is a process of its own, with warm caches.

python benchmarks/limits.py [start] [growth] [refusals]
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import chdir
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

from hopsched.problems.jobshop import generators as jobshop_generators
from hopsched.problems.makespan import generators as makespan_generators
from hopsched.problems.setups import generators as setups_generators
from hopsched.problems.tardiness import generators as tardiness_generators
from hopsched.problems.taskgraph import generators as taskgraph_generators

HOPSCHED = str(Path(sys.executable).with_name("hopsched"))
EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "print_farm.csv"
KEYS = ("kind", "machines", "durations", "setups", "initial_setups", "edges", "due", "weights", "operations")


class Use(NamedTuple):
    seconds: float
    megabytes: float
    message: str


def measure(command: Sequence[object], status: int = 0) -> Use:
    began = perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        message = process.stderr.read().decode()
        _, ending, use = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(ending) != status:
        sys.exit(f"{command} did not end with {status}: {message}")
    return Use(perf_counter() - began, use.ru_maxrss / 1024, message.strip())


def start() -> None:
    commands = {
        "python -c pass": [sys.executable, "-c", "pass"],
        "python -c 'import numba'": [sys.executable, "-c", "import numba"],
        "hopsched --help": [HOPSCHED, "--help"],
        "hopsched solve, 18 jobs": [HOPSCHED, "solve", EXAMPLE],
        "hopsched solve --network chaotic": [HOPSCHED, "solve", EXAMPLE, "--network", "chaotic"],
    }
    _, *rounds = ([measure(command).seconds for command in commands.values()] for _ in range(12))
    medians = [median(times) for times in zip(*rounds, strict=True)]
    for name, seconds in zip(commands, medians, strict=True):
        print(f"{name:34} {seconds:5.2f} s, {seconds / medians[1]:.2f} times the import of numba")


def saved(generate: Callable[..., object], jobs: int) -> str:
    problem = generate(jobs, seed=0)
    stated = {key: value for key in KEYS if (value := getattr(problem, key, None)) is not None}
    Path("problem.json").write_text(json.dumps(stated))
    return "problem.json"


def table(rows: int) -> str:
    with Path("table.csv").open("w") as file:
        file.write("job;duration\n")
        file.writelines(f"order {row};{1 + row * 7919 % 997},5\n" for row in range(rows))
    return "table.csv"


def growth() -> None:
    makespan = partial(saved, partial(makespan_generators.yu_gu, 8))
    setups = partial(saved, partial(setups_generators.yu_gu_setups, 3, shares=(0.1, 0.5)))
    tardiness = partial(saved, partial(tardiness_generators.sabuncuoglu, shape="rectangular", factor=0.6, spread=0.6))
    cases = [
        ("makespan", makespan, 100, "solve"),
        ("makespan", makespan, 100, "solve --network chaotic"),
        ("makespan", makespan, 100, "solve --network chaotic --backend fixed"),
        ("makespan", makespan, 20, "solve --network hopfield --backend analog"),
        ("makespan", makespan, 50, "solve --backend verilator --steps 10000"),
        ("makespan", makespan, 50, "solve --network chaotic --backend verilator"),
        ("makespan", makespan, 50, "solve --backend icarus --steps 20"),
        ("makespan", makespan, 50, "solve --backend myhdl --steps 20"),
        ("makespan", makespan, 50, "export -o rtl"),
        ("makespan", makespan, 50, "verify"),
        ("setups", setups, 10, "solve"),
        ("task graph", partial(saved, partial(taskgraph_generators.agarwal, 4)), 100, "solve"),
        ("tardiness", tardiness, 100, "solve"),
        ("job shop", partial(saved, partial(jobshop_generators.taillard, 10)), 10, "solve"),
        ("CSV table", table, 100_000, "solve --machines 50 --network lpt"),
    ]
    for kind, file_of, jobs, line in cases:
        uses = []
        for size in (jobs, 10 * jobs):
            command = [HOPSCHED, *line.split(), file_of(size)]
            if size == jobs or any(word in line for word in ("verilator", "icarus", "verify", "export")):
                measure(command)  # to fill the caches
            uses.append(measure(command))
        usual, large = uses
        time = f"{usual.seconds:.1f} to {large.seconds:.1f} s ({large.seconds / usual.seconds:.1f}x)"
        memory = f"{usual.megabytes:.0f} to {large.megabytes:.0f} MB ({large.megabytes / usual.megabytes:.1f}x)"
        print(f"{kind}, {jobs:,} to {10 * jobs:,} jobs, {line}: {time}, {memory}", flush=True)


def refusals() -> None:
    Path("claim.txt").write_text(f"p p_cmax {10**12} 4\n1 2 3 0\n")
    Path("deep.json").write_text("[" * 1_000_000)
    with Path("huge.csv").open("wb") as file:
        file.truncate(10**10)
    many = table(100_000)
    for line in (
        "solve claim.txt",
        "solve deep.json",
        "solve huge.csv",
        f"solve {many} --machines 1000 --network chaotic",
        f"solve {many} --machines 1000 --network cpsat",
        f"solve {many} --machines 10 --backend analog",
        f"solve {many} --machines 10 --backend verilator",
    ):
        use = measure([HOPSCHED, *line.split()], status=2)
        print(f"{line}: {use.seconds:.1f} s, {use.megabytes:.0f} MB\n    {use.message}", flush=True)


if __name__ == "__main__":
    with TemporaryDirectory() as folder, chdir(folder):
        for part in (start, growth, refusals):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part()
