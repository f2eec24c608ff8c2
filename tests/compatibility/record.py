"""Write what a release promises to keep into a new folder: its files, its interface and its register maps.

    python tests/compatibility/record.py tests/compatibility/v2

Run it once, on the commit that is released. Commands run inside the folder, so no stored file holds an absolute path.
"""

import gzip
import json
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from functools import reduce
from inspect import Parameter, isclass, signature
from pathlib import Path

from typer.main import get_command

import hopsched
from hopsched import cli

ROOT = Path(__file__).parents[2]

# Each has every optional key. The names include those that a schedule's CSV must quote or escape.
JOBS = ["frame", "=lid", "base, left", "工件", "'pin"]
PROBLEMS = {
    "makespan": {"machines": 2, "durations": [23, 9.5, 14, 31, 6.25], "jobs": JOBS},
    "setups": {
        "machines": 2,
        "durations": [4, 2, 6.5],
        "setups": [[0, 1, 3], [2, 0, 1.5], [1, 3, 0]],
        "initial_setups": [1, 2, 0],
        "jobs": JOBS[:3],
    },
    "taskgraph": {
        "durations": [[3, 4], [5, 2], [6, 7.5], [2, 1], [4, 4]],
        "edges": [[0, 1], [0, 2], [1, 3], [2, 4]],
        "jobs": JOBS,
        "machine_names": ["laptop", "server"],
    },
    "tardiness": {"durations": [3, 5, 4.5, 2, 6], "due": [4, 6, -1, 9, 12], "weights": [1, 2, 3, 1, 4], "jobs": JOBS},
    "jobshop": {
        "machines": 3,
        "operations": [[[0, 3], [1, 2], [0, 1.5]], [[1, 4], [0, 1]], [[1, 2], [2, 5], [0, 2]]],
        "jobs": JOBS[:3],
        "machine_names": ["saw", "mill", "drill"],
    },
}

STUDIES = {
    "core": """\
version = 1
files = ["../problems/makespan.json"]
machines = 3
format = "json"
network = "exchange"
preset = "default:noise=2"
steps = 20
seed = 5
starts = 4
chips = 0
generations = 0
growth = false
max_gap = 0.05
max_time = 0.5
device = "ecp5-25f"
word_time = 2e-7
fpga_power = 1.5
cpu_power = 12.0
workers = 1
max_jobs = 8
max_machines = 4
lanes = 2
contexts = 2
duration_bits = 10
load_bits = 13
""",
    "search": """\
version = 1
generate = "tardiness:1x6"
problems = 2
starts = 2
workers = 1
""",
}

# The keys that docs/reference/studies.md gives for a study's options.
STUDY_OPTIONS = """
    generate problems machines index format setups speeds column sheet decimal encoding max_gap max_time device network
    preset steps seed starts chips generations growth word_time fpga_power cpu_power workers scheduler hardware widths
    max_jobs max_machines lanes contexts duration_bits load_bits parts chip clocked capacitance bandwidth period
"""

# These run integer kernels, so a seed gives the same result on any CPU.
EXACT_RESULTS = {kind: f"solve problems/{kind}.json --seed 3 --starts 2 --steps 200" for kind in PROBLEMS}
EXACT_RESULTS["setups"] += " --backend fixed"
EXACT_RESULTS["array"] = EXACT_RESULTS["makespan"] + " --network hopfield --backend fixed"

# The values of these depend on the CPU, or on a fitted model.
_ON_A_CIRCUIT = "problems/makespan.json --network hopfield --parts cmos --steps 200"
OTHER_REPORTS = {
    "analog": f"solve {_ON_A_CIRCUIT} --backend analog --starts 1",
    "yield": f"yield {_ON_A_CIRCUIT} --chips 2 --starts 1",
    "synth": "synth problems/makespan.json --estimate --max-jobs 8 --lanes 2",
}

# For each core: a kind of problem, a network, and the options that give the build of a default export.
CORES = {
    "exchange": ("makespan", "exchange", {"max_machines": 8, "lanes": 8, "contexts": 8, "load_bits": 22}),
    "array": ("makespan", "hopfield", {"max_machines": 8, "lanes": 8}),
    "successor": ("setups", "hopfield", {}),
}

