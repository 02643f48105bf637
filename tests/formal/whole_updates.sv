// No update lands in part, in a Wishbone NCO named `core` with --trigger and --offset.
//
// An update is all that the master has written before an apply. With TWO_CLOCKS the core has
// --async-bus, and in each step of the proof either clock may have an edge, or both, or none.
module properties (
    input wire clk, rst, trigger, own_clk, own_rst, asks, we,
    input wire [5:0] adr,
    input wire [3:0] sel,
    input wire [31:0] dat_w
);
    wire ack, inner_asked, inner_lands, inner_pending, inner_dropped;
    wire [3:0] inner_step, inner_offset;
`ifdef TWO_CLOCKS
    wire bus_clk = own_clk, bus_rst = own_rst;
`else
    wire bus_clk = clk, bus_rst = rst;
`endif

    core dut (
`ifdef TWO_CLOCKS
        .bus_clk, .bus_rst,
`endif
        .clk, .rst, .enable(1'b1), .trigger,
        .wb_cyc(asks), .wb_stb(asks), .wb_we(we), .wb_adr(adr), .wb_sel(sel), .wb_dat_w(dat_w),
        .wb_ack(ack),
        .inner_asked, .inner_lands, .inner_pending, .inner_dropped, .inner_step, .inner_offset
    );

    // The master holds an access until its ack.
    reg is_held = 0;
    reg [42:0] was;
    always @(posedge bus_clk) {is_held, was} <= {asks && !ack && !bus_rst, we, adr, sel, dat_w};
    always @* if (is_held) assume (asks && {we, adr, sel, dat_w} == was);

    // What the master has written, whether or not the core took it, and its last apply of that.
    reg [3:0] step = 0, offset = 0;
    reg [7:0] update = 0, landed = 0;
    reg has_armed = 0, is_overdue = 0;
    reg [3:0] waited = 0;
    wire is_taken = inner_asked && !bus_rst;
    always @(posedge bus_clk) begin
        if (ack && we && sel[0] && adr == 4) step <= dat_w[3:0];
        if (ack && we && sel[0] && adr == 6) offset <= dat_w[3:0];
        if (is_taken) update <= {step, offset};
        if (is_taken && dat_w[4]) has_armed <= 1;
        waited <= is_taken || bus_rst ? 0 : waited + (waited < 15);
        if (asks && inner_pending && waited >= `MAX_WAIT_CLOCKS) is_overdue <= 1;
        if (bus_rst) {step, offset, has_armed, is_overdue} <= 0;
    end
    always @(posedge clk)
        if (rst) landed <= 0;
`ifdef TWO_CLOCKS
        else if (inner_lands) landed <= update;
`else
        else if (inner_lands) landed <= is_taken ? {step, offset} : update;
`endif

    always @* begin
        assert ({inner_step, inner_offset} == landed);
        if (inner_dropped) assert (has_armed || is_overdue);  // any other write waits
    end
endmodule
