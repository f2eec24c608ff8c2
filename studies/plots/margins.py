"""The bar chart of a circuit's tolerances: how much worse than a usual part each kind of part may be."""

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from hopsched.networks.report import COLOURS, IN_FULL
from hopsched.studies.plots.figure import WIDTH_INCHES
from hopsched.studies.yields import wording
from hopsched.studies.yields.tolerances import Tolerances

_ADEQUATE_COLOUR = COLOURS[0]
_INADEQUATE_COLOUR = COLOURS[4]
_OPEN_ENDED_ALPHA = 0.45
_LABEL_SPACE = 0.45  # to the right of the longest bar, as a fraction of the bars' range on the logarithmic axis


def margins(tolerances: Tolerances) -> Figure:
    """Draw a bar per imperfection, from its usual value to the worst that keeps the quality."""
    limits = tolerances.limits
    known_margins = [1.0, *(limit.margin for limit in limits if limit.margin)]
    left_edge = min(known_margins) / 3
    widest = max(known_margins)

    figure = Figure(figsize=(WIDTH_INCHES, 1.1 + 0.24 * len(limits)))
    axes = figure.subplots()
    for row, limit in enumerate(limits):
        margin = limit.margin or left_edge
        is_open_ended = limit.limit is None or limit.fails_at is None
        colour = _ADEQUATE_COLOUR if margin >= 1 else _INADEQUATE_COLOUR
        alpha = _OPEN_ENDED_ALPHA if is_open_ended else 1
        axes.barh(row, width=margin - 1, height=0.65, left=1, color=colour, alpha=alpha)
        label = f"{wording.allowed_range(limit)} (usual: {wording.amount(limit, limit.usual)})"
        axes.annotate(label, (max(margin, 1), row), xytext=(5, 0), textcoords="offset points", va="center", size=8)
    axes.axvline(1, color="black", lw=0.8)

    axes.set_yticks(range(len(limits)), [wording.imperfection(limit) for limit in limits])
    axes.set(
        xscale="log",
        xlabel="margin: how many times worse than a usual part is tolerable (simulated)",
        ylim=(len(limits) - 0.5, -0.5),
    )
    axes.set_xlim(left_edge, widest * (widest / left_edge) ** _LABEL_SPACE)
    axes.xaxis.set_major_formatter(IN_FULL)
    legend = [
        Patch(color=_INADEQUATE_COLOUR, label="needs a better part than usual"),
        Patch(color=_ADEQUATE_COLOUR, label="a usual part is good enough"),
        Patch(color=_ADEQUATE_COLOUR, alpha=_OPEN_ENDED_ALPHA, label="no limit found in the range tried"),
    ]
    axes.legend(handles=legend, loc="lower right", bbox_to_anchor=(1, 1), ncols=3, borderaxespad=0)
    return figure
