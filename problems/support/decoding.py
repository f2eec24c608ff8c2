"""Decoding of a text file's bytes, in whichever encoding the file was saved."""

import codecs
import warnings

from hopsched.problems.errors import HopschedWarning, InputError, quoted

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = (*(f"cp{page}" for page in (874, 932, 949, 950, *range(1250, 1258))), "gb18030")
_WESTERN_CODE_PAGE = "cp1252"
# A few names hardly tell the Latin code pages apart, so the Western one wins with this share of the best confidence.
_WESTERN_CONFIDENCE_SHARE = 0.7
_SAMPLE_BYTES = 1 << 16
_DOS_END_OF_FILE = "\x1a"  # Ctrl-Z


def decode(data: bytes, source: str, encoding: str | None = None) -> str:
    """Decode a file's content, and convert every line ending to a newline.

    The encoding comes from a byte-order mark, or else from `encoding`, or else it is guessed from the content.
    `source` names the file in messages.
    """
    if encoding is not None:
        _check_encoding_exists(encoding, source)
    known_encoding = _marked_encoding(data) or encoding or _unmarked_utf16(data)
    try:
        text = data.decode(known_encoding or "utf-8")
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        code_page = None if known_encoding else _guess_code_page(data)
        if code_page is None:
            fault = f"this is not {known_encoding or 'UTF-8'} text"
            raise InputError(f"{source}: line {line}: {fault}; save the file as UTF-8, or give --encoding") from None
        text = data.decode(code_page)
        sample = quoted(text.split("\n", line)[line - 1].strip())
        guess = f"line {line} is not UTF-8, and is read as {code_page}: {sample}"
        warnings.warn(f"{source}: {guess}; if that is wrong, give --encoding", HopschedWarning, stacklevel=2)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{source}: line {line}: this is not text (it holds a zero byte); save the file as UTF-8")
    text = text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _check_encoding_exists(encoding: str, source: str) -> None:
    try:
        b"0000".decode(encoding, "ignore")  # unlike `codecs.lookup`, this rejects codecs that are not for text
    except (LookupError, TypeError, ValueError):
        raise InputError(f"{source}: --encoding {quoted(encoding)} is unknown; give one like cp1252 or cp932") from None


def _marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark announces, if there is one."""
    return next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), None)


def _unmarked_utf16(data: bytes) -> str | None:
    """Recognise UTF-16 without a byte-order mark: digits and separators each have a zero byte, on the same side."""
    sample = data[:_SAMPLE_BYTES]
    even_zeros = sample[::2].count(0)
    odd_zeros = sample[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    many_zeros = more >= max(len(sample) / 8, 2)
    mostly_on_one_side = more >= 4 * fewer
    if not (many_zeros and mostly_on_one_side):
        return None
    return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"


def _guess_code_page(data: bytes) -> str | None:
    """The likeliest Windows code page that can decode all the data. None if it is binary, or damaged UTF-8."""
    if b"\0" in data:
        return None
    sample = b"\n".join(line for line in data.split(b"\n") if not line.isascii())[:_SAMPLE_BYTES]
    if _is_damaged_utf8(sample):
        return None
    import chardet

    guesses = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    # The best guess comes first, so in reverse it overwrites any other for the same code page.
    confidence = {
        codecs.lookup(guess["encoding"]).name: guess["confidence"] for guess in reversed(guesses) if guess["encoding"]
    }
    confidence[_WESTERN_CODE_PAGE] = confidence.get(_WESTERN_CODE_PAGE, 0) / _WESTERN_CONFIDENCE_SHARE
    likeliest_first = sorted(confidence, key=lambda page: -confidence[page])
    return next((page for page in likeliest_first if _can_decode(data, page)), None)


def _is_damaged_utf8(sample: bytes) -> bool:
    """Whether at least three in four of the non-ASCII characters are valid UTF-8."""
    text = sample.decode(errors="replace")
    non_ascii = len(text) - len(text.encode("ascii", "ignore"))
    invalid = text.count("\ufffd")
    return non_ascii - invalid >= 3 * invalid


def _can_decode(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True
