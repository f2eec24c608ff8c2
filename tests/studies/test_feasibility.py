"""The study's measures, settings, workloads and verdicts."""

import json
import shlex
import subprocess
from dataclasses import replace
from math import ceil, log
from types import SimpleNamespace

import numpy as np
import pytest
from helpers import FIVE, SMALL, need_simulator, set_up

from hopsched import Components, Hardware, HopschedWarning, InputError, Makespan, MissingToolError, solve, study
from hopsched.digital.exchange import timing
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.synthesis.figures import Figures
from hopsched.networks.exchange.core import build_for
from hopsched.problems.tardiness.generators import sabuncuoglu
from hopsched.studies.feasibility import costs, sections, workload
from hopsched.studies.feasibility.bench import Part, split
from hopsched.studies.feasibility.candidates import Explorer
from hopsched.studies.feasibility.inputs.settings import Settings, settings_of
from hopsched.studies.feasibility.measures import Cost, Sample
from hopsched.studies.feasibility.parts import real_parts
from hopsched.studies.feasibility.points import figures_of, point
from hopsched.studies.feasibility.report.plots.pareto import front
from hopsched.studies.feasibility.study import _pasteable
from hopsched.studies.feasibility.tables import COLUMNS
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.feasibility.verdict import verdict
from hopsched.studies.feasibility.workload import gather
from hopsched.studies.search_study import study_search

CORE = Choice("makespan", "exchange", "core", None, 20, Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=2))
FPGA = Figures("ecp5-85f", "estimated", 5000, 4000, 0, 1, 100.0, 80, [])


def sample(*hits, starts=100, certain=False):
    return Sample([[0.0] * count + [0.5] * (starts - count) for count in hits], 0.01, certain=certain)


def test_time_to_solution_is_the_usual_formula_with_whole_runs():
    found = figures_of(sample(20), Cost(3, (10, 12, 14, 16), watts=2), "simulated", "estimated")
    assert found["starts_to_solution"]["value"] == ceil(log(0.01) / log(0.8)) == 21
    assert (found["time_to_solution"]["value"], found["energy_to_solution"]["value"]) == (3 + 5 * 16 + 10, 186)
    assert [round(found["success"][end], 3) for end in ("low", "high")] == [0.127, 0.292]  # Clopper and Pearson's


def test_no_success_gives_a_bound_and_one_unsolved_problem_is_not_hidden():
    assert sample(0).needed == (None, ceil(log(0.01) / log(0.025**0.01)), None)
    assert sample(100, 100, 0).needed.value is None
    assert sample(0, starts=1, certain=True).needed == (None, None, None)
    shown = [
        COLUMNS["time for 99%"](point("", CORE, one, Cost(0, (1.0,))))
        for one in (sample(0), sample(0, starts=1, certain=True))
    ]
    assert shown == ["at least 125 s", "never"]


def test_the_intervals_cover_the_truth():
    random, truth = np.random.default_rng(0), ceil(log(0.01) / log(0.9))
    found = [sample(hits, starts=48).needed for hits in random.binomial(48, 0.1, 300)]
    assert np.mean([one.low <= truth <= (one.high or np.inf) for one in found]) >= 0.95


def test_chip_time_has_the_bus_and_the_cycles():
    network = set_up(SMALL, steps=20)
    cycles = ExchangeProgram(build_for(network, CORE.hardware), network).cycles()
    slow, quick = (costs.core_cost([SMALL], CORE, 100, Settings(word_time=seconds)) for seconds in (2e-6, 1e-6))
    assert quick.load > 7e-6
    assert (slow.load, slow.runs[1] - quick.runs[1]) == pytest.approx((2 * quick.load, (2 + 4 + 7) * 1e-6))
    assert quick.runs[1] == pytest.approx(cycles / 100e6 + 13e-6)


def test_the_check_on_the_workload_can_fail(monkeypatch):
    need_simulator("verilator")
    hard = Makespan([7, 7, 7, 7, 2], 3)  # 14 is above the bound, so every step is made
    monkeypatch.setattr("hopsched.solvers.exchange.network.bound_for", lambda *_: 10)
    # The core of tests/app/test_study.py, so that Verilator builds it once.
    core = replace(CORE, hardware=replace(CORE.hardware, contexts=None, duration_bits=4, load_bits=6))
    core = replace(core, hardware=replace(core.hardware, contexts=build_for(set_up(SMALL), core.hardware, 1).contexts))
    assert sections.on_the_core(hard, core, 0)[0]["status"] == "passed"
    cycles = timing.run_cycles
    monkeypatch.setattr(timing, "run_cycles", lambda *given: cycles(*given) + 1)
    assert sections.on_the_core(hard, core, 0)[0]["difference"]["what"] == "cycles"


