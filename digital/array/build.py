"""The build parameters of a neuron array: its capacity, its number of lanes and its fixed-point widths.

A lane is a datapath that handles one neuron per cycle.
"""

from dataclasses import dataclass, field

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.problems.errors import InputError, checked_int
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.quantise import MAX_MACHINES

MAX_JOBS = 1 << 14
MAX_LANES = 1024


@dataclass(frozen=True)
class Build(LaneGrid):
    """The parameters that are fixed when a neuron array is generated.

    Attributes:
        jobs, machines: The capacity. The core runs any problem up to this size.
        lanes: The number of neurons updated per cycle. Up to `machines`, each lane takes different machines; beyond
            that, whole copies of those lanes take different jobs. So it is at most `machines`, or else a multiple of
            it, up to one lane per neuron.
        widths: The fixed-point formats.
    """

    jobs: int = 64
    machines: int = 8
    lanes: int = 8
    widths: Widths = field(default_factory=Widths)

    def __post_init__(self) -> None:
        checked_int("the core's capacity in jobs", self.jobs, 1, MAX_JOBS)
        checked_int("the core's capacity in machines", self.machines, 1, MAX_MACHINES)
        option = f"for a core of {self.jobs} jobs on {self.machines} machines, --lanes"
        checked_int(option, self.lanes, 1, min(self.jobs * self.machines, MAX_LANES))
        if self.lanes % self.machine_lanes:
            rounded_down = self.job_lanes * self.machines
            raise InputError(
                f"{option} is {self.lanes}; use at most {self.machines} or a multiple of it, like {rounded_down}"
            )

    @property
    def serial_bits(self) -> int | None:
        """The operand width of the bit-serial multipliers, or None if there are none.

        A core with one lane is meant to be as small as possible, so its multipliers outside the lane are bit-serial.
        """
        if self.lanes > 1:
            return None
        return max(self.widths.gain_integer, self.widths.state_integer) + self.widths.fraction

    def check_capacity(self, jobs: int, machines: int) -> None:
        """Raise an `InputError` if a problem of this size does not fit the core."""
        if jobs > self.jobs or machines > self.machines:
            raise InputError(
                f"{jobs} jobs on {machines} machines do not fit a core for {self.jobs} on {self.machines}; "
                f"build it with --max-jobs {max(jobs, self.jobs)} --max-machines {max(machines, self.machines)}"
            )
