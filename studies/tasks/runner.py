"""Run lists of tasks, taking from the store what it has and putting the rest there as it arrives."""

import json
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from hopsched.problems.errors import HopschedError
from hopsched.studies.tasks.cluster import Cluster
from hopsched.studies.tasks.cores import Cores
from hopsched.studies.tasks.store import Store
from hopsched.studies.tasks.task import Done, Place, Task
from hopsched.studies.tasks.workers import WorkerLost, Workers

_MAX_TRIES = 3


class Runner:
    """`reused` counts the results that an earlier run had stored, and `made` the others."""

    def __init__(self, store: Store, here: Workers, anywhere: Workers) -> None:
        self._store, self._workers = store, {Place.ANYWHERE: anywhere, Place.HERE: here, Place.ALONE: here}
        self._seen: set[str] = set()
        self.reused = self.made = 0

    def run(self, tasks: Sequence[Task], advanced: Callable[[float], None] = lambda share: None) -> list[Done]:
        """Results are in the tasks' order. `advanced` is told of each, as a share of them all."""
        keys = [task.key for task in tasks]
        distinct, texts = dict(zip(keys, tasks, strict=True)), {}
        for key in distinct:
            if (text := self._store.get(key)) is not None:
                texts[key] = text
                self.reused += key not in self._seen
        advanced(len(texts) / len(distinct) if distinct else 1)
        self._seen.update(distinct)
        for alone in (True, False):
            left = {
                key: task for key, task in distinct.items() if key not in texts and (task.place is Place.ALONE) == alone
            }
            for key, text in self._arrivals(left, alone):
                # A refusal may be that of a full disk or a missing tool, which the user will mend.
                if distinct[key].stored and not Done(*json.loads(text)).refusal:
                    self._store.put(key, distinct[key].function.__name__, text)
                texts[key] = text
                self.made += 1
                advanced(1 / len(distinct))
        return [Done(*json.loads(texts[key])) for key in keys]

    def _arrivals(self, tasks: dict[str, Task], alone: bool) -> Iterator[tuple[str, str]]:
        """Only a few tasks are handed over at a time, so a long list costs little memory."""
        queues: dict[Workers, deque[str]] = {}
        for key, task in tasks.items():
            queues.setdefault(self._workers[task.place], deque()).append(key)
        under_way: dict[Future[str], tuple[Workers, str]] = {}
        losses: Counter[str] = Counter()
        while under_way or any(queues.values()):
            for workers, queue in queues.items():
                own = sum(owner is workers for owner, _ in under_way.values())
                for _ in range(min((1 if alone else workers.room) - own, len(queue))):
                    key = queue.popleft()
                    under_way[workers.submit(tasks[key])] = workers, key
            for future in wait(under_way, return_when=FIRST_COMPLETED).done:
                workers, key = under_way.pop(future)
                try:
                    yield key, workers.result(future)
                except WorkerLost:
                    losses[key] += 1
                    if losses[key] == _MAX_TRIES:
                        raise HopschedError(
                            f"workers died {_MAX_TRIES} times, perhaps for lack of memory; "
                            "give fewer --workers, and the same command goes on from here"
                        ) from None
                    queues[workers].appendleft(key)


@contextmanager
def runner_in(folder: Path, workers: int, scheduler: str | None = None) -> Iterator[Runner]:
    """With a scheduler, the local workers only take what must run on this machine."""
    with ExitStack() as stack:
        store, here = stack.enter_context(closing(Store(folder))), stack.enter_context(closing(Cores(workers)))
        yield Runner(store, here, stack.enter_context(closing(Cluster(scheduler))) if scheduler else here)
