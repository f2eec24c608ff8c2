"""What is fixed when a successor core is built."""

from dataclasses import dataclass, field
from functools import cached_property

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.problems.errors import InputError, checked_int
from hopsched.solvers.annealing.widths import Widths

MAX_JOBS, MAX_LANES = 511, 32
MIN_FOLDS = 4  # cycles a row, so that a column's sum is stored before the next row fetches it


@dataclass(frozen=True)
class Build:
    """A core for up to `jobs` jobs on any number of machines. Each lane updates one neuron of a row a cycle."""

    jobs: int = 31
    lanes: int = 4
    widths: Widths = field(default_factory=Widths)

    def __post_init__(self) -> None:
        checked_int("the core's capacity in jobs", self.jobs, 1, MAX_JOBS)
        if checked_int("--lanes", self.lanes, 1, MAX_LANES) & self.lanes - 1:
            raise InputError(f"--lanes is {self.lanes}; with setups give a power of two, like {1 << self.lane_bits}")

    @property
    def size(self) -> int:
        """Rows, and columns."""
        return self.jobs + 1

    @property
    def index_bits(self) -> int:
        return self.jobs.bit_length()

    @property
    def lane_bits(self) -> int:
        return self.lanes.bit_length() - 1

    @cached_property
    def grid(self) -> LaneGrid:
        """It has room for every index."""
        return LaneGrid(
            1 << self.index_bits, max(1 << self.index_bits, MIN_FOLDS * self.lanes), self.lanes, self.widths
        )

    def refuse_past_capacity(self, jobs: int) -> None:
        if jobs > self.jobs:
            raise InputError(f"{jobs} jobs do not fit a core for {self.jobs}; build it with --max-jobs {jobs}")
