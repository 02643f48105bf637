"""A core's cells and clock rate, from its netlist, with no FPGA tool.

``gates`` breaks the HDL writer's graph into bits, ``mapping`` packs those into cells roughly as
synthesis does, and ``timing`` adds up the delays. Each device's weights are fitted to the tools.
"""
