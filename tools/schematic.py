"""Draw one neuron and its shared lines.

python tools/schematic.py [FILE]        (docs/images/neuron.svg by default)
"""

import sys
from itertools import pairwise
from pathlib import Path

import schemdraw
from schemdraw import elements as elm

BLUE = "#0072b2"
NODE, OUTPUT = 4.5, 17.0  # where the two vertical rails stand
SYNAPSES = ("overload i", "column j", "count", "own output")
LINES = ("load i", "column j", "count")


def wire(*points):
    for begin, end in pairwise(points):
        elm.Line().at(begin).to(end)


def text(at, words, **style):
    elm.Label().at(at).right().label(words, ofst=0, **style)


def box(left, y, width, words, linestyle="-"):
    elm.Rect((0, -0.55), (width, 0.55), ls=linestyle).at((left, y)).right()
    text((left + width / 2, y), words, fontsize=11)


def synapses():
    for row, name in enumerate(SYNAPSES):
        y = -1.6 * row
        text((0.4, y), name, color=BLUE, halign="right")
        wire((0.6, y), (1.5, y))
        box(1.5, y, 2, "gm * set")
        wire((3.5, y), (NODE, y), (NODE, min(y + 1.6, 0)))
    text((1.5, -6.3), "one transconductor a term;\nthe controller gives each setting", fontsize=10)


def neuron():
    wire((NODE, 0), (11, 0))
    text((7.5, 0.4), "node i, j", color=BLUE)
    for x, part, name in ((5.8, elm.Capacitor, "C"), (7.6, elm.Resistor, "leak"), (9.6, elm.Zener, "clamp")):
        elm.Dot().at((x, 0))
        part().at((x, 0)).down(2.6).label(name, loc="bottom", fontsize=11)
        elm.Ground()
    box(11, 0, 2.2, "sigmoid")
    wire((13.2, 0), (14, 0))
    box(14, 0, 2.2, "hold", "--")
    text((15.1, -1.1), "if clocked", fontsize=10)
    wire((16.2, 0), (OUTPUT, 0), (OUTPUT, -4.4 * (len(LINES) - 1)))
    text((OUTPUT - 1.3, -2.6), "own output", color=BLUE)


def shared_line(y, name):
    elm.Dot().at((OUTPUT, y))
    elm.Resistor().at((OUTPUT, y)).right(3).label("∝ 1 / duration" if name == LINES[0] else "", fontsize=10)
    junction = elm.Dot().center
    elm.Line().at(junction).down(1.3).linestyle(":")
    text((junction.x - 0.5, y - 1.7), "other neurons", fontsize=10)
    elm.Line().at(junction).right(1.4)
    amplifier = elm.Opamp().anchor("in1").scale(0.8)
    elm.Line().at(amplifier.in2).left(0.3)
    elm.Ground().scale(0.7)
    end = amplifier.out.x + 0.5, amplifier.out.y
    wire(junction, (junction.x, y + 1.2))
    elm.Resistor().at((junction.x, y + 1.2)).to((end[0], y + 1.2))
    wire((end[0], y + 1.2), end)
    wire(amplifier.out, (end[0] + 0.5, end[1]))
    elm.Dot().at(end)
    box(end[0] + 0.5, end[1], 1.1, "-1")
    wire((end[0] + 1.6, end[1]), (end[0] + 3.8, end[1]))
    text((end[0] + 2.8, end[1] + 0.4), name, color=BLUE)
    return end[0] + 3.8, end[1]


def overload(x, y):
    box(x, y, 2.4, "rectifier")
    wire((x + 2.4, y), (x + 3, y))
    text((x + 3.2, y), "overload i", color=BLUE, halign="left")
    elm.Arrow().at((x + 1.2, y - 1.8)).to((x + 1.2, y - 0.55))
    text((x + 1.6, y - 2.3), "less the makespan neuron", fontsize=10)


def main(file):
    with schemdraw.Drawing(canvas="svg", show=False, bgcolor="white", fontsize=12, lw=1.4, margin=0.7) as drawing:
        synapses()
        neuron()
        ends = [shared_line(-4.4 * row, name) for row, name in enumerate(LINES)]
        overload(*ends[0])
    file.write_bytes(drawing.get_imagedata("svg"))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1] / "docs" / "images" / "neuron.svg")
