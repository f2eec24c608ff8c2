"""The neuron array as a folder that needs nothing but a Verilog simulator."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from hopsched.digital.array import registers
from hopsched.digital.array.build import Build, index_bits
from hopsched.digital.array.driver import ArrayDesign, Driver, trace_script
from hopsched.digital.array.timing import CHECK_CYCLES, drain_cycles
from hopsched.digital.bench import TEMPLATES, bench_files
from hopsched.digital.ports import READ_LATENCY
from hopsched.digital.script import Script
from hopsched.problems.files import make_folder, write_atomically

_SEED = 1


def export_array(build: Build, tested: Sequence[Driver], whole: Mapping[str, Driver], folder: Path) -> list[Path]:
    """Write the core, a bench that traces each of `tested`, and the writes that load each of `whole`."""
    make_folder(folder)
    design = ArrayDesign(build)
    expected = np.concatenate([driver.expected_trace(_SEED).ravel() for driver in tested])
    files = bench_files(design, trace_script(tested, _SEED), expected)
    for name, driver in whole.items():
        loading = Script()
        driver.load(loading)
        driver.begin(loading, _SEED, stepping=False)
        writes = (f"{address:x} {value & 0xFFFFFFFF:08x}\n" for _, address, value in loading.rows.tolist())
        files[f"{design.module}_load_{name}.hex"] = "".join(writes)
    files[f"{design.module}.md"] = TEMPLATES.get_template("array.md.j2").render(
        design=design,
        build=build,
        cycles={name: driver.cycles() for name, driver in whole.items()},
        registers=registers,
        bases={region.name: registers.address(build, region) for region in registers.Region},
        job_bits=index_bits(build.jobs),
        read_latency=READ_LATENCY,
        overhead=drain_cycles(build) + 3,
        check_cycles=CHECK_CYCLES,
    )
    for name, content in files.items():
        write_atomically(folder / name, content)
    return [folder / name for name in files]
