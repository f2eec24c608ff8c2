"""The `hopsched` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import atexit
import gc
import json
import shlex
import sys
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TextIO

import typer

import hopsched
from hopsched import options
from hopsched.groups import Circuit, Core, Exploring, Reading, spread
from hopsched.problems.errors import HopschedError, HopschedWarning, InputError, printable

if TYPE_CHECKING:
    from hopsched.networks.hardware import Hardware
    from hopsched.problems.problem import Problem

CHECK_FAILED, BAD_INPUT = 1, 2

app = typer.Typer(
    help="Neural scheduling hardware in simulation: a numba reference, an RC circuit and a fixed-point core.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"hopsched {version('hopsched')}")
        raise typer.Exit


@app.callback()
def _before(
    version: Annotated[bool, typer.Option("--version", help="Print the version.", callback=_show_version)] = False,
) -> None:
    pass


def _hardware(*groups: Mapping[str, Any]) -> "Hardware":
    from hopsched.networks.hardware import hardware_of

    return hardware_of({name: value for group in groups for name, value in group.items()})


def _optional_problem(file: Path | None, reading: Reading) -> "Problem | None":
    if file is not None:
        return hopsched.read(file, **reading)
    for name in (name for name, value in reading.items() if value not in (None, [], ())):
        cure = "give one, or size the core with --max-machines" if name == "machines" else "give one, or leave it out"
        raise InputError(f"--{name} describes a problem's file; {cure}")
    return None


def _report(found: Any, as_json: bool, show: Callable[[Any], None]) -> None:
    if as_json:
        print(json.dumps(found.to_dict()))
    else:
        show(found)


@app.command()
@spread
def solve(
    file: options.File,
    reading: Reading,
    core: Core,
    circuit: Circuit,
    speeds: options.Speeds = None,
    network: options.Network = None,
    backend: options.Backend = None,
    preset: options.Preset = None,
    seed: options.Seed = 0,
    starts: options.Starts = None,
    steps: options.Steps = None,
    time_limit: options.TimeLimit = None,
    threads: options.Threads = None,
    as_json: options.Json = False,
    output: options.Schedule = None,
    gantt: options.Gantt = None,
    vcd: options.Vcd = None,
) -> None:
    """Schedule a problem with one network on one back end."""
    from hopsched.problems.support.files import PICTURE_EXTENSIONS, SCHEDULE_EXTENSIONS, check_writable

    for target, endings in ((output, SCHEDULE_EXTENSIONS), (gantt, PICTURE_EXTENSIONS), (vcd, ())):
        check_writable(target, endings, [file, reading["setups"], circuit["parts"]])
    problem, hardware = hopsched.read(file, **reading, speeds=speeds), _hardware(core, circuit, {"vcd": vcd})
    from hopsched import terminal
    from hopsched.flows.schedule_file import write_schedule

    with terminal.progress(log=False) as progress:
        result = hopsched.solve(
            problem,
            network,
            backend,
            seed=seed,
            starts=starts,
            steps=steps,
            time_limit=time_limit,
            preset=preset,
            hardware=hardware,
            threads=threads,
            progress=progress,
        )
    try:
        if output:
            write_schedule(result, output)
        if gantt:
            from hopsched.studies.plots.gantt import draw_schedule  # it loads matplotlib

            draw_schedule(result, problem, gantt)
    finally:  # a full disk does not lose the result, nor a closed pipe the files
        _report(result, as_json, terminal.show_result)


@app.command()
@spread
def study(
    folder: options.Folder,
    exploring: Exploring,
    reading: Reading,
    core: Core,
    circuit: Circuit,
    files: options.Files = None,
    config: options.Config = None,
) -> None:
    """Explore the designs for a workload, and write a report with a verdict and the best design's files."""
    tomls = [file for file in files or () if file.suffix.lower() == ".toml"]
    if len(tomls) + bool(config) > 1:
        raise InputError("a study takes one TOML file; leave out the others")
    given: dict[str, Any] = {**exploring, **reading, **core, **circuit, "column": reading["column"] or None}
    given |= {"config": config or next(iter(tomls), None), "command": shlex.join(["hopsched", *sys.argv[1:]])}
    from hopsched import terminal

    with terminal.progress() as progress:
        found = hopsched.study([file for file in files or () if file not in tomls], folder, progress=progress, **given)
    terminal.show_study(found)
    if not found.passed:
        raise typer.Exit(CHECK_FAILED)


