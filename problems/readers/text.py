"""The text of a problem file, and its words."""

from hopsched.problems.errors import InputError
from hopsched.problems.support.decoding import decode
from hopsched.problems.support.limits import MAX_VALUES

Word = tuple[int, str]  # a line number from 1, and a word on that line

_COMPRESSED_SIGNATURES = (b"\x1f\x8b", b"BZh91", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")  # gzip, bzip2, xz, Zstandard
_CODE_FENCE = "```"
_CELL_SEPARATORS = ",;\t|\n"
_CHUNK_LENGTH = 1_000_000


def checked_text(data: bytes, source: str, encoding: str | None) -> str:
    """Decode a problem file, and check that it is neither empty nor too large."""
    if data.startswith(_COMPRESSED_SIGNATURES):
        raise InputError(f"{source}: this file is compressed; unpack it first")
    text = _without_code_fence(decode(data, source, encoding))
    if not text.strip():
        raise InputError(f"{source}: the file is empty, so there are no jobs; give at least one duration")
    if _has_too_many_values(text):
        raise InputError(f"{source}: it holds over {MAX_VALUES:,} values, the limit for a file; split the problem")
    return text


def _without_code_fence(text: str) -> str:
    """Remove the Markdown fence around text that was copied from a page. The lines keep their numbers."""
    if text.startswith(_CODE_FENCE) and text.rstrip().endswith(f"\n{_CODE_FENCE}"):
        return text[text.index("\n") :].rstrip().removesuffix(_CODE_FENCE)
    return text


def _has_too_many_values(text: str) -> bool:
    """Whether the cells or the words exceed the limit. Words are counted in chunks, to save memory."""
    if len(text) <= MAX_VALUES:
        return False
    if sum(text.count(separator) for separator in _CELL_SEPARATORS) > MAX_VALUES:
        return True
    words = 0
    for start in range(0, len(text), _CHUNK_LENGTH):
        words += len(text[start : start + _CHUNK_LENGTH].split())
        if words > MAX_VALUES:
            return True
    return False


def words_of(text: str) -> list[Word]:
    """Every word with its line number. Lines that begin with `#` or a lone `c` are comments, and are skipped."""
    words = []
    for line_number, line in enumerate(text.split("\n"), start=1):
        line_words = line.split()
        if line_words and line_words[0] != "c" and not line_words[0].startswith("#"):
            words += [(line_number, word) for word in line_words]
    return words
