// An AXI4-Lite master for a core compiled by Verilator. simulators/verilator.py builds it and talks to it.
//
// Standard input has batches, each a count followed by that many rows of action, address and value; script.py describes
// the actions. Standard output gets one reply per row, with the AXI response code in bits 33:32 above the data.
// Every number is a 64-bit word in the machine's byte order.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "Vcore.h"
#include "verilated.h"

enum Action { WRITE, READ, WAIT, RESET };
constexpr int TIMEOUT = 1000;  // cycles without a response, after which the bus counts as hung

class Master {
    Vcore& core;
    int pending = 0;  // rows that await their reply
    int stalled = 0;  // cycles since the last reply

    void tick() {
        core.aclk = 0;
        core.eval();
        core.aclk = 1;
        core.eval();
    }

    void reply(int64_t response, uint32_t data) {
        const int64_t word = (response << 32) | data;
        std::fwrite(&word, sizeof word, 1, stdout);
        --pending;
        stalled = 0;
    }

    // Runs one clock cycle: takes any response, and drops each valid signal after its handshake.
    void transfer() {
        const bool aw = core.s_axil_awready, w = core.s_axil_wready, ar = core.s_axil_arready;
        if (core.s_axil_bvalid) reply(core.s_axil_bresp, 0);
        if (core.s_axil_rvalid) reply(core.s_axil_rresp, core.s_axil_rdata);
        tick();
        core.s_axil_awvalid &= !aw;
        core.s_axil_wvalid &= !w;
        core.s_axil_arvalid &= !ar;
        if (++stalled == TIMEOUT) std::exit(1);
    }

public:
    explicit Master(Vcore& core) : core(core) {
        core.s_axil_awvalid = core.s_axil_wvalid = core.s_axil_arvalid = 0;
        core.s_axil_bready = core.s_axil_rready = core.aresetn = 1;
        core.s_axil_wstrb = 0xf;
    }

    // Runs until every row has its reply.
    void finish() {
        while (pending) transfer();
    }

    // Performs one row. A read returns as soon as its address is accepted, so that reads overlap.
    void perform(int64_t action, int64_t address, int64_t value) {
        if (action != READ) finish();
        ++pending;
        if (action == READ) {
            core.s_axil_araddr = address;
            core.s_axil_arvalid = 1;
            while (core.s_axil_arvalid) transfer();
        } else if (action == WRITE) {
            core.s_axil_awaddr = address;
            core.s_axil_wdata = value;
            core.s_axil_awvalid = core.s_axil_wvalid = 1;
            finish();
        } else if (action == WAIT) {
            int64_t waited = 0;
            for (; !core.irq && waited < value; ++waited) tick();
            reply(0, waited);
        } else {
            core.aresetn = 0;
            tick();
            core.aresetn = 1;
            reply(0, 0);
        }
    }
};

int main() {
    VerilatedContext context;
    // Registers start with random values, as on a real chip, but with the same ones in every run.
    context.randReset(2);
    context.randSeed(1);
    Vcore core{&context};
    Master master{core};
    for (int64_t count; std::fread(&count, sizeof count, 1, stdin) == 1; std::fflush(stdout)) {
        std::vector<std::array<int64_t, 3>> rows(count);
        if (std::fread(rows.data(), sizeof rows[0], count, stdin) != rows.size()) return 1;
        for (const auto& row : rows) master.perform(row[0], row[1], row[2]);
        master.finish();
    }
    core.final();
}
