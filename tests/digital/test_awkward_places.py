"""Special characters in names and paths do no harm, and nothing needs a writable home folder."""

import os
import sys
import tempfile
from dataclasses import replace

import pytest
from helpers import FIVE, SMALL, need_ngspice, need_simulator

from hopsched import Driver, Hardware, Makespan, Simulation, read, solve
from hopsched.analog.spice import ngspice
from hopsched.digital.cache import cache_folder
from hopsched.digital.synthesis.programs import Tool
from hopsched.flows.export import export
from hopsched.flows.netlists import export_netlists

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

TINY = Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=4)
AWKWARD = "-a b'\"$HOME $(false) `false` %s #*;:\n=é"
NAMES = ["=1+1", "-x", "*/ `define A", "<b>|\"'", "a\n.end $b %s"]


def test_no_name_of_a_job_a_file_or_a_folder_reaches_a_cores_files(tmp_path):
    file = tmp_path / f"{AWKWARD}.json"
    file.write_text('{"kind": "makespan", "machines": 2, "durations": [7, 3, 5, 8, 2]}')
    awkward = export(replace(read(file), jobs=NAMES), tmp_path / AWKWARD, hardware=TINY)
    plain = export(Makespan([7, 3, 5, 8, 2], 2), tmp_path / "plain", hardware=TINY)
    assert len(plain) > 20
    assert {path.name: path.read_bytes() for path in awkward} == {path.name: path.read_bytes() for path in plain}


@pytest.mark.parametrize("problem", [Makespan([7, 3, 5, 8, 2], 2), FIVE], ids=["makespan", "setups"])
def test_a_jobs_name_changes_only_a_comment_of_a_netlist(tmp_path, problem):
    def lines(jobs):
        (file,) = export_netlists(replace(problem, jobs=jobs), tmp_path / AWKWARD, "chaotic", steps=4)
        return file.read_text(encoding="ascii").splitlines()

    changed = [line for line, plain in zip(lines(NAMES), lines(list("abcde")), strict=True) if line != plain]
    assert len(changed) == len(NAMES)
    assert all(line.startswith(("* ", "*** ")) for line in changed)


@pytest.fixture
def awkward_folders(tmp_path, monkeypatch):
    folder = tmp_path / AWKWARD
    folder.mkdir()
    for name in ("HOPSCHED_CACHE", "TMPDIR", "TMP"):
        monkeypatch.setenv(name, str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_the_simulators_work_in_any_cache_and_temporary_folder(awkward_folders):
    problem = Makespan([3, 2], 2)
    hardware = Hardware(max_jobs=2, lanes=1, contexts=1, duration_bits=2)
    for simulator in ("icarus", "vpi", "verilator"):
        need_simulator(simulator)
        with Simulation(simulator=simulator, hardware=hardware, problem=problem) as bus:
            assert Driver(bus).solve(problem, starts=1).schedule == solve(problem, starts=1).schedule
    kept = sorted(path.name.partition("-")[0] for path in awkward_folders.iterdir())
    assert kept == ["verilated", "verilator", "verilog", "vpi"]


def test_ngspice_works_in_any_temporary_folder(awkward_folders):
    need_ngspice()
    text = "* short\nR1 a 0 1\nV1 a 0 3\n.control\ntran 1 2\nwrite circuit.raw\nquit\n.endc\n.end\n"
    assert ngspice.simulate(text, 2)["a"][-1] == 3


def test_without_a_home_the_caches_are_temporary(tmp_path, monkeypatch):
    home = tmp_path / "a file"
    home.touch()  # not even root can make a folder inside a file
    monkeypatch.setenv("HOME", str(home))
    for name in ("HOPSCHED_CACHE", "XDG_CACHE_HOME", "YOWASP_CACHE_DIR"):
        monkeypatch.delenv(name, raising=False)
    assert export(SMALL, tmp_path / "rtl", "exchange", hardware=TINY)[0].stat().st_size > 10_000
    assert cache_folder().parent.samefile(tempfile.gettempdir())
    print_setting = Tool([sys.executable, "-c", "import os; print(os.environ['YOWASP_CACHE_DIR'], end='')"], "")
    assert print_setting.run([], tmp_path) == os.fsencode(cache_folder() / "yowasp")