# docs/api.md lists the other members in its tables. It gives these in prose, or links to them.
_PROBLEM_MEMBERS = ["kind", "machines", "names", "source"]
_COMPONENTS_MEMBERS = ["exact", "lag", "to_dict"]


def run(command, folder):
    """Run the `hopsched` command in a folder, and return what it prints."""
    words = [sys.executable, "-m", "hopsched", *command.split()]
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, f"hopsched {command}\n{done.stderr}"
    return done.stdout


def public(name):
    """The object with a name like `solve` or `Driver.load`."""
    return reduce(getattr, name.split("."), hopsched)


def describe_arguments(function, leaving_out=()):
    """How a function may be called: by position, by keyword, and with which defaults."""
    found = {"positional": [], "keywords": [], "required": [], "defaults": {}, "any_keyword": False}
    for name, parameter in signature(function).parameters.items():
        if parameter.kind == Parameter.VAR_KEYWORD:
            found["any_keyword"] = True
        if name == "self" or name in leaving_out or parameter.kind in (Parameter.VAR_KEYWORD, Parameter.VAR_POSITIONAL):
            continue
        if parameter.kind != Parameter.KEYWORD_ONLY:
            found["positional"].append(name)
        if parameter.kind != Parameter.POSITIONAL_ONLY:
            found["keywords"].append(name)
        if parameter.default is Parameter.empty:
            found["required"].append(name)
        elif isinstance(parameter.default, int | float | str | tuple | None):
            found["defaults"][name] = repr(parameter.default)
    return found


def describe_command(command):
    """How a command may be called: what each flag and each positional argument takes, and their defaults."""
    found = {"flags": {}, "positional": [], "required": [], "defaults": {}}
    for parameter in command.params:
        takes = "values" if parameter.multiple or parameter.nargs == -1 else "a value"
        if parameter.param_type_name == "argument":
            name = f"argument {len(found['positional']) + 1}"
            found["positional"].append(takes)
        else:
            name = parameter.opts[0]
            for flag in (*parameter.opts, *parameter.secondary_opts):
                found["flags"][flag] = "nothing" if parameter.is_flag else takes
        if parameter.required:
            found["required"].append(name)
        elif parameter.default is not None:
            found["defaults"][name] = parameter.default
    return found


def commands():
    """Every command by its name, with the options before a command under `hopsched`."""
    group = get_command(cli.app)
    return {"hopsched": group, **group.commands}


def _documented_members():
    """The members of each class that docs/api.md makes public."""
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    members = {}
    for name, cell in re.findall(r"^\| `(\w+)(?:\(.*?\))?` \| (`.*`) \|$", page, re.MULTILINE):
        if isclass(public(name)):
            members[name] = re.findall(r"`(\w+)(?:\(.*?\))?`", cell)
    for name in ("Makespan", "Setups", "TaskGraph", "Tardiness", "JobShop"):
        members[name] = sorted({*_PROBLEM_MEMBERS, *signature(public(name)).parameters})
    members["Components"] = [*signature(hopsched.Components).parameters, "read", *_COMPONENTS_MEMBERS]
    return members


def describe_interface():
    members = _documented_members()
    errors = [name for name in hopsched.__all__ if name.endswith(("Error", "Warning"))]
    only_returned = ["Result", "Study", "Tolerances", "Yield"]
    callables = [name for name in hopsched.__all__ if name not in errors + only_returned]
    for name, listed in members.items():
        callables += [f"{name}.{member}" for member in listed if callable(getattr(public(name), member, None))]
    for_the_command_line = ("progress", "command")
    return {
        "names": hopsched.__all__,
        "arguments": {name: describe_arguments(public(name), for_the_command_line) for name in callables},
        "members": members,
        "caught_by": {name: public_bases(public(name)) for name in errors},
        "study_options": STUDY_OPTIONS.split(),
        "commands": {name: describe_command(command) for name, command in commands().items()},
    }


def public_bases(error):
    """The classes by which a user's `except` can catch an error."""
    bases = [base for base in error.__mro__[1:] if base is not object]
    return [base.__name__ for base in bases if base.__name__ in hopsched.__all__ or base.__module__ == "builtins"]


