// The clocks of litex_soc.py. It prints the samples of a tone and three sweeps.
`timescale 1ns / 1ps

module bench;
    reg cpu_clock = 0, dac_clock = 0, reset = 1;
    wire signed [15:0] dac;
    wire dac_valid, marker;
    integer markers = 0;

    soc soc (
        .cpu_clock(cpu_clock), .dac_clock(dac_clock), .reset(reset),
        .dac(dac), .dac_valid(dac_valid), .marker(marker)
    );

    always #5 cpu_clock = !cpu_clock;
    always #12.5 dac_clock = !dac_clock;
    initial #102 reset = 0;
    initial #2_000_000 $finish;

    always @(posedge dac_clock) if (dac_valid) begin
        markers = markers + marker;
        if (markers == 5) $finish;
        else $display("sample %0d %0d", dac, marker);
    end
endmodule
