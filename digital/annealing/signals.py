"""Bundles of signals that the annealing cores share."""

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.blocks.serial import Beat
from hopsched.digital.blocks.wires import Wire, flag, natural


class Tag:
    """Says which neurons are at one point of the pipeline. The rest means nothing while `valid` is low."""

    def __init__(self, build: LaneGrid) -> None:
        self.valid = flag()
        self.first_fold, self.last_fold = flag(), flag()
        self.first_group, self.last_group = flag(), flag()
        self.fold, self.group = natural(build.folds - 1), natural(build.groups - 1)
        self.word = natural(build.words - 1)
        # Lanes at or past these counts idle.
        self.machines_left, self.jobs_left = natural(build.machines), natural(build.jobs)


class Control:
    """One-cycle requests from the sequencer, and their answers."""

    def __init__(self, rst: Wire, build: LaneGrid) -> None:
        self.restart, self.seeded = flag(), flag()
        self.check, self.checked = flag(), flag()
        self.launch, self.commit = flag(), flag()
        self.priming = flag()  # high until the first sweep, which changes no state, is committed
        self.beat = None if build.serial_bits is None else Beat(rst, build.serial_bits)
