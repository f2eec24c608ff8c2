"""What the figures have in common. None touches pyplot or its global state."""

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


@contextmanager
def style(kind: str = "svg") -> Iterator[None]:
    """An SVG's text is left to the browser, which has the fonts for any script. A `$` stays a `$`."""
    settings: dict[Any, Any] = {
        "savefig.format": kind,
        "svg.fonttype": "none",
        "svg.hashsalt": "hopsched",
        "text.parse_math": False,
        "font.family": "sans-serif",
        "font.size": 9,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
        "figure.constrained_layout.use": True,
    }
    with mpl.rc_context(), warnings.catch_warnings():
        mpl.rcdefaults()
        mpl.rcParams.update(settings)
        warnings.filterwarnings("ignore", "Glyph .* missing from|Matplotlib currently does not support")
        yield


def data_uri(figure: Figure) -> str:
    """The figure as an SVG image that needs no other file."""
    buffer = io.BytesIO()
    figure.savefig(buffer, format="svg", dpi=150, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return "data:image/svg+xml;base64," + base64.b64encode(buffer.getvalue()).decode()


def save(draw: Callable[[], Figure], file: Path) -> None:
    buffer = io.BytesIO()
    with style(checked_extension(file, PICTURE_EXTENSIONS)):
        draw().savefig(buffer, dpi=150)
    write_atomically(file, buffer.getvalue())
