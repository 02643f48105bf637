// A lock-in amplifier around a generated core. It drives a device with a sine, and measures how
// much of that sine and of its cosine come back. To run it:
//
//     cheapsine generate nco --quadrature -o reference.v
//     iverilog -o lock_in examples/lock_in.v reference.v
//     vvp lock_in

module lock_in (
    input clk,
    input rst,
    output signed [15:0] drive,
    input signed [15:0] response,
    output reg signed [41:0] in_phase,
    output reg signed [41:0] quadrature,
    output done
);
  wire signed [15:0] cosine;
  wire valid;
  reg [10:0] count;  // one turn for the device to settle, then 64 whole turns
  assign done = count == 16 + 1024;

  reference oscillator (
      .clk(clk),
      .rst(rst),
      .enable(1'b1),
      .step(32'h1000_0000),  // a sixteenth of a turn
      .sine(drive),
      .cosine(cosine),
      .sample_valid(valid)
  );

  always @(posedge clk)
    if (rst) begin
      count <= 0;
      in_phase <= 0;
      quadrature <= 0;
    end else if (valid && !done) begin
      count <= count + 1;
      if (count >= 16) begin
        in_phase <= in_phase + response * drive;
        quadrature <= quadrature + response * cosine;
      end
    end
endmodule

// The device under test halves the signal and delays it by two clocks, which is 45 degrees.
module bench;
  reg clk = 0, rst = 1;
  reg signed [15:0] delayed = 0, response = 0;
  wire signed [15:0] drive;
  wire signed [41:0] in_phase, quadrature;
  wire done;
  real x, y;

  lock_in amplifier (clk, rst, drive, response, in_phase, quadrature, done);

  always #5 clk = !clk;
  always @(posedge clk) begin
    rst <= 0;
    delayed <= drive >>> 1;
    response <= delayed;
    if (done) begin
      x = in_phase / 2.0 ** 39;
      y = quadrature / 2.0 ** 39;
      $display("gain %.3f, phase %.1f degrees", $hypot(x, y), $atan2(y, x) * 180 / 3.14159265);
      $finish;
    end
  end
endmodule
