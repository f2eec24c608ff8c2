"""The command line's arguments, each described once."""

from pathlib import Path
from typing import Annotated, Any

import typer


def _option(text: str, *names: str, panel: str | None = None, metavar: str | None = None) -> Any:
    return typer.Option(*names, help=text, rich_help_panel=panel, metavar=metavar, show_default=False)


File = Annotated[
    Path, typer.Argument(metavar="FILE", help="CSV, a workbook, JSON or a benchmark's layout; - for stdin.")
]
Files = Annotated[
    list[Path] | None, typer.Argument(metavar="[FILE]...", help="Problems, folders of them, or a TOML file.")
]
OptionalFile = Annotated[Path | None, typer.Argument(metavar="[FILE]", help="A problem to size the core for.")]
Folder = Annotated[Path, _option("The folder to write to.", "--output", "-o", metavar="DIR")]
Json = Annotated[bool, _option("Print JSON.", "--json")]
Schedule = Annotated[
    Path | None, _option("Write the schedule to this CSV or JSON file.", "--output", "-o", metavar="FILE")
]
Gantt = Annotated[Path | None, _option("Draw the schedule into this SVG, PNG or PDF file.", metavar="FILE")]

Machines = Annotated[int | None, _option("Replaces the file's number of machines.", panel="Problem")]
Index = Annotated[int | None, _option("Which problem of the file, from 1.", panel="Problem")]
Format = Annotated[
    str | None,
    _option("csv, xlsx, json, plain, pcmax, stg, wfformat, wt or jobshop; detected by default.", panel="Problem"),
]
Column = Annotated[
    list[str] | None,
    _option(
        "The durations' heading or number; or another role's, like job=Order. Repeat it for several.",
        panel="Problem",
        metavar="[ROLE=]NAME",
    ),
]
Sheet = Annotated[str | None, _option("Of a workbook.", panel="Problem", metavar="NAME")]
Decimal = Annotated[str | None, _option("A table's . or , where it is unclear.", panel="Problem", metavar="MARK")]
Encoding = Annotated[str | None, _option("Like cp1251; detected by default.", panel="Problem", metavar="NAME")]
Setups = Annotated[Path | None, _option("A matrix of setups between the jobs.", panel="Problem", metavar="FILE")]
Speeds = Annotated[str | None, _option("Of a task graph's machines, like 1,1,2.", panel="Problem", metavar="LIST")]
Kind = Annotated[str | None, _option("Without a file: makespan or setups.", panel="Problem")]

Network = Annotated[
    str | None,
    _option(
        "exchange (default), chaotic, hopfield, lpt, multifit or cpsat. With setups: chaotic (default), hopfield, spt, "
        "local or exact. Task graph: augnn (default), heft or cpsat. Tardiness: competitive (default), edd, spt, mdd, "
        "atc, wi or cpsat. Job shop: competitive (default), mwkr, mopnr, spt, lpt, fifo or cpsat."
    ),
]
OneNetwork = Annotated[str | None, _option("Only this one: exchange, chaotic or hopfield.")]
Backend = Annotated[
    str | None, _option("fixed, myhdl, icarus or verilator; for chaotic and hopfield also float and analog.")
]
Preset = Annotated[
    str | None, _option("default, which scales itself to the problem, or paper; for augnn also rules like hlf-cw2.")
]
Seed = Annotated[int, _option("The same seed gives the same result. 0 by default.")]
Starts = Annotated[int | None, _option("Independent starts; the default depends on the back end.")]
Steps = Annotated[int | None, _option("Steps a start; the default depends on the network.")]
TimeLimit = Annotated[float | None, _option("Search for this long at the most.", metavar="SECONDS")]
Threads = Annotated[int | None, _option("One a core by default.")]
Paper = Annotated[
    str | None,
    typer.Argument(metavar="[PAPER]", help="akyol, yu-gu, yu-gu-setups, agarwal or sabuncuoglu; all by default."),
]
Problems = Annotated[int | None, _option("Problems a size; 1 to 5 by default.")]
Shops = Annotated[Path | None, _option("The public job shops, for sabuncuoglu's second table.", metavar="DIR")]

