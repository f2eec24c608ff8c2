"""What is fixed when a core is built: its capacity, its lanes and its widths."""

from dataclasses import dataclass, field

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.problems.errors import InputError, checked_int
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.quantise import MAX_MACHINES

MAX_JOBS = 1 << 14
MAX_LANES = 1024


@dataclass(frozen=True)
class Build(LaneGrid):
    """A core for any problem of up to `jobs` jobs on up to `machines` machines.

    Each lane updates one neuron a cycle. Lanes form a grid: up to one a machine, and then whole copies of
    that for more jobs at once. So `lanes` is at most `machines`, or a multiple of it up to one a neuron.
    """

    jobs: int = 64
    machines: int = 8
    lanes: int = 8
    widths: Widths = field(default_factory=Widths)

    def __post_init__(self) -> None:
        checked_int("the core's capacity in jobs", self.jobs, 1, MAX_JOBS)
        checked_int("the core's capacity in machines", self.machines, 1, MAX_MACHINES)
        core = f"for a core of {self.jobs} jobs on {self.machines} machines, --lanes"
        checked_int(core, self.lanes, 1, min(self.jobs * self.machines, MAX_LANES))
        if self.lanes % self.machine_lanes:
            fewer = self.job_lanes * self.machines
            raise InputError(f"{core} is {self.lanes}; give up to {self.machines} or a multiple, like {fewer}")

    @property
    def serial_bits(self) -> int | None:
        """A core of one lane is the smallest: outside the lane it multiplies a bit a cycle, over so many bits."""
        widths = self.widths
        return max(widths.gain_integer, widths.state_integer) + widths.fraction if self.lanes == 1 else None

    def refuse_past_capacity(self, jobs: int, machines: int) -> None:
        if jobs > self.jobs or machines > self.machines:
            raise InputError(
                f"{jobs} jobs on {machines} machines do not fit a core for {self.jobs} on {self.machines}; "
                f"build it with --max-jobs {max(jobs, self.jobs)} --max-machines {max(machines, self.machines)}"
            )
