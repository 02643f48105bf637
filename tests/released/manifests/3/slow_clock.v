// This is slow_clock, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 8 --clock 12000000 --sample-rate 48000000 --fixed 1000000 --name slow_clock -o slow_clock.v
//
// latency    3 clocks, from an edge with enable high to sample_valid
// max error  0.007813 of full scale, checked over every phase
// SFDR       54.64 dB for this tone
// tone       1 MHz at a sample rate of 48 MHz: sample n is exactly at n * 1/48 of a turn
// clock      the rising edge of clk; pipelined for 12 MHz on the generic
// timing     that rate is not checked, so time the core in your vendor's tools
// reset      rst is synchronous and active high
// sine       8 bits, two's complement, code / 2^7, peaks at +-127
// formula    the magnitude c0 is read from a plain table of 16 values at x, where x is the phase
//            folded into the first quadrant, from 0 to 1
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module slow_clock (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    output wire signed [7:0] sine,
    output wire sample_valid
);
/* verilator lint_restore */

    // Flags
    reg  valid_1;
    reg  valid_2;
    reg  valid_3;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
        end
    end

    // State
    reg  [5:0] accumulator;
    reg  [2:0] remainder;
    wire remainder_carries = ~remainder[2];
    wire [6:0] accumulator_sum = {accumulator, 1'b1} + {6'd1, remainder_carries};
    always @(posedge clk) begin
        if (rst) begin
            accumulator <= 6'd0;
            remainder <= 3'd6;
        end else if (enable) begin
            accumulator <= accumulator_sum[6:1];
            remainder <= remainder + ({3{remainder_carries}} ^ 3'd1);
        end
    end

    // Stage 1
    reg  negative_1;
    wire [3:0] folded = accumulator[3:0] ^ {4{accumulator[4]}};
    reg  [3:0] segment;
    always @(posedge clk) begin
        negative_1 <= accumulator[5];
        segment <= folded;
    end

    // Stage 2
    wire [15:0] c0_rows = 16'd1 << segment;
    reg  [6:0] c0;
    reg  negative_2;
    always @(posedge clk) begin
        c0 <= {|(c0_rows & 16'hffe0), |(c0_rows & 16'hfe1c), |(c0_rows & 16'hf99a), |(c0_rows &
            16'he5c0), |(c0_rows & 16'hfe40), |(c0_rows & 16'hdfc0), |(c0_rows & 16'hc59e)};
        negative_2 <= negative_1;
    end

    // Stage 3
    wire [7:0] rounded = {1'b0, c0} + {8{negative_2}};
    reg  [7:0] sample;
    always @(posedge clk) begin
        sample <= rounded ^ {8{negative_2}};
    end

    // Outputs
    assign sine = sample;
    assign sample_valid = valid_3;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, accumulator_sum[0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        accumulator = 6'd0;
        remainder = 3'd6;
        negative_1 = 1'b0;
        segment = 4'd0;
        c0 = 7'd0;
        negative_2 = 1'b0;
        sample = 8'd0;
    end
endmodule
