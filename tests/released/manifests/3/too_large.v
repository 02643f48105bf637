// This is too_large, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 10 --device up5k --lanes 4 --name too_large -o too_large.v
//
// latency    10 clocks, from an edge with enable high to sample_valid
// max error  0.001984 of full scale, checked over every phase
// SFDR       at least 51.07 dB at any frequency, typically 68.32 dB
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
// sine       10 bits, two's complement, code / 2^9, peaks at +-511; 4 lanes, the earliest lowest
// DSP blocks give synth_ice40 its -dsp flag, or the products are in logic
// formula    the magnitude is ((c3 u + c2) u + c1) x + c0, where x is the phase folded into the
//            first quadrant, from 0 to 1, and u = x^2 - 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
//            and a _sum add up partial products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module too_large (
    input  wire clk,
    input  wire rst,
    input  wire enable,
    input  wire [31:0] step,
    output wire [39:0] sine,
    output wire sample_valid
);
/* verilator lint_restore */

    // Accumulator
    reg  [31:0] accumulator_total;
    reg  accumulator_wraps;
    wire [27:0] accumulator_total_sum_a = {accumulator_wraps, accumulator_total[26:0]} + {1'b0,
        step[24:0], 2'd0};
    reg  accumulator_wraps_seen;
    wire accumulator_carry = accumulator_wraps ^ accumulator_wraps_seen;
    wire [5:0] accumulator_total_sum_b = {accumulator_total[31:27], 1'b1} + {step[29:25],
        accumulator_carry};
    always @(posedge clk) begin
        if (rst) begin
            accumulator_total <= 32'd0;
            accumulator_wraps <= 1'b0;
            accumulator_wraps_seen <= 1'b0;
        end else if (enable) begin
            accumulator_total <= {accumulator_total_sum_b[5:1], accumulator_total_sum_a[26:0]};
            accumulator_wraps <= accumulator_total_sum_a[27];
            accumulator_wraps_seen <= accumulator_wraps;
        end
    end

    // Flags
    reg  valid_1;
    reg  valid_9;
    reg  valid_10;
    reg  valid_2;
    reg  valid_3;
    reg  valid_4;
    reg  valid_5;
    reg  valid_6;
    reg  valid_7;
    reg  valid_8;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_10 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
            valid_8 <= 1'b0;
            valid_9 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_10 <= valid_9;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
            valid_5 <= valid_4;
            valid_6 <= valid_5;
            valid_7 <= valid_6;
            valid_8 <= valid_7;
            valid_9 <= valid_8;
        end
    end

    // Stage 1
    wire [31:0] accumulator_phase = {accumulator_total[31:27] + {4'd0, accumulator_carry},
        accumulator_total[26:0]};
    reg  [31:0] lane1;
    reg  [31:0] lane2;
    reg  [31:20] phase_1;
    reg  [31:0] step_1;
    always @(posedge clk) begin
        lane1 <= accumulator_phase + step;
        lane2 <= accumulator_phase + {step[30:0], 1'b0};
        phase_1 <= accumulator_phase[31:20];
        step_1 <= {step[30:0], 1'b0};
    end

    // Stage 2
    reg  [31:20] lane1_2;
    reg  [31:20] lane2_2;
    reg  [31:0] lane3;
    reg  [31:20] phase_2;
    always @(posedge clk) begin
        lane1_2 <= lane1[31:20];
        lane2_2 <= lane2[31:20];
        lane3 <= lane1 + step_1;
        phase_2 <= phase_1;
    end

    // Stage 3
    reg  lane0_negative_3;
    wire [9:0] lane0_folded = phase_2[29:20] ^ {10{phase_2[30]}};
    reg  [9:0] lane0_x;
    reg  lane1_negative_3;
    wire [9:0] lane1_folded = lane1_2[29:20] ^ {10{lane1_2[30]}};
    reg  [9:0] lane1_x;
    reg  lane2_negative_3;
    wire [9:0] lane2_folded = lane2_2[29:20] ^ {10{lane2_2[30]}};
    reg  [9:0] lane2_x;
    reg  lane3_negative_3;
    wire [9:0] lane3_folded = lane3[29:20] ^ {10{lane3[30]}};
    reg  [9:0] lane3_x;
    always @(posedge clk) begin
        lane0_negative_3 <= phase_2[31];
        lane0_x <= lane0_folded;
        lane1_negative_3 <= lane1_2[31];
        lane1_x <= lane1_folded;
        lane2_negative_3 <= lane2_2[31];
        lane2_x <= lane2_folded;
        lane3_negative_3 <= lane3[31];
        lane3_x <= lane3_folded;
    end

    // Stage 4
    reg  lane0_negative_4;
    wire [19:0] lane0_u_block_product = lane0_x * lane0_x;
    reg  [19:0] lane0_u_block;
    reg  [9:0] lane0_x_4;
    reg  lane1_negative_4;
    wire [19:0] lane1_u_block_product = lane1_x * lane1_x;
    reg  [19:0] lane1_u_block;
    reg  [9:0] lane1_x_4;
    reg  lane2_negative_4;
    wire [19:0] lane2_u_block_product = lane2_x * lane2_x;
    reg  [19:0] lane2_u_block;
    reg  [9:0] lane2_x_4;
    reg  lane3_negative_4;
    wire [19:0] lane3_u_block_product = lane3_x * lane3_x;
    reg  [19:0] lane3_u_block;
    reg  [9:0] lane3_x_4;
    always @(posedge clk) begin
        lane0_negative_4 <= lane0_negative_3;
        lane0_u_block <= lane0_u_block_product + 20'h80000;
        lane0_x_4 <= lane0_x;
        lane1_negative_4 <= lane1_negative_3;
        lane1_u_block <= lane1_u_block_product + 20'h80000;
        lane1_x_4 <= lane1_x;
        lane2_negative_4 <= lane2_negative_3;
        lane2_u_block <= lane2_u_block_product + 20'h80000;
        lane2_x_4 <= lane2_x;
        lane3_negative_4 <= lane3_negative_3;
        lane3_u_block <= lane3_u_block_product + 20'h80000;
        lane3_x_4 <= lane3_x;
    end

    // Stage 5
    reg  lane0_negative_5;
    wire [9:0] lane0_plus_c2_part_a = {{5{lane0_u_block[19]}}, lane0_u_block[19:15]} + 10'h2dd;
    reg  [9:0] lane0_plus_c2_sum_a;
    reg  [1:0] lane0_plus_c2_sum_b;
    reg  [9:1] lane0_u_5;
    reg  [9:0] lane0_x_5;
    reg  lane1_negative_5;
    wire [9:0] lane1_plus_c2_part_a = {{5{lane1_u_block[19]}}, lane1_u_block[19:15]} + 10'h2dd;
    reg  [9:0] lane1_plus_c2_sum_a;
    reg  [1:0] lane1_plus_c2_sum_b;
    reg  [9:1] lane1_u_5;
    reg  [9:0] lane1_x_5;
    reg  lane2_negative_5;
    wire [9:0] lane2_plus_c2_part_a = {{5{lane2_u_block[19]}}, lane2_u_block[19:15]} + 10'h2dd;
    reg  [9:0] lane2_plus_c2_sum_a;
    reg  [1:0] lane2_plus_c2_sum_b;
    reg  [9:1] lane2_u_5;
    reg  [9:0] lane2_x_5;
    reg  lane3_negative_5;
    wire [9:0] lane3_plus_c2_part_a = {{5{lane3_u_block[19]}}, lane3_u_block[19:15]} + 10'h2dd;
    reg  [9:0] lane3_plus_c2_sum_a;
    reg  [1:0] lane3_plus_c2_sum_b;
    reg  [9:1] lane3_u_5;
    reg  [9:0] lane3_x_5;
    always @(posedge clk) begin
        lane0_negative_5 <= lane0_negative_4;
        lane0_plus_c2_sum_a <= lane0_plus_c2_part_a;
        lane0_plus_c2_sum_b <= lane0_u_block[19:18];
        lane0_u_5 <= lane0_u_block[19:11];
        lane0_x_5 <= lane0_x_4;
        lane1_negative_5 <= lane1_negative_4;
        lane1_plus_c2_sum_a <= lane1_plus_c2_part_a;
        lane1_plus_c2_sum_b <= lane1_u_block[19:18];
        lane1_u_5 <= lane1_u_block[19:11];
        lane1_x_5 <= lane1_x_4;
        lane2_negative_5 <= lane2_negative_4;
        lane2_plus_c2_sum_a <= lane2_plus_c2_part_a;
        lane2_plus_c2_sum_b <= lane2_u_block[19:18];
        lane2_u_5 <= lane2_u_block[19:11];
        lane2_x_5 <= lane2_x_4;
        lane3_negative_5 <= lane3_negative_4;
        lane3_plus_c2_sum_a <= lane3_plus_c2_part_a;
        lane3_plus_c2_sum_b <= lane3_u_block[19:18];
        lane3_u_5 <= lane3_u_block[19:11];
        lane3_x_5 <= lane3_x_4;
    end

    // Stage 6
    reg  lane0_negative_6;
    wire [9:0] lane0_plus_c2_part_b = {{8{lane0_plus_c2_sum_b[1]}}, lane0_plus_c2_sum_b} +
        lane0_plus_c2_sum_a;
    reg  [9:0] lane0_plus_c2_sum_c;
    reg  [9:1] lane0_u_6;
    reg  [9:0] lane0_x_6;
    reg  lane1_negative_6;
    wire [9:0] lane1_plus_c2_part_b = {{8{lane1_plus_c2_sum_b[1]}}, lane1_plus_c2_sum_b} +
        lane1_plus_c2_sum_a;
    reg  [9:0] lane1_plus_c2_sum_c;
    reg  [9:1] lane1_u_6;
    reg  [9:0] lane1_x_6;
    reg  lane2_negative_6;
    wire [9:0] lane2_plus_c2_part_b = {{8{lane2_plus_c2_sum_b[1]}}, lane2_plus_c2_sum_b} +
        lane2_plus_c2_sum_a;
    reg  [9:0] lane2_plus_c2_sum_c;
    reg  [9:1] lane2_u_6;
    reg  [9:0] lane2_x_6;
    reg  lane3_negative_6;
    wire [9:0] lane3_plus_c2_part_b = {{8{lane3_plus_c2_sum_b[1]}}, lane3_plus_c2_sum_b} +
        lane3_plus_c2_sum_a;
    reg  [9:0] lane3_plus_c2_sum_c;
    reg  [9:1] lane3_u_6;
    reg  [9:0] lane3_x_6;
    always @(posedge clk) begin
        lane0_negative_6 <= lane0_negative_5;
        lane0_plus_c2_sum_c <= lane0_plus_c2_part_b;
        lane0_u_6 <= lane0_u_5;
        lane0_x_6 <= lane0_x_5;
        lane1_negative_6 <= lane1_negative_5;
        lane1_plus_c2_sum_c <= lane1_plus_c2_part_b;
        lane1_u_6 <= lane1_u_5;
        lane1_x_6 <= lane1_x_5;
        lane2_negative_6 <= lane2_negative_5;
        lane2_plus_c2_sum_c <= lane2_plus_c2_part_b;
        lane2_u_6 <= lane2_u_5;
        lane2_x_6 <= lane2_x_5;
        lane3_negative_6 <= lane3_negative_5;
        lane3_plus_c2_sum_c <= lane3_plus_c2_part_b;
        lane3_u_6 <= lane3_u_5;
        lane3_x_6 <= lane3_x_5;
    end

    // Stage 7
    reg  lane0_negative_7;
    wire [18:0] lane0_plus_c1_block_product = $signed(lane0_plus_c2_sum_c) * $signed(lane0_u_6);
    reg  [18:0] lane0_plus_c1_block;
    reg  [9:0] lane0_x_7;
    reg  lane1_negative_7;
    wire [18:0] lane1_plus_c1_block_product = $signed(lane1_plus_c2_sum_c) * $signed(lane1_u_6);
    reg  [18:0] lane1_plus_c1_block;
    reg  [9:0] lane1_x_7;
    reg  lane2_negative_7;
    wire [18:0] lane2_plus_c1_block_product = $signed(lane2_plus_c2_sum_c) * $signed(lane2_u_6);
    reg  [18:0] lane2_plus_c1_block;
    reg  [9:0] lane2_x_7;
    reg  lane3_negative_7;
    wire [18:0] lane3_plus_c1_block_product = $signed(lane3_plus_c2_sum_c) * $signed(lane3_u_6);
    reg  [18:0] lane3_plus_c1_block;
    reg  [9:0] lane3_x_7;
    always @(posedge clk) begin
        lane0_negative_7 <= lane0_negative_6;
        lane0_plus_c1_block <= $signed(lane0_plus_c1_block_product) + $signed(19'h51140);
        lane0_x_7 <= lane0_x_6;
        lane1_negative_7 <= lane1_negative_6;
        lane1_plus_c1_block <= $signed(lane1_plus_c1_block_product) + $signed(19'h51140);
        lane1_x_7 <= lane1_x_6;
        lane2_negative_7 <= lane2_negative_6;
        lane2_plus_c1_block <= $signed(lane2_plus_c1_block_product) + $signed(19'h51140);
        lane2_x_7 <= lane2_x_6;
        lane3_negative_7 <= lane3_negative_6;
        lane3_plus_c1_block <= $signed(lane3_plus_c1_block_product) + $signed(19'h51140);
        lane3_x_7 <= lane3_x_6;
    end

    // Stage 8
    reg  lane0_negative_8;
    reg  [10:0] lane0_plus_c1_8;
    reg  [9:0] lane0_x_8;
    reg  lane1_negative_8;
    reg  [10:0] lane1_plus_c1_8;
    reg  [9:0] lane1_x_8;
    reg  lane2_negative_8;
    reg  [10:0] lane2_plus_c1_8;
    reg  [9:0] lane2_x_8;
    reg  lane3_negative_8;
    reg  [10:0] lane3_plus_c1_8;
    reg  [9:0] lane3_x_8;
    always @(posedge clk) begin
        lane0_negative_8 <= lane0_negative_7;
        lane0_plus_c1_8 <= lane0_plus_c1_block[18:8];
        lane0_x_8 <= lane0_x_7;
        lane1_negative_8 <= lane1_negative_7;
        lane1_plus_c1_8 <= lane1_plus_c1_block[18:8];
        lane1_x_8 <= lane1_x_7;
        lane2_negative_8 <= lane2_negative_7;
        lane2_plus_c1_8 <= lane2_plus_c1_block[18:8];
        lane2_x_8 <= lane2_x_7;
        lane3_negative_8 <= lane3_negative_7;
        lane3_plus_c1_8 <= lane3_plus_c1_block[18:8];
        lane3_x_8 <= lane3_x_7;
    end

    // Stage 9
    reg  lane0_negative_9;
    wire [20:0] lane0_plus_c0_block_product = lane0_plus_c1_8 * lane0_x_8;
    reg  [20:0] lane0_plus_c0_block;
    reg  lane1_negative_9;
    wire [20:0] lane1_plus_c0_block_product = lane1_plus_c1_8 * lane1_x_8;
    reg  [20:0] lane1_plus_c0_block;
    reg  lane2_negative_9;
    wire [20:0] lane2_plus_c0_block_product = lane2_plus_c1_8 * lane2_x_8;
    reg  [20:0] lane2_plus_c0_block;
    reg  lane3_negative_9;
    wire [20:0] lane3_plus_c0_block_product = lane3_plus_c1_8 * lane3_x_8;
    reg  [20:0] lane3_plus_c0_block;
    always @(posedge clk) begin
        lane0_negative_9 <= lane0_negative_8;
        lane0_plus_c0_block <= lane0_plus_c0_block_product + 21'h000780;
        lane1_negative_9 <= lane1_negative_8;
        lane1_plus_c0_block <= lane1_plus_c0_block_product + 21'h000780;
        lane2_negative_9 <= lane2_negative_8;
        lane2_plus_c0_block <= lane2_plus_c0_block_product + 21'h000780;
        lane3_negative_9 <= lane3_negative_8;
        lane3_plus_c0_block <= lane3_plus_c0_block_product + 21'h000780;
    end

    // Stage 10
    wire [9:0] lane0_rounded = lane0_plus_c0_block[20:11] + {10{lane0_negative_9}};
    reg  [9:0] lane0_sample;
    wire [9:0] lane1_rounded = lane1_plus_c0_block[20:11] + {10{lane1_negative_9}};
    reg  [9:0] lane1_sample;
    wire [9:0] lane2_rounded = lane2_plus_c0_block[20:11] + {10{lane2_negative_9}};
    reg  [9:0] lane2_sample;
    wire [9:0] lane3_rounded = lane3_plus_c0_block[20:11] + {10{lane3_negative_9}};
    reg  [9:0] lane3_sample;
    always @(posedge clk) begin
        lane0_sample <= lane0_plus_c0_block[20] ? (lane0_negative_9 ? 10'h201 : 10'h1ff) :
            (lane0_rounded ^ {10{lane0_negative_9}});
        lane1_sample <= lane1_plus_c0_block[20] ? (lane1_negative_9 ? 10'h201 : 10'h1ff) :
            (lane1_rounded ^ {10{lane1_negative_9}});
        lane2_sample <= lane2_plus_c0_block[20] ? (lane2_negative_9 ? 10'h201 : 10'h1ff) :
            (lane2_rounded ^ {10{lane2_negative_9}});
        lane3_sample <= lane3_plus_c0_block[20] ? (lane3_negative_9 ? 10'h201 : 10'h1ff) :
            (lane3_rounded ^ {10{lane3_negative_9}});
    end

    // Outputs
    assign sine = {lane3_sample, lane2_sample, lane1_sample, lane0_sample};
    assign sample_valid = valid_10;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, accumulator_total_sum_b[0], lane2[19:0], lane3[19:0], lane0_u_block[10:0],
        lane1_u_block[10:0], lane2_u_block[10:0], lane3_u_block[10:0], lane0_plus_c1_block[7:0],
        lane1_plus_c1_block[7:0], lane2_plus_c1_block[7:0], lane3_plus_c1_block[7:0],
        lane0_plus_c0_block[10:0], lane1_plus_c0_block[10:0], lane2_plus_c0_block[10:0],
        lane3_plus_c0_block[10:0]};

    // At power-up the registers are as after a reset.
    initial begin
        accumulator_total = 32'd0;
        accumulator_wraps = 1'b0;
        accumulator_wraps_seen = 1'b0;
        valid_1 = 1'b0;
        valid_9 = 1'b0;
        valid_10 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        lane1 = 32'd0;
        lane2 = 32'd0;
        phase_1 = 12'd0;
        step_1 = 32'd0;
        lane1_2 = 12'd0;
        lane2_2 = 12'd0;
        lane3 = 32'd0;
        phase_2 = 12'd0;
        lane0_negative_3 = 1'b0;
        lane0_x = 10'd0;
        lane1_negative_3 = 1'b0;
        lane1_x = 10'd0;
        lane2_negative_3 = 1'b0;
        lane2_x = 10'd0;
        lane3_negative_3 = 1'b0;
        lane3_x = 10'd0;
        lane0_negative_4 = 1'b0;
        lane0_u_block = 20'd0;
        lane0_x_4 = 10'd0;
        lane1_negative_4 = 1'b0;
        lane1_u_block = 20'd0;
        lane1_x_4 = 10'd0;
        lane2_negative_4 = 1'b0;
        lane2_u_block = 20'd0;
        lane2_x_4 = 10'd0;
        lane3_negative_4 = 1'b0;
        lane3_u_block = 20'd0;
        lane3_x_4 = 10'd0;
        lane0_negative_5 = 1'b0;
        lane0_plus_c2_sum_a = 10'd0;
        lane0_plus_c2_sum_b = 2'd0;
        lane0_u_5 = 9'd0;
        lane0_x_5 = 10'd0;
        lane1_negative_5 = 1'b0;
        lane1_plus_c2_sum_a = 10'd0;
        lane1_plus_c2_sum_b = 2'd0;
        lane1_u_5 = 9'd0;
        lane1_x_5 = 10'd0;
        lane2_negative_5 = 1'b0;
        lane2_plus_c2_sum_a = 10'd0;
        lane2_plus_c2_sum_b = 2'd0;
        lane2_u_5 = 9'd0;
        lane2_x_5 = 10'd0;
        lane3_negative_5 = 1'b0;
        lane3_plus_c2_sum_a = 10'd0;
        lane3_plus_c2_sum_b = 2'd0;
        lane3_u_5 = 9'd0;
        lane3_x_5 = 10'd0;
        lane0_negative_6 = 1'b0;
        lane0_plus_c2_sum_c = 10'd0;
        lane0_u_6 = 9'd0;
        lane0_x_6 = 10'd0;
        lane1_negative_6 = 1'b0;
        lane1_plus_c2_sum_c = 10'd0;
        lane1_u_6 = 9'd0;
        lane1_x_6 = 10'd0;
        lane2_negative_6 = 1'b0;
        lane2_plus_c2_sum_c = 10'd0;
        lane2_u_6 = 9'd0;
        lane2_x_6 = 10'd0;
        lane3_negative_6 = 1'b0;
        lane3_plus_c2_sum_c = 10'd0;
        lane3_u_6 = 9'd0;
        lane3_x_6 = 10'd0;
        lane0_negative_7 = 1'b0;
        lane0_plus_c1_block = 19'd0;
        lane0_x_7 = 10'd0;
        lane1_negative_7 = 1'b0;
        lane1_plus_c1_block = 19'd0;
        lane1_x_7 = 10'd0;
        lane2_negative_7 = 1'b0;
        lane2_plus_c1_block = 19'd0;
        lane2_x_7 = 10'd0;
        lane3_negative_7 = 1'b0;
        lane3_plus_c1_block = 19'd0;
        lane3_x_7 = 10'd0;
        lane0_negative_8 = 1'b0;
        lane0_plus_c1_8 = 11'd0;
        lane0_x_8 = 10'd0;
        lane1_negative_8 = 1'b0;
        lane1_plus_c1_8 = 11'd0;
        lane1_x_8 = 10'd0;
        lane2_negative_8 = 1'b0;
        lane2_plus_c1_8 = 11'd0;
        lane2_x_8 = 10'd0;
        lane3_negative_8 = 1'b0;
        lane3_plus_c1_8 = 11'd0;
        lane3_x_8 = 10'd0;
        lane0_negative_9 = 1'b0;
        lane0_plus_c0_block = 21'd0;
        lane1_negative_9 = 1'b0;
        lane1_plus_c0_block = 21'd0;
        lane2_negative_9 = 1'b0;
        lane2_plus_c0_block = 21'd0;
        lane3_negative_9 = 1'b0;
        lane3_plus_c0_block = 21'd0;
        lane0_sample = 10'd0;
        lane1_sample = 10'd0;
        lane2_sample = 10'd0;
        lane3_sample = 10'd0;
    end
endmodule
