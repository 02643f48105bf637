"""Coefficient tables, in logic."""

from collections.abc import Sequence
from dataclasses import dataclass

from amaranth.hdl import Cat, Const, Shape, Value

from ..design.value import Table
from .pipeline import Pipeline, Timed


@dataclass(frozen=True)
class Coefficient:
    """A table and its address. It is read as late as can be: the address is cheaper to delay.

    A table with more than ``page_bits`` address bits takes two clocks: one to read a word from each
    page, and one to choose among them.
    """

    name: str
    table: Table
    segment: Timed | None = None
    page_bits: int = 0

    @property
    def ready(self) -> int:
        """The first clock at which it can be had."""
        if self.segment is None or self.table.constant is not None:
            return 0
        return self.segment.time + (2 if len(self.segment.value) > self.page_bits else 1)

    def at(self, pipe: Pipeline, time: int, shape: Shape) -> Value:
        values = self.table.values
        if self.segment is None or self.table.constant is not None:
            return Const(values[0], shape)
        address = pipe.at(self.segment, time - 1)
        if len(address) <= self.page_bits:
            return pipe.register(self.name, _look_up(values, address, shape), time - 1, shape).value
        size, low = 1 << self.page_bits, pipe.at(self.segment, time - 2)[: self.page_bits]
        pages = [_look_up(values[at : at + size], low, shape) for at in range(0, len(values), size)]
        read = pipe.register(f"{self.name}_pages", Cat(*pages), time - 2).value
        page = address[self.page_bits :]
        word = Cat(*(read[bit :: shape.width].bit_select(page, 1) for bit in range(shape.width)))
        return pipe.register(self.name, word, time - 1, shape).value


def _look_up(values: Sequence[int], address: Value, shape: Shape) -> Value:
    """Each bit is picked from a constant of its own, which no tool takes for a memory."""
    columns = (
        sum((value >> bit & 1) << index for index, value in enumerate(values))
        for bit in range(shape.width)
    )
    return Cat(*(Const(column, len(values)).bit_select(address, 1) for column in columns))
