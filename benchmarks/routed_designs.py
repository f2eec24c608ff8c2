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

from hopsched import Hardware, Makespan, Widths, solve
from hopsched.digital.array.build import Build as ArrayBuild
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.design import Design
from hopsched.digital.exchange.build import Build as ExchangeBuild
from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.successor.build import Build as SuccessorBuild
from hopsched.digital.successor.design import SuccessorDesign
from hopsched.digital.synthesis import estimate
from hopsched.digital.synthesis.devices import DEVICES
from hopsched.digital.synthesis.figures import Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing
from hopsched.flows.synth import Synthesis
from hopsched.networks import registry
from hopsched.problems.support.units import si
from hopsched.solvers.exchange.speed import step_seconds

# The builds' arguments are in this order:
#   array: jobs, machines, lanes, widths
#   exchange: jobs, machines, lanes, contexts, duration bits, load bits
#   successor: jobs, lanes
NARROW = Widths(12, 7, 6, 4, 8, 10)
# For the iCE40. It is not stored, because the estimates are for the ECP5.
SMALL = ArrayDesign(ArrayBuild(16, 4, 1, Widths(8, 5, 5, 3, 6, 8)))

# For 64 jobs on 8 machines, with the contexts that keep the lanes busy.
LANES = [ExchangeDesign(ExchangeBuild(64, 8, lanes, 4 if lanes < 8 else 8)) for lanes in (2, 4, 8, 12, 24)]
LANES += [ArrayDesign(ArrayBuild(64, 8, lanes)) for lanes in (1, 2, 4, 8)]
# The designs that the estimator's model is fitted to.
FITTED = [
    *LANES,
    ExchangeDesign(ExchangeBuild(32, 4, 3, 8, 10, 15)),
    ExchangeDesign(ExchangeBuild(128, 16, 6, 4, 12, 19)),
    ExchangeDesign(ExchangeBuild(256, 16, 4, 2, 24, 32)),
    ExchangeDesign(ExchangeBuild(1024, 64, 8, 2, 16, 26)),
    ArrayDesign(ArrayBuild(32, 4, 2, NARROW)),
    ArrayDesign(ArrayBuild(128, 4, 4, NARROW)),
    ArrayDesign(ArrayBuild(256, 16, 2)),
    SuccessorDesign(SuccessorBuild()),
]
# The test set, which played no part in choosing the model's terms. If those change, move these designs to `FITTED`
# and choose new ones.
HELD_OUT = [
    ExchangeDesign(ExchangeBuild(512, 32, 4, 4, 16, 25)),
    ExchangeDesign(ExchangeBuild(48, 6, 10, 8, 20, 26)),
    ArrayDesign(ArrayBuild(128, 16, 4, NARROW)),
    ArrayDesign(ArrayBuild(512, 4, 1)),
    SuccessorDesign(SuccessorBuild(15, 1)),
    SuccessorDesign(SuccessorBuild(127, 2)),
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
    """Print the speed of each of `LANES`. The cycles come from Verilator, with durations from 1 to 1,000."""
    problems = [Makespan([Random(64 * seed + job).randint(1, 1000) for job in range(64)], 8) for seed in range(10)]
    exchange_parameters = registry.configure(problems[0], "exchange").parameters
    kernel = min(step_seconds(exchange_parameters) for _ in range(5))
    print(f"\n64 jobs on 8 machines; the exchange kernel takes {si(kernel, 's')} per step on one CPU core (measured)")
    for design in LANES:
        name = design.networks[0]
        figures = routed[design]
        hardware = Hardware(**design.options)
        configuration = registry.configure(problems[0], name)
        speed = configuration.network.require_core().speed(configuration, design)
        if name == "exchange":
            results = [solve(problem, name, "verilator", steps=20_000, hardware=hardware) for problem in problems]
            rate = Synthesis(design, figures, speed.step_cycles).steps_per_second
            remark = f"{sum(result.optimal for result in results)} proven optimal; {rate / 1e6:.1f} M steps/s, "
            remark += f"{rate * kernel:.2f} times the kernel"
        else:
            results = [solve(problems[0], name, "verilator", starts=1, hardware=hardware)]
            remark = "5,000 steps"
        cycles = fmean(result.cycles for result in results)
        solving = f"{cycles:9,.0f} cycles per solve, {si(cycles / figures.fmax_mhz / 1e6, 's')}"
        print(f"{design.kind:9}{design.build.lanes:3} lanes {speed.step_cycles:6g} cycles per step {solving}; {remark}")


def route_all(jobs: int, only_changed: bool) -> dict[Design, Figures]:
    """Route every design, `jobs` at a time. With `only_changed`, stored figures are reused where they still apply."""
    targets = dict.fromkeys(FITTED + HELD_OUT, Target())
    targets[SMALL] = Target(DEVICES["ice40-up5k"])
    stored = {design: estimate.shipped_figures(design) if only_changed else None for design in targets}
    routings = {design: Routing(design, target) for design, target in targets.items()}
    with ThreadPoolExecutor(jobs) as pool:
        figures = pool.map(lambda design: stored[design] or routings[design].figures(), targets)
        return dict(zip(targets, figures, strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--changed", action="store_true")
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    routed = route_all(arguments.jobs, only_changed=arguments.changed)
    for design, figures in routed.items():
        print(design.summary, figures.device, figures.used, figures.fmax_mhz, "MHz", *figures.ran_out)

    records = [record(design, replace(routed[design], critical_path=None)) for design in FITTED + HELD_OUT]
    if arguments.write:
        lines = ",\n".join(json.dumps(entry.to_dict()) for entry in records)
        Path(estimate.__file__).with_name("routed.json").write_text(f'{{"version": 1, "designs": [\n{lines}\n]}}\n')
    for name, errors in estimate.held_out_errors(records).items():
        print(f"estimates of {name} on the designs held out are off by", *(f"{error:.1%}" for error in errors))
    print_lanes(routed)


if __name__ == "__main__":
    main()
