// This is fixed_long, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 12 --sample-rate 12000000 --offset --fixed 440 --name fixed_long -o fixed_long.v
//
// latency    6 clocks, from an edge with enable high to sample_valid
// max error  0.0005495 of full scale, checked over every phase
// SFDR       84.28 dB for this tone, from its worst offset
// tone       440 Hz at a sample rate of 12 MHz: sample n is exactly at n * 11/300000 of a turn
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// offset     added to this beat's phase, in 1/2^32 of a turn; two's complement if negative
// sine       12 bits, two's complement, code / 2^11, peaks at +-2047
// formula    the magnitude is c1 (t - 1/3) + c0, where x is the phase folded into the first
//            quadrant, from 0 to 1, and its top bits choose the coefficients of one of 32 segments,
//            across which t runs from 0 to 1
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _row, a _part and a _sum add up partial
//            products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module fixed_long (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    input  wire [31:0] offset,
    output wire signed [11:0] sine,
    output wire sample_valid
);
/* verilator lint_restore */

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

    // State
    reg  [31:0] accumulator;
    reg  [14:0] remainder;
    wire remainder_carries = ~remainder[14];
    wire [32:0] accumulator_sum = {accumulator, 1'b1} + {32'h0002672a, remainder_carries};
    always @(posedge clk) begin
        if (rst) begin
            accumulator <= 32'd0;
            remainder <= 15'h604b;
        end else if (enable) begin
            accumulator <= accumulator_sum[32:1];
            remainder <= remainder + (({15{remainder_carries}} & 15'h64a1) ^ 15'h04ea);
        end
    end

    // Stage 1
    reg  [31:0] shifted;
    always @(posedge clk) begin
        shifted <= accumulator + offset;
    end

    // Stage 2
    reg  negative_2;
    wire [11:0] folded = shifted[29:18] ^ {12{shifted[30]}};
    reg  [4:0] segment;
    reg  [6:0] t;
    always @(posedge clk) begin
        negative_2 <= shifted[31];
        segment <= folded[11:7];
        t <= folded[6:0];
    end

    // Stage 3
    localparam [31:0] C1_BIT0 = 32'h62a30445;
    localparam [31:0] C1_BIT1 = 32'hd663ac6c;
    localparam [31:0] C1_BIT2 = 32'h4e1c36dc;
    localparam [31:0] C1_BIT3 = 32'h6b556dc3;
    localparam [31:0] C1_BIT4 = 32'h26cce3c0;
    localparam [31:0] C1_BIT5 = 32'h1e3c1fc0;
    localparam [31:0] C1_BIT6 = 32'h01fc003f;
    localparam [31:0] C1_BIT7 = 32'h0003ffff;
    reg  [7:0] c1;
    reg  negative_3;
    reg  [4:0] segment_3;
    reg  [6:0] t_3;
    always @(posedge clk) begin
        c1 <= {C1_BIT7[segment], C1_BIT6[segment], C1_BIT5[segment], C1_BIT4[segment],
            C1_BIT3[segment], C1_BIT2[segment], C1_BIT1[segment], C1_BIT0[segment]};
        negative_3 <= negative_2;
        segment_3 <= segment;
        t_3 <= t;
    end

    // Stage 4
    localparam [31:0] C0_BIT0 = 32'hbaa0ded2;
    localparam [31:0] C0_BIT1 = 32'h6eb418f4;
    localparam [31:0] C0_BIT2 = 32'hd7b87d80;
    localparam [31:0] C0_BIT3 = 32'hba40276f;
    localparam [31:0] C0_BIT4 = 32'hb066710a;
    localparam [31:0] C0_BIT5 = 32'hf8f0fb0c;
    localparam [31:0] C0_BIT6 = 32'hd750a8f0;
    localparam [31:0] C0_BIT7 = 32'he530cd55;
    localparam [31:0] C0_BIT8 = 32'hf9a5a4cc;
    localparam [31:0] C0_BIT9 = 32'hfe393696;
    localparam [31:0] C0_BIT10 = 32'hffc1c718;
    localparam [31:0] C0_BIT11 = 32'hfffe07e0;
    localparam [31:0] C0_BIT12 = 32'hfffff800;
    reg  [12:0] c0;
    reg  negative_4;
    wire [5:0] plus_c0_row_a = (~{2'd0, c1[7:4]} & {6{t_3[2:1] == 2'd0}}) | ({2'd0, c1[7:4]} &
        {6{t_3[2:1] == 2'd2}}) | ({1'b0, c1[7:3]} & {6{t_3[2:1] == 2'd3}});
    wire [7:0] plus_c0_row_b = (~{2'd0, c1[7:2]} & {8{t_3[4:3] == 2'd0}}) | ({2'd0, c1[7:2]} &
        {8{t_3[4:3] == 2'd2}}) | ({1'b0, c1[7:1]} & {8{t_3[4:3] == 2'd3}});
    wire [8:0] plus_c0_part_a = {{3{plus_c0_row_a[5]}}, plus_c0_row_a} + {plus_c0_row_b[7],
        plus_c0_row_b};
    wire [9:0] plus_c0_row_c = (~{2'd0, c1} & {10{t_3[6:5] == 2'd0}}) | ({2'd0, c1} & {10{t_3[6:5]
        == 2'd2}}) | ({1'b0, c1, 1'b0} & {10{t_3[6:5] == 2'd3}});
    wire [11:0] plus_c0_part_sum_a = {{2{plus_c0_part_a[8]}}, plus_c0_part_a, 1'b0} +
        {plus_c0_row_c[9], plus_c0_row_c, 1'b0};
    wire [10:0] plus_c0_part_b = plus_c0_part_sum_a[11:1];
    reg  [10:0] plus_c0_sum_a;
    wire [2:0] plus_c0_row_d = c1[7:5] & {3{t_3[0]}};
    reg  [2:0] plus_c0_sum_b;
    always @(posedge clk) begin
        c0 <= {C0_BIT12[segment_3], C0_BIT11[segment_3], C0_BIT10[segment_3], C0_BIT9[segment_3],
            C0_BIT8[segment_3], C0_BIT7[segment_3], C0_BIT6[segment_3], C0_BIT5[segment_3],
            C0_BIT4[segment_3], C0_BIT3[segment_3], C0_BIT2[segment_3], C0_BIT1[segment_3],
            C0_BIT0[segment_3]};
        negative_4 <= negative_3;
        plus_c0_sum_a <= plus_c0_part_b;
        plus_c0_sum_b <= plus_c0_row_d;
    end

    // Stage 5
    reg  negative_5;
    wire [10:0] plus_c0_part_c = {8'd0, plus_c0_sum_b} + plus_c0_sum_a;
    wire [14:0] plus_c0_part_sum_b = {{3{plus_c0_part_c[10]}}, plus_c0_part_c, 1'b0} + {c0, 2'd0};
    wire [13:3] plus_c0_part_d = plus_c0_part_sum_b[14:4];
    reg  [13:3] plus_c0_sum_c;
    always @(posedge clk) begin
        negative_5 <= negative_4;
        plus_c0_sum_c <= plus_c0_part_d;
    end

    // Stage 6
    wire [11:0] rounded = {1'b0, plus_c0_sum_c} + {12{negative_5}};
    reg  [11:0] sample;
    always @(posedge clk) begin
        sample <= rounded ^ {12{negative_5}};
    end

    // Outputs
    assign sine = sample;
    assign sample_valid = valid_6;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, accumulator_sum[0], shifted[17:0], plus_c0_part_sum_a[0],
        plus_c0_part_sum_b[3:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        accumulator = 32'd0;
        remainder = 15'h604b;
        shifted = 32'd0;
        negative_2 = 1'b0;
        segment = 5'd0;
        t = 7'd0;
        c1 = 8'd0;
        negative_3 = 1'b0;
        segment_3 = 5'd0;
        t_3 = 7'd0;
        c0 = 13'd0;
        negative_4 = 1'b0;
        plus_c0_sum_a = 11'd0;
        plus_c0_sum_b = 3'd0;
        negative_5 = 1'b0;
        plus_c0_sum_c = 11'd0;
        sample = 12'd0;
    end
endmodule
