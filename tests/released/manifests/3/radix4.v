// This is radix4, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --segments auto --device hx8k --channels 8 --name radix4 -o radix4.v
//
// latency    6 clocks, from an edge with enable high to sample_valid
// max error  9.769e-05 of full scale, checked over every phase
// SFDR       at least 77.24 dB at any frequency, typically 98.42 dB
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
// sine       16 bits, two's complement, code / 2^15, peaks at +-32767
// channel    whose sample it is; beat n belongs to channel n mod 8
// RAM        on an iCE40 it reads 0 for about 3 us after configuration; reset until then
// formula    the magnitude is (c2 (t - 1/12) + c1) (t - 1/12) + c0, where x is the phase folded
//            into the first quadrant, from 0 to 1, and its top bits choose the coefficients of one
//            of 16 segments, across which t runs from -1/2 to 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _row, a _part and a _sum add up partial
//            products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module radix4 (
    input  wire clk,
    input  wire rst,
    input  wire enable,
    input  wire [31:0] step,
    output wire signed [15:0] sine,
    output wire [2:0] channel,
    output wire sample_valid
);
/* verilator lint_restore */

    // Accumulator
    reg  [2:0] accumulator_address;
    wire [2:0] accumulator_read_addr = (accumulator_address == 3'd6) ? 3'd0 : (accumulator_address +
        3'd1);
    reg  accumulator_gone_round;
    reg  [31:0] memory_word;
    reg  [31:0] accumulator_head;
    always @(posedge clk) begin
        if (rst) begin
            accumulator_address <= 3'd0;
            accumulator_gone_round <= 1'b0;
            accumulator_head <= 32'd0;
        end else if (enable) begin
            accumulator_address <= accumulator_read_addr;
            accumulator_gone_round <= accumulator_gone_round | (accumulator_address == 3'd6);
            accumulator_head <= accumulator_gone_round ? memory_word : 32'd0;
        end
    end

    // Flags
    reg  valid_1;
    reg  valid_2;
    reg  valid_3;
    reg  valid_4;
    reg  valid_5;
    reg  valid_6;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
            valid_5 <= valid_4;
            valid_6 <= valid_5;
        end
    end

    // Memory
    wire [31:0] accumulator_tail = accumulator_head + step;
    (* no_rw_check *) (* ramstyle = "no_rw_check" *) reg  [31:0] memory [0:6];
    always @(posedge clk) begin
        if (enable) begin
            memory[accumulator_address] <= accumulator_tail;
            memory_word <= memory[accumulator_read_addr];
        end
    end

    // State
    reg  [2:0] next_channel;
    always @(posedge clk) begin
        if (rst) begin
            next_channel <= 3'd0;
        end else if (valid_6) begin
            next_channel <= next_channel + 3'd1;
        end
    end

    // Stage 1
    wire [14:0] folded = accumulator_head[29:15] ^ {15{accumulator_head[30]}};
    wire [15:0] c2_rows = 16'd1 << folded[14:11];
    reg  [5:0] c2;
    reg  negative_1;
    reg  [3:0] segment_1;
    reg  [10:0] t;
    always @(posedge clk) begin
        c2 <= {1'b1, |(c2_rows & 16'h03ff), |(c2_rows & 16'hfc1f), |(c2_rows & 16'hfc63), |(c2_rows
            & 16'h0ca5), |(c2_rows & 16'h358f)};
        negative_1 <= accumulator_head[31];
        segment_1 <= folded[14:11];
        t <= folded[10:0] ^ 11'h400;
    end

    // Stage 2
    wire [15:0] c1_rows = 16'd1 << segment_1;
    reg  [10:0] c1;
    reg  negative_2;
    wire [2:0] plus_c1_row_a = (~{c2[5], c2[5:4]} & {3{t[6:5] == 2'd0}}) | ({c2[5], c2[5:4]} &
        {3{t[6:5] == 2'd2}}) | (c2[5:3] & {3{t[6:5] == 2'd3}});
    wire [4:0] plus_c1_row_b = (~{c2[5], c2[5:2]} & {5{t[8:7] == 2'd0}}) | ({c2[5], c2[5:2]} &
        {5{t[8:7] == 2'd2}}) | (c2[5:1] & {5{t[8:7] == 2'd3}});
    wire [5:0] plus_c1_part_a = {{3{plus_c1_row_a[2]}}, plus_c1_row_a} + {plus_c1_row_b[4],
        plus_c1_row_b};
    wire [6:0] plus_c1_row_c = (~{c2, 1'b0} & {7{t[10:9] == 2'd2}}) | (~{c2[5], c2} & {7{t[10:9] ==
        2'd3}}) | ({c2[5], c2} & {7{t[10:9] == 2'd1}});
    wire [8:0] plus_c1_part_sum = {{2{plus_c1_part_a[5]}}, plus_c1_part_a, 1'b0} +
        {plus_c1_row_c[6], plus_c1_row_c, 1'b0};
    wire [7:0] plus_c1_part_b = plus_c1_part_sum[8:1];
    reg  [7:0] plus_c1_sum_a;
    reg  [3:0] segment_2;
    reg  [10:0] t_2;
    always @(posedge clk) begin
        c1 <= {|(c1_rows & 16'h01ff), |(c1_rows & 16'h1e07), |(c1_rows & 16'h2678), |(c1_rows &
            16'h4a98), |(c1_rows & 16'he029), |(c1_rows & 16'h2f1a), |(c1_rows & 16'h76a6),
            |(c1_rows & 16'h61b0), |(c1_rows & 16'h4bef), |(c1_rows & 16'hf189), |(c1_rows &
            16'h61b6)};
        negative_2 <= negative_1;
        plus_c1_sum_a <= plus_c1_part_b;
        segment_2 <= segment_1;
        t_2 <= t;
    end

    // Stage 3
    reg  negative_3;
    wire [10:0] plus_c1_part_c = {{3{plus_c1_sum_a[7]}}, plus_c1_sum_a} + c1;
    reg  [10:0] plus_c1_sum_b;
    reg  [3:0] segment_3;
    reg  [10:0] t_3;
    always @(posedge clk) begin
        negative_3 <= negative_2;
        plus_c1_sum_b <= plus_c1_part_c;
        segment_3 <= segment_2;
        t_3 <= t_2;
    end

    // Stage 4
    reg  negative_4;
    wire [8:0] plus_zero_row_a = (~{2'd0, plus_c1_sum_b[10:4]} & {9{t_3[6:5] == 2'd0}}) | ({2'd0,
        plus_c1_sum_b[10:4]} & {9{t_3[6:5] == 2'd2}}) | ({1'b0, plus_c1_sum_b[10:3]} & {9{t_3[6:5]
        == 2'd3}});
    wire [10:0] plus_zero_row_b = (~{2'd0, plus_c1_sum_b[10:2]} & {11{t_3[8:7] == 2'd0}}) | ({2'd0,
        plus_c1_sum_b[10:2]} & {11{t_3[8:7] == 2'd2}}) | ({1'b0, plus_c1_sum_b[10:1]} & {11{t_3[8:7]
        == 2'd3}});
    wire [11:0] plus_zero_part_a = {{3{plus_zero_row_a[8]}}, plus_zero_row_a} +
        {plus_zero_row_b[10], plus_zero_row_b};
    wire [12:0] plus_zero_row_c = (~{1'b0, plus_c1_sum_b, 1'b0} & {13{t_3[10:9] == 2'd2}}) |
        (~{2'd0, plus_c1_sum_b} & {13{t_3[10:9] == 2'd3}}) | ({2'd0, plus_c1_sum_b} & {13{t_3[10:9]
        == 2'd1}});
    wire [14:0] plus_zero_part_sum_a = {{2{plus_zero_part_a[11]}}, plus_zero_part_a, 1'b0} +
        {plus_zero_row_c[12], plus_zero_row_c, 1'b0};
    wire [13:0] plus_zero_part_b = plus_zero_part_sum_a[14:1];
    reg  [13:0] plus_zero_sum_a;
    wire [1:0] plus_zero_row_d = plus_c1_sum_b[10:9] & {2{t_3[0]}};
    wire [4:0] plus_zero_row_e = (~{2'd0, plus_c1_sum_b[10:8]} & {5{t_3[2:1] == 2'd0}}) | ({2'd0,
        plus_c1_sum_b[10:8]} & {5{t_3[2:1] == 2'd2}}) | ({1'b0, plus_c1_sum_b[10:7]} & {5{t_3[2:1]
        == 2'd3}});
    wire [5:0] plus_zero_part_c = {4'd0, plus_zero_row_d} + {plus_zero_row_e[4], plus_zero_row_e};
    wire [6:0] plus_zero_row_f = (~{2'd0, plus_c1_sum_b[10:6]} & {7{t_3[4:3] == 2'd0}}) | ({2'd0,
        plus_c1_sum_b[10:6]} & {7{t_3[4:3] == 2'd2}}) | ({1'b0, plus_c1_sum_b[10:5]} & {7{t_3[4:3]
        == 2'd3}});
    wire [8:0] plus_zero_part_sum_b = {{2{plus_zero_part_c[5]}}, plus_zero_part_c, 1'b0} +
        {plus_zero_row_f[6], plus_zero_row_f, 1'b0};
    wire [7:0] plus_zero_part_d = plus_zero_part_sum_b[8:1];
    reg  [7:0] plus_zero_sum_b;
    reg  [3:0] segment_4;
    always @(posedge clk) begin
        negative_4 <= negative_3;
        plus_zero_sum_a <= plus_zero_part_b;
        plus_zero_sum_b <= plus_zero_part_d;
        segment_4 <= segment_3;
    end

    // Stage 5
    wire [15:0] c0_rows = 16'd1 << segment_4;
    reg  [14:0] c0;
    reg  negative_5;
    wire [13:0] plus_zero_part_e = {{6{plus_zero_sum_b[7]}}, plus_zero_sum_b} + plus_zero_sum_a;
    reg  [13:1] plus_zero_sum_c;
    reg  positive;
    always @(posedge clk) begin
        c0 <= {|(c0_rows & 16'hffe0), |(c0_rows & 16'hfe1c), |(c0_rows & 16'hf992), |(c0_rows &
            16'hf548), |(c0_rows & 16'hefd9), |(c0_rows & 16'hc7b3), |(c0_rows & 16'h8353),
            |(c0_rows & 16'hd1b2), |(c0_rows & 16'hf603), |(c0_rows & 16'haab0), |(c0_rows &
            16'h14ef), |(c0_rows & 16'h339c), |(c0_rows & 16'h5a44), |(c0_rows & 16'hbff9),
            |(c0_rows & 16'h8cbf)};
        negative_5 <= negative_4;
        plus_zero_sum_c <= plus_zero_part_e[13:1];
        positive <= ~negative_4;
    end

    // Stage 6
    wire [16:0] rounded_sum = {{3{plus_zero_sum_c[13]}}, plus_zero_sum_c, 1'b1} + {1'b0, c0,
        positive};
    wire [15:0] rounded = rounded_sum[16:1];
    reg  [15:0] sample;
    always @(posedge clk) begin
        sample <= rounded ^ {16{negative_5}};
    end

    // Outputs
    assign sine = sample;
    assign channel = next_channel;
    assign sample_valid = valid_6;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, plus_c1_part_sum[0], plus_zero_part_sum_a[0], plus_zero_part_sum_b[0],
        plus_zero_part_e[0], rounded_sum[0]};

    // At power-up the registers are as after a reset.
    initial begin
        accumulator_address = 3'd0;
        accumulator_gone_round = 1'b0;
        accumulator_head = 32'd0;
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        next_channel = 3'd0;
        c2 = 6'd0;
        negative_1 = 1'b0;
        segment_1 = 4'd0;
        t = 11'd0;
        c1 = 11'd0;
        negative_2 = 1'b0;
        plus_c1_sum_a = 8'd0;
        segment_2 = 4'd0;
        t_2 = 11'd0;
        negative_3 = 1'b0;
        plus_c1_sum_b = 11'd0;
        segment_3 = 4'd0;
        t_3 = 11'd0;
        negative_4 = 1'b0;
        plus_zero_sum_a = 14'd0;
        plus_zero_sum_b = 8'd0;
        segment_4 = 4'd0;
        c0 = 15'd0;
        negative_5 = 1'b0;
        plus_zero_sum_c = 13'd0;
        positive = 1'b0;
        sample = 16'd0;
    end
endmodule
