// Plays a script on a Verilated core. Rows of three 64-bit words (action, address, value) come on standard
// input, and a 64-bit word a reply goes to standard output. script.py describes the actions.
#include <cstdint>
#include <cstdio>

#include "Vcore.h"
#include "verilated.h"

enum Action { WRITE, READ, RUN, FLAGS };

int main() {
    VerilatedContext context;
    // Registers wake with arbitrary values, as on a chip, and with the same ones every time.
    context.randReset(2);
    context.randSeed(1);
    Vcore core{&context};
    auto cycle = [&core] {
        core.clk = 0;
        core.eval();
        core.clk = 1;
        core.eval();
    };

    core.start = core.write = 0;
    core.rst = 1;
    cycle();
    core.rst = 0;

    int64_t row[3];
    while (std::fread(row, sizeof row, 1, stdin) == 1) {
        int64_t reply = 0;
        core.address = row[1];
        if (row[0] == WRITE) {
            core.write = 1;
            core.write_data = static_cast<uint32_t>(row[2]);
            cycle();
            core.write = 0;
            continue;
        }
        if (row[0] == READ) {
            for (int held = 0; held < READ_LATENCY; ++held) cycle();
            reply = static_cast<int32_t>(core.read_data);
        } else if (row[0] == RUN) {
            core.start = 1;
            cycle();
            core.start = 0;
            for (; core.busy && reply < row[2]; ++reply) cycle();
        } else {
            reply = core.done | core.valid << 1 | core.refused << 2;
        }
        std::fwrite(&reply, sizeof reply, 1, stdout);
    }
    core.final();
}
