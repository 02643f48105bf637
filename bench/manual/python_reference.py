"""Writes the Python reference from the docstrings: ``python -m bench.manual.python_reference``."""

import inspect
import re
from collections.abc import Iterator
from typing import Any

import cheapsine
import cheapsine_sim
from cheapsine.export import files
from cheapsine.request.cores import KINDS
from cheapsine.request.options import Options

from ..publishing import DOCS, Table

PAGE = DOCS / "python.md"
_COMPONENTS = [cheapsine.Sine, cheapsine.NCO, cheapsine.Mixer]
_HEAD = """# Python reference

These are all the public names. [Using cheapsine](using.md#python) has examples.
This page is made from the docstrings by `python -m bench.manual.python_reference`.
"""
_KEYWORDS = """## Keywords

`Sine`, `NCO` and `Mixer` take these keywords.
Each takes a Python value, or [text](using.md#values) as on the command line.
"""
_SECTION = re.compile(r"(?m)^(Parameters|Members|Attributes)\n-+\n")


def page() -> str:
    parts, described = [_HEAD], set[Any]()
    for package in cheapsine, cheapsine_sim:
        objects = {name: getattr(package, name) for name in package.__all__ if name[0] != "_"}
        first = {each.__name__: each for each in _COMPONENTS if each.__name__ in objects}
        for name, found in (first | objects).items():
            parts.append(f"## {package.__name__}.{name}\n")
            parts += _entry(name, found)
            if inspect.isclass(found):
                parts += _members(found, described)
    return "\n".join([*parts, _KEYWORDS, _keywords()])


def _entry(name: str, found: Any) -> Iterator[str]:
    if found in _COMPONENTS:
        yield f"`{name}(**keywords)`, with the [keywords](#keywords) below.\n"
    elif inspect.isfunction(found) or found is cheapsine.BusNCO:
        yield f"`{name}{_signature(found)}`\n"
    yield from _docstring(found)


def _members(cls: type, described: set[Any]) -> Iterator[str]:
    """The public methods and properties. One that is described already is only named."""
    again = []
    for name, member in inspect.getmembers(cls):
        function = member.fget if isinstance(member, property) else member
        is_ours = inspect.isfunction(function) and function.__module__.startswith("cheapsine")
        if not is_ours or name.startswith("_") or name == "elaborate":
            continue
        if member in described:
            again.append(f"`{name}`")
            continue
        described.add(member)
        if isinstance(member, property):
            yield f"**`{cls.__name__}.{name}`**: {' '.join(_docstring(member))}"
        else:
            yield f"**`{cls.__name__}.{name}{_signature(member)}`**\n"
            yield from _docstring(member)
    if again:
        yield f"It also has {', '.join(again)}, as above.\n"


def _signature(function: Any) -> str:
    """The arguments and their defaults, without ``self`` and the types."""
    parameters = [
        each.replace(annotation=each.empty)
        for each in inspect.signature(function).parameters.values()
        if each.name != "self"
    ]
    return str(inspect.Signature(parameters)).replace("Ellipsis", "...")


def _docstring(found: Any) -> Iterator[str]:
    """The docstring as Markdown, with a table for each of its sections."""
    text = re.sub(r":\w+:`([\w.]+)`", r"`\1`", inspect.getdoc(found) or "").replace("``", "`")
    prose, *sections = _SECTION.split(text)
    yield prose.replace("::\n", ":\n").strip() + "\n"
    for title, body in zip(sections[::2], sections[1::2], strict=True):
        rows: list[dict[str, object]] = []
        for names, meaning in re.findall(r"(?m)^(\S.*):\n((?: +.*\n?)+)", body):
            listed = ", ".join(f"`{name}`" for name in names.split(", "))
            rows.append({title.lower(): listed, "meaning": " ".join(meaning.split())})
        yield Table(rows).markdown()


def _keywords() -> str:
    rows: list[dict[str, object]] = []
    for name, option in Options.declared().items():
        kinds = [kind.name for kind in KINDS.values() if kind.takes(name, option.default)]
        rows.append(
            {
                "keyword": f"`{name}`",
                "cores": "all" if len(kinds) == len(KINDS) else ", ".join(kinds),
                "default": f"`{option.default!r}`",
                "values": option.parser.limits,
                "meaning": f"{option.help}.",
            }
        )
    return Table(rows).markdown()


if __name__ == "__main__":
    files.write({PAGE: page()})
