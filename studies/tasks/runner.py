"""Run lists of tasks: take the results that the store has, and compute and store the others.

A task is one call of a function, to be made by a worker.
"""

import json
from collections import Counter, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from hopsched.networks import registry
from hopsched.problems.errors import HopschedError
from hopsched.solvers.multistart import ignore_progress
from hopsched.studies.tasks.cluster import Cluster
from hopsched.studies.tasks.local import LocalWorkers
from hopsched.studies.tasks.plugins import PackedNetwork
from hopsched.studies.tasks.store import Store
from hopsched.studies.tasks.task import Place, Submission, Task, TaskResult, code_digest
from hopsched.studies.tasks.workers import WorkerLost, Workers

_MAX_TRIES = 3  # a task whose worker dies is tried this many times in all


class Runner:
    """Runs tasks on pools of workers, and never computes a stored result again.

    Parameters
    ----------
    here
        The workers on this machine.
    anywhere
        The workers for tasks that need nothing of this machine. They may be the same.

    Attributes
    ----------
    reused
        The number of distinct results that an earlier run had stored.
    computed
        The number of results that were computed.
    """

    def __init__(self, store: Store, here: Workers, anywhere: Workers) -> None:
        self._store = store
        self._workers = {Place.ANYWHERE: anywhere, Place.HERE: here, Place.ALONE: here}
        self._user_networks = registry.user_networks()
        self._packed: dict[tuple[str, str], PackedNetwork] = {}  # by kind and name
        self._seen_keys: set[str] = set()
        self.reused = 0
        self.computed = 0

    def run(self, tasks: Sequence[Task], on_progress: Callable[[float], None] = ignore_progress) -> list[TaskResult]:
        """Return the tasks' results, in order. `on_progress` is told the share of them that has just finished."""
        all_submissions = [self._submission(task) for task in tasks]
        keys = [submission.key for submission in all_submissions]
        submissions = dict(zip(keys, all_submissions, strict=True))  # equal tasks are run once

        results = self._stored_results(submissions)
        on_progress(len(results) / len(submissions) if submissions else 1)
        missing = {key: submission for key, submission in submissions.items() if key not in results}
        for key, result in self._compute(missing):
            task = submissions[key].task
            # A refusal is not stored, because its cause may be a full disk or a missing tool that the user will fix.
            if task.stored and not _decoded(result).refusal:
                self._store.put(key, task.function.__name__, result)
            results[key] = result
            self.computed += 1
            on_progress(1 / len(submissions))
        return [_decoded(results[key]) for key in keys]

    def _submission(self, task: Task) -> Submission:
        mentioned = [self._pack(network) for network in self._user_networks if task.mentions(network.name)]
        return Submission(task, code_digest(), mentioned)

    def _pack(self, network: registry.AnyNetwork) -> PackedNetwork:
        """Each network is packed once, so that all the tasks of a study have the same version of it."""
        identity = (network.kind, network.name)
        if identity not in self._packed:
            self._packed[identity] = PackedNetwork.of(network)
        return self._packed[identity]

    def _stored_results(self, submissions: Mapping[str, Submission]) -> dict[str, str]:
        results = {}
        for key in submissions:
            result = self._store.get(key)
            if result is not None:
                results[key] = result
        self.reused += len(results.keys() - self._seen_keys)
        self._seen_keys.update(submissions)
        return results

    def _compute(self, submissions: Mapping[str, Submission]) -> Iterator[tuple[str, str]]:
        """Yield each task's key and result as it finishes. The timings go first, while every worker is idle."""
        timings = {key: submission for key, submission in submissions.items() if submission.task.place is Place.ALONE}
        others = {key: submission for key, submission in submissions.items() if key not in timings}
        yield from self._dispatch(timings, one_at_a_time=True)
        yield from self._dispatch(others, one_at_a_time=False)

    def _dispatch(self, submissions: Mapping[str, Submission], one_at_a_time: bool) -> Iterator[tuple[str, str]]:
        """Keep the pools supplied with a few tasks at a time, so that a long list takes little memory."""
        queues: dict[Workers, deque[str]] = {}
        for key, submission in submissions.items():
            queues.setdefault(self._workers[submission.task.place], deque()).append(key)
        pending: dict[Future[str], tuple[Workers, str]] = {}
        losses: Counter[str] = Counter()

        while pending or any(queues.values()):
            for workers, queue in queues.items():
                limit = 1 if one_at_a_time else workers.max_pending
                submitted = sum(pool is workers for pool, _ in pending.values())
                for _ in range(min(limit - submitted, len(queue))):
                    key = queue.popleft()
                    pending[workers.submit(submissions[key])] = (workers, key)
            for future in wait(pending, return_when=FIRST_COMPLETED).done:
                workers, key = pending.pop(future)
                try:
                    yield key, workers.result(future)
                except WorkerLost:
                    losses[key] += 1
                    if losses[key] == _MAX_TRIES:
                        raise HopschedError(
                            f"workers died {_MAX_TRIES} times, perhaps for lack of memory; "
                            "give fewer --workers, and run the same command to resume"
                        ) from None
                    queues[workers].appendleft(key)


@contextmanager
def open_runner(folder: Path, workers: int, scheduler: str | None = None) -> Iterator[Runner]:
    """Open a runner with its store in `folder`, and `workers` local processes.

    With the address of a Dask `scheduler`, the local processes take only the tasks that must run on this machine.
    """
    with ExitStack() as stack:
        store = stack.enter_context(closing(Store(folder)))
        here: Workers = stack.enter_context(closing(LocalWorkers(workers)))
        anywhere = here
        if scheduler:
            anywhere = stack.enter_context(closing(Cluster(scheduler)))
        yield Runner(store, here, anywhere)


def _decoded(result: str) -> TaskResult:
    return TaskResult._make(json.loads(result))
