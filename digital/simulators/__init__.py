"""Four ways to simulate a core.

Each module has `Simulator(design)`, a `Session`, and `require()`, which raises `MissingToolError` if it cannot run.
"""

from pathlib import Path
from types import ModuleType

from hopsched.digital.design import Design
from hopsched.digital.script import Script, Words
from hopsched.digital.simulators import icarus, myhdl_simulator, verilator, vpi
from hopsched.digital.simulators.session import Session

SIMULATORS: dict[str, ModuleType] = {"myhdl": myhdl_simulator, "icarus": icarus, "verilator": verilator}
COSIMULATORS = SIMULATORS | {"vpi": vpi}  # a co-simulation adds nothing to `icarus` as a back end or a check

# Rough cycles a second times `Design.bulk`.
_SPEED = {"myhdl": 2_000, "icarus": 8_000, "verilator": 7_500_000}


def open_session(simulator: str, design: Design, vcd: Path | None = None) -> Session:
    """Only MyHDL's simulator writes waveforms."""
    return myhdl_simulator.Simulator(design, vcd) if vcd else COSIMULATORS[simulator].Simulator(design)


def play(simulator: str, design: Design, script: Script) -> Words:
    """The replies of a core that has just been switched on."""
    with open_session(simulator, design) as session:
        return session.play(script)


def estimated_seconds(simulator: str, design: Design, cycles: int) -> float:
    """Good to a factor of a few: enough to warn of a long run, or to size a check."""
    return cycles * design.bulk / _SPEED[simulator]
