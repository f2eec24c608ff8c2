"""The makespan over one start of the exchange network."""

import numpy as np
from matplotlib.figure import Figure

from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.studies.history import Descent
from hopsched.studies.report.plots.figure import COLOURS, IN_FULL


def descent(network: ExchangeNetwork, history: Descent) -> Figure:
    figure = Figure(figsize=(9, 3.2))
    axes, bound = figure.subplots(), network.settings.bound
    makespans, bests = (100 * (np.array(ticks) - bound) / max(bound, 1) for ticks in (history.makespans, history.bests))
    axes.plot(history.steps, makespans, ".", color=COLOURS[1], ms=3, label="at that step")
    axes.plot(history.steps, bests, color=COLOURS[0], lw=1.4, drawstyle="steps-post", label="best so far")
    if network.settings.aiming_steps < history.steps[-1]:
        axes.axvline(network.settings.aiming_steps, color="grey", lw=0.8, ls="--", label="bursts of noise begin")
    gaps = np.concatenate([makespans, bests])
    linear = 10 ** np.floor(np.log10(gaps[gaps > 0].min(initial=1.0)))
    axes.set_yscale("symlog", linthresh=linear)
    axes.set(
        xscale="log",
        xlabel="step",
        ylabel="makespan above the\nlower bound, %",
        ylim=(-linear / 10, 2 * gaps.max(initial=linear)),
    )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(IN_FULL)
    axes.legend(loc="upper right")
    return figure
