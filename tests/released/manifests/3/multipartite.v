// This is multipartite, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 12 --device hx8k --block-ram 2 --quadrature --name multipartite -o multipartite.v
//
// latency    4 clocks, from an edge with enable high to sample_valid
// max error  0.00055774 of full scale, checked over every phase
// SFDR       at least 62.05 dB at any frequency, typically 84.69 dB
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// step       the phase increment of each sample, in 1/2^32 of a turn; two's complement if negative
// sine       12 bits, two's complement, code / 2^11, peaks at +-2047
// cosine     the sine of a quarter turn later, in the same format
// RAM        on an iCE40 it reads 0 for about 3 us after configuration; reset until then
// formula    the magnitude is c0 + d0, from a multipartite table of 512 values and 128 offsets,
//            where x is the phase folded into the first quadrant, from 0 to 1; its top bits choose
//            the value c0, and with some of its low bits, d0
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module multipartite (
    input  wire clk,
    input  wire rst,
    input  wire enable,
    input  wire [31:0] step,
    output wire signed [11:0] sine,
    output wire signed [11:0] cosine,
    output wire sample_valid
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
    reg  valid_4;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
        end
    end

    // Stage 1
    wire [11:0] folded = accumulator_total[28:17] ^ {12{accumulator_total[29]}};
    reg  [3:0] fields;
    wire swap = accumulator_total[30] ^ accumulator_total[29];
    wire cosine_negative = accumulator_total[31] ^ accumulator_total[30];
    wire over_negative = swap ? accumulator_total[31] : cosine_negative;
    reg  over_negative_1;
    reg  [7:0] segment;
    reg  swap_1;
    wire under_negative = swap ? cosine_negative : accumulator_total[31];
    reg  under_negative_1;
    always @(posedge clk) begin
        fields <= folded[3:0];
        over_negative_1 <= over_negative;
        segment <= folded[11:4];
        swap_1 <= swap;
        under_negative_1 <= under_negative;
    end

    // Stage 2
    localparam [63:0] D0_BIT0_A = 64'h3c3cf03ee00f0000;
    localparam [63:0] D0_BIT1_A = 64'hfc03f001e0000000;
    localparam [63:0] D0_BIT2_A = 64'hfc00f000e0000000;
    reg  [2:0] d0_a;
    localparam [63:0] D0_BIT0_B = 64'h1c38ce38c639c631;
    localparam [63:0] D0_BIT1_B = 64'he03ff03ff83ef83e;
    localparam [63:0] D0_BIT2_B = 64'h003f003f003f003f;
    reg  [2:0] d0_b;
    reg  over_negative_2;
    reg  positive_a;
    reg  positive_b;
    reg  swap_2;
    reg  under_negative_2;
    (* rom_style = "block" *) (* romstyle = "M9K" *) (* syn_romstyle = "block_rom" *) reg  [31:0]
        c0_rom_word;
    always @(posedge clk) begin
        d0_a <= {D0_BIT2_A[{segment[7:6], fields}], D0_BIT1_A[{segment[7:6], fields}],
            D0_BIT0_A[{segment[7:6], fields}]};
        d0_b <= {D0_BIT2_B[{segment[7:6], fields}], D0_BIT1_B[{segment[7:6], fields}],
            D0_BIT0_B[{segment[7:6], fields}]};
        over_negative_2 <= over_negative_1;
        positive_a <= ~over_negative_1;
        positive_b <= ~under_negative_1;
        swap_2 <= swap_1;
        under_negative_2 <= under_negative_1;
        (* rom_style = "block" *) case (segment)
            8'd0: c0_rom_word <= 32'h001ff002;
            8'd1: c0_rom_word <= 32'hfffff008;
            8'd2: c0_rom_word <= 32'h001ff00f;
            8'd3: c0_rom_word <= 32'hfffff015;
            8'd4: c0_rom_word <= 32'h001ff01b;
            8'd5: c0_rom_word <= 32'hfffff021;
            8'd6: c0_rom_word <= 32'h001ff028;
            8'd7: c0_rom_word <= 32'hfffff02e;
            8'd8: c0_rom_word <= 32'h001ff034;
            8'd9: c0_rom_word <= 32'hfffff03b;
            8'd10: c0_rom_word <= 32'h001ff041;
            8'd11: c0_rom_word <= 32'hfffff047;
            8'd12: c0_rom_word <= 32'h001fe84d;
            8'd13: c0_rom_word <= 32'hffffe854;
            8'd14: c0_rom_word <= 32'h001fe85a;
            8'd15: c0_rom_word <= 32'hffffe860;
            8'd16: c0_rom_word <= 32'h001fe066;
            8'd17: c0_rom_word <= 32'hffffe06d;
            8'd18: c0_rom_word <= 32'h001fe073;
            8'd19: c0_rom_word <= 32'hffffd879;
            8'd20: c0_rom_word <= 32'h001fd880;
            8'd21: c0_rom_word <= 32'hffffd886;
            8'd22: c0_rom_word <= 32'h001fd08c;
            8'd23: c0_rom_word <= 32'hffffd092;
            8'd24: c0_rom_word <= 32'h001fc899;
            8'd25: c0_rom_word <= 32'hffffc89f;
            8'd26: c0_rom_word <= 32'h001fc0a5;
            8'd27: c0_rom_word <= 32'hffffc0ab;
            8'd28: c0_rom_word <= 32'h001fb8b2;
            8'd29: c0_rom_word <= 32'hffffb8b8;
            8'd30: c0_rom_word <= 32'h001fb0be;
            8'd31: c0_rom_word <= 32'hffffa8c4;
            8'd32: c0_rom_word <= 32'h001fa8cb;
            8'd33: c0_rom_word <= 32'hffffa0d1;
            8'd34: c0_rom_word <= 32'h001fa0d7;
            8'd35: c0_rom_word <= 32'hffff98dd;
            8'd36: c0_rom_word <= 32'h001f90e4;
            8'd37: c0_rom_word <= 32'hffff88ea;
            8'd38: c0_rom_word <= 32'h001f88f0;
            8'd39: c0_rom_word <= 32'hffff80f6;
            8'd40: c0_rom_word <= 32'h001f78fd;
            8'd41: c0_rom_word <= 32'hffff7103;
            8'd42: c0_rom_word <= 32'h001f7109;
            8'd43: c0_rom_word <= 32'hffff690f;
            8'd44: c0_rom_word <= 32'h001f6116;
            8'd45: c0_rom_word <= 32'hffff591c;
            8'd46: c0_rom_word <= 32'h001f5122;
            8'd47: c0_rom_word <= 32'hffff4928;
            8'd48: c0_rom_word <= 32'h001f412e;
            8'd49: c0_rom_word <= 32'hffff3935;
            8'd50: c0_rom_word <= 32'h001f313b;
            8'd51: c0_rom_word <= 32'hffff2941;
            8'd52: c0_rom_word <= 32'h001f2147;
            8'd53: c0_rom_word <= 32'hffff194d;
            8'd54: c0_rom_word <= 32'h001f1154;
            8'd55: c0_rom_word <= 32'hffff095a;
            8'd56: c0_rom_word <= 32'h001f0160;
            8'd57: c0_rom_word <= 32'hfffef966;
            8'd58: c0_rom_word <= 32'h001ef16c;
            8'd59: c0_rom_word <= 32'hfffee973;
            8'd60: c0_rom_word <= 32'h001ee179;
            8'd61: c0_rom_word <= 32'hfffed97f;
            8'd62: c0_rom_word <= 32'h001ec985;
            8'd63: c0_rom_word <= 32'hfffec18b;
            8'd64: c0_rom_word <= 32'h001eb991;
            8'd65: c0_rom_word <= 32'hfffeb198;
            8'd66: c0_rom_word <= 32'h001ea19e;
            8'd67: c0_rom_word <= 32'hfffe99a4;
            8'd68: c0_rom_word <= 32'h001e91aa;
            8'd69: c0_rom_word <= 32'hfffe89b0;
            8'd70: c0_rom_word <= 32'h001e79b6;
            8'd71: c0_rom_word <= 32'hfffe71bc;
            8'd72: c0_rom_word <= 32'h001e69c3;
            8'd73: c0_rom_word <= 32'hfffe59c9;
            8'd74: c0_rom_word <= 32'h001e51cf;
            8'd75: c0_rom_word <= 32'hfffe41d5;
            8'd76: c0_rom_word <= 32'h001e39db;
            8'd77: c0_rom_word <= 32'hfffe29e1;
            8'd78: c0_rom_word <= 32'h001e21e7;
            8'd79: c0_rom_word <= 32'hfffe11ed;
            8'd80: c0_rom_word <= 32'h001e09f3;
            8'd81: c0_rom_word <= 32'hfffdf9fa;
            8'd82: c0_rom_word <= 32'h001df200;
            8'd83: c0_rom_word <= 32'hfffde206;
            8'd84: c0_rom_word <= 32'h001dda0c;
            8'd85: c0_rom_word <= 32'hfffdca12;
            8'd86: c0_rom_word <= 32'h001dba18;
            8'd87: c0_rom_word <= 32'hfffdb21e;
            8'd88: c0_rom_word <= 32'h001da224;
            8'd89: c0_rom_word <= 32'hfffd922a;
            8'd90: c0_rom_word <= 32'h001d8a30;
            8'd91: c0_rom_word <= 32'hfffd7a36;
            8'd92: c0_rom_word <= 32'h001d6a3c;
            8'd93: c0_rom_word <= 32'hfffd5a42;
            8'd94: c0_rom_word <= 32'h001d5248;
            8'd95: c0_rom_word <= 32'hfffd424e;
            8'd96: c0_rom_word <= 32'h001d3254;
            8'd97: c0_rom_word <= 32'hfffd225a;
            8'd98: c0_rom_word <= 32'h001d1260;
            8'd99: c0_rom_word <= 32'hfffd0266;
            8'd100: c0_rom_word <= 32'h001cf26c;
            8'd101: c0_rom_word <= 32'hfffcea72;
            8'd102: c0_rom_word <= 32'h001cda78;
            8'd103: c0_rom_word <= 32'hfffcca7e;
            8'd104: c0_rom_word <= 32'h001cba84;
            8'd105: c0_rom_word <= 32'hfffcaa8a;
            8'd106: c0_rom_word <= 32'h001c9a90;
            8'd107: c0_rom_word <= 32'hfffc8a96;
            8'd108: c0_rom_word <= 32'h001c7a9c;
            8'd109: c0_rom_word <= 32'hfffc6aa2;
            8'd110: c0_rom_word <= 32'h001c52a8;
            8'd111: c0_rom_word <= 32'hfffc42ae;
            8'd112: c0_rom_word <= 32'h001c32b4;
            8'd113: c0_rom_word <= 32'hfffc22ba;
            8'd114: c0_rom_word <= 32'h001c12bf;
            8'd115: c0_rom_word <= 32'hfffc02c5;
            8'd116: c0_rom_word <= 32'h001bf2cb;
            8'd117: c0_rom_word <= 32'hfffbdad1;
            8'd118: c0_rom_word <= 32'h001bcad7;
            8'd119: c0_rom_word <= 32'hfffbbadd;
            8'd120: c0_rom_word <= 32'h001baae3;
            8'd121: c0_rom_word <= 32'hfffb92e9;
            8'd122: c0_rom_word <= 32'h001b82ee;
            8'd123: c0_rom_word <= 32'hfffb72f4;
            8'd124: c0_rom_word <= 32'h001b5afa;
            8'd125: c0_rom_word <= 32'hfffb4b00;
            8'd126: c0_rom_word <= 32'h001b3b06;
            8'd127: c0_rom_word <= 32'hfffb230c;
            8'd128: c0_rom_word <= 32'h001b1311;
            8'd129: c0_rom_word <= 32'hfffafb17;
            8'd130: c0_rom_word <= 32'h001aeb1d;
            8'd131: c0_rom_word <= 32'hfffad323;
            8'd132: c0_rom_word <= 32'h001ac329;
            8'd133: c0_rom_word <= 32'hfffaab2e;
            8'd134: c0_rom_word <= 32'h001a9b34;
            8'd135: c0_rom_word <= 32'hfffa833a;
            8'd136: c0_rom_word <= 32'h001a7340;
            8'd137: c0_rom_word <= 32'hfffa5b45;
            8'd138: c0_rom_word <= 32'h001a4b4b;
            8'd139: c0_rom_word <= 32'hfffa3351;
            8'd140: c0_rom_word <= 32'h001a1b56;
            8'd141: c0_rom_word <= 32'hfffa0b5c;
            8'd142: c0_rom_word <= 32'h0019f362;
            8'd143: c0_rom_word <= 32'hfff9e368;
            8'd144: c0_rom_word <= 32'h0019cb6d;
            8'd145: c0_rom_word <= 32'hfff9b373;
            8'd146: c0_rom_word <= 32'h00199b79;
            8'd147: c0_rom_word <= 32'hfff98b7e;
            8'd148: c0_rom_word <= 32'h00197384;
            8'd149: c0_rom_word <= 32'hfff95b8a;
            8'd150: c0_rom_word <= 32'h0019438f;
            8'd151: c0_rom_word <= 32'hfff93395;
            8'd152: c0_rom_word <= 32'h00191b9a;
            8'd153: c0_rom_word <= 32'hfff903a0;
            8'd154: c0_rom_word <= 32'h0018eba6;
            8'd155: c0_rom_word <= 32'hfff8d3ab;
            8'd156: c0_rom_word <= 32'h0018bbb1;
            8'd157: c0_rom_word <= 32'hfff8a3b6;
            8'd158: c0_rom_word <= 32'h001893bc;
            8'd159: c0_rom_word <= 32'hfff87bc1;
            8'd160: c0_rom_word <= 32'h001863c7;
            8'd161: c0_rom_word <= 32'hfff84bcc;
            8'd162: c0_rom_word <= 32'h001833d2;
            8'd163: c0_rom_word <= 32'hfff81bd7;
            8'd164: c0_rom_word <= 32'h001803dd;
            8'd165: c0_rom_word <= 32'hfff7ebe2;
            8'd166: c0_rom_word <= 32'h0017cbe8;
            8'd167: c0_rom_word <= 32'hfff7b3ed;
            8'd168: c0_rom_word <= 32'h00179bf3;
            8'd169: c0_rom_word <= 32'hfff783f8;
            8'd170: c0_rom_word <= 32'h00176bfe;
            8'd171: c0_rom_word <= 32'hfff75403;
            8'd172: c0_rom_word <= 32'h00173c09;
            8'd173: c0_rom_word <= 32'hfff71c0e;
            8'd174: c0_rom_word <= 32'h00170413;
            8'd175: c0_rom_word <= 32'hfff6ec19;
            8'd176: c0_rom_word <= 32'h0016d41e;
            8'd177: c0_rom_word <= 32'hfff6bc24;
            8'd178: c0_rom_word <= 32'h00169c29;
            8'd179: c0_rom_word <= 32'hfff6842e;
            8'd180: c0_rom_word <= 32'h00166c34;
            8'd181: c0_rom_word <= 32'hfff64c39;
            8'd182: c0_rom_word <= 32'h0016343e;
            8'd183: c0_rom_word <= 32'hfff61c44;
            8'd184: c0_rom_word <= 32'h0015fc49;
            8'd185: c0_rom_word <= 32'hfff5e44e;
            8'd186: c0_rom_word <= 32'h0015cc54;
            8'd187: c0_rom_word <= 32'hfff5ac59;
            8'd188: c0_rom_word <= 32'h0015945e;
            8'd189: c0_rom_word <= 32'hfff57463;
            8'd190: c0_rom_word <= 32'h00155c69;
            8'd191: c0_rom_word <= 32'hfff53c6e;
            8'd192: c0_rom_word <= 32'h00152473;
            8'd193: c0_rom_word <= 32'hfff50c79;
            8'd194: c0_rom_word <= 32'h0014ec7e;
            8'd195: c0_rom_word <= 32'hfff4d483;
            8'd196: c0_rom_word <= 32'h0014b488;
            8'd197: c0_rom_word <= 32'hfff4948d;
            8'd198: c0_rom_word <= 32'h00147c93;
            8'd199: c0_rom_word <= 32'hfff45c98;
            8'd200: c0_rom_word <= 32'h0014449d;
            8'd201: c0_rom_word <= 32'hfff424a2;
            8'd202: c0_rom_word <= 32'h001404a7;
            8'd203: c0_rom_word <= 32'hfff3ecac;
            8'd204: c0_rom_word <= 32'h0013ccb1;
            8'd205: c0_rom_word <= 32'hfff3acb6;
            8'd206: c0_rom_word <= 32'h001394bb;
            8'd207: c0_rom_word <= 32'hfff374c0;
            8'd208: c0_rom_word <= 32'h001354c6;
            8'd209: c0_rom_word <= 32'hfff334cb;
            8'd210: c0_rom_word <= 32'h00131cd0;
            8'd211: c0_rom_word <= 32'hfff2fcd5;
            8'd212: c0_rom_word <= 32'h0012dcda;
            8'd213: c0_rom_word <= 32'hfff2bcdf;
            8'd214: c0_rom_word <= 32'h00129ce4;
            8'd215: c0_rom_word <= 32'hfff27ce9;
            8'd216: c0_rom_word <= 32'h001264ed;
            8'd217: c0_rom_word <= 32'hfff244f2;
            8'd218: c0_rom_word <= 32'h001224f7;
            8'd219: c0_rom_word <= 32'hfff204fc;
            8'd220: c0_rom_word <= 32'h0011e501;
            8'd221: c0_rom_word <= 32'hfff1c506;
            8'd222: c0_rom_word <= 32'h0011a50b;
            8'd223: c0_rom_word <= 32'hfff18510;
            8'd224: c0_rom_word <= 32'h00116515;
            8'd225: c0_rom_word <= 32'hfff1451a;
            8'd226: c0_rom_word <= 32'h0011251e;
            8'd227: c0_rom_word <= 32'hfff10523;
            8'd228: c0_rom_word <= 32'h0010e528;
            8'd229: c0_rom_word <= 32'hfff0c52d;
            8'd230: c0_rom_word <= 32'h0010a532;
            8'd231: c0_rom_word <= 32'hfff08536;
            8'd232: c0_rom_word <= 32'h0010653b;
            8'd233: c0_rom_word <= 32'hfff04540;
            8'd234: c0_rom_word <= 32'h00101d45;
            8'd235: c0_rom_word <= 32'hffeffd49;
            8'd236: c0_rom_word <= 32'h000fdd4e;
            8'd237: c0_rom_word <= 32'hffefbd53;
            8'd238: c0_rom_word <= 32'h000f9d57;
            8'd239: c0_rom_word <= 32'hffef7d5c;
            8'd240: c0_rom_word <= 32'h000f5561;
            8'd241: c0_rom_word <= 32'hffef3565;
            8'd242: c0_rom_word <= 32'h000f156a;
            8'd243: c0_rom_word <= 32'hffeef56f;
            8'd244: c0_rom_word <= 32'h000ecd73;
            8'd245: c0_rom_word <= 32'hffeead78;
            8'd246: c0_rom_word <= 32'h000e8d7c;
            8'd247: c0_rom_word <= 32'hffee6581;
            8'd248: c0_rom_word <= 32'h000e4585;
            8'd249: c0_rom_word <= 32'hffee258a;
            8'd250: c0_rom_word <= 32'h000dfd8f;
            8'd251: c0_rom_word <= 32'hffeddd93;
            8'd252: c0_rom_word <= 32'h000dbd98;
            8'd253: c0_rom_word <= 32'hffed959c;
            8'd254: c0_rom_word <= 32'h000d75a0;
            8'd255: c0_rom_word <= 32'hffed4da5;
        endcase
    end

    // Stage 3
    wire [12:0] rounded_sum_a = {{9{d0_a[2]}}, d0_a, 1'b1} + {2'd1, c0_rom_word[20:11], positive_a};
    wire [11:0] rounded_a = rounded_sum_a[12:1];
    reg  [11:0] sample_a;
    wire [12:0] rounded_sum_b = {{9{d0_b[2]}}, d0_b, 1'b1} + {1'b0, c0_rom_word[10:0], positive_b};
    wire [11:0] rounded_b = rounded_sum_b[12:1];
    reg  [11:0] sample_b;
    reg  swap_3;
    always @(posedge clk) begin
        sample_a <= rounded_a ^ {12{over_negative_2}};
        sample_b <= rounded_b ^ {12{under_negative_2}};
        swap_3 <= swap_2;
    end

    // Stage 4
    reg  [11:0] cosine_sample;
    reg  [11:0] sine_sample;
    always @(posedge clk) begin
        cosine_sample <= swap_3 ? sample_b : sample_a;
        sine_sample <= swap_3 ? sample_a : sample_b;
    end

    // Outputs
    assign sine = sine_sample;
    assign cosine = cosine_sample;
    assign sample_valid = valid_4;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, c0_rom_word[31:21], rounded_sum_a[0], rounded_sum_b[0]};

    // At power-up the registers are as after a reset.
    initial begin
        accumulator_total = 32'd0;
        valid_1 = 1'b0;
        valid_2 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        fields = 4'd0;
        over_negative_1 = 1'b0;
        segment = 8'd0;
        swap_1 = 1'b0;
        under_negative_1 = 1'b0;
        d0_a = 3'd0;
        d0_b = 3'd0;
        over_negative_2 = 1'b0;
        positive_a = 1'b0;
        positive_b = 1'b0;
        swap_2 = 1'b0;
        under_negative_2 = 1'b0;
        sample_a = 12'd0;
        sample_b = 12'd0;
        swap_3 = 1'b0;
        cosine_sample = 12'd0;
        sine_sample = 12'd0;
    end
endmodule
