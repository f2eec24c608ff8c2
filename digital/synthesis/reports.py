"""Reading what Yosys and nextpnr wrote."""

import json
import re
from typing import Any

from hopsched.digital.synthesis.devices import Family

_USE = re.compile(r"^Info:\s+(\w+):\s+(\d+)/\s*(\d+)\s+\d+%$", re.MULTILINE)
_CROWDED = {
    "placement": r"Unable to find legal placement|Unable to place cell|[Ff]ailed to (place|expand region)",
    "routing": r"Failed to route|[Rr]outing design failed",
}


def utilisation(log: str, family: Family) -> dict[str, tuple[int, int]]:
    """Used and available, from nextpnr's log: its report is not written for a design that does not fit."""
    names = {cell: name for name, cell in family.cells.items()}
    return {names.get(cell, cell): (int(used), int(available)) for cell, used, available in _USE.findall(log)}


def ran_out(log: str, family: Family) -> list[str]:
    """A design can be within every count and still find no room."""
    over = [name for name, (used, available) in utilisation(log, family).items() if used > available]
    return over or [
        name for name, pattern in _CROWDED.items() if re.search(f"^ERROR: .*({pattern})", log, re.MULTILINE)
    ]


def flip_flops(statistics: str) -> int:
    """From Yosys's `stat -json`."""
    cells = json.loads(statistics)["design"]["num_cells_by_type"]
    return sum(count for kind, count in cells.items() if kind.startswith(("SB_DFF", "TRELLIS_FF")))


def timing(report: str) -> tuple[float, dict[str, Any]]:
    """The clock rate in MHz, and the path that sets it, from nextpnr's report."""
    found = json.loads(report)
    clock, rate = min(found["fmax"].items(), key=lambda item: item[1]["achieved"])
    path = next(
        one["path"] for one in found["critical_paths"] if one["from"].endswith(clock) and one["to"].endswith(clock)
    )
    nets = [step["net"] for step in path if step["type"] == "routing"]
    routing = sum(step["delay"] for step in path if step["type"] == "routing")
    delays = {"logic_ns": round(sum(step["delay"] for step in path) - routing, 2), "routing_ns": round(routing, 2)}
    return round(rate["achieved"], 2), {"from": nets[0], "to": path[-1]["to"]["cell"], **delays}
