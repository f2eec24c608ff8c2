"""The build parameters of a successor core: its capacity, its number of lanes and its fixed-point widths.

A lane is a datapath that handles one neuron per cycle.
"""

from dataclasses import dataclass, field
from functools import cached_property

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.problems.errors import InputError, checked_int
from hopsched.solvers.annealing.widths import Widths

MAX_JOBS = 511
MAX_LANES = 32
MIN_FOLDS = 4  # a row takes at least this many cycles, so that a column's sum is stored before the next row reads it


@dataclass(frozen=True)
class Build:
    """The parameters that are fixed when a successor core is generated.

    Attributes:
        jobs: The capacity. The core runs any problem with up to this many jobs, on any number of machines.
        lanes: The number of neurons of a row that are updated per cycle; a power of two.
        widths: The fixed-point formats.
    """

    jobs: int = 31
    lanes: int = 4
    widths: Widths = field(default_factory=Widths)

    def __post_init__(self) -> None:
        checked_int("the core's capacity in jobs", self.jobs, 1, MAX_JOBS)
        lanes = checked_int("--lanes", self.lanes, 1, MAX_LANES)
        if lanes.bit_count() != 1:
            raise InputError(f"--lanes is {self.lanes}; with setups use a power of two, like {1 << self.lane_bits}")

    @property
    def size(self) -> int:
        """The number of rows, and of columns, at full capacity."""
        return self.jobs + 1

    @property
    def index_bits(self) -> int:
        """The width of a row or column index."""
        return self.jobs.bit_length()

    @property
    def lane_bits(self) -> int:
        """The number of low bits of a column index that select its lane."""
        return self.lanes.bit_length() - 1

    @cached_property
    def grid(self) -> LaneGrid:
        """The matrix as the shared blocks see it: rows are their jobs (and groups), and columns their machines.

        It has room for every index of `index_bits` bits.
        """
        rows = 1 << self.index_bits
        columns = max(rows, MIN_FOLDS * self.lanes)
        return LaneGrid(jobs=rows, machines=columns, lanes=self.lanes, widths=self.widths)

    def check_capacity(self, jobs: int) -> None:
        """Raise an `InputError` if a problem with this many jobs does not fit the core."""
        if jobs > self.jobs:
            raise InputError(f"{jobs} jobs do not fit a core for {self.jobs}; build it with --max-jobs {jobs}")
