"""Bytes as text, in whichever encoding they were saved."""

import codecs
import warnings

from hopsched.problems.errors import HopschedWarning, InputError, quoted

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WESTERN = "cp1252"
_CODE_PAGES = (*(f"cp{page}" for page in (874, 932, 949, 950, *range(1250, 1258))), "gb18030")
_WESTERN_SHARE = 0.7  # of the best guess's confidence; a few names hardly tell the Latin code pages apart
_SAMPLE = 1 << 16


def decode(data: bytes, source: str, encoding: str | None = None) -> str:
    """By a byte-order mark, or else `encoding`, or else the content. Every line then ends in a newline."""
    if encoding is not None:
        _refuse_unknown(encoding, source)
    known = next((name for mark, name in _MARKS if data.startswith(mark)), encoding) or _unmarked_utf16(data)
    try:
        text = data.decode(known or "utf-8")
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if known or not (guess := _code_page(data)):
            fault = f"this is not {known or 'UTF-8'} text"
            raise InputError(f"{source}: line {line}: {fault}; save the file as UTF-8, or give --encoding") from None
        text = data.decode(guess)
        sample = quoted(text.split("\n", line)[line - 1].strip())
        note = (
            f"{source}: line {line} is not UTF-8, and is read as {guess}: {sample}; if that is wrong, give --encoding"
        )
        warnings.warn(note, HopschedWarning, stacklevel=2)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{source}: line {line}: this is not text (it holds a zero byte); save the file as UTF-8")
    # DOS ends a file with Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _refuse_unknown(encoding: str, source: str) -> None:
    try:
        b"0000".decode(encoding, "ignore")
    except (LookupError, TypeError, ValueError):
        raise InputError(f"{source}: --encoding {quoted(encoding)} is unknown; give one like cp1252 or cp932") from None


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits and separators each have a zero byte, all on the same side."""
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) < max(len(sample) / 8, 4 * min(even, odd), 2):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _code_page(data: bytes) -> str | None:
    """The likeliest Windows code page that can read it all. None if it is binary, or UTF-8 with some damage."""
    if b"\0" in data:
        return None
    sample = b"\n".join(line for line in data.split(b"\n") if not line.isascii())[:_SAMPLE]
    as_utf8 = sample.decode(errors="replace")
    damaged = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - damaged >= 3 * damaged:
        return None
    import chardet

    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    odds = {codecs.lookup(one["encoding"]).name: one["confidence"] for one in reversed(guesses) if one["encoding"]}
    odds[_WESTERN] = odds.get(_WESTERN, 0) / _WESTERN_SHARE
    return next((page for page in sorted(odds, key=lambda page: -odds[page]) if _reads(data, page)), None)


def _reads(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True
