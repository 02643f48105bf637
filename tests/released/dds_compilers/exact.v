// This is exact, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
//
//     cheapsine generate dds-compiler --set Parameter_Entry=Hardware_Parameters --set Noise_Shaping=None --set Memory_Type=Distributed_ROM --set Phase_Width=24 --set Negative_Sine=true --set Latency=7 --set PINC1=10110111 --name exact -o exact.v
//
// In any later version, its manifest gives this core again:
//
//     cheapsine generate exact.json -o exact.v
//
// latency    7 clocks, from each edge to m_axis_data_tvalid
// samples    AMD's, bit for bit
// max error  0.001008 of full scale, checked over every phase
// SFDR       at least 56.9 dB at any frequency, typically 68.32 dB
// clock      the rising edge of aclk
// origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
//            and was not run beside AMD's core
// flow       the core runs on every clock, and is valid from its first sample on. The outputs are 0
//            until the first sample
// tone       1.09076499939 kHz, at a clock of 100 MHz
// cosine     m_axis_data_tdata[15:0]: 12 bits, sign-extended; the peaks are at +-2046
// sine       m_axis_data_tdata[31:16]: negated, 12 bits, sign-extended; the peaks are at +-2046
// phase      m_axis_phase_tdata: the sample's, in 1/2^24 of a turn
// inputs     each is inverted twice, at no cost, which keeps Yosys from packing this core's logic
//            into a DSP block of yours
// formula    the magnitude is c0 + d0 + e, from an exact table of 128 values, 64 offsets and 1024
//            bits, where x is the phase folded into the first quadrant, from 0 to 1; its top bits
//            choose the value c0, and with some of its low bits, d0; their sum is inverted in the
//            lower half of each value's segment; e is one bit for each code of x
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            The phase is moved by quarter turns to negate, and the names follow it

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module exact (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF m_axis_data:m_axis_phase" *)
    input  wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TVALID" *)
    output wire m_axis_data_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TDATA" *)
    output wire [31:0] m_axis_data_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TVALID" *)
    output wire m_axis_phase_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TDATA" *)
    output wire [23:0] m_axis_phase_tdata
);
/* verilator lint_restore */

    // State
    reg  has_sample_6;
    reg  [11:0] sine_sample;
    reg  [11:0] data_cosine;
    reg  [11:0] cosine_sample;
    reg  [11:0] data_sine;
    reg  data_valid;
    reg  has_sample_1;
    reg  has_sample_2;
    reg  has_sample_3;
    reg  has_sample_4;
    reg  has_sample_5;
    reg  [23:0] total0_6;
    reg  [23:0] phase_phase;
    reg  phase_valid;
    reg  [23:0] total0;
    wire [23:0] next_total = total0 + 24'h0000b7;
    always @(posedge aclk) begin
        if (has_sample_6) begin
            data_cosine <= sine_sample;
            data_sine <= cosine_sample;
            data_valid <= 1'b1;
            phase_phase <= total0_6;
            phase_valid <= 1'b1;
        end
        has_sample_1 <= 1'b1;
        has_sample_2 <= has_sample_1;
        has_sample_3 <= has_sample_2;
        has_sample_4 <= has_sample_3;
        has_sample_5 <= has_sample_4;
        has_sample_6 <= has_sample_5;
        total0 <= next_total;
    end

    // Stage 2
    wire [8:0] folded = total0[20:12] ^ {9{total0[21]}};
    wire lower_half_a = ~folded[2];
    reg  [1:0] fields;
    wire lower_half_b = ~(~folded[2]);
    reg  lower_half_2_a;
    reg  lower_half_2_b;
    wire swap_gates = total0[22] ^ 1'b1;
    wire swap = swap_gates ^ total0[21];
    wire sine_negative = total0[23] ^ total0[22];
    wire cosine_negative = sine_negative ^ swap_gates;
    wire over_negative = swap ? sine_negative : cosine_negative;
    reg  over_negative_2;
    reg  [5:0] segment;
    reg  swap_2;
    reg  [23:0] total0_2;
    wire under_negative = swap ? cosine_negative : sine_negative;
    reg  under_negative_2;
    reg  [8:0] word;
    always @(posedge aclk) begin
        fields <= folded[1:0] ^ {2{lower_half_a}};
        lower_half_2_a <= lower_half_b;
        lower_half_2_b <= lower_half_a;
        over_negative_2 <= over_negative;
        segment <= folded[8:3];
        swap_2 <= swap;
        total0_2 <= total0;
        under_negative_2 <= under_negative;
        word <= folded;
    end

    // Stage 3
    localparam [63:0] C0_BIT0_A = 64'hba04bbb77ee480e8;
    localparam [63:0] C0_BIT1_A = 64'hd66c282fa0a685f4;
    localparam [63:0] C0_BIT2_A = 64'hb18967ca9f327953;
    localparam [63:0] C0_BIT3_A = 64'h8ff1b559803b54cf;
    localparam [63:0] C0_BIT4_A = 64'h8001c66d2a96cc3f;
    localparam [63:0] C0_BIT5_A = 64'h2aab52db6671c3ff;
    localparam [63:0] C0_BIT6_A = 64'h9998ce38e1f03fff;
    localparam [63:0] C0_BIT7_A = 64'h78783e07e00fffff;
    localparam [63:0] C0_BIT8_A = 64'hf807fe001fffffff;
    localparam [63:0] C0_BIT9_A = 64'hf80001ffffffffff;
    localparam [63:0] C0_BIT10_A = 64'h07ffffffffffffff;
    reg  [11:0] c0_a;
    localparam [63:0] C0_BIT0_B = 64'h10c5cf99fff57000;
    localparam [63:0] C0_BIT1_B = 64'h1a395fec9ff9a555;
    localparam [63:0] C0_BIT2_B = 64'hb601955b8001c666;
    localparam [63:0] C0_BIT3_B = 64'hdb54b3387ffe0787;
    localparam [63:0] C0_BIT4_B = 64'he39925ad555552ad;
    localparam [63:0] C0_BIT5_B = 64'ha94b6c9b3333319c;
    localparam [63:0] C0_BIT6_B = 64'h326db6d25a5a5ad6;
    localparam [63:0] C0_BIT7_B = 64'h3c71c71c639c6318;
    localparam [63:0] C0_BIT8_B = 64'hc07e07e07c1f83e0;
    localparam [63:0] C0_BIT9_B = 64'hff8007ff801ffc00;
    localparam [63:0] C0_BIT10_B = 64'h000007ffffe00000;
    localparam [63:0] C0_BIT11 = 64'hfffff80000000000;
    reg  [11:0] c0_b;
    localparam [31:0] D0_BIT0_A = 32'h0f99fca8;
    localparam [31:0] D0_BIT1_A = 32'hf084a6c0;
    localparam [31:0] D0_BIT2_A = 32'haa26c800;
    localparam [31:0] D0_BIT3_A = 32'hccc80000;
    reg  [3:0] d0_a;
    localparam [31:0] D0_BIT0_B = 32'h4a480fff;
    localparam [31:0] D0_BIT1_B = 32'h739d5555;
    localparam [31:0] D0_BIT2_B = 32'h2644cccc;
    localparam [31:0] D0_BIT3_B = 32'h44666666;
    localparam [31:0] D0_BIT4 = 32'h88888888;
    reg  [4:0] d0_b;
    localparam [63:0] E_PAGE_BIT0_A = 64'h068e863080f030f0;
    reg  e_page_a;
    localparam [63:0] E_PAGE_BIT0_B = 64'h0205555540d4f4d0;
    reg  e_page_b;
    localparam [63:0] E_PAGE_BIT0_C = 64'h0f0e080222ccb2fa;
    reg  e_page_c;
    localparam [63:0] E_PAGE_BIT0_D = 64'h0f307030f0f0f0fe;
    reg  e_page_d;
    localparam [63:0] E_PAGE_BIT0_E = 64'h122902026992b2b0;
    reg  e_page_e;
    localparam [63:0] E_PAGE_BIT0_F = 64'h044904949468d4d4;
    reg  e_page_f;
    localparam [63:0] E_PAGE_BIT0_G = 64'h080f0c0e0cf08cee;
    reg  e_page_g;
    localparam [63:0] E_PAGE_BIT0_H = 64'h0f730f0f07f001f0;
    reg  e_page_h;
    localparam [63:0] E_PAGE_BIT0_I = 64'hf0f0f0e0e0c0c080;
    reg  e_page_i;
    localparam [63:0] E_PAGE_BIT0_J = 64'hc00c0f0fc0e0f0f0;
    reg  e_page_j;
    localparam [63:0] E_PAGE_BIT0_K = 64'h0f0f0f0fe00ff00f;
    reg  e_page_k;
    localparam [63:0] E_PAGE_BIT0_L = 64'hf010f030f0f0f0f0;
    reg  e_page_l;
    localparam [63:0] E_PAGE_BIT0_M = 64'h318e8210708080f0;
    reg  e_page_m;
    localparam [63:0] E_PAGE_BIT0_N = 64'h12124d048092b2b2;
    reg  e_page_n;
    localparam [63:0] E_PAGE_BIT0_O = 64'h0555aaaa8054a840;
    reg  e_page_o;
    localparam [63:0] E_PAGE_BIT0_P = 64'h0949092048494840;
    reg  e_page_p;
    reg  lower_half_3_a;
    reg  lower_half_3_b;
    reg  over_negative_3;
    reg  swap_3;
    reg  [23:0] total0_3;
    reg  under_negative_3;
    reg  [8:6] word_3;
    always @(posedge aclk) begin
        c0_a <= {1'b1, C0_BIT10_A[segment], C0_BIT9_A[segment], C0_BIT8_A[segment],
            C0_BIT7_A[segment], C0_BIT6_A[segment], C0_BIT5_A[segment], C0_BIT4_A[segment],
            C0_BIT3_A[segment], C0_BIT2_A[segment], C0_BIT1_A[segment], C0_BIT0_A[segment]};
        c0_b <= {C0_BIT11[segment], C0_BIT10_B[segment], C0_BIT9_B[segment], C0_BIT8_B[segment],
            C0_BIT7_B[segment], C0_BIT6_B[segment], C0_BIT5_B[segment], C0_BIT4_B[segment],
            C0_BIT3_B[segment], C0_BIT2_B[segment], C0_BIT1_B[segment], C0_BIT0_B[segment]};
        d0_a <= {D0_BIT3_A[{segment[5:3], fields}], D0_BIT2_A[{segment[5:3], fields}],
            D0_BIT1_A[{segment[5:3], fields}], D0_BIT0_A[{segment[5:3], fields}]};
        d0_b <= {D0_BIT4[{segment[5:3], fields}], D0_BIT3_B[{segment[5:3], fields}],
            D0_BIT2_B[{segment[5:3], fields}], D0_BIT1_B[{segment[5:3], fields}],
            D0_BIT0_B[{segment[5:3], fields}]};
        e_page_a <= E_PAGE_BIT0_A[word[5:0]];
        e_page_b <= E_PAGE_BIT0_B[word[5:0]];
        e_page_c <= E_PAGE_BIT0_C[word[5:0]];
        e_page_d <= E_PAGE_BIT0_D[word[5:0]];
        e_page_e <= E_PAGE_BIT0_E[word[5:0]];
        e_page_f <= E_PAGE_BIT0_F[word[5:0]];
        e_page_g <= E_PAGE_BIT0_G[word[5:0]];
        e_page_h <= E_PAGE_BIT0_H[word[5:0]];
        e_page_i <= E_PAGE_BIT0_I[word[5:0]];
        e_page_j <= E_PAGE_BIT0_J[word[5:0]];
        e_page_k <= E_PAGE_BIT0_K[word[5:0]];
        e_page_l <= E_PAGE_BIT0_L[word[5:0]];
        e_page_m <= E_PAGE_BIT0_M[word[5:0]];
        e_page_n <= E_PAGE_BIT0_N[word[5:0]];
        e_page_o <= E_PAGE_BIT0_O[word[5:0]];
        e_page_p <= E_PAGE_BIT0_P[word[5:0]];
        lower_half_3_a <= lower_half_2_a;
        lower_half_3_b <= lower_half_2_b;
        over_negative_3 <= over_negative_2;
        swap_3 <= swap_2;
        total0_3 <= total0_2;
        under_negative_3 <= under_negative_2;
        word_3 <= word[8:6];
    end

    // Stage 4
    reg  e_a;
    reg  e_b;
    wire [4:0] offset_a = {1'b0, d0_a} ^ {5{lower_half_3_a}};
    wire [11:0] magnitude_sum_a = {{7{offset_a[4]}}, offset_a} + c0_a;
    reg  [10:0] magnitude_a;
    wire [5:0] offset_b = {1'b0, d0_b} ^ {6{lower_half_3_b}};
    wire [11:0] magnitude_sum_b = {{6{offset_b[5]}}, offset_b} + c0_b;
    reg  [10:0] magnitude_b;
    reg  over_negative_4;
    reg  swap_4;
    reg  [23:0] total0_4;
    reg  under_negative_4;
    always @(posedge aclk) begin
        e_a <= word_3[8] ? (word_3[7] ? (word_3[6] ? e_page_h : e_page_g) : word_3[6] ? e_page_f :
            e_page_e) : word_3[7] ? (word_3[6] ? e_page_d : e_page_c) : word_3[6] ? e_page_b :
            e_page_a;
        e_b <= word_3[8] ? (word_3[7] ? (word_3[6] ? e_page_p : e_page_o) : word_3[6] ? e_page_n :
            e_page_m) : word_3[7] ? (word_3[6] ? e_page_l : e_page_k) : word_3[6] ? e_page_j :
            e_page_i;
        magnitude_a <= magnitude_sum_a[11:1];
        magnitude_b <= magnitude_sum_b[11:1];
        over_negative_4 <= over_negative_3;
        swap_4 <= swap_3;
        total0_4 <= total0_3;
        under_negative_4 <= under_negative_3;
    end

    // Stage 5
    wire [12:0] inverse_a = {1'b0, magnitude_a, e_a} ^ {13{over_negative_4}};
    reg  [11:0] sample_a;
    wire [12:0] inverse_b = {1'b0, magnitude_b, e_b} ^ {13{under_negative_4}};
    reg  [11:0] sample_b;
    reg  swap_5;
    reg  [23:0] total0_5;
    always @(posedge aclk) begin
        sample_a <= inverse_a[12:1] + {11'd0, inverse_a[0]};
        sample_b <= inverse_b[12:1] + {11'd0, inverse_b[0]};
        swap_5 <= swap_4;
        total0_5 <= total0_4;
    end

    // Stage 6
    always @(posedge aclk) begin
        cosine_sample <= swap_5 ? sample_b : sample_a;
        sine_sample <= swap_5 ? sample_a : sample_b;
        total0_6 <= total0_5;
    end

    // Outputs
    assign m_axis_data_tvalid = data_valid;
    assign m_axis_data_tdata = {{4{data_sine[11]}}, data_sine, {4{data_cosine[11]}}, data_cosine};
    assign m_axis_phase_tvalid = phase_valid;
    assign m_axis_phase_tdata = phase_phase;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, magnitude_sum_a[0], magnitude_sum_b[0]};

    // At power-up the registers are as after a reset.
    initial begin
        has_sample_6 = 1'b0;
        sine_sample = 12'd0;
        data_cosine = 12'd0;
        cosine_sample = 12'd0;
        data_sine = 12'd0;
        data_valid = 1'b0;
        has_sample_1 = 1'b0;
        has_sample_2 = 1'b0;
        has_sample_3 = 1'b0;
        has_sample_4 = 1'b0;
        has_sample_5 = 1'b0;
        total0_6 = 24'd0;
        phase_phase = 24'd0;
        phase_valid = 1'b0;
        total0 = 24'd0;
        fields = 2'd0;
        lower_half_2_a = 1'b0;
        lower_half_2_b = 1'b0;
        over_negative_2 = 1'b0;
        segment = 6'd0;
        swap_2 = 1'b0;
        total0_2 = 24'd0;
        under_negative_2 = 1'b0;
        word = 9'd0;
        c0_a = 12'd0;
        c0_b = 12'd0;
        d0_a = 4'd0;
        d0_b = 5'd0;
        e_page_a = 1'b0;
        e_page_b = 1'b0;
        e_page_c = 1'b0;
        e_page_d = 1'b0;
        e_page_e = 1'b0;
        e_page_f = 1'b0;
        e_page_g = 1'b0;
        e_page_h = 1'b0;
        e_page_i = 1'b0;
        e_page_j = 1'b0;
        e_page_k = 1'b0;
        e_page_l = 1'b0;
        e_page_m = 1'b0;
        e_page_n = 1'b0;
        e_page_o = 1'b0;
        e_page_p = 1'b0;
        lower_half_3_a = 1'b0;
        lower_half_3_b = 1'b0;
        over_negative_3 = 1'b0;
        swap_3 = 1'b0;
        total0_3 = 24'd0;
        under_negative_3 = 1'b0;
        word_3 = 3'd0;
        e_a = 1'b0;
        e_b = 1'b0;
        magnitude_a = 11'd0;
        magnitude_b = 11'd0;
        over_negative_4 = 1'b0;
        swap_4 = 1'b0;
        total0_4 = 24'd0;
        under_negative_4 = 1'b0;
        sample_a = 12'd0;
        sample_b = 12'd0;
        swap_5 = 1'b0;
        total0_5 = 24'd0;
    end
endmodule
