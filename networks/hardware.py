"""The user's choices for the circuit and the core."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from hopsched.analog.components import Components
from hopsched.digital.exchange import build as exchange_core
from hopsched.problems.errors import checked_int
from hopsched.problems.makespan.bounds import TOTAL_BITS
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.exchange.network import DURATION_BITS, ExchangeNetwork

CIRCUIT_KEYS = ("capacitance", "bandwidth", "period")  # the components that have options of their own


@dataclass(frozen=True, kw_only=True)
class Hardware:
    """How the hardware is built.

    Parameters
    ----------
    widths
        Of the array's numbers: a `Widths`, or changes to the default like `"fraction=18,output=10"`.
    max_jobs, max_machines
        The core's capacity. By default the next powers of two that hold the problem, from 64 jobs; with setups,
        one less than such a power, from 31 jobs.
    lanes
        Neurons that a core updates a cycle. By default 8, and in the array at most one a machine; with setups 4.
    contexts
        Starts that the exchange core interleaves. By default a power of two that holds them all and keeps it busy.
    duration_bits, load_bits
        Of the exchange core. By default at least 16, and enough for a full core of such durations.
    components
        The circuit's basic values, and how good its parts are.
    chip
        The seed from which each part's mismatch, offset and drift are drawn.
    clocked
        Whether the circuit has sample-and-hold stages. By default only a network with self-feedback does, and the
        published energy for setups.
    vcd
        Where the `myhdl` back end writes the first start's waveforms.
    """

    widths: Widths | str = ""
    max_jobs: int | None = None
    max_machines: int | None = None
    lanes: int | None = None
    contexts: int | None = None
    duration_bits: int | None = None
    load_bits: int | None = None
    components: Components = field(default_factory=Components)
    chip: int = 0
    clocked: bool | None = None
    vcd: Path | None = None

    def __post_init__(self) -> None:
        most = {"contexts": exchange_core.MAX_CONTEXTS, "duration_bits": DURATION_BITS, "load_bits": TOTAL_BITS}
        for name in ("max_jobs", "max_machines", "lanes", *most):
            if getattr(self, name) is not None:
                checked_int(f"--{name.replace('_', '-')}", getattr(self, name), 1, most.get(name))
        checked_int("--chip", self.chip, 0)
        if isinstance(self.widths, str):
            Widths.choose(1.0, self.widths)


def refuse_unless_exchange_fits(hardware: Hardware, network: ExchangeNetwork) -> None:
    """Only the sizes that the user chose are limits."""
    sizes = hardware.max_jobs, hardware.max_machines, hardware.duration_bits, hardware.load_bits
    exchange_core.refuse_unless_it_holds(network, *sizes)


def hardware_of(given: Mapping[str, Any]) -> Hardware:
    """From options by their names. Others, and those that are None, are passed over."""

    def chosen(*names: str) -> dict[str, Any]:
        return {name: given[name] for name in names if given.get(name) is not None}

    components = Components.read(given.get("parts") or "ideal", **chosen(*CIRCUIT_KEYS))
    return Hardware(components=components, **chosen(*(item.name for item in fields(Hardware))))
