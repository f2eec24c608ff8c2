"""The plot of a penalty network's energy, gains and neuron outputs over one start, for a study's report.

A penalty network descends an energy: a sum of terms for the objective and the constraints, each times a factor, its
gain.
"""

from math import ceil
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullFormatter
from scipy.special import expit

from hopsched.networks.report import COLOURS
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import Trace

_MAX_JOBS_SHOWN = 100


def dynamics(network: PenaltyNetwork[Any], history: Trace[Any]) -> Figure:
    """Plot a traced start in three panels that share the step axis: energy, gains and outputs."""
    figure = Figure(figsize=(9, 6.4))
    energy_axes, gain_axes, output_axes = figure.subplots(3, 1, sharex=True, height_ratios=(1, 1, 1.5))
    _plot_energy(energy_axes, history)
    _plot_gains(gain_axes, network, history)
    _plot_outputs(figure, output_axes, network, history)
    return figure


def _plot_energy(axes: Axes, history: Trace[Any]) -> None:
    axes.plot(history.steps, history.energies, color=COLOURS[0], linewidth=1)
    axes.set(ylabel="energy", yscale="log" if min(history.energies) > 0 else "linear")
    _label_with_plain_numbers(axes)


def _plot_gains(axes: Axes, network: PenaltyNetwork[Any], history: Trace[Any]) -> None:
    """Plot the gain of each term that the network uses, and the self-feedback."""
    all_gains = np.array([state.gains for state in history.states])
    for term, colour in zip(network.terms, COLOURS, strict=True):
        gains = all_gains[:, term]
        if gains.any():
            positive = np.where(gains > 0, gains, np.nan)  # a logarithmic axis cannot show zero
            label = term.name.lower()
            axes.plot(history.steps, positive, color=colour, linewidth=1.2, drawstyle="steps-post", label=label)
    if network.feedback:
        feedbacks = [state.feedback for state in history.states]
        axes.plot(history.steps, feedbacks, color="black", linewidth=1, linestyle="--", label="self-feedback")
    axes.set(ylabel="gain", yscale="log")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    _label_with_plain_numbers(axes)


def _label_with_plain_numbers(axes: Axes) -> None:
    """Avoid powers of ten on the vertical axis. If it spans less than a decade, label its minor ticks too."""
    axes.yaxis.set_major_formatter("{x:g}")
    low, high = axes.get_ylim()
    if high < 10 * low:
        axes.yaxis.set_minor_formatter(axes.yaxis.get_major_formatter())
    else:
        axes.yaxis.set_minor_formatter(NullFormatter())


def _plot_outputs(figure: Figure, axes: Axes, network: PenaltyNetwork[Any], history: Trace[Any]) -> None:
    """Draw a row for each job: the output, over time, of the neuron in its column that wins in the end."""
    first_job_column = len(network.durations) - network.jobs  # a matrix may begin with columns that are not jobs
    longest_first = np.argsort(-network.durations[first_job_column:], kind="stable")
    stride = ceil(network.jobs / _MAX_JOBS_SHOWN)
    columns = first_job_column + longest_first[::stride]
    winning_rows = history.states[-1].neurons.argmax(axis=0)[columns]
    outputs = np.array([expit(state.neurons[winning_rows, columns]) for state in history.states]).T

    extent = (0, network.steps, network.jobs, 0)
    image = axes.imshow(outputs, aspect="auto", extent=extent, cmap="Blues", vmin=0, vmax=1, interpolation="none")
    axes.set(xlabel="step", ylabel="jobs, longest first")
    axes.yaxis.set_major_locator(MaxNLocator(nbins=6, integer=True))
    colour_bar_axes = axes.inset_axes((1.015, 0, 0.02, 1))
    figure.colorbar(image, cax=colour_bar_axes, label="output of the job's\nwinning neuron")
