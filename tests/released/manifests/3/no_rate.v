// This is no_rate, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 8 --clock 12000000 --clocks-per-sample 250 --name no_rate --frequency 440 -o no_rate.v
//
// latency    3 clocks, from an edge with enable and ready high to sample_valid
// max error  0.007813 of full scale, checked over every phase
// SFDR       at least 39.09 dB at any frequency, typically 58.04 dB
// tone       440 Hz is step 157482 (0x2672a), at a sample rate of 12 MHz
// clock      the rising edge of clk; pipelined for 12 MHz on the generic
// timing     that rate is not checked, so time the core in your vendor's tools
// reset      rst is synchronous and active high
// rate       a beat on any clock, as the pipeline is the cheapest that is in time
// step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
// sine       8 bits, two's complement, code / 2^7, peaks at +-127
// formula    the magnitude is c0 + d0, from a multipartite table of 64 values and 64 offsets, where
//            x is the phase folded into the first quadrant, from 0 to 1; its top bits choose the
//            value c0, and with some of its low bits, d0
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module no_rate (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    input  wire [31:0] step,
    output wire signed [7:0] sine,
    output wire sample_valid,
    output wire ready
);
/* verilator lint_restore */

    // Accumulator
    reg  [31:0] accumulator_total;
    always @(posedge clk) begin
        if (rst) begin
            accumulator_total <= 32'd0;
        end else if (enable) begin
            accumulator_total <= accumulator_total + step;
        end
    end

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

    // Stage 1
    wire [9:0] folded = accumulator_total[29:20] ^ {10{accumulator_total[30]}};
    reg  [3:0] fields;
    reg  negative_1;
    reg  [5:0] segment;
    always @(posedge clk) begin
        fields <= folded[3:0];
        negative_1 <= accumulator_total[31];
        segment <= folded[9:4];
    end

    // Stage 2
    localparam [63:0] C0_BIT0 = 64'h032a99ff19b5aad5;
    localparam [63:0] C0_BIT1 = 64'hfc332d554b6c99cc;
    localparam [63:0] C0_BIT2 = 64'hffc3ce666db6d296;
    localparam [63:0] C0_BIT3 = 64'hfffc0f878e38e318;
    localparam [63:0] C0_BIT4 = 64'hfffff007f03f03e0;
    localparam [63:0] C0_BIT5 = 64'hfffffff8003ffc00;
    localparam [63:0] C0_BIT6 = 64'hffffffffffc00000;
    reg  [6:0] c0;
    localparam [63:0] D0_BIT0 = 64'h0000003ff80ff83e;
    localparam [63:0] D0_BIT1 = 64'h0000003f000f003f;
    reg  [1:0] d0;
    reg  negative_2;
    reg  positive;
    always @(posedge clk) begin
        c0 <= {C0_BIT6[segment], C0_BIT5[segment], C0_BIT4[segment], C0_BIT3[segment],
            C0_BIT2[segment], C0_BIT1[segment], C0_BIT0[segment]};
        d0 <= {D0_BIT1[{segment[5:4], fields}], D0_BIT0[{segment[5:4], fields}]};
        negative_2 <= negative_1;
        positive <= ~negative_1;
    end

    // Stage 3
    wire [8:0] rounded_sum = {{6{d0[1]}}, d0, 1'b1} + {1'b0, c0, positive};
    wire [7:0] rounded = rounded_sum[8:1];
    reg  [7:0] sample;
    always @(posedge clk) begin
        sample <= rounded ^ {8{negative_2}};
    end

    // Outputs
    assign sine = sample;
    assign sample_valid = valid_3;
    assign ready = 1'b1;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, rounded_sum[0]};

    // At power-up the registers are as after a reset.
    initial begin
        accumulator_total = 32'd0;
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        fields = 4'd0;
        negative_1 = 1'b0;
        segment = 6'd0;
        c0 = 7'd0;
        d0 = 2'd0;
        negative_2 = 1'b0;
        positive = 1'b0;
        sample = 8'd0;
    end
endmodule
