"""The design files for a problem."""

from dataclasses import replace
from pathlib import Path

from hopsched.digital.array.driver import ArrayDriver
from hopsched.digital.array.page import array_page
from hopsched.digital.exchange.driver import ExchangeDriver
from hopsched.digital.exchange.page import exchange_page
from hopsched.digital.export import core_files
from hopsched.problems.files import make_folder, write_atomically
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array.network import Network
from hopsched.solvers.array.quantise import quantise
from hopsched.solvers.array.scaling import FEWEST_STEPS
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.exchange.network import Exchange, hurried
from hopsched.studies.hardware import Hardware
from hopsched.studies.lineup import line_up

_BENCH_READS = 4000  # about what the exchange core's bench spends on each of its two networks

# Without a problem, the export is the cores for 64 jobs on 8 machines, tested on as much of this one as they hold.
_STAND_IN = Makespan([23, 9, 14, 31, 6, 18, 27, 11, 20], machines=5)


def export(
    problem: Makespan | None,
    folder: Path,
    only: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
) -> list[Path]:
    """Write each core, its self-checking bench and the words that load its networks. Returns the files."""
    hardware = hardware or Hardware()
    if problem is None:
        hardware = replace(hardware, max_machines=hardware.max_machines or 8)
        problem = _stand_in(hardware)
    exchange, arrays = line_up(problem, only, preset, steps, hardware, circuit=False)
    make_folder(folder)
    files = _exchange_files(exchange, hardware) if exchange else {}
    files |= _array_files(problem, arrays, hardware) if arrays else {}
    for name, content in files.items():
        write_atomically(folder / name, content)
    return [folder / name for name in files]


def _stand_in(hardware: Hardware) -> Makespan:
    durations = list(_STAND_IN.ticks[: hardware.max_jobs])
    longest, total = (1 << (bits or 32) for bits in (hardware.duration_bits, hardware.load_bits))
    while max(durations) >= longest or sum(durations) >= total:
        durations = [duration // 2 for duration in durations]
    return Makespan(durations, min(_STAND_IN.machines, hardware.max_machines or 1))


def _exchange_files(network: Exchange, hardware: Hardware) -> dict[str, str]:
    """The bench has a hurried run on every context, and the first steps of the real one."""
    build = hardware.exchange_build_for(network)
    whole = ExchangeDriver(build, network)
    steps = min(max(_BENCH_READS // (4 * network.neurons * build.contexts), 2), network.steps)
    beginning = replace(network, chosen_steps=min(steps * build.contexts, network.steps))
    tested = [ExchangeDriver(build, hurried(network, steps)), ExchangeDriver(build, beginning, starts=1)]
    return core_files(tested, {network.name: whole}, exchange_page(whole))


def _array_files(problem: Makespan, networks: list[Network], hardware: Hardware) -> dict[str, str]:
    build = hardware.build_for(networks[0])
    whole = {network.name: ArrayDriver(build, quantise(network, build.widths)) for network in networks}
    short = [set_up(problem, network.name, network.preset, FEWEST_STEPS) for network in networks]
    tested = [ArrayDriver(build, quantise(network, build.widths)) for network in short]
    return core_files(tested, whole, array_page(whole))
