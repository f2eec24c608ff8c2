"""What a network can add to a study's report, and the colours that all of the report's plots share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from numpy.typing import ArrayLike

# Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9")
IN_FULL = "{x:,.10g}"  # the format of a tick label with no exponent


@dataclass(frozen=True, kw_only=True)
class Picture:
    """A plot with its caption, and a short `description` for readers who cannot see it."""

    figure: Figure
    description: str
    caption: str


@dataclass(frozen=True, kw_only=True)
class Section:
    """A network's own part of the report. `data` goes into `study.json`, under the network's name."""

    title: str
    pictures: Sequence[Picture]
    data: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class ValueRange:
    """The values that one quantity takes during a start, and the fixed-point format that a core holds it in."""

    name: str
    values: ArrayLike
    integer_bits: int
    fraction_bits: int
