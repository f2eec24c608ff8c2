"""A chip as a netlist for ngspice.

It is written from the parts and their wiring, and shares none of the simulator's reduced equations.
"""

import json
from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from itertools import pairwise
from math import inf

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from hopsched.analog.circuit import CHARGING, READING, SETTLING, Circuit
from hopsched.analog.components import output_limit
from hopsched.analog.spice.recording import ControllerRecording
from hopsched.solvers.families import family_of

FORMAT_VERSION = 1

_EDGE, _SAMPLING = 1e-4, 1e-3  # of a period
_INSTANT = 1e-3  # the lag that stands for none, as a share of the fastest loop's time
_HARD_CLAMP = 3e4  # in 1 / periods


@cache
def _environment(package: str) -> Environment:
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package, "."), PackageLoader("hopsched.analog.spice", ".")]),
        undefined=StrictUndefined,
        keep_trailing_newline=True,
        trim_blocks=True,
    )
    # A job's name goes only into a comment, as one line of ASCII that is too short for any reader to wrap.
    environment.filters |= {"n": lambda value: f"{float(value):.12g}", "quoted": lambda name: json.dumps(name[:60])}
    return environment


def node_names(circuit: Circuit) -> dict[str, int]:
    """The netlist's name for each voltage that is fitted, with its place among a transient's voltages."""
    return circuit.node_names()


def tolerance_for(circuit: Circuit) -> float:
    """A free-running circuit magnifies errors as it leaves a saddle. A clocked one must only find its clamps."""
    return 3e-5 if circuit.clocked else 1e-7


def netlist(
    circuit: Circuit, run: ControllerRecording, stem: str, jobs: Sequence[str], tolerance: float | None = None
) -> str:
    """`stem` names the file that ngspice writes, and `jobs` has the jobs' names."""
    network, components, period = circuit.network, circuit.components, circuit.period
    loop = 1 if circuit.clocked else max(1, circuit.fastest_rate(network.peak_gains))
    hard_clamp = _HARD_CLAMP * components.capacitance / period
    terms = family_of(network).terms
    template = circuit.netlist_template()
    return (
        _environment(template.package)
        .get_template("netlist.cir.j2")
        .render(
            {
                "circuit": circuit,
                "network": network,
                "c": components,
                "parts": circuit.parts,
                "offsets": circuit.offsets,
            },
            **template.variables,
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
    )


def _corners(circuit: Circuit, run: ControllerRecording, term: int) -> list[tuple[float, float]]:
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
