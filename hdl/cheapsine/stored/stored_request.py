"""The request of a manifest, which is read from its keys.

``command`` is a record of how the core was asked for. It adds only what the keys cannot tell, and a
word in it that this version does not know is ignored.
"""

import shlex
from contextlib import suppress
from typing import Any

import msgspec

from ..errors import RequestError
from ..request import declaration
from ..request.cores import DDS_COMPILER, SEARCH_OPTIONS, Request
from ..request.dds.dds_request import request_for
from ..request.dds.given import Given
from ..request.dds.rules import resolve
from ..request.dds.settings import Settings
from ..request.file_options import WRITING_OPTIONS
from ..request.options import FLAGS

# The keys of these options hold what the design came to, whether or not they were given.
_SETTLED = ("output_width", "max_error", "terms", "segments", "latency")
# The keys of these options hold the nearest float. ``command`` may have the exact fraction.
_RATES = ("clock", "sample_rate", "fixed")
# The value of each option in a manifest that is older than that option.
_BEFORE_THE_KEY: dict[str, Any] = {
    **dict.fromkeys(["min_sfdr", "sfdr", "max_multipliers", "profiles", "streaming", *_RATES]),
    **dict.fromkeys(["seed", "block_ram", "user_width"], 0),
    **dict.fromkeys(["dither", "free_running", "quadrature", "last", "sum", "headroom"], False),
    **dict.fromkeys(["offset", "amplitude", "sync", "chirp", "coherent", "phase_output"], False),
    **dict.fromkeys(["async_bus", "trigger", "testbench", "c_model", "no_init"], False),
    "clocks_per_sample": 1,
    "mode": "down",
    "input_width": 16,
}
# The first release had these options, but no keys for them.
_UNKEYED_AT_FIRST = ("sfdr", "quadrature", "offset", "amplitude", "sync")


def recorded_words(stored: dict[str, Any]) -> list[str]:
    """The words of the command, up to its output file."""
    try:
        words = shlex.split(str(stored.get("command")))
    except ValueError:
        return []
    return words[: words.index("-o")] if "-o" in words else words


def request_of(stored: dict[str, Any]) -> Request:
    """Raises :class:`RequestError` or :class:`KeyError` if the keys make no request."""
    recorded = declaration.keywords(recorded_words(stored))
    if stored["core"] == DDS_COMPILER.name:
        flags = {name: stored[name] for name in (*SEARCH_OPTIONS, *WRITING_OPTIONS)}
        return request_for(_settings(stored["settings"]), flags | _exact_rates(recorded, flags))
    keys = _BEFORE_THE_KEY | {
        name: recorded[name] for name in _UNKEYED_AT_FIRST if name in recorded
    }
    keys |= {name: stored[name] for name in FLAGS if name in stored and name not in _SETTLED}
    keys["name"] = stored["module"]
    keys |= _exact_rates(recorded, keys)
    with suppress(RequestError):
        asked = {name: recorded[name] for name in _SETTLED if name in recorded}
        return Request.read(stored["core"], keys | asked)
    return Request.read(stored["core"], keys | {"output_width": stored["output_width"]})


def _exact_rates(recorded: dict[str, Any], keys: dict[str, Any]) -> dict[str, Any]:
    """The recorded rates that the keys hold the nearest floats to."""
    rates: dict[str, Any] = {}
    for name in recorded.keys() & keys.keys() & set(_RATES):
        with suppress(RequestError):
            exact = FLAGS[name].read(name, recorded[name])
            rates |= {name: exact} if exact == keys[name] else {}
    return rates


def _settings(stored: Any) -> Settings:
    """A DDS Compiler's. They are checked as parameters, which state each of them with no rule."""
    settings = msgspec.convert(stored, Settings)
    if resolve(Given(settings.parameters, {}, {})).settings != settings:
        raise ValueError("its settings do not go together")
    return settings
