"""The host's view of the core: an address is a region and an index into it."""

from enum import IntEnum

from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.blocks.wires import index_bits
from hopsched.solvers.array.penalties import TERMS, Term
from hopsched.solvers.array.quantise import Settings


class Region(IntEnum):
    SETTINGS = 0  # write; indexed as in SETTINGS
    STAGES = 1  # write; 32 words a stage: four rows of eight
    DURATIONS = 2  # write; by job
    WEIGHTS = 3  # write; by job
    STATUS = 4  # read; indexed as in STATUS
    ASSIGNMENT = 5  # read; by job: its machine, or -1
    STATES = 6  # read; by machine and job
    OUTPUTS = 7  # read; by machine and job


REGION_BITS = 3
SETTINGS = (*Settings._fields, "stages", "seed", "stepping")
GAINS = tuple(f"{term.name.lower()}_gain" for term in Term)
STATUS = ("cycles", "steps", "makespan", "feedback", "stage", "saturations", *GAINS)

ROW_WORDS = 8
STAGE_WORDS = 4 * ROW_WORDS
CHECKS_AT, UNTIL_AT = TERMS, TERMS + 1  # a stage's length and early end follow its starting gains


def offset_bits(build: Build) -> int:
    """Address bits below the region. In the last two regions the machine stands above the job."""
    return max(index_bits(build.jobs) + index_bits(build.machines), index_bits(STAGES * STAGE_WORDS))


def address_bits(build: Build) -> int:
    return REGION_BITS + offset_bits(build)


def address(build: Build, region: Region, index: int = 0) -> int:
    return region << offset_bits(build) | index
