// Plays a script on a Verilated core. Rows of three 64-bit words (action, address, value) come on standard
// input, and a 64-bit word a reply goes to standard output. script.py describes the actions.
#include <cstdint>
#include <cstdio>

#include "Vcore.h"
#include "verilated.h"

enum Action { WRITE, READ, RUN, FLAGS, RESET };

int main() {
    VerilatedContext context;
    // Registers wake with arbitrary values, as on a chip, and with the same ones every time.
    context.randReset(2);
    context.randSeed(1);
    Vcore core{&context};
    core.rst = core.start = core.write = 0;

    auto reply = [](int64_t word) { std::fwrite(&word, sizeof word, 1, stdout); };
    unsigned in_flight = 0;  // bit k is set if the address of k + 1 cycles ago was a read
    auto cycle = [&](bool reading = false) {
        core.clk = 0;
        core.eval();
        core.clk = 1;
        core.eval();
        in_flight = in_flight << 1 | reading;
        if (in_flight >> (READ_LATENCY - 1)) reply(static_cast<int32_t>(core.read_data));
        in_flight &= (1u << (READ_LATENCY - 1)) - 1;
    };
    auto pulse = [&](CData& pin) {
        pin = 1;
        cycle();
        pin = 0;
    };

    int64_t row[3];
    while (std::fread(row, sizeof row, 1, stdin) == 1) {
        const int64_t action = row[0], value = row[2];
        while (action != READ && in_flight) cycle();
        core.address = row[1];
        if (action == READ) {
            cycle(true);
        } else if (action == WRITE) {
            core.write_data = static_cast<uint32_t>(value);
            pulse(core.write);
        } else if (action == RUN) {
            int64_t waited = 0;
            for (pulse(core.start); core.busy && waited < value; ++waited) cycle();
            reply(waited);
        } else if (action == RESET) {
            pulse(core.rst);
        } else {
            reply(core.done | core.valid << 1 | core.refused << 2);
        }
    }
    while (in_flight) cycle();
    core.final();
}
