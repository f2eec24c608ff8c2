"""The papers' networks as a circuit."""

import warnings
from collections.abc import Sequence
from functools import partial
from typing import Any, cast

from hopsched.analog.buildable import design_faults, voltage_faults
from hopsched.analog.chip import fabricate
from hopsched.analog.couplings import AnyCircuit
from hopsched.analog.parts_list import parts_list
from hopsched.analog.simulation.run import CircuitOutcome, CircuitRun
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import HopschedWarning
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import run_starts
from hopsched.studies.backends.prepared import Budget, Prepared
from hopsched.studies.fitting import circuit_for

_LONGEST_STRETCH = 200  # periods between looks at the clock


def on_circuit(network: PenaltyNetwork, hardware: Hardware, _starts: int | None) -> Prepared:
    designed = circuit_for(hardware, network)
    chip = fabricate(designed, hardware.chip)
    warn_of(design_faults(designed))
    CircuitRun(chip, 1).advance(1)

    def run(budget: Budget) -> list[Outcome]:
        # solve_ivp holds the interpreter between its steps, so a second thread would only get in the way.
        alone = budget if chip.clocked else budget._replace(threads=1)
        outcomes = run_starts(partial(CircuitRun, chip), network.steps, stretch(network), *alone)
        warn_of(_faults_in(chip, cast(list[CircuitOutcome], outcomes)))
        return outcomes

    return Prepared(run, 4 if chip.clocked else 2, {"circuit": describe(designed) | {"chip": hardware.chip}})


def stretch(network: PenaltyNetwork) -> int:
    """Periods that a start is advanced by at a time. The solver's steps depend on it, so every caller takes this."""
    return min(network.interval, _LONGEST_STRETCH)


def describe(designed: AnyCircuit) -> dict[str, Any]:
    return designed.components.to_dict() | {
        "exact": designed.components == designed.components.exact(),
        "mode": designed.mode,
        "period": designed.period,
        "run_time": designed.run_time,
        "sigmoid_width": designed.scales.state,
        "parts": [item._asdict() for item in parts_list(designed)],
        "cannot_be_built": design_faults(designed),
    }


def warn_of(faults: Sequence[str]) -> None:
    for fault in faults:
        warnings.warn(fault, HopschedWarning, stacklevel=3)


def _faults_in(chip: AnyCircuit, outcomes: Sequence[CircuitOutcome]) -> list[str]:
    highest = max(one.highest_node for one in outcomes), max(one.highest_line for one in outcomes)
    faults, name = voltage_faults(chip, *highest), chip.network.name
    if stopped := [one for one in outcomes if one.stopped]:
        where = f"{len(stopped)} of {len(outcomes)} starts, the first at step {stopped[0].steps:,}"
        faults.append(f"{name}'s circuit was stopped in {where}: {stopped[0].stopped}; try a longer --period")
    if restless := sum(one.steps == chip.network.steps and one.settling_time is None for one in outcomes):
        faults.append(
            f"{name}'s circuit did not settle in {restless} of {len(outcomes)} starts; it was still switching"
        )
    return faults
