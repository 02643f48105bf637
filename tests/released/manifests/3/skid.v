// This is skid, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --device hx8k --clock 180000000 --interface axis --name skid -o skid.v
//
// latency    13 clocks, from an edge with s_axis_phase_tvalid and s_axis_phase_tready high to
//            m_axis_data_tvalid
// max error  9.769e-05 of full scale, checked over every phase
// SFDR       at least 77.24 dB at any frequency, typically 98.42 dB
// clock      the rising edge of aclk; pipelined for 180 MHz on the hx8k
// reset      aresetn is synchronous and active low
// stalls     the whole core waits while a sample is valid and m_axis_data_tready is low
// step       s_axis_phase_tdata[31:0]: the phase increment of each sample, in 1/2^32 of a turn;
//            two's complement if negative
// sine       m_axis_data_tdata[15:0]: 16 bits, two's complement, code / 2^15, peaks at +-32767
// formula    the magnitude is (c2 (t - 1/12) + c1) (t - 1/12) + c0, where x is the phase folded
//            into the first quadrant, from 0 to 1, and its top bits choose the coefficients of one
//            of 16 segments, across which t runs from -1/2 to 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _row, a _part and a _sum add up partial
//            products in logic. The stages run a clock late, behind the registers of the skid
//            buffer

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module skid (
    input  wire aclk,
    input  wire aresetn,
    input  wire [31:0] s_axis_phase_tdata,
    input  wire s_axis_phase_tvalid,
    input  wire m_axis_data_tready,
    output wire s_axis_phase_tready,
    output wire [15:0] m_axis_data_tdata,
    output wire m_axis_data_tvalid
);
/* verilator lint_restore */

    // Accumulator
    wire rst = ~aresetn;
    reg  skid_buffer_enable;
    reg  skid_buffer_in_valid;
    reg  [10:0] accumulator_total;
    reg  [31:0] skid_buffer_in_step;
    wire [12:0] accumulator_both_sum = {1'b0, accumulator_total, 1'b1} + {1'b0,
        skid_buffer_in_step[10:0], 1'b0};
    wire [11:0] accumulator_both = accumulator_both_sum[12:1];
    reg  accumulator_carry_out;
    always @(posedge aclk) begin
        if (rst) begin
            accumulator_carry_out <= 1'b0;
            accumulator_total <= 11'd0;
        end else if (skid_buffer_enable & skid_buffer_in_valid) begin
            accumulator_carry_out <= accumulator_both[11];
            accumulator_total <= accumulator_both[10:0];
        end
    end

    // Accumulator1
    reg  valid_1;
    reg  [10:0] accumulator1_total;
    reg  [10:0] step_1_a;
    wire [12:0] accumulator1_both_sum = {1'b0, accumulator1_total, 1'b1} + {1'b0, step_1_a,
        accumulator_carry_out};
    wire [11:0] accumulator1_both = accumulator1_both_sum[12:1];
    reg  accumulator1_carry_out;
    always @(posedge aclk) begin
        if (rst) begin
            accumulator1_carry_out <= 1'b0;
            accumulator1_total <= 11'd0;
        end else if (skid_buffer_enable & valid_1) begin
            accumulator1_carry_out <= accumulator1_both[11];
            accumulator1_total <= accumulator1_both[10:0];
        end
    end

    // Accumulator2
    reg  valid_2;
    reg  [9:0] accumulator2_total;
    reg  [9:0] step_2;
    wire [10:0] accumulator2_both_sum = {accumulator2_total, 1'b1} + {step_2,
        accumulator1_carry_out};
    wire [9:0] accumulator2_both = accumulator2_both_sum[10:1];
    always @(posedge aclk) begin
        if (rst) begin
            accumulator2_total <= 10'd0;
        end else if (skid_buffer_enable & valid_2) begin
            accumulator2_total <= accumulator2_both;
        end
    end

    // Flags
    reg  valid_9;
    reg  valid_10;
    reg  valid_11;
    reg  valid_12;
    reg  valid_3;
    reg  valid_4;
    reg  valid_5;
    reg  valid_6;
    reg  valid_7;
    reg  valid_8;
    always @(posedge aclk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_10 <= 1'b0;
            valid_11 <= 1'b0;
            valid_12 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
            valid_8 <= 1'b0;
            valid_9 <= 1'b0;
        end else if (skid_buffer_enable) begin
            valid_1 <= skid_buffer_in_valid;
            valid_10 <= valid_9;
            valid_11 <= valid_10;
            valid_12 <= valid_11;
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

    // Skid buffer
    reg  skid_buffer_kept_valid;
    wire skid_buffer_out_valid = skid_buffer_enable ? valid_12 : skid_buffer_kept_valid;
    wire advance = m_axis_data_tready | ~skid_buffer_out_valid;
    reg  [15:0] sample;
    reg  [15:0] skid_buffer_kept_sine;
    wire [15:0] skid_buffer_out_sine = skid_buffer_enable ? sample : skid_buffer_kept_sine;
    always @(posedge aclk) begin
        if (rst) begin
            skid_buffer_enable <= 1'b0;
            skid_buffer_in_valid <= 1'b0;
            skid_buffer_kept_valid <= 1'b0;
        end else begin
            skid_buffer_enable <= advance;
            skid_buffer_in_valid <= s_axis_phase_tvalid;
            skid_buffer_kept_valid <= skid_buffer_out_valid;
        end
        skid_buffer_in_step <= s_axis_phase_tdata;
        skid_buffer_kept_sine <= skid_buffer_out_sine;
    end

    // Stage 1
    reg  [9:0] step_1_b;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            step_1_b <= skid_buffer_in_step[31:22];
            step_1_a <= skid_buffer_in_step[21:11];
        end
    end

    // Stage 2
    reg  [10:4] phase_2;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            phase_2 <= accumulator1_total[10:4];
            step_2 <= step_1_b;
        end
    end

    // Stage 3
    wire [14:0] folded = {accumulator2_total[7:0], phase_2} ^ {15{accumulator2_total[8]}};
    wire [15:0] c2_rows = 16'd1 << folded[14:11];
    reg  [5:0] c2;
    reg  negative_3;
    reg  [3:0] segment_3;
    reg  [10:0] t;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            c2 <= {1'b1, |(c2_rows & 16'h03ff), |(c2_rows & 16'hfc1f), |(c2_rows & 16'hfc63),
                |(c2_rows & 16'h0ca5), |(c2_rows & 16'h358f)};
            negative_3 <= accumulator2_total[9];
            segment_3 <= folded[14:11];
            t <= folded[10:0] ^ 11'h400;
        end
    end

    // Stage 4
    wire [15:0] c1_rows = 16'd1 << segment_3;
    reg  [10:0] c1;
    reg  negative_4;
    wire [6:0] plus_c1_row_a = (~{c2, 1'b0} & {7{t[10:9] == 2'd2}}) | (~{c2[5], c2} & {7{t[10:9] ==
        2'd3}}) | ({c2[5], c2} & {7{t[10:9] == 2'd1}});
    reg  [6:0] plus_c1_sum_a;
    wire [4:0] plus_c1_row_b = (~{c2[5], c2[5:2]} & {5{t[8:7] == 2'd0}}) | ({c2[5], c2[5:2]} &
        {5{t[8:7] == 2'd2}}) | (c2[5:1] & {5{t[8:7] == 2'd3}});
    reg  [4:0] plus_c1_sum_b;
    wire [2:0] plus_c1_row_c = (~{c2[5], c2[5:4]} & {3{t[6:5] == 2'd0}}) | ({c2[5], c2[5:4]} &
        {3{t[6:5] == 2'd2}}) | (c2[5:3] & {3{t[6:5] == 2'd3}});
    reg  [2:0] plus_c1_sum_c;
    reg  [3:0] segment_4;
    reg  [10:0] t_4;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            c1 <= {|(c1_rows & 16'h01ff), |(c1_rows & 16'h1e07), |(c1_rows & 16'h2678), |(c1_rows &
                16'h4a98), |(c1_rows & 16'he029), |(c1_rows & 16'h2f1a), |(c1_rows & 16'h76a6),
                |(c1_rows & 16'h61b0), |(c1_rows & 16'h4bef), |(c1_rows & 16'hf189), |(c1_rows &
                16'h61b6)};
            negative_4 <= negative_3;
            plus_c1_sum_a <= plus_c1_row_a;
            plus_c1_sum_b <= plus_c1_row_b;
            plus_c1_sum_c <= plus_c1_row_c;
            segment_4 <= segment_3;
            t_4 <= t;
        end
    end

    // Stage 5
    reg  negative_5;
    wire [10:0] plus_c1_part_a = {{4{plus_c1_sum_a[6]}}, plus_c1_sum_a} + c1;
    reg  [10:0] plus_c1_sum_d;
    wire [5:0] plus_c1_part_b = {{3{plus_c1_sum_c[2]}}, plus_c1_sum_c} + {plus_c1_sum_b[4],
        plus_c1_sum_b};
    reg  [5:0] plus_c1_sum_e;
    reg  [3:0] segment_5;
    reg  [10:0] t_5;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_5 <= negative_4;
            plus_c1_sum_d <= plus_c1_part_a;
            plus_c1_sum_e <= plus_c1_part_b;
            segment_5 <= segment_4;
            t_5 <= t_4;
        end
    end

    // Stage 6
    reg  negative_6;
    wire [10:0] plus_c1_part_c = {{5{plus_c1_sum_e[5]}}, plus_c1_sum_e} + plus_c1_sum_d;
    reg  [10:0] plus_c1_sum_f;
    reg  [3:0] segment_6;
    reg  [10:0] t_6;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_6 <= negative_5;
            plus_c1_sum_f <= plus_c1_part_c;
            segment_6 <= segment_5;
            t_6 <= t_5;
        end
    end

    // Stage 7
    reg  negative_7;
    wire [12:0] plus_zero_row_a = (~{1'b0, plus_c1_sum_f, 1'b0} & {13{t_6[10:9] == 2'd2}}) |
        (~{2'd0, plus_c1_sum_f} & {13{t_6[10:9] == 2'd3}}) | ({2'd0, plus_c1_sum_f} & {13{t_6[10:9]
        == 2'd1}});
    reg  [12:0] plus_zero_sum_a;
    wire [10:0] plus_zero_row_b = (~{2'd0, plus_c1_sum_f[10:2]} & {11{t_6[8:7] == 2'd0}}) | ({2'd0,
        plus_c1_sum_f[10:2]} & {11{t_6[8:7] == 2'd2}}) | ({1'b0, plus_c1_sum_f[10:1]} & {11{t_6[8:7]
        == 2'd3}});
    reg  [10:0] plus_zero_sum_b;
    wire [8:0] plus_zero_row_c = (~{2'd0, plus_c1_sum_f[10:4]} & {9{t_6[6:5] == 2'd0}}) | ({2'd0,
        plus_c1_sum_f[10:4]} & {9{t_6[6:5] == 2'd2}}) | ({1'b0, plus_c1_sum_f[10:3]} & {9{t_6[6:5]
        == 2'd3}});
    reg  [8:0] plus_zero_sum_c;
    wire [6:0] plus_zero_row_d = (~{2'd0, plus_c1_sum_f[10:6]} & {7{t_6[4:3] == 2'd0}}) | ({2'd0,
        plus_c1_sum_f[10:6]} & {7{t_6[4:3] == 2'd2}}) | ({1'b0, plus_c1_sum_f[10:5]} & {7{t_6[4:3]
        == 2'd3}});
    reg  [6:0] plus_zero_sum_d;
    wire [4:0] plus_zero_row_e = (~{2'd0, plus_c1_sum_f[10:8]} & {5{t_6[2:1] == 2'd0}}) | ({2'd0,
        plus_c1_sum_f[10:8]} & {5{t_6[2:1] == 2'd2}}) | ({1'b0, plus_c1_sum_f[10:7]} & {5{t_6[2:1]
        == 2'd3}});
    reg  [4:0] plus_zero_sum_e;
    wire [1:0] plus_zero_row_f = plus_c1_sum_f[10:9] & {2{t_6[0]}};
    reg  [1:0] plus_zero_sum_f;
    reg  [3:0] segment_7;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_7 <= negative_6;
            plus_zero_sum_a <= plus_zero_row_a;
            plus_zero_sum_b <= plus_zero_row_b;
            plus_zero_sum_c <= plus_zero_row_c;
            plus_zero_sum_d <= plus_zero_row_d;
            plus_zero_sum_e <= plus_zero_row_e;
            plus_zero_sum_f <= plus_zero_row_f;
            segment_7 <= segment_6;
        end
    end

    // Stage 8
    reg  negative_8;
    wire [13:0] plus_zero_part_a = {{3{plus_zero_sum_b[10]}}, plus_zero_sum_b} +
        {plus_zero_sum_a[12], plus_zero_sum_a};
    reg  [13:0] plus_zero_sum_g;
    wire [9:0] plus_zero_part_b = {{3{plus_zero_sum_d[6]}}, plus_zero_sum_d} + {plus_zero_sum_c[8],
        plus_zero_sum_c};
    reg  [9:0] plus_zero_sum_h;
    wire [5:0] plus_zero_part_c = {4'd0, plus_zero_sum_f} + {plus_zero_sum_e[4], plus_zero_sum_e};
    reg  [5:0] plus_zero_sum_i;
    reg  [3:0] segment_8;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_8 <= negative_7;
            plus_zero_sum_g <= plus_zero_part_a;
            plus_zero_sum_h <= plus_zero_part_b;
            plus_zero_sum_i <= plus_zero_part_c;
            segment_8 <= segment_7;
        end
    end

    // Stage 9
    reg  negative_9;
    wire [13:0] plus_zero_part_d = {{4{plus_zero_sum_h[9]}}, plus_zero_sum_h} + plus_zero_sum_g;
    reg  [13:0] plus_zero_sum_j;
    reg  [5:0] plus_zero_sum_9;
    reg  [3:0] segment_9;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_9 <= negative_8;
            plus_zero_sum_j <= plus_zero_part_d;
            plus_zero_sum_9 <= plus_zero_sum_i;
            segment_9 <= segment_8;
        end
    end

    // Stage 10
    wire [15:0] c0_rows = 16'd1 << segment_9;
    reg  [14:0] c0;
    reg  negative_10;
    wire [13:0] plus_zero_part_e = {{8{plus_zero_sum_9[5]}}, plus_zero_sum_9} + plus_zero_sum_j;
    reg  [13:1] plus_zero_sum_k;
    reg  positive;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            c0 <= {|(c0_rows & 16'hffe0), |(c0_rows & 16'hfe1c), |(c0_rows & 16'hf992), |(c0_rows &
                16'hf548), |(c0_rows & 16'hefd9), |(c0_rows & 16'hc7b3), |(c0_rows & 16'h8353),
                |(c0_rows & 16'hd1b2), |(c0_rows & 16'hf603), |(c0_rows & 16'haab0), |(c0_rows &
                16'h14ef), |(c0_rows & 16'h339c), |(c0_rows & 16'h5a44), |(c0_rows & 16'hbff9),
                |(c0_rows & 16'h8cbf)};
            negative_10 <= negative_9;
            plus_zero_sum_k <= plus_zero_part_e[13:1];
            positive <= ~negative_9;
        end
    end

    // Stage 11
    reg  negative_11;
    wire [16:0] rounded_sum = {{3{plus_zero_sum_k[13]}}, plus_zero_sum_k, 1'b1} + {1'b0, c0,
        positive};
    reg  [15:0] rounded;
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            negative_11 <= negative_10;
            rounded <= rounded_sum[16:1];
        end
    end

    // Stage 12
    always @(posedge aclk) begin
        if (skid_buffer_enable) begin
            sample <= rounded ^ {16{negative_11}};
        end
    end

    // Outputs
    assign s_axis_phase_tready = advance & aresetn;
    assign m_axis_data_tdata = skid_buffer_out_sine;
    assign m_axis_data_tvalid = skid_buffer_out_valid & aresetn;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, accumulator_both_sum[0], accumulator1_both_sum[0],
        accumulator2_both_sum[0], plus_zero_part_e[0], rounded_sum[0]};

    // At power-up the registers are as after a reset.
    initial begin
        skid_buffer_enable = 1'b0;
        skid_buffer_in_valid = 1'b0;
        accumulator_total = 11'd0;
        skid_buffer_in_step = 32'd0;
        accumulator_carry_out = 1'b0;
        valid_1 = 1'b0;
        accumulator1_total = 11'd0;
        step_1_a = 11'd0;
        accumulator1_carry_out = 1'b0;
        valid_2 = 1'b0;
        accumulator2_total = 10'd0;
        step_2 = 10'd0;
        valid_9 = 1'b0;
        valid_10 = 1'b0;
        valid_11 = 1'b0;
        valid_12 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        skid_buffer_kept_valid = 1'b0;
        sample = 16'd0;
        skid_buffer_kept_sine = 16'd0;
        step_1_b = 10'd0;
        phase_2 = 7'd0;
        c2 = 6'd0;
        negative_3 = 1'b0;
        segment_3 = 4'd0;
        t = 11'd0;
        c1 = 11'd0;
        negative_4 = 1'b0;
        plus_c1_sum_a = 7'd0;
        plus_c1_sum_b = 5'd0;
        plus_c1_sum_c = 3'd0;
        segment_4 = 4'd0;
        t_4 = 11'd0;
        negative_5 = 1'b0;
        plus_c1_sum_d = 11'd0;
        plus_c1_sum_e = 6'd0;
        segment_5 = 4'd0;
        t_5 = 11'd0;
        negative_6 = 1'b0;
        plus_c1_sum_f = 11'd0;
        segment_6 = 4'd0;
        t_6 = 11'd0;
        negative_7 = 1'b0;
        plus_zero_sum_a = 13'd0;
        plus_zero_sum_b = 11'd0;
        plus_zero_sum_c = 9'd0;
        plus_zero_sum_d = 7'd0;
        plus_zero_sum_e = 5'd0;
        plus_zero_sum_f = 2'd0;
        segment_7 = 4'd0;
        negative_8 = 1'b0;
        plus_zero_sum_g = 14'd0;
        plus_zero_sum_h = 10'd0;
        plus_zero_sum_i = 6'd0;
        segment_8 = 4'd0;
        negative_9 = 1'b0;
        plus_zero_sum_j = 14'd0;
        plus_zero_sum_9 = 6'd0;
        segment_9 = 4'd0;
        c0 = 15'd0;
        negative_10 = 1'b0;
        plus_zero_sum_k = 13'd0;
        positive = 1'b0;
        negative_11 = 1'b0;
        rounded = 16'd0;
    end
endmodule
