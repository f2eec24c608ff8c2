"""cocotb tests of a core's bus, with cocotbext-axi's master. `test_bus.py` runs them."""

import json
import os
import random
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.task import bridge, resume
from cocotb.triggers import ClockCycles, RisingEdge
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiResp
from cocotbext.axi.axil_channels import AxiLiteAWTransaction, AxiLiteWTransaction

import hopsched

MANIFEST = json.loads(Path(os.environ["MANIFEST"]).read_text())
OFFSET = {name: register["offset"] for name, register in MANIFEST["registers"].items()}
NETWORK = "exchange" if MANIFEST["core"] == "exchange" else "chaotic"
SIZE = OFFSET.get("jobs") or OFFSET["size"]  # the offset of a size setting
START, STEP, ABORT, ACKNOWLEDGE = 1, 2, 4, 8
BUSY, PAUSED, DONE, VALID, REFUSED, ABORTED, PENDING, REJECTED = (1 << bit for bit in range(8))
# No schedule of the first problem meets its lower bound, so a run makes all its steps.
PROBLEMS = hopsched.Makespan([901, 322, 547, 813, 295, 468, 650], 3), hopsched.Makespan([4, 9, 2], 2)
if MANIFEST["core"] == "successor":
    PROBLEMS = (
        hopsched.Setups([4, 9, 2], 2, [[0, 1, 3], [2, 0, 1], [1, 3, 0]], [1, 0, 2]),
        hopsched.Setups([4], 1, [[0]]),
    )
TIMEOUT = {"timeout_time": 2, "timeout_unit": "ms"}


class Bench:
    """An AXI4-Lite master on the core. Its `read` and `write` also make it a bus for `hopsched.Driver`."""

    def __init__(self, dut):
        self.dut = dut
        self.master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), dut.aclk, dut.aresetn, False)
        writing, reading = self.master.write_if, self.master.read_if
        self.channels = writing.aw_channel, writing.w_channel, writing.b_channel, reading.ar_channel, reading.r_channel
        for part in (writing, reading):
            part.log.setLevel("ERROR")

    @classmethod
    async def begin(cls, dut, stalls=0.0):
        """Start the clock and reset the core. Every channel stalls in a fraction `stalls` of the cycles."""
        dut.aresetn.value = 0
        Clock(dut.aclk, 10, "ns").start(start_high=False)
        await ClockCycles(dut.aclk, 1)
        bench = cls(dut)
        await bench.reset()
        for seed, channel in enumerate(bench.channels):
            rng = random.Random(seed)
            channel.set_pause_generator(iter(lambda rng=rng: rng.random() < stalls, None))
        cocotb.start_soon(bench.watch())
        return bench

    async def reset(self):
        self.dut.aresetn.value = 0
        await ClockCycles(self.dut.aclk, 1)
        self.dut.aresetn.value = 1
        await ClockCycles(self.dut.aclk, 1)

    async def watch(self):
        """Check AXI's rules for a slave: no response before its request, and none changed until it is taken."""
        channels = ("aw", "w", "b", "ar", "r")
        payload_pins = {"b": ["bresp"], "r": ["rresp", "rdata"]}

        def pin(name):
            return getattr(self.dut, f"s_axil_{name}").value

        transfers = dict.fromkeys(channels, 0)
        stalled_payload = {}
        while True:
            await RisingEdge(self.dut.aclk)
            if not self.dut.aresetn.value:
                transfers = dict.fromkeys(channels, 0)
                stalled_payload = {}
                continue
            valid = {channel: bool(pin(f"{channel}valid")) for channel in channels}
            ready = {channel: bool(pin(f"{channel}ready")) for channel in channels}
            requests = {"b": min(transfers["aw"], transfers["w"]), "r": transfers["ar"]}
            for channel, names in payload_pins.items():
                payload = [int(pin(name)) for name in names]
                if valid[channel]:
                    assert transfers[channel] < requests[channel]
                if channel in stalled_payload:
                    assert valid[channel]
                    assert stalled_payload.pop(channel) == payload
                if valid[channel] and not ready[channel]:
                    stalled_payload[channel] = payload
            for channel in channels:
                if valid[channel] and ready[channel]:
                    transfers[channel] += 1

    async def get(self, offset, response=AxiResp.OKAY):
        reply = await self.master.read(offset, 4)
        assert reply.resp == response
        return int.from_bytes(reply.data, "little")

    async def put(self, offset, value, response=AxiResp.OKAY, size=4):
        assert (await self.master.write(offset, value.to_bytes(size, "little"))).resp == response

    async def finished(self):
        while (status := await self.get(OFFSET["status"])) & BUSY:
            pass
        return status

    def read(self, offset):
        return resume(self.get)(offset)

    def write(self, offset, value):
        resume(self.put)(offset, value)

    async def load(self, problem, steps):
        """Load a problem, and leave the core paused before its first step. Return the driver and a matching model."""
        driver = await bridge(hopsched.Driver)(self)
        await bridge(driver.load)(problem, seed=5, steps=steps)
        return driver, hopsched.Model(problem, NETWORK, 5, steps, hardware=driver.hardware)

    async def solves(self, problem):
        """Assert that a short run on the core ends in the same state as the model."""
        driver, model = await self.load(problem, 6)
        await bridge(driver.run)()
        model.step(6)
        assert await bridge(lambda: driver.state)() == model.state


