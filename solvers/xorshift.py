"""The random number generator of every kernel. The digital cores implement the same one, so their runs match."""

from hopsched.problems.support.compiled import kernel

_WORD_MASK = (1 << 32) - 1


@kernel()
def next_word(word: int) -> int:
    """Advance Marsaglia's xorshift32 generator: return the 32-bit word that follows `word`, which must not be 0."""
    word ^= (word << 13) & _WORD_MASK
    word ^= word >> 17
    word ^= (word << 5) & _WORD_MASK
    return word
