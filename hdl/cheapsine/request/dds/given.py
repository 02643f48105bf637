"""The values that a DDS Compiler is given, by its file and by ``--set``."""

from collections.abc import Mapping
from typing import Any

from ...errors import RequestError, refusal
from .amd_parameters import PARAMETERS, Unknown, named, quoted, value_of

#: The keywords that only a DDS Compiler takes.
DDS_KEYWORDS = ("instance", "set")

_Texts = Mapping[str, str | Unknown]


def assignments(given: object) -> dict[str, str]:
    """What ``--set`` gives: a mapping, or words such as ``Latency=8``, or one such word."""
    if isinstance(given, Mapping):
        return {str(name): str(value) for name, value in given.items()}
    found = {}
    for word in map(str, given if isinstance(given, list | tuple) else [given]):
        name, is_assigned, value = word.partition("=")
        if not is_assigned:
            raise RequestError(f"--set takes NAME=VALUE, such as Latency=8, not {quoted(word)}")
        found[name] = value
    return found


class Given:
    """Each parameter's value, from the first of these that has one.

    Parameters
    ----------
    overrides:
        From ``--set``.
    model:
        What Vivado worked out for its own core, which only an ``.xci`` file holds.
    saved:
        The parameters of the file. Last come the defaults.
    """

    def __init__(self, overrides: _Texts, model: _Texts, saved: _Texts) -> None:
        self._overrides = {n: value_of(n, text) for n, text in named(overrides).items()}
        self._model, self._saved = (
            {n: value_of(n, text) for n, text in named(each).items() if n not in self._overrides}
            for each in (model, saved)
        )
        self._read: set[str] = set()

    @property
    def unused(self) -> tuple[str, ...]:
        """Those that ``--set`` changes from their defaults, and that nothing has read."""
        unread = ((n, value) for n, value in self._overrides.items() if n not in self._read)
        return tuple(n for n, value in unread if value != value_of(n, str(PARAMETERS[n].default)))

    def __getitem__(self, name: str) -> Any:
        """The value. One that the file does not tell is refused."""
        self._read.add(name)
        for values in self._overrides, self._model, self._saved:
            if name in values:
                if isinstance(value := values[name], Unknown):
                    raise refusal(f"{name} {value.reason}", f"add --set {name}=VALUE")
                return value
        return value_of(name, str(PARAMETERS[name].default))

    def __contains__(self, name: str) -> bool:
        return any(name in values for values in (self._overrides, self._model, self._saved))

    def is_set(self, *names: str) -> bool:
        """Whether ``--set`` gives any of these."""
        return any(name in self._overrides for name in names)

    def is_settled(self, name: str, *sources: str) -> bool:
        """Whether the value is known without a rule: from ``--set``, or from Vivado's own result.

        Vivado's result no longer holds once ``--set`` changes one of its ``sources``.
        """
        return self.is_set(name) or (name in self._model and not self.is_set(*sources))

    def as_saved(self, name: str) -> Any:
        """The value, without what Vivado worked out for it."""
        self._model.pop(name, None)
        return self[name]