@pytest.mark.parametrize(
    ("chip", "cpu", "limit", "obstacle", "outcome", "words"),
    [
        (1, 5, None, None, "build", "5 times as fast"),
        (1, 1.1, None, None, "software", "about as fast"),
        (4, 1, None, None, "software", "this CPU is 4 times"),
        (1, 1.1, 1.05, None, "build", "no software that was tried does"),
        (2, 3, 1, None, "none", "too slow"),
        (1, 5, None, "it needs more dsps", "software", "cannot be built: it needs more dsps"),
        (None, 5, None, None, "software", "did not reach that gap"),
        (None, None, None, None, "none", "would need at least"),
        (None, None, None, None, "none", "give more --steps"),
    ],
)
def test_verdicts(chip, cpu, limit, obstacle, outcome, words):
    design = point("report", CORE, sample(100 * bool(chip)), Cost(0, (chip or 1,), 1), FPGA) | {"load_time": 0}
    software = point("report", replace(CORE, on="cpu"), sample(100 * bool(cpu)), Cost(0, (cpu or 1,), 1))
    found = verdict("makespan", design, obstacle, [software], Settings(max_time=limit))
    assert (found["outcome"], words in " ".join(found["lines"])) == (outcome, True)
    assert "2 lanes, 20 steps a start" in found["lines"][2]


def test_software_that_misses_the_goal_is_ranked_by_its_gap_which_is_not_shown_as_zero():
    never_valid = point(
        "report", Choice("makespan", "hopfield", "cpu", steps=20), Sample([[None] * 9], 0), Cost(0, (1,), 1)
    )
    near = point("report", Choice("makespan", "lpt", "cpu"), Sample([[1e-6]], 0, certain=True), Cost(0, (1,), 1))
    found = verdict("makespan", None, None, [never_valid, near], Settings(max_gap=0))
    assert found["lines"][-1] == "The best software: LPT. Its mean gap is <0.01% (measured)."


def test_a_gain_that_is_held_scaled_is_shown_within_its_format():
    problem = replace(FIVE, durations=[10 * duration for duration in FIVE.durations])
    (gains,) = (
        one
        for one in sections.ranges(problem, Choice("setups", "chaotic", "core", "paper", 50), 0)
        if one["name"] == "gains"
    )
    assert set_up(problem, "chaotic", "paper").peak_gains.max() > gains["format"][1] >= gains["taken"][2]


def test_only_a_time_that_was_measured_is_called_so():
    choices = [
        CORE,
        replace(CORE, on="cpu"),
        Choice("makespan", "chaotic", "cpu", steps=20),
        Choice("makespan", "lpt", "cpu"),
    ]
    bases = [COLUMNS["time is"](point("", one, sample(100), Cost(0, (1,)))) for one in choices]
    assert bases == ["estimated", "estimated", "measured", "measured"]


def test_the_budgets_tried_do_not_depend_on_the_order_of_the_files():
    small, large = (sabuncuoglu(jobs, "rectangular", 0.6, 0.5, 0) for jobs in (4, 30))
    bench = SimpleNamespace(settings=Settings(), samples=lambda choices, *_: [sample(0)] * len(choices))
    for files in ([small, large], [large, small]):
        explorer = Explorer(bench, Part([large], [0], 0, 6, 0), files)
        explorer.kernel("competitive", preset=None, steps=None)
        tried = explorer.kernel_budgets["competitive"]
        assert tried[-1][0].steps == set_up(large).steps


def test_no_circuit_is_studied_with_exact_parts():
    assert real_parts(Components(capacitance=2e-12)) == Components.read("cmos", capacitance=2e-12)
    assert real_parts(Components(offset=1e-3)) == Components(offset=1e-3)


def test_a_course_ends_as_the_first_start_did():
    problem = sabuncuoglu(12, "rectangular", 0.6, 0.5, 0, weighted=True)
    found = study_search(problem, None, ["default", "paper"], 0, 3000)
    for course, result in zip(found.courses, found.network_results, strict=True):
        assert (course.steps[-1], course.objectives[-1]) == (result.steps, result.start_objectives[0])
        assert course.objectives == sorted(course.objectives, reverse=True)


def test_a_shell_reads_the_reports_command_as_it_was_given(tmp_path):
    words = ["it's", '"$(touch a)" `touch b`; *', "a\nb\x1b[0m\t", "工件 😀", "\udcff", "\n"]
    command = _pasteable(shlex.join(["printf", "%s\\0", *words]))
    printed = subprocess.run(["bash", "-c", command], cwd=tmp_path, capture_output=True, check=True).stdout
    assert printed.decode(errors="surrogateescape").split("\0")[:-1] == words
    assert (command.isprintable(), list(tmp_path.iterdir())) == (True, [])


def test_a_core_that_does_not_fit_has_no_time():
    found = point("", CORE, sample(100), Cost(0, (1,), 1), replace(FPGA, fmax_mhz=None, ran_out=["dsps"]))
    assert [COLUMNS[name](found) for name in ("time for 99%", "energy for 99%")] == ["does not fit", "-"]


def test_the_pareto_front_weighs_time_gap_and_area():
    marks = [(1, 90, 5000), (2, 90, 4000), (2, 95, 5000), (3, 90, 5000)]
    points = [point("", CORE, sample(hits), Cost(0, (time,)), replace(FPGA, luts=luts)) for time, hits, luts in marks]
    assert front(points) == points[:3]


