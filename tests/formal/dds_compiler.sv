// A DDS Compiler named `core`, with TREADY on all four streams, aclken and aresetn. It has a 3-bit
// phase, a streaming increment, a programmable offset, and a user field of one bit.

// One output stream. It follows a sample that the prover picks, so it holds for every sample.
module output_stream #(parameter WIDTH = 1) (
    input wire aclk, aclken, aresetn,
    input wire enters, picked, is_calm, is_due, other_stalls,
    input wire [WIDTH - 1:0] wanted, given,
    input wire valid, ready,
    input wire [17:0] payload
);
    wire leaves = aclken && valid && ready;
    reg waited = 0, follows = 0;
    reg [17:0] offered;
    reg [WIDTH - 1:0] kept;
    reg [2:0] on_their_way = 0, ahead = 0, starved = 0;
    always @(posedge aclk) begin
        {waited, offered} <= {valid && !leaves, payload};
        on_their_way <= on_their_way + enters - leaves;
        if (follows && leaves) {follows, ahead} <= {ahead != 0, ahead - 3'd1};
        if (!follows && enters && picked) {follows, ahead, kept} <= {1'b1, on_their_way - leaves, wanted};
        if (valid || !on_their_way || other_stalls) starved <= 0;
        else starved <= starved + aclken;
        if (!aresetn) {waited, follows, on_their_way, starved} <= 0;
    end

    always @* begin
        if (waited) assert (valid && payload == offered);
        if (valid) assert (on_their_way);                   // none is made up or doubled
        assert (on_their_way <= `LATENCY + 1);              // none is lost
        if (valid && follows && !ahead) assert (given == kept);
        assert (starved <= `LATENCY);                       // valid does not wait for ready
        if (is_calm) assert (valid == is_due);
    end
endmodule

module properties (
    input wire aclk, aclken, aresetn,
    input wire [7:0] increment, offset,
    input wire tag, picked, in_valid, config_valid, data_ready, phase_ready
);
    wire in_ready, config_ready, data_valid, phase_valid, data_tag, phase_tag;
    wire [15:0] samples;
    wire [7:0] phase;

    core dut (
        .aclk, .aclken, .aresetn,
        .s_axis_phase_tvalid(in_valid), .s_axis_phase_tready(in_ready),
        .s_axis_phase_tdata(increment), .s_axis_phase_tuser(tag),
        .s_axis_config_tvalid(config_valid), .s_axis_config_tready(config_ready),
        .s_axis_config_tdata(offset),
        .m_axis_data_tvalid(data_valid), .m_axis_data_tready(data_ready),
        .m_axis_data_tdata(samples), .m_axis_data_tuser(data_tag),
        .m_axis_phase_tvalid(phase_valid), .m_axis_phase_tready(phase_ready),
        .m_axis_phase_tdata(phase), .m_axis_phase_tuser(phase_tag)
    );

    wire enters = aclken && in_valid && in_ready;
    wire data_stalls = data_valid && !data_ready, phase_stalls = phase_valid && !phase_ready;
    reg is_awake = 0, is_calm = 1;  // calm: no output has stalled since the reset
    reg [2:0] total = 0, programmed = 0;
    reg [`LATENCY - 1:0] beats = 0;
    wire [2:0] own_phase = total + increment[2:0] + programmed;
    always @(posedge aclk)
        if (!aresetn) {is_calm, is_awake, total, programmed, beats} <= 1 << `LATENCY + 7;
        else if (aclken) begin
            is_awake <= 1;
            is_calm <= is_calm && !data_stalls && !phase_stalls;
            beats <= {enters, beats[`LATENCY - 1:1]};
            if (enters) total <= total + increment[2:0];
            if (config_valid && config_ready) programmed <= offset[2:0];
        end

    // Beside the tag, the sign of the sine shows that a sample is that of its phase.
    output_stream #(2) of_data (
        .aclk, .aclken, .aresetn, .enters, .picked, .is_calm, .is_due(beats[0]),
        .other_stalls(phase_stalls), .wanted({tag, own_phase[2]}), .given({data_tag, samples[15]}),
        .valid(data_valid), .ready(data_ready), .payload({1'b0, data_tag, samples})
    );
    output_stream #(4) of_phase (
        .aclk, .aclken, .aresetn, .enters, .picked, .is_calm, .is_due(beats[0]),
        .other_stalls(data_stalls), .wanted({tag, own_phase}), .given({phase_tag, phase[2:0]}),
        .valid(phase_valid), .ready(phase_ready), .payload({9'b0, phase_tag, phase})
    );

    always @* begin
        assert (config_ready == is_awake);
        if (is_calm || !is_awake) assert (in_ready == is_awake);
    end
endmodule
