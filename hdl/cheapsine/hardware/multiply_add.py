"""One multiply-add, built as its design says: in a multiplier block, of rows in logic, or both."""

from dataclasses import dataclass, replace

from amaranth.hdl import Cat, Const, Mux, Shape, Value

from ..design.multipliers import Row
from ..design.value import Step
from ..devices import Device
from ..formats import Fixed
from .pipeline import Pipeline, Timed
from .tables import Coefficient


def shape_of(format: Fixed) -> Shape:
    return Shape(format.width, format.signed)


@dataclass(frozen=True)
class _Term:
    """A part of the sum: ``value << column``. Its range keeps each adder as short as can be."""

    value: Value
    column: int
    low: int
    high: int
    time: int

    def lowered(self, column: int) -> "_Term":
        shift = self.column - column
        low, high = self.low << shift, self.high << shift
        return _Term(self.value.shift_left(shift), column, low, high, self.time)

    def plus(self, other: "_Term", select: Value | None = None) -> "_Term":
        """The sum. With ``select``, an iCE40 cell still makes a bit: the choice follows the add."""
        column = min(self.column, other.column)
        a, b = self.lowered(column), other.lowered(column)
        total = replace(a, value=a.value + b.value, low=a.low + b.low, high=a.high + b.high)
        return total if select is None else total.either(select, a)

    def either(self, select: Value, other: "_Term") -> "_Term":
        low, high = min(self.low, other.low), max(self.high, other.high)
        return replace(self, value=Mux(select, self.value, other.value), low=low, high=high)

    @property
    def size(self) -> int:
        return (self.high - self.low) << self.column


