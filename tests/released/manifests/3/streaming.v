// This is streaming, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 10 --offset --amplitude --modulus 500 --interface axi-lite+axis --streaming step,offset,amplitude --name streaming -o streaming.v
//
// latency    17 clocks, from an edge with s_axis_phase_tvalid and s_axis_phase_tready high to
//            m_axis_data_tvalid
// max error  0.00296 of full scale, checked over every phase
// SFDR       at least 51.07 dB at any frequency, typically 66.85 dB
// clock      the rising edge of aclk
// reset      aresetn is synchronous and active low
// stalls     the whole core waits while a sample is valid and m_axis_data_tready is low
// step       s_axis_phase_tdata[31:0]: the phase increment of each sample, in 1/500 of a turn;
//            never two's complement: 500 or more is taken as 0; for -k give 500 - k, such as 334
//            for -166; the port is added to the register on each beat
// offset     s_axis_phase_tdata[63:32]: added to this beat's phase, in 1/500 of a turn; never two's
//            complement: 500 or more is taken as 0; for -k give 500 - k, such as 334 for -166; the
//            port is added to the register on each beat
// amplitude  s_axis_phase_tdata[79:64]: the gain, unsigned; 512 is 1.0, and more is taken as 1.0
// sine       m_axis_data_tdata[15:0]: 10 bits, two's complement, code / 2^9, peaks at +-511
// bus        axi-lite: s_axil_awaddr, s_axil_awprot, s_axil_awvalid, s_axil_awready, s_axil_wdata,
//            s_axil_wstrb, s_axil_wvalid, s_axil_wready, s_axil_bresp, s_axil_bvalid,
//            s_axil_bready, s_axil_araddr, s_axil_arprot, s_axil_arvalid, s_axil_arready,
//            s_axil_rdata, s_axil_rresp, s_axil_rvalid, s_axil_rready
// registers  at these byte offsets: control 0x00, step 0x10, offset 0x18. Writing 1 to control
//            applies them
// formula    the magnitude is ((c3 u + c2) u + c1) x + c0, where x is the phase folded into the
//            first quadrant, from 0 to 1, and u = x^2 - 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
//            and a _sum add up partial products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module streaming (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis_phase:m_axis_data:s_axil, ASSOCIATED_RESET aresetn" *)
    input  wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire aresetn,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_phase TDATA" *)
    input  wire [79:0] s_axis_phase_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_phase TVALID" *)
    input  wire s_axis_phase_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TREADY" *)
    input  wire m_axis_data_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWADDR" *)
    input  wire [7:0] s_axil_awaddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWPROT" *)
    input  wire [2:0] s_axil_awprot,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWVALID" *)
    input  wire s_axil_awvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WDATA" *)
    input  wire [31:0] s_axil_wdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WSTRB" *)
    input  wire [3:0] s_axil_wstrb,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WVALID" *)
    input  wire s_axil_wvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BREADY" *)
    input  wire s_axil_bready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARADDR" *)
    input  wire [7:0] s_axil_araddr,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARPROT" *)
    input  wire [2:0] s_axil_arprot,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARVALID" *)
    input  wire s_axil_arvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RREADY" *)
    input  wire s_axil_rready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_phase TREADY" *)
    output wire s_axis_phase_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TDATA" *)
    output wire [15:0] m_axis_data_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_data TVALID" *)
    output wire m_axis_data_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil AWREADY" *)
    output wire s_axil_awready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil WREADY" *)
    output wire s_axil_wready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BRESP" *)
    output wire [1:0] s_axil_bresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil BVALID" *)
    output wire s_axil_bvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil ARREADY" *)
    output wire s_axil_arready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RDATA" *)
    output wire [31:0] s_axil_rdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RRESP" *)
    output wire [1:0] s_axil_rresp,
    (* X_INTERFACE_INFO = "xilinx.com:interface:aximm:1.0 s_axil RVALID" *)
    output wire s_axil_rvalid
);
/* verilator lint_restore */

    // Accumulator
    wire rst = ~aresetn;
    reg  valid_17;
    wire advance = m_axis_data_tready | ~valid_17;
    reg  valid_2;
    reg  [8:0] accumulator_total;
    reg  [8:0] modulated_step;
    wire [9:0] accumulator_total_sum = {1'b0, accumulator_total} + {1'b0, modulated_step};
    wire [7:0] accumulator_total_difference = accumulator_total_sum[9:2] - 8'h7d;
    always @(posedge aclk) begin
        if (rst) begin
            accumulator_total <= 9'd0;
        end else if (advance & valid_2) begin
            accumulator_total <= {accumulator_total_difference[7] ? accumulator_total_sum[8:2] :
                accumulator_total_difference[6:0], accumulator_total_sum[1:0]};
        end
    end

    // Active
    reg  registers_apply_selected;
    reg  awready;
    reg  bvalid;
    wire write = s_axil_awvalid & s_axil_wvalid & ~awready & ~bvalid;
    wire registers_asked = registers_apply_selected & write;
    reg  [7:0] registers_offset_byte0;
    reg  [7:0] registers_offset_byte1;
    reg  [7:0] registers_offset_byte2;
    reg  [7:0] registers_offset_byte3;
    reg  [31:0] active_offset;
    reg  [7:0] registers_step_byte0;
    reg  [7:0] registers_step_byte1;
    reg  [7:0] registers_step_byte2;
    reg  [7:0] registers_step_byte3;
    reg  [31:0] active_step;
    always @(posedge aclk) begin
        if (rst) begin
            active_offset <= 32'd0;
            active_step <= 32'd0;
        end else if (registers_asked) begin
            active_offset <= {registers_offset_byte3, registers_offset_byte2,
                registers_offset_byte1, registers_offset_byte0};
            active_step <= {registers_step_byte3, registers_step_byte2, registers_step_byte1,
                registers_step_byte0};
        end
    end

    // Flags
    reg  valid_1;
    reg  valid_9;
    reg  valid_10;
    reg  valid_11;
    reg  valid_12;
    reg  valid_13;
    reg  valid_14;
    reg  valid_15;
    reg  valid_16;
    reg  valid_3;
    reg  valid_4;
    reg  valid_5;
    reg  valid_6;
    reg  valid_7;
    reg  valid_8;
    always @(posedge aclk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_10 <= 1'b0;
            valid_11 <= 1'b0;
            valid_12 <= 1'b0;
            valid_13 <= 1'b0;
            valid_14 <= 1'b0;
            valid_15 <= 1'b0;
            valid_16 <= 1'b0;
            valid_17 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
            valid_8 <= 1'b0;
            valid_9 <= 1'b0;
        end else if (advance) begin
            valid_1 <= s_axis_phase_tvalid;
            valid_10 <= valid_9;
            valid_11 <= valid_10;
            valid_12 <= valid_11;
            valid_13 <= valid_12;
            valid_14 <= valid_13;
            valid_15 <= valid_14;
            valid_16 <= valid_15;
            valid_17 <= valid_16;
            valid_2 <= valid_1;
            valid_3 <= valid_2;
            valid_4 <= valid_3;
            valid_5 <= valid_4;
            valid_6 <= valid_5;
            valid_7 <= valid_6;
            valid_8 <= valid_7;
            valid_9 <= valid_8;
        end
    end

    // Registers
    reg  registers_decoded;
    reg  registers_offset_selected;
    reg  registers_step_selected;
    always @(posedge aclk) begin
        if (rst) begin
            registers_apply_selected <= 1'b0;
            registers_decoded <= 1'b0;
            registers_offset_selected <= 1'b0;
            registers_step_selected <= 1'b0;
        end else begin
            registers_apply_selected <= write & (s_axil_awaddr[7:2] == 6'd0) & (s_axil_wstrb[0] &
                s_axil_wdata[0]);
            registers_decoded <= write;
            registers_offset_selected <= write & (s_axil_awaddr[7:2] == 6'd6);
            registers_step_selected <= write & (s_axil_awaddr[7:2] == 6'd4);
        end
        if (rst) begin
            registers_offset_byte0 <= 8'd0;
        end else if (registers_offset_selected & write & s_axil_wstrb[0]) begin
            registers_offset_byte0 <= s_axil_wdata[7:0];
        end
        if (rst) begin
            registers_offset_byte1 <= 8'd0;
        end else if (registers_offset_selected & write & s_axil_wstrb[1]) begin
            registers_offset_byte1 <= s_axil_wdata[15:8];
        end
        if (rst) begin
            registers_offset_byte2 <= 8'd0;
        end else if (registers_offset_selected & write & s_axil_wstrb[2]) begin
            registers_offset_byte2 <= s_axil_wdata[23:16];
        end
        if (rst) begin
            registers_offset_byte3 <= 8'd0;
        end else if (registers_offset_selected & write & s_axil_wstrb[3]) begin
            registers_offset_byte3 <= s_axil_wdata[31:24];
        end
        if (rst) begin
            registers_step_byte0 <= 8'd0;
        end else if (registers_step_selected & write & s_axil_wstrb[0]) begin
            registers_step_byte0 <= s_axil_wdata[7:0];
        end
        if (rst) begin
            registers_step_byte1 <= 8'd0;
        end else if (registers_step_selected & write & s_axil_wstrb[1]) begin
            registers_step_byte1 <= s_axil_wdata[15:8];
        end
        if (rst) begin
            registers_step_byte2 <= 8'd0;
        end else if (registers_step_selected & write & s_axil_wstrb[2]) begin
            registers_step_byte2 <= s_axil_wdata[23:16];
        end
        if (rst) begin
            registers_step_byte3 <= 8'd0;
        end else if (registers_step_selected & write & s_axil_wstrb[3]) begin
            registers_step_byte3 <= s_axil_wdata[31:24];
        end
    end

    // State
    reg  arready;
    reg  rvalid;
    wire reads = s_axil_arvalid & ~arready & ~rvalid;
    wire registers_written = write & registers_decoded;
    wire [31:0] registers_read_data =
        (s_axil_araddr[7:2] == 6'd6) ? {registers_offset_byte3, registers_offset_byte2,
            registers_offset_byte1, registers_offset_byte0} :
        (s_axil_araddr[7:2] == 6'd4) ? {registers_step_byte3, registers_step_byte2,
            registers_step_byte1, registers_step_byte0} :
        32'd0;
    reg  [31:0] bus_rdata;
    always @(posedge aclk) begin
        if (rst) begin
            arready <= 1'b0;
            awready <= 1'b0;
            bvalid <= 1'b0;
            rvalid <= 1'b0;
        end else begin
            arready <= reads;
            awready <= registers_written;
            bvalid <= awready | (bvalid & ~s_axil_bready);
            rvalid <= arready | (rvalid & ~s_axil_rready);
        end
        if (rst) begin
            bus_rdata <= 32'd0;
        end else if (reads) begin
            bus_rdata <= registers_read_data;
        end
    end

    // Stage 1
    reg  [9:0] gain;
    reg  [8:0] offset;
    reg  [8:0] step;
    reg  [8:0] streamed_offset;
    reg  [8:0] streamed_step;
    always @(posedge aclk) begin
        if (advance) begin
            gain <= s_axis_phase_tdata[73] ? 10'h200 : s_axis_phase_tdata[73:64];
            offset <= ((active_offset[31:9] == 23'd0) & (~active_offset[8] | (~active_offset[7] |
                (~active_offset[6] | (~active_offset[5] | (~active_offset[4] | (~active_offset[3] &
                ~active_offset[2]))))))) ? active_offset[8:0] : 9'd0;
            step <= ((active_step[31:9] == 23'd0) & (~active_step[8] | (~active_step[7] |
                (~active_step[6] | (~active_step[5] | (~active_step[4] | (~active_step[3] &
                ~active_step[2]))))))) ? active_step[8:0] : 9'd0;
            streamed_offset <= ((s_axis_phase_tdata[63:41] == 23'd0) & (~s_axis_phase_tdata[40] |
                (~s_axis_phase_tdata[39] | (~s_axis_phase_tdata[38] | (~s_axis_phase_tdata[37] |
                (~s_axis_phase_tdata[36] | (~s_axis_phase_tdata[35] & ~s_axis_phase_tdata[34])))))))
                ? s_axis_phase_tdata[40:32] : 9'd0;
            streamed_step <= ((s_axis_phase_tdata[31:9] == 23'd0) & (~s_axis_phase_tdata[8] |
                (~s_axis_phase_tdata[7] | (~s_axis_phase_tdata[6] | (~s_axis_phase_tdata[5] |
                (~s_axis_phase_tdata[4] | (~s_axis_phase_tdata[3] & ~s_axis_phase_tdata[2]))))))) ?
                s_axis_phase_tdata[8:0] : 9'd0;
        end
    end

    // Stage 2
    reg  [9:0] gain_2;
    wire [9:0] modulated_offset_sum = {1'b0, offset} + {1'b0, streamed_offset};
    wire [7:0] modulated_offset_difference = modulated_offset_sum[9:2] - 8'h7d;
    reg  [8:0] modulated_offset;
    wire [9:0] modulated_step_sum = {1'b0, step} + {1'b0, streamed_step};
    wire [7:0] modulated_step_difference = modulated_step_sum[9:2] - 8'h7d;
    always @(posedge aclk) begin
        if (advance) begin
            gain_2 <= gain;
            modulated_offset <= {modulated_offset_difference[7] ? modulated_offset_sum[8:2] :
                modulated_offset_difference[6:0], modulated_offset_sum[1:0]};
            modulated_step <= {modulated_step_difference[7] ? modulated_step_sum[8:2] :
                modulated_step_difference[6:0], modulated_step_sum[1:0]};
        end
    end

    // Stage 3
    reg  [9:0] gain_3;
    wire [9:0] shifted_sum = {1'b0, accumulator_total} + {1'b0, modulated_offset};
    wire [7:0] shifted_difference = shifted_sum[9:2] - 8'h7d;
    reg  [8:0] shifted;
    always @(posedge aclk) begin
        if (advance) begin
            gain_3 <= gain_2;
            shifted <= {shifted_difference[7] ? shifted_sum[8:2] : shifted_difference[6:0],
                shifted_sum[1:0]};
        end
    end

    // Stage 4
    reg  [9:0] gain_4;
    wire [15:0] weight_rows_a = 16'd1 << shifted[7:4];
    reg  [18:0] weight_a;
    wire [15:0] weight_rows_b = 16'd1 << shifted[3:0];
    reg  [14:0] weight_b;
    reg  [19:0] weight_c;
    always @(posedge aclk) begin
        if (advance) begin
            gain_4 <= gain_3;
            weight_a <= {|(weight_rows_a & 16'hff00), |(weight_rows_a & 16'hf0f0), |(weight_rows_a &
                16'hcccc), |(weight_rows_a & 16'haaaa), 1'b0, |(weight_rows_a & 16'hf800),
                |(weight_rows_a & 16'h07c0), |(weight_rows_a & 16'hc738), |(weight_rows_a &
                16'hb4b4), |(weight_rows_a & 16'he666), |(weight_rows_a & 16'h6aaa), |(weight_rows_a
                & 16'h3f80), |(weight_rows_a & 16'h3870), |(weight_rows_a & 16'h264c),
                |(weight_rows_a & 16'hb52a), |(weight_rows_a & 16'h1c78), |(weight_rows_a &
                16'h9364), |(weight_rows_a & 16'h5ad2), |(weight_rows_a & 16'hcc66)};
            weight_b <= {|(weight_rows_b & 16'hff00), |(weight_rows_b & 16'hf0f0), |(weight_rows_b &
                16'hcccc), |(weight_rows_b & 16'haaaa), 1'b0, |(weight_rows_b & 16'hf800),
                |(weight_rows_b & 16'h07c0), |(weight_rows_b & 16'hc738), |(weight_rows_b &
                16'hb4b4), |(weight_rows_b & 16'he666), |(weight_rows_b & 16'h6aaa), |(weight_rows_b
                & 16'h3f80), |(weight_rows_b & 16'h3c78), |(weight_rows_b & 16'hb366),
                |(weight_rows_b & 16'h6ad4)};
            weight_c <= {shifted[8], 5'd0, {2{shifted[8]}}, 3'd0, shifted[8], 2'd0, shifted[8],
                2'd0, {3{shifted[8]}}};
        end
    end

    // Stage 5
    reg  [9:0] gain_5;
    reg  [19:0] weight_5;
    reg  [19:0] weights_a;
    always @(posedge aclk) begin
        if (advance) begin
            gain_5 <= gain_4;
            weight_5 <= weight_c;
            weights_a <= {5'd0, weight_b} + {1'b0, weight_a};
        end
    end

    // Stage 6
    reg  [9:0] gain_6;
    reg  [19:0] weights_b;
    always @(posedge aclk) begin
        if (advance) begin
            gain_6 <= gain_5;
            weights_b <= weight_5 + weights_a;
        end
    end

    // Stage 7
    reg  [9:0] gain_7;
    reg  negative_7;
    wire [9:0] folded = weights_b[17:8] ^ {10{weights_b[18]}};
    reg  [9:0] x;
    always @(posedge aclk) begin
        if (advance) begin
            gain_7 <= gain_6;
            negative_7 <= weights_b[19];
            x <= folded;
        end
    end

    // Stage 8
    reg  [9:0] gain_8;
    reg  negative_8;
    wire [19:0] u_block_product = x * x;
    reg  [19:0] u_block;
    reg  [9:0] x_8;
    always @(posedge aclk) begin
        if (advance) begin
            gain_8 <= gain_7;
            negative_8 <= negative_7;
            u_block <= u_block_product + 20'h80000;
            x_8 <= x;
        end
    end

    // Stage 9
    reg  [9:0] gain_9;
    reg  negative_9;
    wire [9:0] plus_c2_part_a = {{5{u_block[19]}}, u_block[19:15]} + 10'h2dd;
    reg  [9:0] plus_c2_sum_a;
    reg  [1:0] plus_c2_sum_b;
    reg  [9:1] u_9;
    reg  [9:0] x_9;
    always @(posedge aclk) begin
        if (advance) begin
            gain_9 <= gain_8;
            negative_9 <= negative_8;
            plus_c2_sum_a <= plus_c2_part_a;
            plus_c2_sum_b <= u_block[19:18];
            u_9 <= u_block[19:11];
            x_9 <= x_8;
        end
    end

    // Stage 10
    reg  [9:0] gain_10;
    reg  negative_10;
    wire [9:0] plus_c2_part_b = {{8{plus_c2_sum_b[1]}}, plus_c2_sum_b} + plus_c2_sum_a;
    reg  [9:0] plus_c2_sum_c;
    reg  [9:1] u_10;
    reg  [9:0] x_10;
    always @(posedge aclk) begin
        if (advance) begin
            gain_10 <= gain_9;
            negative_10 <= negative_9;
            plus_c2_sum_c <= plus_c2_part_b;
            u_10 <= u_9;
            x_10 <= x_9;
        end
    end

    // Stage 11
    reg  [9:0] gain_11;
    reg  negative_11;
    wire [18:0] plus_c1_block_product = $signed(plus_c2_sum_c) * $signed(u_10);
    reg  [18:0] plus_c1_block;
    reg  [9:0] x_11;
    always @(posedge aclk) begin
        if (advance) begin
            gain_11 <= gain_10;
            negative_11 <= negative_10;
            plus_c1_block <= $signed(plus_c1_block_product) + $signed(19'h51140);
            x_11 <= x_10;
        end
    end

    // Stage 12
    reg  [9:0] gain_12;
    reg  negative_12;
    reg  [10:0] plus_c1_12;
    reg  [9:0] x_12;
    always @(posedge aclk) begin
        if (advance) begin
            gain_12 <= gain_11;
            negative_12 <= negative_11;
            plus_c1_12 <= plus_c1_block[18:8];
            x_12 <= x_11;
        end
    end

    // Stage 13
    reg  [9:0] gain_13;
    reg  negative_13;
    wire [20:0] plus_c0_block_product = plus_c1_12 * x_12;
    reg  [20:0] plus_c0_block;
    always @(posedge aclk) begin
        if (advance) begin
            gain_13 <= gain_12;
            negative_13 <= negative_12;
            plus_c0_block <= plus_c0_block_product + 21'h000780;
        end
    end

    // Stage 14
    reg  [9:0] gain_14;
    reg  negative_14;
    reg  [8:0] saturated;
    always @(posedge aclk) begin
        if (advance) begin
            gain_14 <= gain_13;
            negative_14 <= negative_13;
            saturated <= (plus_c0_block[19:11] & ~{9{plus_c0_block[20]}}) | {9{plus_c0_block[20]}};
        end
    end

    // Stage 15
    reg  negative_15;
    wire [17:0] scaled_block_product = saturated * gain_14;
    reg  [17:0] scaled_block;
    always @(posedge aclk) begin
        if (advance) begin
            negative_15 <= negative_14;
            scaled_block <= scaled_block_product + 18'h00100;
        end
    end

    // Stage 16
    reg  negative_16;
    reg  [8:0] rounded_a;
    always @(posedge aclk) begin
        if (advance) begin
            negative_16 <= negative_15;
            rounded_a <= {scaled_block[17:10], scaled_block[9] & (|scaled_block[8:0])};
        end
    end

    // Stage 17
    wire [9:0] rounded_b = {1'b0, rounded_a} + {10{negative_16}};
    reg  [9:0] sample;
    always @(posedge aclk) begin
        if (advance) begin
            sample <= rounded_b ^ {10{negative_16}};
        end
    end

    // Outputs
    wire bus_awready = awready & ~rst;
    wire bus_bvalid = bvalid & ~rst;
    wire bus_arready = arready & ~rst;
    wire bus_rvalid = rvalid & ~rst;
    assign s_axis_phase_tready = advance & aresetn;
    assign m_axis_data_tdata = {{6{sample[9]}}, sample};
    assign m_axis_data_tvalid = valid_17 & aresetn;
    assign s_axil_awready = bus_awready;
    assign s_axil_wready = bus_awready;
    assign s_axil_bresp = 2'd0;
    assign s_axil_bvalid = bus_bvalid;
    assign s_axil_arready = bus_arready;
    assign s_axil_rdata = bus_rdata;
    assign s_axil_rresp = 2'd0;
    assign s_axil_rvalid = bus_rvalid;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, s_axis_phase_tdata[79:74], s_axil_awaddr[1:0], s_axil_awprot,
        s_axil_araddr[1:0], s_axil_arprot, weights_b[7:0], u_block[10:0], plus_c1_block[7:0],
        plus_c0_block[10:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_17 = 1'b0;
        valid_2 = 1'b0;
        accumulator_total = 9'd0;
        modulated_step = 9'd0;
        registers_apply_selected = 1'b0;
        awready = 1'b0;
        bvalid = 1'b0;
        registers_offset_byte0 = 8'd0;
        registers_offset_byte1 = 8'd0;
        registers_offset_byte2 = 8'd0;
        registers_offset_byte3 = 8'd0;
        active_offset = 32'd0;
        registers_step_byte0 = 8'd0;
        registers_step_byte1 = 8'd0;
        registers_step_byte2 = 8'd0;
        registers_step_byte3 = 8'd0;
        active_step = 32'd0;
        valid_1 = 1'b0;
        valid_9 = 1'b0;
        valid_10 = 1'b0;
        valid_11 = 1'b0;
        valid_12 = 1'b0;
        valid_13 = 1'b0;
        valid_14 = 1'b0;
        valid_15 = 1'b0;
        valid_16 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        registers_decoded = 1'b0;
        registers_offset_selected = 1'b0;
        registers_step_selected = 1'b0;
        arready = 1'b0;
        rvalid = 1'b0;
        bus_rdata = 32'd0;
        gain = 10'd0;
        offset = 9'd0;
        step = 9'd0;
        streamed_offset = 9'd0;
        streamed_step = 9'd0;
        gain_2 = 10'd0;
        modulated_offset = 9'd0;
        gain_3 = 10'd0;
        shifted = 9'd0;
        gain_4 = 10'd0;
        weight_a = 19'd0;
        weight_b = 15'd0;
        weight_c = 20'd0;
        gain_5 = 10'd0;
        weight_5 = 20'd0;
        weights_a = 20'd0;
        gain_6 = 10'd0;
        weights_b = 20'd0;
        gain_7 = 10'd0;
        negative_7 = 1'b0;
        x = 10'd0;
        gain_8 = 10'd0;
        negative_8 = 1'b0;
        u_block = 20'd0;
        x_8 = 10'd0;
        gain_9 = 10'd0;
        negative_9 = 1'b0;
        plus_c2_sum_a = 10'd0;
        plus_c2_sum_b = 2'd0;
        u_9 = 9'd0;
        x_9 = 10'd0;
        gain_10 = 10'd0;
        negative_10 = 1'b0;
        plus_c2_sum_c = 10'd0;
        u_10 = 9'd0;
        x_10 = 10'd0;
        gain_11 = 10'd0;
        negative_11 = 1'b0;
        plus_c1_block = 19'd0;
        x_11 = 10'd0;
        gain_12 = 10'd0;
        negative_12 = 1'b0;
        plus_c1_12 = 11'd0;
        x_12 = 10'd0;
        gain_13 = 10'd0;
        negative_13 = 1'b0;
        plus_c0_block = 21'd0;
        gain_14 = 10'd0;
        negative_14 = 1'b0;
        saturated = 9'd0;
        negative_15 = 1'b0;
        scaled_block = 18'd0;
        negative_16 = 1'b0;
        rounded_a = 9'd0;
        sample = 10'd0;
    end
endmodule
