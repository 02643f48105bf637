// AXI-Stream, around a mixer named `core` with --user-width 4 and --last.
//
// No beat is lost or doubled if the core gives just what a shift register does, which takes each
// transfer with its side bands, and stands still while a sample waits.
module properties (
    input wire aclk, aresetn,
    input wire [7:0] phase, data,
    input wire [4:0] tag,
    input wire phase_valid, data_valid, ready
);
    wire phase_ready, data_ready, valid;
    wire [15:0] samples;
    wire [4:0] given_tag;

    core dut (
        .aclk, .aresetn,
        .s_axis_phase_tdata(phase), .s_axis_phase_tvalid(phase_valid),
        .s_axis_phase_tready(phase_ready),
        .s_axis_data_tdata(data), .s_axis_data_tvalid(data_valid), .s_axis_data_tready(data_ready),
        .s_axis_data_tuser(tag[3:0]), .s_axis_data_tlast(tag[4]),
        .m_axis_data_tdata(samples), .m_axis_data_tvalid(valid), .m_axis_data_tready(ready),
        .m_axis_data_tuser(given_tag[3:0]), .m_axis_data_tlast(given_tag[4])
    );

    wire taken = data_valid && data_ready, waits = valid && !ready;
    reg waited = 0;
    reg [20:0] offered;
    reg [`LATENCY - 1:0] beats = 0;
    reg [5 * `LATENCY - 1:0] tags = 0;
    always @(posedge aclk) begin
        {waited, offered} <= {waits, given_tag, samples};
        if (!aresetn) beats <= 0;
        else if (!waits) {beats, tags} <= {taken, beats[`LATENCY - 1:1], tag, tags[5 * `LATENCY - 1:5]};
    end

    always @* if (aresetn) begin
        if (waited) assert (valid && {given_tag, samples} == offered);
        assert (valid == beats[0]);  // so valid does not wait for ready, either
        if (valid) assert (given_tag == tags[4:0]);
        assert (taken == (phase_valid && phase_ready));
        assert (taken == (phase_valid && data_valid && !waits));
    end else
        assert (!valid && !phase_ready && !data_ready);
endmodule
