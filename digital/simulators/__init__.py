"""Three ways to play a script on a core.

Each module has `play(design, script)`, which returns the replies, and `require()`, which raises
`MissingToolError` if it cannot run here.
"""

from types import ModuleType

from hopsched.digital.ports import Design
from hopsched.digital.simulators import icarus, myhdl_simulator, verilator

SIMULATORS: dict[str, ModuleType] = {"myhdl": myhdl_simulator, "icarus": icarus, "verilator": verilator}

# Rough cycles a second times `Design.bulk`.
_SPEED = {"myhdl": 5_500, "icarus": 12_000, "verilator": 15_000_000}


def estimated_seconds(simulator: str, design: Design, cycles: int) -> float:
    """Good to a factor of a few: enough to warn of a long run, or to size a check."""
    return cycles * design.bulk / _SPEED[simulator]