class RecordingBus:
    """A bus that passes transfers on, and keeps the writes and the last value read at each offset."""

    def __init__(self, bus):
        self.bus = bus
        self.writes = []
        self.reads = {}

    def read(self, offset):
        self.reads[offset] = self.bus.read(offset)
        return self.reads[offset]

    def write(self, offset, value):
        self.writes.append([offset, value])
        self.bus.write(offset, value)


def record_bus_run(folder, kind, network, hardware):
    """The writes with which the driver runs two steps on a core, and the words that hold the state afterwards."""
    problem = hopsched.read(folder / "problems" / f"{kind}.json")
    with hopsched.Simulation(network, hardware=hopsched.Hardware(**hardware), problem=problem) as simulation:
        bus = RecordingBus(simulation)
        driver = hopsched.Driver(bus)
        driver.load(problem, network, seed=1, steps=2)
        driver.run()
        assert driver.done
        assert driver.state  # reading it is what records the state's words
        for job in range(len(problem.durations)):
            bus.read(simulation.address("assignment", job))
        bus.reads.pop(simulation.address("cycles"), None)  # a later core may be faster
    return {
        "problem": f"problems/{kind}.json",
        "network": network,
        "hardware": hardware,
        "writes": bus.writes,
        "reads": sorted(bus.reads.items()),
    }


def write_text(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8")


def write_json(file, value):
    """Indented, but with each list of plain values on one line."""
    text = json.dumps(value, indent=1, ensure_ascii=False)
    text = re.sub(r"\[\n[^\[\]{}]*\]", lambda match: json.dumps(json.loads(match[0]), ensure_ascii=False), text)
    write_text(file, text + "\n")


def write_inputs(folder):
    for kind, problem in PROBLEMS.items():
        write_json(folder / "problems" / f"{kind}.json", {"version": 1, "kind": kind, **problem})
    for name, text in STUDIES.items():
        write_text(folder / "studies" / f"{name}.toml", text)

    # Every value differs from its default, so that one which is dropped in reading shows.
    defaults = hopsched.Components().to_dict()
    values = {name: float(f"{1.25 * value:.4g}") if value else 1e-3 for name, value in defaults.items()}
    values |= {"period": 1e-7, "gain": 1e4, "slew_rate": 1e8, "temperature": 300.0, "charge_injection": 1e-15}
    values |= {"least_conductance": 1e-6, "conductance_levels": 32, "converter_bits": 10}
    lines = [f"{name} = {value!r}\n" for name, value in values.items()]
    write_text(folder / "parts" / "every_value.toml", "version = 1\n" + "".join(lines))
    write_text(folder / "parts" / "from_a_preset.toml", 'version = 1\nbase = "cmos"\noffset = 0.5e-3\ngain = inf\n')


def write_outputs(folder):
    (folder / "results").mkdir()
    for name, command in EXACT_RESULTS.items():
        run(f"{command} -o results/{name}.json", folder)
        run(f"{command} -o results/{name}.csv", folder)
    for name, command in OTHER_REPORTS.items():
        write_text(folder / "reports" / f"{name}.json", run(f"{command} --json", folder))
    write_json(folder / "commands.json", {"results": EXACT_RESULTS, "reports": OTHER_REPORTS})


def write_studies(folder):
    """Keep each study's data, compressed. Its report and its design are large, and no program opens them again."""
    for name in STUDIES:
        run(f"study studies/{name}.toml -o out", folder)
        (folder / "studies" / name).mkdir()
        for file in ("tasks.sqlite", "study.json", "study.csv"):
            packed = gzip.compress((folder / "out" / file).read_bytes(), mtime=0)
            (folder / "studies" / name / f"{file}.gz").write_bytes(packed)
        shutil.rmtree(folder / "out")


def write_cores(folder):
    with tempfile.TemporaryDirectory() as exported:
        run("export -o .", exported)
        for core, (kind, network, hardware) in CORES.items():
            write_json(folder / "cores" / f"{core}_run.json", record_bus_run(folder, kind, network, hardware))
            for ending in ("json", "h"):
                shutil.copy(Path(exported, f"hopsched_{core}.{ending}"), folder / "cores")


def main(folder):
    folder.mkdir()
    warnings.simplefilter("ignore", hopsched.HopschedWarning)  # two steps are too few for a good schedule
    write_json(folder / "interface.json", describe_interface())
    write_inputs(folder)
    write_outputs(folder)
    write_studies(folder)
    write_cores(folder)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