@cocotb.test(**TIMEOUT)
@cocotb.parametrize(stalls=[0.3, 0.8])
async def problems_follow_one_another_under_random_stalls(dut, stalls):
    bench = await Bench.begin(dut, stalls)
    for problem in PROBLEMS:
        await bench.solves(problem)


@cocotb.test(**TIMEOUT)
@cocotb.parametrize(late=[0, 1])
async def the_address_comes_before_the_data_or_after(dut, late):
    bench = await Bench.begin(dut)
    for lag in (1, 2, 9):
        bench.channels[late].clear_pause_generator()
        bench.channels[late].pause = True
        writing = cocotb.start_soon(bench.put(OFFSET["steps"], 100 + lag))
        await ClockCycles(dut.aclk, 1 + lag)
        assert not dut.s_axil_bvalid.value
        bench.channels[late].pause = False
        await writing
        assert await bench.get(OFFSET["steps"]) == 100 + lag


@cocotb.test(**TIMEOUT)
async def overlapping_reads_and_writes_lose_nothing_while_responses_wait(dut):
    bench = await Bench.begin(dut, stalls=0.2)
    names = random.Random(0).choices(list(MANIFEST["build"]), k=60)
    for channel in (bench.master.write_if.b_channel, bench.master.read_if.r_channel):
        channel.set_pause_generator(iter([True] * 80 + [cycle % 7 < 4 for cycle in range(5000)]))
    reads = [cocotb.start_soon(bench.get(OFFSET[name])) for name in names]
    writes = [cocotb.start_soon(bench.put(OFFSET["steps"], value)) for value in range(1, 9)]
    assert [await read for read in reads] == [MANIFEST["build"][name] for name in names]
    await writes[-1]
    assert await bench.get(OFFSET["steps"]) == 8


@cocotb.test(**TIMEOUT)
async def byte_strobes(dut):
    bench = await Bench.begin(dut, stalls=0.3)
    await bench.put(OFFSET["steps"] + 1, 0xAB, size=1)
    assert await bench.get(OFFSET["steps"]) == 0xAB00
    expected = 0xAB00
    address, data, response = bench.channels[:3]
    for strobes in range(16):
        value = random.Random(strobes).getrandbits(31)
        mask = sum(0xFF << (8 * lane) for lane in range(4) if (strobes >> lane) & 1)
        await address.send(AxiLiteAWTransaction(awaddr=OFFSET["steps"], awprot=0))
        await data.send(AxiLiteWTransaction(wdata=value, wstrb=strobes))
        assert int((await response.recv()).bresp) == AxiResp.OKAY
        expected = (expected & ~mask) | (value & mask)
        assert await bench.get(OFFSET["steps"]) == expected
    await bench.put(OFFSET["control"] + 1, 0xFF, size=1)
    assert await bench.get(OFFSET["status"]) == 0
    await bench.put(OFFSET["durations"], 1, AxiResp.SLVERR, size=2)
    assert await bench.get(OFFSET["status"]) == REJECTED

    # The core sees the merged word too, and not only its copy.
    await bench.solves(PROBLEMS[0])
    for offset, byte, refused in ((2, 1, REFUSED), (0, await bench.get(SIZE), REFUSED), (2, 0, 0)):
        await bench.put(SIZE + offset, byte, size=1)
        await bench.put(OFFSET["control"], START, size=1)
        assert await bench.finished() & REFUSED == refused


@cocotb.test(**TIMEOUT)
async def reset_in_mid_run_and_mid_transfer(dut):
    bench = await Bench.begin(dut, stalls=0.3)
    for cycles in (3, 41):
        await bench.load(PROBLEMS[0], 1000)
        await bench.put(OFFSET["interrupt_enable"], 1)
        await bench.put(OFFSET["control"], START)
        await ClockCycles(dut.aclk, cycles)
        bench.master.init_write(OFFSET["steps"], bytes(4))
        bench.master.init_read(OFFSET["identity"], 16)
        await ClockCycles(dut.aclk, 2 + cycles % 5)
        await bench.reset()
        for offset in (OFFSET["status"], OFFSET["cycles"], SIZE, OFFSET["interrupt_enable"]):
            assert await bench.get(offset) == 0
        assert not dut.irq.value
    await bench.solves(PROBLEMS[1])
