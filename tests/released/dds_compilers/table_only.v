// This is table_only, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
//
//     cheapsine generate dds-compiler --set PartsPresent=SIN_COS_LUT_only --set Noise_Shaping=None --set Phase_Width=8 --set Output_Width=8 --set Has_Phase_Out=false --set Latency=3 --name table_only -o table_only.v
//
// In any later version, its manifest gives this core again:
//
//     cheapsine generate table_only.json -o table_only.v
//
// latency    3 clocks, from an edge with s_axis_phase_tvalid high to m_axis_data_tvalid
// samples    AMD's, bit for bit
// max error  0.003813 of full scale, checked over every phase
// SFDR       at least 45.2 dB at any frequency, typically 57.41 dB
// clock      the rising edge of aclk
// origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
//            and was not run beside AMD's core
// flow       s_axis_phase_tvalid is a clock enable of the whole pipeline, so the latency counts
//            beats. From then on, an output's tvalid is that input's. The outputs are 0 until the
//            first sample
// phase      s_axis_phase_tdata: the angle, in 1/2^8 of a turn
// cosine     m_axis_data_tdata[7:0]: 8 bits, sign-extended; the peaks are at +-126
// sine       m_axis_data_tdata[15:8]: 8 bits, sign-extended; the peaks are at +-126
// inputs     each is inverted twice, at no cost, which keeps Yosys from packing this core's logic
//            into a DSP block of yours
// formula    the sample c0 is read from a plain table of 256 values that covers a turn
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module table_only (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis_phase:m_axis_data" *)
    input  wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_phase TVALID" *)
    input  wire s_axis_phase_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_phase TDATA" *)
    input  wire [7:0] s_axis_phase_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TVALID" *)
    output wire m_axis_data_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TDATA" *)
    output wire [15:0] m_axis_data_tdata
);
/* verilator lint_restore */

    // State
    reg  has_sample_2;
    reg  [7:0] cosine_c0_word_2;
    reg  [7:0] data_cosine;
    reg  [7:0] sine_c0_word_2;
    reg  [7:0] data_sine;
    reg  data_valid;
    reg  has_sample_1;
    always @(posedge aclk) begin
        if (has_sample_2 & s_axis_phase_tvalid) begin
            data_cosine <= cosine_c0_word_2;
            data_sine <= sine_c0_word_2;
            data_valid <= 1'b1;
        end
        if (s_axis_phase_tvalid) begin
            has_sample_1 <= 1'b1;
            has_sample_2 <= has_sample_1;
        end
    end

    // Stage 1
    (* rom_style = "block" *) reg  [7:0] sine_c0_rom [0:255];
    initial begin
        sine_c0_rom[0] = 8'd0;
        sine_c0_rom[1] = 8'd3;
        sine_c0_rom[2] = 8'd6;
        sine_c0_rom[3] = 8'd9;
        sine_c0_rom[4] = 8'd12;
        sine_c0_rom[5] = 8'd15;
        sine_c0_rom[6] = 8'h12;
        sine_c0_rom[7] = 8'h16;
        sine_c0_rom[8] = 8'h19;
        sine_c0_rom[9] = 8'h1c;
        sine_c0_rom[10] = 8'h1f;
        sine_c0_rom[11] = 8'h22;
        sine_c0_rom[12] = 8'h25;
        sine_c0_rom[13] = 8'h28;
        sine_c0_rom[14] = 8'h2a;
        sine_c0_rom[15] = 8'h2d;
        sine_c0_rom[16] = 8'h30;
        sine_c0_rom[17] = 8'h33;
        sine_c0_rom[18] = 8'h36;
        sine_c0_rom[19] = 8'h39;
        sine_c0_rom[20] = 8'h3b;
        sine_c0_rom[21] = 8'h3e;
        sine_c0_rom[22] = 8'h41;
        sine_c0_rom[23] = 8'h43;
        sine_c0_rom[24] = 8'h46;
        sine_c0_rom[25] = 8'h49;
        sine_c0_rom[26] = 8'h4b;
        sine_c0_rom[27] = 8'h4e;
        sine_c0_rom[28] = 8'h50;
        sine_c0_rom[29] = 8'h52;
        sine_c0_rom[30] = 8'h55;
        sine_c0_rom[31] = 8'h57;
        sine_c0_rom[32] = 8'h59;
        sine_c0_rom[33] = 8'h5b;
        sine_c0_rom[34] = 8'h5d;
        sine_c0_rom[35] = 8'h5f;
        sine_c0_rom[36] = 8'h61;
        sine_c0_rom[37] = 8'h63;
        sine_c0_rom[38] = 8'h65;
        sine_c0_rom[39] = 8'h67;
        sine_c0_rom[40] = 8'h69;
        sine_c0_rom[41] = 8'h6a;
        sine_c0_rom[42] = 8'h6c;
        sine_c0_rom[43] = 8'h6e;
        sine_c0_rom[44] = 8'h6f;
        sine_c0_rom[45] = 8'h71;
        sine_c0_rom[46] = 8'h72;
        sine_c0_rom[47] = 8'h73;
        sine_c0_rom[48] = 8'h74;
        sine_c0_rom[49] = 8'h76;
        sine_c0_rom[50] = 8'h77;
        sine_c0_rom[51] = 8'h78;
        sine_c0_rom[52] = 8'h79;
        sine_c0_rom[53] = 8'h79;
        sine_c0_rom[54] = 8'h7a;
        sine_c0_rom[55] = 8'h7b;
        sine_c0_rom[56] = 8'h7c;
        sine_c0_rom[57] = 8'h7c;
        sine_c0_rom[58] = 8'h7d;
        sine_c0_rom[59] = 8'h7d;
        sine_c0_rom[60] = 8'h7d;
        sine_c0_rom[61] = 8'h7e;
        sine_c0_rom[62] = 8'h7e;
        sine_c0_rom[63] = 8'h7e;
        sine_c0_rom[64] = 8'h7e;
        sine_c0_rom[65] = 8'h7e;
        sine_c0_rom[66] = 8'h7e;
        sine_c0_rom[67] = 8'h7e;
        sine_c0_rom[68] = 8'h7d;
        sine_c0_rom[69] = 8'h7d;
        sine_c0_rom[70] = 8'h7d;
        sine_c0_rom[71] = 8'h7c;
        sine_c0_rom[72] = 8'h7c;
        sine_c0_rom[73] = 8'h7b;
        sine_c0_rom[74] = 8'h7a;
        sine_c0_rom[75] = 8'h79;
        sine_c0_rom[76] = 8'h79;
        sine_c0_rom[77] = 8'h78;
        sine_c0_rom[78] = 8'h77;
        sine_c0_rom[79] = 8'h76;
        sine_c0_rom[80] = 8'h74;
        sine_c0_rom[81] = 8'h73;
        sine_c0_rom[82] = 8'h72;
        sine_c0_rom[83] = 8'h71;
        sine_c0_rom[84] = 8'h6f;
        sine_c0_rom[85] = 8'h6e;
        sine_c0_rom[86] = 8'h6c;
        sine_c0_rom[87] = 8'h6a;
        sine_c0_rom[88] = 8'h69;
        sine_c0_rom[89] = 8'h67;
        sine_c0_rom[90] = 8'h65;
        sine_c0_rom[91] = 8'h63;
        sine_c0_rom[92] = 8'h61;
        sine_c0_rom[93] = 8'h5f;
        sine_c0_rom[94] = 8'h5d;
        sine_c0_rom[95] = 8'h5b;
        sine_c0_rom[96] = 8'h59;
        sine_c0_rom[97] = 8'h57;
        sine_c0_rom[98] = 8'h55;
        sine_c0_rom[99] = 8'h52;
        sine_c0_rom[100] = 8'h50;
        sine_c0_rom[101] = 8'h4e;
        sine_c0_rom[102] = 8'h4b;
        sine_c0_rom[103] = 8'h49;
        sine_c0_rom[104] = 8'h46;
        sine_c0_rom[105] = 8'h43;
        sine_c0_rom[106] = 8'h41;
        sine_c0_rom[107] = 8'h3e;
        sine_c0_rom[108] = 8'h3b;
        sine_c0_rom[109] = 8'h39;
        sine_c0_rom[110] = 8'h36;
        sine_c0_rom[111] = 8'h33;
        sine_c0_rom[112] = 8'h30;
        sine_c0_rom[113] = 8'h2d;
        sine_c0_rom[114] = 8'h2a;
        sine_c0_rom[115] = 8'h28;
        sine_c0_rom[116] = 8'h25;
        sine_c0_rom[117] = 8'h22;
        sine_c0_rom[118] = 8'h1f;
        sine_c0_rom[119] = 8'h1c;
        sine_c0_rom[120] = 8'h19;
        sine_c0_rom[121] = 8'h16;
        sine_c0_rom[122] = 8'h12;
        sine_c0_rom[123] = 8'd15;
        sine_c0_rom[124] = 8'd12;
        sine_c0_rom[125] = 8'd9;
        sine_c0_rom[126] = 8'd6;
        sine_c0_rom[127] = 8'd3;
        sine_c0_rom[128] = 8'd0;
        sine_c0_rom[129] = 8'hfd;
        sine_c0_rom[130] = 8'hfa;
        sine_c0_rom[131] = 8'hf7;
        sine_c0_rom[132] = 8'hf4;
        sine_c0_rom[133] = 8'hf1;
        sine_c0_rom[134] = 8'hee;
        sine_c0_rom[135] = 8'hea;
        sine_c0_rom[136] = 8'he7;
        sine_c0_rom[137] = 8'he4;
        sine_c0_rom[138] = 8'he1;
        sine_c0_rom[139] = 8'hde;
        sine_c0_rom[140] = 8'hdb;
        sine_c0_rom[141] = 8'hd8;
        sine_c0_rom[142] = 8'hd6;
        sine_c0_rom[143] = 8'hd3;
        sine_c0_rom[144] = 8'hd0;
        sine_c0_rom[145] = 8'hcd;
        sine_c0_rom[146] = 8'hca;
        sine_c0_rom[147] = 8'hc7;
        sine_c0_rom[148] = 8'hc5;
        sine_c0_rom[149] = 8'hc2;
        sine_c0_rom[150] = 8'hbf;
        sine_c0_rom[151] = 8'hbd;
        sine_c0_rom[152] = 8'hba;
        sine_c0_rom[153] = 8'hb7;
        sine_c0_rom[154] = 8'hb5;
        sine_c0_rom[155] = 8'hb2;
        sine_c0_rom[156] = 8'hb0;
        sine_c0_rom[157] = 8'hae;
        sine_c0_rom[158] = 8'hab;
        sine_c0_rom[159] = 8'ha9;
        sine_c0_rom[160] = 8'ha7;
        sine_c0_rom[161] = 8'ha5;
        sine_c0_rom[162] = 8'ha3;
        sine_c0_rom[163] = 8'ha1;
        sine_c0_rom[164] = 8'h9f;
        sine_c0_rom[165] = 8'h9d;
        sine_c0_rom[166] = 8'h9b;
        sine_c0_rom[167] = 8'h99;
        sine_c0_rom[168] = 8'h97;
        sine_c0_rom[169] = 8'h96;
        sine_c0_rom[170] = 8'h94;
        sine_c0_rom[171] = 8'h92;
        sine_c0_rom[172] = 8'h91;
        sine_c0_rom[173] = 8'h8f;
        sine_c0_rom[174] = 8'h8e;
        sine_c0_rom[175] = 8'h8d;
        sine_c0_rom[176] = 8'h8c;
        sine_c0_rom[177] = 8'h8a;
        sine_c0_rom[178] = 8'h89;
        sine_c0_rom[179] = 8'h88;
        sine_c0_rom[180] = 8'h87;
        sine_c0_rom[181] = 8'h87;
        sine_c0_rom[182] = 8'h86;
        sine_c0_rom[183] = 8'h85;
        sine_c0_rom[184] = 8'h84;
        sine_c0_rom[185] = 8'h84;
        sine_c0_rom[186] = 8'h83;
        sine_c0_rom[187] = 8'h83;
        sine_c0_rom[188] = 8'h83;
        sine_c0_rom[189] = 8'h82;
        sine_c0_rom[190] = 8'h82;
        sine_c0_rom[191] = 8'h82;
        sine_c0_rom[192] = 8'h82;
        sine_c0_rom[193] = 8'h82;
        sine_c0_rom[194] = 8'h82;
        sine_c0_rom[195] = 8'h82;
        sine_c0_rom[196] = 8'h83;
        sine_c0_rom[197] = 8'h83;
        sine_c0_rom[198] = 8'h83;
        sine_c0_rom[199] = 8'h84;
        sine_c0_rom[200] = 8'h84;
        sine_c0_rom[201] = 8'h85;
        sine_c0_rom[202] = 8'h86;
        sine_c0_rom[203] = 8'h87;
        sine_c0_rom[204] = 8'h87;
        sine_c0_rom[205] = 8'h88;
        sine_c0_rom[206] = 8'h89;
        sine_c0_rom[207] = 8'h8a;
        sine_c0_rom[208] = 8'h8c;
        sine_c0_rom[209] = 8'h8d;
        sine_c0_rom[210] = 8'h8e;
        sine_c0_rom[211] = 8'h8f;
        sine_c0_rom[212] = 8'h91;
        sine_c0_rom[213] = 8'h92;
        sine_c0_rom[214] = 8'h94;
        sine_c0_rom[215] = 8'h96;
        sine_c0_rom[216] = 8'h97;
        sine_c0_rom[217] = 8'h99;
        sine_c0_rom[218] = 8'h9b;
        sine_c0_rom[219] = 8'h9d;
        sine_c0_rom[220] = 8'h9f;
        sine_c0_rom[221] = 8'ha1;
        sine_c0_rom[222] = 8'ha3;
        sine_c0_rom[223] = 8'ha5;
        sine_c0_rom[224] = 8'ha7;
        sine_c0_rom[225] = 8'ha9;
        sine_c0_rom[226] = 8'hab;
        sine_c0_rom[227] = 8'hae;
        sine_c0_rom[228] = 8'hb0;
        sine_c0_rom[229] = 8'hb2;
        sine_c0_rom[230] = 8'hb5;
        sine_c0_rom[231] = 8'hb7;
        sine_c0_rom[232] = 8'hba;
        sine_c0_rom[233] = 8'hbd;
        sine_c0_rom[234] = 8'hbf;
        sine_c0_rom[235] = 8'hc2;
        sine_c0_rom[236] = 8'hc5;
        sine_c0_rom[237] = 8'hc7;
        sine_c0_rom[238] = 8'hca;
        sine_c0_rom[239] = 8'hcd;
        sine_c0_rom[240] = 8'hd0;
        sine_c0_rom[241] = 8'hd3;
        sine_c0_rom[242] = 8'hd6;
        sine_c0_rom[243] = 8'hd8;
        sine_c0_rom[244] = 8'hdb;
        sine_c0_rom[245] = 8'hde;
        sine_c0_rom[246] = 8'he1;
        sine_c0_rom[247] = 8'he4;
        sine_c0_rom[248] = 8'he7;
        sine_c0_rom[249] = 8'hea;
        sine_c0_rom[250] = 8'hee;
        sine_c0_rom[251] = 8'hf1;
        sine_c0_rom[252] = 8'hf4;
        sine_c0_rom[253] = 8'hf7;
        sine_c0_rom[254] = 8'hfa;
        sine_c0_rom[255] = 8'hfd;
    end
    wire [7:0] phase_phase_inverse = ~s_axis_phase_tdata;
    wire [7:0] phase = ~phase_phase_inverse;
    reg  [7:0] sine_c0_rom_word_a;
    wire [7:0] cosine_address = {phase[7] ^ phase[6], ~phase[6], phase[5:0]};
    reg  [7:0] sine_c0_rom_word_b;
    always @(posedge aclk) begin
        if (s_axis_phase_tvalid) begin
            sine_c0_rom_word_a <= sine_c0_rom[phase];
            sine_c0_rom_word_b <= sine_c0_rom[cosine_address];
        end
    end

    // Stage 2
    always @(posedge aclk) begin
        if (s_axis_phase_tvalid) begin
            cosine_c0_word_2 <= sine_c0_rom_word_b;
            sine_c0_word_2 <= sine_c0_rom_word_a;
        end
    end

    // Outputs
    wire m_axis_data_tvalid_wire = data_valid & s_axis_phase_tvalid;
    assign m_axis_data_tvalid = m_axis_data_tvalid_wire;
    assign m_axis_data_tdata = {data_sine, data_cosine};

    // At power-up the registers are as after a reset.
    initial begin
        has_sample_2 = 1'b0;
        cosine_c0_word_2 = 8'd0;
        data_cosine = 8'd0;
        sine_c0_word_2 = 8'd0;
        data_sine = 8'd0;
        data_valid = 1'b0;
        has_sample_1 = 1'b0;
    end
endmodule
