// The crossing of a Wishbone NCO named `core`, with --async-bus, --trigger and --offset.
//
// In each step of the proof either clock may have an edge, or both, or none, and either side may be
// in reset. With ANY_STATE the core has no initial values, and is first reset on both sides for four
// clocks of each. The test brings out the wires whose names begin with `inner_`.
module properties (
    input wire clk, rst, trigger, bus_clk, bus_rst, asks, we,
    input wire [5:0] adr,
    input wire [31:0] dat_w
);
    wire ack, inner_asked, inner_lands, inner_pending;
    wire [3:0] inner_shadow_step, inner_shadow_offset, inner_step, inner_offset;
    wire [7:0] shadow = {inner_shadow_step, inner_shadow_offset};

    core dut (
        .clk, .rst, .enable(1'b1), .trigger, .bus_clk, .bus_rst,
        .wb_cyc(asks), .wb_stb(asks), .wb_we(we), .wb_adr(adr), .wb_sel(4'hf), .wb_dat_w(dat_w),
        .wb_ack(ack),
        .inner_asked, .inner_lands, .inner_pending,
        .inner_shadow_step, .inner_shadow_offset, .inner_step, .inner_offset
    );

`ifdef ANY_STATE
    reg [2:0] sample_edges = 0, bus_edges = 0;
    wire has_started = sample_edges == 4 && bus_edges == 4;
    always @(posedge clk) sample_edges <= sample_edges + (sample_edges < 4);
    always @(posedge bus_clk) bus_edges <= bus_edges + (bus_edges < 4);
    always @* if (!has_started) assume (rst && bus_rst);
`else
    wire has_started = 1;
`endif

    // An apply gets a ticket as it is taken, and uses it up as it lands.
    reg ticket = 0, used = 0;
    reg [7:0] asked_for = 0, landed = 0;
    reg [3:0] waited = 0;
    always @(posedge bus_clk) begin
        if (inner_asked && !bus_rst) {ticket, asked_for} <= {!used, shadow};
        waited <= !bus_rst && asks && !ack ? waited + 1 : 0;
    end
    always @(posedge clk)
        if (rst) landed <= 0;
        else if (inner_lands) {used, landed} <= {ticket, asked_for};

    // A cancel counts if the master held it until its ack. The clocks after it are counted too:
    // first those of the samples, and then those of the bus.
    wire cancels = asks && we && adr == 0 && dat_w[5] && !bus_rst;
    reg [1:0] held = 0, was_pending = 0;
    reg armed = 0, cancelled = 0, may_vanish = 0;
    reg [2:0] there = 0, back = 0;
    always @(posedge bus_clk) begin
        held <= cancels && !ack ? {held[0], 1'b1} : 0;
        if (inner_asked && !bus_rst) {armed, may_vanish} <= {2{dat_w[4]}};
        if (bus_rst) may_vanish <= 1;
        cancelled <= inner_pending && (cancelled || armed && &held && ack && &was_pending);
        was_pending <= {was_pending[0], inner_pending};
        back <= cancelled && there == 5 && !bus_rst ? back + 1 : 0;
    end
    always @(posedge clk or negedge cancelled)
        if (!cancelled) there <= 0;
        else if (there < 5 && !rst) there <= there + 1;

    reg has_written = 0;
    always @(posedge bus_clk) if (asks && we && !bus_rst) has_written <= 1;

    always @* if (has_started) begin
        if (!inner_pending && !has_written) assert (shadow == 0);  // the registers start reset
        if (inner_lands) assert (ticket != used);  // it was asked for, and lands once
        if (inner_lands) assert (shadow == asked_for);  // what crosses is steady
        assert ({inner_step, inner_offset} == landed);  // no update is torn
        if (inner_lands) assert (inner_pending);  // nothing lands once a cancel is settled
        if (!inner_pending && !may_vanish) assert (ticket == used);  // only an armed one is withdrawn
        assert (back <= 4);  // a cancel is never dropped, and needs no trigger
        assert (waited <= `LONGEST_WRITE);  // no access waits long for the other clock
    end
endmodule
