"""One multiply-add, built as its design says: in a DSP block, of rows in logic, or both."""

from dataclasses import dataclass, replace
from functools import reduce
from operator import or_

from amaranth.hdl import Cat, Const, Mux, Shape, Value

from ...design.architecture import Architecture
from ...design.formats import Fixed
from ...design.operation import Operation
from ...design.products import Row, fan_in
from ...rtl.amaranth_internals import signals_in
from ..pipeline import Pipeline, Timed, resized, shape_of
from . import constant_product
from .tables import Coefficient

# Yosys 0.71 packs an adder of 33 bits into an SB_MAC16, which has 32, and the top bit is wrong. It
# may trim one of 34 to that. It packs no subtraction, so these sums are ~(~addend - product).
_SB_MAC16_WIDTH, _MISPACKED_SUMS = 16, (33, 34)


@dataclass(frozen=True)
class _Summand:
    """A part of the sum: ``value << column``. Its range keeps each adder as short as can be."""

    value: Value
    column: int
    low: int
    high: int
    time: int

    def lowered(self, column: int) -> "_Summand":
        shift = self.column - column
        low, high = self.low << shift, self.high << shift
        return _Summand(self.value.shift_left(shift), column, low, high, self.time)

    def plus(self, other: "_Summand") -> "_Summand":
        column = min(self.column, other.column)
        a, b = self.lowered(column), other.lowered(column)
        return replace(a, value=a.value + b.value, low=a.low + b.low, high=a.high + b.high)

    def plus_if(self, select: Value, other: "_Summand") -> "_Summand":
        """This sum, plus ``other`` where ``select`` is high.

        The choice comes after the adder, where it fits into the same iCE40 cell.
        """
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

    def __init__(
        self, pipe: Pipeline, architecture: Architecture, name: str, operation: Operation
    ) -> None:
        self._pipe, self._name, self._operation = pipe, name, operation
        self._architecture, self._device = architecture, architecture.device
        self._multiplier = operation.multiplier
        self._addend_column = operation.multiplier.fraction - operation.addend.fraction

    def __call__(
        self, a: Timed, b: Timed, addend: Coefficient | None = None, registered: bool = True
    ) -> Timed:
        """Add the stages, and return the result.

        ``b`` may have more bits than are used. ``addend`` is needed unless it is a constant.

        If it is not ``registered``, a tree's last adder has no register. A gate behind that adder
        then fits into its cells.
        """
        operation = self._operation
        addend = addend or Coefficient(self._name, operation.addend)
        if operation.adds_in_dsp(self._architecture):
            total = self._in_dsp(a, b, addend)
        elif constant_product.pays(self._architecture, operation):
            total = constant_product.in_tables(self._pipe, self._name, operation, b)
        else:
            total = self._in_logic(a, b, addend, registered)
        result = total.top(operation.result.width)
        return result.map(
            lambda bits: self._pipe.wire(self._name, bits, shape_of(operation.result))
        )

    def _operands(self, a: Timed, b: Timed, time: int) -> tuple[Value, Value]:
        at = self._pipe.at
        return at(a, time), Timed(at(b, time)).top(self._multiplier.selector_bits).value

    def _block_operands(self, a: Timed, b: Timed, time: int) -> tuple[Value, Value]:
        """The operands of a DSP block, in registers that Yosys packs correctly.

        Neither is the output register of another block, nor one register behind an adder.

        Yosys 0.71 would pack the first into both blocks, and then lose one of them. It would make
        the second a DSP48E1's pre-adder, which does not wrap. A delay line keeps both apart, unless
        beats are spaced and it leaves its register out.
        """

        def apart(name: str, operand: Timed) -> Timed:
            is_open = operand.in_dsp or self._device.dsp_stages > 1
            if is_open and self._pipe.at(operand, time) is operand.value:
                return self._pipe.register(f"{self._name}_{name}", operand.value, time - 1)
            return operand

        return self._operands(apart("multiplicand", a), apart("multiplier", b), time)

    def _dsp_time(self, a: Timed, b: Timed) -> int:
        """The clock of the multiplication. A block with an inner register has two on its inputs."""
        return max(a.for_dsp, b.for_dsp) + self._device.dsp_stages - 1

    def _in_dsp(self, a: Timed, b: Timed, addend: Coefficient) -> Timed:
        later = self._device.dsp_stages - 1  # the addend comes in after the multiplier
        time = max(self._dsp_time(a, b), addend.ready - later)
        left, right = self._block_operands(a, b, time)
        # With mixed signs the product would be a bit too narrow for Yosys to pack its adder.
        if right.shape().signed:
            left = _as_signed(left)
        constant = self._operation.addend.constant
        shape = shape_of(addend.table.format)
        extra = None if constant == 0 else addend.at(self._pipe, time + later, shape)
        return self._block(left * right, extra, self._operation.sum_width, time)

    def _block(self, product: Value, addend: Value | None, width: int, time: int) -> Timed:
        """A DSP block with its registers, from the product on.

        Yosys only puts a register at the very output of an iCE40 block if an adder comes before it.
        Without one it takes the register into the middle, and goes on to take whatever follows.
        So where there is nothing to add, the top bit is added, and taken off again outside.
        """
        if self._device.dsp_sum_width:  # synthesis packs these registers, and only all of them well
            stages = self._device.dsp_stages
            for stage in range(time - stages + 1, time + stages + 1):
                self._pipe.need(stage)
        if self._device.dsp_stages > 1:
            product = self._pipe.register(f"{self._name}_multiplied", product, time).value
            time += 1
        flip = addend is None and self._device.dsp_sum_width > 0
        if addend is not None:
            addend = addend.shift_left(self._addend_column)
        elif flip:
            addend = Const(-1 if product.shape().signed else 1).shift_left(width - 1)
        inverts = self._device.dsp_width == _SB_MAC16_WIDTH and width in _MISPACKED_SUMS
        if addend is not None:
            product = _inverse(addend) - product if inverts else product + addend
        total = self._pipe.register(f"{self._name}_block", product, time, Shape(width))
        total = replace(total, in_dsp=self._device.dsp_sum_width > 0)
        total = total.map(lambda bits: ~bits) if inverts else total
        return total.map(_flip_top) if flip else total

    def _in_logic(self, a: Timed, b: Timed, addend: Coefficient, registered: bool) -> Timed:
        summands = []
        if self._multiplier.dsp is not None:
            summands.append(self._block_summand(a, b, *self._multiplier.dsp))
        if self._multiplier.recoding:
            b = self._recoded(b, a.time)
        time = max(a.time, b.time)
        groups, host = self._operation.groups(self._architecture)
        for group in groups:
            start = self._addend_summand(addend, time) if group is host else None
            summands.append(self._chain(group, start, a, b))
        pending = addend if self._operation.needs_adder and host is None else None
        total = self._tree(summands, pending, time, registered).lowered(0)
        bits = self._pipe.wire(f"{self._name}_total", total.value, Shape(self._operation.sum_width))
        return Timed(_flip_top(bits) if self._operation.only_flips else bits, total.time)

    def _recoded(self, b: Timed, needed: int) -> Timed:
        """``b`` recoded into radix-4 digits.

        That is done as late as can be, so that on an iCE40 the adder is in the cells of a delay.
        """
        time = max(b.time, needed - 1)
        bits = Timed(self._pipe.at(b, time)).top(self._multiplier.b.width).value
        shape = Shape(self._multiplier.selector_bits)
        digits = bits + self._multiplier.recoding
        return self._pipe.register(f"{self._name}_digits", digits, time, shape)

    def _block_summand(self, a: Timed, b: Timed, low_a: int, low_b: int) -> _Summand:
        time = self._dsp_time(a, b)
        left, right = self._block_operands(a, b, time)
        product = left.shift_right(low_a) * right.shift_right(low_b)
        column = low_a + low_b - self._multiplier.cut
        shape = Shape(min(len(product), self._operation.sum_width - column), product.shape().signed)
        registered = self._block(product, None, shape.width, time)
        value = registered.value.as_signed() if shape.signed else registered.value
        format = Fixed(shape.width, 0, shape.signed)
        summand = _Summand(value, column, format.low, format.high, registered.time)
        if column >= 0:
            return summand
        return _Summand(
            value.shift_right(-column),
            0,
            summand.low >> -column,
            summand.high >> -column,
            summand.time,
        )

    def _chain(
        self, rows: list[Row], total: _Summand | None, left: Timed, right: Timed
    ) -> _Summand:
        """The sum of these rows. Each is added within one clock, or if systolic, in the next."""
        time = max(left.time, right.time)
        for row in rows:
            if total is not None and row is not rows[0] and self._architecture.depth.systolic > 1:
                total, time = self._registered(total), time + 1
            a, b = self._operands(left, right, time)
            summand, select = self._row(row, a, b, time)
            if select is None:
                total = summand if total is None else self._add(total, summand)
            else:
                without = total or _Summand(Const(0), row.column, 0, 0, time)
                total = self._named("row", without.plus_if(select, summand))
        assert total is not None
        return self._registered(total)

    def _row(self, row: Row, a: Value, b: Value, time: int) -> tuple[_Summand, Value | None]:
        """A row's value, and the bit that says whether it counts, or None if it always does."""
        word, selector = (b, a) if row.of_b else (a, b)
        format = self._multiplier.word(row)
        if row.digits and row.select is not None:
            return self._named("row", self._radix4_summand(row, word, selector, time)), None
        if row.diagonal and row.select is not None:
            word = Cat(Const(1, 2), word[row.select + 1 :])
        summand = _Summand(word.shift_right(row.drop), row.column, format.low, format.high, time)
        if row.negative:
            inverse = _inverse(summand.value)
            summand = replace(summand, value=inverse, low=~summand.high, high=~summand.low)
        return summand, None if row.select is None else selector[row.select]

    def _radix4_summand(self, row: Row, word: Value, selector: Value, time: int) -> _Summand:
        """A radix-4 row as a summand.

        A row in its own column has room below it for the 1 that the row before is short by.
        """
        multiplier = self._multiplier
        value = _radix4_row(row, word, selector, multiplier.word(row).width)
        summand = _Summand(value, row.column, *multiplier.ends(row), time)
        before = multiplier.rows[multiplier.rows.index(row) - 1]
        if not row.column or -1 not in before.digits:
            return summand
        lowered = summand.lowered(before.column)
        bits = Cat(_has_digit(before, selector, -1), lowered.value[1:])
        return replace(lowered, value=bits, high=lowered.high + 1)

    def _addend_summand(self, addend: Coefficient, time: int) -> _Summand:
        table = addend.table
        value = addend.at(self._pipe, time, shape_of(table.format))
        return _Summand(value, self._addend_column, min(table.values), max(table.values), time)

    def _tree(
        self, summands: list[_Summand], addend: Coefficient | None, time: int, registered: bool
    ) -> _Summand:
        """Add summands of like size, a level a clock. The addend takes the first free place."""
        summands = summands or [_Summand(Const(0), 0, 0, 0, time)]
        width = fan_in(self._architecture, len(summands) if addend is None else len(summands) + 1)
        while len(summands) > 1 or addend is not None:
            ready = [self._delayed(summand, time) for summand in summands if summand.time <= time]
            summands = [summand for summand in summands if summand.time > time]
            if addend is not None and len(ready) % width and addend.ready <= time:
                ready.append(self._addend_summand(addend, time))
                addend = None
            ready.sort(key=lambda summand: summand.size)
            if not (registered or summands or addend) and len(ready) <= width:
                return reduce(self._add, ready)
            while len(ready) > 1:
                summands.append(self._registered(reduce(self._add, ready[-width:])))
                del ready[-width:]
            summands += ready
            time += 1
        return summands[0]

    def _add(self, a: _Summand, b: _Summand) -> _Summand:
        if not any(signal.name.endswith("_part") for signal in signals_in(a.value)):
            return self._named("part", a.plus(b))
        # Yosys would merge this adder and the last into one of three inputs, which is larger. A
        # column of zeros below both operands keeps them apart, and is gone in the netlist.
        total, column = a.plus(b), min(a.column, b.column) - 1
        padded = a.lowered(column).value + b.lowered(column).value
        return self._named("part", replace(total, value=padded.shift_right(1)))

    def _named(self, name: str, summand: _Summand) -> _Summand:
        wire = self._pipe.wire(f"{self._name}_{name}", summand.value, self._shape(summand))
        return self._simplified(replace(summand, value=wire))

    def _delayed(self, summand: _Summand, time: int) -> _Summand:
        return replace(
            summand, value=self._pipe.at(Timed(summand.value, summand.time), time), time=time
        )

    def _registered(self, summand: _Summand) -> _Summand:
        timed = self._pipe.register(
            f"{self._name}_sum", summand.value, summand.time, self._shape(summand)
        )
        return self._simplified(replace(summand, value=timed.value, time=timed.time))

    def _simplified(self, summand: _Summand) -> _Summand:
        """The summand with its constant top bits made explicit.

        A product by a constant is left alone if it feeds a DSP block, whose register takes no
        constant bit.
        """
        is_wired = any(row.select is None for row in self._multiplier.rows)
        return summand if is_wired and self._device.dsp_sum_width else _with_constant_top(summand)

    def _shape(self, summand: _Summand) -> Shape:
        """Room for the summand's range, short of the columns that are above the result."""
        format = Fixed.covering(summand.low, summand.high, 0)
        return Shape(
            max(1, min(format.width, self._operation.sum_width - summand.column)), format.signed
        )


