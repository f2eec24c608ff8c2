"""The errors that users see. Each message says what is wrong, where, and how to cure it."""

from numbers import Integral


class HopschedError(Exception):
    """Anything that the command line reports in one message, with exit status 2."""


class InputError(HopschedError, ValueError):
    """A file, an argument or a setting cannot be used."""


class MissingToolError(HopschedError):
    """An optional package or an outside program is not installed."""


class HopschedWarning(UserWarning):
    """The run goes on, but its result may not be what was meant."""


def printable(text: object) -> str:
    """Text with its control characters spelt out, so that it stays on a line and cannot steer a terminal."""
    return "".join(mark if mark.isprintable() else repr(mark)[1:-1] for mark in str(text))


def quoted(value: object) -> str:
    """Quote a user's value for a message, cut to a readable length."""
    text = repr(value)
    return text if len(text) <= 40 else text[:37] + "..."


def checked_int(name: str, value: object, lowest: int, highest: int | None = None) -> int:
    """Return `value` as an int, or refuse it by name."""
    if isinstance(value, Integral) and not isinstance(value, bool):
        number = int(value)
        if number >= lowest and (highest is None or number <= highest):
            return number
    span = f"of at least {lowest}" if highest is None else f"from {lowest} to {highest}"
    raise InputError(f"{name} is {quoted(value)}; give a whole number {span}")
