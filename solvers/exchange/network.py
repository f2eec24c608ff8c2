"""The exchange network's rule, and its parameters for one problem.

There is a neuron a job and, after those, one a machine: an empty slot of duration 0. Each holds a machine, that
machine's load and a word of noise. A neuron of duration 0 never moves. One step is:

1. The target T is the lower bound for the first `aiming_steps` steps, and one below the best makespan afterwards.
2. The makespan is measured, and the schedule is latched if it is the best so far. At the bound, the start ends.
3. An offer is made: one job or two, of total duration q, on machine a. (The first step makes none.) Each neuron of a
   duration p != q, on a machine b != a, bids the overload that an exchange would remove, plus its disturbance:

       max(La, T) + max(Lb, T) - max(La - q + p, T) - max(Lb - p + q, T) + noise

   The disturbance has `FRACTION` bits below the point, which only break ties. After the aiming steps, one step
   in 16 at random is a burst: it has `level` more bits above the point, and can carry an exchange that adds overload.
4. The highest bid wins unless it is negative, and the winner and the offer change machines.
5. If a single job found no taker, it is offered again with a mate from its machine. Otherwise offers alternate between
   the next job in turn and a job of a fullest machine. Mates and those jobs are the ones with the loudest fraction,
   among the neurons of positive duration, before the exchange. Every tie goes to the lowest neuron.
6. Each neuron passes its noise to the next, and the first takes a new word from the generator.

An anneal lowers `level` from `top_level` to 0, `span` steps at a time. Each is half as long again as the one before.
"""

import warnings
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.makespan.bounds import TOTAL_BITS, bound_for
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.schedule import Time

FRACTION = 8
BURST_BITS = 4  # a burst comes when this many top bits of the newest noise are 0
DURATION_BITS = 52  # a bid, with its fraction, then fits 64 bits
MAX_NEURONS = 1 << 23  # a neuron's number and its noise's fraction share 31 bits
MAX_STEPS = 10**9
NOBODY = -1

_LONGEST_SPAN = 32  # steps a job
_AIMING = 64  # steps a machine
_MIN_STEPS = 16  # a machine, below which a random start is not yet balanced
_NARROW_LOAD_BITS, _NARROW_DURATION_BITS = 30, 20

# Work is counted in bids of 32 bits, about a third of a nanosecond each.
_STEP_OVERHEAD, _WIDE_BID = 64, 3
_USUAL_WORK, _MAX_WORK = 600_000_000, 14_000_000_000  # of a start


class Settings(NamedTuple):
    """What a start is told beside the durations. The core has a register for each."""

    jobs: int
    machines: int
    top_level: int
    first_span: int
    longest_span: int
    aiming_steps: int
    bound: int


