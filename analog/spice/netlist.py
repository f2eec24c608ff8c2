"""Write a chip, one simulated instance of a network's analog circuit, as a netlist for ngspice.

The netlist is made from the parts and their wiring. It shares none of the simulator's reduced equations, so it is an
independent check on them. `frame.cir.j2` and `macros.cir.j2` hold what all netlists have in common.

A period is the circuit's time for one step of the network. At regular checks, a controller chooses a setting for each
term of the network's energy, which scales that term. The netlist has no controller: it replays recorded settings.
"""

import json
from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from itertools import pairwise
from math import inf
from typing import NamedTuple

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined, Template

from hopsched.analog.circuit import CHARGING, READING, SETTLING, Circuit
from hopsched.analog.components import output_limit
from hopsched.analog.spice.recording import ControllerRecording

FORMAT_VERSION = 1

# As fractions of a period.
_EDGE = 1e-4  # the rise and fall time of a clock signal
_SAMPLING = 1e-3  # how long a hold stage's switch is closed

_INSTANT_LAG = 1e-3  # the lag that instant amplifiers get in SPICE, as a fraction of the fastest loop's time constant
_HARD_CLAMP_RATE = 3e4  # per period
_MAX_NAME_LENGTH = 60  # a job's name in a comment is cut to this, so that no SPICE reader wraps the line


class Pulse(NamedTuple):
    """A clock signal: when in each period it starts to rise, and for how long it is on, in seconds."""

    name: str
    start: float
    duration: float


def tolerance_for(circuit: Circuit) -> float:
    """The relative tolerance that ngspice needs for this circuit.

    A free-running circuit magnifies errors as it leaves a saddle point. A clocked one only needs its clamps resolved.
    """
    return 3e-5 if circuit.clocked else 1e-7


def netlist(
    circuit: Circuit, run: ControllerRecording, stem: str, jobs: Sequence[str], tolerance: float | None = None
) -> str:
    """The text of a netlist that repeats a recorded run of a chip.

    Parameters
    ----------
    run
        The initial voltages and the controller's settings to replay.
    stem
        The name of the file that ngspice will write, without its suffix.
    jobs
        The jobs' names, for the comments.
    tolerance
        ngspice's relative tolerance. The default is `tolerance_for(circuit)`.
    """
    network = circuit.network
    template = circuit.netlist_template()
    # The first term is the objective, whose setting the netlist always refers to.
    used_terms = [term for term in network.terms if term == 0 or circuit.full_scale[term]]
    return _load_template(template.package).render(
        template.variables,
        circuit=circuit,
        network=network,
        components=circuit.components,
        parts=circuit.parts,
        offsets=circuit.offsets,
        run=run,
        start={name: run.start[index] for name, index in circuit.node_names().items()},
        settings={term: _setting_waveform(circuit, run, term) for term in used_terms},
        lag=_amplifier_lag(circuit),
        output_limit=output_limit(circuit.components),
        clamp_conductance=_clamp_conductance(circuit),
        pulses=_clock_pulses(circuit.period) if circuit.clocked else [],
        edge=_EDGE * circuit.period,
        sampling=_SAMPLING * circuit.period,
        tolerance=tolerance or tolerance_for(circuit),
        stem=stem,
        jobs=jobs,
        version=version("hopsched"),
        format_version=FORMAT_VERSION,
        Term=network.terms,
        inf=inf,
    )


@cache
def _load_template(package: str) -> Template:
    """The netlist template in `package`, which can extend and include the templates beside this file."""
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package, "."), PackageLoader("hopsched.analog.spice", ".")]),
        undefined=StrictUndefined,
        keep_trailing_newline=True,
        trim_blocks=True,
    )
    environment.filters["number"] = _format_number
    environment.filters["quoted"] = _quote_name
    return environment.get_template("netlist.cir.j2")


def _format_number(value: float) -> str:
    return f"{float(value):.12g}"


def _quote_name(name: str) -> str:
    """A job's name as one short line of ASCII, so that it cannot escape from its comment."""
    return json.dumps(name[:_MAX_NAME_LENGTH])


def _amplifier_lag(circuit: Circuit) -> float:
    """The amplifiers' time constant in seconds. SPICE needs one, so instant amplifiers get a negligible one."""
    if circuit.components.lag:
        return circuit.components.lag
    fastest_rate = 1 if circuit.clocked else max(1, circuit.fastest_rate(circuit.network.peak_gains))
    return _INSTANT_LAG * circuit.period / fastest_rate


def _clamp_conductance(circuit: Circuit) -> float:
    """The clamps' conductance. A very large one stands for a clocked circuit's hard clamps."""
    if circuit.clocked:
        return _HARD_CLAMP_RATE * circuit.components.capacitance / circuit.period
    return circuit.clamp_conductance


def _setting_waveform(circuit: Circuit, run: ControllerRecording, term: int) -> list[tuple[float, float]]:
    """A term's setting as piecewise-linear (seconds, value) points. A change is a short ramp centred on its check."""
    points = [(0.0, run.settings[0][term])]
    for check, (before, after) in enumerate(pairwise(run.settings), start=1):
        if before[term] != after[term]:
            step = check * circuit.network.interval
            points.append(((step - _EDGE) * circuit.period, before[term]))
            points.append(((step + _EDGE) * circuit.period, after[term]))
    return points


def _clock_pulses(period: float) -> list[Pulse]:
    """The clock signals. The offsets of a few edges keep them from overlapping."""
    return [
        Pulse("sampling", start=_EDGE * period, duration=_SAMPLING * period),
        Pulse("injecting", start=(_SAMPLING + 3 * _EDGE) * period, duration=_SAMPLING * period),
        Pulse("charging", start=(SETTLING - _EDGE / 2) * period, duration=CHARGING * period),
        Pulse("reading", start=(1 - READING + _EDGE) * period, duration=(READING - 3 * _EDGE) * period),
    ]
