"""A chip as a netlist for ngspice.

It is written from the parts and their wiring, and shares none of the simulator's reduced equations.
"""

import json
from collections import defaultdict
from collections.abc import Sequence
from importlib.metadata import version
from itertools import pairwise
from math import inf
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.components import output_limit
from hopsched.analog.couplings import AnyCircuit, fastest_rate
from hopsched.analog.spice.recording import ControllerRecording
from hopsched.analog.successor.circuit import SuccessorCircuit
from hopsched.solvers.families import family_of

FORMAT_VERSION = 1

_EDGE, _SAMPLING = 1e-4, 1e-3  # of a period
_INSTANT = 1e-3  # the lag that stands for none, as a share of the fastest loop's time
_HARD_CLAMP = 3e4  # in 1 / periods

_TEMPLATES = Environment(
    loader=PackageLoader("hopsched.analog.spice", "."),
    undefined=StrictUndefined,
    keep_trailing_newline=True,
    trim_blocks=True,
)
# A job's name goes only into a comment, as one line of ASCII that is too short for any reader to wrap.
_TEMPLATES.filters |= {"n": lambda value: f"{float(value):.12g}", "quoted": lambda name: json.dumps(name[:60])}


def node_names(circuit: AnyCircuit) -> dict[str, int]:
    """The netlist's name for each voltage that is fitted, with its place among a transient's voltages."""
    if isinstance(circuit, SuccessorCircuit):
        *neurons, decay = circuit.wiring.names[: circuit.capacitors]
        names = [*(f"node_{one}" for one in neurons), decay, *(f"out_{one}" for one in neurons)]
        names += circuit.wiring.names[circuit.capacitors :]
        return {name: place for place, name in enumerate(names) if name != decay or circuit.network.feedback}
    machines, jobs = range(circuit.network.machines), range(circuit.network.jobs)
    neurons = [*(f"{machine}_{job}" for machine in machines for job in jobs), "makespan"]
    names = [*(f"node_{one}" for one in neurons), "decay", *(f"out_{one}" for one in neurons)]
    names += [f"{line}_{machine}" for line in ("load", "overload") for machine in machines]
    names += [*(f"column_{job}" for job in jobs), "total"]
    fitted = {"decay": circuit.network.feedback > 0, "total": circuit.parts.count_inputs.any()}
    return {name: place for place, name in enumerate(names) if fitted.get(name, True)}


def tolerance_for(circuit: AnyCircuit) -> float:
    """A free-running circuit magnifies errors as it leaves a saddle. A clocked one must only find its clamps."""
    return 3e-5 if circuit.clocked else 1e-7


def netlist(
    circuit: AnyCircuit, run: ControllerRecording, stem: str, jobs: Sequence[str], tolerance: float | None = None
) -> str:
    """`stem` names the file that ngspice writes, and `jobs` has the jobs' names."""
    network, components, period = circuit.network, circuit.components, circuit.period
    loop = 1 if circuit.clocked else max(1, fastest_rate(network, network.peak_gains))
    hard_clamp = _HARD_CLAMP * components.capacitance / period
    kind, own = (
        ("successor", _of_matrix(circuit))
        if isinstance(circuit, SuccessorCircuit)
        else ("array", {"at": circuit.layout})
    )
    terms = family_of(network).terms
    return _TEMPLATES.get_template(f"{kind}.cir.j2").render(
        {"circuit": circuit, "network": network, "c": components, "parts": circuit.parts, "offsets": circuit.offsets},
        **own,
        run=run,
        start={name: run.start[place] for name, place in node_names(circuit).items()},
        settings={term: _corners(circuit, run, term) for term in terms if not term or circuit.full_scale[term]},
        lag=components.lag or _INSTANT * period / loop,
        output_limit=output_limit(components),
        clamp_conductance=hard_clamp if circuit.clocked else circuit.clamp_conductance,
        pulses=_pulses(period) if circuit.clocked else [],
        edge=_EDGE * period,
        sampling=_SAMPLING * period,
        tolerance=tolerance or tolerance_for(circuit),
        stem=stem,
        jobs=jobs,
        version=version("hopsched"),
        format_version=FORMAT_VERSION,
        Term=terms,
        inf=inf,
    )


def _of_matrix(circuit: SuccessorCircuit) -> dict[str, Any]:
    """The netlist's names for the signals and the dials, and each target's cells."""
    wiring, count, held = circuit.wiring, circuit.capacitors, "held" if circuit.clocked else "out"
    signals = [*(f"{held}_{name}" for name in wiring.names[: count - 1]), "held_decay" if circuit.clocked else "decay"]
    cells: dict[str, dict[int, list[int]]] = {
        bank: defaultdict(list) for bank in ("resistors", "multipliers", "synapses")
    }
    for bank, by_target in cells.items():
        for cell, target in enumerate(getattr(wiring, bank).target.tolist()):
            by_target[target].append(cell)
    dials = [*(f"set_{term.name.lower()}" for term in family_of(circuit.network).terms), "one"]
    return {"signals": [*signals, *wiring.names[count:], "unit"], "dials": dials, "cells": cells}


def _corners(circuit: AnyCircuit, run: ControllerRecording, term: int) -> list[tuple[float, float]]:
    """Seconds and settings. Each change is a short ramp, centred on its check."""
    corners = [(0.0, run.settings[0][term])]
    for check, (before, after) in enumerate(pairwise(run.settings), 1):
        if before[term] != after[term]:
            step = check * circuit.network.interval
            corners += [((step - _EDGE) * circuit.period, before[term]), ((step + _EDGE) * circuit.period, after[term])]
    return corners


def _pulses(period: float) -> list[tuple[str, float, float]]:
    """When each of the clock's signals starts to rise, and for how long it is on."""
    pulses = [
        ("sampling", _EDGE, _SAMPLING),
        ("injecting", _SAMPLING + 3 * _EDGE, _SAMPLING),
        ("charging", SETTLING - _EDGE / 2, CHARGING),
        ("reading", 1 - READING + _EDGE, READING - 3 * _EDGE),
    ]
    return [(name, begin * period, span * period) for name, begin, span in pulses]
