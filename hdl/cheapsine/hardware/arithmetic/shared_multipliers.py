"""Two ways to work out ``a * b + addend`` over several clocks. Both give the exact result.

``b`` is a fraction, so the result has the format of ``a``, and lower bits. Only rounding needs
those, so all but the first two are folded into one sticky bit::

    a         a.a a a a a
    b          .b b b b
    addend    c.c c c c c c c          with `finer` bits more than a
    exact     p.p p p p p p p p p
    total     p.p p p p p p p s        s is the OR of all the bits from there down
"""

from amaranth.hdl import Cat, Module, Mux, Signal, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from .serial_multiplier import shift_and_add

#: The bits that ``total`` has below those of ``a``.
GUARD_BITS = 3


class SharedMultiplier(wiring.Component):
    """The ports of a multiplier that all the products share.

    ``a`` and ``b`` are taken with ``start``, and ``total`` is right ``clocks`` later.

    All is unsigned, and ``b`` is a fraction. ``addend`` has ``finer`` bits more than ``a``, and is
    taken with ``ending``, which is two clocks before ``total``. ``keep`` leaves ``b`` as it was.
    """

    start: Signal
    keep: Signal
    a: Signal
    b: Signal
    addend: Signal
    ending: Signal
    total: Signal
    clocks: int

    def __init__(self, a: int, b: int, finer: int) -> None:
        inputs = {"start": In(1), "keep": In(1), "a": In(a), "b": In(b), "addend": In(a + finer)}
        super().__init__(inputs | {"ending": Out(1), "total": Out(a + GUARD_BITS)})

    def _multiplier(self, m: Module) -> Signal:
        multiplier = Signal.like(self.b, name="multiplier", reset_less=True)
        with m.If(self.start & ~self.keep):
            m.d.sync += multiplier.eq(self.b)
        return multiplier


class DspMultiplier(SharedMultiplier):
    """A DSP block, with a register on each side, and with two ``stages`` one in the middle."""

    def __init__(self, a: int, b: int, finer: int, stages: int) -> None:
        super().__init__(a, b, finer)
        self.clocks = 1 + stages

    def elaborate(self, platform: object) -> Module:
        m = Module()
        multiplier = self._multiplier(m)
        multiplicand = Signal.like(self.a, name="multiplicand", reset_less=True)
        addend = Signal.like(self.addend, name="addend_stored", reset_less=True)
        product = Signal(len(self.a) + len(self.b), name="block", reset_less=True)
        m.d.sync += [multiplicand.eq(self.a), addend.eq(self.addend)]
        multiplied: Value = multiplicand * multiplier
        if self.clocks > 2:
            middle = Signal(len(multiplied), name="multiplied", reset_less=True)
            m.d.sync += [middle.eq(multiplied), self.ending.eq(self.start)]
            multiplied = middle
        else:
            m.d.comb += self.ending.eq(self.start)
        m.d.sync += product.eq(multiplied + addend.shift_left(len(product) - len(addend)))

        padded = product.shift_left(GUARD_BITS)
        lost = len(padded) - len(self.total) + 1
        m.d.comb += self.total.eq(Cat(padded[:lost].any(), padded[lost:]))
        return m


class AdderMultiplier(SharedMultiplier):
    """Runs the shared products through one row of :func:`shift_and_add`.

    It takes a clock for each bit of ``b``, the lowest first, and one for the addend.

    Each clock does ``partial = partial / 2 + bit * a``, and the bit that drops out goes to
    ``guard``. After ``n`` bits, ``partial`` is ``2 a b``. The addend's clock halves it once more.
    """

    def __init__(self, a: int, b: int) -> None:
        super().__init__(a, b, finer=0)
        self.clocks = b + 2

    def elaborate(self, platform: object) -> Module:
        m = Module()
        multiplier = self._multiplier(m)
        summand = Signal.like(self.a, name="summand", reset_less=True)
        partial = Signal(len(self.a) + 1, name="partial", reset_less=True)
        guard = Signal(GUARD_BITS, name="guard", reset_less=True)
        place = Signal(range(len(self.b)), name="place")
        multiplying = Signal(name="multiplying")
        adding = Signal(name="adding", reset_less=True)

        m.d.sync += self.ending.eq(multiplying & (place == len(self.b) - 2))
        m.d.sync += multiplying.eq(self.start | (multiplying & ~self.ending))
        m.d.sync += place.eq(Mux(multiplying, place + 1, 0))
        # The next clock's bit. After the last one comes the addend, which is always added.
        first = Mux(self.keep, multiplier[0], self.b[0])
        m.d.sync += adding.eq(Mux(self.start, first, Cat(multiplier[1:], 1).bit_select(place, 1)))
        with m.If(self.start | self.ending):
            m.d.sync += summand.eq(Mux(self.ending, self.addend, self.a))

        m.d.sync += partial.eq(shift_and_add(partial[1:], summand, adding))
        m.d.sync += guard.eq(Cat(guard[:2].any(), guard[2:], partial[0]))
        with m.If(self.start):
            m.d.sync += Cat(partial, guard).eq(0)
        m.d.comb += self.total.eq(Cat(guard, partial))
        return m
