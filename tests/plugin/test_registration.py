"""How a network gets into the registry, and what one with no core can do there."""

import json
import re
from functools import partial
from inspect import signature
from types import SimpleNamespace

import pytest
from helpers import ROOT, SMALL
from plugin_samples import Dealer, DealerCore

import hopsched
from hopsched import HopschedWarning, InputError, Makespan, plugin
from hopsched.networks import plugins
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform
from hopsched.studies.feasibility.measuring.trials import run_trial

PAGE = ROOT / "docs" / "reference" / "plugins.md"
TARDINESS = {"kind": "tardiness", "durations": [4, 1, 3, 2], "due": [10, 6, 5, 3], "weights": [1, 1, 1, 1]}

# A network that always gives the jobs in one order. Their own order has a tardiness of 10, and the reverse of 0.
FIXED_ORDER = """
from types import SimpleNamespace

from hopsched.plugin import Network, Outcome


class Run:
    def __init__(self, jobs):
        self.order = sorted(range(jobs), reverse=REVERSE)

    def advance(self, steps):
        pass

    def outcome(self):
        return Outcome(self.order, 1)


class FixedOrder(Network):
    name = "fixed_order"
    kind = "tardiness"

    def set_up(self, problem, preset, steps):
        return SimpleNamespace(jobs=len(problem.names), steps=steps or 1)

    def start(self, parameters, seed):
        return Run(parameters.jobs)


NETWORK = FixedOrder()
"""


def install(site, **entry_points):
    """Write the metadata of an installed package with these entry points."""
    folder = site / "sample-1.0.dist-info"
    folder.mkdir(parents=True)
    (folder / "METADATA").write_text("Metadata-Version: 2.1\nName: sample\nVersion: 1.0\n")
    lines = "".join(f"{name} = {value}\n" for name, value in entry_points.items())
    (folder / "entry_points.txt").write_text(f"[hopsched.networks]\n{lines}")


def changed(**attributes):
    network = Dealer()
    vars(network).update(attributes)
    return network


def reported_gap(folder):
    (workload,) = json.loads((folder / "study.json").read_text())["workloads"]
    points = (point for point in workload["points"] if point["exploration"] == "report")
    (gap,) = (point["figures"]["gap"]["value"] for point in points if point["network"] == "fixed_order")
    return gap


@pytest.fixture
def command(run_python, tmp_path):
    """A function that runs `hopsched` with the packages in `site`, in a folder that has `problem.json`."""
    (tmp_path / "problem.json").write_text(json.dumps(TARDINESS))
    return partial(run_python, "-m", "hopsched", site=tmp_path / "site")


def test_a_registered_network_is_used_only_by_name_and_can_be_replaced():
    problem = Makespan([3, 5, 4], 2)
    with pytest.raises(InputError, match="'dealer' is not a network"):
        hopsched.solve(problem, "dealer")
    plugin.register(Dealer())
    assert hopsched.solve(problem, "dealer").network == "dealer"
    assert hopsched.solve(SMALL).network == "exchange"
    with pytest.raises(InputError, match="no preset 'paper'"):
        hopsched.solve(problem, "dealer", preset="paper")

    plugin.register(changed(presets=("default", "paper")))
    assert hopsched.solve(problem, "dealer", preset="paper").preset == "paper"


def test_a_network_with_no_core_refuses_the_options_of_one():
    plugin.register(changed(core=None))
    with pytest.raises(InputError, match="dealer has no core; leave out --lanes"):
        hopsched.solve(SMALL, "dealer", hardware=hopsched.Hardware(lanes=2))


@pytest.mark.parametrize(
    ("network", "message"),
    [
        (Dealer, r"is a class; give an instance, like Dealer\(\)"),
        ("dealer", "is not a network"),
        (changed(name="My net"), "Dealer.name is 'My net'; give a small letter"),
        (changed(name="exchange"), "built-in method"),
        (changed(name="lpt"), "built-in method"),
        (changed(kind="flowshop"), "give one of makespan"),
        (changed(presets="default"), "give a tuple of names"),
        (changed(presets=("fast",)), "give a tuple of names"),
        (changed(core=DealerCore), "give an instance of a SimpleCore subclass"),
        (Dealer(type("Nameless", (DealerCore,), {"name": None})()), "Nameless.name is None"),
    ],
)
def test_a_malformed_network_is_refused_with_the_cure(network, message):
    with pytest.raises(InputError, match=message):
        plugin.register(network)


def test_of_two_packages_networks_with_one_name_the_second_is_left_out(tmp_path, monkeypatch):
    install(tmp_path, first="plugin_samples:FIRST", second="plugin_samples:SECOND")
    monkeypatch.syspath_prepend(tmp_path)
    first = Dealer()
    monkeypatch.setattr("plugin_samples.FIRST", first, raising=False)
    monkeypatch.setattr("plugin_samples.SECOND", Dealer(), raising=False)
    loaded = []
    with pytest.warns(HopschedWarning, match=r"SECOND is left out \(plugin_samples:FIRST is also named dealer"):
        plugins.load_entry_points(loaded.append)
    assert [network for network in loaded if network.name == "dealer"] == [first]


