"""The FPGA toolchain, synthesis figures and board demos behind the ``cheapsine`` command."""
