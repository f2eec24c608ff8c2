// Plays hopsched_exchange_vectors.hex on hopsched_exchange and checks every reply. The last line printed is PASS or FAIL.
//
// A vector is four hexadecimal words: action, address, value and the reply expected.
//   0  write the value to the address
//   1  read the address
//   2  pulse start and wait, for at most `value` cycles, until busy falls; the reply is the cycles waited
//   3  the reply is {refused, valid, done}
//   4  reset
// With +replies, it prints the replies and checks nothing.

`timescale 1ns/10ps

module hopsched_exchange_tb;
    localparam READ_LATENCY = 8;

    reg clk = 0, rst = 0, start = 0, write = 0;
    reg [13:0] address = 0;
    reg [31:0] write_data = 0;
    wire busy, done, valid, refused;
    wire [31:0] read_data;

    hopsched_exchange core (
        .clk(clk), .rst(rst), .start(start), .busy(busy), .done(done), .valid(valid), .refused(refused),
        .write(write), .address(address), .write_data(write_data), .read_data(read_data)
    );

    reg [31:0] action, place, value, expected, waited;
    integer file, line = 0, checked = 0, wrong = 0, stage;

    task check(input [31:0] reply, input [31:0] wanted, input integer from_line);
        begin
            checked = checked + 1;
            if ($test$plusargs("replies")) $display("reply %h", reply);
            else if (reply !== wanted) begin
                if (wrong == 0) $display("vector %0d: got %h, expected %h", from_line, reply, wanted);
                wrong = wrong + 1;
            end
        end
    endtask

    // Reads follow one another a cycle apart. Entry k belongs to the address of k + 1 cycles ago.
    reg [READ_LATENCY-1:0] in_flight = 0;
    reg [63:0] awaited [0:READ_LATENCY-1];

    task cycle(input reading);
        begin
            #5 clk = 1;
            #5 clk = 0;
            for (stage = READ_LATENCY - 1; stage > 0; stage = stage - 1) awaited[stage] = awaited[stage-1];
            awaited[0] = {line, expected};
            in_flight = {in_flight[READ_LATENCY-2:0], reading};
            if (in_flight[READ_LATENCY-1])
                check(read_data, awaited[READ_LATENCY-1][31:0], awaited[READ_LATENCY-1][63:32]);
        end
    endtask

    initial begin
        file = $fopen("hopsched_exchange_vectors.hex", "r");
        if (file == 0) $display("cannot open hopsched_exchange_vectors.hex: run the bench in its own folder");
        else while ($fscanf(file, "%h %h %h %h\n", action, place, value, expected) == 4) begin
            line = line + 1;
            while (action != 1 && in_flight != 0) cycle(0);
            address = place[13:0];
            write_data = value;
            write = action == 0;
            start = action == 2;
            rst = action == 4;
            if (action == 3) check({29'd0, refused, valid, done}, expected, line);
            else cycle(action == 1);
            {write, start, rst} = 0;
            if (action == 2) begin
                for (waited = 0; busy !== 0 && waited < value; waited = waited + 1) cycle(0);
                check(waited, expected, line);
            end
        end
        while (in_flight != 0) cycle(0);
        if (!$test$plusargs("replies")) begin
            if (wrong == 0 && checked == 6300) $display("PASS: %0d replies", checked);
            else $display("FAIL: %0d wrong in %0d of 6300 replies", wrong, checked);
        end
        $finish;
    end
endmodule