Widths = Annotated[str | None, _option("Changes to the array's widths, like fraction=18,output=10.", panel="Core")]
Lanes = Annotated[int | None, _option("Neurons updated a cycle; up to 8 by default.", panel="Core")]
MaxJobs = Annotated[int | None, _option("Capacity in jobs; fitted to the problem by default.", panel="Core")]
MaxMachines = Annotated[int | None, _option("Capacity in machines; fitted by default.", panel="Core")]
Contexts = Annotated[int | None, _option("Starts that the exchange core interleaves; fitted by default.", panel="Core")]
DurationBits = Annotated[int | None, _option("Of the exchange core; fitted by default, from 16.", panel="Core")]
LoadBits = Annotated[int | None, _option("Of the exchange core; fitted by default.", panel="Core")]
Vcd = Annotated[Path | None, _option("With --backend myhdl, write waveforms here.", panel="Core", metavar="FILE")]
Name = Annotated[str, _option("Begins the names of the modules and files; hopsched by default.", panel="Core")]

CoreNetwork = Annotated[str | None, _option("Chooses the core: exchange (default), or chaotic or hopfield.")]
Device = Annotated[str | None, _option("ecp5-85f (default), ecp5-45f, ecp5-25f or ice40-up5k.", panel="FPGA")]
Clock = Annotated[float | None, _option("The target; 80 on an ECP5 by default.", panel="FPGA", metavar="MHZ")]
PlacerSeed = Annotated[int, _option("The placer's; 1 by default.", "--seed", panel="FPGA")]
Estimate = Annotated[bool, _option("Run no tool: estimate from designs routed before.", "--estimate", panel="FPGA")]
Logs = Annotated[Path | None, _option("Copy the scripts, netlist and logs here.", "--output", "-o", metavar="DIR")]

Parts = Annotated[
    str | None,
    _option("ideal (default), discrete, cmos, memristor or a TOML file.", panel="Circuit", metavar="NAME|FILE"),
]
Chip = Annotated[int | None, _option("The seed of the parts' mismatch; 0 by default.", panel="Circuit")]
Capacitance = Annotated[
    float | None, _option("Of a neuron; replaces that of --parts.", panel="Circuit", metavar="FARADS")
]
Bandwidth = Annotated[
    float | None, _option("Of an amplifier, or inf; replaces that of --parts.", panel="Circuit", metavar="HERTZ")
]
Period = Annotated[
    float | None, _option("Of a step; the shortest safe one by default.", panel="Circuit", metavar="SECONDS")
]
Clocked = Annotated[
    bool | None,
    _option("By default chaotic is clocked, and hopfield is not.", "--clocked/--free-running", panel="Circuit"),
]
Spice = Annotated[bool, _option("Write the circuits as netlists, instead of the cores.", "--spice", panel="Circuit")]

CircuitNetwork = Annotated[str | None, _option("chaotic (default) or hopfield.")]
YieldChips = Annotated[int, _option("Chips to draw; 100 by default.", "--chips")]
YieldStarts = Annotated[int, _option("On each chip; 4 by default.", "--starts")]
SearchChips = Annotated[int, _option("Chips for each value tried; 32 by default.", "--chips")]
StudyChips = Annotated[
    int | None, _option("For each yield (8 by default) and tolerance (4); 0 for none.", "--chips", panel="Circuit")
]
Valid = Annotated[float | None, _option("The least share of valid starts, like 0.9.", metavar="SHARE")]
Gap = Annotated[float | None, _option("The largest mean gap, like 0.05.", metavar="SHARE")]
Plot = Annotated[Path | None, _option("Draw the ranking into this SVG, PNG or PDF file.", metavar="FILE")]

Config = Annotated[Path | None, _option("A TOML file of these options and more.", metavar="FILE")]
Generate = Annotated[
    str | None,
    _option(
        "Draw problems, like yu-gu:5x50: akyol, yu-gu, setups, taskgraph, tardiness or jobshop.",
        panel="Problem",
        metavar="NAME:MACHINESxJOBS",
    ),
]
Generated = Annotated[int | None, _option("How many to draw; 6 by default.", panel="Problem")]
MaxGap = Annotated[float | None, _option("To the best known; 0.01 by default.", panel="Limits", metavar="SHARE")]
MaxTime = Annotated[float | None, _option("For such a schedule, 99 times in 100.", panel="Limits", metavar="SECONDS")]
StudyDevice = Annotated[str | None, _option("ecp5-85f (default), ecp5-45f, ecp5-25f or ice40-up5k.", panel="Limits")]
Workers = Annotated[int | None, _option("Processes on this machine; one a core by default.")]
Scheduler = Annotated[str | None, _option("Run the tasks on this Dask scheduler's workers.", metavar="ADDRESS")]
Generations = Annotated[int | None, _option("Of the search for parameters; 3 by default, and 0 for none.")]
StudySeed = Annotated[int | None, _option("The same seed gives the same results. 0 by default.")]
StudyStarts = Annotated[int | None, _option("For each choice tried; the report gets four times as many.")]