@app.command()
@spread
def verify(
    file: options.File,
    reading: Reading,
    core: Core,
    circuit: Circuit,
    network: options.OneNetwork = None,
    preset: options.Preset = None,
    seed: options.Seed = 0,
    steps: options.Steps = None,
    as_json: options.Json = False,
) -> None:
    """Cross-check the back ends. If they disagree, name the first difference and exit with 1."""
    problem, hardware = hopsched.read(file, **reading), _hardware(core, circuit)
    from hopsched import terminal
    from hopsched.flows.verify import summary, verify

    with terminal.progress() as progress:
        verdicts = verify(
            problem, network=network, preset=preset, steps=steps, seed=seed, hardware=hardware, progress=progress
        )
    found = summary(verdicts)
    if as_json:
        print(json.dumps(found))
    else:
        terminal.show_verdicts(verdicts)
    if not found["passed"]:
        raise typer.Exit(CHECK_FAILED)


@app.command()
@spread
def export(
    folder: options.Folder,
    reading: Reading,
    core: Core,
    circuit: Circuit,
    file: options.OptionalFile = None,
    network: options.OneNetwork = None,
    preset: options.Preset = None,
    steps: options.Steps = None,
    name: options.Name = "hopsched",
    device: options.Device = None,
    clock: options.Clock = None,
    kind: options.Kind = None,
    spice: options.Spice = False,
    seed: options.Seed = 0,
) -> None:
    """Write the cores as Verilog, with C headers, benches and scripts for synthesis; or the circuits for SPICE."""
    problem = _optional_problem(file, reading)
    hardware = _hardware(core, circuit)
    from hopsched import terminal
    from hopsched.flows.export import export
    from hopsched.flows.netlists import export_netlists
    from hopsched.flows.synth import target_for

    with terminal.progress(log=False) as progress, progress.task("writing the design"):
        if spice:
            written = export_netlists(
                problem, folder, network=network, preset=preset, steps=steps, hardware=hardware, name=name, seed=seed
            )
        else:
            written = export(
                problem,
                folder,
                network=network,
                preset=preset,
                steps=steps,
                hardware=hardware,
                name=name,
                target=target_for(device, clock),
                kind=kind,
            )
    print("\n".join(map(printable, written)))


@app.command()
@spread
def synth(
    reading: Reading,
    core: Core,
    file: options.OptionalFile = None,
    network: options.CoreNetwork = None,
    preset: options.Preset = None,
    steps: options.Steps = None,
    as_json: options.Json = False,
    folder: options.Logs = None,
    device: options.Device = None,
    clock: options.Clock = None,
    seed: options.PlacerSeed = 1,
    estimate: options.Estimate = False,
    kind: options.Kind = None,
) -> None:
    """Place and route a core with Yosys and nextpnr: its resources, its clock rate and whether it fits."""
    problem = _optional_problem(file, reading)
    hardware = _hardware(core)
    from hopsched import terminal
    from hopsched.flows.synth import synth, target_for

    with terminal.progress() as progress:
        found = synth(
            problem,
            network=network,
            preset=preset,
            steps=steps,
            hardware=hardware,
            target=target_for(device, clock, seed),
            estimated=estimate,
            folder=folder,
            kind=kind,
            progress=progress,
        )
    _report(found, as_json, terminal.show_synthesis)


