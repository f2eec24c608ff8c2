"""Where one neuron's output goes, and the Lyapunov exponent, along the anneal."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from hopsched.networks.penalty.history import Bifurcation
from hopsched.networks.report import COLOURS


def bifurcation(found: Bifurcation) -> Figure:
    figure = Figure(figsize=(9, 4.4))
    outputs, exponents = figure.subplots(2, 1, sharex=True, height_ratios=(1.6, 1))
    across = np.repeat(found.feedbacks, found.outputs.shape[1])
    outputs.plot(across, found.outputs.ravel(), ".", ms=3.5, color=COLOURS[0], alpha=0.6, mec="none", rasterized=True)
    outputs.set(ylabel=f"output of {found.neuron}".replace(" (", "\n("), ylim=(-0.03, 1.03))
    exponents.axhline(0, color="grey", lw=0.6)
    exponents.plot(found.feedbacks, found.exponents, ".-", ms=3, lw=0.8, color=COLOURS[4])
    exponents.set(
        xlabel="self-feedback z (the anneal runs from left to right)", ylabel="largest Lyapunov\nexponent, a step"
    )
    exponents.set_xscale("log")
    exponents.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    exponents.xaxis.set_major_formatter("{x:g}")
    exponents.xaxis.set_minor_formatter(NullFormatter())
    exponents.invert_xaxis()
    return figure
