"""The boundary between a core and the user's logic, which synthesis flattens into one design."""

from amaranth.hdl import Module, Signal, Value


def kept_apart(m: Module, name: str, value: Value) -> Value:
    """The same input, inverted twice, so that no DSP block in front takes in the core's logic.

    Yosys 0.71 packs the registers and the adder behind a product into its block, and loses the
    block if there is one register too many, or if another block packs the same one. It packs
    nothing behind an inverter, and it removes the pair only later, so that costs no cell.
    """
    if len(value) == 1:
        return value
    inverse = Signal(value.shape(), name=f"{name}_inverse")
    m.d.comb += inverse.eq(~value)
    return ~inverse
