"""The task runner: its keys, its store, its local and Dask workers, and how users' networks reach them."""

import os
import re
import socket
import sqlite3
import subprocess
import sys
import threading
from concurrent.futures import Future
from contextlib import ExitStack, closing
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import pytest
from helpers import ROOT, SMALL
from task_samples import complain, echo, end_own_worker, user_network_labels

import hopsched
from hopsched import Hardware, HopschedError, InputError, Makespan, Tardiness, study
from hopsched.networks import registry
from hopsched.plugin import Network
from hopsched.studies.tasks import cluster, task
from hopsched.studies.tasks.plugins import PackedNetwork
from hopsched.studies.tasks.runner import open_runner
from hopsched.studies.tasks.store import FILE_NAME, Store
from hopsched.studies.tasks.task import Place, Submission, Task, TaskResult, code_digest, perform


@dataclass(frozen=True)
class Choice:
    """A dataclass within a task's arguments that holds another, as a study's choices do."""

    steps: int | None = None
    preset: str | None = None
    hardware: Hardware | None = None


def echoes(count, seconds=0):
    return [Task(echo, (number, seconds)) for number in range(count)]


def values(results):
    return [result.value for result in results]


def labelled_network(name, label):
    """A network that no worker can import, like one in a notebook. `label` is a function."""

    class Labelled(Network):
        kind = "makespan"
        set_up = start = None

        def label(self):
            return label()

    network = Labelled()
    network.name = name
    return network


def labels_in_worker(folder, networks, *names, scheduler=None):
    """Return the labels of the networks that a task with these arguments sees, and whether it had to be run."""
    with registry.only_user_networks(networks), open_runner(folder, 1, scheduler) as runner:
        (result,) = runner.run([Task(user_network_labels, names)])
    return result.value, runner.computed == 1


@pytest.fixture
def label_module(tmp_path, monkeypatch):
    """A user's module with a function `label`, which only this machine can import."""
    folder = tmp_path / "modules"
    folder.mkdir()
    (folder / "label_module.py").write_text("def label():\n    return 'first'\n")
    monkeypatch.syspath_prepend(folder)
    yield import_module("label_module")
    del sys.modules["label_module"]


def test_results_come_in_order_and_are_reused_but_for_refusals_and_lookups(tmp_path):
    duplicate = Task(echo, (3, 0))
    lookup = Task(echo, (30, 0), stored=False)
    refused = Task(complain, ("no",), Place.ALONE)
    tasks = [*echoes(30), duplicate, lookup, refused]
    shares = []
    with open_runner(tmp_path, 2) as runner:
        first = runner.run(tasks, shares.append)
    assert first == [*(TaskResult(number, []) for number in (*range(30), 3, 30)), TaskResult(None, ["no"], "no")]
    assert (runner.computed, runner.reused) == (32, 0)
    assert sum(shares) == pytest.approx(1)

    with open_runner(tmp_path, 2) as runner:
        assert runner.run(tasks) == first
    assert (runner.computed, runner.reused) == (2, 30)


def test_any_change_gives_another_key(monkeypatch):
    def key(problem=SMALL, seed=1, place=Place.ANYWHERE, function=echo, code="this", **changes):
        return Submission(Task(function, (problem, Choice(**changes), seed), place), code_digest=code).key

    keys = [
        key(),
        key(Makespan([*SMALL.durations[:-1], 7], 3)),
        key(Makespan(SMALL.durations, 2)),
        key(seed=2),
        key(steps=9),
        key(preset="paper"),
        key(hardware=Hardware()),
        key(hardware=Hardware(widths="output=8")),
        key(function=complain),
        key(code="another"),
        key(place=Place.HERE),
    ]
    assert key(Makespan(list(SMALL.durations), 3)) == keys[0]
    monkeypatch.setattr(task, "cpu_name", lambda: "another")
    assert key() == keys[0]
    keys.append(key(place=Place.HERE))
    assert len(set(keys)) == len(keys)


def test_the_edition_covers_every_file_outside_app(monkeypatch):
    """tests/app/test_package.py checks that the package list in pyproject.toml is complete."""
    folders = re.findall(r'^"hopsched\.\w+" = "(\w+)"$', (ROOT / "pyproject.toml").read_text(), re.MULTILINE)
    files = [path for folder in folders for path in Path(import_module(f"hopsched.{folder}").__path__[0]).rglob("*")]
    wanted = {path for path in files if path.is_file() and "__pycache__" not in path.parts}
    assert Path(hopsched.__file__) not in wanted

    read = set()
    monkeypatch.setattr(Path, "read_bytes", lambda path: read.add(path) or b"edited")
    edited = code_digest.__wrapped__()
    monkeypatch.undo()
    assert read == {path for path in wanted if not path.name.startswith(".")}
    assert edited != code_digest()


def test_a_worker_with_other_code_is_refused():
    with pytest.raises(HopschedError, match="another hopsched"):
        perform(Submission(Task(echo, (1,)), code_digest="another"))


