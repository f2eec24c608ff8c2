"""Measure a default study's wall time, and its tasks' speed-up, overhead and memory on local workers and on Dask.

python benchmarks/study_speed.py FILE        (about six minutes; FILE is a 50-job problem)
"""

import re
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path

from hopsched.problems.makespan.generators import yu_gu
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform
from hopsched.studies.feasibility.measuring.trials import run_trial
from hopsched.studies.tasks.runner import open_runner
from hopsched.studies.tasks.task import Task, TaskResult

PROBLEM = yu_gu(5, 50, 0)
SLOW_KERNEL = DesignPoint(kind=PROBLEM.kind, name="chaotic", platform=Platform.CPU)
QUICK_KERNEL = DesignPoint(kind=PROBLEM.kind, name="exchange", platform=Platform.CPU, steps=32)

TARGET_SECONDS = 60
TARGET_MEGABYTES = 500
MANY_TASKS = 100_000
WORKER_START_SECONDS = 5


def time_study(file: str, *options: str) -> float:
    """Return the wall time of `hopsched study` in an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        command = [sys.executable, "-m", "hopsched", "study", file, "-o", folder, *options]
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - began


@contextmanager
def dask_cluster(workers: int) -> Iterator[str]:
    """Run a Dask scheduler and its workers as processes on the loopback interface, and yield its address."""
    dask = [sys.executable, "-m", "dask"]
    common_options = ["--host", "127.0.0.1", "--no-dashboard"]
    with ExitStack() as stack:
        command = [*dask, "scheduler", *common_options, "--port", "0", "--dashboard-address", "127.0.0.1:0"]
        scheduler = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
        stack.callback(scheduler.kill)
        matches = (re.search(r"tcp://[\d.:]+", line) for line in scheduler.stderr)
        address = next(match[0] for match in matches if match)
        for _ in range(workers):
            command = [*dask, "worker", address, *common_options, "--nthreads", "1", "--no-nanny"]
            worker = subprocess.Popen(command, stderr=subprocess.DEVNULL)
            stack.callback(worker.kill)
        time.sleep(WORKER_START_SECONDS)
        yield address


def no_cluster(workers: int) -> AbstractContextManager[None]:
    """Stand in for `dask_cluster` where the runner's own workers are used."""
    return nullcontext()


def time_trial(seed: int, starts: int) -> float:
    """Task: return the seconds that some starts take, as measured inside the worker."""
    began = time.perf_counter()
    run_trial(PROBLEM, SLOW_KERNEL, seed, starts)
    return time.perf_counter() - began


def time_tasks(tasks: list[Task], workers: int, scheduler: str | None) -> tuple[float, list[TaskResult]]:
    """Return the wall time of some tasks, once the workers have warmed up, and the tasks' results."""
    with tempfile.TemporaryDirectory() as folder, open_runner(Path(folder), workers, scheduler) as runner:
        runner.run([Task(time_trial, (10**6 + seed, 200)) for seed in range(4)])
        began = time.perf_counter()
        results = runner.run(tasks)
        return time.perf_counter() - began, results


def report_study(file: str) -> None:
    """Print a study's time on its first run and with warm caches, and its speed-up over one worker."""
    first = time_study(file)
    warm = time_study(file)
    one_worker = time_study(file, "--workers", "1")
    print(f"a study: first {first:.0f} s; warm {warm:.0f} s, {warm / TARGET_SECONDS:.2f} of the target;", end=" ")
    print(f"{one_worker / warm:.2f} times as fast as on one worker", flush=True)


def report_memory() -> None:
    """Print the coordinator's peak memory over many short tasks."""
    tasks = [Task(run_trial, (PROBLEM, QUICK_KERNEL, seed, 1)) for seed in range(MANY_TASKS)]
    seconds, _ = time_tasks(tasks, workers=2, scheduler=None)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{MANY_TASKS:,} tasks in {seconds:.0f} s: the coordinator peaks at {megabytes:.0f} MB,", end=" ")
    print(f"{megabytes / TARGET_MEGABYTES:.2f} of the target")


def one_second_tasks() -> list[Task]:
    """Make a dozen tasks that take about a second each on this machine."""
    starts_per_second = round(100 / min(time_trial(seed, starts=100) for seed in range(3)))
    return [Task(time_trial, (seed, starts_per_second)) for seed in range(12)]


def report_scaling(name: str, tasks: list[Task], cluster: Callable[[int], AbstractContextManager[str | None]]) -> None:
    """Print the speed-up on two workers, and the overhead: one worker's wall time beyond the tasks' own timings."""
    with cluster(1) as address:
        one_worker, results = time_tasks(tasks, workers=1, scheduler=address)
    with cluster(2) as address:
        two_workers, _ = time_tasks(tasks, workers=2, scheduler=address)
    busy = sum(result.value for result in results)
    print(f"{name}: tasks of {busy / len(tasks):.2f} s have {one_worker / busy - 1:.1%} overhead;", end=" ")
    print(f"two workers are {one_worker / two_workers:.2f} times as fast as one", flush=True)


def main() -> None:
    """Run every measurement."""
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    report_study(sys.argv[1])
    report_memory()  # before this process loads kernels and Dask of its own
    tasks = one_second_tasks()
    report_scaling("local", tasks, no_cluster)
    report_scaling("Dask", tasks, dask_cluster)


if __name__ == "__main__":
    main()
