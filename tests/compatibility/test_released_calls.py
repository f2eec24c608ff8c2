"""A program written against a release's functions, classes and flags keeps working."""

from typing import Annotated

import pytest
import typer
from compatibility.record import commands, describe_arguments, describe_command, public, public_bases
from compatibility.releases import changed_values, for_each, load
from typer.main import get_command

import hopsched

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")  # the runs are too short to be good


def broken_calls(released, today):
    """The ways in which a released call of a function would now fail, or mean something else."""
    broken = _broken_in_any_call(released, today)
    broken += [f"no keyword {name}" for name in released["keywords"] if name not in today["keywords"]]
    if released["any_keyword"] and not today["any_keyword"]:
        broken.append("no other keywords")
    return broken


def broken_command_lines(released, today):
    """The ways in which a released command line would now fail, or mean something else."""
    broken = _broken_in_any_call(released, today)
    return broken + [f"flag {path[1:]}" for path in changed_values(released["flags"], today["flags"])]


def _broken_in_any_call(released, today):
    broken = [f"now needs {name}" for name in today["required"] if name not in released["required"]]
    broken += [f"default of {path[1:]}" for path in changed_values(released["defaults"], today["defaults"])]
    if today["positional"][: len(released["positional"])] != released["positional"]:
        broken.append("positional arguments")
    return broken


@for_each("interface.json")
def test_the_released_names_are_exported(release, file):
    names = load(file)["names"]
    assert [name for name in names if name not in hopsched.__all__ or not hasattr(hopsched, name)] == []


@for_each("interface.json")
def test_the_released_calls_are_accepted(release, file):
    for name, released in load(file)["arguments"].items():
        assert broken_calls(released, describe_arguments(public(name))) == [], name


@for_each("interface.json")
def test_the_released_command_lines_are_accepted(release, file):
    today = commands()
    for name, released in load(file)["commands"].items():
        assert broken_command_lines(released, describe_command(today[name])) == [], name


@for_each("interface.json")
def test_an_error_is_caught_by_its_released_base_classes(release, file):
    for name, bases in load(file)["caught_by"].items():
        assert set(bases) <= set(public_bases(public(name))), name


@for_each("interface.json")
def test_a_study_knows_the_released_options(release, file, tmp_path):
    def refusal(**options):
        with pytest.raises(hopsched.InputError) as caught:
            hopsched.study([], tmp_path, **options)
        return str(caught.value)

    # An unknown option is refused before the empty workload is.
    assert refusal(**dict.fromkeys(load(file)["study_options"])) == refusal()
    assert refusal(no_such_option=None) != refusal()


@for_each("interface.json")
def test_objects_have_the_released_members(release, file, tmp_path):
    problems = {path.stem: hopsched.read(path) for path in (release / "problems").glob("*.json")}
    problem = problems["makespan"]
    small = hopsched.Hardware(max_jobs=8, lanes=1)
    result = hopsched.solve(problem)
    chips = hopsched.estimate_yield(problem, "hopfield", chips=2, starts=1, steps=200)
    tolerances = hopsched.find_tolerances(problem, "hopfield", chips=1, valid=0.5, gap=1, steps=200)
    study = hopsched.study(problems["tardiness"], tmp_path, starts=2, workers=1)
    with hopsched.Simulation("exchange", hardware=small, problem=problem) as simulation:
        driver = hopsched.Driver(simulation)
        driver.load(problem, steps=1)
        objects = [*problems.values(), result, chips, tolerances, study, simulation, driver]
        objects += [hopsched.Components(), hopsched.Model(problem)]
        for name, members in load(file)["members"].items():
            example = next(one for one in objects if isinstance(one, public(name)))
            assert [member for member in members if not hasattr(example, member)] == [], name

    # What is nested in the JSON has its keys as attributes.
    for nested, written in (
        (result.schedule[0], result.to_dict()["schedule"][0]),
        (chips.valid, chips.to_dict()["valid"]),
        (tolerances.quality, tolerances.to_dict()["quality"]),
        (tolerances.limits[0], tolerances.to_dict()["limits"][0]),
    ):
        assert [key for key in written if not hasattr(nested, key)] == []


@pytest.mark.parametrize(
    ("today", "broken"),
    [
        (lambda problem, seed=0, steps=None, *, threads=None, new=1: None, []),
        (lambda problem, steps=None, seed=0, *, threads=None: None, ["positional arguments"]),
        (lambda problem, *, seed=0, threads=None: None, ["positional arguments"]),
        (lambda problem, /, seed=0, *, threads=None: None, ["no keyword problem"]),
        (lambda problem, seed=1, *, threads=None: None, ["default of seed"]),
        (lambda problem, seed=0, *, workers=None: None, ["default of threads", "no keyword threads"]),
        (lambda problem, seed=0, *, threads=None, new: None, ["now needs new"]),
    ],
)
def test_a_planted_fault_in_a_signature_is_found(today, broken):
    released = describe_arguments(lambda problem, seed=0, *, threads=None: None)
    assert broken_calls(released, describe_arguments(today)) == broken


def test_a_planted_fault_in_a_command_is_found():
    def described(function):
        app = typer.Typer(add_completion=False)
        app.command()(function)
        return describe_command(get_command(app))

    def released(file: str, output: Annotated[str, typer.Option("--output", "-o")] = "out"): ...
    def with_a_new_flag(file: str, output: Annotated[str, typer.Option("--output", "-o")] = "out", seed: int = 0): ...
    def without_the_short_form(file: str, output: str = "out"): ...
    def without_the_default(file: str, output: Annotated[str, typer.Option("--output", "-o")]): ...
    def without_the_file(output: Annotated[str, typer.Option("--output", "-o")] = "out"): ...

    for today, broken in (
        (with_a_new_flag, []),
        (without_the_short_form, ["flag -o"]),
        (without_the_default, ["now needs --output", "default of --output"]),
        (without_the_file, ["positional arguments"]),
    ):
        assert broken_command_lines(described(released), described(today)) == broken
