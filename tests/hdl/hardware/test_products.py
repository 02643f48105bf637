"""The multipliers' models against exact products, and their hardware against their models."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from amaranth.hdl import Signal
from amaranth.sim import Simulator
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from cheapsine.design import mixing, products
from cheapsine.design.architecture import Architecture
from cheapsine.design.formats import Fixed
from cheapsine.design.operation import Operation
from cheapsine.design.table import Table
from cheapsine.hardware.arithmetic.multiply_add import MultiplyAdd
from cheapsine.hardware.phase.modulus import DIGIT_BITS, weights
from cheapsine.hardware.pipeline import Pipeline, Timed, shape_of
from cheapsine.request.devices import DEVICES
from strategies import depths

formats = st.builds(
    lambda width, signed: Fixed(width, width, signed), st.integers(2, 24), st.booleans()
)


@st.composite
def cases(draw):
    """An architecture, a multiplier of any kind, and operands that include the extremes."""
    architecture = Architecture.default(draw(st.sampled_from(list(DEVICES.values()))))
    a, b = draw(formats), draw(formats)
    fraction = draw(st.integers(2, a.width + b.width))
    random = np.random.default_rng(draw(st.integers(0, 99)))
    left = np.append([a.low, a.low, a.high, a.high], random.integers(a.low, a.high + 1, 28))
    right = np.append([b.low, b.high, b.low, b.high], random.integers(b.low, b.high + 1, 28))
    kind = draw(st.sampled_from(["product", "square", "constant"]))
    if kind == "square" and not b.signed:
        return architecture, products.square(architecture, b, fraction), right, right
    if kind == "constant":
        value = int(left[-1]) or 1
        return (
            architecture,
            products.constant(value, a, b, fraction),
            np.full_like(left, value),
            right,
        )
    return architecture, products.product(architecture, a, b, fraction), left, right


@settings(max_examples=300)
@given(cases())
def test_a_product_is_off_by_under_a_unit_for_each_row(case):
    _, multiplier, a, b = case
    error = multiplier.model(a, b) - (a * b >> multiplier.cut)
    if multiplier.cut == 0 and not any(row.negative for row in multiplier.rows):
        assert not error.any()
    units = sum(1 << row.column if row.negative else 1 for row in multiplier.rows)
    assert np.abs(error).max() <= units + 3  # the block's floor, and the rows too short to keep


@st.composite
def radix4_cases(draw):
    """At any depth. Only an unsigned ``b`` can be recoded, and it needs two digits for that."""
    architecture, multiplier, a, b = draw(cases())
    recoded = not multiplier.b.signed and multiplier.b.width > 2 and draw(st.booleans())
    radix4 = products.radix4(multiplier.a, multiplier.b, multiplier.fraction, recoded)
    assume(radix4.rows)
    return replace(architecture, depth=draw(depths)), radix4, a, b


@settings(max_examples=300)
@given(radix4_cases())
def test_a_radix4_product_is_by_b_less_its_origin_to_a_unit_for_each_row(case):
    _, multiplier, a, b = case
    # Each two-bit digit stands for its bits minus 1, except the top digit of a signed operand.
    top = multiplier.b.width - (4 if multiplier.b.signed else 2)
    origin = 0 if multiplier.recoding else sum(1 << bit for bit in range(top, -1, -2))
    error = multiplier.model(a, b) - a * (b - origin) / 2**multiplier.cut
    assert np.abs(error).max() <= len(multiplier.rows) + 2  # and the rows too short to keep


@pytest.mark.parametrize("kind", ["unsigned", "signed", "recoded"])
@pytest.mark.parametrize("width", range(28, 33))
def test_radix4_rows_of_about_32_bits_do_not_overflow_in_the_model(kind, width):
    a, b = Fixed(width, width, kind == "signed"), Fixed(30, 30, kind == "signed")
    multiplier = products.radix4(a, b, width, kind == "recoded")
    for left, right in product((a.low, a.high), (b.low, b.high)):
        digits = right + multiplier.recoding
        rows = (
            row.multiple(left, row.digits[digits >> row.select & (len(row.digits) - 1)])
            for row in multiplier.rows
        )
        assert multiplier.model(np.array([left]), np.array([right])) == sum(rows)


@st.composite
def gain_cases(draw):
    """An unsigned ``a`` times every ``b`` from 0 to 1.0, whole or with low columns cut off."""
    architecture, *_ = draw(cases())
    a_bits, b_bits = draw(st.integers(2, 9)), draw(st.integers(2, 7))
    a, b = Fixed(a_bits, a_bits), Fixed(b_bits, b_bits - 1)
    whole = a.fraction + b.fraction
    multiplier = products.by_gain(a, b, draw(st.just(whole) | st.integers(2, whole)))
    gains = np.arange(b.high // 2 + 2).repeat(2)
    words = np.random.default_rng(0).choice([0, 1, a.high, *range(a.high)], len(gains))
    return replace(architecture, depth=draw(depths)), multiplier, words, gains


@settings(max_examples=200)
@given(gain_cases())
def test_a_product_by_a_gain_is_within_what_it_is_said_to_drop_and_to_gain(case):
    _, multiplier, _, _ = case
    a, b = np.meshgrid(np.arange(multiplier.a.high + 1), np.arange(multiplier.b.high // 2 + 2))
    error = multiplier.model(a, b) - a * b / 2**multiplier.cut
    whole = Operation(multiplier, Table((0,), 0), Fixed(multiplier.fraction, multiplier.fraction))
    assert -mixing.dropped(whole) <= error.min()
    assert error.max() <= mixing.gained(whole)
    assert not error[0].any()  # a gain of zero


@settings(max_examples=300)
@given(cases() | radix4_cases() | gain_cases(), st.integers(-9, 9), st.integers(0, 2))
def test_hardware_equals_the_model(case, addend, dropped):
    architecture, multiplier, a, b = case
    bits = multiplier.fraction - dropped
    operation = Operation(
        multiplier, Table((addend,), min(2, multiplier.fraction)), Fixed(bits + 3, bits, True)
    )
    pipe, left, right = Pipeline(), Signal(shape_of(multiplier.a)), Signal(shape_of(multiplier.b))
    operands = pipe.register("a", left, 0), pipe.register("b", right, 0)
    result: Timed = MultiplyAdd(pipe, architecture, "result", operation)(*operands)
    seen = []

    async def bench(ctx):
        for clock in range(len(a) + result.time):
            ctx.set(left, int(a[clock % len(a)]))
            ctx.set(right, int(b[clock % len(a)]))
            seen.append((await ctx.tick().sample(result.value))[-1])

    simulator = Simulator(pipe.m)
    simulator.add_clock(1e-6)
    simulator.add_testbench(bench)
    simulator.run()
    assert (
        seen[result.time :] == operation.finish(multiplier.model(a, b), np.array(addend)).tolist()
    )


@given(st.integers(-(2**40), 2**40))
def test_signed_digits_sum_to_the_value_and_are_few(value):
    digits = products.signed_digits(value)
    assert sum(sign << bit for bit, sign in digits) == value
    assert len(digits) <= min(value.bit_count(), value.bit_length() // 2 + 1)


@settings(max_examples=300)
@given(st.integers(2, 5000) | st.integers(2, 2**32), st.integers(4, 26), st.integers(0, 2**32))
def test_counts_map_to_phase_codes_exactly(counts, bits, start):
    tables, shift = weights(counts, bits)
    for first in (start, -300, counts // 4, counts // 2):
        for n in ((first + index) % counts for index in range(-20, 300)):
            total = sum(table[n >> DIGIT_BITS * at & 15] for at, table in enumerate(tables))
            assert total >> shift == (n << bits) // counts
