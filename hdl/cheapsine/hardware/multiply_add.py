"""One multiply-add, built as its design says: in a multiplier block, of rows in logic, or both."""

from dataclasses import dataclass, replace
from functools import reduce

from amaranth.hdl import Cat, Const, Mux, Shape, Signal, Value

from ..design.formats import Fixed
from ..design.parameters import Operation
from ..design.products import Row, fan_in
from ..request.devices import Device
from .pipeline import Pipeline, Timed, shape_of
from .tables import Coefficient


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

    def plus(self, other: "_Term") -> "_Term":
        column = min(self.column, other.column)
        a, b = self.lowered(column), other.lowered(column)
        return replace(a, value=a.value + b.value, low=a.low + b.low, high=a.high + b.high)

    def plus_if(self, select: Value, other: "_Term") -> "_Term":
        """The choice comes after the adder, where it fits into the same iCE40 cell."""
        total = self.plus(other) if self.size or self.low else other
        same = self.lowered(total.column)
        low, high = min(total.low, same.low), max(total.high, same.high)
        value: Value = Mux(select, total.value, same.value)
        if self.size and low >= 0:
            # Above ``same`` the choice is a gate. A choice of 0 would become a register's reset,
            # and a carry chain is broken where the resets of its registers differ.
            bits = same.high.bit_length()
            above = total.value[bits : high.bit_length()]
            value = Cat(value[:bits], above & select.replicate(len(above)))
        return replace(total, value=value, low=low, high=high)

    @property
    def size(self) -> int:
        return (self.high - self.low) << self.column


