"""The style of every plot, and how a plot is saved or embedded. Nothing here uses pyplot or its global state."""

import base64
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure

from hopsched.problems.support.files import PICTURE_EXTENSIONS, checked_extension, write_atomically

WIDTH_INCHES = 9

_DOTS_PER_INCH = 150
_STYLE: dict[Any, object] = {
    "svg.fonttype": "none",  # leaves an SVG's text to the browser, which has fonts for every script
    "svg.hashsalt": "hopsched",  # makes an SVG the same on every run
    "text.parse_math": False,  # keeps a `$` in a user's name a `$`
    "font.family": "sans-serif",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "figure.constrained_layout.use": True,
}


@contextmanager
def style(kind: str = "svg") -> Iterator[None]:
    """Apply hopsched's style, whatever the user's matplotlib settings. `kind` is the file format to draw for."""
    with mpl.rc_context(), warnings.catch_warnings():
        mpl.rcdefaults()
        mpl.rcParams.update(_STYLE)
        mpl.rcParams["savefig.format"] = kind
        warnings.filterwarnings("ignore", "Glyph .* missing from|Matplotlib currently does not support")
        yield


def data_uri(figure: Figure) -> str:
    """Encode a figure as an SVG image that can be embedded in a web page."""
    buffer = io.BytesIO()
    no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
    figure.savefig(buffer, format="svg", dpi=_DOTS_PER_INCH, metadata=no_metadata)
    return "data:image/svg+xml;base64," + base64.b64encode(buffer.getvalue()).decode()


def save(draw: Callable[[], Figure], file: Path) -> None:
    """Call `draw` in hopsched's style, and write its figure in the format that the file's extension names."""
    buffer = io.BytesIO()
    with style(checked_extension(file, PICTURE_EXTENSIONS)):
        draw().savefig(buffer, dpi=_DOTS_PER_INCH)
    write_atomically(file, buffer.getvalue())
