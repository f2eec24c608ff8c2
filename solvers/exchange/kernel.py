"""The fast implementation of the exchange network, whose rule `network.py` states.

It is also the specification of the digital core, which matches it bit for bit. Its state is in `memory.py`, and its
loops over the neurons are in `vector_loops.py`.

In each step one job, or a job and a second one from its machine (its mate), is on offer. Every neuron, which is a job
or an empty slot, bids to change machines with the offer, and the highest bid wins. A start, one independent search,
first aims at the lower bound. After that, occasional bursts of noise let worse exchanges win.
"""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step, non_allocating_kernel
from hopsched.solvers.exchange.memory import (
    BEST,
    FULLEST,
    JOB,
    LATCHED,
    LEVEL,
    MATE,
    NOISE_BITS,
    SPAN,
    SPAN_LEFT,
    STEPS,
    TURN,
    WINDOW,
    Memory,
    new_memory,
    slide_window,
)
from hopsched.solvers.exchange.network import BURST_BITS, FRACTION_BITS, NOBODY, ExchangeNetwork, Settings, State
from hopsched.solvers.exchange.vector_loops import auction, pick_by_noise
from hopsched.solvers.lanes import lane_count, load, store
from hopsched.solvers.outcome import Outcome


class ExchangeRun:
    """One start of the exchange network. Its course does not depend on how its steps are split between calls."""

    def __init__(self, network: ExchangeNetwork, seed: int) -> None:
        self._settings = network.settings
        self._neurons = network.neurons
        # An empty array tells the kernel which integer type to use for durations and loads.
        like = np.empty(0, np.int32 if network.narrow else np.int64)
        self._memory = new_memory(network.settings, network.durations, seed, like)

    def advance(self, steps: int) -> None:
        """Make this many more steps, or fewer if the lower bound is met first."""
        _advance(self._settings, self._memory, steps)

    @property
    def steps(self) -> int:
        """The number of steps made so far."""
        return int(self._memory.scalars[STEPS])

    @property
    def latched(self) -> int:
        """The step that found the best schedule, counting from 1."""
        return int(self._memory.scalars[LATCHED])

    @property
    def best(self) -> int:
        """The makespan of the best schedule, in ticks (see `problems/ticks.py`), or 0 before the first step."""
        return int(self._memory.scalars[BEST])

    @property
    def at_bound(self) -> bool:
        """Whether the best schedule meets the lower bound."""
        return self.steps > 0 and self.best <= self._settings.bound

    @property
    def over(self) -> bool:
        """Whether the start has ended before its budget, which only meeting the bound can cause."""
        return self.at_bound

    @property
    def state(self) -> State:
        """A copy of the present state."""
        memory = self._memory
        neurons = self._neurons
        scalars = memory.scalars.tolist()
        window = scalars[WINDOW]
        machines = memory.machines[:neurons]
        return State(
            machines=machines.astype(np.int64),
            loads=memory.machine_loads[machines].astype(np.int64),
            noise=memory.tape[window : window + neurons].astype(np.int64),
            best_machines=memory.best_machines[:neurons].astype(np.int64),
            best=scalars[BEST],
            job=scalars[JOB],
            mate=scalars[MATE],
            turn=scalars[TURN],
            fullest=scalars[FULLEST],
        )

    def outcome(self) -> Outcome:
        """The best schedule so far, and the number of steps made."""
        return Outcome(self._memory.best_machines[: self._settings.jobs].tolist(), self.steps)


@non_allocating_kernel
def _advance(settings: Settings, memory: Memory, steps: int) -> None:
    # The scalars that every step needs are kept in local variables, so that they can stay in registers.
    scalars = memory.scalars
    best = scalars[BEST]
    job = scalars[JOB]
    mate = scalars[MATE]
    window = scalars[WINDOW]
    changed_machines = (0, 0)

    for step in range(scalars[STEPS], scalars[STEPS] + steps):
        if step > 0 and best <= settings.bound:
            break
        is_aiming = step < settings.aiming_steps
        target = settings.bound if is_aiming else best - 1
        noise_mask = _noise_mask(memory, window, is_aiming)
        offer_machine, offer_duration = _describe_offer(memory, job, mate)
        winner, makespan = auction(memory, window, changed_machines, offer_machine, offer_duration, target, noise_mask)
        if step == 0 or makespan < best:
            best = makespan
            _latch(memory, step)

        next_job = job
        next_mate = NOBODY
        if job != NOBODY and winner == NOBODY and mate == NOBODY:
            next_mate = _pick_mate(memory, window, job, offer_machine)
        if next_mate == NOBODY:
            next_job = _pick_job(settings, memory, window, makespan)

        if job != NOBODY and winner != NOBODY:
            changed_machines = _exchange(memory, job, mate, offer_machine, winner)
        job = next_job
        mate = next_mate
        window = slide_window(memory, window)
        scalars[STEPS] = step + 1
        _anneal(settings, scalars)

    scalars[BEST] = best
    scalars[JOB] = job
    scalars[MATE] = mate
    scalars[WINDOW] = window
    # The next call will not know which machines changed, so update the neurons' loads with a dummy auction.
    auction(memory, window, changed_machines, offer_machine=0, offer_duration=0, target=0, noise_mask=0)


