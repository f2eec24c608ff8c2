"""Draw the manual's schematic of the circuit: one neuron, its transconductors and the shared lines that it drives.

    python tools/schematic.py [FILE]

The default file is docs/images/neuron.svg. Coordinates are in schemdraw's units, with the neuron's wire at y = 0.
"""

import sys
from itertools import pairwise
from pathlib import Path

import schemdraw
from schemdraw import elements as elm

Point = tuple[float, float]

DEFAULT_FILE = Path(__file__).parents[1] / "docs" / "images" / "neuron.svg"

SIGNAL_COLOUR = "#0072b2"
PART_FONT_SIZE = 11
NOTE_FONT_SIZE = 10
BOX_HALF_HEIGHT = 0.55

NODE_X = 4.5  # the vertical wire that collects the transconductors' currents
OUTPUT_X = 17.0  # the vertical wire that takes the neuron's output to the shared lines
TRANSCONDUCTOR_SPACING = 1.6
LINE_SPACING = 4.4

TRANSCONDUCTOR_INPUTS = ("overload i", "column j", "count", "output i, j")


def draw_wire(*points: Point) -> None:
    """Join the points with straight lines."""
    for begin, end in pairwise(points):
        elm.Line().at(begin).to(end)


def draw_signal_name(position: Point, name: str, align: str = "center") -> None:
    """Label a wire. Wires with the same name are connected."""
    elm.Label().at(position).right().label(name, ofst=0, color=SIGNAL_COLOUR, halign=align)


def draw_text(position: Point, text: str, font_size: int = NOTE_FONT_SIZE) -> None:
    """Write text, centred on a position."""
    elm.Label().at(position).right().label(text, ofst=0, fontsize=font_size)


def draw_box(left: Point, name: str, *, width: float, line_style: str = "-") -> None:
    """Draw a named block. `left` is the middle of its left edge."""
    x, y = left
    elm.Rect((0, -BOX_HALF_HEIGHT), (width, BOX_HALF_HEIGHT), ls=line_style).at(left).right()
    draw_text((x + width / 2, y), name, PART_FONT_SIZE)


def draw_transconductors() -> None:
    """Draw the transconductors that charge the neuron's node, one below another."""
    for row, name in enumerate(TRANSCONDUCTOR_INPUTS):
        y = -TRANSCONDUCTOR_SPACING * row
        draw_signal_name((0.4, y), name, align="right")
        draw_wire((0.6, y), (1.5, y))
        draw_box((1.5, y), "gm", width=2)
        draw_wire((3.5, y), (NODE_X, y))
        if row > 0:
            draw_wire((NODE_X, y), (NODE_X, y + TRANSCONDUCTOR_SPACING))
    draw_text((1.5, -6.3), "one transconductor per term,\neach scaled by the controller")


def draw_neuron() -> None:
    """Draw the node with its capacitor, leak and clamp, then the sigmoid amplifier and the hold stage."""
    draw_wire((NODE_X, 0), (11, 0))
    draw_signal_name((7.5, 0.4), "node i, j")
    for x, part, name in ((5.8, elm.Capacitor, "C"), (7.6, elm.Resistor, "leak"), (9.6, elm.Zener, "clamp")):
        elm.Dot().at((x, 0))
        part().at((x, 0)).down(2.6).label(name, loc="bottom", fontsize=PART_FONT_SIZE)
        elm.Ground()

    draw_box((11, 0), "sigmoid", width=2.2)
    draw_wire((13.2, 0), (14, 0))
    draw_box((14, 0), "hold", width=2.2, line_style="--")
    draw_text((15.1, -1.1), "if clocked")
    draw_wire((16.2, 0), (OUTPUT_X, 0))
    draw_signal_name((OUTPUT_X - 1.3, -2.6), "output i, j")


def draw_summing_amplifier(y: float, resistor_label: str) -> Point:
    """Draw an inverting summing amplifier that takes the neuron's output at height `y`. Return its output."""
    elm.Dot().at((OUTPUT_X, y))
    elm.Resistor().at((OUTPUT_X, y)).right(3).label(resistor_label, fontsize=NOTE_FONT_SIZE)
    junction = elm.Dot().center
    elm.Line().at(junction).down(1.3).linestyle(":")
    draw_text((junction.x - 0.5, y - 1.7), "other neurons")

    elm.Line().at(junction).right(1.4)
    amplifier = elm.Opamp().anchor("in1").scale(0.8)
    elm.Line().at(amplifier.in2).left(0.3)
    elm.Ground().scale(0.7)

    output_x = amplifier.out.x + 0.5
    output = (output_x, amplifier.out.y)
    feedback_y = y + 1.2
    draw_wire(junction, (junction.x, feedback_y))
    elm.Resistor().at((junction.x, feedback_y)).to((output_x, feedback_y))
    draw_wire((output_x, feedback_y), output, amplifier.out)
    elm.Dot().at(output)
    return output


def draw_shared_line(row: int, name: str, resistor_label: str = "") -> Point:
    """Draw a shared line: a summing amplifier, and an inverter that restores the sign. Return the line's end."""
    x, y = draw_summing_amplifier(-LINE_SPACING * row, resistor_label)
    draw_wire((x, y), (x + 0.5, y))
    draw_box((x + 0.5, y), "-1", width=1.1)
    end = (x + 3.8, y)
    draw_wire((x + 1.6, y), end)
    draw_signal_name((x + 2.8, y + 0.4), name)
    return end


def draw_rectifier(load: Point) -> None:
    """Draw the rectifier that turns the load line, which ends at `load`, into the machine's overload."""
    x, y = load
    draw_box(load, "rectifier", width=2.4)
    draw_wire((x + 2.4, y), (x + 3, y))
    draw_signal_name((x + 3.2, y), "overload i", align="left")
    elm.Arrow().at((x + 1.2, y - 1.8)).to((x + 1.2, y - BOX_HALF_HEIGHT))
    draw_text((x + 1.2, y - 2.3), "minus the makespan")


def draw_shared_lines() -> None:
    """Draw the three lines that the neuron's output feeds."""
    load = draw_shared_line(0, "load i", resistor_label="∝ 1 / duration")
    draw_rectifier(load)
    draw_shared_line(1, "column j")
    draw_shared_line(2, "count")
    draw_wire((OUTPUT_X, 0), (OUTPUT_X, -2 * LINE_SPACING))


def main(file: Path) -> None:
    """Draw the schematic, and write it to `file` as SVG."""
    with schemdraw.Drawing(canvas="svg", show=False, bgcolor="white", fontsize=12, lw=1.4, margin=0.7) as drawing:
        draw_transconductors()
        draw_neuron()
        draw_shared_lines()
    file.write_bytes(drawing.get_imagedata("svg"))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else DEFAULT_FILE)
