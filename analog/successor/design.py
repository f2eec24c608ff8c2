"""Design the successor circuit: state each term of the network's equations as cells, for `Builder` to size.

Jobs count from 1, and index 0 stands for a machine's start and end. A *link* is the neuron that says that one job
directly follows another. Each line is scaled for the largest value that it could take.

`analog/circuit.py` defines nodes, lines and periods.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.components import Components
from hopsched.analog.sizing import design_period
from hopsched.analog.successor.builder import Builder
from hopsched.analog.successor.circuit import SuccessorCircuit, fastest_rate
from hopsched.analog.successor.parts import UNIT, Stores
from hopsched.problems.support.arrays import Integers
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, Term

_REAL_NEURON_NAMES = {TIME: "time", WEIGHT: "weight", ROW_PRICE: "row_price", COLUMN_PRICE: "column_price"}
_LARGEST_BREACH = 3  # a completion time, a setup and a duration, each of at most 1


class _Links(NamedTuple):
    """For each of a list of link neurons: the job before, the job after, and the signal number of its output."""

    before: Integers
    after: Integers
    signals: Integers

    def into_jobs(self) -> "_Links":
        """Those that lead to a job, rather than to a machine's end."""
        chosen = self.after > 0
        return _Links(self.before[chosen], self.after[chosen], self.signals[chosen])


def design(network: SuccessorNetwork, components: Components, clocked: bool) -> SuccessorCircuit:
    """The circuit of a network, with every part at its nominal value."""
    period = design_period(fastest_rate(network, network.peak_gains), components, clocked)
    builder = Builder(network, components, clocked, period)
    links = _add_link_neurons(builder, network, components.swing)
    reals = _add_real_neurons(builder, network)
    (decay,) = builder.add_nodes(["decay"], leak=network.feedback_decay, low=-np.inf, high=np.inf)

    _add_counting_terms(builder, network, links, reals)
    if network.multipliers:
        _add_timing_by_multipliers(builder, network, links.into_jobs(), reals)
    else:
        _add_timing_by_penalty(builder, network, links.into_jobs(), reals[TIME], decay)
    builder.drain(links.signals, links.signals, weight=-2, reference=0.5, term=Term.BINARY)
    builder.drain(links.signals, links.signals, decay, weight=network.feedback, reference=network.feedback_bias)
    return builder.build()


def _add_link_neurons(builder: Builder, network: SuccessorNetwork, swing: float) -> _Links:
    before, after = np.nonzero(network.neuron_mask)
    names = [f"{row}_{column}" for row, column in zip(before, after, strict=True)]
    limit = network.state_limit
    signals = builder.add_nodes(names, leak=network.leak, low=-limit, high=limit, output_scale=swing)
    return _Links(before, after, signals)


def _add_real_neurons(builder: Builder, network: SuccessorNetwork) -> Integers:
    """Add the real-valued neurons that are fitted, and return their signal numbers, laid out like `State.reals`."""
    low, high = network.real_limits
    time_leak = network.times.rate if network.multipliers else network.times.leak
    signals = np.full(high.shape, UNIT)
    for row, job in np.argwhere(high).tolist():
        name = f"{_REAL_NEURON_NAMES[row]}_{job}"
        leak = time_leak if row in (TIME, WEIGHT) else 0.0
        (signals[row, job],) = builder.add_nodes([name], leak=leak, low=low[row, job], high=high[row, job])
    return signals


def _add_line_per_job(builder: Builder, network: SuccessorNetwork, name: str, largest: float) -> Integers:
    """Add a line for each job, and return their signal numbers, indexed by job. Entry 0 is a placeholder."""
    names = [f"{name}_{job}" for job in range(1, network.jobs + 1)]
    return np.append(UNIT, builder.add_lines(names, largest))


