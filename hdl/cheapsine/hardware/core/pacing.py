"""The timer of a free-running core."""

from fractions import Fraction

from amaranth.hdl import Const, Module, Mux, Signal, Value, signed


def pace(m: Module, duty: Fraction) -> Value:
    """A flag that is high on this part of the clocks, as evenly as can be, from the first on.

    For a duty of ``p / q``, ``credit`` gains ``p`` on every clock and pays ``q`` for each beat.
    """
    if duty == 1:
        return Const(1)
    p, q = duty.as_integer_ratio()
    credit = Signal(signed(max(q - p - 1, p - 1).bit_length() + 1), name="pace_credit")
    m.d.sync += credit.eq(credit + Mux(credit[-1], p, p - q))
    return ~credit[-1]


def until_served(m: Module, due: Value, can_take: Value) -> Value:
    """``due``, which stays high through a stall, until the core ``can_take`` a beat."""
    owed = Signal(name="pace_owed")
    m.d.sync += owed.eq(Mux(can_take, owed & due, owed | due))
    return due | owed
