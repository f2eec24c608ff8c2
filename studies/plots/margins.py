"""The tolerances, ranked."""

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.studies.yields import wording
from hopsched.studies.yields.tolerances import Tolerances

_ENOUGH, _SHORT = COLOURS[0], COLOURS[4]


def margins(found: Tolerances) -> Figure:
    """A bar runs from the usual part to the worst that will do."""
    limits = found.limits
    figure = Figure(figsize=(9, 1.1 + 0.24 * len(limits)))
    axes, known = figure.subplots(), [1.0, *(limit.margin for limit in limits if limit.margin)]
    least = min(known) / 3
    for row, limit in enumerate(limits):
        margin, open_ended = limit.margin or least, limit.limit is None or limit.fails_at is None
        colour = _ENOUGH if margin >= 1 else _SHORT
        axes.barh(row, margin - 1, 0.65, 1, color=colour, alpha=0.45 if open_ended else 1)
        label = f"{wording.kept(limit)} (usual: {wording.amount(limit, limit.usual)})"
        axes.annotate(label, (max(margin, 1), row), (5, 0), textcoords="offset points", va="center", size=8)
    axes.axvline(1, color="black", lw=0.8)
    axes.set_yticks(range(len(limits)), [wording.imperfection(limit) for limit in limits])
    axes.set(xscale="log", xlabel="how many times worse than usual a part may be", ylim=(len(limits) - 0.5, -0.5))
    axes.set_xlim(least, max(known) * (max(known) / least) ** 0.45)
    axes.xaxis.set_major_formatter(IN_FULL)
    keys = [
        Patch(color=_SHORT, label="needs better than usual"),
        Patch(color=_ENOUGH, label="the usual part will do"),
        Patch(color=_ENOUGH, alpha=0.45, label="the search ended here"),
    ]
    axes.legend(handles=keys, loc="upper right")
    return figure