class MultiplyAdd:
    """Adds the stages of ``a * b + addend`` to a pipeline."""

    def __init__(self, pipe: Pipeline, device: Device, name: str, step: Step) -> None:
        self._pipe, self._device, self._name, self._step = pipe, device, name, step
        self._multiplier = step.multiplier
        self._addend_column = step.multiplier.fraction - step.addend.fraction

    def __call__(self, a: Timed, b: Timed, addend: Coefficient | None = None) -> Timed:
        """``b`` may be wider than the step uses. ``addend`` is needed if it is not a constant."""
        step = self._step
        addend = addend or Coefficient(self._name, step.addend)
        if step.adds_in_block(self._device):
            total = self._in_block(a, b, addend)
        else:
            total = self._in_logic(a, b, addend)
        result = total.top(step.result.width)
        return result.map(lambda bits: self._pipe.wire(self._name, bits, shape_of(step.result)))

    def _operands(self, a: Timed, b: Timed, time: int) -> tuple[Value, Value]:
        at = self._pipe.at
        return at(a, time), Timed(at(b, time)).top(self._multiplier.b.width).value

    def _in_block(self, a: Timed, b: Timed, addend: Coefficient) -> Timed:
        time = max(a.time + a.in_block, b.time + b.in_block, addend.ready)
        left, right = self._operands(a, b, time)
        constant = self._step.addend.constant
        extra = addend.at(self._pipe, time, shape_of(addend.table.format)) if constant != 0 else None
        return self._block(left * right, extra, self._step.sum_width, time)

    def _block(self, product: Value, addend: Value | None, width: int, time: int) -> Timed:
        """A multiplier block with its output register.

        Yosys only puts a register at the very output of an iCE40 block if an adder comes before it.
        So where there is nothing to add, the top bit is added, and taken off again outside.
        """
        flip = addend is None and self._device.splits and self._device.block_sum_width > 0
        if addend is not None:
            product += addend.shift_left(self._addend_column)
        elif flip:
            product += Const(-1 if product.shape().signed else 1).shift_left(width - 1)
        total = self._pipe.register(f"{self._name}_block", product, time, Shape(width))
        total = replace(total, in_block=self._device.block_sum_width > 0)
        return total.map(_flip_top) if flip else total

    def _in_logic(self, a: Timed, b: Timed, addend: Coefficient) -> Timed:
        width, constant = self._step.sum_width, self._step.addend.constant
        # To add the top bit alone is to invert it, which takes no adder.
        flips = constant is not None and abs(constant) << self._addend_column == 1 << (width - 1)
        pending = None if flips or constant == 0 else addend

        terms = []
        if self._multiplier.block is not None:
            terms.append(self._block_term(a, b, *self._multiplier.block))
        time = max(a.time, b.time)
        groups = self._groups()
        if pending is not None and constant is not None:
            host = self._host_of_constant(groups)
        else:
            host = None
        for group in groups:
            start = self._addend_term(addend, time) if group is host else None
            terms.append(self._chain(group, start, *self._operands(a, b, time), time))
        total = self._tree(terms, None if host else pending, time).lowered(0)
        bits = self._pipe.wire(f"{self._name}_total", total.value, Shape(width))
        return Timed(_flip_top(bits) if flips else bits, total.time)

    def _block_term(self, a: Timed, b: Timed, low_a: int, low_b: int) -> _Term:
        time = max(a.time + a.in_block, b.time + b.in_block)
        left, right = self._operands(a, b, time)
        product = left.shift_right(low_a) * right.shift_right(low_b)
        column = low_a + low_b - self._multiplier.cut
        shape = Shape(min(len(product), self._step.sum_width - column), product.shape().signed)
        registered = self._block(product, None, shape.width, time)
        value = registered.value.as_signed() if shape.signed else registered.value
        format = Fixed(shape.width, 0, shape.signed)
        term = _Term(value, column, format.low, format.high, registered.time)
        if column >= 0:
            return term
        return _Term(value.shift_right(-column), 0, term.low >> -column, term.high >> -column, term.time)

    def _groups(self) -> list[list[Row]]:
        """The rows, in runs of like length that are each added up within one clock."""
        rows = sorted(self._multiplier.rows, key=lambda row: row.of_b)
        wired = any(row.select is None for row in rows)
        size = 2 if wired else self._device.rows_per_clock
        groups = [rows[max(0, end - size) : end] for end in range(len(rows), 0, -size)]
        # The first row of a run needs no adder, so its cells are free to invert it.
        return [sorted(group, key=lambda row: not row.negative) for group in groups]

    @staticmethod
    def _host_of_constant(groups: list[list[Row]]) -> list[Row] | None:
        """The run of rows that can start from a constant addend, where it would start from zero."""
        for group in groups:
            first = group[0]
            if len(group) == 1 if first.select is None else not first.negative:
                return group
        return None

    def _chain(self, rows: list[Row], total: _Term | None, a: Value, b: Value, time: int) -> _Term:
        for row in rows:
            word, selector = (b, a) if row.of_b else (a, b)
            select = None if row.select is None else selector[row.select]
            if row.diagonal and row.select is not None:
                word = Cat(Const(1, 2), word[row.select + 1 :])
            format = self._multiplier.word(row)
            term = _Term(word.shift_right(row.drop), row.column, format.low, format.high, time)
            if row.negative:
                inverse = ~(term.value if format.signed else Cat(term.value, 0).as_signed())
                term = replace(term, value=inverse, low=~term.high, high=~term.low)
            if total is not None:
                term = total.plus(term, select)
            elif select is not None:
                term = term.either(select, _Term(Const(0), row.column, 0, 0, time))
            value = self._pipe.wire(f"{self._name}_row", term.value, self._shape(term))
            total = replace(term, value=value)
        assert total is not None
        return self._registered(total)

    def _addend_term(self, addend: Coefficient, time: int) -> _Term:
        table = addend.table
        value = addend.at(self._pipe, time, shape_of(table.format))
        return _Term(value, self._addend_column, min(table.values), max(table.values), time)

    def _tree(self, terms: list[_Term], addend: Coefficient | None, time: int) -> _Term:
        """Add terms in pairs of like size, a level a clock. The addend fills the first odd place."""
        terms = terms or [_Term(Const(0), 0, 0, 0, time)]
        while len(terms) > 1 or addend is not None:
            ready = [self._delayed(term, time) for term in terms if term.time <= time]
            terms = [term for term in terms if term.time > time]
            if addend is not None and len(ready) % 2 and addend.ready <= time:
                ready.append(self._addend_term(addend, time))
                addend = None
            ready.sort(key=lambda term: term.size)
            while len(ready) > 1:
                terms.append(self._registered(ready.pop().plus(ready.pop())))
            terms += ready
            time += 1
        return terms[0]

    def _delayed(self, term: _Term, time: int) -> _Term:
        return replace(term, value=self._pipe.at(Timed(term.value, term.time), time), time=time)

    def _registered(self, term: _Term) -> _Term:
        timed = self._pipe.register(f"{self._name}_sum", term.value, term.time, self._shape(term))
        return replace(term, value=timed.value, time=timed.time)

    def _shape(self, term: _Term) -> Shape:
        """Room for the term's range, short of the columns that are above the result."""
        format = Fixed.covering(term.low, term.high, 0)
        return Shape(max(1, min(format.width, self._step.sum_width - term.column)), format.signed)


def _flip_top(bits: Value) -> Value:
    return Cat(bits[:-1], ~bits[-1])
