"""Place and route a range of cores on an LFE5U-85F, and measure them against their targets.

    python benchmarks/routed_designs.py [--jobs 2] [--changed] [--write]

It needs the `synth` extra, and about two hours of CPU the first time. `--changed` routes only the designs whose
Verilog differs from that of the stored figures.
`--write` stores the figures in the package, where `study` looks them up and fits its estimates to them.
"""

import argparse
import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from random import Random
from statistics import fmean

from known import set_up

from hopsched import Hardware, Makespan, Widths, solve
from hopsched.digital.array.build import Build as Array
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.design import Design
from hopsched.digital.exchange.build import Build as Exchange
from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.successor.build import Build as Successor
from hopsched.digital.successor.design import SuccessorDesign
from hopsched.digital.synthesis import estimate
from hopsched.digital.synthesis.devices import DEVICES
from hopsched.digital.synthesis.figures import Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing
from hopsched.flows.synth import running
from hopsched.problems.support.units import si
from hopsched.solvers.exchange.speed import step_seconds

NARROW = Widths(12, 7, 6, 4, 8, 10)
SMALL = ArrayDesign(Array(16, 4, 1, Widths(8, 5, 5, 3, 6, 8)))

# For 64 jobs on 8 machines, with the contexts that keep the lanes busy.
LANES = [ExchangeDesign(Exchange(64, 8, lanes, 4 if lanes < 8 else 8)) for lanes in (2, 4, 8, 12, 24)]
LANES += [ArrayDesign(Array(64, 8, lanes)) for lanes in (1, 2, 4, 8)]
FITTED = [
    *LANES,
    ExchangeDesign(Exchange(32, 4, 3, 8, 10, 15)),
    ExchangeDesign(Exchange(128, 16, 6, 4, 12, 19)),
    ExchangeDesign(Exchange(256, 16, 4, 2, 24, 32)),
    ExchangeDesign(Exchange(1024, 64, 8, 2, 16, 26)),
    ArrayDesign(Array(32, 4, 2, NARROW)),
    ArrayDesign(Array(128, 4, 4, NARROW)),
    ArrayDesign(Array(256, 16, 2)),
    SuccessorDesign(Successor()),
]
# Routed only after the model's terms were chosen. If those change, move these up and choose new ones.
HELD_OUT = [
    ExchangeDesign(Exchange(512, 32, 4, 4, 16, 25)),
    ExchangeDesign(Exchange(48, 6, 10, 8, 20, 26)),
    ArrayDesign(Array(128, 16, 4, NARROW)),
    ArrayDesign(Array(512, 4, 1)),
    SuccessorDesign(Successor(15, 1)),
    SuccessorDesign(Successor(127, 2)),
]


def record(design: Design, figures: Figures) -> estimate.Record:
    """Return a design's entry for `routed.json`."""
    return estimate.Record(
        core=design.kind,
        build=design.build_constants,
        digest=estimate.digest(design),
        features=estimate.Features.of(design),
        fitted=design in FITTED,
        figures=figures,
    )


def print_lanes(routed: dict[Design, Figures]) -> None:
    """The cycles come from Verilator, on ten problems with durations from 1 to 1,000."""
    problems = [Makespan([Random(64 * seed + job).randint(1, 1000) for job in range(64)], 8) for seed in range(10)]
    kernel = min(step_seconds(set_up(problems[0], "exchange")) for _ in range(5))
    print(f"\n64 jobs on 8 machines; the exchange kernel takes {si(kernel, 's')} a step on one CPU core (measured)")
    for design in LANES:
        name, figures, hardware = design.networks[0], routed[design], Hardware(**design.options)
        found = running(design, figures, set_up(problems[0], name))
        if name == "exchange":
            results = [solve(problem, name, "verilator", steps=20_000, hardware=hardware) for problem in problems]
            rate = found.steps_per_second
            remark = f"{sum(one.optimal for one in results)} proven optimal; {rate / 1e6:.1f} M steps/s, "
            remark += f"{rate * kernel:.2f} times the kernel"
        else:
            results, remark = [solve(problems[0], name, "verilator", starts=1, hardware=hardware)], "5,000 steps"
        cycles = fmean(result.cycles for result in results)
        solving = f"{cycles:9,.0f} cycles a solve, {si(cycles / figures.fmax_mhz / 1e6, 's')}"
        print(f"{design.kind:9}{design.build.lanes:3} lanes {found.step_cycles:6g} cycles a step {solving}; {remark}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--changed", action="store_true")
    parser.add_argument("--write", action="store_true")
    given = parser.parse_args()
    targets = dict.fromkeys(FITTED + HELD_OUT, Target()) | {SMALL: Target(DEVICES["ice40-up5k"])}
    stored = {design: estimate.shipped_figures(design) if given.changed else None for design in targets}
    routings = {design: Routing(design, target) for design, target in targets.items()}
    with ThreadPoolExecutor(given.jobs) as pool:
        routed = dict(zip(targets, pool.map(lambda one: stored[one] or routings[one].figures(), targets), strict=True))
    for design, figures in routed.items():
        print(design.summary, figures.device, figures.used, figures.fmax_mhz, "MHz", *figures.ran_out)

    records = [record(one, replace(routed[one], critical_path=None)) for one in routed if one != SMALL]
    if given.write:
        lines = ",\n".join(json.dumps(entry.to_dict()) for entry in records)
        Path(estimate.__file__).with_name("routed.json").write_text(f'{{"version": 1, "designs": [\n{lines}\n]}}\n')
    for name, errors in estimate.held_out_errors(records).items():
        print(f"estimates of {name} on the designs held out are off by", *(f"{error:.1%}" for error in errors))
    print_lanes(routed)


if __name__ == "__main__":
    main()
