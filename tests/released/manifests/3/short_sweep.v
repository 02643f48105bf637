// This is short_sweep, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 8 --sample-rate 100000000 --chirp --name short_sweep --frequency 1000000 --stop-frequency 2000000 --duration 3/10 -o short_sweep.v
//
// latency    8 clocks, from an edge with enable high to sample_valid
// max error  0.007813 of full scale, checked over every phase
// SFDR       at least 40.64 dB at any frequency, typically 56.28 dB
// tone       1 MHz is step 42949673 (0x28f5c29), at a sample rate of 100 MHz
// sweep      from 1.00000000093 MHz to 1.69849193189 MHz is chirp 1 (0x1), for 30000000 beats
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
// chirp      by how much the step grows on every sample, in 1/2^32 of a turn; two's complement if
//            negative
// sine       8 bits, two's complement, code / 2^7, peaks at +-127
// formula    the magnitude is ((c3 u + c2) u + c1) x + c0, where x is the phase folded into the
//            first quadrant, from 0 to 1, and u = x^2 - 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
//            and a _sum add up partial products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module short_sweep (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    input  wire [31:0] step,
    input  wire [31:0] chirp,
    output wire signed [7:0] sine,
    output wire sample_valid
);
/* verilator lint_restore */

    // Accumulator
    reg  valid_1;
    reg  [31:0] accumulator_total;
    reg  [31:0] ramped;
    always @(posedge clk) begin
        if (rst) begin
            accumulator_total <= 32'd0;
        end else if (valid_1) begin
            accumulator_total <= accumulator_total + ramped;
        end
    end

    // Flags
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
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
            valid_8 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
            valid_5 <= valid_4;
            valid_6 <= valid_5;
            valid_7 <= valid_6;
            valid_8 <= valid_7;
        end
    end

    // Ramp
    reg  [31:0] ramp_total;
    always @(posedge clk) begin
        if (rst) begin
            ramp_total <= 32'd0;
        end else if (enable) begin
            ramp_total <= ramp_total + chirp;
        end
    end

    // Stage 1
    always @(posedge clk) begin
        ramped <= step + ramp_total;
    end

    // Stage 2
    reg  negative_2;
    wire [7:0] folded = accumulator_total[29:22] ^ {8{accumulator_total[30]}};
    reg  [7:0] x;
    always @(posedge clk) begin
        negative_2 <= accumulator_total[31];
        x <= folded;
    end

    // Stage 3
    reg  negative_3;
    wire [15:0] u_block_product = x * x;
    reg  [15:0] u_block;
    reg  [7:0] x_3;
    always @(posedge clk) begin
        negative_3 <= negative_2;
        u_block <= u_block_product + 16'h8000;
        x_3 <= x;
    end

    // Stage 4
    reg  negative_4;
    wire [7:0] plus_c2_part = {{5{u_block[15]}}, u_block[15:13]} + 8'hb7;
    reg  [7:0] plus_c2_sum;
    reg  [7:1] u_4;
    reg  [7:0] x_4;
    always @(posedge clk) begin
        negative_4 <= negative_3;
        plus_c2_sum <= plus_c2_part;
        u_4 <= u_block[15:9];
        x_4 <= x_3;
    end

    // Stage 5
    reg  negative_5;
    wire [14:0] plus_c1_block_product = $signed(plus_c2_sum) * $signed(u_4);
    reg  [14:0] plus_c1_block;
    reg  [7:0] x_5;
    always @(posedge clk) begin
        negative_5 <= negative_4;
        plus_c1_block <= $signed(plus_c1_block_product) + $signed(15'h50e8);
        x_5 <= x_4;
    end

    // Stage 6
    reg  negative_6;
    reg  [8:0] plus_c1_6;
    reg  [7:0] x_6;
    always @(posedge clk) begin
        negative_6 <= negative_5;
        plus_c1_6 <= plus_c1_block[14:6];
        x_6 <= x_5;
    end

    // Stage 7
    reg  negative_7;
    wire [16:0] plus_c0_block_product = plus_c1_6 * x_6;
    reg  [16:0] plus_c0_block;
    always @(posedge clk) begin
        negative_7 <= negative_6;
        plus_c0_block <= plus_c0_block_product + 17'h001e0;
    end

    // Stage 8
    wire [7:0] rounded = plus_c0_block[16:9] + {8{negative_7}};
    reg  [7:0] sample;
    always @(posedge clk) begin
        sample <= plus_c0_block[16] ? (negative_7 ? 8'h81 : 8'h7f) : (rounded ^ {8{negative_7}});
    end

    // Outputs
    assign sine = sample;
    assign sample_valid = valid_8;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, u_block[8:0], plus_c1_block[5:0], plus_c0_block[8:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_1 = 1'b0;
        accumulator_total = 32'd0;
        ramped = 32'd0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        ramp_total = 32'd0;
        negative_2 = 1'b0;
        x = 8'd0;
        negative_3 = 1'b0;
        u_block = 16'd0;
        x_3 = 8'd0;
        negative_4 = 1'b0;
        plus_c2_sum = 8'd0;
        u_4 = 7'd0;
        x_4 = 8'd0;
        negative_5 = 1'b0;
        plus_c1_block = 15'd0;
        x_5 = 8'd0;
        negative_6 = 1'b0;
        plus_c1_6 = 9'd0;
        x_6 = 8'd0;
        negative_7 = 1'b0;
        plus_c0_block = 17'd0;
        sample = 8'd0;
    end
endmodule
