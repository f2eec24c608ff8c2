"""The scripts that place and route a design. An export holds the same files that `hopsched synth` runs."""

from dataclasses import dataclass
from math import inf
from numbers import Real

from hopsched.digital.design import Design
from hopsched.digital.rendering import render
from hopsched.digital.synthesis.devices import DEFAULT_DEVICE, Device
from hopsched.problems.errors import InputError, checked_int, quoted


@dataclass(frozen=True)
class Target:
    """`clock_mhz` is by default the device's, and `seed` is the placer's."""

    device: Device = DEFAULT_DEVICE
    clock_mhz: float | None = None
    seed: int = 1

    def __post_init__(self) -> None:
        checked_int("--seed", self.seed, 1, 2**31 - 1)
        if self.clock_mhz is not None and not (isinstance(self.clock_mhz, Real) and 1 <= self.clock_mhz < inf):
            raise InputError(f"--clock is {quoted(self.clock_mhz)}; give a number of MHz from 1")

    @property
    def mhz(self) -> float:
        return float(self.clock_mhz or self.device.clock_mhz)


def nextpnr_options(design: Design, target: Target) -> list[str]:
    module, kind = design.module, target.device.family.constraints
    files = ["--json", f"{module}_netlist.json", f"--{kind}", f"{module}.{kind}", f"--{kind}-allow-unconstrained"]
    placing = ["--placer", "static"] if target.device.family.name == "ecp5" else []
    effort = ["--freq", f"{target.mhz:g}", "--seed", str(target.seed), *placing, "--timing-allow-fail"]
    return [
        *target.device.options,
        *files,
        *effort,
        "--report",
        f"{module}_report.json",
        "--log",
        f"{module}_nextpnr.log",
    ]


def open_flow_files(design: Design, target: Target) -> dict[str, str]:
    """For Yosys and nextpnr, by file name."""
    kind, module = target.device.family.constraints, design.module
    names = {"pins.v": "_pins.v", "yosys.ys": ".ys", f"clock.{kind}": f".{kind}", "route.sh": "_route.sh"}
    values = {"target": target, "family": target.device.family, "options": nextpnr_options(design, target)}
    return {module + ending: render(template, design, **values) for template, ending in names.items()}


def vivado_files(design: Design, target: Target) -> dict[str, str]:
    names = {"clock.xdc": ".xdc", "vivado.tcl": "_vivado.tcl"}
    return {design.module + ending: render(template, design, target=target) for template, ending in names.items()}
