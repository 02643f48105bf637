// This is crossing, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 8 --phase-width 16 --amplitude --chirp --modulus 1000 --interface axi-lite --async-bus --name crossing -o crossing.v
//
// latency    15 clocks, from an edge with enable high to sample_valid
// max error  0.01172 of full scale, checked over every phase
// SFDR       at least 40.64 dB at any frequency, typically 56.28 dB
// clock      the rising edge of clk and bus_clk
// reset      rst and bus_rst are synchronous and active high, each on its own clock
// step       a register: the phase increment of each sample, in 1/1000 of a turn; never two's
//            complement: 1000 or more is taken as 0; for -k give 1000 - k, such as 667 for -333
// amplitude  a register: the gain, unsigned; 128 is 1.0, and more is taken as 1.0
// chirp      a register: by how much the step grows on every sample, in 1/1000 of a turn; never
//            two's complement: 1000 or more is taken as 0; for -k give 1000 - k, such as 667 for
//            -333
// sine       8 bits, two's complement, code / 2^7, peaks at +-127
// bus        axi-lite: s_axil_awaddr, s_axil_awprot, s_axil_awvalid, s_axil_awready, s_axil_wdata,
//            s_axil_wstrb, s_axil_wvalid, s_axil_wready, s_axil_bresp, s_axil_bvalid,
//            s_axil_bready, s_axil_araddr, s_axil_arprot, s_axil_arvalid, s_axil_arready,
//            s_axil_rdata, s_axil_rresp, s_axil_rvalid, s_axil_rready
// registers  at these byte offsets: control 0x00, status 0x04, step 0x10, chirp 0x20, amplitude
//            0x28, sweep_length 0x30, sweep_mode 0x34. Writing 1 to control applies them. Until
//            that has landed, status bit 1 is set and writes are dropped
// crossing   the bus is on bus_clk and all else on clk, which may be unrelated. Limit each path
//            between them to one period of the faster, as with set_max_delay -datapath_only, and
//            cut none. Such paths end at *_sync_stage0, or start at a register that is steady while
//            it is read: registers_*_byte* and handover_kept, and the other way handover_whose
// formula    the magnitude is ((c3 u + c2) u + c1) x + c0, where x is the phase folded into the
//            first quadrant, from 0 to 1, and u = x^2 - 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _block is for a DSP block; a _row, a _part
//            and a _sum add up partial products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module crossing (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    input  wire enable,
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 bus_clk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axil, ASSOCIATED_RESET bus_rst" *)
    input  wire bus_clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 bus_rst RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire bus_rst,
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
    output wire signed [7:0] sine,
    output wire sample_valid,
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
    reg  valid_2;
    reg  [9:0] accumulator_total;
    reg  [9:0] ramped;
    wire [10:0] accumulator_total_sum = {1'b0, accumulator_total} + {1'b0, ramped};
    wire [7:0] accumulator_total_difference = accumulator_total_sum[10:3] - 8'h7d;
    always @(posedge clk) begin
        if (rst) begin
            accumulator_total <= 10'd0;
        end else if (valid_2) begin
            accumulator_total <= {accumulator_total_difference[7] ? accumulator_total_sum[9:3] :
                accumulator_total_difference[6:0], accumulator_total_sum[2:0]};
        end
    end

    // Active
    reg  handover_due;
    reg  registers_amplitude_byte1_excess;
    reg  registers_amplitude_byte2_excess;
    reg  registers_amplitude_byte3_excess;
    reg  [7:0] registers_amplitude_byte0;
    wire [7:0] registers_amplitude_word = ({registers_amplitude_byte3_excess,
        registers_amplitude_byte2_excess, registers_amplitude_byte1_excess} == 3'd0) ?
        registers_amplitude_byte0 : 8'h80;
    reg  [7:0] active_amplitude;
    reg  active_sweep_running;
    reg  active_sweep_last;
    reg  registers_chirp_byte2_excess;
    reg  registers_chirp_byte3_excess;
    reg  [7:0] registers_chirp_byte0;
    reg  [7:0] registers_chirp_byte1;
    wire [15:0] registers_chirp_word = ({registers_chirp_byte3_excess, registers_chirp_byte2_excess}
        == 2'd0) ? {registers_chirp_byte1, registers_chirp_byte0} : 16'd0;
    reg  [1:0] active_sweep_mode;
    reg  [15:0] active_sweep_reverse;
    reg  [15:0] active_chirp;
    reg  handover_report;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        echo_sync_stage1;
    wire handover_clear_ended = handover_report == echo_sync_stage1;
    reg  active_done;
    reg  handover_kept;
    reg  registers_sweep_mode_byte0_excess;
    reg  registers_sweep_mode_byte1_excess;
    reg  registers_sweep_mode_byte2_excess;
    reg  registers_sweep_mode_byte3_excess;
    reg  [1:0] registers_sweep_mode_byte0;
    wire [1:0] registers_sweep_mode_word = ({registers_sweep_mode_byte3_excess,
        registers_sweep_mode_byte2_excess, registers_sweep_mode_byte1_excess,
        registers_sweep_mode_byte0_excess} == 4'd0) ? registers_sweep_mode_byte0 : 2'd0;
    reg  active_restart;
    reg  registers_step_byte2_excess;
    reg  registers_step_byte3_excess;
    reg  [7:0] registers_step_byte0;
    reg  [7:0] registers_step_byte1;
    wire [15:0] registers_step_word = ({registers_step_byte3_excess, registers_step_byte2_excess} ==
        2'd0) ? {registers_step_byte1, registers_step_byte0} : 16'd0;
    reg  [15:0] active_step;
    reg  handover_answer;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        request_sync_stage2;
    wire handover_steady = handover_answer ^ request_sync_stage2;
    wire [8:0] active_sweep_carry_sum = {1'b0, registers_chirp_word[7:0]} + 9'h017;
    reg  active_sweep_carry;
    reg  [7:0] registers_sweep_length_byte0;
    reg  [7:0] registers_sweep_length_byte1;
    reg  [7:0] registers_sweep_length_byte2;
    reg  [7:0] registers_sweep_length_byte3;
    reg  active_sweep_short;
    reg  [31:0] active_sweep_left;
    reg  [31:0] active_sweep_length;
    wire [11:0] active_sweep_left_difference = active_sweep_left[11:0] - 12'd1;
    wire [8:0] active_sweep_reverse_sum = {registers_chirp_word[15:8], 1'b1} + {8'hfc,
        active_sweep_carry};
    always @(posedge clk) begin
        if (rst) begin
            active_amplitude <= 8'h80;
            active_step <= 16'd0;
            active_sweep_length <= 32'd0;
            active_sweep_mode <= 2'd0;
            active_sweep_short <= 1'b0;
        end else if (handover_due) begin
            active_amplitude <= registers_amplitude_word;
            active_step <= registers_step_word;
            active_sweep_length <= {registers_sweep_length_byte3, registers_sweep_length_byte2,
                registers_sweep_length_byte1, registers_sweep_length_byte0};
            active_sweep_mode <= registers_sweep_mode_word;
            active_sweep_short <= {registers_sweep_length_byte3, registers_sweep_length_byte2,
                registers_sweep_length_byte1, registers_sweep_length_byte0[7:1]} == 31'd0;
        end
        if (rst) begin
            active_chirp <= 16'd0;
        end else if (handover_due) begin
            active_chirp <= registers_chirp_word;
        end else if (enable & active_sweep_running & active_sweep_last) begin
            active_chirp <= (active_sweep_mode == 2'd3) ? active_sweep_reverse : (active_sweep_mode
                == 2'd1) ? 16'd0 : active_chirp;
        end
        if (rst) begin
            active_done <= 1'b0;
        end else if (handover_due) begin
            active_done <= 1'b0;
        end else if (enable & active_sweep_running & active_sweep_last) begin
            active_done <= 1'b1;
        end else if (handover_clear_ended) begin
            active_done <= 1'b0;
        end
        if (rst) begin
            active_restart <= 1'b0;
        end else if (handover_due) begin
            active_restart <= handover_kept | ((|active_sweep_mode) | (|registers_sweep_mode_word))
                | (active_restart & ~enable);
        end else if (enable & active_sweep_running & (active_sweep_last & (active_sweep_mode ==
            2'd2))) begin
            active_restart <= 1'b1;
        end else if (enable) begin
            active_restart <= 1'b0;
        end
        if (handover_steady) begin
            active_sweep_carry <= active_sweep_carry_sum[8];
        end
        if (rst) begin
            active_sweep_last <= 1'b0;
            active_sweep_left <= 32'd0;
        end else if (handover_due) begin
            active_sweep_last <= {registers_sweep_length_byte3, registers_sweep_length_byte2,
                registers_sweep_length_byte1, registers_sweep_length_byte0[7:1]} == 31'd0;
            active_sweep_left <= {registers_sweep_length_byte3, registers_sweep_length_byte2,
                registers_sweep_length_byte1, registers_sweep_length_byte0};
        end else if (enable & active_sweep_running) begin
            active_sweep_last <= active_sweep_last ? active_sweep_short : (active_sweep_left ==
                32'd2);
            active_sweep_left <= active_sweep_last ? active_sweep_length : (active_sweep_left[11:0]
                == 12'd0) ? {active_sweep_left[31:12] - 20'd1, active_sweep_left_difference} :
                {active_sweep_left[31:12], active_sweep_left_difference};
        end
        if (rst) begin
            active_sweep_reverse <= 16'd0;
        end else if (handover_due) begin
            active_sweep_reverse <= ~{active_sweep_reverse_sum[8:1], active_sweep_carry_sum[7:0]};
        end else if (enable & active_sweep_running & (active_sweep_last & (active_sweep_mode ==
            2'd3))) begin
            active_sweep_reverse <= active_chirp;
        end
        if (rst) begin
            active_sweep_running <= 1'b0;
        end else if (handover_due) begin
            active_sweep_running <= |registers_sweep_mode_word;
        end else if (enable & active_sweep_running & (active_sweep_last & (active_sweep_mode ==
            2'd1))) begin
            active_sweep_running <= 1'b0;
        end
    end

    // Answer sync
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        answer_sync_stage0;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        answer_sync_stage1;
    always @(posedge bus_clk) begin
        answer_sync_stage0 <= handover_answer;
        answer_sync_stage1 <= answer_sync_stage0;
    end

    // Cancel sync
    reg  handover_cancel;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        cancel_sync_stage0;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        cancel_sync_stage1;
    always @(posedge clk) begin
        cancel_sync_stage0 <= handover_cancel;
        cancel_sync_stage1 <= cancel_sync_stage0;
    end

    // Echo sync
    reg  handover_echo;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        echo_sync_stage0;
    always @(posedge clk) begin
        echo_sync_stage0 <= handover_echo;
        echo_sync_stage1 <= echo_sync_stage0;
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
    reg  valid_3;
    reg  valid_4;
    reg  valid_5;
    reg  valid_6;
    reg  valid_7;
    reg  valid_8;
    always @(posedge clk) begin
        if (rst) begin
            valid_1 <= 1'b0;
            valid_10 <= 1'b0;
            valid_11 <= 1'b0;
            valid_12 <= 1'b0;
            valid_13 <= 1'b0;
            valid_14 <= 1'b0;
            valid_15 <= 1'b0;
            valid_2 <= 1'b0;
            valid_3 <= 1'b0;
            valid_4 <= 1'b0;
            valid_5 <= 1'b0;
            valid_6 <= 1'b0;
            valid_7 <= 1'b0;
            valid_8 <= 1'b0;
            valid_9 <= 1'b0;
        end else begin
            valid_1 <= enable;
            valid_10 <= valid_9;
            valid_11 <= valid_10;
            valid_12 <= valid_11;
            valid_13 <= valid_12;
            valid_14 <= valid_13;
            valid_15 <= valid_14;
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

    // Handover
    reg  handover_request;
    wire handover_cancel_gates = handover_request ^ answer_sync_stage1;
    reg  registers_apply_selected;
    reg  awready;
    reg  bvalid;
    wire write = s_axil_awvalid & s_axil_wvalid & ~awready & ~bvalid;
    wire handover_pending = handover_cancel_gates | handover_cancel;
    wire registers_asked = registers_apply_selected & write & ~handover_pending;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        report_sync_stage1;
    reg  handover_whose;
    reg  registers_status_selected;
    wire registers_clear = registers_status_selected & write;
    reg  handover_done;
    reg  handover_was_reset;
    wire handover_was_reset_gates = bus_rst | handover_was_reset;
    always @(posedge bus_clk) begin
        handover_cancel <= (bus_rst | handover_cancel) & handover_cancel_gates;
        handover_echo <= report_sync_stage1;
        handover_was_reset <= handover_was_reset_gates & handover_cancel_gates;
        if (bus_rst) begin
            handover_done <= 1'b0;
        end else if (registers_asked) begin
            handover_done <= 1'b0;
        end else if ((report_sync_stage1 != handover_echo) & (handover_whose == handover_request))
            begin
            handover_done <= 1'b1;
        end else if (registers_clear) begin
            handover_done <= 1'b0;
        end
        if (registers_asked & ~bus_rst) begin
            handover_kept <= s_axil_wdata[2];
            handover_request <= ~handover_request;
        end
    end

    // Handover
    always @(posedge clk) begin
        if (handover_due ? (handover_due & ~rst) : (handover_steady & cancel_sync_stage1)) begin
            handover_answer <= ~handover_answer;
        end
        if (rst) begin
            handover_due <= 1'b0;
        end else begin
            handover_due <= (handover_due | (handover_steady & ~cancel_sync_stage1)) &
                ~handover_due;
        end
        if (active_done & handover_clear_ended) begin
            handover_report <= ~handover_report;
            handover_whose <= handover_answer;
        end
    end

    // Ramp
    reg  ramp_zeroes_1;
    reg  [9:0] chirp;
    reg  [9:0] ramp_total;
    wire [10:0] ramp_total_sum = {1'b0, ramp_total} + {1'b0, chirp};
    wire [7:0] ramp_total_difference = ramp_total_sum[10:3] - 8'h7d;
    always @(posedge clk) begin
        if (rst) begin
            ramp_total <= 10'd0;
        end else if (valid_1) begin
            ramp_total <= ramp_zeroes_1 ? chirp : {ramp_total_difference[7] ? ramp_total_sum[9:3] :
                ramp_total_difference[6:0], ramp_total_sum[2:0]};
        end
    end

    // Registers
    wire handover_wipe = handover_was_reset_gates & ~handover_cancel_gates;
    reg  registers_amplitude_selected;
    reg  registers_amplitude_stale;
    reg  registers_chirp_selected;
    reg  registers_chirp_stale;
    reg  registers_decoded;
    reg  registers_dropped;
    reg  registers_dropped_selected;
    wire registers_written = write & registers_decoded;
    reg  registers_step_selected;
    reg  registers_sweep_length_selected;
    reg  registers_sweep_mode_selected;
    reg  registers_step_stale;
    reg  registers_sweep_length_stale;
    reg  registers_sweep_mode_stale;
    always @(posedge bus_clk) begin
        if (handover_wipe) begin
            registers_amplitude_byte0 <= 8'h80;
        end else if (registers_amplitude_selected & write & ~handover_pending & s_axil_wstrb[0])
            begin
            registers_amplitude_byte0 <= s_axil_wdata[7:0];
        end
        if (handover_wipe) begin
            registers_amplitude_byte1_excess <= 1'b0;
        end else if (registers_amplitude_selected & write & ~handover_pending & s_axil_wstrb[1])
            begin
            registers_amplitude_byte1_excess <= |s_axil_wdata[15:8];
        end
        if (handover_wipe) begin
            registers_amplitude_byte2_excess <= 1'b0;
        end else if (registers_amplitude_selected & write & ~handover_pending & s_axil_wstrb[2])
            begin
            registers_amplitude_byte2_excess <= |s_axil_wdata[23:16];
        end
        if (handover_wipe) begin
            registers_amplitude_byte3_excess <= 1'b0;
        end else if (registers_amplitude_selected & write & ~handover_pending & s_axil_wstrb[3])
            begin
            registers_amplitude_byte3_excess <= |s_axil_wdata[31:24];
        end
        if (bus_rst) begin
            registers_amplitude_selected <= 1'b0;
            registers_apply_selected <= 1'b0;
            registers_chirp_selected <= 1'b0;
            registers_decoded <= 1'b0;
            registers_dropped <= 1'b0;
            registers_dropped_selected <= 1'b0;
            registers_status_selected <= 1'b0;
            registers_step_selected <= 1'b0;
            registers_sweep_length_selected <= 1'b0;
            registers_sweep_mode_selected <= 1'b0;
        end else begin
            registers_amplitude_selected <= write & (s_axil_awaddr[7:2] == 6'd10);
            registers_apply_selected <= write & (s_axil_awaddr[7:2] == 6'd0) & (s_axil_wstrb[0] &
                s_axil_wdata[0]);
            registers_chirp_selected <= write & (s_axil_awaddr[7:2] == 6'd8);
            registers_decoded <= write;
            registers_dropped <= (registers_dropped & ~(registers_dropped_selected & write)) |
                ((|({registers_sweep_mode_selected & write, registers_sweep_length_selected & write,
                registers_amplitude_selected & write, registers_chirp_selected & write,
                registers_step_selected & write, registers_apply_selected & write &
                registers_written})) & handover_pending);
            registers_dropped_selected <= write & (s_axil_awaddr[7:2] == 6'd1) & (s_axil_wstrb[0] &
                s_axil_wdata[2]);
            registers_status_selected <= write & (s_axil_awaddr[7:2] == 6'd1) & (s_axil_wstrb[0] &
                s_axil_wdata[0]);
            registers_step_selected <= write & (s_axil_awaddr[7:2] == 6'd4);
            registers_sweep_length_selected <= write & (s_axil_awaddr[7:2] == 6'd12);
            registers_sweep_mode_selected <= write & (s_axil_awaddr[7:2] == 6'd13);
        end
        if (bus_rst) begin
            registers_amplitude_stale <= 1'b0;
        end else if (registers_amplitude_selected & write) begin
            registers_amplitude_stale <= handover_pending;
        end
        if (handover_wipe) begin
            registers_chirp_byte0 <= 8'd0;
        end else if (registers_chirp_selected & write & ~handover_pending & s_axil_wstrb[0]) begin
            registers_chirp_byte0 <= s_axil_wdata[7:0];
        end
        if (handover_wipe) begin
            registers_chirp_byte1 <= 8'd0;
        end else if (registers_chirp_selected & write & ~handover_pending & s_axil_wstrb[1]) begin
            registers_chirp_byte1 <= s_axil_wdata[15:8];
        end
        if (handover_wipe) begin
            registers_chirp_byte2_excess <= 1'b0;
        end else if (registers_chirp_selected & write & ~handover_pending & s_axil_wstrb[2]) begin
            registers_chirp_byte2_excess <= |s_axil_wdata[23:16];
        end
        if (handover_wipe) begin
            registers_chirp_byte3_excess <= 1'b0;
        end else if (registers_chirp_selected & write & ~handover_pending & s_axil_wstrb[3]) begin
            registers_chirp_byte3_excess <= |s_axil_wdata[31:24];
        end
        if (bus_rst) begin
            registers_chirp_stale <= 1'b0;
        end else if (registers_chirp_selected & write) begin
            registers_chirp_stale <= handover_pending;
        end
        if (handover_wipe) begin
            registers_step_byte0 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & s_axil_wstrb[0]) begin
            registers_step_byte0 <= s_axil_wdata[7:0];
        end
        if (handover_wipe) begin
            registers_step_byte1 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & s_axil_wstrb[1]) begin
            registers_step_byte1 <= s_axil_wdata[15:8];
        end
        if (handover_wipe) begin
            registers_step_byte2_excess <= 1'b0;
        end else if (registers_step_selected & write & ~handover_pending & s_axil_wstrb[2]) begin
            registers_step_byte2_excess <= |s_axil_wdata[23:16];
        end
        if (handover_wipe) begin
            registers_step_byte3_excess <= 1'b0;
        end else if (registers_step_selected & write & ~handover_pending & s_axil_wstrb[3]) begin
            registers_step_byte3_excess <= |s_axil_wdata[31:24];
        end
        if (bus_rst) begin
            registers_step_stale <= 1'b0;
        end else if (registers_step_selected & write) begin
            registers_step_stale <= handover_pending;
        end
        if (handover_wipe) begin
            registers_sweep_length_byte0 <= 8'd0;
        end else if (registers_sweep_length_selected & write & ~handover_pending & s_axil_wstrb[0])
            begin
            registers_sweep_length_byte0 <= s_axil_wdata[7:0];
        end
        if (handover_wipe) begin
            registers_sweep_length_byte1 <= 8'd0;
        end else if (registers_sweep_length_selected & write & ~handover_pending & s_axil_wstrb[1])
            begin
            registers_sweep_length_byte1 <= s_axil_wdata[15:8];
        end
        if (handover_wipe) begin
            registers_sweep_length_byte2 <= 8'd0;
        end else if (registers_sweep_length_selected & write & ~handover_pending & s_axil_wstrb[2])
            begin
            registers_sweep_length_byte2 <= s_axil_wdata[23:16];
        end
        if (handover_wipe) begin
            registers_sweep_length_byte3 <= 8'd0;
        end else if (registers_sweep_length_selected & write & ~handover_pending & s_axil_wstrb[3])
            begin
            registers_sweep_length_byte3 <= s_axil_wdata[31:24];
        end
        if (bus_rst) begin
            registers_sweep_length_stale <= 1'b0;
        end else if (registers_sweep_length_selected & write) begin
            registers_sweep_length_stale <= handover_pending;
        end
        if (handover_wipe) begin
            registers_sweep_mode_byte0 <= 2'd0;
            registers_sweep_mode_byte0_excess <= 1'b0;
        end else if (registers_sweep_mode_selected & write & ~handover_pending & s_axil_wstrb[0])
            begin
            registers_sweep_mode_byte0 <= s_axil_wdata[1:0];
            registers_sweep_mode_byte0_excess <= |s_axil_wdata[7:2];
        end
        if (handover_wipe) begin
            registers_sweep_mode_byte1_excess <= 1'b0;
        end else if (registers_sweep_mode_selected & write & ~handover_pending & s_axil_wstrb[1])
            begin
            registers_sweep_mode_byte1_excess <= |s_axil_wdata[15:8];
        end
        if (handover_wipe) begin
            registers_sweep_mode_byte2_excess <= 1'b0;
        end else if (registers_sweep_mode_selected & write & ~handover_pending & s_axil_wstrb[2])
            begin
            registers_sweep_mode_byte2_excess <= |s_axil_wdata[23:16];
        end
        if (handover_wipe) begin
            registers_sweep_mode_byte3_excess <= 1'b0;
        end else if (registers_sweep_mode_selected & write & ~handover_pending & s_axil_wstrb[3])
            begin
            registers_sweep_mode_byte3_excess <= |s_axil_wdata[31:24];
        end
        if (bus_rst) begin
            registers_sweep_mode_stale <= 1'b0;
        end else if (registers_sweep_mode_selected & write) begin
            registers_sweep_mode_stale <= handover_pending;
        end
    end

    // Report sync
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        report_sync_stage0;
    always @(posedge bus_clk) begin
        report_sync_stage0 <= handover_report;
        report_sync_stage1 <= report_sync_stage0;
    end

    // Request sync
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        request_sync_stage0;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        request_sync_stage1;
    always @(posedge clk) begin
        request_sync_stage0 <= handover_request;
        request_sync_stage1 <= request_sync_stage0;
        request_sync_stage2 <= request_sync_stage1;
    end

    // State
    reg  arready;
    reg  rvalid;
    wire reads = s_axil_arvalid & ~arready & ~rvalid;
    wire [31:0] registers_read_data =
        (s_axil_araddr[7:2] == 6'd1) ? {29'd0, registers_dropped, handover_pending, handover_done} :
        (s_axil_araddr[7:2] == 6'd0) ? {24'd0, ({registers_sweep_mode_stale,
            registers_sweep_length_stale, registers_amplitude_stale, registers_chirp_stale,
            registers_step_stale} == 5'd0) ? 8'd0 : 8'h80} :
        (s_axil_araddr[7:2] == 6'd13) ? {30'd0, registers_sweep_mode_word} :
        (s_axil_araddr[7:2] == 6'd12) ? {registers_sweep_length_byte3, registers_sweep_length_byte2,
            registers_sweep_length_byte1, registers_sweep_length_byte0} :
        (s_axil_araddr[7:2] == 6'd10) ? {24'd0, registers_amplitude_word} :
        (s_axil_araddr[7:2] == 6'd8) ? {16'd0, registers_chirp_word} :
        (s_axil_araddr[7:2] == 6'd4) ? {16'd0, registers_step_word} :
        32'd0;
    reg  [31:0] bus_rdata;
    always @(posedge bus_clk) begin
        if (bus_rst) begin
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
        if (bus_rst) begin
            bus_rdata <= 32'd0;
        end else if (reads) begin
            bus_rdata <= registers_read_data;
        end
    end

    // Stage 1
    reg  [7:0] gain;
    reg  [9:0] step;
    always @(posedge clk) begin
        chirp <= ((active_chirp[15:10] == 6'd0) & (~active_chirp[9] | (~active_chirp[8] |
            (~active_chirp[7] | (~active_chirp[6] | (~active_chirp[5] | (~active_chirp[4] &
            ~active_chirp[3]))))))) ? active_chirp[9:0] : 10'd0;
        gain <= active_amplitude[7] ? 8'h80 : active_amplitude;
        ramp_zeroes_1 <= active_restart;
        step <= ((active_step[15:10] == 6'd0) & (~active_step[9] | (~active_step[8] |
            (~active_step[7] | (~active_step[6] | (~active_step[5] | (~active_step[4] &
            ~active_step[3]))))))) ? active_step[9:0] : 10'd0;
    end

    // Stage 2
    reg  [7:0] gain_2;
    wire [9:0] ramp_phase = ramp_zeroes_1 ? 10'd0 : ramp_total;
    wire [10:0] ramped_sum = {1'b0, step} + {1'b0, ramp_phase};
    wire [7:0] ramped_difference = ramped_sum[10:3] - 8'h7d;
    always @(posedge clk) begin
        gain_2 <= gain;
        ramped <= {ramped_difference[7] ? ramped_sum[9:3] : ramped_difference[6:0],
            ramped_sum[2:0]};
    end

    // Stage 3
    reg  [7:0] gain_3;
    wire [15:0] weight_rows_a = 16'd1 << accumulator_total[7:4];
    reg  [16:0] weight_a;
    wire [15:0] weight_rows_b = 16'd1 << accumulator_total[3:0];
    reg  [12:0] weight_b;
    wire [3:0] weight_rows_c = 4'd1 << accumulator_total[9:8];
    reg  [18:0] weight_c;
    always @(posedge clk) begin
        gain_3 <= gain_2;
        weight_a <= {|(weight_rows_a & 16'hff00), |(weight_rows_a & 16'hf0f0), |(weight_rows_a &
            16'hcccc), |(weight_rows_a & 16'haaaa), 1'b0, |(weight_rows_a & 16'hf800),
            |(weight_rows_a & 16'h07c0), |(weight_rows_a & 16'hc738), |(weight_rows_a & 16'hb4b4),
            |(weight_rows_a & 16'he666), |(weight_rows_a & 16'h6aaa), |(weight_rows_a & 16'h3f80),
            |(weight_rows_a & 16'h3870), |(weight_rows_a & 16'h366c), |(weight_rows_a & 16'ha54a),
            |(weight_rows_a & 16'h8e1c), |(weight_rows_a & 16'h4d92)};
        weight_b <= {|(weight_rows_b & 16'hff00), |(weight_rows_b & 16'hf0f0), |(weight_rows_b &
            16'hcccc), |(weight_rows_b & 16'haaaa), 1'b0, |(weight_rows_b & 16'hf800),
            |(weight_rows_b & 16'h07c0), |(weight_rows_b & 16'he738), |(weight_rows_b & 16'h94b4),
            |(weight_rows_b & 16'hce66), |(weight_rows_b & 16'h52aa), |(weight_rows_b & 16'h07f0),
            |(weight_rows_b & 16'hc78e)};
        weight_c <= {|(weight_rows_c & 4'd12), |(weight_rows_c & 4'd10), 3'd0, |(weight_rows_c &
            4'd8), |(weight_rows_c & 4'd4), |(weight_rows_c & 4'd6), |(weight_rows_c & 4'd10), 2'd0,
            |(weight_rows_c & 4'd12), |(weight_rows_c & 4'd10), 1'b0, |(weight_rows_c & 4'd12),
            |(weight_rows_c & 4'd10), |(weight_rows_c & 4'd12), |(weight_rows_c & 4'd10), 1'b0};
    end

    // Stage 4
    reg  [7:0] gain_4;
    reg  [18:0] weight_4;
    reg  [17:0] weights_a;
    always @(posedge clk) begin
        gain_4 <= gain_3;
        weight_4 <= weight_c;
        weights_a <= {5'd0, weight_b} + {1'b0, weight_a};
    end

    // Stage 5
    reg  [7:0] gain_5;
    reg  [18:0] weights_b;
    always @(posedge clk) begin
        gain_5 <= gain_4;
        weights_b <= weight_4 + {1'b0, weights_a};
    end

    // Stage 6
    reg  [7:0] gain_6;
    reg  negative_6;
    wire [7:0] folded = weights_b[16:9] ^ {8{weights_b[17]}};
    reg  [7:0] x;
    always @(posedge clk) begin
        gain_6 <= gain_5;
        negative_6 <= weights_b[18];
        x <= folded;
    end

    // Stage 7
    reg  [7:0] gain_7;
    reg  negative_7;
    wire [15:0] u_block_product = x * x;
    reg  [15:0] u_block;
    reg  [7:0] x_7;
    always @(posedge clk) begin
        gain_7 <= gain_6;
        negative_7 <= negative_6;
        u_block <= u_block_product + 16'h8000;
        x_7 <= x;
    end

    // Stage 8
    reg  [7:0] gain_8;
    reg  negative_8;
    wire [7:0] plus_c2_part = {{5{u_block[15]}}, u_block[15:13]} + 8'hb7;
    reg  [7:0] plus_c2_sum;
    reg  [7:1] u_8;
    reg  [7:0] x_8;
    always @(posedge clk) begin
        gain_8 <= gain_7;
        negative_8 <= negative_7;
        plus_c2_sum <= plus_c2_part;
        u_8 <= u_block[15:9];
        x_8 <= x_7;
    end

    // Stage 9
    reg  [7:0] gain_9;
    reg  negative_9;
    wire [14:0] plus_c1_block_product = $signed(plus_c2_sum) * $signed(u_8);
    reg  [14:0] plus_c1_block;
    reg  [7:0] x_9;
    always @(posedge clk) begin
        gain_9 <= gain_8;
        negative_9 <= negative_8;
        plus_c1_block <= $signed(plus_c1_block_product) + $signed(15'h50e8);
        x_9 <= x_8;
    end

    // Stage 10
    reg  [7:0] gain_10;
    reg  negative_10;
    reg  [8:0] plus_c1_10;
    reg  [7:0] x_10;
    always @(posedge clk) begin
        gain_10 <= gain_9;
        negative_10 <= negative_9;
        plus_c1_10 <= plus_c1_block[14:6];
        x_10 <= x_9;
    end

    // Stage 11
    reg  [7:0] gain_11;
    reg  negative_11;
    wire [16:0] plus_c0_block_product = plus_c1_10 * x_10;
    reg  [16:0] plus_c0_block;
    always @(posedge clk) begin
        gain_11 <= gain_10;
        negative_11 <= negative_10;
        plus_c0_block <= plus_c0_block_product + 17'h001e0;
    end

    // Stage 12
    reg  [7:0] gain_12;
    reg  negative_12;
    reg  [6:0] saturated;
    always @(posedge clk) begin
        gain_12 <= gain_11;
        negative_12 <= negative_11;
        saturated <= (plus_c0_block[15:9] & ~{7{plus_c0_block[16]}}) | {7{plus_c0_block[16]}};
    end

    // Stage 13
    reg  negative_13;
    wire [13:0] scaled_block_product = saturated * gain_12;
    reg  [13:0] scaled_block;
    always @(posedge clk) begin
        negative_13 <= negative_12;
        scaled_block <= scaled_block_product + 14'h0040;
    end

    // Stage 14
    reg  negative_14;
    reg  [6:0] rounded_a;
    always @(posedge clk) begin
        negative_14 <= negative_13;
        rounded_a <= {scaled_block[13:8], scaled_block[7] & (|scaled_block[6:0])};
    end

    // Stage 15
    wire [7:0] rounded_b = {1'b0, rounded_a} + {8{negative_14}};
    reg  [7:0] sample;
    always @(posedge clk) begin
        sample <= rounded_b ^ {8{negative_14}};
    end

    // Outputs
    wire bus_awready = awready & ~bus_rst;
    wire bus_bvalid = bvalid & ~bus_rst;
    wire bus_arready = arready & ~bus_rst;
    wire bus_rvalid = rvalid & ~bus_rst;
    assign sine = sample;
    assign sample_valid = valid_15;
    assign s_axil_awready = bus_awready;
    assign s_axil_wready = bus_awready;
    assign s_axil_bresp = 2'd0;
    assign s_axil_bvalid = bus_bvalid;
    assign s_axil_arready = bus_arready;
    assign s_axil_rdata = bus_rdata;
    assign s_axil_rresp = 2'd0;
    assign s_axil_rvalid = bus_rvalid;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, s_axil_awaddr[1:0], s_axil_awprot, s_axil_araddr[1:0], s_axil_arprot,
        active_sweep_reverse_sum[0], weights_b[8:0], u_block[8:0], plus_c1_block[5:0],
        plus_c0_block[8:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_2 = 1'b0;
        accumulator_total = 10'd0;
        ramped = 10'd0;
        handover_due = 1'b0;
        registers_amplitude_byte1_excess = 1'b0;
        registers_amplitude_byte2_excess = 1'b0;
        registers_amplitude_byte3_excess = 1'b0;
        registers_amplitude_byte0 = 8'h80;
        active_amplitude = 8'h80;
        active_sweep_running = 1'b0;
        active_sweep_last = 1'b0;
        registers_chirp_byte2_excess = 1'b0;
        registers_chirp_byte3_excess = 1'b0;
        registers_chirp_byte0 = 8'd0;
        registers_chirp_byte1 = 8'd0;
        active_sweep_mode = 2'd0;
        active_sweep_reverse = 16'd0;
        active_chirp = 16'd0;
        handover_report = 1'b0;
        echo_sync_stage1 = 1'b0;
        active_done = 1'b0;
        handover_kept = 1'b0;
        registers_sweep_mode_byte0_excess = 1'b0;
        registers_sweep_mode_byte1_excess = 1'b0;
        registers_sweep_mode_byte2_excess = 1'b0;
        registers_sweep_mode_byte3_excess = 1'b0;
        registers_sweep_mode_byte0 = 2'd0;
        active_restart = 1'b0;
        registers_step_byte2_excess = 1'b0;
        registers_step_byte3_excess = 1'b0;
        registers_step_byte0 = 8'd0;
        registers_step_byte1 = 8'd0;
        active_step = 16'd0;
        handover_answer = 1'b0;
        request_sync_stage2 = 1'b0;
        active_sweep_carry = 1'b0;
        registers_sweep_length_byte0 = 8'd0;
        registers_sweep_length_byte1 = 8'd0;
        registers_sweep_length_byte2 = 8'd0;
        registers_sweep_length_byte3 = 8'd0;
        active_sweep_short = 1'b0;
        active_sweep_left = 32'd0;
        active_sweep_length = 32'd0;
        answer_sync_stage0 = 1'b0;
        answer_sync_stage1 = 1'b0;
        handover_cancel = 1'b0;
        cancel_sync_stage0 = 1'b0;
        cancel_sync_stage1 = 1'b0;
        handover_echo = 1'b0;
        echo_sync_stage0 = 1'b0;
        valid_1 = 1'b0;
        valid_9 = 1'b0;
        valid_10 = 1'b0;
        valid_11 = 1'b0;
        valid_12 = 1'b0;
        valid_13 = 1'b0;
        valid_14 = 1'b0;
        valid_15 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        handover_request = 1'b0;
        registers_apply_selected = 1'b0;
        awready = 1'b0;
        bvalid = 1'b0;
        report_sync_stage1 = 1'b0;
        handover_whose = 1'b0;
        registers_status_selected = 1'b0;
        handover_done = 1'b0;
        handover_was_reset = 1'b0;
        ramp_zeroes_1 = 1'b0;
        chirp = 10'd0;
        ramp_total = 10'd0;
        registers_amplitude_selected = 1'b0;
        registers_amplitude_stale = 1'b0;
        registers_chirp_selected = 1'b0;
        registers_chirp_stale = 1'b0;
        registers_decoded = 1'b0;
        registers_dropped = 1'b0;
        registers_dropped_selected = 1'b0;
        registers_step_selected = 1'b0;
        registers_sweep_length_selected = 1'b0;
        registers_sweep_mode_selected = 1'b0;
        registers_step_stale = 1'b0;
        registers_sweep_length_stale = 1'b0;
        registers_sweep_mode_stale = 1'b0;
        report_sync_stage0 = 1'b0;
        request_sync_stage0 = 1'b0;
        request_sync_stage1 = 1'b0;
        arready = 1'b0;
        rvalid = 1'b0;
        bus_rdata = 32'd0;
        gain = 8'd0;
        step = 10'd0;
        gain_2 = 8'd0;
        gain_3 = 8'd0;
        weight_a = 17'd0;
        weight_b = 13'd0;
        weight_c = 19'd0;
        gain_4 = 8'd0;
        weight_4 = 19'd0;
        weights_a = 18'd0;
        gain_5 = 8'd0;
        weights_b = 19'd0;
        gain_6 = 8'd0;
        negative_6 = 1'b0;
        x = 8'd0;
        gain_7 = 8'd0;
        negative_7 = 1'b0;
        u_block = 16'd0;
        x_7 = 8'd0;
        gain_8 = 8'd0;
        negative_8 = 1'b0;
        plus_c2_sum = 8'd0;
        u_8 = 7'd0;
        x_8 = 8'd0;
        gain_9 = 8'd0;
        negative_9 = 1'b0;
        plus_c1_block = 15'd0;
        x_9 = 8'd0;
        gain_10 = 8'd0;
        negative_10 = 1'b0;
        plus_c1_10 = 9'd0;
        x_10 = 8'd0;
        gain_11 = 8'd0;
        negative_11 = 1'b0;
        plus_c0_block = 17'd0;
        gain_12 = 8'd0;
        negative_12 = 1'b0;
        saturated = 7'd0;
        negative_13 = 1'b0;
        scaled_block = 14'd0;
        negative_14 = 1'b0;
        rounded_a = 7'd0;
        sample = 8'd0;
    end
endmodule
