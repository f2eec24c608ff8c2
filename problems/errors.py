"""The errors and warnings that users see, and helpers for their messages.

Each message says what is wrong, where, and how to fix it.
"""

from numbers import Integral

_MAX_QUOTED_LENGTH = 40
_ELLIPSIS = "..."


class HopschedError(Exception):
    """The base class of the errors that the command line reports as one message, with exit status 2."""


class InputError(HopschedError, ValueError):
    """A file, an argument or a setting cannot be used."""


class MissingToolError(HopschedError):
    """An optional package or an external program is not installed."""


class HopschedWarning(UserWarning):
    """The run continues, but its result may not be what the user intended."""


def printable(text: object) -> str:
    """The text with its control characters escaped, so that it stays on one line and cannot control a terminal."""
    return "".join(character if character.isprintable() else repr(character)[1:-1] for character in str(text))


def quoted(value: object) -> str:
    """The `repr` of a user's value for use in a message, cut to a readable length."""
    text = repr(value)
    if len(text) <= _MAX_QUOTED_LENGTH:
        return text
    return text[: _MAX_QUOTED_LENGTH - len(_ELLIPSIS)] + _ELLIPSIS


def checked_int(name: str, value: object, lowest: int, highest: int | None = None) -> int:
    """Return `value` as an int if it is an integer within the inclusive limits. Otherwise raise an error on `name`."""
    if isinstance(value, Integral) and not isinstance(value, bool):
        number = int(value)
        if number >= lowest and (highest is None or number <= highest):
            return number
    allowed = f"of at least {lowest}" if highest is None else f"from {lowest} to {highest}"
    raise InputError(f"{name} is {quoted(value)}; give a whole number {allowed}")
