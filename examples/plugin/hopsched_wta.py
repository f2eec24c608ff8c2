"""A complete hopsched plug-in: a winner-take-all network for makespan, with its reference kernel and its core.

Each job has a group of neurons, one per machine, and runs on the machine whose neuron is on. A neuron is inhibited by
its machine's load, so the winner in a group is the machine with the least load.

In each step, noise switches off about one group in eight of the best schedule so far. Those groups then compete
again, the longest job first. The result replaces the best schedule unless its makespan is longer. A start begins
with every group off, so its first schedule is LPT's. In scheduling terms this is an iterated greedy search.

    pip install ./examples/plugin
    hopsched verify examples/print_farm.csv --network wta
"""

from dataclasses import dataclass

import numpy as np
from myhdl import Signal, always, always_comb, block, enum, intbv, modbv
from numba import njit

from hopsched.plugin import Network, Outcome, Port, SimpleCore

DURATION_BITS = 16  # the longest job is scaled to fill them
DEFAULT_STEPS = 1024
RELEASE_MASK = 0b111  # a group is switched off if these bits of its random word are all 0


# The reference kernel


@dataclass(frozen=True)
class Parameters:
    """One problem in integers. `order` lists the jobs from the longest to the shortest."""

    durations: np.ndarray
    order: np.ndarray
    machines: int
    steps: int


@njit(cache=True, nogil=True)
def xorshift(word):
    """Return the 32-bit random word that follows `word`."""
    word ^= (word << 13) & 0xFFFFFFFF
    word ^= word >> 17
    word ^= (word << 5) & 0xFFFFFFFF
    return word


@njit(cache=True, nogil=True)
def make_steps(steps, durations, order, machines, assignment, makespan, random, initialising):
    """Improve `assignment` in place, and return its makespan and the last random word."""
    jobs = len(durations)
    loads = np.empty(min(machines, jobs), np.int64)  # any further machine would never win
    released = np.empty(jobs, np.bool_)
    for _ in range(steps):
        trial = assignment.copy()
        loads[:] = 0
        for job in range(jobs):
            random = xorshift(random)
            released[job] = initialising or (random & RELEASE_MASK) == 0
            if not released[job]:
                loads[trial[job]] += durations[job]
        for job in order:
            if released[job]:
                trial[job] = loads.argmin()
                loads[trial[job]] += durations[job]
        if initialising or loads.max() <= makespan:
            makespan = loads.max()
            assignment[:] = trial
    return makespan, random


class Run:
    """One start. hopsched calls `advance` and `outcome`, and the core is checked against the attributes."""

    def __init__(self, parameters, seed):
        self.parameters = parameters
        self.assignment = np.zeros(len(parameters.durations), np.int64)
        self.makespan = 0
        self.random = seed
        self.steps = 0
        self._make_steps(1, initialising=True)

    def advance(self, steps):
        self._make_steps(steps, initialising=False)
        self.steps += steps

    def outcome(self):
        return Outcome(self.assignment.tolist(), self.steps)

    def _make_steps(self, steps, initialising):
        parameters = self.parameters
        self.makespan, self.random = make_steps(
            steps,
            parameters.durations,
            parameters.order,
            parameters.machines,
            self.assignment,
            self.makespan,
            self.random,
            initialising,
        )


# The core

State = enum("IDLE", "CLEAR", "RELEASE", "COMPETE", "PLACE", "MEASURE", "KEEP")


def unsigned(bits):
    return Signal(intbv(0)[bits:])


@block
def xorshift_logic(word, following):
    """The kernel's `xorshift`, as combinational logic."""

    @always_comb
    def shuffle():
        bits = modbv(0)[32:]
        bits[:] = word ^ (word << 13)
        bits[:] = bits ^ (bits >> 17)
        following.next = (bits ^ (bits << 5)) & 0xFFFFFFFF

    return shuffle


