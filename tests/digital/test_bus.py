"""The bus of each core: by our own master for the rules of the register map, and by cocotbext-axi's for AXI's."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import FIVE, ROOT, SMALL, need_simulator, undefined_on_collision

from hopsched import CoreError, Driver, Hardware, Makespan, Model, Simulation
from hopsched.digital import bench
from hopsched.digital.bus.register_map import Command, Status
from hopsched.digital.simulators.icarus import ROOMY_HEAP, without_idle_labels
from hopsched.flows.export import export

TINY = Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=4)
HARD = Makespan([901, 322, 547, 813, 295, 468, 650], 3)  # no schedule meets its bound
NETWORK_OF = {"array": "chaotic", "exchange": "exchange"}


class Core:
    def __init__(self, network, bus):
        self.network, self.bus, self.driver = network, bus, Driver(bus)

    def get(self, name, *indices):
        return self.bus.read(self.bus.address(name, *indices))

    def put(self, name, value, *indices):
        self.bus.write(self.bus.address(name, *indices), value)

    def run(self, command=Command.START):
        self.put("interrupt_enable", 1)
        self.put("control", command)
        assert self.bus.wait(5000) < 5000
        return self.get("status") & ~Status.VALID & ~Status.PENDING

    def model(self, problem, steps):
        return Model(problem, self.network, steps=steps, hardware=self.driver.hardware)


@pytest.fixture(params=NETWORK_OF.values())
def core(request):
    need_simulator("icarus")
    with Simulation(request.param, "icarus", hardware=TINY) as bus:
        yield Core(request.param, bus)


def test_after_reset_every_address_answers_and_none_is_undefined(core):
    readable = {}
    for offset in [*range(0, 0x108, 4), *range(0x108, core.bus.address("assignment", 6) * 2, 0x7C)]:
        try:
            readable[offset] = core.bus.read(offset % 2**core.bus._registers.address_bits)
        except CoreError as error:
            assert "error response" in str(error)
    scalars = {row.offset: row.value or 0 for row in core.bus._registers.rows if not row.strides}
    assert {
        offset: word for offset, word in readable.items() if offset < 2**core.bus._registers.address_bits
    } == scalars
    assert readable[0].to_bytes(4) == b"HOPS"


@pytest.mark.parametrize(
    ("name", "value"), [("jobs", 0), ("jobs", 8), ("jobs", 1 << 24 | 3), ("machines", 4), ("steps", 0), ("steps", -1)]
)
def test_a_bad_size_is_refused_and_can_be_corrected(core, name, value):
    assert core.run() == Status.REFUSED  # nothing is loaded
    core.driver.load(SMALL, steps=4)
    core.driver.run()
    right = core.get(name)
    core.put(name, value)
    assert core.run() == Status.REFUSED
    core.put(name, right)
    assert core.run() == Status.DONE


def test_writes_during_a_run_are_rejected_and_change_nothing(core):
    core.driver.load(HARD, steps=20)
    for command in (0, Command.START):  # paused, then busy
        core.put("control", command)
        for write in (("jobs", 1), ("durations", 1, 0), *[("control", Command.START)] * bool(command)):
            with pytest.raises(CoreError, match="error response"):
                core.put(*write)
    assert core.get("status") == Status.BUSY | Status.REJECTED
    with pytest.raises(CoreError, match="error response"):
        core.get("assignment", 0)
    assert core.run(Command.ACKNOWLEDGE) == Status.DONE
    (model := core.model(HARD, 20)).step(20)
    assert core.driver.state == model.state


def test_addresses_that_cannot_be_written(core):
    address = core.bus.address
    for offset in (
        0,
        address("status"),
        address("steps_made"),
        0xFC,
        address("durations", 6) + 4,
        address("assignment", 0),
    ):
        with pytest.raises(CoreError, match="error response"):
            core.bus.write(offset, 1)


def test_nothing_of_an_earlier_problem_can_be_read(core):
    core.driver.solve(HARD, starts=1, steps=4)
    core.put("jobs", 3)
    assert (core.get("status") & Status.DONE, core.get("steps_made")) == (0, 0)
    with pytest.raises(CoreError):
        core.get("assignment", 0)
    core.run()
    core.get("assignment", 2)
    with pytest.raises(CoreError):
        core.get("assignment", 3)


def test_abort_at_any_moment_gives_the_state_after_whole_steps(core):
    made = set()
    for cycles in (None, *range(0, 70, 3)):
        if cycles is None:  # while paused
            core.driver.load(HARD, steps=1000)
        else:
            core.put("control", Command.STEP if cycles % 2 else Command.START)
            core.bus.wait(cycles * 4)
        assert core.run(Command.ABORT | Command.ACKNOWLEDGE) == Status.DONE | Status.ABORTED
        (model := core.model(HARD, 1000)).step(core.get("steps_made"))
        assert core.driver.state == model.state
        made.add(model.steps_made)
    assert len(made) > 3
    core.put("steps", 2)
    core.put("control", Command.ABORT)  # while idle, it is forgotten
    assert (core.run(), core.get("steps_made")) == (Status.DONE, 2)


@pytest.mark.parametrize("network", NETWORK_OF.values())
def test_a_reset_in_mid_run_keeps_every_wire_in_its_range(network):
    with Simulation(network, "myhdl", hardware=TINY) as bus:
        core = Core(network, bus)
        for cycles in (5, 17):
            core.driver.load(Makespan([5, 3, 3], 2), steps=50)
            core.put("control", Command.START)
            bus.wait(cycles)
            bus.reset()
            assert (bus.wait(40), core.get("status")) == (40, 0)


def test_the_interrupt_waits_for_its_enable_and_ends_with_an_acknowledgement(core):
    core.put("control", Command.START)
    assert core.bus.wait(20) == 20
    core.put("interrupt_enable", 1)
    assert core.bus.wait(20) == 0
    core.put("control", Command.ACKNOWLEDGE)
    assert (core.bus.wait(20), core.get("status")) == (20, Status.REFUSED)


@pytest.mark.parametrize(
    ("bits", "writes"),
    [((4, 4), [("durations", 2, 2)]), ((4, 8), [("durations", 16, 0)]), ((40, 50), [("durations_high", 256, 1)])],
    ids=["their sum", "one", "a high word"],
)
def test_durations_that_are_too_wide_are_refused_by_the_core_itself(bits, writes):
    need_simulator("icarus")
    hardware = Hardware(max_jobs=3, max_machines=2, lanes=1, contexts=1, duration_bits=bits[0], load_bits=bits[1])
    with Simulation("exchange", "icarus", hardware=hardware) as bus:
        core = Core("exchange", bus)
        core.driver.solve(Makespan([7, 7, 1], 2), steps=3)
        core.put(*writes[0])
        assert core.run() == Status.REFUSED
        assert core.driver.solve(Makespan([7, 7, 1], 2), steps=3).feasible


@pytest.mark.parametrize("network", NETWORK_OF.values())
def test_no_word_is_used_that_is_read_as_it_is_written(monkeypatch, network):
    need_simulator("icarus")
    monkeypatch.setattr(bench, "verilog", undefined_on_collision)
    with Simulation(network, "icarus", hardware=TINY) as bus:
        core = Core(network, bus)
        for problem in (Makespan([5], 1), Makespan([5, 3], 2), HARD):
            core.driver.load(problem, steps=210 if network == "chaotic" and problem is not HARD else 12)
            core.driver.run()
            (model := core.model(problem, core.get("steps"))).step(210)
            assert core.driver.state == model.state


RUNNER = """
import sys
from cocotb_tools.runner import get_results, get_runner
module = sys.argv[1]
runner = get_runner("icarus")
runner.build(sources=[f"{module}.v"], hdl_toplevel=module, build_dir=".")
sys.path.append(sys.argv[2])
results = runner.test("axi_bench", module, extra_env={"MANIFEST": f"{module}.json"}, test_filter=sys.argv[3])
tests, failed = get_results(results)
print("tests", tests, "failed", failed)
"""


def run_cocotb(folder, core, tests=".*"):
    need_simulator("icarus")
    file = folder / f"hopsched_{core}.v"
    file.write_text(without_idle_labels(file.read_text()))
    command = [sys.executable, "-c", RUNNER, f"hopsched_{core}", Path(__file__).parent, tests]
    plain = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False, env=plain | ROOMY_HEAP)
    return done.stdout + done.stderr


@pytest.mark.parametrize("core", [*NETWORK_OF, "successor"])
def test_with_cocotbext_axi(tmp_path, core):
    if core == "successor":
        export(FIVE, tmp_path, hardware=Hardware(max_jobs=5, lanes=1))
    else:
        export(SMALL, tmp_path, NETWORK_OF[core], hardware=TINY)
    assert "tests 7 failed 0" in (printed := run_cocotb(tmp_path, core)), printed[-6000:]


@pytest.mark.parametrize(
    ("right", "wrong"),
    [("(s_axil_bvalid && s_axil_bready)", "s_axil_bvalid"), ("(!s_axil_rvalid) || s_axil_rready", "1")],
    ids=["a write response is lost", "a read response is lost"],
)
def test_those_tests_can_fail(tmp_path, right, wrong):
    export(SMALL, tmp_path, "exchange", hardware=TINY)
    file = tmp_path / "hopsched_exchange.v"
    assert right in file.read_text()
    file.write_text(file.read_text().replace(right, wrong))
    assert "TESTS=1 PASS=0 FAIL=1" in run_cocotb(tmp_path, "exchange", "overlapping")


def test_the_example_bench(tmp_path):
    need_simulator("icarus")
    export(None, tmp_path / "my rtl", "exchange")
    command = [sys.executable, ROOT / "examples" / "cocotb_bench.py", "my rtl"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.returncode, "PASS=1" in done.stdout) == (0, True), done.stdout[-3000:] + done.stderr
