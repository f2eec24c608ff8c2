"""Draw the block diagram for docs/guides/fpga-core.md: a core inside a user's design.

python tools/block_diagram.py        (writes docs/images/core-in-design.svg)
"""

from pathlib import Path
from typing import NamedTuple

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "core-in-design.svg"
BLUE = "#0072b2"
PALE_BLUE = "#e3f1f9"
GREY = "#444444"
PALE_GREY = "#f3f3f3"
MARGIN = 0.15  # between a box's edge and its title

Point = tuple[float, float]


class Box(NamedTuple):
    """A block of the diagram. The blocks that hopsched generates are blue, and the user's are grey."""

    title: str
    left: float
    right: float
    bottom: float
    top: float
    detail: str = ""
    is_generated: bool = False
    fill: str = "white"


BOXES = [
    Box("Host CPU", left=0, right=2, bottom=1.5, top=3.9, detail="runs host.c or\nhopsched.Driver"),
    Box("Interconnect", left=2.7, right=4.5, bottom=2.2, top=3.9, detail="decodes the\nupper address bits"),
    Box("scheduler_top.v (yours)", left=5.7, right=12.6, bottom=0.3, top=5.1, fill=PALE_GREY),
    Box("hopsched_exchange.v (exported)", left=6.9, right=12.4, bottom=0.5, top=4.5, is_generated=True, fill=PALE_BLUE),
    Box(
        "Registers",
        left=7.1,
        right=9.3,
        bottom=0.7,
        top=3.9,
        detail="control, status\n\nsettings\n\ndurations, seeds\n\nassignment, best",
        is_generated=True,
    ),
    Box(
        "Exchange network",
        left=10,
        right=12.2,
        bottom=0.7,
        top=3.9,
        detail="neurons in RAM\n\nlanes that bid\nfor exchanges\n\ntrees that select\nthe highest bid",
        is_generated=True,
    ),
]


def draw_box(axes: Axes, box: Box) -> None:
    """Draw a block with its title at the top left, and its detail in the middle."""
    colour = BLUE if box.is_generated else GREY
    size = {"width": box.right - box.left, "height": box.top - box.bottom}
    axes.add_patch(Rectangle((box.left, box.bottom), **size, facecolor=box.fill, edgecolor=colour))
    axes.text(box.left + MARGIN, box.top - MARGIN, box.title, va="top", weight="bold", color=colour)
    axes.text((box.left + box.right) / 2, (box.bottom + box.top) / 2 - MARGIN, box.detail, ha="center", va="center")


def draw_arrow(axes: Axes, tail: Point, head: Point, *, both_ways: bool = False) -> None:
    """Draw a wire, or with `both_ways` a bus."""
    style = {"arrowstyle": "<|-|>" if both_ways else "-|>", "linewidth": 2 if both_ways else 1}
    axes.annotate("", xy=head, xytext=tail, arrowprops=style | {"color": GREY, "shrinkA": 0, "shrinkB": 0})


def draw() -> None:
    """Draw the diagram into `PICTURE`."""
    plt.rcParams.update({"svg.hashsalt": "", "font.size": 9})  # the salt makes the file reproducible
    figure, axes = plt.subplots(figsize=(10, 4), layout="constrained")
    for box in BOXES:
        draw_box(axes, box)

    draw_arrow(axes, (2, 3), (2.7, 3), both_ways=True)
    draw_arrow(axes, (4.5, 3), (7.1, 3), both_ways=True)
    axes.text(5.1, 3.15, "AXI4-Lite", ha="center")
    axes.text(6.3, 3.15, "s_axil_*", ha="center", family="monospace")
    draw_arrow(axes, (9.3, 2.3), (10, 2.3), both_ways=True)
    draw_arrow(axes, (7.1, 1.8), (2, 1.8))
    axes.text(3.6, 1.5, "interrupt (optional)", ha="center")
    axes.text(6.3, 1.9, "irq", ha="center", family="monospace")
    for height, outside, port in ((1.15, "clk", "aclk"), (0.65, "!reset", "aresetn")):
        draw_arrow(axes, (5, height), (6.9, height))
        axes.text(4.9, height, outside, ha="right", va="center", family="monospace")
        axes.text(6.3, height + 0.1, port, ha="center", family="monospace")

    axes.set(xlim=(-0.1, 12.7), ylim=(0.2, 5.2))
    axes.set_axis_off()
    figure.savefig(PICTURE, metadata={"Date": None})


if __name__ == "__main__":
    draw()
