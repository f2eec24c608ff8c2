"""Synthesise, place and route a design with Yosys and nextpnr, and cache the result."""

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from hopsched.digital.cache import cached, find_cached
from hopsched.digital.design import Design
from hopsched.digital.synthesis import programs, reports
from hopsched.digital.synthesis.figures import FORMAT_VERSION, Figures
from hopsched.digital.synthesis.flow import Target, nextpnr_options, open_flow_files
from hopsched.digital.tools import write_into
from hopsched.digital.verilog.convert import verilog
from hopsched.problems.errors import MissingToolError
from hopsched.problems.support.tools import ToolFailedError

_FIGURES_FILE = "figures.json"


class Routing:
    """One design on one target, with the installed tools. They are run only if the result is not in the cache.

    Creating one raises `MissingToolError` if a tool is not installed.
    """

    def __init__(self, design: Design, target: Target) -> None:
        self._design = design
        self._target = target
        self._yosys = programs.find("yosys")
        self._nextpnr = programs.find(f"nextpnr-{target.device.family.name}")
        self._files = {f"{design.module}.v": verilog(design), **open_flow_files(design, target)}
        self._cache_key = [str(FORMAT_VERSION), self._yosys.version, self._nextpnr.version, *self._files.values()]

    def folder(self, announce: Callable[[str], None] = lambda tool: None) -> Path:
        """Return the folder with the scripts, netlist and logs. `announce` gets each tool's name before it runs."""
        return cached("routed", self._cache_key, lambda draft: self._run(draft, announce))

    def figures(self, announce: Callable[[str], None] = lambda tool: None) -> Figures:
        """Return the resource use and the clock rate. `announce` gets each tool's name before it runs."""
        file = self.folder(announce) / _FIGURES_FILE
        return Figures(**json.loads(file.read_text(encoding="utf-8")))

    @property
    def is_cached(self) -> bool:
        """Whether the result is already in the cache."""
        return find_cached("routed", self._cache_key) is not None

    def _run(self, folder: Path, announce: Callable[[str], None]) -> None:
        module = self._design.module
        write_into(folder, self._files)
        announce("Yosys")
        self._yosys.run(["-q", "-l", f"{module}_yosys.log", f"{module}.ys"], folder)
        announce("nextpnr")
        ran_out = self._place_and_route(folder)
        (folder / f"{module}_netlist.json").unlink()  # it takes tens of megabytes
        figures = self._read_figures(folder, ran_out)
        (folder / _FIGURES_FILE).write_text(json.dumps(asdict(figures)), encoding="utf-8")

    def _place_and_route(self, folder: Path) -> list[str]:
        """Run nextpnr, and return what the device has too little of. Any other failure raises an error."""
        try:
            self._nextpnr.run(["-q", *nextpnr_options(self._design, self._target)], folder)
        except ToolFailedError:
            if ran_out := reports.ran_out(self._read_output(folder, "nextpnr.log"), self._target.device.family):
                return ran_out
            raise
        return []

    def _read_figures(self, folder: Path, ran_out: list[str]) -> Figures:
        device = self._target.device
        usage = reports.utilisation(self._read_output(folder, "nextpnr.log"), device.family)
        if "flip_flops" in usage:
            flip_flops = usage["flip_flops"].used
        else:  # on an iCE40, nextpnr counts them only as part of the logic cells
            flip_flops = reports.flip_flops(self._read_output(folder, "cells.json"))
        fmax_mhz = critical_path = None
        if not ran_out:
            fmax_mhz, critical_path = reports.timing(self._read_output(folder, "report.json"))
        return Figures(
            device=device.name,
            basis="packed" if ran_out else "routed",
            luts=usage["luts"].used,
            flip_flops=flip_flops,
            dsps=usage["dsps"].used,
            block_rams=usage["block_rams"].used,
            fmax_mhz=fmax_mhz,
            target_mhz=self._target.mhz,
            ran_out=ran_out,
            critical_path=critical_path,
            tools={"yosys": self._yosys.version, "nextpnr": self._nextpnr.version},
        )

    def _read_output(self, folder: Path, suffix: str) -> str:
        """Return the text of `<module>_<suffix>`, which is empty if the tool stopped before writing that file."""
        file = folder / f"{self._design.module}_{suffix}"
        return file.read_text(encoding="utf-8", errors="replace") if file.exists() else ""


def routed_before(design: Design, target: Target) -> Figures | None:
    """Return a design's routed figures if they are in the cache, without placing or routing anything."""
    try:
        routing = Routing(design, target)
    except MissingToolError:
        return None
    return routing.figures() if routing.is_cached else None
