// A lock-in amplifier around a generated mixer. It measures the gain and the phase of a signal
// at a sixteenth of the clock rate. To run it:
//
//     cheapsine generate mixer -o detector.v
//     iverilog -o lock_in examples/lock_in.v detector.v
//     vvp lock_in

module lock_in (
    input clk,
    input rst,
    input signed [15:0] response,
    output reg signed [25:0] in_phase,
    output reg signed [25:0] quadrature,
    output done
);
  wire signed [15:0] i, q;
  wire valid;
  reg [10:0] count;
  assign done = count == 1024;  // 64 whole turns

  detector mixer (
      .clk(clk),
      .rst(rst),
      .enable(1'b1),
      .step(32'h1000_0000),
      .in_i(response),
      .out_i(i),
      .out_q(q),
      .sample_valid(valid)
  );

  always @(posedge clk)
    if (rst) {count, in_phase, quadrature} <= 0;
    else if (valid && !done) begin
      count <= count + 1;
      in_phase <= in_phase + i;
      quadrature <= quadrature + q;
    end
endmodule

// The device under test gives half of the reference's cosine, two clocks late, which is 45 degrees.
module bench;
  reg clk = 0, rst = 1;
  integer n = 0;
  wire signed [15:0] response = $rtoi(16384 * $cos(6.28318531 * (n - 2) / 16));
  wire signed [25:0] in_phase, quadrature;
  wire done;
  real x, y;

  lock_in amplifier (clk, rst, response, in_phase, quadrature, done);

  always #5 clk = !clk;
  always @(posedge clk) begin
    rst <= 0;
    n <= rst ? 0 : n + 1;
    if (done) begin
      x = in_phase / 2.0 ** 24;
      y = quadrature / 2.0 ** 24;
      $display("gain %.3f, phase %.1f degrees", $hypot(x, y), $atan2(y, x) * 180 / 3.14159265);
      $finish;
    end
  end
endmodule
