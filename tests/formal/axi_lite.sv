// AXI4-Lite, around an NCO named `core`. The master may do all that the standard allows.
module properties (
    input wire clk, rst, sample_clk, sample_rst, enable, profile,
    input wire [3:0] step,
    input wire [7:0] awaddr, araddr,
    input wire [31:0] wdata,
    input wire [3:0] wstrb,
    input wire awvalid, wvalid, bready, arvalid, rready
);
    wire awready, wready, bvalid, arready, rvalid;
    wire [1:0] bresp, rresp;
    wire [31:0] rdata;

    core dut (
`ifdef FABRIC
        .profile, .step,
`endif
`ifdef TWO_CLOCKS
        .bus_clk(clk), .bus_rst(rst), .clk(sample_clk), .rst(sample_rst),
`else
        .clk, .rst,
`endif
        .enable,
        .s_axil_awaddr(awaddr), .s_axil_awprot(3'd0), .s_axil_awvalid(awvalid),
        .s_axil_awready(awready),
        .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(wvalid), .s_axil_wready(wready),
        .s_axil_bresp(bresp), .s_axil_bvalid(bvalid), .s_axil_bready(bready),
        .s_axil_araddr(araddr), .s_axil_arprot(3'd0), .s_axil_arvalid(arvalid),
        .s_axil_arready(arready),
        .s_axil_rdata(rdata), .s_axil_rresp(rresp), .s_axil_rvalid(rvalid), .s_axil_rready(rready)
    );

    // Which channels are held up, what they then carry, and how many transfers await a response.
    reg aw_held = 0, w_held = 0, b_held = 0, ar_held = 0, r_held = 0;
    reg [7:0] aw_was, ar_was;
    reg [35:0] w_was;
    reg [31:0] r_was;
    reg [1:0] addresses = 0, words = 0, reads = 0;
    reg [3:0] write_wait = 0, read_wait = 0;
    always @(posedge clk) begin
        {aw_was, w_was, ar_was, r_was} <= {awaddr, wstrb, wdata, araddr, rdata};
        {aw_held, w_held, b_held, ar_held, r_held} <= rst ? 0 :
            {awvalid, wvalid, bvalid, arvalid, rvalid} & ~{awready, wready, bready, arready, rready};
        addresses <= rst ? 0 : addresses + (awvalid && awready) - (bvalid && bready);
        words <= rst ? 0 : words + (wvalid && wready) - (bvalid && bready);
        reads <= rst ? 0 : reads + (arvalid && arready) - (rvalid && rready);
        write_wait <= !rst && awvalid && wvalid && !bvalid ? write_wait + 1 : 0;
        read_wait <= !rst && arvalid && !rvalid ? read_wait + 1 : 0;
    end

    always @* if (!rst) begin
        if (aw_held) assume (awvalid && awaddr == aw_was);
        if (w_held) assume (wvalid && {wstrb, wdata} == w_was);
        if (ar_held) assume (arvalid && araddr == ar_was);

        if (b_held) assert (bvalid);
        if (r_held) assert (rvalid && rdata == r_was);
        assert (addresses == bvalid && words == bvalid && reads == rvalid);
        assert (bresp == 0 && rresp == 0);
        assert (write_wait <= `LONGEST_WRITE && read_wait <= `LONGEST_READ);
    end else
        assert (!bvalid && !rvalid && !awready && !wready && !arready);
endmodule
