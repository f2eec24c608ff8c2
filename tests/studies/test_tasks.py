import os
import re
import socket
import sqlite3
import subprocess
import sys
from concurrent.futures import Future
from contextlib import ExitStack, closing

import pytest
from helpers import ROOT, SMALL
from task_samples import complain, echo, end_own_worker

from hopsched import Hardware, HopschedError, InputError, Makespan, Tardiness, study
from hopsched.studies.feasibility.trials import Choice, trial
from hopsched.studies.tasks import cluster, task
from hopsched.studies.tasks.runner import runner_in
from hopsched.studies.tasks.store import FILE_NAME, Store
from hopsched.studies.tasks.task import Done, Place, Task, perform


def echoes(count, seconds=0):
    return [Task(echo, (number, seconds)) for number in range(count)]


def test_results_come_in_order_and_are_reused_but_for_refusals_and_lookups(tmp_path):
    tasks, shares = (
        [*echoes(30), Task(echo, (3, 0)), Task(echo, (30, 0), stored=False), Task(complain, ("no",), Place.ALONE)],
        [],
    )
    with runner_in(tmp_path, 2) as runner:
        first = runner.run(tasks, shares.append)
    assert first == [*(Done(number, []) for number in (*range(30), 3, 30)), Done(None, ["no"], "no")]
    assert (runner.made, runner.reused, sum(shares)) == (32, 0, pytest.approx(1))
    with runner_in(tmp_path, 2) as runner:
        assert runner.run(tasks) == first
    assert (runner.made, runner.reused) == (2, 30)


def test_any_change_gives_another_key(monkeypatch):
    def key(problem=SMALL, seed=1, place=Place.ANYWHERE, **changes):
        return Task(trial, (problem, Choice("chaotic", "core", **changes), seed, 4), place).key

    keys = [key(), key(Makespan([*SMALL.durations[:-1], 7], 3)), key(Makespan(SMALL.durations, 2)), key(seed=2)]
    keys += [key(steps=9), key(preset="paper"), key(hardware=Hardware(widths="output=8")), key(place=Place.HERE)]
    assert key(Makespan(list(SMALL.durations), 3)) == keys[0]
    monkeypatch.setattr(task, "cpu_name", lambda: "another")
    assert key() == keys[0]
    keys.append(key(place=Place.HERE))
    monkeypatch.setattr(task, "edition", lambda: "another")
    assert len({*keys, key()}) == len(keys) + 1


def test_a_worker_with_other_code_is_refused():
    with pytest.raises(HopschedError, match="another hopsched"):
        perform(Task(echo, (1,)), "another")


def test_a_lost_worker_costs_only_its_tasks(tmp_path):
    with runner_in(tmp_path, 2) as runner:
        found = runner.run([*echoes(5), Task(end_own_worker, (str(tmp_path / "marker"),)), *echoes(9)[5:]])
        assert [one.value for one in found] == [0, 1, 2, 3, 4, "survived", 5, 6, 7, 8]
        with pytest.raises(HopschedError, match="workers died 3 times"):
            runner.run([Task(end_own_worker, ("",))])


def test_a_second_study_is_kept_out(tmp_path):
    for _ in range(2):  # a new file, and one that is there
        with closing(Store(tmp_path)), pytest.raises(InputError, match="another study is using"):
            Store(tmp_path)


def test_a_full_disk_leaves_the_stored_results_whole(tmp_path):
    with closing(Store(tmp_path)) as store:
        store.put("first", "echo", "1")
        store._database.execute("PRAGMA max_page_count = 8")
        with pytest.raises(InputError, match="make room on the disk"):
            store.put("second", "echo", "2" * 100_000)
    with closing(Store(tmp_path)) as store:
        assert (store.get("first"), store.get("second")) == ("1", None)


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        (None, "not a study's file"),
        ("PRAGMA application_id = 0", "not a study's"),
        ("PRAGMA user_version = 2", "upgrade"),
    ],
)
def test_a_file_that_is_not_ours_is_left_as_it_is(tmp_path, statement, message):
    file = tmp_path / FILE_NAME
    if statement:
        Store(tmp_path).close()
        with closing(sqlite3.connect(file)) as database:
            database.execute(statement)
    else:
        file.write_text("my own notes " * 99)
    before = file.read_bytes()
    with pytest.raises(InputError, match=message):
        Store(tmp_path)
    assert file.read_bytes() == before


def test_an_unreachable_scheduler(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 1)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        for address in (
            f"tcp://127.0.0.1:{silent.getsockname()[1]}",
            "no address",
            "tcp://127.0.0.1:x",
            "smoke://127.0.0.1:1",
        ):
            with pytest.raises(HopschedError, match="cannot reach the scheduler"), runner_in(tmp_path, 1, address):
                pass


def untimed(found):
    (workload,) = found.to_dict()["workloads"]
    return [
        (one["network"], one["steps"], one["figures"]["gap"], one["figures"]["success"]) for one in workload["points"]
    ]


class ThisProcess:
    """Stands for the local workers, which other tests start."""

    room, result = 1, staticmethod(Future.result)

    def submit(self, given):
        (future := Future()).set_result(perform(given, task.edition()))
        return future

    def close(self):
        pass


def test_a_dask_cluster_gives_the_same_results_and_may_lose_a_worker_or_its_scheduler(tmp_path, monkeypatch):
    monkeypatch.setattr("hopsched.studies.tasks.runner.Cores", lambda count: ThisProcess())
    with ExitStack() as stack:

        def start(*arguments, **options):
            (folder := tmp_path / f"machine {len(list(tmp_path.iterdir()))}").mkdir()
            command = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
            command += ["--dashboard-address", "127.0.0.1:0"]
            process = subprocess.Popen(
                command, cwd=folder, env=os.environ | {"PYTHONPATH": str(ROOT / "tests")}, **options
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0", stderr=subprocess.PIPE, text=True)
        address = next(found[0] for line in scheduler.stderr if (found := re.search(r"tcp://[\d.:]+", line)))
        monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
        with pytest.raises(HopschedError, match="no workers"), runner_in(tmp_path / "out", 1, address):
            pass
        monkeypatch.setattr(cluster, "CONNECT_SECONDS", 60)
        for _ in range(2):
            start("worker", address, "--nthreads", "2", "--no-nanny", stderr=subprocess.DEVNULL)

        problem = Tardiness([9, 5, 2, 7, 4, 8], [4, 6, 8, 30, 11, 12], [1, 2, 1, 3, 2, 5])
        here = study(problem, tmp_path / "here", starts=3)
        assert untimed(study(problem, tmp_path / "there", starts=3, scheduler=address)) == untimed(here)

        with runner_in(tmp_path / "out", 1, address) as runner:
            found = runner.run([*echoes(5), Task(end_own_worker, (str(tmp_path / "marker"),))])
            assert [one.value for one in found] == [0, 1, 2, 3, 4, "survived"]
            with pytest.raises(HopschedError, match="lost the scheduler"):
                runner.run(echoes(50, 0.05), lambda share: share and scheduler.kill())
    with runner_in(tmp_path / "out", 1) as runner:
        assert [one.value for one in runner.run(echoes(5))] == list(range(5))
        assert runner.made == 0
