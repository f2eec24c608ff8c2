"""The host's view of the core: an address is a region, a start and an index."""

from enum import IntEnum

from hopsched.digital.blocks.wires import index_bits
from hopsched.digital.exchange.build import Build
from hopsched.solvers.exchange.network import Settings


class Region(IntEnum):
    STATUS = 0  # read; indexed as in STATUS
    RECORD = 1  # read; by start, and indexed as in RECORD
    BEST_MACHINES = 2  # read; this and the next four by start and place
    MACHINES = 3
    NOISE = 4
    LOADS = 5
    LOADS_HIGH = 6
    SETTINGS = 8  # write; indexed as in SETTINGS
    DURATIONS = 9  # write; by job
    SEEDS = 10  # write; indexed by start


REGION_BITS = 4
# `high` supplies bits 32 and up of the next write, and is 0 again after it.
SETTINGS = (*Settings._fields, "steps", "starts", "stepping", "high")
STATUS = ("cycles", "steps", "best_start", "best", "best_high")
RECORD = ("best", "best_high", "job", "mate", "turn", "fullest", "generator")


def item_bits(build: Build) -> int:
    """Address bits below the start."""
    return max(build.place_bits, build.context_bits, index_bits(len(SETTINGS)))


def address_bits(build: Build) -> int:
    return REGION_BITS + build.context_bits + item_bits(build)


def address(build: Build, region: Region, index: int = 0, start: int = 0) -> int:
    return (region << build.context_bits | start) << item_bits(build) | index
