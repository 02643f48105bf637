// This is fixed_mixer, a mixer from cheapsine 0.4.0. Made by:
//
//     cheapsine generate mixer --sample-rate 48000000 --fixed 12000000 --input-width 12 --name fixed_mixer -o fixed_mixer.v
//
// latency    2 clocks, from an edge with enable high to sample_valid
// max error  3.052e-05 of full scale, checked over every phase, for every input
// SFDR       of the oscillator, 200.0 dB for this tone
// tone       12 MHz at a sample rate of 48 MHz: sample n is exactly at n * 1/4 of a turn
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// in_i       the input, 12 bits, two's complement, code / 2^11
// out_i      the real part of in_i exp(-jp), for the phase p; it saturates; 16 bits, two's
//            complement, code / 2^15, peaks at +-32767
// out_q      the imaginary part, in the same format
// formula    a counter reads c0, a plain table of a period, in order of time
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then;
//            a _row, a _part and a _sum add up partial products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module fixed_mixer (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    input  wire signed [11:0] in_i,
    output wire signed [15:0] out_i,
    output wire signed [15:0] out_q,
    output wire sample_valid
);
/* verilator lint_restore */

    // Flags
    reg  valid_1;
    reg  valid_2;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_2 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_2 <= valid_1;
        end
    end

    // State
    reg  [1:0] counter;
    always @(posedge clk) begin
        if (rst) begin
            counter <= 2'd0;
        end else if (enable) begin
            counter <= counter + 2'd1;
        end
    end

    // Stage 1
    wire [3:0] in_i_negative_rows = 4'd1 << counter;
    wire in_i_negative = |(in_i_negative_rows & 4'd6);
    reg  [12:0] in_i_signed;
    wire in_i_to_out_i = |(in_i_negative_rows & 4'd5);
    reg  in_i_to_out_i_1;
    wire in_i_to_out_q = |(in_i_negative_rows & 4'd10);
    reg  in_i_to_out_q_1;
    always @(posedge clk) begin
        in_i_signed <= ({in_i[11], in_i} + {13{in_i_negative}}) ^ {13{in_i_negative}};
        in_i_to_out_i_1 <= in_i_to_out_i;
        in_i_to_out_q_1 <= in_i_to_out_q;
    end

    // Stage 2
    wire [15:0] in_i_sample = ({in_i_signed[11:0], 4'd0} ^ {16{in_i_signed[11] & ~in_i_signed[12]}})
        | {15'd0, in_i_signed[12] & (in_i_signed[10:0] == 11'd0)};
    reg  [15:0] out_i_sample;
    reg  [15:0] out_q_sample;
    always @(posedge clk) begin
        out_i_sample <= in_i_sample & {16{in_i_to_out_i_1}};
        out_q_sample <= in_i_sample & {16{in_i_to_out_q_1}};
    end

    // Outputs
    assign out_i = out_i_sample;
    assign out_q = out_q_sample;
    assign sample_valid = valid_2;

    // At power-up the registers are as after a reset.
    initial begin
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        counter = 2'd0;
        in_i_signed = 13'd0;
        in_i_to_out_i_1 = 1'b0;
        in_i_to_out_q_1 = 1'b0;
        out_i_sample = 16'd0;
        out_q_sample = 16'd0;
    end
endmodule
