"""From a core to files: its ports, its Verilog and its manifest."""