@inlined_step
def _noise_mask(memory: Memory, window: int, is_aiming: bool) -> int:
    """The bits of each neuron's noise that are added to its bid in this step."""
    is_burst = not is_aiming and (memory.tape[window] >> (NOISE_BITS - BURST_BITS)) == 0
    integer_bits = memory.scalars[LEVEL] * is_burst  # bursts are random, so a branch would be mispredicted
    return (1 << (FRACTION_BITS + integer_bits)) - 1


@inlined_step
def _describe_offer(memory: Memory, job: int, mate: int) -> tuple[int, int]:
    """The offer's machine and total duration. With no offer, job 0 stands in, and the auction's winner is ignored."""
    neuron = max(job, 0)
    mate_duration = memory.durations[mate] if mate != NOBODY else 0
    return memory.machines[neuron], memory.durations[neuron] + mate_duration


@inlined_step
def _latch(memory: Memory, step: int) -> None:
    """Save the present schedule as the best."""
    memory.scalars[LATCHED] = step + 1
    machines = memory.machines
    for index in range(0, machines.size, lane_count(machines)):
        store(memory.best_machines, index, load(machines, index, machines))


@inlined_step
def _pick_mate(memory: Memory, window: int, job: int, machine: int) -> int:
    """Pick another job on the machine of `job`, or return `NOBODY` if there is none."""
    rank = memory.ranks[job]
    memory.ranks[job] = NOBODY  # so that the job cannot be its own mate
    mate = pick_by_noise(memory, window, memory.machines, machine)
    memory.ranks[job] = rank
    return mate


@inlined_step
def _pick_job(settings: Settings, memory: Memory, window: int, makespan: int) -> int:
    """Pick the job of a new offer, alternately from a machine with the maximum load and in round-robin order."""
    scalars = memory.scalars
    if scalars[FULLEST]:  # this offer is to come from a machine with the maximum load
        job = pick_by_noise(memory, window, memory.loads, makespan)
    else:
        job = scalars[TURN]
        scalars[TURN] = job + 1 if job + 1 < settings.jobs else 0
    scalars[FULLEST] ^= 1
    return job


@inlined_step
def _exchange(memory: Memory, job: int, mate: int, offer_machine: int, winner: int) -> tuple[int, int]:
    """Let the offer and the winner change machines, and return those two machines."""
    winner_machine = memory.machines[winner]
    _move(memory, job, offer_machine, winner_machine)
    _move(memory, winner, winner_machine, offer_machine)
    if mate != NOBODY:
        _move(memory, mate, offer_machine, winner_machine)
    return offer_machine, winner_machine


@inlined_step
def _move(memory: Memory, neuron: int, source: int, destination: int) -> None:
    """Move a neuron from one machine to another, unless its duration is 0."""
    duration = memory.durations[neuron]
    memory.machine_loads[source] -= duration
    memory.machine_loads[destination] += duration
    memory.machines[neuron] = destination if duration else source


@inlined_step
def _anneal(settings: Settings, scalars: Integers) -> None:
    """Count a step. At the end of a span, lower the level of the noise, or begin the next anneal."""
    scalars[SPAN_LEFT] -= 1
    if scalars[SPAN_LEFT] == 0:
        scalars[LEVEL] -= 1
        if scalars[LEVEL] < 0:
            scalars[LEVEL] = settings.top_level
            scalars[SPAN] = min(scalars[SPAN] + (scalars[SPAN] >> 1), settings.longest_span)
        scalars[SPAN_LEFT] = scalars[SPAN]
