"""The papers' networks on their kernels."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from typing import Any

from hopsched.networks.hardware import Hardware
from hopsched.solvers.families import PenaltyNetwork, family_of
from hopsched.solvers.starts import Run, run_starts
from hopsched.studies.backends.prepared import Prepared
from hopsched.studies.fitting import widths_for

_UPDATES_BETWEEN_LOOKS = 1_000_000  # neuron updates between looks at the clock: about a millisecond
_DEFAULT_UPDATES = 2_000_000_000  # what the default number of starts may cost a kernel


def _kernel(network: PenaltyNetwork, begin: Callable[[int], Run], details: dict[str, Any]) -> Prepared:
    begin(1).advance(0)
    piece = max(1, _UPDATES_BETWEEN_LOOKS // network.neurons)
    starts = min(max(_DEFAULT_UPDATES // (network.neurons * network.steps), 2), 100)
    return Prepared(lambda budget: run_starts(begin, network.steps, piece, *budget), starts, details)


def on_floats(network: PenaltyNetwork, _hardware: Hardware, _starts: int | None) -> Prepared:
    return _kernel(network, partial(family_of(network).float_run, network), {})


def on_integers(network: PenaltyNetwork, hardware: Hardware, _starts: int | None) -> Prepared:
    widths, family = widths_for(hardware, network), family_of(network)
    return _kernel(
        network, partial(family.fixed_run, family.quantise(network, widths), widths), {"widths": asdict(widths)}
    )