@dataclass(frozen=True, eq=False)
class ExchangeNetwork:
    """The network for one problem.

    Parameters
    ----------
    durations
        In whole ticks.
    chosen_steps
        The user's budget for a start, if there is one.
    rounding
        The largest change to a duration in making it whole, in the user's unit. Usually 0.
    """

    settings: Settings
    durations: NDArray[np.int64]
    chosen_steps: int | None = None
    rounding: Time = 0
    preset: str = "default"
    name = "exchange"

    @property
    def jobs(self) -> int:
        return self.settings.jobs

    @property
    def machines(self) -> int:
        return self.settings.machines

    @property
    def neurons(self) -> int:
        return self.jobs + self.machines

    @cached_property
    def duration_bits(self) -> int:
        return int(self.durations.max()).bit_length()

    @cached_property
    def load_bits(self) -> int:
        """Enough for all the jobs on one machine, so that no load can overflow."""
        return int(self.durations.sum()).bit_length()

    @property
    def narrow(self) -> bool:
        """Whether every load and bid fits 32 bits."""
        return self.load_bits <= _NARROW_LOAD_BITS and self.duration_bits <= _NARROW_DURATION_BITS

    @property
    def step_work(self) -> int:
        """What a step costs a CPU, in bids."""
        return self.neurons * (1 if self.narrow else _WIDE_BID) + _STEP_OVERHEAD

    @property
    def steps(self) -> int:
        """The most that a start makes."""
        return self.chosen_steps or self._default_steps

    @cached_property
    def _default_steps(self) -> int:
        """A small problem gets what searches it out, and a larger one a fixed amount of work.

        A very large one gets its aiming steps, as far as a few seconds allow.
        """
        usual = min(200 * self.neurons**2, _USUAL_WORK // self.step_work)
        return max(usual, min(self.settings.aiming_steps, _MAX_WORK // self.step_work))

    @property
    def default_starts(self) -> int:
        """Fewer where one start is already long."""
        return min(max(4 * _USUAL_WORK // (self._default_steps * self.step_work), 1), 4)

    def meets_bound(self, assignment: list[int]) -> bool:
        loads = np.zeros(self.machines, np.int64)
        np.add.at(loads, assignment, self.durations)
        return bool(loads.max() <= self.settings.bound)


class State(NamedTuple):
    """Every bit that one step of a start hands to the next. The first four have an entry a neuron.

    `job` and `mate` are the next offer, or `NOBODY`. `turn` is the next job in turn, and `fullest` says that a fullest
    machine makes the offer after this one. Until the first step `best` is 0.
    """

    machines: NDArray[np.int64]
    loads: NDArray[np.int64]
    noise: NDArray[np.int64]
    best_machines: NDArray[np.int64]
    best: int
    job: int
    mate: int
    turn: int
    fullest: int


def default(problem: Makespan, steps: int | None = None) -> ExchangeNetwork:
    """Every parameter follows from the problem's size and its mean duration."""
    jobs, machines = len(problem.ticks), problem.useful_machines
    if jobs + machines > MAX_NEURONS:
        raise InputError(f"{problem.source}: exchange takes {MAX_NEURONS:,} jobs and machines; use --network lpt")
    durations, rounding = _whole_durations(problem)
    top_level = max((int(durations.sum()) // jobs).bit_length() - 1, 1)
    spans = 1 + machines, _LONGEST_SPAN * jobs
    settings = Settings(jobs, machines, top_level, *spans, _AIMING * machines, bound_for(durations, machines))
    return ExchangeNetwork(settings, durations, steps, rounding)


def without_bound(network: ExchangeNetwork) -> ExchangeNetwork:
    """With no bound to end a run early, for checks and timings."""
    return replace(network, settings=network.settings._replace(bound=0))


def compressed(network: ExchangeNetwork, steps: int) -> ExchangeNetwork:
    """For a short check: aiming, bursts and whole anneals all come within `steps`, and no bound ends the run early."""
    level = min(network.settings.top_level, max(steps // 4, 1))
    settings = network.settings._replace(top_level=level, first_span=2, aiming_steps=steps // 4)
    return without_bound(replace(network, settings=settings, chosen_steps=steps))


def warn_if_short(network: ExchangeNetwork) -> None:
    """The default budget is capped, and a problem with tens of thousands of machines needs more."""
    if network.chosen_steps is None and network.steps < _MIN_STEPS * network.machines:
        message = (
            f"the default {network.steps:,} steps are too few to balance {network.machines:,} machines; "
            f"give --steps {network.settings.aiming_steps}, or use --network lpt"
        )
        warnings.warn(message, HopschedWarning, stacklevel=5)


def _whole_durations(problem: Makespan) -> tuple[NDArray[np.int64], Time]:
    """The exact ticks if they fit 64-bit lanes. Otherwise they lose their low bits, with a warning."""
    ticks = problem.ticks
    dropped = max(max(ticks).bit_length() - DURATION_BITS, sum(ticks).bit_length() - TOTAL_BITS)
    if dropped <= 0:
        return np.array(ticks, np.int64), 0
    dropped += 1  # room for rounding up
    rounded = [(value + (1 << dropped - 1)) >> dropped for value in ticks]
    rounding = problem.time(max(abs((new << dropped) - old) for new, old in zip(rounded, ticks, strict=True)))
    message = (
        f"{problem.source}: the durations have too many digits for 64 bits, so exchange sees them rounded by up to "
        f"{rounding:.2g}; the schedule's times are not rounded"
    )
    warnings.warn(message, HopschedWarning, stacklevel=4)
    return np.array(rounded, np.int64), rounding
