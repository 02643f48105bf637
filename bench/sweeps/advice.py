"""Reads the advice in a refusal as a user would, and gives the requests that follow from it."""

import re
from collections.abc import Iterator
from typing import Any

Keywords = dict[str, Any]

_VERBS = "leave out|add|use|try|raise|ask for less with|ask for"
_FLAG = r"--[a-z][a-z-]*"
_VALUE = r"(?!(?:or|and|from)\b)(?:-?[\w.+/][\w.+/-]*)"
_ITEM = rf"{_FLAG}(?: from \d+| {_VALUE})?"
_ADVICE = re.compile(
    rf"\b({_VERBS}) ({_ITEM}(?:,? (?:or|and) (?:{_ITEM}|(?!(?:more|{_VERBS})\b){_VALUE}))*)"
)
# What a user might give, where the advice names no value.
_USUAL: dict[str, Any] = {"clock": "12M", "sample_rate": "48k"}


def followed(message: str, options: Keywords) -> Iterator[Keywords]:
    """For each way out that the message offers, the options of a user who follows it."""
    for verb, items in _ADVICE.findall(message.replace(" any --", " --")):
        last_flag = ""
        for alternative in re.split(",? or ", items):
            changed = dict(options)
            for item in alternative.split(" and "):
                words = item.split() if item.startswith("--") else [last_flag, item]
                last_flag, *values = words
                _follow(verb, last_flag[2:].replace("-", "_"), values, changed, message)
            yield changed


def _follow(verb: str, name: str, values: list[str], options: Keywords, message: str) -> None:
    if verb == "leave out":
        options.pop(name, None)
    elif verb == "raise":
        options[name] = int(values[-1] if values else options[name]) + 1
    elif verb == "ask for less with":
        best = float(re.findall(r"(-?[\d.]+) dB", message)[-1])
        options[name] = max(min(best, options[name] - 1), 0.1)
    else:
        options[name] = values[0] if values else _USUAL.get(name, True)
