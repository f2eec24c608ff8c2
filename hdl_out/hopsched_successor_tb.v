// A self-checking test bench for hopsched_successor. It plays hopsched_successor_vectors.hex on the AXI4-Lite bus,
// and its last line of output is PASS or FAIL. It fails on a wrong reply, an error response, a transfer that hangs,
// or an X on any output after reset.
//
// Each vector is four hexadecimal words: an action, an address, a value and the expected reply. The actions are:
//   0  write the value to the address
//   1  read the address
//   2  wait for irq, for at most `value` cycles; the reply is the number of cycles waited
//   3  reset the core
//   4  finish the transfers in progress, and flush the output
// With +replies, the bench reads vectors from standard input, and prints the replies instead of checking them.

`timescale 1ns/10ps

module hopsched_successor_tb;
    localparam VECTORS = 1310;  // the number of vectors that must be played for a PASS
    localparam TIMEOUT = 1000;  // cycles without a response, after which the bus counts as hung
    localparam STDIN = 32'h8000_0000;
    localparam WRITE = 0, READ = 1, WAIT = 2, RESET = 3, FLUSH = 4;

    reg aclk = 0, aresetn = 1;
    wire irq;
    reg [15:0] awaddr = 0;
    reg [2:0] awprot = 0;
    reg [0:0] awvalid = 0;
    reg [31:0] wdata = 0;
    reg [3:0] wstrb = 15;
    reg [0:0] wvalid = 0;
    reg [0:0] bready = 1;
    reg [15:0] araddr = 0;
    reg [2:0] arprot = 0;
    reg [0:0] arvalid = 0;
    reg [0:0] rready = 1;
    wire [0:0] awready;
    wire [0:0] wready;
    wire [1:0] bresp;
    wire [0:0] bvalid;
    wire [0:0] arready;
    wire [31:0] rdata;
    wire [1:0] rresp;
    wire [0:0] rvalid;

    hopsched_successor core (
        .aclk(aclk), .aresetn(aresetn), .irq(irq),
        .s_axil_awaddr(awaddr), .s_axil_awprot(awprot), .s_axil_awvalid(awvalid),
        .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(wvalid),
        .s_axil_bready(bready), .s_axil_araddr(araddr), .s_axil_arprot(arprot),
        .s_axil_arvalid(arvalid), .s_axil_rready(rready), .s_axil_awready(awready),
        .s_axil_wready(wready), .s_axil_bresp(bresp), .s_axil_bvalid(bvalid),
        .s_axil_arready(arready), .s_axil_rdata(rdata), .s_axil_rresp(rresp),
        .s_axil_rvalid(rvalid)
    );

    reg [31:0] action, address, value, expected;  // the current vector
    reg [31:0] awaited [0:63];  // a ring of expected replies: reads overlap, and their replies come in order
    reg [31:0] waited;
    reg printing;  // +replies was given
    reg was_reset = 0;
    reg undefined = 0;  // an output has been X or Z since the first reset
    reg took_aw, took_w, took_ar;  // the handshakes of this cycle
    integer file;
    integer issued = 0, answered = 0, wrong = 0;  // counts of vectors
    integer stalled = 0;  // cycles since the last reply

    // Checks or prints the reply to the oldest unanswered vector.
    task reply(input [1:0] response, input [31:0] data);
        begin
            if (printing) $display("reply %h", undefined ? 34'bx : {response, data});
            else if (undefined || {response, data} !== {2'b00, awaited[answered % 64]}) begin
                if (wrong == 0 && undefined) $display("vector %0d: an output is undefined", answered + 1);
                else if (wrong == 0)
                    $display("vector %0d: got %h with response %0d, expected %h",
                             answered + 1, data, response, awaited[answered % 64]);
                wrong = wrong + 1;
            end
            answered = answered + 1;
            stalled = 0;
        end
    endtask

    // Runs one clock cycle: takes any response, and drops each valid signal after its handshake.
    task cycle;
        begin
            if (was_reset && ^{irq, awready, wready, bresp, bvalid, arready, rdata, rresp, rvalid} === 1'bx) undefined = 1;
            {took_aw, took_w, took_ar} = {awvalid && awready, wvalid && wready, arvalid && arready};
            if (aresetn && bvalid) reply(bresp, 0);
            if (aresetn && rvalid) reply(rresp, rdata);
            #5 aclk = 1;
            #5 aclk = 0;
            if (took_aw) awvalid = 0;
            if (took_w) wvalid = 0;
            if (took_ar) arvalid = 0;
        end
    endtask

    // Runs one clock cycle while a transfer is outstanding, and gives up if the bus has hung.
    task transfer;
        begin
            cycle;
            stalled = stalled + 1;
            if (stalled == TIMEOUT) begin
                $display("FAIL: vector %0d got no response", answered + 1);
                $finish;
            end
        end
    endtask

    initial begin
        printing = $test$plusargs("replies");
        if (printing) file = STDIN;
        else file = $fopen("hopsched_successor_vectors.hex", "r");
        if (file == 0) $display("cannot open hopsched_successor_vectors.hex: run the bench in its own folder");
        else while ($fscanf(file, "%h %h %h %h", action, address, value, expected) == 4) begin
            // Only reads may overlap.
            while (action != READ && answered < issued) transfer;
            awaited[issued % 64] = expected;
            if (action != FLUSH) issued = issued + 1;
            case (action)
                WRITE: begin
                    {awaddr, wdata, awvalid, wvalid} = {address[15:0], value, 2'b11};
                    while (answered < issued) transfer;
                end
                READ: begin
                    {araddr, arvalid} = {address[15:0], 1'b1};
                    while (arvalid) transfer;
                end
                WAIT: begin
                    for (waited = 0; irq !== 1 && waited < value; waited = waited + 1) cycle;
                    reply(0, waited);
                end
                RESET: begin
                    aresetn = 0;
                    cycle;
                    {aresetn, was_reset} = 2'b11;
                    reply(0, 0);
                end
                default: $fflush;
            endcase
        end
        while (answered < issued) transfer;
        if (wrong == 0 && answered == VECTORS) $display("PASS: %0d vectors", answered);
        else $display("FAIL: %0d wrong in %0d of %0d vectors", wrong, answered, VECTORS);
        $finish;
    end
endmodule
