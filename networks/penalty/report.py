"""A penalty network's part of a study's report: its dynamics over one start, and how chaotic they are.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from typing import Any

from hopsched.networks.penalty.bifurcation import bifurcation
from hopsched.networks.penalty.dynamics import dynamics
from hopsched.networks.penalty.history import CHAOTIC_ABOVE, Bifurcation, follow_start
from hopsched.networks.report import Picture, Section
from hopsched.solvers.annealing.network import PenaltyNetwork


def report_section(network: PenaltyNetwork[Any], seed: int) -> Section:
    """Follow the start with this seed in floating point, and plot it."""
    history, chaos = follow_start(network, seed)
    pictures = [
        Picture(
            figure=dynamics(network, history),
            description=f"Energy, gains and neuron outputs of {network.name} over time",
            caption=(
                f"The first start of the float reference with its preset's constants: {network.neurons:,} neurons, "
                f"{network.steps:,} steps. The energy is computed with the gains of each step, so it changes when "
                "they do."
            ),
        )
    ]
    exponents = None
    if chaos:
        description = "Bifurcation diagram and Lyapunov exponent"
        pictures.append(Picture(figure=bifurcation(chaos), description=description, caption=_chaos_caption(chaos)))
        exponents = {"steps": chaos.steps, "self_feedback": chaos.feedbacks, "exponents": chaos.exponents}
    return Section(title=f"The {network.name} network", pictures=pictures, data={"lyapunov": exponents})


def _chaos_caption(chaos: Bifurcation) -> str:
    method = (
        f"At {len(chaos.steps)} points of that start, the gains and the self-feedback were frozen and the network was "
        f"left running. The largest Lyapunov exponent measured is {max(chaos.exponents):z.2f} per step."
    )
    if not chaos.chaotic_steps:
        return f"{method} It is nowhere above {CHAOTIC_ABOVE}: on this problem the network is not chaotic."
    return (
        f"{method} It is above {CHAOTIC_ABOVE}, which indicates chaos, at {len(chaos.chaotic_steps)} points, the last "
        f"at step {chaos.chaotic_steps[-1]:,}."
    )
