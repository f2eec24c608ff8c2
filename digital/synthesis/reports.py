"""Parse the logs and reports of Yosys and nextpnr."""

import json
import re
from typing import NamedTuple

from hopsched.digital.synthesis.devices import Family
from hopsched.digital.synthesis.figures import CriticalPath

# A line such as "Info:   TRELLIS_FF:  4829/ 83640     5%".
_UTILISATION_LINE = re.compile(r"^Info:\s+(\w+):\s+(\d+)/\s*(\d+)\s+\d+%$", re.MULTILINE)
# nextpnr's errors for a device that is too full, by the stage that failed.
_CONGESTION_ERRORS = {
    "placement": r"Unable to find legal placement|Unable to place cell|[Ff]ailed to (place|expand region)",
    "routing": r"Failed to route|[Rr]outing design failed",
}


class Usage(NamedTuple):
    """How many cells of one type a design uses, and how many the device has."""

    used: int
    available: int


def utilisation(log: str, family: Family) -> dict[str, Usage]:
    """Return the usage of each resource, from nextpnr's log. It writes no report for a design that does not fit.

    Cells that are not among `RESOURCES` keep nextpnr's names.
    """
    resource_of = {cell: resource for resource, cell in family.cells.items()}
    return {
        resource_of.get(cell, cell): Usage(int(used), int(available))
        for cell, used, available in _UTILISATION_LINE.findall(log)
    }


def ran_out(log: str, family: Family) -> list[str]:
    """Return the resources that a design needs too many of, from nextpnr's log.

    A design can be within every count and still not fit. Then this names the stage that failed.
    """
    exceeded = [resource for resource, usage in utilisation(log, family).items() if usage.used > usage.available]
    if exceeded:
        return exceeded
    return [
        stage for stage, error in _CONGESTION_ERRORS.items() if re.search(f"^ERROR: .*({error})", log, re.MULTILINE)
    ]


def flip_flops(statistics: str) -> int:
    """Count the flip-flops in the output of Yosys's `stat -json`."""
    cells = json.loads(statistics)["design"]["num_cells_by_type"]
    return sum(count for cell, count in cells.items() if cell.startswith(("SB_DFF", "TRELLIS_FF")))


def timing(report: str) -> tuple[float, CriticalPath]:
    """Return the maximum clock rate in MHz and the critical path, from nextpnr's JSON report."""
    parsed = json.loads(report)
    rates = {clock: fmax["achieved"] for clock, fmax in parsed["fmax"].items()}
    slowest_clock = min(rates, key=lambda clock: rates[clock])
    segments = next(
        path["path"]
        for path in parsed["critical_paths"]
        if path["from"].endswith(slowest_clock) and path["to"].endswith(slowest_clock)
    )
    routed = [segment for segment in segments if segment["type"] == "routing"]
    total_ns = sum(segment["delay"] for segment in segments)
    routing_ns = sum(segment["delay"] for segment in routed)
    critical_path: CriticalPath = {
        "from": routed[0]["net"],
        "to": segments[-1]["to"]["cell"],
        "logic_ns": round(total_ns - routing_ns, 2),
        "routing_ns": round(routing_ns, 2),
    }
    return round(rates[slowest_clock], 2), critical_path
