"""Draw the waveforms for docs/guides/cosimulation-test.md, from the VCD file that its record_waves.py writes.

python tools/waveform_picture.py core.vcd        (writes docs/images/waveforms.svg)
"""

import sys
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import matplotlib.pyplot as plt
from matplotlib.axes import Axes

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "waveforms.svg"
CLOCK_PERIOD = 10  # in the VCD file's time unit, nanoseconds
BLUE = "#0072b2"
ORANGE = "#d55e00"
TRACE_HEIGHT = 0.6  # rows are 1 apart
MIN_LABELLED_CYCLES = 25  # a value that lasts for less has no room for its label

Changes = list[tuple[float, int]]  # the clock cycle of each change of a signal, and its new value


class Trace(NamedTuple):
    """A row of the picture: a signal, the block that it is in, and how to draw it."""

    block: str
    signal: str
    colour: str
    is_number: bool = False


TRACES = [
    Trace("write_channels0", "axi_wvalid", BLUE),
    Trace("read_channels0", "axi_arvalid", BLUE),
    Trace("run_control0", "asked_step", BLUE),
    Trace("run_control0", "status_busy", ORANGE),
    Trace("run_control0", "status_paused", ORANGE),
    Trace("run_control0", "status_done", ORANGE),
    Trace("referee0", "results_steps_made", ORANGE, is_number=True),
]


def read_vcd(file: Path) -> tuple[dict[tuple[str, str], Changes], float]:
    """Return the changes of every numeric signal by its block and name, and the last clock cycle."""
    by_code: dict[str, Changes] = {}
    by_name = {}
    scopes = []
    cycle = 0.0
    for words in filter(None, map(str.split, file.read_text().splitlines())):
        first = words[0]
        if first == "$scope":
            scopes.append(words[2])
        elif first == "$upscope":
            scopes.pop()
        elif first == "$var":
            code, name = words[3:5]
            by_name[scopes[-1], name] = by_code.setdefault(code, [])
        elif first.startswith("#"):
            cycle = int(first[1:]) / CLOCK_PERIOD
        elif first.startswith("b"):
            by_code[words[1]].append((cycle, int(first[1:], 2)))
        elif first[0] in "01" and first[1:] in by_code:
            by_code[first[1:]].append((cycle, int(first[0])))
    return by_name, cycle


def draw_bit(axes: Axes, changes: Changes, base: float, colour: str) -> None:
    """Draw a one-bit signal as a line, shaded where it is high."""
    cycles = [cycle for cycle, _ in changes]
    levels = [base + TRACE_HEIGHT * value for _, value in changes]
    axes.step(cycles, levels, where="post", color=colour, linewidth=0.8)
    axes.fill_between(cycles, base, levels, step="post", color=colour, alpha=0.2, linewidth=0)


def draw_number(axes: Axes, changes: Changes, base: float, colour: str) -> None:
    """Draw a multi-bit signal as a row of boxes, one per value."""
    for (begin, value), (end, _) in pairwise(changes):
        axes.broken_barh([(begin, end - begin)], (base, TRACE_HEIGHT), facecolor="none", edgecolor=colour, lw=0.8)
        if end - begin >= MIN_LABELLED_CYCLES:
            axes.text((begin + end) / 2, base + TRACE_HEIGHT / 2, str(value), ha="center", va="center_baseline")


def draw(vcd: Path) -> None:
    """Draw the traces of one VCD file into `PICTURE`."""
    signals, last_cycle = read_vcd(vcd)
    plt.rcParams.update({"svg.hashsalt": "", "font.size": 9})  # the salt makes the file reproducible
    figure, axes = plt.subplots(figsize=(10, 3.2), layout="constrained")
    for row, trace in enumerate(TRACES):
        changes = signals[trace.block, trace.signal]
        to_the_end = [*changes, (last_cycle, changes[-1][1])]
        draw_trace = draw_number if trace.is_number else draw_bit
        draw_trace(axes, to_the_end, base=-row, colour=trace.colour)
    middles = [TRACE_HEIGHT / 2 - row for row in range(len(TRACES))]
    axes.set_yticks(middles, [trace.signal for trace in TRACES], family="monospace")
    axes.tick_params(axis="y", length=0)
    axes.set(xlabel="Clock cycle", xlim=(0, last_cycle))
    axes.spines[["left", "top", "right"]].set_visible(False)
    figure.savefig(PICTURE, metadata={"Date": None})


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    draw(Path(sys.argv[1]))
