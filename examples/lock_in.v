// A lock-in amplifier around two generated cores. An NCO drives the device under test, and a mixer
// measures the gain and the phase of what comes back. To run it:
//
//     cheapsine generate nco --phase-output --user-width 1 -o source.v
//     cheapsine generate mixer --offset --user-width 1 -o detector.v
//     iverilog -o lock_in examples/lock_in.v source.v detector.v
//     vvp lock_in
//
// The mixer has a step of 0, and takes the phase of each of the NCO's samples as its offset. So the
// two cannot drift apart, however the step changes. The flag that marks the samples to add up
// travels through both cores on their side bands, so neither's latency appears here.

module lock_in (
    input clk,
    input rst,
    input [31:0] step,
    input start,  // measures at `step`, which must then stay as it is until `done`
    output signed [15:0] drive,
    input signed [15:0] response,
    output reg signed [25:0] in_phase,
    output reg signed [25:0] quadrature,
    output reg done
);
  localparam SETTLING = 32, SUMMED = 1024;  // in samples; SUMMED should be whole turns

  reg [10:0] samples_left;
  always @(posedge clk)
    if (rst) samples_left <= 0;
    else if (start) samples_left <= SETTLING + SUMMED;
    else if (samples_left != 0) samples_left <= samples_left - 1;

  wire [31:0] phase;
  wire drive_valid, drive_counts;
  source nco (
      .clk(clk),
      .rst(rst),
      .enable(1'b1),
      .step(step),
      .user_in(samples_left != 0 && samples_left <= SUMMED),
      .sine(drive),
      .phase(phase),
      .user_out(drive_counts),
      .sample_valid(drive_valid)
  );

  wire signed [15:0] i, q;
  wire product_valid, product_counts;
  detector mixer (
      .clk(clk),
      .rst(rst),
      .enable(drive_valid),
      .step(32'd0),
      .offset(phase),
      .in_i(response),
      .user_in(drive_counts),
      .out_i(i),
      .out_q(q),
      .user_out(product_counts),
      .sample_valid(product_valid)
  );

  // The mixer gives response * (cos - j sin), and the drive is the sine. So -q is in phase with it.
  wire adds = product_valid && product_counts;
  reg was_adding;
  always @(posedge clk) begin
    was_adding <= !rst && adds;
    done <= !rst && was_adding && !adds;
    if (rst || start) {in_phase, quadrature} <= 0;
    else if (adds) begin
      in_phase <= in_phase - q;
      quadrature <= quadrature + i;
    end
  end
endmodule

// The device under test gives half of its input, two clocks late.
module bench;
  reg clk = 0, rst = 1, start = 0;
  reg [31:0] step = 0;
  reg signed [15:0] delayed = 0, response = 0;
  wire signed [15:0] drive;
  wire signed [25:0] in_phase, quadrature;
  wire done;

  lock_in amplifier (clk, rst, step, start, drive, response, in_phase, quadrature, done);

  always #5 clk = !clk;
  always @(posedge clk) {response, delayed} <= {delayed, drive >>> 1};

  task measure(input real turns_per_sample);
    real x, y;
    begin
      step <= turns_per_sample * 2.0 ** 32;
      start <= 1;
      @(posedge clk) start <= 0;
      @(posedge done);
      x = in_phase / 2.0 ** 24;
      y = quadrature / 2.0 ** 24;
      $display("at %.5f of the clock: gain %.3f, phase %.1f degrees", turns_per_sample,
               $hypot(x, y), $atan2(y, x) * 180 / 3.14159265);
    end
  endtask

  initial begin
    @(posedge clk) rst <= 0;
    measure(1.0 / 16);
    measure(5.0 / 32);
    measure(1.0 / 64);
    $finish;
  end
endmodule
