"""A default study's wall time; and its tasks' speed-up, overhead and memory, on local workers and on Dask.

python benchmarks/study_speed.py FILE        (about six minutes; FILE is a 50-job problem)
"""

import re
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path

from hopsched.problems.makespan.generators import yu_gu
from hopsched.studies.feasibility.trials import Choice, trial
from hopsched.studies.tasks.runner import runner_in
from hopsched.studies.tasks.task import Done, Task

PROBLEM, TARGET_SECONDS, MANY = yu_gu(5, 50, 0), 60, 100_000


def whole_study(file: str, *options: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        command = [sys.executable, "-m", "hopsched", "study", file, "-o", folder, *options]
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - began


@contextmanager
def cluster(workers: int) -> Iterator[str]:
    """On loopback, in processes of their own."""
    dask = [sys.executable, "-m", "dask"]
    with ExitStack() as stack:
        options = ["--host", "127.0.0.1", "--port", "0", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        scheduler = subprocess.Popen([*dask, "scheduler", *options], stderr=subprocess.PIPE, text=True)
        stack.callback(scheduler.kill)
        address = next(found[0] for line in scheduler.stderr if (found := re.search(r"tcp://[\d.:]+", line)))
        for _ in range(workers):
            command = [
                *dask,
                "worker",
                address,
                "--host",
                "127.0.0.1",
                "--nthreads",
                "1",
                "--no-nanny",
                "--no-dashboard",
            ]
            stack.callback(subprocess.Popen(command, stderr=subprocess.DEVNULL).kill)
        time.sleep(5)
        yield address


def timed_trial(seed: int, starts: int) -> float:
    began = time.perf_counter()
    trial(PROBLEM, Choice("chaotic", "cpu"), seed, starts)
    return time.perf_counter() - began


def timed(tasks: list[Task], workers: int, scheduler: str | None) -> tuple[float, list[Done]]:
    """Once the workers have started."""
    with tempfile.TemporaryDirectory() as folder, runner_in(Path(folder), workers, scheduler) as runner:
        runner.run([Task(timed_trial, (10**6 + seed, 200)) for seed in range(4)])
        began = time.perf_counter()
        results = runner.run(tasks)
        return time.perf_counter() - began, results


def scaling() -> None:
    """Overhead is the wall time on one worker beyond that which the same tasks measured inside themselves."""
    starts = round(100 / min(timed_trial(seed, 100) for seed in range(3)))
    work = [Task(timed_trial, (seed, starts)) for seed in range(12)]
    for name, workers_of in (("local", lambda _: nullcontext()), ("Dask", cluster)):
        with workers_of(1) as address:
            one, results = timed(work, 1, address)
        with workers_of(2) as address:
            two, _ = timed(work, 2, address)
        inside = sum(done.value for done in results)
        print(f"{name}: tasks of {inside / len(work):.2f} s have {one / inside - 1:.1%} overhead;", end=" ")
        print(f"two workers are {one / two:.2f} times as fast as one", flush=True)


def memory() -> None:
    choice = Choice("exchange", "cpu", None, 32)
    seconds, _ = timed([Task(trial, (PROBLEM, choice, seed, 1)) for seed in range(MANY)], 2, None)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{MANY:,} tasks in {seconds:.0f} s: the coordinator peaks at {peak:.0f} MB, {peak / 500:.2f} of the target")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    first, warm, alone = (whole_study(sys.argv[1], *options) for options in ((), (), ("--workers", "1")))
    print(f"a study: first {first:.0f} s; warm {warm:.0f} s, {warm / TARGET_SECONDS:.2f} of the target;", end=" ")
    print(f"{alone / warm:.2f} times as fast as on one worker", flush=True)
    memory()  # before this process loads kernels and Dask of its own
    scaling()
