// A scanning receiver, written for AMD's DDS Compiler. It tunes its local oscillator through the
// config stream, mixes the antenna's samples down, and measures the carrier there. To run it:
//
//     cheapsine generate examples/receiver_lo.xci -o receiver_lo.v
//     iverilog -o receiver examples/receiver.v receiver_lo.v
//     vvp receiver
//
// Nothing here is particular to cheapsine. receiver_lo.xci has only those of the settings that
// matter, so it is shorter than a file that Vivado writes.

module receiver (
    input aclk,
    input aresetn,
    input signed [11:0] antenna,
    input [23:0] increment,
    input tune,
    output reg signed [33:0] in_phase,
    output reg signed [33:0] quadrature,
    output reg done
);
  localparam SUMMED = 1024;

  wire signed [15:0] cosine, minus_sine;
  wire lo_valid, lo_changes;
  receiver_lo lo (
      .aclk(aclk),
      .aresetn(aresetn),
      .s_axis_config_tvalid(tune),
      .s_axis_config_tdata(increment),
      .m_axis_data_tvalid(lo_valid),
      .m_axis_data_tdata({minus_sine, cosine}),
      .m_axis_data_tlast(lo_changes)  // with the last sample of the old frequency
  );

  reg [10:0] samples_left;
  always @(posedge aclk) begin
    done <= aresetn && samples_left == 1;
    if (!aresetn) samples_left <= 0;
    else if (lo_valid && lo_changes) begin
      samples_left <= SUMMED;
      {in_phase, quadrature} <= 0;
    end else if (lo_valid && samples_left != 0) begin
      samples_left <= samples_left - 1;
      in_phase <= in_phase + antenna * cosine;
      quadrature <= quadrature + antenna * minus_sine;
    end
  end
endmodule

// The clock is 64 MHz. There are stations at 7 and 10 MHz, with amplitudes of 1500 and 40.
module bench;
  localparam real TURN = 6.283185307179586, PEAK = 2046;
  reg aclk = 0, aresetn = 0, tune = 0;
  reg [23:0] increment = 0;
  reg signed [11:0] antenna = 0;
  wire signed [33:0] in_phase, quadrature;
  wire done;

  receiver radio (aclk, aresetn, antenna, increment, tune, in_phase, quadrature, done);

  integer clocks = 0, mhz;
  always #5 aclk = !aclk;
  always @(posedge aclk) begin
    clocks <= clocks + 1;
    antenna <= 1500 * $cos(TURN * 7 / 64 * clocks) + 40 * $sin(TURN * 10 / 64 * clocks);
  end

  initial begin
    repeat (2) @(posedge aclk);
    aresetn <= 1;
    for (mhz = 6; mhz <= 11; mhz = mhz + 1) begin
      @(posedge aclk) {tune, increment} <= {1'b1, mhz[5:0], 18'd0};
      @(posedge aclk) tune <= 0;
      @(posedge done) #1;
      $display("%0d MHz: amplitude %.0f", mhz, $hypot(in_phase, quadrature) * 2 / 1024 / PEAK);
    end
    $finish;
  end
endmodule
