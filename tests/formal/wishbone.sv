// Wishbone B4 classic, around an NCO named `core`. The master may give up an access at any time.
module properties (
    input wire clk, rst, sample_clk, sample_rst, enable, profile,
    input wire [3:0] step,
    input wire cyc, stb, we,
    input wire [5:0] adr,
    input wire [3:0] sel,
    input wire [31:0] dat_w
);
    wire ack;
    wire asks = cyc && stb;

    core dut (
`ifdef FABRIC
        .profile, .step,
`endif
`ifdef TWO_CLOCKS
        .bus_clk(clk), .bus_rst(rst), .clk(sample_clk), .rst(sample_rst),
`else
        .clk, .rst,
`endif
        .enable, .wb_cyc(cyc), .wb_stb(stb), .wb_we(we), .wb_adr(adr), .wb_sel(sel),
        .wb_dat_w(dat_w), .wb_ack(ack)
    );

    reg [3:0] waited = 0;
    reg [42:0] was;
    always @(posedge clk) begin
        waited <= !rst && asks && !ack ? waited + 1 : 0;
        was <= {we, adr, sel, dat_w};
    end

    always @* begin
        if (waited && asks) assume ({we, adr, sel, dat_w} == was);

        if (ack) assert (asks && !rst);
        if (ack) assert (waited);  // so one access gets one ack, and none gets that of another
        assert (waited <= `LONGEST_WRITE);
    end
endmodule