@app.command("yield")
@spread
def yield_(
    file: options.File,
    reading: Reading,
    circuit: Circuit,
    network: options.CircuitNetwork = None,
    preset: options.Preset = None,
    seed: options.Seed = 0,
    chips: options.YieldChips = 100,
    starts: options.YieldStarts = 4,
    steps: options.Steps = None,
    threads: options.Threads = None,
    as_json: options.Json = False,
) -> None:
    """Draw many chips of a circuit: the share of valid schedules and their gap, with confidence intervals."""
    problem, hardware = hopsched.read(file, **reading), _hardware(circuit)
    from hopsched import terminal

    with terminal.progress(log=False) as progress:
        run = problem, network, chips, starts, seed, steps, preset
        found = hopsched.estimate_yield(*run, hardware=hardware, threads=threads, progress=progress)
    _report(found, as_json, terminal.show_yield)


@app.command()
@spread
def tolerances(
    file: options.File,
    reading: Reading,
    circuit: Circuit,
    network: options.CircuitNetwork = None,
    preset: options.Preset = None,
    seed: options.Seed = 0,
    chips: options.SearchChips = 32,
    valid: options.Valid = None,
    gap: options.Gap = None,
    steps: options.Steps = None,
    threads: options.Threads = None,
    as_json: options.Json = False,
    plot: options.Plot = None,
) -> None:
    """For each imperfection of a circuit, find the worst value that keeps a quality, and rank them."""
    from hopsched.problems.support.files import PICTURE_EXTENSIONS, check_writable

    check_writable(plot, PICTURE_EXTENSIONS, [file, reading["setups"], circuit["parts"]])
    problem, hardware = hopsched.read(file, **reading), _hardware(circuit)
    from hopsched import terminal
    from hopsched.studies.plots.figure import save
    from hopsched.studies.plots.margins import margins

    with terminal.progress() as progress:
        run = problem, network, chips, valid, gap, seed, steps, preset
        found = hopsched.find_tolerances(*run, hardware=hardware, threads=threads, progress=progress)
    _report(found, as_json, terminal.show_tolerances)
    if plot and found.limits:
        save(lambda: margins(found), plot)


@app.command()
def reproduce(
    paper: options.Paper = None,
    problems: options.Problems = None,
    seed: options.Seed = 0,
    shops: options.Shops = None,
    as_json: options.Json = False,
) -> None:
    """Print a paper's table beside ours, on fresh problems from its generator."""
    from hopsched import terminal
    from hopsched.studies.reproduce import FORMAT_VERSION, reproduce

    with terminal.progress() as progress:
        tables = reproduce(paper, problems, seed, progress, shops)
    if as_json:
        print(json.dumps({"version": FORMAT_VERSION, "tables": [table._asdict() for table in tables]}))
    else:
        terminal.show_tables(tables)


@app.command()
def doctor(as_json: options.Json = False) -> None:
    """List the optional tools that are found, what each adds, and how to get the others."""
    from hopsched import terminal
    from hopsched.flows.doctor import checkup

    _report(checkup(), as_json, terminal.show_checkup)


def main() -> None:
    """Run a command. Our own errors and warnings are one message each, with no traceback."""
    show_others, said = warnings.showwarning, set()

    def show_once(
        message: Warning | str,
        category: type[Warning],
        filename: str,
        lineno: int,
        file: TextIO | None = None,
        line: str | None = None,
    ) -> None:
        if not issubclass(category, HopschedWarning):
            show_others(message, category, filename, lineno, file, line)
        elif str(message) not in said:
            said.add(str(message))
            print(f"warning: {printable(message)}", file=sys.stderr)

    # numba's import makes so many lasting objects that searching them for garbage would take a fifth of a small solve.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    with warnings.catch_warnings():
        warnings.showwarning = show_once
        try:
            app()
        except HopschedError as error:
            print(f"error: {printable(error)}", file=sys.stderr)
            sys.exit(BAD_INPUT)