class MultiplyAdd:
    """Adds the stages of ``a * b + addend`` to a pipeline."""

    def __init__(self, pipe: Pipeline, device: Device, name: str, operation: Operation) -> None:
        self._pipe, self._device, self._name, self._operation = pipe, device, name, operation
        self._multiplier = operation.multiplier
        self._addend_column = operation.multiplier.fraction - operation.addend.fraction

    def __call__(self, a: Timed, b: Timed, addend: Coefficient | None = None) -> Timed:
        """``b`` may have more bits than are used. ``addend`` is needed unless it is a constant."""
        operation = self._operation
        addend = addend or Coefficient(self._name, operation.addend)
        if operation.adds_in_dsp(self._device):
            total = self._in_dsp(a, b, addend)
        else:
            total = self._in_logic(a, b, addend)
        result = total.top(operation.result.width)
        return result.map(
            lambda bits: self._pipe.wire(self._name, bits, shape_of(operation.result))
        )

    def _operands(self, a: Timed, b: Timed, time: int) -> tuple[Value, Value]:
        at = self._pipe.at
        return at(a, time), Timed(at(b, time)).top(self._multiplier.b.width).value

    def _dsp_time(self, a: Timed, b: Timed) -> int:
        """When a block can have both. One with an inner register takes in two before it, too."""
        return max(a.for_dsp, b.for_dsp) + self._device.dsp_stages - 1

    def _in_dsp(self, a: Timed, b: Timed, addend: Coefficient) -> Timed:
        later = self._device.dsp_stages - 1  # the addend comes in after the multiplier
        time = max(self._dsp_time(a, b), addend.ready - later)
        left, right = self._operands(a, b, time)
        constant = self._operation.addend.constant
        shape = shape_of(addend.table.format)
        extra = None if constant == 0 else addend.at(self._pipe, time + later, shape)
        return self._block(left * right, extra, self._operation.sum_width, time)

    def _block(self, product: Value, addend: Value | None, width: int, time: int) -> Timed:
        """A multiplier block with its registers, from the product on.

        Yosys only puts a register at the very output of an iCE40 block if an adder comes before it.
        So where there is nothing to add, the top bit is added, and taken off again outside.
        """
        device = self._device
        if device.dsp_stages > 1:
            product, time = (
                self._pipe.register(f"{self._name}_multiplied", product, time).value,
                time + 1,
            )
        flip = addend is None and device.splits and device.dsp_sum_width > 0
        if addend is not None:
            product += addend.shift_left(self._addend_column)
        elif flip:
            product += Const(-1 if product.shape().signed else 1).shift_left(width - 1)
        total = self._pipe.register(f"{self._name}_block", product, time, Shape(width))
        total = replace(total, in_dsp=device.dsp_sum_width > 0)
        return total.map(_flip_top) if flip else total

    def _in_logic(self, a: Timed, b: Timed, addend: Coefficient) -> Timed:
        terms = []
        if self._multiplier.dsp is not None:
            terms.append(self._block_term(a, b, *self._multiplier.dsp))
        time = max(a.time, b.time)
        groups, host = self._operation.groups(self._device)
        for group in groups:
            start = self._addend_term(addend, time) if group is host else None
            terms.append(self._chain(group, start, *self._operands(a, b, time), time))
        pending = addend if self._operation.needs_adder and host is None else None
        total = self._tree(terms, pending, time).lowered(0)
        bits = self._pipe.wire(f"{self._name}_total", total.value, Shape(self._operation.sum_width))
        return Timed(_flip_top(bits) if self._operation.only_flips else bits, total.time)

    def _block_term(self, a: Timed, b: Timed, low_a: int, low_b: int) -> _Term:
        time = self._dsp_time(a, b)
        left, right = self._operands(a, b, time)
        product = left.shift_right(low_a) * right.shift_right(low_b)
        column = low_a + low_b - self._multiplier.cut
        shape = Shape(min(len(product), self._operation.sum_width - column), product.shape().signed)
        registered = self._block(product, None, shape.width, time)
        value = registered.value.as_signed() if shape.signed else registered.value
        format = Fixed(shape.width, 0, shape.signed)
        term = _Term(value, column, format.low, format.high, registered.time)
        if column >= 0:
            return term
        return _Term(
            value.shift_right(-column), 0, term.low >> -column, term.high >> -column, term.time
        )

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
            if select is None:
                total = term if total is None else self._add(total, term)
            else:
                without = total or _Term(Const(0), row.column, 0, 0, time)
                total = self._named("row", without.plus_if(select, term))
        assert total is not None
        return self._registered(total)

    def _addend_term(self, addend: Coefficient, time: int) -> _Term:
        table = addend.table
        value = addend.at(self._pipe, time, shape_of(table.format))
        return _Term(value, self._addend_column, min(table.values), max(table.values), time)

    def _tree(self, terms: list[_Term], addend: Coefficient | None, time: int) -> _Term:
        """Add terms of like size, a level a clock. The addend takes the first free place."""
        terms = terms or [_Term(Const(0), 0, 0, 0, time)]
        width = fan_in(self._device, len(terms) if addend is None else len(terms) + 1)
        while len(terms) > 1 or addend is not None:
            ready = [self._delayed(term, time) for term in terms if term.time <= time]
            terms = [term for term in terms if term.time > time]
            if addend is not None and len(ready) % width and addend.ready <= time:
                ready.append(self._addend_term(addend, time))
                addend = None
            ready.sort(key=lambda term: term.size)
            while len(ready) > 1:
                terms.append(self._registered(reduce(self._add, ready[-width:])))
                del ready[-width:]
            terms += ready
            time += 1
        return terms[0]

    def _add(self, a: _Term, b: _Term) -> _Term:
        if isinstance(a.value, Signal) and a.value.name.endswith("_part"):
            # Or Yosys would merge the two adders into one of three inputs, which takes more cells.
            a.value.attrs["keep"] = 1
        return self._named("part", a.plus(b))

    def _named(self, name: str, term: _Term) -> _Term:
        wire = self._pipe.wire(f"{self._name}_{name}", term.value, self._shape(term))
        return replace(term, value=wire)

    def _delayed(self, term: _Term, time: int) -> _Term:
        return replace(term, value=self._pipe.at(Timed(term.value, term.time), time), time=time)

    def _registered(self, term: _Term) -> _Term:
        timed = self._pipe.register(f"{self._name}_sum", term.value, term.time, self._shape(term))
        return replace(term, value=timed.value, time=timed.time)

    def _shape(self, term: _Term) -> Shape:
        """Room for the term's range, short of the columns that are above the result."""
        format = Fixed.covering(term.low, term.high, 0)
        return Shape(
            max(1, min(format.width, self._operation.sum_width - term.column)), format.signed
        )


def _flip_top(bits: Value) -> Value:
    return Cat(bits[:-1], ~bits[-1])