def test_a_broken_entry_point_warns_and_leaves_the_other_networks_working(command, tmp_path):
    site = tmp_path / "site"
    install(site, broken="broken:NETWORK", good="good:NETWORK")
    (site / "broken.py").write_text("1 / 0\n")
    (site / "good.py").write_text(f"REVERSE = False\n{FIXED_ORDER}")
    warning = "warning: the plug-in broken:NETWORK is left out (ZeroDivisionError: division by zero); fix or uninstall"

    solved = command("solve", "problem.json", "--network", "fixed_order", "--json")
    assert json.loads(solved.stdout)["objective"] == 10
    assert warning in solved.stderr
    assert warning in command("study", "problem.json", "--network", "broken", "-o", "out", status=2).stderr
    exported = command("export", "--spice", ROOT / "examples" / "print_farm.csv", "-o", "out")
    assert warning in exported.stderr
    assert "chaotic" in exported.stdout


def test_a_plain_solve_scans_no_entry_points_and_the_plugin_module_loads_no_myhdl(run_python, tmp_path):
    (tmp_path / "script.py").write_text(f"""
import importlib.metadata, sys

groups = []
entry_points = importlib.metadata.entry_points
importlib.metadata.entry_points = lambda **selection: groups.append(selection.get("group")) or entry_points(**selection)

import hopsched.cli

sys.argv = ["hopsched", "solve", {str(ROOT / "examples" / "print_farm.csv")!r}]
try:
    hopsched.cli.main()
except SystemExit as exit:
    assert not exit.code
assert "hopsched.networks" not in groups

REVERSE = False
{FIXED_ORDER}
hopsched.plugin.register(NETWORK)
hopsched.solve(hopsched.Tardiness([1, 2], [1, 2]), "fixed_order")
assert "hopsched.networks" in groups
assert "myhdl" not in sys.modules
""")
    run_python("script.py")


def test_a_study_of_a_kernel_for_another_kind_resumes_until_the_plug_in_is_edited(command, tmp_path):
    site = tmp_path / "site"
    install(site, mine="mine:NETWORK")
    study = partial(command, "study", "problem.json", "--network", "fixed_order", "--workers", "1", "-o", "out")
    (site / "mine.py").write_text(f"REVERSE = False\n{FIXED_ORDER}")
    study()
    first_gap = reported_gap(tmp_path / "out")
    assert "Ran 0 tasks" in study().stdout

    (site / "mine.py").write_text(f"REVERSE = True\n{FIXED_ORDER}")
    study()
    assert reported_gap(tmp_path / "out") < first_gap
    assert "no core" in command("verify", "problem.json", "--network", "fixed_order", status=2).stderr


def test_a_study_follows_a_change_to_a_global_of_a_notebook(run_python, tmp_path):
    (tmp_path / "problem.json").write_text(json.dumps(TARDINESS))
    cell = f"""{FIXED_ORDER}
import hopsched, shutil

hopsched.plugin.register(NETWORK)
for REVERSE in (False, True):
    hopsched.study("problem.json", "out", network="fixed_order", workers=1)
    shutil.copytree("out", str(REVERSE))
assert hopsched.study("problem.json", "out", network="fixed_order", workers=1).tasks_made == 0
"""
    run_python("-c", cell)
    assert reported_gap(tmp_path / "True") < reported_gap(tmp_path / "False")


def test_the_page_lists_just_the_public_names_with_their_arguments():
    rows = re.findall(r"^\| `(\w+)(?:\.(\w+))?(?:\((.*?)\))?` \|", PAGE.read_text(), re.MULTILINE)
    public = [row for row in rows if row[0][0].isupper() or row[0] == "register"]
    assert {name for name, _, _ in public} == set(plugin.__all__)
    for name, member, arguments in public:
        owner = getattr(plugin, name)
        assert owner.__doc__
        if not arguments:
            annotated = (member in vars(base).get("__annotations__", ()) for base in owner.__mro__)
            assert not member or hasattr(owner, member) or any(annotated)
            continue
        function = getattr(owner, member) if member else owner
        written = [argument for argument in arguments.split(", ") if argument != "*"]
        assert [name for name in signature(function).parameters if name != "self"][: len(written)] == written


def test_a_study_does_not_count_a_schedule_that_only_looks_good():
    class MachinePerJob(Dealer):
        core = None

        def start(self, parameters, seed):
            return SimpleNamespace(advance=lambda steps: None, outcome=lambda: plugin.Outcome(list(range(7)), 1))

    plugin.register(MachinePerJob())
    point = DesignPoint(kind="makespan", name=Dealer.name, platform=Platform.CPU)
    with pytest.raises(hopsched.HopschedError, match=r"made an invalid schedule .*machine 3.*fix its kernel"):
        run_trial(SMALL, point, seed=0, starts=1)
