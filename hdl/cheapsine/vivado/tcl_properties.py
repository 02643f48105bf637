"""The settings that one Tcl command gives."""

from collections.abc import Sequence
from typing import NamedTuple

from tclint.syntax_tree import Node

from ..request.dds.amd_parameters import Unknown, quoted, spelled
from .instance import Instance, is_literal
from .tcl_words import text_of


class Properties(NamedTuple):
    """The values by their names, and the command's line. None if only Tcl can tell the names."""

    values: dict[str, str | Unknown] | None
    line: int

    @classmethod
    def of(cls, words: Sequence[Node], prefix: str, line: int) -> "Properties":
        """From pairs of a name and a value. A name that lacks the prefix is left out."""
        texts = [text_of(word) for word in words]
        if len(texts) % 2 or not all(map(is_literal, texts[::2])):
            return cls(None, line)
        values: dict[str, str | Unknown] = {}
        for name, text in zip(texts[::2], texts[1::2], strict=True):
            if name.upper().startswith(prefix):
                unknown = Unknown(f"is {quoted(text)}, which only Tcl can work out")
                values[spelled(name) or name[len(prefix) :]] = text if is_literal(text) else unknown
        return cls(values, line)

    @property
    def may_be_of_dds_compiler(self) -> bool:
        return self.values is None or all(map(spelled, self.values))

    def unsure(self, how: str) -> "Properties":
        """The same names with unknown values. ``how`` says why they may not take effect."""
        unknown = Unknown(f"is set on line {self.line}, {how}")
        return self._replace(values=self.values and dict.fromkeys(self.values, unknown))

    def assign(self, instance: Instance) -> None:
        if self.values is None:
            instance.fault = f"only Tcl can work out which settings line {self.line} gives"
        else:
            instance.parameters |= self.values
