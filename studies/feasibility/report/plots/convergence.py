"""Plots how a search's best objective improves over its steps."""

from matplotlib.figure import Figure

from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.studies.feasibility.measuring.design_point import baseline_label
from hopsched.studies.feasibility.measuring.search_comparison import SearchComparison
from hopsched.studies.feasibility.report.plots.common import LIMIT_COLOUR
from hopsched.studies.plots.figure import WIDTH_INCHES


def convergence(comparison: SearchComparison) -> Figure:
    """Draw a curve per preset, with the best baseline and the lower bound as horizontal lines."""
    figure = Figure(figsize=(WIDTH_INCHES, 3.4))
    axes = figure.subplots()
    for curve, colour in zip(comparison.curves, COLOURS, strict=False):
        objectives = [float(objective) for objective in curve.objectives]
        axes.plot(curve.steps, objectives, ".-", color=colour, drawstyle="steps-post", label=f"{curve.preset} preset")
    baseline = min(comparison.baselines, key=lambda result: result.objective)
    name = baseline_label(baseline.kind, baseline.network)
    axes.axhline(float(baseline.objective), color="grey", lw=1, label=f"best baseline ({name})")
    axes.axhline(float(baseline.lower_bound), color=LIMIT_COLOUR, lw=1, ls="--", label="lower bound")
    axes.set(xscale="log", xlabel="step", ylabel=f"best {comparison.problem.measure} so far")
    axes.xaxis.set_major_formatter(IN_FULL)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, borderaxespad=0)
    return figure
