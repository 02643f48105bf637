"""The dither: a uniform word for each sample, from a linear-feedback shift register.

The bits follow ``b[t] = b[t - 31] ^ b[t - 18]``, which repeats after 2^31 - 1 of them, a prime.
Each sample takes 16 new ones, because words that share bits are correlated. Over GF(2) the rule
also holds with both lags doubled, any number of times. So it holds for whole words, too.
"""

import numpy as np
from numpy.typing import NDArray

LONG_LAG, SHORT_LAG = 31, 18
WORD_BITS = 16

# The start state of each wave. Any two that are far apart in the sequence will do.
_STARTS = {"sine": 0x243F6A88, "cosine": 0x452821E6}
# A seed picks a power of this. The powers run through every state, and those of neighbouring seeds
# differ in many bits. They must, as this register is slow to spread a small difference.
_PRIMITIVE_ROOT = 742938285


def first_bits(wave: str, seed: int, count: int) -> int:
    """The start of a wave's sequence, the earliest bit lowest."""
    period = (1 << LONG_LAG) - 1
    bits = _STARTS[wave] * pow(_PRIMITIVE_ROOT, seed, period) % period
    for at in range(LONG_LAG, count):
        bits |= ((bits >> (at - LONG_LAG) ^ bits >> (at - SHORT_LAG)) & 1) << at
    return bits & ((1 << count) - 1)


def words(wave: str, seed: int, count: int) -> NDArray[np.uint16]:
    """The words for the first ``count`` samples after a reset."""
    made = np.empty(max(count, LONG_LAG), np.uint16)
    start = first_bits(wave, seed, LONG_LAG * WORD_BITS).to_bytes(2 * LONG_LAG, "little")
    made[:LONG_LAG], done = np.frombuffer(start, "<u2"), LONG_LAG
    while done < count:
        times = 1 << ((done // LONG_LAG).bit_length() - 1)
        more = min(SHORT_LAG * times, count - done)
        early, late = made[done - LONG_LAG * times :], made[done - SHORT_LAG * times :]
        made[done : done + more] = early[:more] ^ late[:more]
        done += more
    return made[:count]
