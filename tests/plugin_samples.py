"""Small plug-in networks for tests/plugin/, in a module that other processes can import."""

from typing import NamedTuple

from myhdl import Signal, always, block, intbv

from hopsched.plugin import Network, Outcome, Port, SimpleCore

BIAS = -5
WEIGHTS = (-128, 127, -1, 0, 64, -7)


class Parameters(NamedTuple):
    jobs: int
    machines: int
    steps: int


class DealingRun:
    """Each step puts the next job on a machine, so that the solution is not valid until every job has had its turn.

    The other attributes only exercise signed and 32-bit ports.
    """

    def __init__(self, parameters, seed):
        self.parameters = parameters
        self.assignment = [-1] * parameters.jobs
        self.echo = seed | 1 << 31
        self.level = BIAS
        self.steps = 0

    def advance(self, steps):
        for _ in range(steps):
            job = self.steps % self.parameters.jobs
            self.assignment[job] = (self.echo >> job) % self.parameters.machines
            self.level = WEIGHTS[job] + BIAS
            self.steps += 1

    def outcome(self):
        return Outcome(list(self.assignment), self.steps)


class DealerCore(SimpleCore):
    """A step takes one cycle. It uses `%`, a shift by a variable and a `for` loop, unlike hopsched's own MyHDL."""

    name = "dealer"

    def inputs(self):
        return [Port("weight", 8, self.max_jobs, signed=True), Port("bias", 4, signed=True)]

    def outputs(self):
        return [
            Port("assignment", 6, self.max_jobs, signed=True),
            Port("valid", 1),
            Port("level", 9, signed=True),
            Port("echo", 32, 1),
        ]

    def input_values(self, parameters):
        return {"weight": WEIGHTS[: parameters.jobs], "bias": BIAS}

    def output_values(self, run):
        return {"level": run.level, "echo": [run.echo]}

    def cycles(self, parameters):
        return 1, 1

    @block
    def logic(self, clk, ports):
        max_jobs = self.max_jobs
        job = Signal(intbv(0, min=0, max=max_jobs + 1))

        @always(clk.posedge)
        def deal():
            ports.ready.next = True
            if ports.initialise:
                for index in range(max_jobs):
                    ports.assignment[index].next = -1
                ports.echo[0].next = ports.seed
                ports.echo[0].next[31] = True
                ports.level.next = ports.bias
                ports.valid.next = 0
                job.next = 0
            elif ports.step:
                ports.assignment[job].next = (ports.echo[0] >> job) % ports.machines
                ports.level.next = ports.weight[job] + ports.bias
                job.next = job + 1
                if job + 1 == ports.jobs:
                    ports.valid.next = 1
                    job.next = 0

        return deal


class Dealer(Network):
    name = "dealer"
    kind = "makespan"

    def __init__(self, core=None):
        self.core = core or DealerCore()

    def set_up(self, problem, preset, steps):
        return Parameters(problem.job_count, problem.machines, steps or 8)

    def start(self, parameters, seed):
        return DealingRun(parameters, seed)
