"""The seeds of a run's starts, and the number of threads that run them by default.

A start is one independent search, from its own seed.
"""

from collections.abc import Iterator
from itertools import count, islice

import numba
import numpy as np


def start_seeds(seed: int, starts: int | None) -> Iterator[int]:
    """Derive a non-zero 32-bit seed for each start from the user's seed.

    The seeds are endless if `starts` is None. Asking for more starts does not change the first ones.
    """
    words = (np.random.SeedSequence([seed, start]).generate_state(1)[0] for start in count())
    return islice((int(word) or 1 for word in words), starts)


def first_seed(seed: int) -> int:
    """The seed of the first start that `solve` makes with the user's `seed`."""
    return next(start_seeds(seed, 1))


def default_threads() -> int:
    """The number of usable CPU cores, or NUMBA_NUM_THREADS where that is set."""
    return int(numba.config.NUMBA_NUM_THREADS)
