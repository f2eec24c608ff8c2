"""A core as files that need nothing but a Verilog simulator."""

from collections.abc import Mapping, Sequence

import numpy as np

from hopsched.digital.bench import bench_files
from hopsched.digital.driver import Driver, trace_script
from hopsched.digital.script import Script

SEED = 1


def core_files(tested: Sequence[Driver], whole: Mapping[str, Driver], page: str) -> dict[str, str]:
    """By file name: the core, a bench that traces each of `tested`, the writes that load each of `whole`, the page."""
    design = tested[0].design
    expected = np.concatenate([driver.expected_trace(SEED).ravel() for driver in tested])
    files = bench_files(design, trace_script(tested, SEED), expected)
    for name, driver in whole.items():
        loading = Script()
        driver.load(loading)
        driver.begin(loading, SEED, stepping=False)
        writes = (f"{address:x} {value & 0xFFFFFFFF:08x}\n" for _, address, value in loading.rows.tolist())
        files[f"{design.module}_load_{name}.hex"] = "".join(writes)
    return files | {f"{design.module}.md": page}
