"""Random initial neuron states. Every back end, the cores included, draws the same noise from the same seed."""

from typing import NamedTuple, Protocol

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.xorshift import next_word

NOISE_FRACTION = 15  # fraction bits of a noise sample, which therefore lies in [-1, 1)


class InitialStates(NamedTuple):
    """The distribution of the neurons' initial states.

    Parameters
    ----------
    offset, spread
        States are uniform within `spread` of `offset`.
    tilt, favoured
        The states of the first `favoured` machines are raised by `tilt`.
    """

    offset: float
    spread: float
    tilt: float = 0.0
    favoured: int = 0


class FixedInitialStates(Protocol):
    """The settings of a quantised network that give its initial states: `InitialStates` and the clamp, in integers."""

    @property
    def offset(self) -> int: ...
    @property
    def spread(self) -> int: ...
    @property
    def tilt(self) -> int: ...
    @property
    def favoured(self) -> int: ...
    @property
    def state_limit(self) -> int: ...


@kernel()
def noise(seed: int, rows: int, columns: int) -> Integers:
    """A matrix of signed 16-bit samples, drawn column by column from the top half of Marsaglia's xorshift32."""
    samples = np.empty((rows, columns), np.int64)
    word = np.int64(seed)
    for column in range(columns):
        for row in range(rows):
            word = next_word(word)
            samples[row, column] = (word >> 16) - (1 << NOISE_FRACTION)
    return samples


def seeded_float_states(initial: InitialStates, state_limit: float, seed: int, shape: tuple[int, int]) -> Floats:
    """A matrix of initial states in floating point, clamped to `state_limit`. The first rows are the favoured ones."""
    states = initial.offset + initial.spread / (1 << NOISE_FRACTION) * noise(seed, *shape)
    states[: initial.favoured] += initial.tilt
    return states.clip(-state_limit, state_limit)


def seeded_fixed_states(settings: FixedInitialStates, seed: int, shape: tuple[int, int]) -> Integers:
    """A matrix of initial states in fixed point, clamped to the state limit. The first rows are the favoured ones."""
    half = 1 << (NOISE_FRACTION - 1)
    scaled_noise = (noise(seed, *shape) * settings.spread + half) >> NOISE_FRACTION
    states = settings.offset + scaled_noise
    states[: settings.favoured] += settings.tilt
    return states.clip(-settings.state_limit, settings.state_limit)
