"""A cocotb test bench to copy, which runs hopsched's driver on an exported core through cocotbext-axi.

It needs Icarus Verilog and `pip install cocotb cocotbext-axi`. Export a core, then pass its folder to this script:

    hopsched export --network exchange -o rtl
    python cocotb_bench.py rtl
"""

import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.task import bridge, resume
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiLiteBus, AxiLiteMaster

import hopsched

MODULE = "hopsched_exchange"

# Icarus runs up to four times as fast if glibc does not keep growing and trimming its heap.
SIMULATOR_ENVIRONMENT = {"MALLOC_TOP_PAD_": "67108864"}


class BlockingBus:
    """An AXI4-Lite master with the blocking `read` and `write` that `hopsched.Driver` expects.

    The driver is ordinary blocking code, so the test runs it in a thread with cocotb's `bridge`. `resume` passes each
    transfer from that thread back to the simulator.
    """

    def __init__(self, master: AxiLiteMaster) -> None:
        self.read = resume(master.read_dword)
        self.write = resume(master.write_dword)


@cocotb.test()
async def core_gives_the_same_schedule_as_the_software(dut) -> None:
    """Reset the core, solve a problem on it, and compare the schedule with `hopsched.solve`."""
    dut.aresetn.value = 0
    Clock(dut.aclk, 10, "ns").start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.aclk, dut.aresetn, reset_active_level=False)
    dut.aresetn.value = 1
    await ClockCycles(dut.aclk, 2)

    problem = hopsched.Makespan([23, 9, 14, 31, 6, 18, 27, 11, 20], machines=3)
    driver = await bridge(hopsched.Driver)(BlockingBus(master))
    result = await bridge(driver.solve)(problem, starts=2, steps=50)

    expected = hopsched.solve(problem, starts=2, steps=50)
    assert result.schedule == expected.schedule
    dut._log.info(f"makespan {result.objective} in {result.cycles} cycles")


def main(export_folder: Path) -> int:
    """Compile the exported core, run the test above on it, and return the exit status."""
    runner = get_runner("icarus")
    runner.build(sources=[export_folder / f"{MODULE}.v"], hdl_toplevel=MODULE, build_dir=export_folder / "sim_build")
    results_file = runner.test(test_module=Path(__file__).stem, hdl_toplevel=MODULE, extra_env=SIMULATOR_ENVIRONMENT)
    tests, failures = get_results(results_file)
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).absolute()))
