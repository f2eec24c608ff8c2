"""The study's page and its pieces, from templates."""

from functools import cache
from pathlib import PurePath
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from hopsched.digital.synthesis.devices import device_named
from hopsched.digital.synthesis.estimate import held_out_errors, shipped
from hopsched.problems.errors import printable
from hopsched.problems.kinds import KINDS
from hopsched.problems.support.units import si
from hopsched.studies import wording
from hopsched.studies.feasibility import tables
from hopsched.studies.feasibility.report.plots.budgets import budgets
from hopsched.studies.feasibility.report.plots.courses import courses
from hopsched.studies.feasibility.report.plots.growth import growth
from hopsched.studies.feasibility.report.plots.lanes import lanes
from hopsched.studies.feasibility.report.plots.pareto import pareto
from hopsched.studies.feasibility.report.plots.ranges import ranges
from hopsched.studies.plots.figure import data_uri, style
from hopsched.studies.plots.gantt import gantt
from hopsched.studies.plots.margins import margins
from hopsched.studies.yields import wording as chip_wording


def render(page: str, **values: Any) -> str:
    with style():
        return _environment().get_template(f"{page}.html.j2").render(**values)


def _legible(value: Any) -> Any:
    """A page cannot show a name's control characters, and would fold its line breaks."""
    return printable(value) if type(value) is str and not value.isprintable() else value


@cache
def _environment() -> Environment:
    loader = PackageLoader("hopsched.studies.feasibility.report.templates", ".")
    environment = Environment(
        loader=loader, autoescape=True, finalize=_legible, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters |= {"si": si, "image": data_uri, "file_name": lambda path: PurePath(path).name}
    plots = budgets, courses, gantt, growth, lanes, margins, pareto, ranges
    environment.globals |= {plot.__name__: plot for plot in plots} | {
        "wording": wording,
        "chip_wording": chip_wording,
        "tables": tables,
        "kinds": KINDS,
        "device_named": device_named,
        "estimate_error": max(map(max, held_out_errors(shipped()).values())),
    }
    return environment