def _with_constant_top(summand: _Summand) -> _Summand:
    """The top bits that its whole range has in common are constants. Synthesis cannot see that."""
    value, varying = summand.value, (summand.low ^ summand.high).bit_length()
    if (summand.low < 0) != (summand.high < 0) or varying >= len(value):
        return summand
    top = len(value) - varying
    bits = Cat(value[:varying], Const((summand.low >> varying) % (1 << top), top))
    return replace(summand, value=bits.as_signed() if value.shape().signed else bits)


def _radix4_row(row: Row, word: Value, selector: Value, width: int) -> Value:
    """One radix-4 row: the word times its digit.

    It is in gates, as a multiplexer that can choose 0 would give a register a reset.
    """
    multiples = []
    for digit in sorted(set(row.digits) - {0}):
        size = resized(word.shift_right(row.drop - (abs(digit) - 1)), width)
        chosen = _has_digit(row, selector, digit).replicate(width)
        multiples.append((~size if digit < 0 else size) & chosen)
    return reduce(or_, multiples)


def _has_digit(row: Row, selector: Value, digit: int) -> Value:
    code = selector[row.select :][: row.select_bits]
    return reduce(or_, (code == value for value, own in enumerate(row.digits) if own == digit))


def _inverse(value: Value) -> Value:
    """The signed inverse of a value, which is ``-1 - value``."""
    return ~_as_signed(value)


def _as_signed(value: Value) -> Value:
    """The same number, with a signed shape."""
    return value if value.shape().signed else Cat(value, 0).as_signed()


def _flip_top(bits: Value) -> Value:
    return Cat(bits[:-1], ~bits[-1])
