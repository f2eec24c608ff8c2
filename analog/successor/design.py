"""The successor network's terms, as cells. A line is scaled for the largest value that it could take."""

from typing import NamedTuple

import numpy as np

from hopsched.analog.circuit import USED_RAIL, shortest_period
from hopsched.analog.components import Components
from hopsched.analog.successor.circuit import DURATIONS, ONE, SETUPS, Builder, Integers, SuccessorCircuit, fastest_rate
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, Term

_REAL_NAMES = {TIME: "time", WEIGHT: "weight", ROW_PRICE: "row_price", COLUMN_PRICE: "column_price"}


class _Signals(NamedTuple):
    """`before`, `job` and `links` have an entry a neuron. `reals` is laid out like the state's."""

    before: Integers
    job: Integers
    links: Integers
    reals: Integers
    decay: int


def design(network: SuccessorNetwork, components: Components, clocked: bool) -> SuccessorCircuit:
    period = components.period or shortest_period(fastest_rate(network, network.peak_gains), components, clocked)
    builder = Builder(network, components, clocked, period, USED_RAIL * components.rail)
    signals = _nodes(builder, network, components.swing)
    _sums(builder, network, signals)
    (_multipliers if network.multipliers else _breaches)(builder, network, signals)
    links = signals.links
    builder.draw(links, -2, links, dial=Term.BINARY, less=0.5)
    builder.draw(links, network.feedback, links, signals.decay, less=network.feedback_bias)
    return builder.circuit()


def _nodes(builder: Builder, network: SuccessorNetwork, swing: float) -> _Signals:
    (before, job), (low, high), limit = np.nonzero(network.fitted), network.real_limits, network.state_limit
    links = builder.nodes(
        [f"{row}_{column}" for row, column in zip(before, job, strict=True)], network.leak, -limit, limit, swing
    )
    reals, leak = np.full(high.shape, ONE), network.times.rate if network.multipliers else network.times.leak
    for row, place in np.argwhere(high).tolist():
        names = [f"{_REAL_NAMES[row]}_{place}"]
        (reals[row, place],) = builder.nodes(names, leak * (row < ROW_PRICE), low[row, place], high[row, place])
    return _Signals(before, job, links, reals, *builder.nodes(["decay"], network.feedback_decay, -np.inf, np.inf))


def _by_job(builder: Builder, network: SuccessorNetwork, name: str, largest: float) -> Integers:
    """A line a job, at the job's number."""
    return np.append(ONE, builder.lines([f"{name}_{job}" for job in range(1, network.jobs + 1)], largest))


def _sums(builder: Builder, network: SuccessorNetwork, signals: _Signals) -> None:
    """Each job has one successor and one predecessor, and each machine at most one first job."""
    (before, job, links, reals, _), jobs, machines = signals, network.jobs, network.machines
    (starts,), first = builder.lines(["starts"], jobs), links[before == 0]
    builder.add(starts, 1, first)
    for name, term, price, places in (
        ("row", Term.ROWS, ROW_PRICE, before),
        ("column", Term.COLUMNS, COLUMN_PRICE, job),
    ):
        lines, own, place = _by_job(builder, network, name, jobs), links[places > 0], places[places > 0]
        builder.add(lines[place], 1, own)
        builder.draw(own, 1, lines[place], dial=term, less=1)
        if network.multipliers:
            builder.draw(own, 1, reals[price, place])
            builder.draw(reals[price, 1:], -network.price_rate, lines[1:], less=1)
    if not network.multipliers:
        builder.draw(first, 1, starts, dial=Term.STARTS, less=machines)
        return
    (surplus,) = builder.lines(["surplus"], jobs, rectified=True)
    builder.add(surplus, 1, first)
    builder.add(surplus, -machines, ONE)
    builder.draw(first, 1, surplus, dial=Term.STARTS)
    builder.draw(first, 1, reals[ROW_PRICE, 0])
    builder.draw(reals[ROW_PRICE, 0], -network.start_price_rate, starts, less=machines)


def _links_to_jobs(network: SuccessorNetwork, signals: _Signals) -> tuple[Integers, Integers, Integers, Floats]:
    before, job, links = (part[signals.job > 0] for part in signals[:3])
    return before, job, links, network.setups[before, job]


def _multipliers(builder: Builder, network: SuccessorNetwork, signals: _Signals) -> None:
    """Times flow forwards along the links, and weights backwards."""
    (before, job, links, setups), (times, weights) = _links_to_jobs(network, signals), signals.reals[:2]
    ready, waiting = (
        _by_job(builder, network, "ready", 2 * network.jobs),
        _by_job(builder, network, "waiting", network.jobs),
    )
    later, rate = before > 0, network.times.rate
    builder.add(ready[job], setups, links, holding=SETUPS)
    builder.add(ready[job[later]], 1, times[before[later]], links[later])
    builder.add(waiting[before[later]], 1, weights[job[later]], links[later])
    builder.draw(links, setups, weights[job], dial=Term.OBJECTIVE, holding=SETUPS)
    builder.draw(links[later], 1, weights[job[later]], times[before[later]], Term.OBJECTIVE)
    builder.draw(times[1:], -rate, ready[1:])
    builder.draw(times[1:], -rate * network.durations[1:], ONE, holding=DURATIONS)
    builder.draw(weights[1:], -rate, waiting[1:])
    builder.draw(weights[1:], -rate * network.own_weight, ONE)


def _breaches(builder: Builder, network: SuccessorNetwork, signals: _Signals) -> None:
    """The published energy needs a rectifier for each link."""
    (before, job, links, setups), times, neurons = _links_to_jobs(network, signals), signals.reals[TIME], network.times
    breaches = builder.lines(
        [f"breach_{row}_{column}" for row, column in zip(before, job, strict=True)], 3, rectified=True
    )
    later = before > 0
    builder.add(breaches, network.durations[job], ONE, holding=DURATIONS)
    builder.add(breaches, setups, links, holding=SETUPS)
    builder.add(breaches[later], 1, times[before[later]], links[later])
    builder.add(breaches, -1, times[job])
    builder.draw(links, setups, breaches, dial=Term.TIMING, holding=SETUPS)
    builder.draw(links[later], 1, breaches[later], times[before[later]], Term.TIMING)
    builder.draw(times[job], -neurons.rate, breaches, dial=Term.TIMING)
    builder.draw(times[before[later]], neurons.rate, breaches[later], links[later], Term.TIMING)
    builder.draw(times[1:], neurons.rate, ONE, dial=Term.OBJECTIVE)
    builder.draw(
        times[1:], neurons.feedback_share * network.feedback, times[1:], signals.decay, less=neurons.feedback_bias
    )
