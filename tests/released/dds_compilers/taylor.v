// This is taylor, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
//
//     cheapsine generate dds-compiler --set Parameter_Entry=Hardware_Parameters --set Noise_Shaping=Taylor_Series_Corrected --set Amplitude_Mode=Unit_Circle --set Phase_Width=28 --set Output_Width=13 --set Phase_Increment=Programmable --set Output_Selection=Cosine --set Latency=8 --name taylor -o taylor.v
//
// In any later version, its manifest gives this core again:
//
//     cheapsine generate taylor.json -o taylor.v
//
// latency    8 clocks, from each edge to m_axis_data_tvalid
// samples    not AMD's bit for bit, but within 2.9 LSB of the true sine
// max error  0.001414 of full scale, checked over every phase
// SFDR       at least 54.37 dB at any frequency, typically 72.07 dB
// clock      the rising edge of aclk
// origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
//            and was not run beside AMD's core
// flow       the core runs on every clock, and is valid from its first sample on. The outputs are 0
//            until the first sample
// tone       at first 0 Hz, at a clock of 100 MHz
// increment  s_axis_config_tdata: added to the channel's total, for this very sample, in 1/2^28 of
//            a turn
// cosine     m_axis_data_tdata: 13 bits, sign-extended; the peaks are at +-2048
// phase      m_axis_phase_tdata: the sample's, in 1/2^28 of a turn
// inputs     each is inverted twice, at no cost, which keeps Yosys from packing this core's logic
//            into a DSP block of yours
// formula    the sample is c0 + c1 d, where c0 is the sine at the middle of one of 64 segments of a
//            turn, c1 is its slope, and d is the phase from that middle
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then;
//            a _block is for a DSP block

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module taylor (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis_config:m_axis_data:m_axis_phase" *)
    input  wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TVALID" *)
    input  wire s_axis_config_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TDATA" *)
    input  wire [31:0] s_axis_config_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TVALID" *)
    output wire m_axis_data_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TDATA" *)
    output wire [15:0] m_axis_data_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TVALID" *)
    output wire m_axis_phase_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TDATA" *)
    output wire [31:0] m_axis_phase_tdata
);
/* verilator lint_restore */

    // State
    reg  has_sample_7;
    reg  [19:0] sample_block;
    reg  [12:0] data_cosine;
    reg  data_valid;
    reg  has_sample_1;
    reg  has_sample_2;
    reg  has_sample_3;
    reg  has_sample_4;
    reg  has_sample_5;
    reg  has_sample_6;
    wire [27:0] config_increment_inverse = ~s_axis_config_tdata[27:0];
    reg  [27:0] increment;
    reg  [27:0] total0_7;
    reg  [27:0] phase_phase;
    reg  phase_valid;
    reg  [27:0] total0;
    wire [27:0] next_total = total0 + increment;
    always @(posedge aclk) begin
        if (has_sample_7) begin
            data_cosine <= sample_block[19:7];
            data_valid <= 1'b1;
            phase_phase <= total0_7;
            phase_valid <= 1'b1;
        end
        has_sample_1 <= 1'b1;
        has_sample_2 <= has_sample_1;
        has_sample_3 <= has_sample_2;
        has_sample_4 <= has_sample_3;
        has_sample_5 <= has_sample_4;
        has_sample_6 <= has_sample_5;
        has_sample_7 <= has_sample_6;
        total0 <= next_total;
        if (s_axis_config_tvalid) begin
            increment <= ~config_increment_inverse;
        end
    end

    // Stage 2
    reg  [27:0] total0_2_a;
    reg  [12:0] total0_2_b;
    always @(posedge aclk) begin
        total0_2_a <= total0;
        total0_2_b <= total0[27:15];
    end

    // Stage 3
    wire [7:0] d = {~total0_2_b[6], total0_2_b[5:0], 1'b1};
    reg  [7:0] d_3;
    reg  [27:0] total0_3;
    wire [5:0] address = {total0_2_b[12] ^ total0_2_b[11], total0_2_b[11] ^ 1'b1, total0_2_b[10:7]};
    (* rom_style = "block" *) reg  [19:0] c1_rom_word;
    always @(posedge aclk) begin
        d_3 <= d;
        total0_3 <= total0_2_a;
        (* rom_style = "block" *) case (address)
            6'd0: c1_rom_word <= 20'h64064;
            6'd1: c1_rom_word <= 20'h6212c;
            6'd2: c1_rom_word <= 20'h601f1;
            6'd3: c1_rom_word <= 20'h5e2b1;
            6'd4: c1_rom_word <= 20'h5a36b;
            6'd5: c1_rom_word <= 20'h5641c;
            6'd6: c1_rom_word <= 20'h504c3;
            6'd7: c1_rom_word <= 20'h4a55e;
            6'd8: c1_rom_word <= 20'h425ec;
            6'd9: c1_rom_word <= 20'h3a66b;
            6'd10: c1_rom_word <= 20'h326db;
            6'd11: c1_rom_word <= 20'h2a73a;
            6'd12: c1_rom_word <= 20'h20787;
            6'd13: c1_rom_word <= 20'h187c1;
            6'd14: c1_rom_word <= 20'h0e7e8;
            6'd15: c1_rom_word <= 20'h047fb;
            6'd16: c1_rom_word <= 20'hfa7fb;
            6'd17: c1_rom_word <= 20'hf07e8;
            6'd18: c1_rom_word <= 20'he67c1;
            6'd19: c1_rom_word <= 20'hde787;
            6'd20: c1_rom_word <= 20'hd473a;
            6'd21: c1_rom_word <= 20'hcc6db;
            6'd22: c1_rom_word <= 20'hc466b;
            6'd23: c1_rom_word <= 20'hbc5ec;
            6'd24: c1_rom_word <= 20'hb455e;
            6'd25: c1_rom_word <= 20'hae4c3;
            6'd26: c1_rom_word <= 20'ha841c;
            6'd27: c1_rom_word <= 20'ha436b;
            6'd28: c1_rom_word <= 20'ha02b1;
            6'd29: c1_rom_word <= 20'h9e1f1;
            6'd30: c1_rom_word <= 20'h9c12c;
            6'd31: c1_rom_word <= 20'h9a064;
            6'd32: c1_rom_word <= 20'h9bf9b;
            6'd33: c1_rom_word <= 20'h9ded3;
            6'd34: c1_rom_word <= 20'h9fe0e;
            6'd35: c1_rom_word <= 20'ha1d4e;
            6'd36: c1_rom_word <= 20'ha5c94;
            6'd37: c1_rom_word <= 20'ha9be3;
            6'd38: c1_rom_word <= 20'hafb3c;
            6'd39: c1_rom_word <= 20'hb5aa1;
            6'd40: c1_rom_word <= 20'hbda13;
            6'd41: c1_rom_word <= 20'hc5994;
            6'd42: c1_rom_word <= 20'hcd924;
            6'd43: c1_rom_word <= 20'hd58c5;
            6'd44: c1_rom_word <= 20'hdf878;
            6'd45: c1_rom_word <= 20'he783e;
            6'd46: c1_rom_word <= 20'hf1817;
            6'd47: c1_rom_word <= 20'hfb804;
            6'd48: c1_rom_word <= 20'h05804;
            6'd49: c1_rom_word <= 20'h0f817;
            6'd50: c1_rom_word <= 20'h1983e;
            6'd51: c1_rom_word <= 20'h21878;
            6'd52: c1_rom_word <= 20'h2b8c5;
            6'd53: c1_rom_word <= 20'h33924;
            6'd54: c1_rom_word <= 20'h3b994;
            6'd55: c1_rom_word <= 20'h43a13;
            6'd56: c1_rom_word <= 20'h4baa1;
            6'd57: c1_rom_word <= 20'h51b3c;
            6'd58: c1_rom_word <= 20'h57be3;
            6'd59: c1_rom_word <= 20'h5bc94;
            6'd60: c1_rom_word <= 20'h5fd4e;
            6'd61: c1_rom_word <= 20'h61e0e;
            6'd62: c1_rom_word <= 20'h63ed3;
            6'd63: c1_rom_word <= 20'h65f9b;
        endcase
    end

    // Stage 4
    reg  [19:0] c1_word_4;
    reg  [7:0] d_4;
    reg  [27:0] total0_4;
    always @(posedge aclk) begin
        c1_word_4 <= c1_rom_word;
        d_4 <= d_3;
        total0_4 <= total0_3;
    end

    // Stage 5
    reg  [12:0] c1_5;
    reg  [7:0] d_5;
    reg  [7:0] slope_5;
    reg  [27:0] total0_5;
    always @(posedge aclk) begin
        c1_5 <= c1_word_4[12:0];
        d_5 <= d_4;
        slope_5 <= {c1_word_4[19:13], 1'b1};
        total0_5 <= total0_4;
    end

    // Stage 6
    reg  [12:0] c1_6;
    wire [15:0] sample_multiplied_product = $signed(slope_5) * $signed(d_5);
    reg  [15:0] sample_multiplied;
    reg  [27:0] total0_6;
    always @(posedge aclk) begin
        c1_6 <= c1_5;
        sample_multiplied <= sample_multiplied_product;
        total0_6 <= total0_5;
    end

    // Stage 7
    always @(posedge aclk) begin
        sample_block <= $signed({{4{sample_multiplied[15]}}, sample_multiplied}) + $signed({c1_6,
            7'h7f});
        total0_7 <= total0_6;
    end

    // Outputs
    assign m_axis_data_tvalid = data_valid;
    assign m_axis_data_tdata = {{3{data_cosine[12]}}, data_cosine};
    assign m_axis_phase_tvalid = phase_valid;
    assign m_axis_phase_tdata = {{4{phase_phase[27]}}, phase_phase};

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, s_axis_config_tdata[31:28], sample_block[6:0]};

    // At power-up the registers are as after a reset.
    initial begin
        has_sample_7 = 1'b0;
        sample_block = 20'd0;
        data_cosine = 13'd0;
        data_valid = 1'b0;
        has_sample_1 = 1'b0;
        has_sample_2 = 1'b0;
        has_sample_3 = 1'b0;
        has_sample_4 = 1'b0;
        has_sample_5 = 1'b0;
        has_sample_6 = 1'b0;
        increment = 28'd0;
        total0_7 = 28'd0;
        phase_phase = 28'd0;
        phase_valid = 1'b0;
        total0 = 28'd0;
        total0_2_a = 28'd0;
        total0_2_b = 13'd0;
        d_3 = 8'd0;
        total0_3 = 28'd0;
        c1_word_4 = 20'd0;
        d_4 = 8'd0;
        total0_4 = 28'd0;
        c1_5 = 13'd0;
        d_5 = 8'd0;
        slope_5 = 8'd0;
        total0_5 = 28'd0;
        c1_6 = 13'd0;
        sample_multiplied = 16'd0;
        total0_6 = 28'd0;
    end
endmodule
