"""A flag that no reset may touch."""

from amaranth.hdl import Module, Signal, Value


def load_known(m: Module, flag: Signal, value: Value, domain: str = "sync") -> None:
    """Load a flag that is right from any state, so that a simulator's X does not stay in it.

    It is written as an if statement, which takes an unknown condition as false.
    """
    with m.If(value):
        m.d[domain] += flag.eq(1)
    with m.Else():
        m.d[domain] += flag.eq(0)