def test_a_worker_sees_just_the_users_networks_that_its_task_mentions(tmp_path):
    wanted = labelled_network("wanted", lambda: "here")
    assert labels_in_worker(tmp_path, [wanted], "wanted") == (["here"], True)

    # The other is neither sent, which its lock would prevent, nor part of the key.
    other = labelled_network("other", threading.Lock().locked)
    assert labels_in_worker(tmp_path, [other, wanted], "wanted") == (["here"], False)
    with pytest.raises(InputError, match=r"other cannot be sent to a study's workers.*lock"):
        labels_in_worker(tmp_path, [other, wanted], "other")


def test_a_change_to_a_users_network_or_to_a_module_that_it_uses_gives_another_key(label_module):
    network = labelled_network("mine", label_module.label)

    def key():
        return Submission(Task(echo, ("mine",)), "this", [PackedNetwork.of(network)]).key

    keys = [key()]
    assert key() == keys[0]
    network.noise = 2
    keys.append(key())
    type(network).label = lambda self: label_module.label().upper()
    keys.append(key())
    Path(label_module.__file__).write_text("def label():\n    return 'second'\n")
    keys.append(key())
    assert len(set(keys)) == len(keys)


def test_a_worker_that_imported_an_older_version_of_a_users_module_is_refused(label_module):
    network = labelled_network("mine", label_module.label)
    assert PackedNetwork.of(network).unpack().label() == "first"
    Path(label_module.__file__).write_text("def label():\n    return 'second'\n")
    with pytest.raises(HopschedError, match=r"another version of label_module.*start it again"):
        PackedNetwork.of(network).unpack()


def test_a_lost_worker_costs_only_its_tasks(tmp_path):
    with open_runner(tmp_path, 2) as runner:
        results = runner.run([*echoes(5), Task(end_own_worker, (str(tmp_path / "marker"),)), *echoes(9)[5:]])
        assert values(results) == [0, 1, 2, 3, 4, "survived", 5, 6, 7, 8]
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
            with pytest.raises(HopschedError, match="cannot reach the scheduler"), open_runner(tmp_path, 1, address):
                pass


def without_timings(finished):
    """What a study found, without the figures that depend on the machine's speed."""
    (workload,) = finished.to_dict()["workloads"]
    return [
        (point["network"], point["steps"], point["figures"]["gap"], point["figures"]["success"])
        for point in workload["points"]
    ]


class ThisProcess:
    """Stands in for the local workers, which other tests start."""

    max_pending = 1

    def submit(self, submission):
        future = Future()
        future.set_result(perform(submission))
        return future

    def result(self, future):
        return future.result()

    def close(self):
        pass


@pytest.fixture
def start_dask(tmp_path):
    """A function that starts a Dask program on loopback, in a folder of its own. It is killed after the test."""
    with ExitStack() as stack:

        def start(*arguments, **options):
            folder = tmp_path / f"machine {len(list(tmp_path.iterdir()))}"
            folder.mkdir()
            command = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
            command += ["--dashboard-address", "127.0.0.1:0"]
            environment = os.environ | {"PYTHONPATH": str(ROOT / "tests")}
            process = stack.enter_context(subprocess.Popen(command, cwd=folder, env=environment, **options))
            stack.callback(process.kill)
            return process

        yield start


def test_a_dask_cluster_gives_the_same_results_and_may_lose_a_worker_or_its_scheduler(
    tmp_path, monkeypatch, start_dask, label_module
):
    monkeypatch.setattr("hopsched.studies.tasks.runner.LocalWorkers", lambda count: ThisProcess())
    scheduler = start_dask("scheduler", "--port", "0", stderr=subprocess.PIPE, text=True)
    address = next(match[0] for line in scheduler.stderr if (match := re.search(r"tcp://[\d.:]+", line)))
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
    with pytest.raises(HopschedError, match="no workers"), open_runner(tmp_path / "out", 1, address):
        pass
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 60)
    for _ in range(2):
        start_dask("worker", address, "--nthreads", "2", "--no-nanny", stderr=subprocess.DEVNULL)

    problem = Tardiness([9, 5, 2, 7, 4, 8], [4, 6, 8, 30, 11, 12], [1, 2, 1, 3, 2, 5])
    here = study(problem, tmp_path / "here", starts=3)
    there = study(problem, tmp_path / "there", starts=3, scheduler=address)
    assert without_timings(there) == without_timings(here)

    networks = [labelled_network("whole", lambda: "sent"), labelled_network("local", label_module.label)]
    assert labels_in_worker(tmp_path / "out", networks, "whole", scheduler=address) == (["sent"], True)
    with pytest.raises(HopschedError, match=r"cannot import label_module.*install the same there"):
        labels_in_worker(tmp_path / "out", networks, "local", scheduler=address)

    with open_runner(tmp_path / "out", 1, address) as runner:
        results = runner.run([*echoes(5), Task(end_own_worker, (str(tmp_path / "marker"),))])
        assert values(results) == [0, 1, 2, 3, 4, "survived"]
        with pytest.raises(HopschedError, match="lost the scheduler"):
            runner.run(echoes(50, 0.05), lambda share: share and scheduler.kill())
    with open_runner(tmp_path / "out", 1) as runner:
        assert values(runner.run(echoes(5))) == list(range(5))
        assert runner.computed == 0
