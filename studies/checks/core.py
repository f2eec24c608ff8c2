"""The core in a simulator against the fixed-point kernel: every bit at every step, and every cycle."""

from collections.abc import Sequence

import numpy as np

from hopsched.digital.array.build import Build
from hopsched.digital.array.driver import ArrayDesign, Driver, trace_script
from hopsched.digital.script import UNKNOWN, Words
from hopsched.digital.simulators import SIMULATORS
from hopsched.solvers.array.network import Network
from hopsched.solvers.array.quantise import quantise
from hopsched.studies.checks.verdict import Difference, Verdict


def core_check_name(simulator: str) -> str:
    return f"{simulator} core = fixed point"


def check_core(simulator: str, build: Build, networks: Sequence[Network], seed: int) -> list[Verdict]:
    """The networks follow one another on one core, with no reset between them."""
    drivers = [Driver(build, quantise(network, build.widths)) for network in networks]
    replies = SIMULATORS[simulator].play(ArrayDesign(build), trace_script(drivers, seed))
    verdicts = []
    for network, driver in zip(networks, drivers, strict=True):
        expected = driver.expected_trace(seed)
        own, replies = replies[: expected.size].reshape(expected.shape), replies[expected.size :]
        detail = (
            f"every bit and cycle of a {network.steps}-step run, {network.jobs} jobs on {network.machines} "
            f"machines, {build.lanes} lanes"
        )
        verdicts.append(Verdict(core_check_name(simulator), network.name, detail, _first(driver, expected, own)))
    return verdicts


def _first(driver: Driver, expected: Words, replies: Words) -> Difference | None:
    for stop, position in np.argwhere(replies != expected)[:1].tolist():
        steps, found = driver.settings.steps, int(replies[stop, position])
        what = driver.trace_labels()[position] + (", in the run without pauses" if stop > steps else "")
        return Difference(min(stop, steps), what, int(expected[stop, position]), None if found == UNKNOWN else found)
    return None
