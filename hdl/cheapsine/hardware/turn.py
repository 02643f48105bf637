"""Arithmetic on phases, in a turn of any number of counts."""

from dataclasses import dataclass

from amaranth.hdl import Mux, Value


@dataclass(frozen=True)
class Turn:
    """A turn of ``counts`` counts. Every phase and step is below that."""

    counts: int

    @property
    def width(self) -> int:
        return (self.counts - 1).bit_length()

    @property
    def binary(self) -> bool:
        """Whether a plain adder wraps at the right place."""
        return self.counts == 1 << self.width

    def add(self, a: Value, b: Value) -> Value:
        total = a + b
        if not self.binary:
            wrapped = (total - self.counts)[: self.width + 1]
            total = Mux(wrapped[-1], total, wrapped)
        return total[: self.width]
