// This is fixed_table, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --device hx8k --block-ram 1 --sample-rate 48000 --fixed 1000 --name fixed_table -o fixed_table.v
//
// latency    1 clock, from an edge with enable high to sample_valid
// max error  3.052e-05 of full scale, checked over every phase
// SFDR       98.69 dB for this tone
// tone       1 kHz at a sample rate of 48 kHz: sample n is exactly at n * 1/48 of a turn
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// sine       16 bits, two's complement, code / 2^15, peaks at +-32767
// RAM        on an iCE40 it reads 0 for about 3 us after configuration; reset until then
// formula    a counter reads c0, a plain table of a period, in order of time
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module fixed_table (
    input  wire clk,
    input  wire rst,
    input  wire enable,
    output wire signed [15:0] sine,
    output wire sample_valid
);
/* verilator lint_restore */

    // Flags
    reg  valid_1;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
        end else begin
            valid_1 <= enable;
        end
    end

    // State
    reg  [5:0] counter;
    always @(posedge clk) begin
        if (rst) begin
            counter <= 6'd0;
        end else if (enable) begin
            counter <= (counter == 6'h2f) ? 6'd0 : (counter + 6'd1);
        end
    end

    // Stage 1
    (* rom_style = "block" *) (* romstyle = "M9K" *) (* syn_romstyle = "block_rom" *) reg  [15:0]
        c0_rom_word;
    always @(posedge clk) begin
        (* rom_style = "block" *) case (counter)
            6'd0: c0_rom_word <= 16'd0;
            6'd1: c0_rom_word <= 16'h10b5;
            6'd2: c0_rom_word <= 16'h2121;
            6'd3: c0_rom_word <= 16'h30fc;
            6'd4: c0_rom_word <= 16'h4000;
            6'd5: c0_rom_word <= 16'h4dec;
            6'd6: c0_rom_word <= 16'h5a82;
            6'd7: c0_rom_word <= 16'h658d;
            6'd8: c0_rom_word <= 16'h6eda;
            6'd9: c0_rom_word <= 16'h7642;
            6'd10: c0_rom_word <= 16'h7ba3;
            6'd11: c0_rom_word <= 16'h7ee8;
            6'd12: c0_rom_word <= 16'h7fff;
            6'd13: c0_rom_word <= 16'h7ee8;
            6'd14: c0_rom_word <= 16'h7ba3;
            6'd15: c0_rom_word <= 16'h7642;
            6'd16: c0_rom_word <= 16'h6eda;
            6'd17: c0_rom_word <= 16'h658d;
            6'd18: c0_rom_word <= 16'h5a82;
            6'd19: c0_rom_word <= 16'h4dec;
            6'd20: c0_rom_word <= 16'h4000;
            6'd21: c0_rom_word <= 16'h30fc;
            6'd22: c0_rom_word <= 16'h2121;
            6'd23: c0_rom_word <= 16'h10b5;
            6'd24: c0_rom_word <= 16'd0;
            6'd25: c0_rom_word <= 16'hef4b;
            6'd26: c0_rom_word <= 16'hdedf;
            6'd27: c0_rom_word <= 16'hcf04;
            6'd28: c0_rom_word <= 16'hc000;
            6'd29: c0_rom_word <= 16'hb214;
            6'd30: c0_rom_word <= 16'ha57e;
            6'd31: c0_rom_word <= 16'h9a73;
            6'd32: c0_rom_word <= 16'h9126;
            6'd33: c0_rom_word <= 16'h89be;
            6'd34: c0_rom_word <= 16'h845d;
            6'd35: c0_rom_word <= 16'h8118;
            6'd36: c0_rom_word <= 16'h8001;
            6'd37: c0_rom_word <= 16'h8118;
            6'd38: c0_rom_word <= 16'h845d;
            6'd39: c0_rom_word <= 16'h89be;
            6'd40: c0_rom_word <= 16'h9126;
            6'd41: c0_rom_word <= 16'h9a73;
            6'd42: c0_rom_word <= 16'ha57e;
            6'd43: c0_rom_word <= 16'hb214;
            6'd44: c0_rom_word <= 16'hc000;
            6'd45: c0_rom_word <= 16'hcf04;
            6'd46: c0_rom_word <= 16'hdedf;
            6'd47: c0_rom_word <= 16'hef4b;
            6'd48: c0_rom_word <= 16'h6eda;
            6'd49: c0_rom_word <= 16'h658d;
            6'd50: c0_rom_word <= 16'h5a82;
            6'd51: c0_rom_word <= 16'h4dec;
            6'd52: c0_rom_word <= 16'h4000;
            6'd53: c0_rom_word <= 16'h30fc;
            6'd54: c0_rom_word <= 16'h2121;
            6'd55: c0_rom_word <= 16'h10b5;
            6'd56: c0_rom_word <= 16'd0;
            6'd57: c0_rom_word <= 16'hef4b;
            6'd58: c0_rom_word <= 16'hdedf;
            6'd59: c0_rom_word <= 16'hcf04;
            6'd60: c0_rom_word <= 16'hc000;
            6'd61: c0_rom_word <= 16'hb214;
            6'd62: c0_rom_word <= 16'ha57e;
            6'd63: c0_rom_word <= 16'h9a73;
        endcase
    end

    // Outputs
    assign sine = c0_rom_word;
    assign sample_valid = valid_1;

    // At power-up the registers are as after a reset.
    initial begin
        valid_1 = 1'b0;
        counter = 6'd0;
    end
endmodule
