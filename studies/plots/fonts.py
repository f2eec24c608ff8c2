"""Users' names, in any script, as a figure can show them."""

from collections.abc import Iterable
from contextlib import suppress

import matplotlib as mpl
from matplotlib.font_manager import fontManager, get_font
from rich.cells import cell_len, set_cell_size

from hopsched.problems.errors import printable

_USUAL_FAMILY, _REGULAR_WEIGHT = "DejaVu Sans", 400


def lettered(names: Iterable[object]) -> tuple[list[str], list[str]]:
    """The names as text, and the font families to draw them in.

    An SVG's viewer brings its own fonts. Elsewhere a character that no installed font has is spelt out like `\\u5de5`,
    since empty boxes would all look alike.
    """
    texts = [printable(name) for name in names]
    if mpl.rcParams["savefig.format"] == "svg":
        return texts, mpl.rcParams["font.family"]
    families, lacking = _families_for({mark for text in texts for mark in text})
    spelt = {ord(mark): ascii(mark)[1:-1] for mark in lacking}
    return [text.translate(spelt) for text in texts], families


def shortened(text: str, room: int) -> str:
    """To the width of so many Latin letters."""
    return text if cell_len(text) <= room else set_cell_size(text, room - 1).rstrip() + "…"


def _families_for(marks: set[str]) -> tuple[list[str], set[str]]:
    """Also returns the characters that none has. matplotlib's Last Resort font has a box for every one."""
    fonts = [
        font
        for font in fontManager.ttflist
        if (font.style, font.weight) == ("normal", _REGULAR_WEIGHT) and not font.name.startswith("Last Resort")
    ]
    families = [_USUAL_FAMILY]
    for font in sorted(fonts, key=lambda font: (font.name != _USUAL_FAMILY, font.name)):
        if not marks:
            break
        with suppress(OSError, RuntimeError):  # the list is a cache, and may name a font that is gone
            glyph = get_font(font.fname).get_char_index
            if held := {mark for mark in marks if glyph(ord(mark))}:
                families.append(font.name)
                marks = marks - held
    return list(dict.fromkeys(families)), marks
