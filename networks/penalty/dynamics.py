"""Energy, penalties and neuron outputs over one start."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullFormatter
from scipy.special import expit

from hopsched.networks.report import COLOURS
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import Trace

_MAX_JOBS_SHOWN = 100


def dynamics(network: PenaltyNetwork, history: Trace) -> Figure:
    figure = Figure(figsize=(9, 6.4))
    energy, penalties, outputs = figure.subplots(3, 1, sharex=True, height_ratios=(1, 1, 1.5))
    energy.plot(history.steps, history.energies, color=COLOURS[0], lw=1)
    energy.set(ylabel="energy", yscale="log" if min(history.energies) > 0 else "linear")

    gains = np.array([state.gains for state in history.states])
    lines = {term.name.lower(): gains[:, term] for term in network.terms}
    for (name, values), colour in zip(lines.items(), COLOURS, strict=True):
        if values.any():
            shown = np.where(values > 0, values, np.nan)
            penalties.plot(history.steps, shown, color=colour, lw=1.2, drawstyle="steps-post", label=name)
    if network.feedback:
        feedback = [state.feedback for state in history.states]
        penalties.plot(history.steps, feedback, color="black", lw=1, ls="--", label="self-feedback")
    penalties.set(ylabel="gain", yscale="log")
    penalties.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    for axes in (energy, penalties):
        axes.yaxis.set_major_formatter("{x:g}")
        low, high = axes.get_ylim()
        narrow = high < 10 * low
        axes.yaxis.set_minor_formatter(axes.yaxis.get_major_formatter() if narrow else NullFormatter())

    first = len(network.durations) - network.jobs  # the successor matrix's column 0 is no job
    order = first + np.argsort(-network.durations[first:], kind="stable")[:: -(-network.jobs // _MAX_JOBS_SHOWN)]
    winners = history.states[-1].neurons.argmax(axis=0)[order]
    levels = np.array([expit(state.neurons[winners, order]) for state in history.states]).T
    extent = (0, network.steps, network.jobs, 0)
    image = outputs.imshow(levels, aspect="auto", extent=extent, cmap="Blues", vmin=0, vmax=1, interpolation="none")
    outputs.set(xlabel="step", ylabel="jobs, longest first")
    outputs.yaxis.set_major_locator(MaxNLocator(6, integer=True))
    figure.colorbar(image, cax=outputs.inset_axes((1.015, 0, 0.02, 1)), label="output of the job's\nwinning neuron")
    return figure
