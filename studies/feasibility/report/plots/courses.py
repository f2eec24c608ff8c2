"""How the best schedule of a search improves, beside the baselines'."""

from matplotlib.figure import Figure

from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.studies.search_study import SearchFindings


def courses(findings: SearchFindings) -> Figure:
    figure = Figure(figsize=(9, 3.4))
    axes, best = figure.subplots(), min(findings.baselines, key=lambda result: result.objective)
    for course, colour in zip(findings.courses, COLOURS, strict=False):
        objectives, label = [float(value) for value in course.objectives], f"{course.preset} preset"
        axes.plot(course.steps, objectives, ".-", color=colour, drawstyle="steps-post", label=label)
    axes.axhline(float(best.objective), color="grey", lw=1, label=f"best baseline, {best.network}")
    axes.axhline(float(best.lower_bound), color=COLOURS[4], lw=1, ls="--", label="lower bound")
    axes.set(xscale="log", xlabel="step", ylabel=findings.problem.measure)
    axes.xaxis.set_major_formatter(IN_FULL)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=4, borderaxespad=0)
    return figure