class WtaCore(SimpleCore):
    """A state machine that visits one job or one machine per cycle."""

    name = "wta"

    def inputs(self):
        return [
            Port("duration", DURATION_BITS, self.max_jobs, meaning="Each job's duration."),
            Port("order", self.max_jobs.bit_length(), self.max_jobs, meaning="The jobs, the longest first."),
        ]

    def outputs(self):
        return [
            Port("assignment", self.max_machines.bit_length(), self.max_jobs, meaning="Each job's machine."),
            Port("makespan", DURATION_BITS + self.max_jobs.bit_length(), meaning="The scaled makespan."),
            Port("random", 32, meaning="The last random word."),
        ]

    def input_values(self, parameters):
        return {"duration": parameters.durations, "order": parameters.order}

    def output_values(self, run):
        return {"makespan": run.makespan, "random": run.random}

    def cycles(self, parameters):
        jobs = len(parameters.durations)
        machines = parameters.machines
        # The pulse, CLEAR, RELEASE, COMPETE and PLACE for each job, MEASURE, and KEEP. Initialising is a step too.
        step = 1 + machines + jobs + jobs * (machines + 1) + machines + jobs
        return step, step

    @block
    def logic(self, clk, ports):
        job_bits = len(ports.order[0])
        machine_bits = len(ports.assignment[0])
        load_bits = len(ports.makespan)

        state = Signal(State.IDLE)
        initialising = Signal(False)
        job = unsigned(job_bits)  # in COMPETE and PLACE it is a position in `order`
        machine = unsigned(machine_bits)
        contender = unsigned(job_bits)  # the job whose neurons are competing
        winner = unsigned(machine_bits)
        lowest = unsigned(load_bits)  # the winner's load
        highest = unsigned(load_bits)  # the trial's makespan
        next_random = unsigned(32)
        loads = [unsigned(load_bits) for _ in range(self.max_machines)]
        released = [Signal(False) for _ in range(self.max_jobs)]
        trial = [unsigned(machine_bits) for _ in range(self.max_jobs)]

        @always_comb
        def report():
            ports.ready.next = state == State.IDLE

        # Each state loops over the jobs or over the machines, and leaves its counter at 0 for the next.
        @always(clk.posedge)
        def count():
            last_job = job == ports.jobs - 1
            last_machine = machine == ports.machines - 1
            if ports.initialise or ports.step:
                state.next = State.CLEAR
                job.next = 0
                machine.next = 0
            elif state == State.CLEAR or state == State.COMPETE or state == State.MEASURE:
                machine.next = machine + 1
                if last_machine:
                    machine.next = 0
                    if state == State.CLEAR:
                        state.next = State.RELEASE
                    elif state == State.COMPETE:
                        state.next = State.PLACE
                    else:
                        state.next = State.KEEP
            elif state != State.IDLE:
                job.next = job + 1
                if state == State.PLACE:
                    state.next = State.COMPETE
                if last_job:
                    job.next = 0
                    if state == State.RELEASE:
                        state.next = State.COMPETE
                    elif state == State.PLACE:
                        state.next = State.MEASURE
                    else:
                        state.next = State.IDLE

        @always(clk.posedge)
        def compute():
            if state == State.CLEAR:
                loads[machine].next = 0
            elif state == State.RELEASE:
                ports.random.next = next_random
                if initialising or (next_random & RELEASE_MASK) == 0:
                    released[job].next = True
                else:
                    released[job].next = False
                    trial[job].next = ports.assignment[job]
                    loads[ports.assignment[job]].next = loads[ports.assignment[job]] + ports.duration[job]
            elif state == State.COMPETE:
                contender.next = ports.order[job]
                if machine == 0 or loads[machine] < lowest:
                    winner.next = machine
                    lowest.next = loads[machine]
            elif state == State.PLACE:
                if released[contender]:
                    trial[contender].next = winner
                    loads[winner].next = lowest + ports.duration[contender]
            elif state == State.MEASURE:
                if machine == 0 or loads[machine] > highest:
                    highest.next = loads[machine]
            elif state == State.KEEP:
                if initialising or highest <= ports.makespan:
                    ports.assignment[job].next = trial[job]
                    ports.makespan.next = highest

            if ports.initialise:
                initialising.next = True
                ports.random.next = ports.seed
            elif ports.step:
                initialising.next = False

        return report, count, compute, xorshift_logic(ports.random, next_random)


# The network, which pyproject.toml names as an entry point


class Wta(Network):
    """Ties the kernel and the core together under a name."""

    name = "wta"
    kind = "makespan"
    core = WtaCore()

    def set_up(self, problem, preset, steps):
        durations = np.array(problem.durations, float)
        longest = durations.max() or 1
        scaled = np.rint(durations / longest * (2**DURATION_BITS - 1)).astype(np.int64)
        order = np.argsort(-scaled, kind="stable")
        return Parameters(scaled, order, problem.machines, steps or DEFAULT_STEPS)

    def start(self, parameters, seed):
        return Run(parameters, seed)


NETWORK = Wta()
