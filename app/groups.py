"""Options that several commands share. A command takes a group as one dictionary."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Any, TypedDict, is_typeddict

from hopsched import options


class Reading(TypedDict):
    machines: options.Machines
    index: options.Index
    format: options.Format
    setups: options.Setups
    column: options.Column
    sheet: options.Sheet
    decimal: options.Decimal
    encoding: options.Encoding


class Core(TypedDict):
    widths: options.Widths
    lanes: options.Lanes
    max_jobs: options.MaxJobs
    max_machines: options.MaxMachines
    contexts: options.Contexts
    duration_bits: options.DurationBits
    load_bits: options.LoadBits


class Circuit(TypedDict):
    parts: options.Parts
    chip: options.Chip
    capacitance: options.Capacitance
    bandwidth: options.Bandwidth
    period: options.Period
    clocked: options.Clocked


class Exploring(TypedDict):
    generate: options.Generate
    problems: options.Generated
    speeds: options.Speeds
    max_gap: options.MaxGap
    max_time: options.MaxTime
    device: options.StudyDevice
    workers: options.Workers
    scheduler: options.Scheduler
    generations: options.Generations
    network: options.OneNetwork
    preset: options.Preset
    seed: options.StudySeed
    starts: options.StudyStarts
    steps: options.Steps
    chips: options.StudyChips


def spread(command: Callable[..., None]) -> Callable[..., None]:
    """Show typer each member of a group as an option of its own, which is None unless given."""
    groups, shown = {}, []
    for name, parameter in signature(command).parameters.items():
        if is_typeddict(parameter.annotation):
            groups[name] = members = parameter.annotation.__annotations__
            shown += [Parameter(key, Parameter.KEYWORD_ONLY, default=None, annotation=members[key]) for key in members]
        else:
            shown.append(parameter.replace(kind=Parameter.KEYWORD_ONLY))

    @wraps(command)
    def gathering(**given: Any) -> None:
        gathered = {name: {key: given.pop(key) for key in members} for name, members in groups.items()}
        command(**gathered, **given)

    vars(gathering)["__signature__"] = Signature(shown)
    gathering.__annotations__ = {parameter.name: parameter.annotation for parameter in shown}
    return gathering
