"""Feed one block a list of inputs, a cycle each, in MyHDL or as Verilog."""

import subprocess
import warnings

from helpers import need_simulator
from myhdl import StopSimulation, block, delay, instance

from hopsched.digital.blocks.wires import flag
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.verilog.tidy import tidy

_BENCH = """
module bench;
    reg clk = 0;
    {declarations}
    device device (.clk(clk), {connections});
    initial begin
        {cycles}
    end
endmodule
"""


@quick_elaboration()
def responses(simulator, folder, make, inputs, outputs, rows, latency):
    """The outputs that answer each row. `make(clk, *inputs, *outputs)` instantiates the block."""
    padded = [*rows, *[rows[-1]] * latency]
    clk, wires = flag(), [*inputs, *outputs]
    # MyHDL takes port names from a function's signature, so there are always six.
    ports = wires + [flag() for _ in range(6 - len(wires))]

    @block
    def device(clk, w0, w1, w2, w3, w4, w5):
        return make(clk, *[w0, w1, w2, w3, w4, w5][: len(wires)])

    if simulator == "myhdl":
        seen = _in_myhdl(device, clk, ports, inputs, outputs, padded)
    else:
        need_simulator("icarus")
        with warnings.catch_warnings(action="ignore"):
            device(clk, *ports).convert(path=str(folder), name="device", testbench=False)
        (folder / "device.v").write_text(tidy((folder / "device.v").read_text()))
        seen = _in_icarus(folder, inputs, outputs, padded)
    return [tuple(map(int, values)) for values in seen[max(latency - 1, 0) :][: len(rows)]]


def _in_myhdl(device, clk, ports, inputs, outputs, rows):
    seen = []

    @block
    def bench():
        @instance
        def stimulus():
            for row in rows:
                for wire, value in zip(inputs, row, strict=True):
                    wire.next = value
                for level in (False, True):
                    clk.next = level
                    yield delay(1)
                seen.append([int(wire) for wire in outputs])
            raise StopSimulation

        return device(clk, *ports), stimulus

    simulation = bench()
    try:
        simulation.run_sim(quiet=True)
    finally:
        simulation.quit_sim()
    return seen


def _in_icarus(folder, inputs, outputs, rows):
    wires = [*inputs, *outputs]
    declarations = [
        f"{'reg' if at < len(inputs) else 'wire'} {'signed' if (wire.min or 0) < 0 else ''} [{len(wire) - 1}:0] w{at};"
        for at, wire in enumerate(wires)
    ]
    shown = ', " ", '.join(f"w{at}" for at in range(len(inputs), len(wires)))
    cycles = [
        " ".join(f"w{at} = 128'h{int(value) % 2**128:x};" for at, value in enumerate(row))
        + f" clk = 0; #1 clk = 1; #1 $display({shown});"
        for row in rows
    ]
    connections = ", ".join(f".w{at}(w{at})" for at in range(len(wires)))
    text = _BENCH.format(declarations="\n".join(declarations), connections=connections, cycles="\n".join(cycles))
    (folder / "bench.v").write_text(text)
    subprocess.run(["iverilog", "-g2001", "-o", "bench", "device.v", "bench.v"], cwd=folder, check=True)
    printed = subprocess.run(["vvp", "-n", "bench"], cwd=folder, check=True, capture_output=True, text=True).stdout
    return [line.split() for line in printed.splitlines()]
