"""The generator behind every kernel's random choices. The cores have the same one."""

from hopsched.problems.support.compiled import kernel

_WORD = (1 << 32) - 1


@kernel()
def next_word(word: int) -> int:
    """The word after this one in Marsaglia's xorshift32."""
    word ^= (word << 13) & _WORD
    word ^= word >> 17
    return word ^ (word << 5) & _WORD
