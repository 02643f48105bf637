// This is paced_stream, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 10 --device hx8k --clock 12000000 --sample-rate 1000000 --free-running --interface axis --name paced_stream -o paced_stream.v
//
// latency    5 clocks, from an edge with s_axis_phase_tvalid and s_axis_phase_tready high to
//            m_axis_data_tvalid
// max error  0.0020222 of full scale, checked over every phase
// SFDR       at least 50.84 dB at any frequency, typically 68.32 dB
// clock      the rising edge of aclk; pipelined for 12 MHz on the hx8k
// reset      aresetn is synchronous and active low
// rate       s_axis_phase_tready is high on 1/12 of the clocks, evenly spread; the work is done in
//            a pipeline
// hold       each sample stays on its port until the next
// stalls     the whole core waits while a sample is valid and m_axis_data_tready is low
// step       s_axis_phase_tdata[31:0]: the phase increment of each sample, in 1/2^32 of a turn;
//            two's complement if negative
// sine       m_axis_data_tdata[15:0]: 10 bits, two's complement, code / 2^9, peaks at +-511
// formula    the magnitude is c1 (t - 1/3) + c0, where x is the phase folded into the first
//            quadrant, from 0 to 1, and its top bits choose the coefficients of one of 16 segments,
//            across which t runs from 0 to 1
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _row, a _part and a _sum add up partial
//            products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module paced_stream (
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
    reg  valid_5;
    wire advance = m_axis_data_tready | ~valid_5;
    reg  [4:0] pace_credit;
    wire offered = s_axis_phase_tvalid & ~pace_credit[4];
    reg  idle;
    wire valid = offered & idle;
    reg  [31:0] accumulator_total;
    always @(posedge aclk) begin
        if (rst) begin
            accumulator_total <= 32'd0;
        end else if (advance & valid) begin
            accumulator_total <= accumulator_total + s_axis_phase_tdata;
        end
    end

    // Flags
    reg  valid_1;
    reg  valid_2;
    reg  valid_3;
    reg  valid_4;
    reg  valid_6;
    reg  valid_7;
    always @(posedge aclk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
        end else if (advance) begin
            valid_1 <= valid;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
            valid_5 <= valid_4;
            valid_6 <= valid_5;
            valid_7 <= valid_6;
        end
    end

    // State
    always @(posedge aclk) begin
        if (rst) begin
            idle <= 1'b1;
        end else if (advance) begin
            idle <= (idle & ~valid) | valid_7;
        end
        if (rst) begin
            pace_credit <= 5'd0;
        end else begin
            pace_credit <= pace_credit + (pace_credit[4] ? 5'd1 : 5'h15);
        end
    end

    // Stage 1
    reg  negative_1;
    wire [9:0] folded = accumulator_total[29:20] ^ {10{accumulator_total[30]}};
    reg  [3:0] segment;
    reg  [5:0] t;
    always @(posedge aclk) begin
        if (advance & valid) begin
            negative_1 <= accumulator_total[31];
            segment <= folded[9:6];
            t <= folded[5:0];
        end
    end

    // Stage 2
    wire [15:0] c1_rows = 16'd1 << segment;
    reg  [6:0] c1;
    always @(posedge aclk) begin
        if (advance & valid_1) begin
            c1 <= {|(c1_rows & 16'h01ff), |(c1_rows & 16'h1e07), |(c1_rows & 16'h2678), |(c1_rows &
                16'h6a98), |(c1_rows & 16'h4429), |(c1_rows & 16'hdbba), |(c1_rows & 16'h4b56)};
        end
    end

    // Stage 3
    reg  [10:0] c0;
    wire [4:0] plus_c0_row_a = (~{2'd0, c1[6:4]} & {5{t[1:0] == 2'd0}}) | ({2'd0, c1[6:4]} &
        {5{t[1:0] == 2'd2}}) | ({1'b0, c1[6:3]} & {5{t[1:0] == 2'd3}});
    wire [6:0] plus_c0_row_b = (~{2'd0, c1[6:2]} & {7{t[3:2] == 2'd0}}) | ({2'd0, c1[6:2]} &
        {7{t[3:2] == 2'd2}}) | ({1'b0, c1[6:1]} & {7{t[3:2] == 2'd3}});
    wire [7:0] plus_c0_part_a = {{3{plus_c0_row_a[4]}}, plus_c0_row_a} + {plus_c0_row_b[6],
        plus_c0_row_b};
    wire [8:0] plus_c0_row_c = (~{2'd0, c1} & {9{t[5:4] == 2'd0}}) | ({2'd0, c1} & {9{t[5:4] ==
        2'd2}}) | ({1'b0, c1, 1'b0} & {9{t[5:4] == 2'd3}});
    wire [10:0] plus_c0_part_sum = {{2{plus_c0_part_a[7]}}, plus_c0_part_a, 1'b0} +
        {plus_c0_row_c[8], plus_c0_row_c, 1'b0};
    wire [9:0] plus_c0_part_b = plus_c0_part_sum[10:1];
    reg  [9:0] plus_c0_sum_a;
    always @(posedge aclk) begin
        if (advance & valid_2) begin
            c0 <= {|(c1_rows & 16'hffe0), |(c1_rows & 16'hfe18), |(c1_rows & 16'hf996), |(c1_rows &
                16'he54c), |(c1_rows & 16'hd795), |(c1_rows & 16'hf840), |(c1_rows & 16'hb31c),
                |(c1_rows & 16'hbfc2), |(c1_rows & 16'hdc0f), |(c1_rows & 16'h7a63), |(c1_rows &
                16'ha3c8)};
            plus_c0_sum_a <= plus_c0_part_b;
        end
    end

    // Stage 4
    wire [11:0] plus_c0_part_c = {{2{plus_c0_sum_a[9]}}, plus_c0_sum_a} + {c0, 1'b0};
    reg  [11:3] plus_c0_sum_b;
    always @(posedge aclk) begin
        if (advance & valid_3) begin
            plus_c0_sum_b <= plus_c0_part_c[11:3];
        end
    end

    // Stage 5
    wire [9:0] rounded = {1'b0, plus_c0_sum_b} + {10{negative_1}};
    reg  [9:0] sample;
    always @(posedge aclk) begin
        if (advance & valid_4) begin
            sample <= rounded ^ {10{negative_1}};
        end
    end

    // Outputs
    wire i_ready = advance & idle & ~pace_credit[4];
    assign s_axis_phase_tready = i_ready & aresetn;
    assign m_axis_data_tdata = {{6{sample[9]}}, sample};
    assign m_axis_data_tvalid = valid_5 & aresetn;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, plus_c0_part_sum[0], plus_c0_part_c[2:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_5 = 1'b0;
        pace_credit = 5'd0;
        idle = 1'b1;
        accumulator_total = 32'd0;
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        negative_1 = 1'b0;
        segment = 4'd0;
        t = 6'd0;
        c1 = 7'd0;
        c0 = 11'd0;
        plus_c0_sum_a = 10'd0;
        plus_c0_sum_b = 9'd0;
        sample = 10'd0;
    end
endmodule
