"""Render the Jinja templates of a feasibility study's HTML report, and supply the functions that they call."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import PurePath

from jinja2 import Environment, PackageLoader, StrictUndefined

from hopsched.digital.synthesis.devices import device_named
from hopsched.digital.synthesis.estimate import held_out_errors, shipped
from hopsched.networks import registry
from hopsched.problems.errors import printable
from hopsched.problems.kinds import KINDS
from hopsched.problems.support.units import si
from hopsched.studies import wording
from hopsched.studies.feasibility.findings import tables
from hopsched.studies.feasibility.findings.points import Exploration
from hopsched.studies.feasibility.findings.records import ProblemRecord
from hopsched.studies.feasibility.report.plots.budgets import budgets
from hopsched.studies.feasibility.report.plots.convergence import convergence
from hopsched.studies.feasibility.report.plots.growth import growth
from hopsched.studies.feasibility.report.plots.lanes import lanes
from hopsched.studies.feasibility.report.plots.pareto import pareto
from hopsched.studies.feasibility.report.plots.ranges import ranges
from hopsched.studies.plots.figure import data_uri, style
from hopsched.studies.plots.gantt import gantt
from hopsched.studies.plots.margins import margins
from hopsched.studies.yields import wording as chip_wording

_PLOTS = (budgets, convergence, gantt, growth, lanes, margins, pareto, ranges)


def render(template: str, **values: object) -> str:
    """Render `templates/<template>.html.j2`. Its plots are embedded in the HTML."""
    with style():
        return _environment().get_template(f"{template}.html.j2").render(**values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("hopsched.studies.feasibility.report.templates", "."),
        autoescape=True,
        finalize=_spell_out_control_characters,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    environment.filters |= {
        "counted": wording.counted,
        "file_name": lambda path: PurePath(path).name,
        "flags": _flags,
        "image": data_uri,
        "si": si,
        "sizes": _sizes,
    }
    environment.globals |= {
        "Exploration": Exploration,
        "chip_wording": chip_wording,
        "default_network": registry.find_network,
        "device_named": device_named,
        "kinds": KINDS,
        "largest_estimate_error": _largest_estimate_error(),
        "plots": {plot.__name__: plot for plot in _PLOTS},
        "tables": tables,
        "wording": wording,
    }
    return environment


def _largest_estimate_error() -> float:
    """The worst relative error of the FPGA estimates, among the routed designs that their model is not fitted to."""
    errors_by_quantity = held_out_errors(shipped())
    return max(max(errors) for errors in errors_by_quantity.values())


def _spell_out_control_characters(value: object) -> object:
    """Escape the control characters in a text, such as a job's name, since a page would hide them or show spaces."""
    is_plain_text = type(value) is str  # and not Markup, a subclass, which is finished HTML
    if is_plain_text and not str(value).isprintable():
        return printable(value)
    return value


def _flags(options: Mapping[str, object]) -> str:
    """Write options as command-line flags."""
    return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in options.items())


def _sizes(problems: Sequence[ProblemRecord]) -> str:
    """Describe a workload like `20 to 50 jobs on 1 machine`."""
    jobs = _count_range([problem.jobs for problem in problems], "job")
    machines = _count_range([problem.machines for problem in problems], "machine")
    return f"{jobs} on {machines}"


def _count_range(counts: Sequence[int], noun: str) -> str:
    largest = wording.counted(max(counts), noun)
    return largest if min(counts) == max(counts) else f"{min(counts):,} to {largest}"
