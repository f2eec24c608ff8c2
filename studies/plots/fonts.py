"""Prepares users' job and machine names, which may be in any script, for drawing in a plot."""

from collections.abc import Iterable
from typing import NamedTuple

import matplotlib as mpl
from matplotlib.font_manager import FontEntry, fontManager, get_font
from rich.cells import cell_len, set_cell_size

from hopsched.problems.errors import printable

_DEFAULT_FAMILY = "DejaVu Sans"
_REGULAR_WEIGHT = 400


class Labels(NamedTuple):
    """Some names as text, and the font families that together can draw them."""

    texts: list[str]
    families: list[str]


def drawable(names: Iterable[object]) -> Labels:
    r"""Turn names into labels for the current file format.

    An SVG's viewer brings its own fonts. In other formats, a character that no installed font has is spelt out like
    `\u5de5`, since empty boxes would all look alike.
    """
    texts = [printable(name) for name in names]
    if mpl.rcParams["savefig.format"] == "svg":
        return Labels(texts, mpl.rcParams["font.family"])

    families = [_DEFAULT_FAMILY]
    missing = {character for text in texts for character in text}
    for font in _regular_fonts():
        if not missing:
            break
        covered = _characters_in(font, missing)
        missing -= covered
        if covered and font.name not in families:
            families.append(font.name)
    escapes = {ord(character): ascii(character)[1:-1] for character in missing}
    return Labels([text.translate(escapes) for text in texts], families)


def shortened(text: str, width: int) -> str:
    """Cut a text, with an ellipsis, to the width of this many Latin letters."""
    if cell_len(text) <= width:
        return text
    return set_cell_size(text, width - 1).rstrip() + "…"


def _regular_fonts() -> list[FontEntry]:
    """The installed fonts, the default first. Last Resort is left out, since it has only a box for each character."""
    fonts = [
        font
        for font in fontManager.ttflist
        if font.style == "normal" and font.weight == _REGULAR_WEIGHT and not font.name.startswith("Last Resort")
    ]
    return sorted(fonts, key=lambda font: (font.name != _DEFAULT_FAMILY, font.name))


def _characters_in(font: FontEntry, characters: set[str]) -> set[str]:
    try:
        face = get_font(font.fname)
        return {character for character in characters if face.get_char_index(ord(character))}
    except (OSError, RuntimeError):  # matplotlib's list of fonts is a cache, and may name one that is gone
        return set()
