// This is rasterized, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
//
//     cheapsine generate dds-compiler --set Parameter_Entry=Hardware_Parameters --set Noise_Shaping=None --set Mode_of_Operation=Rasterized --set Modulus=1000 --set Phase_Width=10 --set Output_Width=8 --set Phase_Increment=Streaming --set Latency=9 --device up5k --name rasterized -o rasterized.v
//
// In any later version, its manifest gives this core again:
//
//     cheapsine generate rasterized.json -o rasterized.v
//
// latency    9 clocks, from an edge with s_axis_phase_tvalid high to m_axis_data_tvalid
// samples    not AMD's bit for bit, but within 1.55 LSB of the true sine
// max error  0.01208 of full scale, checked over every phase
// SFDR       at least 36.38 dB at any frequency, typically 50.26 dB
// clock      the rising edge of aclk
// origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
//            and was not run beside AMD's core
// flow       s_axis_phase_tvalid is a clock enable of the whole pipeline, so the latency counts
//            beats. From then on, an output's tvalid is that input's. The outputs are 0 until the
//            first sample
// increment  s_axis_phase_tdata: added to the channel's total, for this very sample, in 1/1000 of a
//            turn; 1000 or more is taken as 0
// cosine     m_axis_data_tdata[7:0]: 8 bits, sign-extended; the peaks are at +-126
// sine       m_axis_data_tdata[15:8]: 8 bits, sign-extended; the peaks are at +-126
// phase      m_axis_phase_tdata: the sample's, in 1/1000 of a turn
// RAM        an iCE40's reads 0 for about 3 us after configuration; no sample is valid until then
// inputs     each is inverted twice, at no cost, which keeps Yosys from packing this core's logic
//            into a DSP block of yours
// formula    the sample c0 is read from a plain table of 512 values that covers a turn
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module rasterized (
    input  wire aclk,
    input  wire s_axis_phase_tvalid,
    input  wire [15:0] s_axis_phase_tdata,
    output wire m_axis_data_tvalid,
    output wire [15:0] m_axis_data_tdata,
    output wire m_axis_phase_tvalid,
    output wire [15:0] m_axis_phase_tdata,
    output wire event_pinc_invalid
);
/* verilator lint_restore */

    // Flags
    reg  ram_watch_reads;
    wire beat_1_gates = s_axis_phase_tvalid | ram_watch_reads;
    reg  beat_1;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            beat_1 <= s_axis_phase_tvalid;
        end
    end

    // Ram watch
    reg  ram_watch_checks;
    (* rom_style = "block" *) (* syn_romstyle = "EBR" *) (* syn_ramstyle = "block_ram" *) reg  [7:0]
        sine_c0_rom_word;
    reg  ram_watch_asleep;
    always @(posedge aclk) begin
        if (ram_watch_checks) begin
            ram_watch_asleep <= ~sine_c0_rom_word[7];
        end
        if (ram_watch_reads) begin
            ram_watch_checks <= 1'b1;
        end else begin
            ram_watch_checks <= 1'b0;
        end
        ram_watch_reads <= ram_watch_asleep & ~ram_watch_reads & ~ram_watch_checks;
    end

    // State
    reg  has_sample_8;
    (* rom_style = "block" *) (* syn_romstyle = "EBR" *) (* syn_ramstyle = "block_ram" *) reg  [7:0]
        cosine_c0_rom_word;
    reg  [7:0] data_cosine;
    wire [7:0] sine_c0_word = {~sine_c0_rom_word[7], sine_c0_rom_word[6:0]};
    reg  [7:0] data_sine;
    reg  data_valid;
    reg  has_sample_1;
    reg  has_sample_2;
    reg  has_sample_3;
    reg  has_sample_4;
    reg  has_sample_5;
    reg  has_sample_6;
    reg  has_sample_7;
    reg  [9:0] total0_8;
    reg  [9:0] phase_phase;
    reg  phase_valid;
    reg  [9:0] total0;
    reg  [9:0] increment_in_range;
    wire [10:0] next_total_sum = {1'b0, total0} + {1'b0, increment_in_range};
    wire [7:0] next_total_difference = next_total_sum[10:3] - 8'h7d;
    wire [9:0] next_total = {next_total_difference[7] ? next_total_sum[9:3] :
        next_total_difference[6:0], next_total_sum[2:0]};
    always @(posedge aclk) begin
        if (ram_watch_asleep) begin
            data_cosine <= 8'd0;
            data_sine <= 8'd0;
            data_valid <= 1'b0;
            phase_phase <= 10'd0;
            phase_valid <= 1'b0;
        end else if (has_sample_8 & s_axis_phase_tvalid) begin
            data_cosine <= cosine_c0_rom_word;
            data_sine <= sine_c0_word;
            data_valid <= 1'b1;
            phase_phase <= total0_8;
            phase_valid <= 1'b1;
        end
        if (ram_watch_asleep) begin
            has_sample_1 <= 1'b0;
            has_sample_2 <= 1'b0;
            has_sample_3 <= 1'b0;
            has_sample_4 <= 1'b0;
            has_sample_5 <= 1'b0;
            has_sample_6 <= 1'b0;
            has_sample_7 <= 1'b0;
            has_sample_8 <= 1'b0;
        end else if (s_axis_phase_tvalid) begin
            has_sample_1 <= 1'b1;
            has_sample_2 <= has_sample_1;
            has_sample_3 <= has_sample_2;
            has_sample_4 <= has_sample_3;
            has_sample_5 <= has_sample_4;
            has_sample_6 <= has_sample_5;
            has_sample_7 <= has_sample_6;
            has_sample_8 <= has_sample_7;
        end
        if (beat_1_gates & beat_1) begin
            total0 <= next_total;
        end
    end

    // Stage 1
    wire [9:0] phase_increment_inverse = ~s_axis_phase_tdata[9:0];
    wire [9:0] increment = ~phase_increment_inverse;
    wire increment_in_range_gates = ~increment[9] | (~increment[8] | (~increment[7] | (~increment[6]
        | (~increment[5] | (~increment[4] & ~increment[3])))));
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            increment_in_range <= increment_in_range_gates ? increment : 10'd0;
        end
    end

    // Stage 3
    reg  [9:0] total0_3;
    wire [15:0] weight_rows_a = 16'd1 << total0[7:4];
    reg  [15:0] weight_a;
    wire [15:0] weight_rows_b = 16'd1 << total0[3:0];
    reg  [11:0] weight_b;
    wire [3:0] weight_rows_c = 4'd1 << total0[9:8];
    reg  [17:0] weight_c;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            total0_3 <= total0;
            weight_a <= {|(weight_rows_a & 16'hff00), |(weight_rows_a & 16'hf0f0), |(weight_rows_a &
                16'hcccc), |(weight_rows_a & 16'haaaa), 1'b0, |(weight_rows_a & 16'hf800),
                |(weight_rows_a & 16'h07c0), |(weight_rows_a & 16'hc738), |(weight_rows_a &
                16'hb4b4), |(weight_rows_a & 16'he666), |(weight_rows_a & 16'h6aaa), |(weight_rows_a
                & 16'h3f80), |(weight_rows_a & 16'h3c70), |(weight_rows_a & 16'h326c),
                |(weight_rows_a & 16'ha95a), |(weight_rows_a & 16'hc38e)};
            weight_b <= {|(weight_rows_b & 16'hff00), |(weight_rows_b & 16'hf0f0), |(weight_rows_b &
                16'hcccc), |(weight_rows_b & 16'haaaa), 1'b0, |(weight_rows_b & 16'hf800),
                |(weight_rows_b & 16'h07c0), |(weight_rows_b & 16'he738), |(weight_rows_b &
                16'h96b4), |(weight_rows_b & 16'hcce6), |(weight_rows_b & 16'h552a), |(weight_rows_b
                & 16'hc07e)};
            weight_c <= {|(weight_rows_c & 4'd12), |(weight_rows_c & 4'd10), 3'd0, |(weight_rows_c &
                4'd8), |(weight_rows_c & 4'd4), |(weight_rows_c & 4'd6), |(weight_rows_c & 4'd10),
                2'd0, |(weight_rows_c & 4'd12), |(weight_rows_c & 4'd10), 1'b0, |(weight_rows_c &
                4'd12), |(weight_rows_c & 4'd10), |(weight_rows_c & 4'd12), |(weight_rows_c &
                4'd10)};
        end
    end

    // Stage 4
    reg  [9:0] total0_4;
    reg  [17:0] weight_4;
    reg  [16:0] weights_a;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            total0_4 <= total0_3;
            weight_4 <= weight_c;
            weights_a <= {5'd0, weight_b} + {1'b0, weight_a};
        end
    end

    // Stage 5
    reg  [9:0] total0_5;
    reg  [17:0] weights_b;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            total0_5 <= total0_4;
            weights_b <= weight_4 + {1'b0, weights_a};
        end
    end

    // Stage 6
    reg  [8:0] phase_6;
    reg  [9:0] total0_6;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            phase_6 <= weights_b[17:9];
            total0_6 <= total0_5;
        end
    end

    // Stage 7
    reg  [8:0] phase_7;
    reg  [9:0] total0_7;
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            phase_7 <= phase_6;
            total0_7 <= total0_6;
        end
    end

    // Stage 8
    wire [8:0] cosine_address = {phase_7[8] ^ phase_7[7], ~phase_7[7], phase_7[6:0]};
    wire [8:0] port_addr = {ram_watch_reads ? 1'b0 : phase_7[8], phase_7[7:0]};
    always @(posedge aclk) begin
        if (beat_1_gates) begin
            total0_8 <= total0_7;
            (* rom_style = "block" *) case (cosine_address)
                9'd0: cosine_c0_rom_word <= 8'd0;
                9'd1: cosine_c0_rom_word <= 8'd2;
                9'd2: cosine_c0_rom_word <= 8'd4;
                9'd3: cosine_c0_rom_word <= 8'd5;
                9'd4: cosine_c0_rom_word <= 8'd7;
                9'd5: cosine_c0_rom_word <= 8'd8;
                9'd6: cosine_c0_rom_word <= 8'd10;
                9'd7: cosine_c0_rom_word <= 8'd12;
                9'd8: cosine_c0_rom_word <= 8'd13;
                9'd9: cosine_c0_rom_word <= 8'd15;
                9'd10: cosine_c0_rom_word <= 8'h10;
                9'd11: cosine_c0_rom_word <= 8'h12;
                9'd12: cosine_c0_rom_word <= 8'h13;
                9'd13: cosine_c0_rom_word <= 8'h15;
                9'd14: cosine_c0_rom_word <= 8'h16;
                9'd15: cosine_c0_rom_word <= 8'h18;
                9'd16: cosine_c0_rom_word <= 8'h19;
                9'd17: cosine_c0_rom_word <= 8'h1b;
                9'd18: cosine_c0_rom_word <= 8'h1c;
                9'd19: cosine_c0_rom_word <= 8'h1e;
                9'd20: cosine_c0_rom_word <= 8'h1f;
                9'd21: cosine_c0_rom_word <= 8'h21;
                9'd22: cosine_c0_rom_word <= 8'h22;
                9'd23: cosine_c0_rom_word <= 8'h24;
                9'd24: cosine_c0_rom_word <= 8'h25;
                9'd25: cosine_c0_rom_word <= 8'h27;
                9'd26: cosine_c0_rom_word <= 8'h28;
                9'd27: cosine_c0_rom_word <= 8'h2a;
                9'd28: cosine_c0_rom_word <= 8'h2b;
                9'd29: cosine_c0_rom_word <= 8'h2d;
                9'd30: cosine_c0_rom_word <= 8'h2e;
                9'd31: cosine_c0_rom_word <= 8'h30;
                9'd32: cosine_c0_rom_word <= 8'h31;
                9'd33: cosine_c0_rom_word <= 8'h32;
                9'd34: cosine_c0_rom_word <= 8'h34;
                9'd35: cosine_c0_rom_word <= 8'h35;
                9'd36: cosine_c0_rom_word <= 8'h37;
                9'd37: cosine_c0_rom_word <= 8'h38;
                9'd38: cosine_c0_rom_word <= 8'h39;
                9'd39: cosine_c0_rom_word <= 8'h3b;
                9'd40: cosine_c0_rom_word <= 8'h3c;
                9'd41: cosine_c0_rom_word <= 8'h3d;
                9'd42: cosine_c0_rom_word <= 8'h3f;
                9'd43: cosine_c0_rom_word <= 8'h40;
                9'd44: cosine_c0_rom_word <= 8'h41;
                9'd45: cosine_c0_rom_word <= 8'h43;
                9'd46: cosine_c0_rom_word <= 8'h44;
                9'd47: cosine_c0_rom_word <= 8'h45;
                9'd48: cosine_c0_rom_word <= 8'h47;
                9'd49: cosine_c0_rom_word <= 8'h48;
                9'd50: cosine_c0_rom_word <= 8'h49;
                9'd51: cosine_c0_rom_word <= 8'h4a;
                9'd52: cosine_c0_rom_word <= 8'h4c;
                9'd53: cosine_c0_rom_word <= 8'h4d;
                9'd54: cosine_c0_rom_word <= 8'h4e;
                9'd55: cosine_c0_rom_word <= 8'h4f;
                9'd56: cosine_c0_rom_word <= 8'h51;
                9'd57: cosine_c0_rom_word <= 8'h52;
                9'd58: cosine_c0_rom_word <= 8'h53;
                9'd59: cosine_c0_rom_word <= 8'h54;
                9'd60: cosine_c0_rom_word <= 8'h55;
                9'd61: cosine_c0_rom_word <= 8'h56;
                9'd62: cosine_c0_rom_word <= 8'h57;
                9'd63: cosine_c0_rom_word <= 8'h59;
                9'd64: cosine_c0_rom_word <= 8'h5a;
                9'd65: cosine_c0_rom_word <= 8'h5b;
                9'd66: cosine_c0_rom_word <= 8'h5c;
                9'd67: cosine_c0_rom_word <= 8'h5d;
                9'd68: cosine_c0_rom_word <= 8'h5e;
                9'd69: cosine_c0_rom_word <= 8'h5f;
                9'd70: cosine_c0_rom_word <= 8'h60;
                9'd71: cosine_c0_rom_word <= 8'h61;
                9'd72: cosine_c0_rom_word <= 8'h62;
                9'd73: cosine_c0_rom_word <= 8'h63;
                9'd74: cosine_c0_rom_word <= 8'h64;
                9'd75: cosine_c0_rom_word <= 8'h65;
                9'd76: cosine_c0_rom_word <= 8'h66;
                9'd77: cosine_c0_rom_word <= 8'h67;
                9'd78: cosine_c0_rom_word <= 8'h67;
                9'd79: cosine_c0_rom_word <= 8'h68;
                9'd80: cosine_c0_rom_word <= 8'h69;
                9'd81: cosine_c0_rom_word <= 8'h6a;
                9'd82: cosine_c0_rom_word <= 8'h6b;
                9'd83: cosine_c0_rom_word <= 8'h6c;
                9'd84: cosine_c0_rom_word <= 8'h6c;
                9'd85: cosine_c0_rom_word <= 8'h6d;
                9'd86: cosine_c0_rom_word <= 8'h6e;
                9'd87: cosine_c0_rom_word <= 8'h6f;
                9'd88: cosine_c0_rom_word <= 8'h6f;
                9'd89: cosine_c0_rom_word <= 8'h70;
                9'd90: cosine_c0_rom_word <= 8'h71;
                9'd91: cosine_c0_rom_word <= 8'h72;
                9'd92: cosine_c0_rom_word <= 8'h72;
                9'd93: cosine_c0_rom_word <= 8'h73;
                9'd94: cosine_c0_rom_word <= 8'h74;
                9'd95: cosine_c0_rom_word <= 8'h74;
                9'd96: cosine_c0_rom_word <= 8'h75;
                9'd97: cosine_c0_rom_word <= 8'h75;
                9'd98: cosine_c0_rom_word <= 8'h76;
                9'd99: cosine_c0_rom_word <= 8'h76;
                9'd100: cosine_c0_rom_word <= 8'h77;
                9'd101: cosine_c0_rom_word <= 8'h77;
                9'd102: cosine_c0_rom_word <= 8'h78;
                9'd103: cosine_c0_rom_word <= 8'h78;
                9'd104: cosine_c0_rom_word <= 8'h79;
                9'd105: cosine_c0_rom_word <= 8'h79;
                9'd106: cosine_c0_rom_word <= 8'h7a;
                9'd107: cosine_c0_rom_word <= 8'h7a;
                9'd108: cosine_c0_rom_word <= 8'h7a;
                9'd109: cosine_c0_rom_word <= 8'h7b;
                9'd110: cosine_c0_rom_word <= 8'h7b;
                9'd111: cosine_c0_rom_word <= 8'h7b;
                9'd112: cosine_c0_rom_word <= 8'h7c;
                9'd113: cosine_c0_rom_word <= 8'h7c;
                9'd114: cosine_c0_rom_word <= 8'h7c;
                9'd115: cosine_c0_rom_word <= 8'h7d;
                9'd116: cosine_c0_rom_word <= 8'h7d;
                9'd117: cosine_c0_rom_word <= 8'h7d;
                9'd118: cosine_c0_rom_word <= 8'h7d;
                9'd119: cosine_c0_rom_word <= 8'h7d;
                9'd120: cosine_c0_rom_word <= 8'h7d;
                9'd121: cosine_c0_rom_word <= 8'h7e;
                9'd122: cosine_c0_rom_word <= 8'h7e;
                9'd123: cosine_c0_rom_word <= 8'h7e;
                9'd124: cosine_c0_rom_word <= 8'h7e;
                9'd125: cosine_c0_rom_word <= 8'h7e;
                9'd126: cosine_c0_rom_word <= 8'h7e;
                9'd127: cosine_c0_rom_word <= 8'h7e;
                9'd128: cosine_c0_rom_word <= 8'h7e;
                9'd129: cosine_c0_rom_word <= 8'h7e;
                9'd130: cosine_c0_rom_word <= 8'h7e;
                9'd131: cosine_c0_rom_word <= 8'h7e;
                9'd132: cosine_c0_rom_word <= 8'h7e;
                9'd133: cosine_c0_rom_word <= 8'h7e;
                9'd134: cosine_c0_rom_word <= 8'h7e;
                9'd135: cosine_c0_rom_word <= 8'h7d;
                9'd136: cosine_c0_rom_word <= 8'h7d;
                9'd137: cosine_c0_rom_word <= 8'h7d;
                9'd138: cosine_c0_rom_word <= 8'h7d;
                9'd139: cosine_c0_rom_word <= 8'h7d;
                9'd140: cosine_c0_rom_word <= 8'h7d;
                9'd141: cosine_c0_rom_word <= 8'h7c;
                9'd142: cosine_c0_rom_word <= 8'h7c;
                9'd143: cosine_c0_rom_word <= 8'h7c;
                9'd144: cosine_c0_rom_word <= 8'h7b;
                9'd145: cosine_c0_rom_word <= 8'h7b;
                9'd146: cosine_c0_rom_word <= 8'h7b;
                9'd147: cosine_c0_rom_word <= 8'h7a;
                9'd148: cosine_c0_rom_word <= 8'h7a;
                9'd149: cosine_c0_rom_word <= 8'h7a;
                9'd150: cosine_c0_rom_word <= 8'h79;
                9'd151: cosine_c0_rom_word <= 8'h79;
                9'd152: cosine_c0_rom_word <= 8'h78;
                9'd153: cosine_c0_rom_word <= 8'h78;
                9'd154: cosine_c0_rom_word <= 8'h77;
                9'd155: cosine_c0_rom_word <= 8'h77;
                9'd156: cosine_c0_rom_word <= 8'h76;
                9'd157: cosine_c0_rom_word <= 8'h76;
                9'd158: cosine_c0_rom_word <= 8'h75;
                9'd159: cosine_c0_rom_word <= 8'h75;
                9'd160: cosine_c0_rom_word <= 8'h74;
                9'd161: cosine_c0_rom_word <= 8'h74;
                9'd162: cosine_c0_rom_word <= 8'h73;
                9'd163: cosine_c0_rom_word <= 8'h72;
                9'd164: cosine_c0_rom_word <= 8'h72;
                9'd165: cosine_c0_rom_word <= 8'h71;
                9'd166: cosine_c0_rom_word <= 8'h70;
                9'd167: cosine_c0_rom_word <= 8'h6f;
                9'd168: cosine_c0_rom_word <= 8'h6f;
                9'd169: cosine_c0_rom_word <= 8'h6e;
                9'd170: cosine_c0_rom_word <= 8'h6d;
                9'd171: cosine_c0_rom_word <= 8'h6c;
                9'd172: cosine_c0_rom_word <= 8'h6c;
                9'd173: cosine_c0_rom_word <= 8'h6b;
                9'd174: cosine_c0_rom_word <= 8'h6a;
                9'd175: cosine_c0_rom_word <= 8'h69;
                9'd176: cosine_c0_rom_word <= 8'h68;
                9'd177: cosine_c0_rom_word <= 8'h67;
                9'd178: cosine_c0_rom_word <= 8'h67;
                9'd179: cosine_c0_rom_word <= 8'h66;
                9'd180: cosine_c0_rom_word <= 8'h65;
                9'd181: cosine_c0_rom_word <= 8'h64;
                9'd182: cosine_c0_rom_word <= 8'h63;
                9'd183: cosine_c0_rom_word <= 8'h62;
                9'd184: cosine_c0_rom_word <= 8'h61;
                9'd185: cosine_c0_rom_word <= 8'h60;
                9'd186: cosine_c0_rom_word <= 8'h5f;
                9'd187: cosine_c0_rom_word <= 8'h5e;
                9'd188: cosine_c0_rom_word <= 8'h5d;
                9'd189: cosine_c0_rom_word <= 8'h5c;
                9'd190: cosine_c0_rom_word <= 8'h5b;
                9'd191: cosine_c0_rom_word <= 8'h5a;
                9'd192: cosine_c0_rom_word <= 8'h59;
                9'd193: cosine_c0_rom_word <= 8'h57;
                9'd194: cosine_c0_rom_word <= 8'h56;
                9'd195: cosine_c0_rom_word <= 8'h55;
                9'd196: cosine_c0_rom_word <= 8'h54;
                9'd197: cosine_c0_rom_word <= 8'h53;
                9'd198: cosine_c0_rom_word <= 8'h52;
                9'd199: cosine_c0_rom_word <= 8'h51;
                9'd200: cosine_c0_rom_word <= 8'h4f;
                9'd201: cosine_c0_rom_word <= 8'h4e;
                9'd202: cosine_c0_rom_word <= 8'h4d;
                9'd203: cosine_c0_rom_word <= 8'h4c;
                9'd204: cosine_c0_rom_word <= 8'h4a;
                9'd205: cosine_c0_rom_word <= 8'h49;
                9'd206: cosine_c0_rom_word <= 8'h48;
                9'd207: cosine_c0_rom_word <= 8'h47;
                9'd208: cosine_c0_rom_word <= 8'h45;
                9'd209: cosine_c0_rom_word <= 8'h44;
                9'd210: cosine_c0_rom_word <= 8'h43;
                9'd211: cosine_c0_rom_word <= 8'h41;
                9'd212: cosine_c0_rom_word <= 8'h40;
                9'd213: cosine_c0_rom_word <= 8'h3f;
                9'd214: cosine_c0_rom_word <= 8'h3d;
                9'd215: cosine_c0_rom_word <= 8'h3c;
                9'd216: cosine_c0_rom_word <= 8'h3b;
                9'd217: cosine_c0_rom_word <= 8'h39;
                9'd218: cosine_c0_rom_word <= 8'h38;
                9'd219: cosine_c0_rom_word <= 8'h37;
                9'd220: cosine_c0_rom_word <= 8'h35;
                9'd221: cosine_c0_rom_word <= 8'h34;
                9'd222: cosine_c0_rom_word <= 8'h32;
                9'd223: cosine_c0_rom_word <= 8'h31;
                9'd224: cosine_c0_rom_word <= 8'h30;
                9'd225: cosine_c0_rom_word <= 8'h2e;
                9'd226: cosine_c0_rom_word <= 8'h2d;
                9'd227: cosine_c0_rom_word <= 8'h2b;
                9'd228: cosine_c0_rom_word <= 8'h2a;
                9'd229: cosine_c0_rom_word <= 8'h28;
                9'd230: cosine_c0_rom_word <= 8'h27;
                9'd231: cosine_c0_rom_word <= 8'h25;
                9'd232: cosine_c0_rom_word <= 8'h24;
                9'd233: cosine_c0_rom_word <= 8'h22;
                9'd234: cosine_c0_rom_word <= 8'h21;
                9'd235: cosine_c0_rom_word <= 8'h1f;
                9'd236: cosine_c0_rom_word <= 8'h1e;
                9'd237: cosine_c0_rom_word <= 8'h1c;
                9'd238: cosine_c0_rom_word <= 8'h1b;
                9'd239: cosine_c0_rom_word <= 8'h19;
                9'd240: cosine_c0_rom_word <= 8'h18;
                9'd241: cosine_c0_rom_word <= 8'h16;
                9'd242: cosine_c0_rom_word <= 8'h15;
                9'd243: cosine_c0_rom_word <= 8'h13;
                9'd244: cosine_c0_rom_word <= 8'h12;
                9'd245: cosine_c0_rom_word <= 8'h10;
                9'd246: cosine_c0_rom_word <= 8'd15;
                9'd247: cosine_c0_rom_word <= 8'd13;
                9'd248: cosine_c0_rom_word <= 8'd12;
                9'd249: cosine_c0_rom_word <= 8'd10;
                9'd250: cosine_c0_rom_word <= 8'd8;
                9'd251: cosine_c0_rom_word <= 8'd7;
                9'd252: cosine_c0_rom_word <= 8'd5;
                9'd253: cosine_c0_rom_word <= 8'd4;
                9'd254: cosine_c0_rom_word <= 8'd2;
                9'd255: cosine_c0_rom_word <= 8'd0;
                9'd256: cosine_c0_rom_word <= 8'd0;
                9'd257: cosine_c0_rom_word <= 8'hfe;
                9'd258: cosine_c0_rom_word <= 8'hfc;
                9'd259: cosine_c0_rom_word <= 8'hfb;
                9'd260: cosine_c0_rom_word <= 8'hf9;
                9'd261: cosine_c0_rom_word <= 8'hf8;
                9'd262: cosine_c0_rom_word <= 8'hf6;
                9'd263: cosine_c0_rom_word <= 8'hf4;
                9'd264: cosine_c0_rom_word <= 8'hf3;
                9'd265: cosine_c0_rom_word <= 8'hf1;
                9'd266: cosine_c0_rom_word <= 8'hf0;
                9'd267: cosine_c0_rom_word <= 8'hee;
                9'd268: cosine_c0_rom_word <= 8'hed;
                9'd269: cosine_c0_rom_word <= 8'heb;
                9'd270: cosine_c0_rom_word <= 8'hea;
                9'd271: cosine_c0_rom_word <= 8'he8;
                9'd272: cosine_c0_rom_word <= 8'he7;
                9'd273: cosine_c0_rom_word <= 8'he5;
                9'd274: cosine_c0_rom_word <= 8'he4;
                9'd275: cosine_c0_rom_word <= 8'he2;
                9'd276: cosine_c0_rom_word <= 8'he1;
                9'd277: cosine_c0_rom_word <= 8'hdf;
                9'd278: cosine_c0_rom_word <= 8'hde;
                9'd279: cosine_c0_rom_word <= 8'hdc;
                9'd280: cosine_c0_rom_word <= 8'hdb;
                9'd281: cosine_c0_rom_word <= 8'hd9;
                9'd282: cosine_c0_rom_word <= 8'hd8;
                9'd283: cosine_c0_rom_word <= 8'hd6;
                9'd284: cosine_c0_rom_word <= 8'hd5;
                9'd285: cosine_c0_rom_word <= 8'hd3;
                9'd286: cosine_c0_rom_word <= 8'hd2;
                9'd287: cosine_c0_rom_word <= 8'hd0;
                9'd288: cosine_c0_rom_word <= 8'hcf;
                9'd289: cosine_c0_rom_word <= 8'hce;
                9'd290: cosine_c0_rom_word <= 8'hcc;
                9'd291: cosine_c0_rom_word <= 8'hcb;
                9'd292: cosine_c0_rom_word <= 8'hc9;
                9'd293: cosine_c0_rom_word <= 8'hc8;
                9'd294: cosine_c0_rom_word <= 8'hc7;
                9'd295: cosine_c0_rom_word <= 8'hc5;
                9'd296: cosine_c0_rom_word <= 8'hc4;
                9'd297: cosine_c0_rom_word <= 8'hc3;
                9'd298: cosine_c0_rom_word <= 8'hc1;
                9'd299: cosine_c0_rom_word <= 8'hc0;
                9'd300: cosine_c0_rom_word <= 8'hbf;
                9'd301: cosine_c0_rom_word <= 8'hbd;
                9'd302: cosine_c0_rom_word <= 8'hbc;
                9'd303: cosine_c0_rom_word <= 8'hbb;
                9'd304: cosine_c0_rom_word <= 8'hb9;
                9'd305: cosine_c0_rom_word <= 8'hb8;
                9'd306: cosine_c0_rom_word <= 8'hb7;
                9'd307: cosine_c0_rom_word <= 8'hb6;
                9'd308: cosine_c0_rom_word <= 8'hb4;
                9'd309: cosine_c0_rom_word <= 8'hb3;
                9'd310: cosine_c0_rom_word <= 8'hb2;
                9'd311: cosine_c0_rom_word <= 8'hb1;
                9'd312: cosine_c0_rom_word <= 8'haf;
                9'd313: cosine_c0_rom_word <= 8'hae;
                9'd314: cosine_c0_rom_word <= 8'had;
                9'd315: cosine_c0_rom_word <= 8'hac;
                9'd316: cosine_c0_rom_word <= 8'hab;
                9'd317: cosine_c0_rom_word <= 8'haa;
                9'd318: cosine_c0_rom_word <= 8'ha9;
                9'd319: cosine_c0_rom_word <= 8'ha7;
                9'd320: cosine_c0_rom_word <= 8'ha6;
                9'd321: cosine_c0_rom_word <= 8'ha5;
                9'd322: cosine_c0_rom_word <= 8'ha4;
                9'd323: cosine_c0_rom_word <= 8'ha3;
                9'd324: cosine_c0_rom_word <= 8'ha2;
                9'd325: cosine_c0_rom_word <= 8'ha1;
                9'd326: cosine_c0_rom_word <= 8'ha0;
                9'd327: cosine_c0_rom_word <= 8'h9f;
                9'd328: cosine_c0_rom_word <= 8'h9e;
                9'd329: cosine_c0_rom_word <= 8'h9d;
                9'd330: cosine_c0_rom_word <= 8'h9c;
                9'd331: cosine_c0_rom_word <= 8'h9b;
                9'd332: cosine_c0_rom_word <= 8'h9a;
                9'd333: cosine_c0_rom_word <= 8'h99;
                9'd334: cosine_c0_rom_word <= 8'h99;
                9'd335: cosine_c0_rom_word <= 8'h98;
                9'd336: cosine_c0_rom_word <= 8'h97;
                9'd337: cosine_c0_rom_word <= 8'h96;
                9'd338: cosine_c0_rom_word <= 8'h95;
                9'd339: cosine_c0_rom_word <= 8'h94;
                9'd340: cosine_c0_rom_word <= 8'h94;
                9'd341: cosine_c0_rom_word <= 8'h93;
                9'd342: cosine_c0_rom_word <= 8'h92;
                9'd343: cosine_c0_rom_word <= 8'h91;
                9'd344: cosine_c0_rom_word <= 8'h91;
                9'd345: cosine_c0_rom_word <= 8'h90;
                9'd346: cosine_c0_rom_word <= 8'h8f;
                9'd347: cosine_c0_rom_word <= 8'h8e;
                9'd348: cosine_c0_rom_word <= 8'h8e;
                9'd349: cosine_c0_rom_word <= 8'h8d;
                9'd350: cosine_c0_rom_word <= 8'h8c;
                9'd351: cosine_c0_rom_word <= 8'h8c;
                9'd352: cosine_c0_rom_word <= 8'h8b;
                9'd353: cosine_c0_rom_word <= 8'h8b;
                9'd354: cosine_c0_rom_word <= 8'h8a;
                9'd355: cosine_c0_rom_word <= 8'h8a;
                9'd356: cosine_c0_rom_word <= 8'h89;
                9'd357: cosine_c0_rom_word <= 8'h89;
                9'd358: cosine_c0_rom_word <= 8'h88;
                9'd359: cosine_c0_rom_word <= 8'h88;
                9'd360: cosine_c0_rom_word <= 8'h87;
                9'd361: cosine_c0_rom_word <= 8'h87;
                9'd362: cosine_c0_rom_word <= 8'h86;
                9'd363: cosine_c0_rom_word <= 8'h86;
                9'd364: cosine_c0_rom_word <= 8'h86;
                9'd365: cosine_c0_rom_word <= 8'h85;
                9'd366: cosine_c0_rom_word <= 8'h85;
                9'd367: cosine_c0_rom_word <= 8'h85;
                9'd368: cosine_c0_rom_word <= 8'h84;
                9'd369: cosine_c0_rom_word <= 8'h84;
                9'd370: cosine_c0_rom_word <= 8'h84;
                9'd371: cosine_c0_rom_word <= 8'h83;
                9'd372: cosine_c0_rom_word <= 8'h83;
                9'd373: cosine_c0_rom_word <= 8'h83;
                9'd374: cosine_c0_rom_word <= 8'h83;
                9'd375: cosine_c0_rom_word <= 8'h83;
                9'd376: cosine_c0_rom_word <= 8'h83;
                9'd377: cosine_c0_rom_word <= 8'h82;
                9'd378: cosine_c0_rom_word <= 8'h82;
                9'd379: cosine_c0_rom_word <= 8'h82;
                9'd380: cosine_c0_rom_word <= 8'h82;
                9'd381: cosine_c0_rom_word <= 8'h82;
                9'd382: cosine_c0_rom_word <= 8'h82;
                9'd383: cosine_c0_rom_word <= 8'h82;
                9'd384: cosine_c0_rom_word <= 8'h82;
                9'd385: cosine_c0_rom_word <= 8'h82;
                9'd386: cosine_c0_rom_word <= 8'h82;
                9'd387: cosine_c0_rom_word <= 8'h82;
                9'd388: cosine_c0_rom_word <= 8'h82;
                9'd389: cosine_c0_rom_word <= 8'h82;
                9'd390: cosine_c0_rom_word <= 8'h82;
                9'd391: cosine_c0_rom_word <= 8'h83;
                9'd392: cosine_c0_rom_word <= 8'h83;
                9'd393: cosine_c0_rom_word <= 8'h83;
                9'd394: cosine_c0_rom_word <= 8'h83;
                9'd395: cosine_c0_rom_word <= 8'h83;
                9'd396: cosine_c0_rom_word <= 8'h83;
                9'd397: cosine_c0_rom_word <= 8'h84;
                9'd398: cosine_c0_rom_word <= 8'h84;
                9'd399: cosine_c0_rom_word <= 8'h84;
                9'd400: cosine_c0_rom_word <= 8'h85;
                9'd401: cosine_c0_rom_word <= 8'h85;
                9'd402: cosine_c0_rom_word <= 8'h85;
                9'd403: cosine_c0_rom_word <= 8'h86;
                9'd404: cosine_c0_rom_word <= 8'h86;
                9'd405: cosine_c0_rom_word <= 8'h86;
                9'd406: cosine_c0_rom_word <= 8'h87;
                9'd407: cosine_c0_rom_word <= 8'h87;
                9'd408: cosine_c0_rom_word <= 8'h88;
                9'd409: cosine_c0_rom_word <= 8'h88;
                9'd410: cosine_c0_rom_word <= 8'h89;
                9'd411: cosine_c0_rom_word <= 8'h89;
                9'd412: cosine_c0_rom_word <= 8'h8a;
                9'd413: cosine_c0_rom_word <= 8'h8a;
                9'd414: cosine_c0_rom_word <= 8'h8b;
                9'd415: cosine_c0_rom_word <= 8'h8b;
                9'd416: cosine_c0_rom_word <= 8'h8c;
                9'd417: cosine_c0_rom_word <= 8'h8c;
                9'd418: cosine_c0_rom_word <= 8'h8d;
                9'd419: cosine_c0_rom_word <= 8'h8e;
                9'd420: cosine_c0_rom_word <= 8'h8e;
                9'd421: cosine_c0_rom_word <= 8'h8f;
                9'd422: cosine_c0_rom_word <= 8'h90;
                9'd423: cosine_c0_rom_word <= 8'h91;
                9'd424: cosine_c0_rom_word <= 8'h91;
                9'd425: cosine_c0_rom_word <= 8'h92;
                9'd426: cosine_c0_rom_word <= 8'h93;
                9'd427: cosine_c0_rom_word <= 8'h94;
                9'd428: cosine_c0_rom_word <= 8'h94;
                9'd429: cosine_c0_rom_word <= 8'h95;
                9'd430: cosine_c0_rom_word <= 8'h96;
                9'd431: cosine_c0_rom_word <= 8'h97;
                9'd432: cosine_c0_rom_word <= 8'h98;
                9'd433: cosine_c0_rom_word <= 8'h99;
                9'd434: cosine_c0_rom_word <= 8'h99;
                9'd435: cosine_c0_rom_word <= 8'h9a;
                9'd436: cosine_c0_rom_word <= 8'h9b;
                9'd437: cosine_c0_rom_word <= 8'h9c;
                9'd438: cosine_c0_rom_word <= 8'h9d;
                9'd439: cosine_c0_rom_word <= 8'h9e;
                9'd440: cosine_c0_rom_word <= 8'h9f;
                9'd441: cosine_c0_rom_word <= 8'ha0;
                9'd442: cosine_c0_rom_word <= 8'ha1;
                9'd443: cosine_c0_rom_word <= 8'ha2;
                9'd444: cosine_c0_rom_word <= 8'ha3;
                9'd445: cosine_c0_rom_word <= 8'ha4;
                9'd446: cosine_c0_rom_word <= 8'ha5;
                9'd447: cosine_c0_rom_word <= 8'ha6;
                9'd448: cosine_c0_rom_word <= 8'ha7;
                9'd449: cosine_c0_rom_word <= 8'ha9;
                9'd450: cosine_c0_rom_word <= 8'haa;
                9'd451: cosine_c0_rom_word <= 8'hab;
                9'd452: cosine_c0_rom_word <= 8'hac;
                9'd453: cosine_c0_rom_word <= 8'had;
                9'd454: cosine_c0_rom_word <= 8'hae;
                9'd455: cosine_c0_rom_word <= 8'haf;
                9'd456: cosine_c0_rom_word <= 8'hb1;
                9'd457: cosine_c0_rom_word <= 8'hb2;
                9'd458: cosine_c0_rom_word <= 8'hb3;
                9'd459: cosine_c0_rom_word <= 8'hb4;
                9'd460: cosine_c0_rom_word <= 8'hb6;
                9'd461: cosine_c0_rom_word <= 8'hb7;
                9'd462: cosine_c0_rom_word <= 8'hb8;
                9'd463: cosine_c0_rom_word <= 8'hb9;
                9'd464: cosine_c0_rom_word <= 8'hbb;
                9'd465: cosine_c0_rom_word <= 8'hbc;
                9'd466: cosine_c0_rom_word <= 8'hbd;
                9'd467: cosine_c0_rom_word <= 8'hbf;
                9'd468: cosine_c0_rom_word <= 8'hc0;
                9'd469: cosine_c0_rom_word <= 8'hc1;
                9'd470: cosine_c0_rom_word <= 8'hc3;
                9'd471: cosine_c0_rom_word <= 8'hc4;
                9'd472: cosine_c0_rom_word <= 8'hc5;
                9'd473: cosine_c0_rom_word <= 8'hc7;
                9'd474: cosine_c0_rom_word <= 8'hc8;
                9'd475: cosine_c0_rom_word <= 8'hc9;
                9'd476: cosine_c0_rom_word <= 8'hcb;
                9'd477: cosine_c0_rom_word <= 8'hcc;
                9'd478: cosine_c0_rom_word <= 8'hce;
                9'd479: cosine_c0_rom_word <= 8'hcf;
                9'd480: cosine_c0_rom_word <= 8'hd0;
                9'd481: cosine_c0_rom_word <= 8'hd2;
                9'd482: cosine_c0_rom_word <= 8'hd3;
                9'd483: cosine_c0_rom_word <= 8'hd5;
                9'd484: cosine_c0_rom_word <= 8'hd6;
                9'd485: cosine_c0_rom_word <= 8'hd8;
                9'd486: cosine_c0_rom_word <= 8'hd9;
                9'd487: cosine_c0_rom_word <= 8'hdb;
                9'd488: cosine_c0_rom_word <= 8'hdc;
                9'd489: cosine_c0_rom_word <= 8'hde;
                9'd490: cosine_c0_rom_word <= 8'hdf;
                9'd491: cosine_c0_rom_word <= 8'he1;
                9'd492: cosine_c0_rom_word <= 8'he2;
                9'd493: cosine_c0_rom_word <= 8'he4;
                9'd494: cosine_c0_rom_word <= 8'he5;
                9'd495: cosine_c0_rom_word <= 8'he7;
                9'd496: cosine_c0_rom_word <= 8'he8;
                9'd497: cosine_c0_rom_word <= 8'hea;
                9'd498: cosine_c0_rom_word <= 8'heb;
                9'd499: cosine_c0_rom_word <= 8'hed;
                9'd500: cosine_c0_rom_word <= 8'hee;
                9'd501: cosine_c0_rom_word <= 8'hf0;
                9'd502: cosine_c0_rom_word <= 8'hf1;
                9'd503: cosine_c0_rom_word <= 8'hf3;
                9'd504: cosine_c0_rom_word <= 8'hf4;
                9'd505: cosine_c0_rom_word <= 8'hf6;
                9'd506: cosine_c0_rom_word <= 8'hf8;
                9'd507: cosine_c0_rom_word <= 8'hf9;
                9'd508: cosine_c0_rom_word <= 8'hfb;
                9'd509: cosine_c0_rom_word <= 8'hfc;
                9'd510: cosine_c0_rom_word <= 8'hfe;
                9'd511: cosine_c0_rom_word <= 8'd0;
            endcase
            (* rom_style = "block" *) case (port_addr)
                9'd0: sine_c0_rom_word <= 8'h80;
                9'd1: sine_c0_rom_word <= 8'h82;
                9'd2: sine_c0_rom_word <= 8'h84;
                9'd3: sine_c0_rom_word <= 8'h85;
                9'd4: sine_c0_rom_word <= 8'h87;
                9'd5: sine_c0_rom_word <= 8'h88;
                9'd6: sine_c0_rom_word <= 8'h8a;
                9'd7: sine_c0_rom_word <= 8'h8c;
                9'd8: sine_c0_rom_word <= 8'h8d;
                9'd9: sine_c0_rom_word <= 8'h8f;
                9'd10: sine_c0_rom_word <= 8'h90;
                9'd11: sine_c0_rom_word <= 8'h92;
                9'd12: sine_c0_rom_word <= 8'h93;
                9'd13: sine_c0_rom_word <= 8'h95;
                9'd14: sine_c0_rom_word <= 8'h96;
                9'd15: sine_c0_rom_word <= 8'h98;
                9'd16: sine_c0_rom_word <= 8'h99;
                9'd17: sine_c0_rom_word <= 8'h9b;
                9'd18: sine_c0_rom_word <= 8'h9c;
                9'd19: sine_c0_rom_word <= 8'h9e;
                9'd20: sine_c0_rom_word <= 8'h9f;
                9'd21: sine_c0_rom_word <= 8'ha1;
                9'd22: sine_c0_rom_word <= 8'ha2;
                9'd23: sine_c0_rom_word <= 8'ha4;
                9'd24: sine_c0_rom_word <= 8'ha5;
                9'd25: sine_c0_rom_word <= 8'ha7;
                9'd26: sine_c0_rom_word <= 8'ha8;
                9'd27: sine_c0_rom_word <= 8'haa;
                9'd28: sine_c0_rom_word <= 8'hab;
                9'd29: sine_c0_rom_word <= 8'had;
                9'd30: sine_c0_rom_word <= 8'hae;
                9'd31: sine_c0_rom_word <= 8'hb0;
                9'd32: sine_c0_rom_word <= 8'hb1;
                9'd33: sine_c0_rom_word <= 8'hb2;
                9'd34: sine_c0_rom_word <= 8'hb4;
                9'd35: sine_c0_rom_word <= 8'hb5;
                9'd36: sine_c0_rom_word <= 8'hb7;
                9'd37: sine_c0_rom_word <= 8'hb8;
                9'd38: sine_c0_rom_word <= 8'hb9;
                9'd39: sine_c0_rom_word <= 8'hbb;
                9'd40: sine_c0_rom_word <= 8'hbc;
                9'd41: sine_c0_rom_word <= 8'hbd;
                9'd42: sine_c0_rom_word <= 8'hbf;
                9'd43: sine_c0_rom_word <= 8'hc0;
                9'd44: sine_c0_rom_word <= 8'hc1;
                9'd45: sine_c0_rom_word <= 8'hc3;
                9'd46: sine_c0_rom_word <= 8'hc4;
                9'd47: sine_c0_rom_word <= 8'hc5;
                9'd48: sine_c0_rom_word <= 8'hc7;
                9'd49: sine_c0_rom_word <= 8'hc8;
                9'd50: sine_c0_rom_word <= 8'hc9;
                9'd51: sine_c0_rom_word <= 8'hca;
                9'd52: sine_c0_rom_word <= 8'hcc;
                9'd53: sine_c0_rom_word <= 8'hcd;
                9'd54: sine_c0_rom_word <= 8'hce;
                9'd55: sine_c0_rom_word <= 8'hcf;
                9'd56: sine_c0_rom_word <= 8'hd1;
                9'd57: sine_c0_rom_word <= 8'hd2;
                9'd58: sine_c0_rom_word <= 8'hd3;
                9'd59: sine_c0_rom_word <= 8'hd4;
                9'd60: sine_c0_rom_word <= 8'hd5;
                9'd61: sine_c0_rom_word <= 8'hd6;
                9'd62: sine_c0_rom_word <= 8'hd7;
                9'd63: sine_c0_rom_word <= 8'hd9;
                9'd64: sine_c0_rom_word <= 8'hda;
                9'd65: sine_c0_rom_word <= 8'hdb;
                9'd66: sine_c0_rom_word <= 8'hdc;
                9'd67: sine_c0_rom_word <= 8'hdd;
                9'd68: sine_c0_rom_word <= 8'hde;
                9'd69: sine_c0_rom_word <= 8'hdf;
                9'd70: sine_c0_rom_word <= 8'he0;
                9'd71: sine_c0_rom_word <= 8'he1;
                9'd72: sine_c0_rom_word <= 8'he2;
                9'd73: sine_c0_rom_word <= 8'he3;
                9'd74: sine_c0_rom_word <= 8'he4;
                9'd75: sine_c0_rom_word <= 8'he5;
                9'd76: sine_c0_rom_word <= 8'he6;
                9'd77: sine_c0_rom_word <= 8'he7;
                9'd78: sine_c0_rom_word <= 8'he7;
                9'd79: sine_c0_rom_word <= 8'he8;
                9'd80: sine_c0_rom_word <= 8'he9;
                9'd81: sine_c0_rom_word <= 8'hea;
                9'd82: sine_c0_rom_word <= 8'heb;
                9'd83: sine_c0_rom_word <= 8'hec;
                9'd84: sine_c0_rom_word <= 8'hec;
                9'd85: sine_c0_rom_word <= 8'hed;
                9'd86: sine_c0_rom_word <= 8'hee;
                9'd87: sine_c0_rom_word <= 8'hef;
                9'd88: sine_c0_rom_word <= 8'hef;
                9'd89: sine_c0_rom_word <= 8'hf0;
                9'd90: sine_c0_rom_word <= 8'hf1;
                9'd91: sine_c0_rom_word <= 8'hf2;
                9'd92: sine_c0_rom_word <= 8'hf2;
                9'd93: sine_c0_rom_word <= 8'hf3;
                9'd94: sine_c0_rom_word <= 8'hf4;
                9'd95: sine_c0_rom_word <= 8'hf4;
                9'd96: sine_c0_rom_word <= 8'hf5;
                9'd97: sine_c0_rom_word <= 8'hf5;
                9'd98: sine_c0_rom_word <= 8'hf6;
                9'd99: sine_c0_rom_word <= 8'hf6;
                9'd100: sine_c0_rom_word <= 8'hf7;
                9'd101: sine_c0_rom_word <= 8'hf7;
                9'd102: sine_c0_rom_word <= 8'hf8;
                9'd103: sine_c0_rom_word <= 8'hf8;
                9'd104: sine_c0_rom_word <= 8'hf9;
                9'd105: sine_c0_rom_word <= 8'hf9;
                9'd106: sine_c0_rom_word <= 8'hfa;
                9'd107: sine_c0_rom_word <= 8'hfa;
                9'd108: sine_c0_rom_word <= 8'hfa;
                9'd109: sine_c0_rom_word <= 8'hfb;
                9'd110: sine_c0_rom_word <= 8'hfb;
                9'd111: sine_c0_rom_word <= 8'hfb;
                9'd112: sine_c0_rom_word <= 8'hfc;
                9'd113: sine_c0_rom_word <= 8'hfc;
                9'd114: sine_c0_rom_word <= 8'hfc;
                9'd115: sine_c0_rom_word <= 8'hfd;
                9'd116: sine_c0_rom_word <= 8'hfd;
                9'd117: sine_c0_rom_word <= 8'hfd;
                9'd118: sine_c0_rom_word <= 8'hfd;
                9'd119: sine_c0_rom_word <= 8'hfd;
                9'd120: sine_c0_rom_word <= 8'hfd;
                9'd121: sine_c0_rom_word <= 8'hfe;
                9'd122: sine_c0_rom_word <= 8'hfe;
                9'd123: sine_c0_rom_word <= 8'hfe;
                9'd124: sine_c0_rom_word <= 8'hfe;
                9'd125: sine_c0_rom_word <= 8'hfe;
                9'd126: sine_c0_rom_word <= 8'hfe;
                9'd127: sine_c0_rom_word <= 8'hfe;
                9'd128: sine_c0_rom_word <= 8'hfe;
                9'd129: sine_c0_rom_word <= 8'hfe;
                9'd130: sine_c0_rom_word <= 8'hfe;
                9'd131: sine_c0_rom_word <= 8'hfe;
                9'd132: sine_c0_rom_word <= 8'hfe;
                9'd133: sine_c0_rom_word <= 8'hfe;
                9'd134: sine_c0_rom_word <= 8'hfe;
                9'd135: sine_c0_rom_word <= 8'hfd;
                9'd136: sine_c0_rom_word <= 8'hfd;
                9'd137: sine_c0_rom_word <= 8'hfd;
                9'd138: sine_c0_rom_word <= 8'hfd;
                9'd139: sine_c0_rom_word <= 8'hfd;
                9'd140: sine_c0_rom_word <= 8'hfd;
                9'd141: sine_c0_rom_word <= 8'hfc;
                9'd142: sine_c0_rom_word <= 8'hfc;
                9'd143: sine_c0_rom_word <= 8'hfc;
                9'd144: sine_c0_rom_word <= 8'hfb;
                9'd145: sine_c0_rom_word <= 8'hfb;
                9'd146: sine_c0_rom_word <= 8'hfb;
                9'd147: sine_c0_rom_word <= 8'hfa;
                9'd148: sine_c0_rom_word <= 8'hfa;
                9'd149: sine_c0_rom_word <= 8'hfa;
                9'd150: sine_c0_rom_word <= 8'hf9;
                9'd151: sine_c0_rom_word <= 8'hf9;
                9'd152: sine_c0_rom_word <= 8'hf8;
                9'd153: sine_c0_rom_word <= 8'hf8;
                9'd154: sine_c0_rom_word <= 8'hf7;
                9'd155: sine_c0_rom_word <= 8'hf7;
                9'd156: sine_c0_rom_word <= 8'hf6;
                9'd157: sine_c0_rom_word <= 8'hf6;
                9'd158: sine_c0_rom_word <= 8'hf5;
                9'd159: sine_c0_rom_word <= 8'hf5;
                9'd160: sine_c0_rom_word <= 8'hf4;
                9'd161: sine_c0_rom_word <= 8'hf4;
                9'd162: sine_c0_rom_word <= 8'hf3;
                9'd163: sine_c0_rom_word <= 8'hf2;
                9'd164: sine_c0_rom_word <= 8'hf2;
                9'd165: sine_c0_rom_word <= 8'hf1;
                9'd166: sine_c0_rom_word <= 8'hf0;
                9'd167: sine_c0_rom_word <= 8'hef;
                9'd168: sine_c0_rom_word <= 8'hef;
                9'd169: sine_c0_rom_word <= 8'hee;
                9'd170: sine_c0_rom_word <= 8'hed;
                9'd171: sine_c0_rom_word <= 8'hec;
                9'd172: sine_c0_rom_word <= 8'hec;
                9'd173: sine_c0_rom_word <= 8'heb;
                9'd174: sine_c0_rom_word <= 8'hea;
                9'd175: sine_c0_rom_word <= 8'he9;
                9'd176: sine_c0_rom_word <= 8'he8;
                9'd177: sine_c0_rom_word <= 8'he7;
                9'd178: sine_c0_rom_word <= 8'he7;
                9'd179: sine_c0_rom_word <= 8'he6;
                9'd180: sine_c0_rom_word <= 8'he5;
                9'd181: sine_c0_rom_word <= 8'he4;
                9'd182: sine_c0_rom_word <= 8'he3;
                9'd183: sine_c0_rom_word <= 8'he2;
                9'd184: sine_c0_rom_word <= 8'he1;
                9'd185: sine_c0_rom_word <= 8'he0;
                9'd186: sine_c0_rom_word <= 8'hdf;
                9'd187: sine_c0_rom_word <= 8'hde;
                9'd188: sine_c0_rom_word <= 8'hdd;
                9'd189: sine_c0_rom_word <= 8'hdc;
                9'd190: sine_c0_rom_word <= 8'hdb;
                9'd191: sine_c0_rom_word <= 8'hda;
                9'd192: sine_c0_rom_word <= 8'hd9;
                9'd193: sine_c0_rom_word <= 8'hd7;
                9'd194: sine_c0_rom_word <= 8'hd6;
                9'd195: sine_c0_rom_word <= 8'hd5;
                9'd196: sine_c0_rom_word <= 8'hd4;
                9'd197: sine_c0_rom_word <= 8'hd3;
                9'd198: sine_c0_rom_word <= 8'hd2;
                9'd199: sine_c0_rom_word <= 8'hd1;
                9'd200: sine_c0_rom_word <= 8'hcf;
                9'd201: sine_c0_rom_word <= 8'hce;
                9'd202: sine_c0_rom_word <= 8'hcd;
                9'd203: sine_c0_rom_word <= 8'hcc;
                9'd204: sine_c0_rom_word <= 8'hca;
                9'd205: sine_c0_rom_word <= 8'hc9;
                9'd206: sine_c0_rom_word <= 8'hc8;
                9'd207: sine_c0_rom_word <= 8'hc7;
                9'd208: sine_c0_rom_word <= 8'hc5;
                9'd209: sine_c0_rom_word <= 8'hc4;
                9'd210: sine_c0_rom_word <= 8'hc3;
                9'd211: sine_c0_rom_word <= 8'hc1;
                9'd212: sine_c0_rom_word <= 8'hc0;
                9'd213: sine_c0_rom_word <= 8'hbf;
                9'd214: sine_c0_rom_word <= 8'hbd;
                9'd215: sine_c0_rom_word <= 8'hbc;
                9'd216: sine_c0_rom_word <= 8'hbb;
                9'd217: sine_c0_rom_word <= 8'hb9;
                9'd218: sine_c0_rom_word <= 8'hb8;
                9'd219: sine_c0_rom_word <= 8'hb7;
                9'd220: sine_c0_rom_word <= 8'hb5;
                9'd221: sine_c0_rom_word <= 8'hb4;
                9'd222: sine_c0_rom_word <= 8'hb2;
                9'd223: sine_c0_rom_word <= 8'hb1;
                9'd224: sine_c0_rom_word <= 8'hb0;
                9'd225: sine_c0_rom_word <= 8'hae;
                9'd226: sine_c0_rom_word <= 8'had;
                9'd227: sine_c0_rom_word <= 8'hab;
                9'd228: sine_c0_rom_word <= 8'haa;
                9'd229: sine_c0_rom_word <= 8'ha8;
                9'd230: sine_c0_rom_word <= 8'ha7;
                9'd231: sine_c0_rom_word <= 8'ha5;
                9'd232: sine_c0_rom_word <= 8'ha4;
                9'd233: sine_c0_rom_word <= 8'ha2;
                9'd234: sine_c0_rom_word <= 8'ha1;
                9'd235: sine_c0_rom_word <= 8'h9f;
                9'd236: sine_c0_rom_word <= 8'h9e;
                9'd237: sine_c0_rom_word <= 8'h9c;
                9'd238: sine_c0_rom_word <= 8'h9b;
                9'd239: sine_c0_rom_word <= 8'h99;
                9'd240: sine_c0_rom_word <= 8'h98;
                9'd241: sine_c0_rom_word <= 8'h96;
                9'd242: sine_c0_rom_word <= 8'h95;
                9'd243: sine_c0_rom_word <= 8'h93;
                9'd244: sine_c0_rom_word <= 8'h92;
                9'd245: sine_c0_rom_word <= 8'h90;
                9'd246: sine_c0_rom_word <= 8'h8f;
                9'd247: sine_c0_rom_word <= 8'h8d;
                9'd248: sine_c0_rom_word <= 8'h8c;
                9'd249: sine_c0_rom_word <= 8'h8a;
                9'd250: sine_c0_rom_word <= 8'h88;
                9'd251: sine_c0_rom_word <= 8'h87;
                9'd252: sine_c0_rom_word <= 8'h85;
                9'd253: sine_c0_rom_word <= 8'h84;
                9'd254: sine_c0_rom_word <= 8'h82;
                9'd255: sine_c0_rom_word <= 8'h80;
                9'd256: sine_c0_rom_word <= 8'h80;
                9'd257: sine_c0_rom_word <= 8'h7e;
                9'd258: sine_c0_rom_word <= 8'h7c;
                9'd259: sine_c0_rom_word <= 8'h7b;
                9'd260: sine_c0_rom_word <= 8'h79;
                9'd261: sine_c0_rom_word <= 8'h78;
                9'd262: sine_c0_rom_word <= 8'h76;
                9'd263: sine_c0_rom_word <= 8'h74;
                9'd264: sine_c0_rom_word <= 8'h73;
                9'd265: sine_c0_rom_word <= 8'h71;
                9'd266: sine_c0_rom_word <= 8'h70;
                9'd267: sine_c0_rom_word <= 8'h6e;
                9'd268: sine_c0_rom_word <= 8'h6d;
                9'd269: sine_c0_rom_word <= 8'h6b;
                9'd270: sine_c0_rom_word <= 8'h6a;
                9'd271: sine_c0_rom_word <= 8'h68;
                9'd272: sine_c0_rom_word <= 8'h67;
                9'd273: sine_c0_rom_word <= 8'h65;
                9'd274: sine_c0_rom_word <= 8'h64;
                9'd275: sine_c0_rom_word <= 8'h62;
                9'd276: sine_c0_rom_word <= 8'h61;
                9'd277: sine_c0_rom_word <= 8'h5f;
                9'd278: sine_c0_rom_word <= 8'h5e;
                9'd279: sine_c0_rom_word <= 8'h5c;
                9'd280: sine_c0_rom_word <= 8'h5b;
                9'd281: sine_c0_rom_word <= 8'h59;
                9'd282: sine_c0_rom_word <= 8'h58;
                9'd283: sine_c0_rom_word <= 8'h56;
                9'd284: sine_c0_rom_word <= 8'h55;
                9'd285: sine_c0_rom_word <= 8'h53;
                9'd286: sine_c0_rom_word <= 8'h52;
                9'd287: sine_c0_rom_word <= 8'h50;
                9'd288: sine_c0_rom_word <= 8'h4f;
                9'd289: sine_c0_rom_word <= 8'h4e;
                9'd290: sine_c0_rom_word <= 8'h4c;
                9'd291: sine_c0_rom_word <= 8'h4b;
                9'd292: sine_c0_rom_word <= 8'h49;
                9'd293: sine_c0_rom_word <= 8'h48;
                9'd294: sine_c0_rom_word <= 8'h47;
                9'd295: sine_c0_rom_word <= 8'h45;
                9'd296: sine_c0_rom_word <= 8'h44;
                9'd297: sine_c0_rom_word <= 8'h43;
                9'd298: sine_c0_rom_word <= 8'h41;
                9'd299: sine_c0_rom_word <= 8'h40;
                9'd300: sine_c0_rom_word <= 8'h3f;
                9'd301: sine_c0_rom_word <= 8'h3d;
                9'd302: sine_c0_rom_word <= 8'h3c;
                9'd303: sine_c0_rom_word <= 8'h3b;
                9'd304: sine_c0_rom_word <= 8'h39;
                9'd305: sine_c0_rom_word <= 8'h38;
                9'd306: sine_c0_rom_word <= 8'h37;
                9'd307: sine_c0_rom_word <= 8'h36;
                9'd308: sine_c0_rom_word <= 8'h34;
                9'd309: sine_c0_rom_word <= 8'h33;
                9'd310: sine_c0_rom_word <= 8'h32;
                9'd311: sine_c0_rom_word <= 8'h31;
                9'd312: sine_c0_rom_word <= 8'h2f;
                9'd313: sine_c0_rom_word <= 8'h2e;
                9'd314: sine_c0_rom_word <= 8'h2d;
                9'd315: sine_c0_rom_word <= 8'h2c;
                9'd316: sine_c0_rom_word <= 8'h2b;
                9'd317: sine_c0_rom_word <= 8'h2a;
                9'd318: sine_c0_rom_word <= 8'h29;
                9'd319: sine_c0_rom_word <= 8'h27;
                9'd320: sine_c0_rom_word <= 8'h26;
                9'd321: sine_c0_rom_word <= 8'h25;
                9'd322: sine_c0_rom_word <= 8'h24;
                9'd323: sine_c0_rom_word <= 8'h23;
                9'd324: sine_c0_rom_word <= 8'h22;
                9'd325: sine_c0_rom_word <= 8'h21;
                9'd326: sine_c0_rom_word <= 8'h20;
                9'd327: sine_c0_rom_word <= 8'h1f;
                9'd328: sine_c0_rom_word <= 8'h1e;
                9'd329: sine_c0_rom_word <= 8'h1d;
                9'd330: sine_c0_rom_word <= 8'h1c;
                9'd331: sine_c0_rom_word <= 8'h1b;
                9'd332: sine_c0_rom_word <= 8'h1a;
                9'd333: sine_c0_rom_word <= 8'h19;
                9'd334: sine_c0_rom_word <= 8'h19;
                9'd335: sine_c0_rom_word <= 8'h18;
                9'd336: sine_c0_rom_word <= 8'h17;
                9'd337: sine_c0_rom_word <= 8'h16;
                9'd338: sine_c0_rom_word <= 8'h15;
                9'd339: sine_c0_rom_word <= 8'h14;
                9'd340: sine_c0_rom_word <= 8'h14;
                9'd341: sine_c0_rom_word <= 8'h13;
                9'd342: sine_c0_rom_word <= 8'h12;
                9'd343: sine_c0_rom_word <= 8'h11;
                9'd344: sine_c0_rom_word <= 8'h11;
                9'd345: sine_c0_rom_word <= 8'h10;
                9'd346: sine_c0_rom_word <= 8'd15;
                9'd347: sine_c0_rom_word <= 8'd14;
                9'd348: sine_c0_rom_word <= 8'd14;
                9'd349: sine_c0_rom_word <= 8'd13;
                9'd350: sine_c0_rom_word <= 8'd12;
                9'd351: sine_c0_rom_word <= 8'd12;
                9'd352: sine_c0_rom_word <= 8'd11;
                9'd353: sine_c0_rom_word <= 8'd11;
                9'd354: sine_c0_rom_word <= 8'd10;
                9'd355: sine_c0_rom_word <= 8'd10;
                9'd356: sine_c0_rom_word <= 8'd9;
                9'd357: sine_c0_rom_word <= 8'd9;
                9'd358: sine_c0_rom_word <= 8'd8;
                9'd359: sine_c0_rom_word <= 8'd8;
                9'd360: sine_c0_rom_word <= 8'd7;
                9'd361: sine_c0_rom_word <= 8'd7;
                9'd362: sine_c0_rom_word <= 8'd6;
                9'd363: sine_c0_rom_word <= 8'd6;
                9'd364: sine_c0_rom_word <= 8'd6;
                9'd365: sine_c0_rom_word <= 8'd5;
                9'd366: sine_c0_rom_word <= 8'd5;
                9'd367: sine_c0_rom_word <= 8'd5;
                9'd368: sine_c0_rom_word <= 8'd4;
                9'd369: sine_c0_rom_word <= 8'd4;
                9'd370: sine_c0_rom_word <= 8'd4;
                9'd371: sine_c0_rom_word <= 8'd3;
                9'd372: sine_c0_rom_word <= 8'd3;
                9'd373: sine_c0_rom_word <= 8'd3;
                9'd374: sine_c0_rom_word <= 8'd3;
                9'd375: sine_c0_rom_word <= 8'd3;
                9'd376: sine_c0_rom_word <= 8'd3;
                9'd377: sine_c0_rom_word <= 8'd2;
                9'd378: sine_c0_rom_word <= 8'd2;
                9'd379: sine_c0_rom_word <= 8'd2;
                9'd380: sine_c0_rom_word <= 8'd2;
                9'd381: sine_c0_rom_word <= 8'd2;
                9'd382: sine_c0_rom_word <= 8'd2;
                9'd383: sine_c0_rom_word <= 8'd2;
                9'd384: sine_c0_rom_word <= 8'd2;
                9'd385: sine_c0_rom_word <= 8'd2;
                9'd386: sine_c0_rom_word <= 8'd2;
                9'd387: sine_c0_rom_word <= 8'd2;
                9'd388: sine_c0_rom_word <= 8'd2;
                9'd389: sine_c0_rom_word <= 8'd2;
                9'd390: sine_c0_rom_word <= 8'd2;
                9'd391: sine_c0_rom_word <= 8'd3;
                9'd392: sine_c0_rom_word <= 8'd3;
                9'd393: sine_c0_rom_word <= 8'd3;
                9'd394: sine_c0_rom_word <= 8'd3;
                9'd395: sine_c0_rom_word <= 8'd3;
                9'd396: sine_c0_rom_word <= 8'd3;
                9'd397: sine_c0_rom_word <= 8'd4;
                9'd398: sine_c0_rom_word <= 8'd4;
                9'd399: sine_c0_rom_word <= 8'd4;
                9'd400: sine_c0_rom_word <= 8'd5;
                9'd401: sine_c0_rom_word <= 8'd5;
                9'd402: sine_c0_rom_word <= 8'd5;
                9'd403: sine_c0_rom_word <= 8'd6;
                9'd404: sine_c0_rom_word <= 8'd6;
                9'd405: sine_c0_rom_word <= 8'd6;
                9'd406: sine_c0_rom_word <= 8'd7;
                9'd407: sine_c0_rom_word <= 8'd7;
                9'd408: sine_c0_rom_word <= 8'd8;
                9'd409: sine_c0_rom_word <= 8'd8;
                9'd410: sine_c0_rom_word <= 8'd9;
                9'd411: sine_c0_rom_word <= 8'd9;
                9'd412: sine_c0_rom_word <= 8'd10;
                9'd413: sine_c0_rom_word <= 8'd10;
                9'd414: sine_c0_rom_word <= 8'd11;
                9'd415: sine_c0_rom_word <= 8'd11;
                9'd416: sine_c0_rom_word <= 8'd12;
                9'd417: sine_c0_rom_word <= 8'd12;
                9'd418: sine_c0_rom_word <= 8'd13;
                9'd419: sine_c0_rom_word <= 8'd14;
                9'd420: sine_c0_rom_word <= 8'd14;
                9'd421: sine_c0_rom_word <= 8'd15;
                9'd422: sine_c0_rom_word <= 8'h10;
                9'd423: sine_c0_rom_word <= 8'h11;
                9'd424: sine_c0_rom_word <= 8'h11;
                9'd425: sine_c0_rom_word <= 8'h12;
                9'd426: sine_c0_rom_word <= 8'h13;
                9'd427: sine_c0_rom_word <= 8'h14;
                9'd428: sine_c0_rom_word <= 8'h14;
                9'd429: sine_c0_rom_word <= 8'h15;
                9'd430: sine_c0_rom_word <= 8'h16;
                9'd431: sine_c0_rom_word <= 8'h17;
                9'd432: sine_c0_rom_word <= 8'h18;
                9'd433: sine_c0_rom_word <= 8'h19;
                9'd434: sine_c0_rom_word <= 8'h19;
                9'd435: sine_c0_rom_word <= 8'h1a;
                9'd436: sine_c0_rom_word <= 8'h1b;
                9'd437: sine_c0_rom_word <= 8'h1c;
                9'd438: sine_c0_rom_word <= 8'h1d;
                9'd439: sine_c0_rom_word <= 8'h1e;
                9'd440: sine_c0_rom_word <= 8'h1f;
                9'd441: sine_c0_rom_word <= 8'h20;
                9'd442: sine_c0_rom_word <= 8'h21;
                9'd443: sine_c0_rom_word <= 8'h22;
                9'd444: sine_c0_rom_word <= 8'h23;
                9'd445: sine_c0_rom_word <= 8'h24;
                9'd446: sine_c0_rom_word <= 8'h25;
                9'd447: sine_c0_rom_word <= 8'h26;
                9'd448: sine_c0_rom_word <= 8'h27;
                9'd449: sine_c0_rom_word <= 8'h29;
                9'd450: sine_c0_rom_word <= 8'h2a;
                9'd451: sine_c0_rom_word <= 8'h2b;
                9'd452: sine_c0_rom_word <= 8'h2c;
                9'd453: sine_c0_rom_word <= 8'h2d;
                9'd454: sine_c0_rom_word <= 8'h2e;
                9'd455: sine_c0_rom_word <= 8'h2f;
                9'd456: sine_c0_rom_word <= 8'h31;
                9'd457: sine_c0_rom_word <= 8'h32;
                9'd458: sine_c0_rom_word <= 8'h33;
                9'd459: sine_c0_rom_word <= 8'h34;
                9'd460: sine_c0_rom_word <= 8'h36;
                9'd461: sine_c0_rom_word <= 8'h37;
                9'd462: sine_c0_rom_word <= 8'h38;
                9'd463: sine_c0_rom_word <= 8'h39;
                9'd464: sine_c0_rom_word <= 8'h3b;
                9'd465: sine_c0_rom_word <= 8'h3c;
                9'd466: sine_c0_rom_word <= 8'h3d;
                9'd467: sine_c0_rom_word <= 8'h3f;
                9'd468: sine_c0_rom_word <= 8'h40;
                9'd469: sine_c0_rom_word <= 8'h41;
                9'd470: sine_c0_rom_word <= 8'h43;
                9'd471: sine_c0_rom_word <= 8'h44;
                9'd472: sine_c0_rom_word <= 8'h45;
                9'd473: sine_c0_rom_word <= 8'h47;
                9'd474: sine_c0_rom_word <= 8'h48;
                9'd475: sine_c0_rom_word <= 8'h49;
                9'd476: sine_c0_rom_word <= 8'h4b;
                9'd477: sine_c0_rom_word <= 8'h4c;
                9'd478: sine_c0_rom_word <= 8'h4e;
                9'd479: sine_c0_rom_word <= 8'h4f;
                9'd480: sine_c0_rom_word <= 8'h50;
                9'd481: sine_c0_rom_word <= 8'h52;
                9'd482: sine_c0_rom_word <= 8'h53;
                9'd483: sine_c0_rom_word <= 8'h55;
                9'd484: sine_c0_rom_word <= 8'h56;
                9'd485: sine_c0_rom_word <= 8'h58;
                9'd486: sine_c0_rom_word <= 8'h59;
                9'd487: sine_c0_rom_word <= 8'h5b;
                9'd488: sine_c0_rom_word <= 8'h5c;
                9'd489: sine_c0_rom_word <= 8'h5e;
                9'd490: sine_c0_rom_word <= 8'h5f;
                9'd491: sine_c0_rom_word <= 8'h61;
                9'd492: sine_c0_rom_word <= 8'h62;
                9'd493: sine_c0_rom_word <= 8'h64;
                9'd494: sine_c0_rom_word <= 8'h65;
                9'd495: sine_c0_rom_word <= 8'h67;
                9'd496: sine_c0_rom_word <= 8'h68;
                9'd497: sine_c0_rom_word <= 8'h6a;
                9'd498: sine_c0_rom_word <= 8'h6b;
                9'd499: sine_c0_rom_word <= 8'h6d;
                9'd500: sine_c0_rom_word <= 8'h6e;
                9'd501: sine_c0_rom_word <= 8'h70;
                9'd502: sine_c0_rom_word <= 8'h71;
                9'd503: sine_c0_rom_word <= 8'h73;
                9'd504: sine_c0_rom_word <= 8'h74;
                9'd505: sine_c0_rom_word <= 8'h76;
                9'd506: sine_c0_rom_word <= 8'h78;
                9'd507: sine_c0_rom_word <= 8'h79;
                9'd508: sine_c0_rom_word <= 8'h7b;
                9'd509: sine_c0_rom_word <= 8'h7c;
                9'd510: sine_c0_rom_word <= 8'h7e;
                9'd511: sine_c0_rom_word <= 8'h80;
            endcase
        end
    end

    // Outputs
    wire m_axis_data_tvalid_wire = data_valid & s_axis_phase_tvalid;
    wire m_axis_phase_tvalid_wire = phase_valid & s_axis_phase_tvalid;
    wire event_pinc_invalid_wire = s_axis_phase_tvalid & ~increment_in_range_gates;
    assign m_axis_data_tvalid = m_axis_data_tvalid_wire;
    assign m_axis_data_tdata = {data_sine, data_cosine};
    assign m_axis_phase_tvalid = m_axis_phase_tvalid_wire;
    assign m_axis_phase_tdata = {6'd0, phase_phase};
    assign event_pinc_invalid = event_pinc_invalid_wire;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, s_axis_phase_tdata[15:10], weights_b[8:0]};

    // At power-up the registers are as after a reset.
    initial begin
        ram_watch_reads = 1'b1;
        beat_1 = 1'b0;
        ram_watch_checks = 1'b0;
        ram_watch_asleep = 1'b0;
        has_sample_8 = 1'b0;
        data_cosine = 8'd0;
        data_sine = 8'd0;
        data_valid = 1'b0;
        has_sample_1 = 1'b0;
        has_sample_2 = 1'b0;
        has_sample_3 = 1'b0;
        has_sample_4 = 1'b0;
        has_sample_5 = 1'b0;
        has_sample_6 = 1'b0;
        has_sample_7 = 1'b0;
        total0_8 = 10'd0;
        phase_phase = 10'd0;
        phase_valid = 1'b0;
        total0 = 10'd0;
        increment_in_range = 10'd0;
        total0_3 = 10'd0;
        weight_a = 16'd0;
        weight_b = 12'd0;
        weight_c = 18'd0;
        total0_4 = 10'd0;
        weight_4 = 18'd0;
        weights_a = 17'd0;
        total0_5 = 10'd0;
        weights_b = 18'd0;
        phase_6 = 9'd0;
        total0_6 = 10'd0;
        phase_7 = 9'd0;
        total0_7 = 10'd0;
    end
endmodule