def _add_counting_terms(builder: Builder, network: SuccessorNetwork, links: _Links, reals: Integers) -> None:
    """Each job has exactly one successor and one predecessor, and each machine has at most one first job."""
    first_links = links.signals[links.before == 0]
    (starts,) = builder.add_lines(["starts"], largest=network.jobs)
    builder.feed(starts, first_links)

    for name, term, prices, job_of_link in (
        ("row", Term.ROWS, reals[ROW_PRICE], links.before),
        ("column", Term.COLUMNS, reals[COLUMN_PRICE], links.after),
    ):
        sums = _add_line_per_job(builder, network, name, largest=network.jobs)
        members = links.signals[job_of_link > 0]
        job = job_of_link[job_of_link > 0]
        builder.feed(sums[job], members)
        builder.drain(members, sums[job], reference=1, term=term)
        if network.multipliers:
            builder.drain(members, prices[job])
            builder.drain(prices[1:], sums[1:], weight=-network.price_rate, reference=1)

    if network.multipliers:  # only a surplus of first jobs is penalised
        start_price = reals[ROW_PRICE, 0]
        (surplus,) = builder.add_lines(["surplus"], largest=network.jobs, rectified=True)
        builder.feed(surplus, first_links)
        builder.feed(surplus, UNIT, weight=-network.machines)
        builder.drain(first_links, surplus, term=Term.STARTS)
        builder.drain(first_links, start_price)
        builder.drain(start_price, starts, weight=-network.start_price_rate, reference=network.machines)
    else:
        builder.drain(first_links, starts, reference=network.machines, term=Term.STARTS)


def _add_timing_by_multipliers(builder: Builder, network: SuccessorNetwork, links: _Links, reals: Integers) -> None:
    """Completion times flow forwards along the links, and their Lagrange multipliers, the weights, flow backwards."""
    before, after, outputs = links
    times, weights = reals[TIME], reals[WEIGHT]
    setups = network.setups[before, after]
    rate = network.times.rate
    from_job = before > 0  # as opposed to a link from a machine's start

    # When each job can start, and the total weight of the jobs that wait for it.
    ready = _add_line_per_job(builder, network, "ready", largest=2 * network.jobs)
    waiting = _add_line_per_job(builder, network, "waiting", largest=network.jobs)
    builder.feed(ready[after], outputs, weight=setups, stores=Stores.SETUPS)
    builder.feed(ready[after[from_job]], times[before[from_job]], outputs[from_job])
    builder.feed(waiting[before[from_job]], weights[after[from_job]], outputs[from_job])

    # A link costs the weight of its later job, times its setup plus its earlier job's completion time.
    builder.drain(outputs, weights[after], weight=setups, term=Term.OBJECTIVE, stores=Stores.SETUPS)
    builder.drain(outputs[from_job], weights[after[from_job]], times[before[from_job]], term=Term.OBJECTIVE)

    # With their leaks, the times relax towards ready + duration, and the weights towards waiting + own weight.
    builder.drain(times[1:], ready[1:], weight=-rate)
    builder.drain(times[1:], UNIT, weight=-rate * network.durations[1:], stores=Stores.DURATIONS)
    builder.drain(weights[1:], waiting[1:], weight=-rate)
    builder.drain(weights[1:], UNIT, weight=-rate * network.own_weight)


def _add_timing_by_penalty(
    builder: Builder, network: SuccessorNetwork, links: _Links, times: Integers, decay: int
) -> None:
    """The published energy, which penalises each link's breach of its timing. That takes a rectifier per link."""
    before, after, outputs = links
    setups = network.setups[before, after]
    rate = network.times.rate
    from_job = before > 0  # as opposed to a link from a machine's start
    earlier_times = times[before[from_job]]

    # breach = max(0, duration + link * (setup + earlier completion time) - completion time)
    names = [f"breach_{row}_{column}" for row, column in zip(before, after, strict=True)]
    breaches = builder.add_lines(names, largest=_LARGEST_BREACH, rectified=True)
    builder.feed(breaches, UNIT, weight=network.durations[after], stores=Stores.DURATIONS)
    builder.feed(breaches, outputs, weight=setups, stores=Stores.SETUPS)
    builder.feed(breaches[from_job], earlier_times, outputs[from_job])
    builder.feed(breaches, times[after], weight=-1)

    # The links and the times descend the gradient of the squared breaches.
    builder.drain(outputs, breaches, weight=setups, term=Term.TIMING, stores=Stores.SETUPS)
    builder.drain(outputs[from_job], breaches[from_job], earlier_times, term=Term.TIMING)
    builder.drain(times[after], breaches, weight=-rate, term=Term.TIMING)
    builder.drain(earlier_times, breaches[from_job], outputs[from_job], weight=rate, term=Term.TIMING)

    # The objective lowers the times, and they have self-feedback of their own.
    builder.drain(times[1:], UNIT, weight=rate, term=Term.OBJECTIVE)
    feedback = network.times.feedback_share * network.feedback
    builder.drain(times[1:], times[1:], decay, weight=feedback, reference=network.times.feedback_bias)
