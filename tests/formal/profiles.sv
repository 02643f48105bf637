// The three profiles of a Wishbone NCO named `core`, with --trigger.
//
// With TWO_CLOCKS it has --async-bus, and in each step of the proof either clock may have an edge,
// or both, or none. The test brings out the wires whose names begin with `inner_`.
module properties (
    input wire clk, rst, enable, trigger, bus_clk, bus_rst, asks, we,
    input wire [1:0] profile,
    input wire [5:0] adr,
    input wire [31:0] dat_w
);
    wire ack, inner_lands, inner_starting, inner_reads, inner_writes, inner_marker;
    wire [3:0] inner_shadow_step, inner_shadow_profile, inner_step, inner_picked, inner_chosen;

    core dut (
        .clk, .rst, .enable, .trigger, .profile,
`ifdef TWO_CLOCKS
        .bus_clk, .bus_rst,
`endif
        .wb_cyc(asks), .wb_stb(asks), .wb_we(we), .wb_adr(adr), .wb_sel(4'hf), .wb_dat_w(dat_w),
        .wb_ack(ack),
        .inner_lands, .inner_starting, .inner_reads, .inner_writes, .inner_marker,
        .inner_shadow_step, .inner_shadow_profile, .inner_step, .inner_picked, .inner_chosen
    );

    // The master holds an access until its ack, or gives it up.
    reg is_held = 0;
    reg [38:0] was;
`ifdef TWO_CLOCKS
    always @(posedge bus_clk)
`else
    always @(posedge clk)
`endif
        {is_held, was} <= {asks && !ack, we, adr, dat_w};
    always @* if (is_held && asks) assume ({we, adr, dat_w} == was);

    // What each set should hold, with the marker of an apply that no beat has taken yet.
    reg [11:0] steps = 0;
    reg [2:0] markers = 0;
    reg [4:0] due = 0;
    reg had_beat = 0;
    wire [1:0] picked = profile == 3 ? 0 : profile;
    integer set;
    always @(posedge clk) begin
        had_beat <= enable;
        for (set = 0; set < 3; set = set + 1) begin
            if (enable && picked == set) begin
                due <= {markers[set], steps[4 * set +: 4]};
                markers[set] <= 0;
            end
            if (inner_lands && inner_shadow_profile == set) begin
                steps[4 * set +: 4] <= inner_shadow_step;
                markers[set] <= 1;
            end
        end
        if (rst) {steps, markers, had_beat} <= 0;
    end

    always @* begin
        if (had_beat) assert ({inner_marker, inner_step} == due);  // a beat gets its own set, whole
        // No word is read as it is written, unless the result is masked.
        if (inner_reads && inner_writes && !inner_starting) assert (inner_picked != inner_chosen);
    end
endmodule
