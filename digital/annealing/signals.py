"""The bundles of signals that connect the shared blocks to a core.

The package's docstring describes the parts of a run: seeding, sweeps, commits and checks.
"""

from types import SimpleNamespace

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.blocks.serial import Beat
from hopsched.digital.blocks.wires import Wire, flag, natural

# One signal per setting register, under the register's name (`Ports.settings`). They are steady during a run.
Settings = SimpleNamespace


class Tag:
    """Identifies the neurons in one stage of the sweep's pipeline: one group of jobs by one fold of machines.

    A core keeps a list of these, in which `tags[n]` is the sweep's output delayed by n cycles.

    Attributes:
        valid: Flag. The other fields are meaningless while it is low.
        first_fold, last_fold: Flags. This is the first, or the last, fold of its group.
        first_group, last_group: Flags. This is the first, or the last, group of the sweep.
        fold, group: Their indices; see `LaneGrid`.
        word: The neurons' address in the lanes' memories. It is not driven in `tags[0]`.
        machines_left, jobs_left: How many remain, counting this fold or group. A lane whose index is not below the
            count is idle.
    """

    def __init__(self, grid: LaneGrid) -> None:
        self.valid = flag()
        self.first_fold = flag()
        self.last_fold = flag()
        self.first_group = flag()
        self.last_group = flag()
        self.fold = natural(grid.folds - 1)
        self.group = natural(grid.groups - 1)
        self.word = natural(grid.words - 1)
        self.machines_left = natural(grid.machines)
        self.jobs_left = natural(grid.jobs)


class Control:
    """The sequencer's requests and their acknowledgements. All but `priming` and `beat` are one-cycle pulses.

    Attributes:
        restart: A run begins: start seeding, and load the scalars with their initial values.
        seeded: The seeder is writing the last neuron.
        check: Start the controller.
        checked: The controller is in its last cycle.
        launch: Start a sweep.
        commit: The step is over, so the scalars take their next values.
        priming: High from `restart` until the first sweep is committed. That sweep only clamps the states.
        beat: The time base of the bit-serial multipliers, or None in a core without them.
    """

    def __init__(self, rst: Wire, grid: LaneGrid) -> None:
        self.restart = flag()
        self.seeded = flag()
        self.check = flag()
        self.checked = flag()
        self.launch = flag()
        self.commit = flag()
        self.priming = flag()
        self.beat = None if grid.serial_bits is None else Beat(rst, grid.serial_bits)
