"""The registry: every network and baseline, by the kind of problem that it solves and by name.

A built-in network is one line of `_BUILT_IN`, and is imported only when it is used. Users add theirs with `register`,
or through a package's entry point; see `plugins.py`.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib import import_module
from pkgutil import resolve_name
from typing import Any

from hopsched.networks import plugins
from hopsched.networks.baseline import BaselineMethod
from hopsched.networks.method import Method
from hopsched.networks.network import Configuration, Network
from hopsched.networks.presets import preset_name
from hopsched.problems.errors import InputError, quoted
from hopsched.problems.kinds import KINDS
from hopsched.problems.problem import Problem

AnyNetwork = Network[Any]

# Within a kind, the best network comes first, and is the default.
_BUILT_IN = {
    ("makespan", "exchange"): "hopsched.networks.exchange.entry:EXCHANGE",
    ("makespan", "chaotic"): "hopsched.networks.array.entry:CHAOTIC",
    ("makespan", "hopfield"): "hopsched.networks.array.entry:HOPFIELD",
    ("setups", "chaotic"): "hopsched.networks.successor.entry:CHAOTIC",
    ("setups", "hopfield"): "hopsched.networks.successor.entry:HOPFIELD",
    ("taskgraph", "augnn"): "hopsched.networks.augnn:AUGNN",
    ("tardiness", "competitive"): "hopsched.networks.competitive:TARDINESS",
    ("jobshop", "competitive"): "hopsched.networks.competitive:JOB_SHOP",
}

_registered: dict[tuple[str, str], AnyNetwork] = {}
_only_visible: ContextVar[Sequence[AnyNetwork] | None] = ContextVar("only_visible", default=None)


def register(network: AnyNetwork) -> None:
    """Add a network of your own, so that every function and command can use it by its name.

    Registering another network of the same kind and name replaces the first. Built-in names cannot be replaced.
    """
    plugins.check_network(network)
    key = (network.kind, network.name)
    if key in _BUILT_IN or network.name in baselines(network.kind):
        raise InputError(
            f"{quoted(network.name)} is a built-in method for {network.kind} problems; choose another name"
        )
    _registered[key] = network


def user_networks() -> list[AnyNetwork]:
    """The networks that are not built in: those of installed packages, and those given to `register`."""
    only_visible = _only_visible.get()
    if only_visible is not None:
        return list(only_visible)
    _register_installed()
    return list(_registered.values())


@contextmanager
def only_user_networks(visible: Sequence[AnyNetwork]) -> Iterator[None]:
    """Within the block, and in this thread, the `user_networks` are just these. A study's tasks run so."""
    token = _only_visible.set(visible)
    try:
        yield
    finally:
        _only_visible.reset(token)


@cache
def _register_installed() -> None:
    already_registered = dict(_registered)
    plugins.load_entry_points(register)
    _registered.update(already_registered)


def networks(kind: str) -> Iterator[AnyNetwork]:
    """The networks for a kind of problem, the best first and the users' last. Each is imported as it is reached."""
    for (its_kind, _), location in _BUILT_IN.items():
        if its_kind == kind:
            yield resolve_name(location)
    yield from (network for network in user_networks() if network.kind == kind)


def built_in_networks() -> list[AnyNetwork]:
    """The networks that come with hopsched."""
    return [resolve_name(location) for location in _BUILT_IN.values()]


def all_networks() -> Iterator[AnyNetwork]:
    """The networks for every kind of problem."""
    for kind in KINDS:
        yield from networks(kind)


@cache
def baselines(kind: str) -> dict[str, BaselineMethod]:
    """The classical algorithms for a kind of problem, by name."""
    algorithms = import_module(f"hopsched.solvers.baselines.{kind}").BASELINES
    return {name: BaselineMethod(kind, name, algorithm) for name, algorithm in algorithms.items()}


def repair_rule(kind: str) -> Callable[[Problem, Sequence[int]], list[int]] | None:
    """The priority rule that places the unplaced jobs of a solution, if the kind of problem has one."""
    return getattr(import_module(f"hopsched.solvers.baselines.{kind}"), "repair", None)


def networks_with(kind: str, preset: str | None) -> Iterator[AnyNetwork]:
    """The networks for a kind of problem that have a preset, the best first. If none has it, that is an error."""
    found = False
    for network in networks(kind):
        if preset_name(preset) in network.presets:
            found = True
            yield network
    if not found:
        known = dict.fromkeys(name for network in networks(kind) for name in network.presets)
        raise InputError(f"unknown preset {quoted(preset)}; choose from {', '.join(known)}")


def find_network(kind: str, name: str | None = None, preset: str | None = None) -> AnyNetwork:
    """The named network, which must have the preset; or without a name, the best that has it."""
    if not name:
        return next(networks_with(kind, preset))
    network = _named(kind, name)
    if preset_name(preset) not in network.presets:
        others = " or ".join(other.name for other in networks_with(kind, preset))
        raise InputError(f"{name} has no preset {quoted(preset)}; leave it out, or use {others}")
    return network


def find_method(kind: str, name: str, preset: str | None = None) -> Method:
    """The network or the baseline of this name."""
    if isinstance(name, str) and (kind, name) not in _BUILT_IN and name in baselines(kind):
        return baselines(kind)[name]
    return find_network(kind, name, preset)


def configure(
    problem: Problem, name: str | None = None, preset: str | None = None, steps: int | None = None
) -> Configuration[Any]:
    """Set the named network, or else the best, up for a problem."""
    return find_network(problem.kind, name, preset).configure(problem, preset, steps)


def _named(kind: str, name: str) -> AnyNetwork:
    if isinstance(name, str) and (kind, name) in _BUILT_IN:
        return resolve_name(_BUILT_IN[kind, name])
    for network in user_networks():
        if (network.kind, network.name) == (kind, name):
            return network
    names = ", ".join(network.name for network in networks(kind))
    raise InputError(
        f"{quoted(name)} is not a network for a {kind} problem; the networks are {names}; "
        f"`solve` also takes {', '.join(baselines(kind))}"
    )
