"""A mixer's modes: each output, as a sum of products of an input and a wave."""

from typing import NamedTuple


class Term(NamedTuple):
    input: str
    wave: str
    negative: bool = False


Mode = dict[str, tuple[Term, ...]]

_REAL_PART = Term("in_i", "cosine"), Term("in_q", "sine", negative=True)
MODES: dict[str, Mode] = {
    "down": {"out_i": (Term("in_i", "cosine"),), "out_q": (Term("in_i", "sine", negative=True),)},
    "up": {"out_i": _REAL_PART},
    "shift": {"out_i": _REAL_PART, "out_q": (Term("in_q", "cosine"), Term("in_i", "sine"))},
}


def inputs_of(mode: Mode) -> list[str]:
    return sorted({term.input for terms in mode.values() for term in terms})
