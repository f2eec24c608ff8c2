"""Place and route a design, once for each content."""

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from hopsched.digital.cache import cached, find_cached
from hopsched.digital.design import Design
from hopsched.digital.synthesis import programs, reports
from hopsched.digital.synthesis.devices import RESOURCES
from hopsched.digital.synthesis.figures import FORMAT_VERSION, Figures
from hopsched.digital.synthesis.flow import Target, nextpnr_options, open_flow_files
from hopsched.digital.tools import write_into
from hopsched.digital.verilog.convert import verilog
from hopsched.problems.errors import MissingToolError
from hopsched.problems.support.tools import ToolFailedError

_FIGURES = "figures.json"


class Routing:
    """One design on one target, with the tools that are installed."""

    def __init__(self, design: Design, target: Target) -> None:
        self._design, self._target = design, target
        self._yosys, self._nextpnr = programs.find("yosys"), programs.find(f"nextpnr-{target.device.family.name}")
        self._files = {f"{design.module}.v": verilog(design), **open_flow_files(design, target)}
        self._ingredients = [str(FORMAT_VERSION), self._yosys.version, self._nextpnr.version, *self._files.values()]

    def folder(self, announce: Callable[[str], None] = lambda stage: None) -> Path:
        """With the scripts, the netlist and the logs. The first call runs the tools, and announces each."""
        return cached("routed", self._ingredients, lambda draft: self._run(draft, announce))

    def figures(self, announce: Callable[[str], None] = lambda stage: None) -> Figures:
        return Figures(**json.loads((self.folder(announce) / _FIGURES).read_text(encoding="utf-8")))

    @property
    def known(self) -> bool:
        return find_cached("routed", self._ingredients) is not None

    def _run(self, folder: Path, announce: Callable[[str], None]) -> None:
        module = self._design.module
        write_into(folder, self._files)
        announce("Yosys")
        self._yosys.run(["-q", "-l", f"{module}_yosys.log", f"{module}.ys"], folder)
        announce("nextpnr")
        ran_out = self._place_and_route(folder)
        (folder / f"{module}_netlist.json").unlink()  # tens of megabytes
        (folder / _FIGURES).write_text(json.dumps(asdict(self._figures(folder, ran_out))), encoding="utf-8")

    def _place_and_route(self, folder: Path) -> list[str]:
        """What the device has too little of. Any other failure is an error."""
        try:
            self._nextpnr.run(["-q", *nextpnr_options(self._design, self._target)], folder)
        except ToolFailedError:
            if ran_out := reports.ran_out(self._text(folder, "nextpnr.log"), self._target.device.family):
                return ran_out
            raise
        return []

    def _figures(self, folder: Path, ran_out: list[str]) -> Figures:
        device = self._target.device
        counts = reports.utilisation(self._text(folder, "nextpnr.log"), device.family)
        used = {name: count for name, (count, _) in counts.items()}
        if "flip_flops" not in used:  # an iCE40's are within its logic cells
            used["flip_flops"] = reports.flip_flops(self._text(folder, "cells.json"))
        rate, path = (None, None) if ran_out else reports.timing(self._text(folder, "report.json"))
        tools = {"yosys": self._yosys.version, "nextpnr": self._nextpnr.version}
        luts, flip_flops, dsps, block_rams = (used[name] for name in RESOURCES)
        basis, mhz = "packed" if ran_out else "routed", self._target.mhz
        return Figures(device.name, basis, luts, flip_flops, dsps, block_rams, rate, mhz, ran_out, path, tools)

    def _text(self, folder: Path, ending: str) -> str:
        """Empty if the tool stopped before it wrote that file."""
        file = folder / f"{self._design.module}_{ending}"
        return file.read_text(encoding="utf-8", errors="replace") if file.exists() else ""


def routed_before(design: Design, target: Target) -> Figures | None:
    """The figures, if they are in the cache."""
    try:
        routing = Routing(design, target)
    except MissingToolError:
        return None
    return routing.figures() if routing.known else None
