"""Arithmetic on phases, in a turn of any number of counts."""

from dataclasses import dataclass
from itertools import pairwise

from amaranth.hdl import Cat, Const, Mux, Value

from ..pipeline import Pipeline, Timed

#: A phase or a step in parts, the lowest first. Each may be a clock later than the one before.
Parts = list[Timed]


@dataclass(frozen=True)
class Turn:
    """A turn of ``counts`` counts. Every phase and step is below that.

    A binary turn is added in parts of ``carry_bits`` at most.
    """

    counts: int
    carry_bits: int = 64

    @property
    def width(self) -> int:
        return (self.counts - 1).bit_length()

    @property
    def binary(self) -> bool:
        """Whether a plain adder wraps at the right place."""
        return self.counts == 1 << self.width

    def add(self, a: Value, b: Value) -> Value:
        """The sum of two phases, in one part and within one clock.

        A signed ``b`` may be as low as minus a turn.
        """
        total = (a + b)[: self.width + 1]
        if self.binary:
            return total[: self.width]
        zeros = (self.counts & -self.counts).bit_length() - 1  # which wrapping leaves alone
        high, turn = total[zeros:], self.counts >> zeros
        if b.shape().signed:
            # Subtract a turn, or add one if `b` is negative. Each bit of that operand is a constant
            # or the sign, so it takes no multiplexer.
            less, more = (Const(each % (1 << len(high)), len(high)) for each in (-turn, turn))
            wrapped = (high + (less ^ ((less ^ more) & b[-1].replicate(len(high)))))[: len(high)]
            is_right = Mux(b[-1], ~high[-1], wrapped[-1])
        else:
            wrapped = (high - turn)[: len(high)]
            is_right = wrapped[-1]
        return Cat(total[:zeros], Mux(is_right, high, wrapped))[: self.width]

    def split(self, whole: Timed) -> Parts:
        count = -(-self.width // self.carry_bits) if self.binary else 1
        if count == 1:
            return [whole]
        edges = [-(-self.width * part // count) for part in range(count + 1)]
        return [Timed(whole.value[start:end], whole.time) for start, end in pairwise(edges)]

    def sum(self, pipe: Pipeline, name: str, a: Parts, b: Parts) -> Parts:
        """A clock for each part, with the carry in a register between them."""
        if len(a) == 1:
            return [pipe.stage(name, self.add, *a, *b)]
        parts: Parts = []
        carry: Parts = []
        for left, right in zip(a, b, strict=True):
            total = pipe.stage(name, add_with_carry, left, right, *carry)
            parts.append(total.map(lambda bits: bits[:-1]))
            carry = [total.map(lambda bits: bits[-1])]
        return parts


def add_with_carry(a: Value, b: Value, carry: Value | None = None) -> Value:
    """``a + b + carry`` on one carry chain, with the carry out on top."""
    if carry is None:
        return a + b
    return (Cat(Const(1), a) + Cat(carry, b))[1:]


def join(pipe: Pipeline, parts: Parts, time: int = 0) -> Timed:
    """The whole phase, at ``time`` or as soon after as can be. Synthesis drops unused bits."""
    time = max(time, parts[-1].time)
    if len(parts) == 1:
        return pipe.delayed(parts[0], time)
    return Timed(Cat(*(pipe.at(part, time) for part in parts)), time)