def test_factors_on_a_preset():
    plain, changed = (set_up(SMALL, "chaotic", preset) for preset in ("default", "default:overload=2,feedback=0.5"))
    assert changed.feedback == plain.feedback / 2
    assert (changed.table[0, 0] / plain.table[0, 0].clip(1e-9))[:2].tolist() == [1, 2]
    assert set_up(SMALL, preset="default:aiming=0.5").settings.aiming_steps == 96
    assert solve(FIVE, preset="default:objective=1.1", starts=1).preset == "default:objective=1.1"
    for preset in ("default:binry=2", "default:noise=0", "default:noise=x", "default:"):
        with pytest.raises(InputError, match="noise, span, aiming"):
            solve(SMALL, preset=preset)


@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_a_toml_file_and_what_overrides_it(tmp_path, encoding, end):
    lines = ['files = ["工件"]', "max_gap = 0.02", "lanes = 4", 'parts = "cmos"', "seed = 3"]
    (config := tmp_path / "big.toml").write_bytes(end.join(lines).encode(encoding))
    files, settings = settings_of(config, {"seed": np.int64(0), "max_gap": None})
    assert (files, settings.max_gap, settings.seed, settings.hardware.lanes) == ([tmp_path / "工件"], 0.02, 0, 4)
    assert (settings.hardware.components.offset > 0, json.dumps(settings.seed)) == (True, "0")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("max_gaps = 0.1", "unknown key 'max_gaps'; the nearest is max_gap"),
        ("[limits]\nmax_gap = 0.1", "is a table"),
        ("max_gap = 5", "like 0.01 for 1%"),
        ('max_time = "1 ms"', "number of seconds"),
        ("starts = true", "whole number"),
        ("files = 3", "are text"),
        ("network = 3", "text in quotes"),
        ('device = "zynq"', "ecp5-85f"),
        ("lanes = 0", "--lanes"),
        ("version = 2", "version = 1"),
        ("max_gap = ", "not TOML"),
        ("", "it has no values"),
        (r'files = ["C:\Users"]', "single quotes"),
        (r'files = ["\u0000"]', "are text"),
        ("machines = 2024-01-01", "whole number"),
    ],
)
def test_a_bad_toml_file_is_refused_by_name(tmp_path, text, message):
    (config := tmp_path / "big.toml").write_text(text)
    with pytest.raises(InputError, match=message) as refusal:
        study(SMALL, tmp_path / "out", config=config)
    assert str(refusal.value).startswith(str(config))
    assert not (tmp_path / "out").exists()


def test_a_folder_gives_files_of_any_ending_but_no_locks_backups_or_settings(tmp_path, monkeypatch):
    wanted = ["a.ods", "b.TSV", "c.txt", "d.xls", "e.xlsx", "ft06"]
    for name in (*wanted, "~$e.xlsx", ".~lock.a.ods#", "c.txt~", "Thumbs.db", "study.toml", "matrix.csv"):
        (tmp_path / name).touch()
    monkeypatch.setattr(workload, "read", lambda file, *_, **__: replace(SMALL, source=file.name))
    found = gather([tmp_path], Settings(setups=tmp_path / "matrix.csv"), tmp_path / "out")
    assert [one.source for one in found["makespan"]] == wanted


def test_a_device_without_estimates_needs_its_tools_before_any_work(tmp_path, monkeypatch):
    def missing(name):
        raise MissingToolError(f"{name} is not installed")

    monkeypatch.setattr("hopsched.digital.synthesis.programs.find", missing)
    with pytest.raises(MissingToolError, match="routed; yosys is not installed"):
        study(SMALL, tmp_path / "out", device="ice40-up5k")


def test_workloads(tmp_path):
    for name, text in (("a.txt", "2 2 3 4"), ("b.txt", "2 2 3"), ("c.csv", "p,due\n3,4"), (".hidden", "?")):
        (tmp_path / name).write_text(text)
    with pytest.warns(HopschedWarning, match=r"left out .*b\.txt: line 1") as caught:
        found = gather([tmp_path, FIVE], Settings(generate="yu-gu:3x9", problems=2), tmp_path / "out")
    assert ({kind: len(own) for kind, own in found.items()}, len(caught)) == (
        {"makespan": 3, "tardiness": 1, "setups": 1},
        1,
    )
    for sources, settings, message in (
        ([tmp_path / "b.txt"], {}, "line 1"),
        ([], {}, "nothing to study"),
        ([], {"generate": "yugu:3x9"}, "NAME:MACHINESxJOBS"),
        ([], {"generate": "setups:3x99999"}, "fewer jobs"),
        ([tmp_path], {}, "its own files"),
    ):
        with pytest.raises(InputError, match=message):
            gather(sources, Settings(**settings), tmp_path)
    assert split([SMALL.resized(factor, 0) for factor in (1, 4, 2, 3)]) == ([3, 0], [1, 2])
    assert (split([SMALL]), FIVE.resized(2, 0).matrix.shape) == (([0], [0]), (11, 11))
