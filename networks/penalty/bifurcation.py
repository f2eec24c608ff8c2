"""The plot of a chaotic network's bifurcation diagram and Lyapunov exponent, for a study's report.

The network's self-feedback decays during a run. The upper plot shows the outputs that one neuron visits if the run is
frozen at each strength: a spread while the network is chaotic, and one value once it settles. The lower plot shows the
exponent, which is positive in chaos. `history.py` measures both.
"""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from hopsched.networks.penalty.history import Bifurcation
from hopsched.networks.report import COLOURS


def bifurcation(diagram: Bifurcation) -> Figure:
    """Plot one neuron's outputs and the largest Lyapunov exponent against the decaying self-feedback."""
    figure = Figure(figsize=(9, 4.4))
    output_axes, exponent_axes = figure.subplots(2, 1, sharex=True, height_ratios=(1.6, 1))
    _plot_outputs(output_axes, diagram)
    _plot_exponents(exponent_axes, diagram)
    return figure


def _plot_outputs(axes: Axes, diagram: Bifurcation) -> None:
    outputs_per_point = diagram.outputs.shape[1]
    axes.plot(
        np.repeat(diagram.feedbacks, outputs_per_point),
        diagram.outputs.ravel(),
        ".",
        markersize=3.5,
        markeredgecolor="none",
        color=COLOURS[0],
        alpha=0.6,
        rasterized=True,
    )
    two_line_name = diagram.neuron.replace(" (", "\n(")
    axes.set(ylabel=f"output of {two_line_name}", ylim=(-0.03, 1.03))


def _plot_exponents(axes: Axes, diagram: Bifurcation) -> None:
    axes.axhline(0, color="grey", linewidth=0.6)
    axes.plot(diagram.feedbacks, diagram.exponents, ".-", markersize=3, linewidth=0.8, color=COLOURS[4])
    axes.set_xlabel("self-feedback z (the anneal runs from left to right)")
    axes.set_ylabel("largest Lyapunov\nexponent, per step")
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.invert_xaxis()
