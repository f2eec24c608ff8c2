"""What a choice takes of a device, and how long it takes on a problem."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from statistics import fmean
from typing import Any, NamedTuple

from hopsched.analog.buildable import design_faults
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.exchange.timing import run_cycles
from hopsched.digital.script import Action, Script
from hopsched.digital.synthesis.devices import DEFAULT_DEVICE, ECP5, device_named
from hopsched.digital.synthesis.estimate import estimate, shipped_figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing, routed_before
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.setups.problem import Setups
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.studies.feasibility.bench import Bench
from hopsched.studies.feasibility.measures import Cost
from hopsched.studies.feasibility.settings import Settings
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.fitting import build_for, circuit_for, exchange_build_for
from hopsched.studies.outputs.designs import design_of, program_of
from hopsched.studies.tasks.task import Task

_STATUS_WORDS = 4  # a command, and the status, cycles and steps
_USUAL_MHZ = 90  # only to compare one core's budgets, before its own clock is known
_MAX_COSTED = 8  # problems whose mean cost stands for a part's


class Work(NamedTuple):
    """Words on the bus to load a problem; then the words and the cycles of a run of 1, 2, ... starts abreast."""

    load_words: int
    run_words: list[int]
    cycles: list[int]


def core_work(problem: HardwareProblem, choice: Choice) -> Work:
    """By the cycle formula and the driver's own scripts. Of the exchange core only the best start is read."""
    network, loading = choice.set_up(problem), Script()
    if isinstance(network, ExchangeNetwork):
        build = exchange_build_for(choice.hardware, network, 1)
        ExchangeProgram(build, network).load(loading)
        counts = range(1, build.contexts + 1)
        cycles = [run_cycles(build.lanes, network.neurons, starts, network.steps) for starts in counts]
        return Work(len(loading.rows), [starts + _STATUS_WORDS + network.jobs for starts in counts], cycles)
    program = program_of(network, build_for(choice.hardware, network))
    program.load(loading)
    words = int((program.solve_script(1).rows[:, 0] != Action.WAIT).sum())
    return Work(len(loading.rows), [words - len(loading.rows)], [program.cycles()])


def core_cost(problems: Sequence[Any], choice: Choice, mhz: float | None, settings: Settings) -> Cost:
    works = [core_work(problem, choice) for problem in thinned(problems, _MAX_COSTED)]
    hertz, load = 1e6 * (mhz or _USUAL_MHZ), fmean(work.load_words for work in works) * settings.word_time
    runs = [
        [cycles / hertz + words * settings.word_time for cycles, words in zip(work.cycles, work.run_words, strict=True)]
        for work in works
    ]
    return Cost(load, tuple(map(fmean, zip(*runs, strict=False))), settings.fpga_power)


def fitted(problems: list[HardwareProblem], choice: Choice) -> Hardware:
    """The capacity that holds every problem. The exchange core is exact, so its widths are just what they need."""
    networks, given = [choice.set_up(one) for one in problems], choice.hardware
    exchange = isinstance(networks[0], ExchangeNetwork)
    builds = [exchange_build_for(given, one, 1) if exchange else build_for(given, one) for one in networks]
    machines = None if isinstance(problems[0], Setups) else max(build.machines for build in builds)
    sized = replace(given, max_jobs=max(build.jobs for build in builds), max_machines=machines)
    if not exchange:
        return sized
    duration_bits = given.duration_bits or max(1, *(one.duration_bits for one in networks))
    load_bits = given.load_bits or max(duration_bits, *(one.load_bits for one in networks))
    return replace(sized, duration_bits=duration_bits, load_bits=load_bits)


def lane_choices(problem: HardwareProblem, choice: Choice) -> list[Choice]:
    """A few builds from small to large. An exchange core gets the contexts that keep its lanes busy."""
    network, given, found = choice.set_up(problem), choice.hardware, []
    exchange, machines = isinstance(network, ExchangeNetwork), given.max_machines or 4
    counts = (2, 4, 8, 16) if exchange else sorted({max(machines // 4, 1), max(machines // 2, 1), machines})
    for lanes in [given.lanes] if given.lanes else counts:
        hardware = replace(given, lanes=lanes)
        try:
            if exchange:
                hardware = replace(hardware, contexts=exchange_build_for(hardware, network, 1).contexts)
            else:
                build_for(hardware, network)
        except InputError:
            if given.lanes:
                raise
            continue
        found.append(replace(choice, hardware=hardware))
    return found


def core_figures(problem: HardwareProblem, choice: Choice, device: str | None) -> dict[str, Any]:
    """Routed figures if this very Verilog has any, or else an estimate. An iCE40 has no model, and is routed."""
    network = choice.set_up(problem)
    design, target = design_of(network, choice.hardware), Target(device_named(device))
    known = routed_before(design, target) or (shipped_figures(design) if target.device is DEFAULT_DEVICE else None)
    if not known:
        known = (
            estimate(design, target)
            if target.device.family is ECP5
            else Routing(design, target).figures(lambda _: None)
        )
    return asdict(known)


def circuit_work(problem: HardwareProblem, choice: Choice) -> dict[str, Any]:
    """Of one metered start. A word sets each duration and setup, and one a job is read."""
    result, jobs = choice.solve(problem, "analog", 0, 1), len(problem.durations)
    designed = circuit_for(choice.hardware, choice.set_up(problem))
    return {
        "load_words": jobs * (jobs + 1 if isinstance(problem, Setups) else 1),
        "run_words": jobs + _STATUS_WORDS,
        "seconds": designed.run_time,
        "watts": result.power or 0.0,
        "faults": design_faults(designed),
    }


def circuit_cost(bench: Bench, problem: Any, choice: Choice) -> tuple[Cost, list[str]]:
    """And the reasons why it cannot be built."""
    (work,), word_time = bench.values([Task(circuit_work, (problem, choice))], 0.2), bench.settings.word_time
    run = work["seconds"] + work["run_words"] * word_time
    return Cost(work["load_words"] * word_time, (run,), work["watts"]), work["faults"]
