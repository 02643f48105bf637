// This is phase_only, a stand-in for AMD's DDS Compiler from cheapsine 0.5.0. Made by:
//
//     cheapsine generate dds-compiler --set PartsPresent=Phase_Generator_only --set Parameter_Entry=Hardware_Parameters --set Phase_Width=20 --set Phase_offset=Programmable --set Latency=2 --set PINC1=1011 --name phase_only -o phase_only.v
//
// In any later version, its manifest gives this core again:
//
//     cheapsine generate phase_only.json -o phase_only.v
//
// latency    2 clocks, from each edge to m_axis_phase_tvalid
// samples    AMD's, bit for bit
// clock      the rising edge of aclk
// origin     it has the ports and the timing of AMD's DDS Compiler 6.0. It is not AMD's product,
//            and was not run beside AMD's core
// flow       the core runs on every clock, and is valid from its first sample on. The outputs are 0
//            until the first sample
// tone       1.04904174805 kHz, at a clock of 100 MHz
// offset     s_axis_config_tdata: added to the total, for the phase, in 1/2^20 of a turn
// phase      m_axis_phase_tdata: the sample's, in 1/2^20 of a turn

// The file may have any name. It has no delays, so any time scale will do, or none.
/* verilator lint_save */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off TIMESCALEMOD */
module phase_only (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis_config:m_axis_phase" *)
    input  wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TVALID" *)
    input  wire s_axis_config_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis_config TDATA" *)
    input  wire [23:0] s_axis_config_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TVALID" *)
    output wire m_axis_phase_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis_phase TDATA" *)
    output wire [23:0] m_axis_phase_tdata
);
/* verilator lint_restore */

    // State
    reg  has_sample_1;
    wire [19:0] config_offset_inverse = ~s_axis_config_tdata[19:0];
    reg  [19:0] offset;
    reg  [19:0] total0;
    reg  [19:0] offset_1;
    wire [19:0] shifted = total0 + offset_1;
    reg  [19:0] phase_phase;
    reg  phase_valid;
    wire [19:0] next_total = total0 + 20'd11;
    always @(posedge aclk) begin
        has_sample_1 <= 1'b1;
        total0 <= next_total;
        if (s_axis_config_tvalid) begin
            offset <= ~config_offset_inverse;
        end
        if (has_sample_1) begin
            phase_phase <= shifted;
            phase_valid <= 1'b1;
        end
    end

    // Stage 1
    always @(posedge aclk) begin
        offset_1 <= offset;
    end

    // Outputs
    assign m_axis_phase_tvalid = phase_valid;
    assign m_axis_phase_tdata = {{4{phase_phase[19]}}, phase_phase};

    // These bits are dropped on purpose. Linters know that by this name.
    wire unused = &{1'b0, s_axis_config_tdata[23:20]};

    // At power-up the registers are as after a reset.
    initial begin
        has_sample_1 = 1'b0;
        offset = 20'd0;
        total0 = 20'd0;
        offset_1 = 20'd0;
        phase_phase = 20'd0;
        phase_valid = 1'b0;
    end
endmodule
