// This is profiles, an NCO from cheapsine 0.4.0. Made by:
//
//     cheapsine generate nco --output-width 10 --device hx8k --interface wishbone --trigger --profiles 8 --name profiles -o profiles.v
//
// latency    13 clocks, from an edge with enable high to sample_valid
// max error  0.002005 of full scale, checked over every phase
// SFDR       at least 51.03 dB at any frequency, typically 74.34 dB
// clock      the rising edge of clk
// reset      rst is synchronous and active high
// step       a register: the phase increment of each sample, in 1/2^32 of a turn; two's complement
//            if negative
// profile    which of 8 sets of controls this beat takes; one that does not exist is taken as 0.
//            The register of this name says which set an apply writes
// sine       10 bits, two's complement, code / 2^9, peaks at +-511
// marker     high with the first sample of each apply, and of each sweep
// bus        wishbone: wb_cyc, wb_stb, wb_we, wb_adr, wb_sel, wb_dat_w, wb_dat_r, wb_ack; wb_adr
//            counts words of 4 bytes
// registers  at these byte offsets: control 0x00, status 0x04, profile 0x0c, step 0x10. Writing 1
//            to control applies them. Until that has landed, status bit 1 is set and writes are
//            dropped
// trigger    an armed apply is on the beats from 5 clocks after the first edge that finds this
//            high. It may be asynchronous: its path to trigger_sync_stage0 needs no timing then
// RAM        on an iCE40 it reads 0 for about 3 us after configuration; reset until then
// formula    the magnitude is ((c3 u + c2) (u - 1/12) + c1) x + c0, where x is the phase folded
//            into the first quadrant, from 0 to 1, and u = x^2 - 1/2
// names      stage N holds what belongs to the beat N clocks ago, and x_N is x delayed until then.
//            plus_cN is the polynomial as far as cN; a _row, a _part and a _sum add up partial
//            products in logic

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module profiles (
    input  wire clk,
    input  wire rst,
    input  wire enable,
    input  wire [2:0] profile,
    input  wire wb_cyc,
    input  wire wb_stb,
    input  wire wb_we,
    input  wire [5:0] wb_adr,
    input  wire [3:0] wb_sel,
    input  wire [31:0] wb_dat_w,
    input  wire trigger,
    output wire signed [9:0] sine,
    output wire marker,
    output wire sample_valid,
    output wire [31:0] wb_dat_r,
    output wire wb_ack
);
/* verilator lint_restore */

    // Accumulator
    reg  valid_2;
    reg  [31:0] accumulator_total;
    reg  [31:0] picked_step;
    always @(posedge clk) begin
        if (rst) begin
            accumulator_total <= 32'd0;
        end else if (valid_2) begin
            accumulator_total <= accumulator_total + picked_step;
        end
    end

    // Active
    reg  active_after_beat;
    reg  active_clearing;
    reg  [2:0] active_chosen;
    reg  registers_profile_byte0_excess;
    reg  registers_profile_byte1_excess;
    reg  registers_profile_byte2_excess;
    reg  registers_profile_byte3_excess;
    reg  [3:0] registers_profile_byte0;
    wire [3:0] registers_profile_word = ({registers_profile_byte3_excess,
        registers_profile_byte2_excess, registers_profile_byte1_excess,
        registers_profile_byte0_excess} == 4'd0) ? registers_profile_byte0 : 4'd15;
    reg  active_exists;
    reg  handover_due;
    reg  registers_apply_selected;
    reg  acknowledged;
    wire asks = wb_cyc & wb_stb & ~acknowledged;
    wire write = asks & wb_we;
    reg  handover_pending;
    wire registers_asked = registers_apply_selected & write & ~handover_pending;
    reg  active_starting;
    reg  active_last_is_current;
    reg  [2:0] active_last_picked;
    wire active_repeats = active_last_is_current & (profile == active_last_picked);
    wire active_reads = enable & ~active_repeats;
    wire active_collides = profile == active_chosen;
    reg  active_masked;
    reg  active_repeated;
    reg  marker_memory_word;
    wire active_marker = (active_masked | active_repeated) ? 1'b0 : marker_memory_word;
    wire active_marker_taken = active_after_beat & active_marker;
    wire active_busy = active_starting | (active_reads & active_collides) | active_marker_taken;
    wire handover_apply = (handover_due | (registers_asked & ((wb_dat_w[4:0] & 5'h10) == 5'd0))) &
        ~active_busy;
    wire active_applies = handover_apply & active_exists;
    always @(posedge clk) begin
        if (rst) begin
            active_after_beat <= 1'b0;
            active_exists <= 1'b1;
            active_starting <= 1'b1;
        end else begin
            active_after_beat <= enable;
            active_exists <= active_clearing ? active_exists : ~registers_profile_word[3];
            active_starting <= active_clearing;
        end
        if (rst) begin
            active_chosen <= 3'd0;
        end else if (active_clearing) begin
            active_chosen <= active_chosen + 3'd1;
        end else begin
            active_chosen <= registers_profile_word[2:0];
        end
        if (rst) begin
            active_clearing <= 1'b1;
        end else if (active_clearing) begin
            active_clearing <= active_chosen != 3'd7;
        end
        if (rst) begin
            active_last_is_current <= 1'b0;
        end else if (enable) begin
            active_last_is_current <= ~active_starting & ~(active_applies & active_collides);
        end else if (active_applies) begin
            active_last_is_current <= 1'b0;
        end
        if (rst) begin
            active_last_picked <= 3'd0;
            active_masked <= 1'b1;
            active_repeated <= 1'b0;
        end else if (enable) begin
            active_last_picked <= profile;
            active_masked <= active_starting;
            active_repeated <= active_repeats;
        end
    end

    // Flags
    reg  valid_1;
    reg  valid_9;
    reg  valid_10;
    reg  valid_11;
    reg  valid_12;
    reg  valid_13;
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
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        trigger_sync_stage2;
    reg  handover_trigger_before;
    reg  handover_watching;
    reg  registers_cancel_selected;
    reg  registers_decoded;
    reg  registers_control_selected;
    wire registers_written = write & registers_decoded & ~(registers_control_selected & write &
        active_busy);
    wire registers_cancel = registers_cancel_selected & write & registers_written;
    reg  handover_kept;
    always @(posedge clk) begin
        if (rst) begin
            handover_due <= 1'b0;
        end else if (handover_due & ~active_busy) begin
            handover_due <= 1'b0;
        end else if (trigger_sync_stage2 & ~handover_trigger_before & handover_watching &
            handover_pending & ~registers_cancel) begin
            handover_due <= 1'b1;
        end
        if (registers_asked & (|(wb_dat_w[4:0] & 5'h10)) & ~active_busy) begin
            handover_kept <= wb_dat_w[0];
        end
        if (rst) begin
            handover_pending <= 1'b0;
        end else if ((handover_due & ~active_busy) | (registers_cancel & handover_pending &
            ~handover_due)) begin
            handover_pending <= 1'b0;
        end else if (registers_asked & (|(wb_dat_w[4:0] & 5'h10)) & ~active_busy) begin
            handover_pending <= 1'b1;
        end
        handover_trigger_before <= trigger_sync_stage2;
        if (rst) begin
            handover_watching <= 1'b0;
        end else begin
            handover_watching <= handover_pending;
        end
    end

    // Levels memory
    wire active_write_en_a = active_clearing | active_applies;
    reg  [7:0] registers_step_byte0;
    reg  [7:0] registers_step_byte1;
    reg  [7:0] registers_step_byte2;
    reg  [7:0] registers_step_byte3;
    (* no_rw_check *) (* ramstyle = "no_rw_check" *) reg  [31:0] levels_memory [0:7];
    reg  [31:0] levels_memory_word;
    always @(posedge clk) begin
        if (active_write_en_a) begin
            levels_memory[active_chosen] <= {registers_step_byte3, registers_step_byte2,
                registers_step_byte1, registers_step_byte0};
        end
        if (active_reads) begin
            levels_memory_word <= levels_memory[profile];
        end
    end

    // Marker memory
    wire active_write_en_gates = active_clearing | active_marker_taken;
    wire handover_command = handover_pending ? handover_kept : wb_dat_w[0];
    wire active_write_en_b = active_write_en_gates | (active_applies & handover_command);
    wire [2:0] active_write_addr = active_marker_taken ? active_last_picked : active_chosen;
    wire active_write_data = active_write_en_gates ? 1'b0 : handover_command;
    (* no_rw_check *) (* ramstyle = "no_rw_check" *) reg  marker_memory [0:7];
    always @(posedge clk) begin
        if (active_write_en_b) begin
            marker_memory[active_write_addr] <= active_write_data;
        end
        if (active_reads) begin
            marker_memory_word <= marker_memory[profile];
        end
    end

    // Registers
    wire registers_decodes = write & ~active_starting;
    reg  registers_dropped;
    reg  registers_dropped_selected;
    reg  registers_profile_selected;
    reg  registers_step_selected;
    reg  registers_profile_stale;
    reg  registers_step_stale;
    always @(posedge clk) begin
        if (rst) begin
            registers_apply_selected <= 1'b0;
            registers_cancel_selected <= 1'b0;
            registers_control_selected <= 1'b0;
            registers_decoded <= 1'b0;
            registers_dropped <= 1'b0;
            registers_dropped_selected <= 1'b0;
            registers_profile_selected <= 1'b0;
            registers_step_selected <= 1'b0;
        end else begin
            registers_apply_selected <= registers_decodes & (wb_adr == 6'd0) & (wb_sel[0] &
                wb_dat_w[0]);
            registers_cancel_selected <= registers_decodes & (wb_adr == 6'd0) & (wb_sel[0] &
                wb_dat_w[5]);
            registers_control_selected <= registers_decodes & (wb_adr == 6'd0) & wb_sel[0];
            registers_decoded <= registers_decodes;
            registers_dropped <= (registers_dropped & ~(registers_dropped_selected & write)) |
                ((|({registers_step_selected & write, registers_profile_selected & write,
                registers_apply_selected & write & registers_written})) & handover_pending);
            registers_dropped_selected <= registers_decodes & (wb_adr == 6'd1) & (wb_sel[0] &
                wb_dat_w[2]);
            registers_profile_selected <= registers_decodes & (wb_adr == 6'd3);
            registers_step_selected <= registers_decodes & (wb_adr == 6'd4);
        end
        if (rst) begin
            registers_profile_byte0 <= 4'd0;
            registers_profile_byte0_excess <= 1'b0;
        end else if (registers_profile_selected & write & ~handover_pending & wb_sel[0]) begin
            registers_profile_byte0 <= wb_dat_w[3:0];
            registers_profile_byte0_excess <= |wb_dat_w[7:4];
        end
        if (rst) begin
            registers_profile_byte1_excess <= 1'b0;
        end else if (registers_profile_selected & write & ~handover_pending & wb_sel[1]) begin
            registers_profile_byte1_excess <= |wb_dat_w[15:8];
        end
        if (rst) begin
            registers_profile_byte2_excess <= 1'b0;
        end else if (registers_profile_selected & write & ~handover_pending & wb_sel[2]) begin
            registers_profile_byte2_excess <= |wb_dat_w[23:16];
        end
        if (rst) begin
            registers_profile_byte3_excess <= 1'b0;
        end else if (registers_profile_selected & write & ~handover_pending & wb_sel[3]) begin
            registers_profile_byte3_excess <= |wb_dat_w[31:24];
        end
        if (rst) begin
            registers_profile_stale <= 1'b0;
        end else if (registers_profile_selected & write) begin
            registers_profile_stale <= handover_pending;
        end
        if (rst) begin
            registers_step_byte0 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & wb_sel[0]) begin
            registers_step_byte0 <= wb_dat_w[7:0];
        end
        if (rst) begin
            registers_step_byte1 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & wb_sel[1]) begin
            registers_step_byte1 <= wb_dat_w[15:8];
        end
        if (rst) begin
            registers_step_byte2 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & wb_sel[2]) begin
            registers_step_byte2 <= wb_dat_w[23:16];
        end
        if (rst) begin
            registers_step_byte3 <= 8'd0;
        end else if (registers_step_selected & write & ~handover_pending & wb_sel[3]) begin
            registers_step_byte3 <= wb_dat_w[31:24];
        end
        if (rst) begin
            registers_step_stale <= 1'b0;
        end else if (registers_step_selected & write) begin
            registers_step_stale <= handover_pending;
        end
    end

    // Trigger sync
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        trigger_sync_stage0;
    (* keep *) (* ASYNC_REG = "TRUE" *) (* altera_attribute =
        "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *) (* syn_preserve *) reg
        trigger_sync_stage1;
    always @(posedge clk) begin
        trigger_sync_stage0 <= trigger;
        trigger_sync_stage1 <= trigger_sync_stage0;
        trigger_sync_stage2 <= trigger_sync_stage1;
    end

    // State
    wire [31:0] registers_read_data =
        (wb_adr == 6'd1) ? {29'd0, registers_dropped, handover_pending, 1'b0} :
        (wb_adr == 6'd0) ? {24'd0, ({registers_step_stale, registers_profile_stale} == 2'd0) ? 8'd0
            : 8'h80} :
        (wb_adr == 6'd4) ? {registers_step_byte3, registers_step_byte2, registers_step_byte1,
            registers_step_byte0} :
        (wb_adr == 6'd3) ? {28'd0, registers_profile_word} :
        32'd0;
    reg  [31:0] bus_dat_r;
    always @(posedge clk) begin
        if (rst) begin
            acknowledged <= 1'b0;
        end else begin
            acknowledged <= registers_written | (asks & ~wb_we);
        end
        if (rst) begin
            bus_dat_r <= 32'd0;
        end else if (asks & ~wb_we) begin
            bus_dat_r <= registers_read_data;
        end
    end

    // Stage 2
    reg  picked_marker;
    wire [31:0] active_step = active_masked ? 32'd0 : levels_memory_word;
    always @(posedge clk) begin
        picked_marker <= active_marker;
        picked_step <= active_step;
    end

    // Stage 3
    reg  negative_3;
    reg  picked_marker_3;
    wire [10:0] folded = accumulator_total[29:19] ^ {11{accumulator_total[30]}};
    reg  [10:0] x;
    always @(posedge clk) begin
        negative_3 <= accumulator_total[31];
        picked_marker_3 <= picked_marker;
        x <= folded;
    end

    // Stage 4
    reg  negative_4;
    reg  picked_marker_4;
    wire [3:0] u_row_a = x[8] ? {x[10:9], 2'd1} : 4'd0;
    wire [5:0] u_row_sum_a = {2'd0, u_row_a} + {1'b0, x[10], 4'd4};
    wire [5:0] u_row_b = {u_row_sum_a[5:4] & {2{x[9]}}, x[9] ? u_row_sum_a[3:0] : u_row_a};
    wire [5:0] u_row_c = x[10] ? (u_row_b + 6'h10) : u_row_b;
    reg  [5:0] u_sum_a;
    wire [6:0] u_row_d = x[5] ? {x[10:6], 2'd1} : 7'd0;
    wire [8:0] u_row_sum_b = {2'd0, u_row_d} + {1'b0, x[10:7], 4'd4};
    wire [8:0] u_row_e = {u_row_sum_b[8:7] & {2{x[6]}}, x[6] ? u_row_sum_b[6:0] : u_row_d};
    wire [9:0] u_row_sum_c = {1'b0, u_row_e} + {1'b0, x[10:8], 6'h10};
    wire [9:0] u_row_f = {u_row_sum_c[9] & x[7], x[7] ? u_row_sum_c[8:0] : u_row_e};
    reg  [9:0] u_sum_b;
    wire [3:0] u_row_g = x[2] ? x[10:7] : 4'd0;
    wire [5:0] u_row_sum_d = {2'd0, u_row_g} + {1'b0, x[10:6]};
    wire [5:0] u_row_h = {u_row_sum_d[5:4] & {2{x[3]}}, x[3] ? u_row_sum_d[3:0] : u_row_g};
    wire [6:0] u_row_sum_e = {1'b0, u_row_h} + {1'b0, x[10:5]};
    wire [6:0] u_row_i = {u_row_sum_e[6] & x[4], x[4] ? u_row_sum_e[5:0] : u_row_h};
    reg  [6:0] u_sum_c;
    wire [1:0] u_row_j = x[0] ? x[10:9] : 2'd0;
    wire [3:0] u_row_sum_f = {2'd0, u_row_j} + {1'b0, x[10:8]};
    wire [3:0] u_row_k = {u_row_sum_f[3:2] & {2{x[1]}}, x[1] ? u_row_sum_f[1:0] : u_row_j};
    reg  [3:0] u_sum_d;
    reg  [10:0] x_4;
    always @(posedge clk) begin
        negative_4 <= negative_3;
        picked_marker_4 <= picked_marker_3;
        u_sum_a <= u_row_c;
        u_sum_b <= u_row_f;
        u_sum_c <= u_row_i;
        u_sum_d <= u_row_k;
        x_4 <= x;
    end

    // Stage 5
    reg  negative_5;
    reg  picked_marker_5;
    wire [11:0] u_part_a = {2'd0, u_sum_b} + {u_sum_a, 6'd0};
    reg  [11:0] u_sum_e;
    wire [6:0] u_part_b = {3'd0, u_sum_d} + u_sum_c;
    reg  [6:0] u_sum_f;
    reg  [10:0] x_5;
    always @(posedge clk) begin
        negative_5 <= negative_4;
        picked_marker_5 <= picked_marker_4;
        u_sum_e <= u_part_a;
        u_sum_f <= u_part_b;
        x_5 <= x_4;
    end

    // Stage 6
    reg  negative_6;
    reg  picked_marker_6;
    wire [11:0] u_part_c = {5'd0, u_sum_f} + u_sum_e;
    reg  [11:3] u_sum_g;
    reg  [10:0] x_6;
    always @(posedge clk) begin
        negative_6 <= negative_5;
        picked_marker_6 <= picked_marker_5;
        u_sum_g <= u_part_c[11:3];
        x_6 <= x_5;
    end

    // Stage 7
    reg  negative_7;
    reg  picked_marker_7;
    wire [9:1] u = {~u_sum_g[11], u_sum_g[10:3]};
    wire [5:0] plus_c2_part_a = {u[9], u[9:5]} + 6'h20;
    reg  [5:0] plus_c2_sum_a;
    reg  [1:0] plus_c2_sum_b;
    reg  [9:1] u_7;
    reg  [10:0] x_7;
    always @(posedge clk) begin
        negative_7 <= negative_6;
        picked_marker_7 <= picked_marker_6;
        plus_c2_sum_a <= plus_c2_part_a;
        plus_c2_sum_b <= u[9:8];
        u_7 <= u;
        x_7 <= x_6;
    end

    // Stage 8
    reg  negative_8;
    reg  picked_marker_8;
    wire [5:0] plus_c2_part_b = {{4{plus_c2_sum_b[1]}}, plus_c2_sum_b} + plus_c2_sum_a;
    reg  [5:0] plus_c2_sum_c;
    reg  [9:1] u_8;
    reg  [10:0] x_8;
    always @(posedge clk) begin
        negative_8 <= negative_7;
        picked_marker_8 <= picked_marker_7;
        plus_c2_sum_c <= plus_c2_part_b;
        u_8 <= u_7;
        x_8 <= x_7;
    end

    // Stage 9
    reg  negative_9;
    reg  picked_marker_9;
    wire [6:0] plus_c1_row_a = (~{5'h1b, plus_c2_sum_c[5:4]} & {7{u_8[5:4] == 2'd0}}) | ({5'h1b,
        plus_c2_sum_c[5:4]} & {7{u_8[5:4] == 2'd2}}) | ({4'd11, plus_c2_sum_c[5:3]} & {7{u_8[5:4] ==
        2'd3}});
    wire [8:0] plus_c1_row_b = (~{5'h1b, plus_c2_sum_c[5:2]} & {9{u_8[7:6] == 2'd0}}) | ({5'h1b,
        plus_c2_sum_c[5:2]} & {9{u_8[7:6] == 2'd2}}) | ({4'd11, plus_c2_sum_c[5:1]} & {9{u_8[7:6] ==
        2'd3}});
    wire [9:0] plus_c1_part_a = {{3{plus_c1_row_a[6]}}, plus_c1_row_a} + {plus_c1_row_b[8],
        plus_c1_row_b};
    wire [10:0] plus_c1_row_c = (~{4'd11, plus_c2_sum_c, 1'b0} & {11{u_8[9:8] == 2'd2}}) | (~{5'h1b,
        plus_c2_sum_c} & {11{u_8[9:8] == 2'd3}}) | ({5'h1b, plus_c2_sum_c} & {11{u_8[9:8] ==
        2'd1}});
    wire [12:0] plus_c1_part_sum_a = {{2{plus_c1_part_a[9]}}, plus_c1_part_a, 1'b0} +
        {plus_c1_row_c[10], plus_c1_row_c, 1'b0};
    wire [11:0] plus_c1_part_b = plus_c1_part_sum_a[12:1];
    reg  [11:0] plus_c1_sum_a;
    wire [2:0] plus_c1_row_d = {3{u_8[1]}} & 3'd5;
    wire [3:0] plus_c1_part_c = {plus_c1_row_d[2], plus_c1_row_d} + 4'd5;
    wire [4:0] plus_c1_row_e = ({5{u_8[3:2] == 2'd0}} & 5'd4) | ({5{u_8[3:2] == 2'd2}} & 5'h1b) |
        ({4'd11, plus_c2_sum_c[5]} & {5{u_8[3:2] == 2'd3}});
    wire [7:0] plus_c1_part_sum_b = {3'd4, plus_c1_part_c, 1'b0} + {{2{plus_c1_row_e[4]}},
        plus_c1_row_e, 1'b0};
    wire [6:0] plus_c1_part_d = plus_c1_part_sum_b[7:1];
    reg  [6:0] plus_c1_sum_b;
    reg  [10:0] x_9;
    always @(posedge clk) begin
        negative_9 <= negative_8;
        picked_marker_9 <= picked_marker_8;
        plus_c1_sum_a <= plus_c1_part_b;
        plus_c1_sum_b <= plus_c1_part_d;
        x_9 <= x_8;
    end

    // Stage 10
    reg  negative_10;
    reg  picked_marker_10;
    reg  [11:0] plus_c0_digits;
    wire [11:0] plus_c1_part_e = {5'h13, plus_c1_sum_b} + plus_c1_sum_a;
    reg  [11:1] plus_c1_sum_c;
    always @(posedge clk) begin
        negative_10 <= negative_9;
        picked_marker_10 <= picked_marker_9;
        plus_c0_digits <= {1'b0, x_9} + 12'h155;
        plus_c1_sum_c <= plus_c1_part_e[11:1];
    end

    // Stage 11
    reg  negative_11;
    reg  picked_marker_11;
    wire [9:0] plus_c0_row_a = (~{2'd0, plus_c1_sum_c[11:4]} & {10{plus_c0_digits[7:6] == 2'd0}}) |
        ({2'd0, plus_c1_sum_c[11:4]} & {10{plus_c0_digits[7:6] == 2'd2}}) | ({1'b0,
        plus_c1_sum_c[11:3]} & {10{plus_c0_digits[7:6] == 2'd3}});
    wire [11:0] plus_c0_row_b = (~{2'd0, plus_c1_sum_c[11:2]} & {12{plus_c0_digits[9:8] == 2'd0}}) |
        ({2'd0, plus_c1_sum_c[11:2]} & {12{plus_c0_digits[9:8] == 2'd2}}) | ({1'b0, plus_c1_sum_c} &
        {12{plus_c0_digits[9:8] == 2'd3}});
    wire [12:0] plus_c0_part_a = {{3{plus_c0_row_a[9]}}, plus_c0_row_a} + {plus_c0_row_b[11],
        plus_c0_row_b};
    wire [12:0] plus_c0_row_c = ({1'b0, plus_c1_sum_c, 1'b0} & {13{plus_c0_digits[11:10] == 2'd1}})
        | ({plus_c1_sum_c, 2'd0} & {13{(plus_c0_digits[11:10] == 2'd2) | (plus_c0_digits[11:10] ==
        2'd3)}});
    wire [13:0] plus_c0_part_sum_a = {plus_c0_part_a, 1'b0} + {plus_c0_row_c, 1'b0};
    wire [12:0] plus_c0_part_b = plus_c0_part_sum_a[13:1];
    reg  [12:0] plus_c0_sum_a;
    wire [3:0] plus_c0_row_d = (~{2'd0, plus_c1_sum_c[11:10]} & {4{plus_c0_digits[1:0] == 2'd0}}) |
        ({2'd0, plus_c1_sum_c[11:10]} & {4{plus_c0_digits[1:0] == 2'd2}}) | ({1'b0,
        plus_c1_sum_c[11:9]} & {4{plus_c0_digits[1:0] == 2'd3}});
    wire [5:0] plus_c0_row_e = (~{2'd0, plus_c1_sum_c[11:8]} & {6{plus_c0_digits[3:2] == 2'd0}}) |
        ({2'd0, plus_c1_sum_c[11:8]} & {6{plus_c0_digits[3:2] == 2'd2}}) | ({1'b0,
        plus_c1_sum_c[11:7]} & {6{plus_c0_digits[3:2] == 2'd3}});
    wire [6:0] plus_c0_part_c = {{3{plus_c0_row_d[3]}}, plus_c0_row_d} + {plus_c0_row_e[5],
        plus_c0_row_e};
    wire [7:0] plus_c0_row_f = (~{2'd0, plus_c1_sum_c[11:6]} & {8{plus_c0_digits[5:4] == 2'd0}}) |
        ({2'd0, plus_c1_sum_c[11:6]} & {8{plus_c0_digits[5:4] == 2'd2}}) | ({1'b0,
        plus_c1_sum_c[11:5]} & {8{plus_c0_digits[5:4] == 2'd3}});
    wire [9:0] plus_c0_part_sum_b = {{2{plus_c0_part_c[6]}}, plus_c0_part_c, 1'b0} +
        {plus_c0_row_f[7], plus_c0_row_f, 1'b0};
    wire [8:0] plus_c0_part_d = plus_c0_part_sum_b[9:1];
    reg  [8:0] plus_c0_sum_b;
    always @(posedge clk) begin
        negative_11 <= negative_10;
        picked_marker_11 <= picked_marker_10;
        plus_c0_sum_a <= plus_c0_part_b;
        plus_c0_sum_b <= plus_c0_part_d;
    end

    // Stage 12
    reg  negative_12;
    reg  picked_marker_12;
    wire [8:0] plus_c0_part_e = plus_c0_sum_b + 9'd7;
    wire [13:0] plus_c0_part_sum_c = {{4{plus_c0_part_e[8]}}, plus_c0_part_e, 1'b0} +
        {plus_c0_sum_a, 1'b0};
    wire [12:3] plus_c0_part_f = plus_c0_part_sum_c[13:4];
    reg  [12:3] plus_c0_sum_c;
    always @(posedge clk) begin
        negative_12 <= negative_11;
        picked_marker_12 <= picked_marker_11;
        plus_c0_sum_c <= plus_c0_part_f;
    end

    // Stage 13
    reg  picked_marker_13;
    wire [9:0] rounded = plus_c0_sum_c + {10{negative_12}};
    reg  [9:0] sample;
    always @(posedge clk) begin
        picked_marker_13 <= picked_marker_12;
        sample <= plus_c0_sum_c[12] ? (negative_12 ? 10'h201 : 10'h1ff) : (rounded ^
            {10{negative_12}});
    end

    // Outputs
    wire [10:0] o_payload = {picked_marker_13 & valid_13, sample};
    wire bus_ack = acknowledged & wb_cyc & wb_stb & ~rst;
    assign sine = o_payload[9:0];
    assign marker = o_payload[10];
    assign sample_valid = valid_13;
    assign wb_dat_r = bus_dat_r;
    assign wb_ack = bus_ack;

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, u_part_c[2:0], plus_c1_part_sum_a[0], plus_c1_part_sum_b[0],
        plus_c1_part_e[0], plus_c0_part_sum_a[0], plus_c0_part_sum_b[0], plus_c0_part_sum_c[3:0]};

    // At power-up the registers are as after a reset.
    initial begin
        valid_2 = 1'b0;
        accumulator_total = 32'd0;
        picked_step = 32'd0;
        active_after_beat = 1'b0;
        active_clearing = 1'b1;
        active_chosen = 3'd0;
        registers_profile_byte0_excess = 1'b0;
        registers_profile_byte1_excess = 1'b0;
        registers_profile_byte2_excess = 1'b0;
        registers_profile_byte3_excess = 1'b0;
        registers_profile_byte0 = 4'd0;
        active_exists = 1'b1;
        handover_due = 1'b0;
        registers_apply_selected = 1'b0;
        acknowledged = 1'b0;
        handover_pending = 1'b0;
        active_starting = 1'b1;
        active_last_is_current = 1'b0;
        active_last_picked = 3'd0;
        active_masked = 1'b1;
        active_repeated = 1'b0;
        valid_1 = 1'b0;
        valid_9 = 1'b0;
        valid_10 = 1'b0;
        valid_11 = 1'b0;
        valid_12 = 1'b0;
        valid_13 = 1'b0;
        valid_3 = 1'b0;
        valid_4 = 1'b0;
        valid_5 = 1'b0;
        valid_6 = 1'b0;
        valid_7 = 1'b0;
        valid_8 = 1'b0;
        trigger_sync_stage2 = 1'b0;
        handover_trigger_before = 1'b0;
        handover_watching = 1'b0;
        registers_cancel_selected = 1'b0;
        registers_decoded = 1'b0;
        registers_control_selected = 1'b0;
        handover_kept = 1'b0;
        registers_step_byte0 = 8'd0;
        registers_step_byte1 = 8'd0;
        registers_step_byte2 = 8'd0;
        registers_step_byte3 = 8'd0;
        registers_dropped = 1'b0;
        registers_dropped_selected = 1'b0;
        registers_profile_selected = 1'b0;
        registers_step_selected = 1'b0;
        registers_profile_stale = 1'b0;
        registers_step_stale = 1'b0;
        trigger_sync_stage0 = 1'b0;
        trigger_sync_stage1 = 1'b0;
        bus_dat_r = 32'd0;
        picked_marker = 1'b0;
        negative_3 = 1'b0;
        picked_marker_3 = 1'b0;
        x = 11'd0;
        negative_4 = 1'b0;
        picked_marker_4 = 1'b0;
        u_sum_a = 6'd0;
        u_sum_b = 10'd0;
        u_sum_c = 7'd0;
        u_sum_d = 4'd0;
        x_4 = 11'd0;
        negative_5 = 1'b0;
        picked_marker_5 = 1'b0;
        u_sum_e = 12'd0;
        u_sum_f = 7'd0;
        x_5 = 11'd0;
        negative_6 = 1'b0;
        picked_marker_6 = 1'b0;
        u_sum_g = 9'd0;
        x_6 = 11'd0;
        negative_7 = 1'b0;
        picked_marker_7 = 1'b0;
        plus_c2_sum_a = 6'd0;
        plus_c2_sum_b = 2'd0;
        u_7 = 9'd0;
        x_7 = 11'd0;
        negative_8 = 1'b0;
        picked_marker_8 = 1'b0;
        plus_c2_sum_c = 6'd0;
        u_8 = 9'd0;
        x_8 = 11'd0;
        negative_9 = 1'b0;
        picked_marker_9 = 1'b0;
        plus_c1_sum_a = 12'd0;
        plus_c1_sum_b = 7'd0;
        x_9 = 11'd0;
        negative_10 = 1'b0;
        picked_marker_10 = 1'b0;
        plus_c0_digits = 12'd0;
        plus_c1_sum_c = 11'd0;
        negative_11 = 1'b0;
        picked_marker_11 = 1'b0;
        plus_c0_sum_a = 13'd0;
        plus_c0_sum_b = 9'd0;
        negative_12 = 1'b0;
        picked_marker_12 = 1'b0;
        plus_c0_sum_c = 10'd0;
        picked_marker_13 = 1'b0;
        sample = 10'd0;
    end
endmodule
