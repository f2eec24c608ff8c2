"""A cocotb bench to copy. It needs Icarus and `pip install cocotb cocotbext-axi`.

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
ROOMY_HEAP = {"MALLOC_TOP_PAD_": "67108864"}  # Icarus is up to four times as fast if glibc does not keep trimming it


class Bus:
    """The driver is ordinary blocking code. `bridge` runs it in a thread, and `resume` comes back to the simulator."""

    def __init__(self, master: AxiLiteMaster) -> None:
        self.read, self.write = resume(master.read_dword), resume(master.write_dword)


@cocotb.test()
async def schedules_like_the_reference(dut) -> None:
    dut.aresetn.value = 0
    Clock(dut.aclk, 10, "ns").start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.aclk, dut.aresetn, reset_active_level=False)
    dut.aresetn.value = 1
    await ClockCycles(dut.aclk, 2)

    problem = hopsched.Makespan([23, 9, 14, 31, 6, 18, 27, 11, 20], machines=3)
    driver = await bridge(hopsched.Driver)(Bus(master))
    result = await bridge(driver.solve)(problem, starts=2, steps=50)

    assert result.schedule == hopsched.solve(problem, starts=2, steps=50).schedule
    dut._log.info(f"makespan {result.objective} in {result.cycles} cycles")


if __name__ == "__main__":
    folder, runner = Path(sys.argv[1]).absolute(), get_runner("icarus")
    runner.build(sources=[folder / f"{MODULE}.v"], hdl_toplevel=MODULE, build_dir=folder / "sim_build")
    tests, failed = get_results(runner.test(Path(__file__).stem, MODULE, extra_env=ROOMY_HEAP))
    sys.exit(failed > 0 or tests == 0)
