import re
import shutil
import subprocess

import pytest
from helpers import ROOT, SMALL, need_simulator

from hopsched import Hardware, MissingToolError, solve
from hopsched.digital.array.build import Build
from hopsched.digital.array.driver import ArrayDesign
from hopsched.digital.array.registers import Region, address
from hopsched.digital.script import Script
from hopsched.digital.simulators import verilator
from hopsched.solvers.array.fixed_kernel import FixedRun
from hopsched.solvers.array.quantise import quantise
from hopsched.solvers.catalogue import set_up
from hopsched.studies.export import export

TINY = Hardware(max_jobs=7, max_machines=3, lanes=2)
NETWORK_OF = {"array": "chaotic", "exchange": "exchange"}


def bench_verdict(folder, core):
    need_simulator("icarus")
    sources = [f"hopsched_{core}.v", f"hopsched_{core}_tb.v"]
    subprocess.run(["iverilog", "-g2001", "-o", "bench", *sources], cwd=folder, check=True)
    printed = subprocess.run(["vvp", "-n", "bench"], cwd=folder, check=True, capture_output=True, text=True).stdout
    return next(line for line in printed.splitlines() if line.startswith(("PASS", "FAIL")))


def test_hdl_out_is_fresh(tmp_path):
    export(None, tmp_path)
    fresh, stored = (
        {path.name: path.read_bytes() for path in folder.iterdir()} for folder in (tmp_path, ROOT / "hdl_out")
    )
    stale = sorted(name for name in fresh | stored if fresh.get(name) != stored.get(name))
    assert stale == [], "run `make hdl`"


@pytest.mark.parametrize("core", NETWORK_OF)
def test_hdl_out_passes_its_own_bench(tmp_path, core):
    assert bench_verdict(shutil.copytree(ROOT / "hdl_out", tmp_path / "a copy"), core).startswith("PASS")


@pytest.mark.parametrize("core", NETWORK_OF)
@pytest.mark.parametrize(
    ("ending", "damage"),
    [
        (".v", lambda text: text.replace("<< 13)", "<< 12)")),
        ("_vectors.hex", lambda text: text[: text.index("\n", len(text) // 2) + 1]),
    ],
    ids=["a wrong core", "half the vectors"],
)
def test_the_bench_can_fail(tmp_path, core, ending, damage):
    export(SMALL, tmp_path, NETWORK_OF[core], hardware=TINY)
    assert bench_verdict(tmp_path, core).startswith("PASS")
    file = tmp_path / f"hopsched_{core}{ending}"
    file.write_text(damage(file.read_text()))
    assert bench_verdict(tmp_path, core).startswith("FAIL")


def test_the_exchange_core_has_no_multiplier_or_divider():
    code = re.sub(r"//.*|`timescale.*", "", (ROOT / "hdl_out" / "hopsched_exchange.v").read_text())
    assert " + " in code
    assert re.findall(r".*[*/%].*", code) == []


def test_the_load_file_runs_the_whole_anneal(tmp_path):
    need_simulator("verilator")
    export(SMALL, tmp_path, hardware=TINY)
    build, script = Build(7, 3, 2), Script()
    script.reset()
    for line in (tmp_path / "hopsched_array_load_hopfield.hex").read_text().splitlines():
        place, value = (int(word, 16) for word in line.split())
        script.write(place, [value])
    script.run(10**6)
    script.read(address(build, Region.ASSIGNMENT, job) for job in range(7))
    cycles, *assignment = verilator.play(ArrayDesign(build), script).tolist()
    run = FixedRun(quantise(set_up(SMALL, "hopfield"), build.widths), build.widths, 1)
    run.advance(5000)
    assert assignment == run.outcome().assignment
    assert f"hopfield.hex` | {cycles} |" in (tmp_path / "hopsched_array.md").read_text()


@pytest.mark.parametrize(("backend", "command"), [("icarus", "apt-get install iverilog"), ("verilator", "install")])
def test_a_missing_tool_names_its_install_command(monkeypatch, backend, command):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(MissingToolError, match=command):
        solve(SMALL, backend=backend)
