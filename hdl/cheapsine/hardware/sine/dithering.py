"""Dithering: the shift register of :mod:`cheapsine.design.dither`."""

from amaranth.hdl import Cat, Signal, Value

from ...design.dither import LONG_LAG, SHORT_LAG, WORD_BITS, first_bits
from ...request.options import Options
from ..pipeline import Pipeline, Timed


class Dither:
    """The dither of one wave. Its lanes take consecutive words, as one lane's samples would."""

    def __init__(self, pipe: Pipeline, wave: str, bits: int, options: Options, beat: Timed) -> None:
        self._pipe, self._bits, self._beat, self._taken = pipe, bits, beat, 0
        # The lags are doubled until each of a beat's new bits is one gate from the register.
        used, times = WORD_BITS * options.lanes, 1
        while SHORT_LAG * times < used:
            times *= 2
        length, tap = LONG_LAG * times, (LONG_LAG - SHORT_LAG) * times
        start = first_bits(wave, options.seed, length)
        self._state = state = Signal(length, name=f"{wave}_dither", init=start)
        self._next = Cat(state[used:], state[:used] ^ state[tap : tap + used])

    def take(self, time: int) -> Value:
        """The next lane's word, for use at this time."""
        pipe = self._pipe
        if not self._taken:  # only now is it known when a beat's words are used
            moves = pipe.at(self._beat, time, reset=True)
            with pipe.m.If(moves):
                pipe.m.d.sync += self._state.eq(self._next)
        pipe.moves_on(self._state, time)
        word = self._state[self._taken :][: self._bits]
        self._taken += WORD_BITS
        return word
