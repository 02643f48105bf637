"""A Tcl script that creates IP. It is read in order, and no command of it is run.

So no variable has a value here, and no condition is true or false.
"""

import json
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from tclint.syntax_tree import BracedWord, Command, Node

from ..request.dds.amd_parameters import Unknown, quoted, spelled
from . import tcl_words
from .instance import Instance, is_literal, too_deep
from .tcl_words import items, only_command, text_of

# The commands whose words in braces may be scripts. Those of the last two run only sometimes.
_WITH_BODIES = "proc for foreach lmap while catch try namespace dict eval uplevel time if switch"
_CONDITIONAL = ("if", "switch")
# A body with none of these words has nothing to read.
_OF_INTEREST = ("set_property", "dds_compiler", "create_bd_cell", "create_ip")
_FLAGS = ("-quiet", "-verbose", "-force", "-hierarchical")

#: Where the bodies begin of the conditions that a command is under, the outermost first.
_Branch = tuple[tuple[int, int], ...]
_Properties = dict[str, str | Unknown]


class _Created(NamedTuple):
    instance: Instance
    branch: _Branch


def instances(content: bytes) -> list[Instance]:
    tcl_words.check_depth(content)
    script, text = _Script(), content.decode(json.detect_encoding(content), errors="replace")
    try:
        script.read(tcl_words.commands(text) if "dds_compiler" in text else [], ())
    except RecursionError:
        raise too_deep() from None
    return [each.instance for each in script.created]


def _options(words: Sequence[Node]) -> tuple[dict[str, Node], list[Node]]:
    """A command's options, each with its value, and its other words."""
    options, others, rest = {}, [], iter(words)
    for word in rest:
        text = text_of(word)
        if not (text.startswith("-") and text[1:2].isalpha()):
            others.append(word)
        elif text not in _FLAGS:
            options[text] = next(rest, word)
    return options, others


class _Script:
    """The instances that a script has created so far."""

    def __init__(self) -> None:
        self.created: list[_Created] = []
        # The variables that hold instances, each with the names of those.
        self._variables: dict[str, list[str]] = {}

    def read(self, commands: Iterable[Command], branch: _Branch) -> None:
        for command in commands:
            self._command(command, branch)

    def _command(self, command: Command, branch: _Branch) -> list[str] | None:
        """Read a command. Returns the names of the instances that it gives, if it gives any."""
        name, words = text_of(command.routine).removeprefix("::"), command.args
        if name == "set" and len(words) == 2:
            names, variable = self._names(words[1], branch), f"${text_of(words[0])}"
            self._variables.pop(variable, None)
            self._variables |= {variable: names} if names else {}
            return names
        if name in ("create_ip", "create_bd_cell", "cell"):
            return self._create(name, words, branch)
        if name in ("get_ips", "get_bd_cells"):
            options, patterns = _options(words)
            listed = (text_of(each) for pattern in patterns for each in items(pattern))
            names = [n for text in listed for n in self._variables.get(text, [text])]
            return None if options else names or ["*"]
        if name == "set_property":
            self._set_property(command, branch)
        else:
            self.read((each for word in words for each in tcl_words.substituted(word)), branch)
        if name in _WITH_BODIES.split():
            self._read_bodies(name, words, branch)
        return None

    def _read_bodies(self, name: str, words: Sequence[Node], branch: _Branch) -> None:
        if name == "switch" and words and isinstance(words[-1], BracedWord):
            words = [*words[:-1], *items(words[-1])] if len(words) <= 4 else words
        if name == "if" and words and text_of(words[0]).strip() in ("0", "false"):
            words = words[2:]  # which is how a block is commented out
        for word in words:
            if isinstance(word, BracedWord) and any(each in word.value for each in _OF_INTEREST):
                inner = (*branch, word.pos) if name in _CONDITIONAL else branch
                self.read(tcl_words.commands(word.value, word.line), inner)

    def _names(self, word: Node, branch: _Branch) -> list[str] | None:
        """The names of the instances that a word stands for; None if it is not known."""
        if command := only_command(word):
            return self._command(command, branch)
        return self._variables.get(text_of(word))

    def _create(self, command: str, words: Sequence[Node], branch: _Branch) -> list[str] | None:
        options, others = _options(words)
        given = {option: text_of(word) for option, word in options.items()}
        if command == "create_ip":
            parts = given.get("-vendor", "xilinx.com"), given.get("-library", "ip")
            named = ":".join([*parts, given.get("-name", ""), given.get("-version", "")])
            instance = Instance(given.get("-module_name", ""), given.get("-vlnv", named))
        elif command == "create_bd_cell" and others:
            instance = Instance(text_of(others[0]).lstrip("/"), given.get("-vlnv", ""))
        elif command == "cell" and len(others) >= 2:
            instance = Instance(text_of(others[1]).lstrip("/"), text_of(others[0]))
            if instance.is_dds_compiler and len(others) > 2:
                _assign(instance, _pairs(items(others[2]), ""), others[2].line)
        else:
            return None
        self.created.append(_Created(instance, branch))
        return [instance.path]

    def _set_property(self, command: Command, branch: _Branch) -> None:
        options, others = _options(command.args)
        if "-objects" not in options and not others:
            return
        names = self._names(options.get("-objects") or others.pop(), branch)
        found = [each for name in names or [] for each in self._called(name, branch)]
        ours = [each for each in self.created if each.instance.is_dds_compiler]
        if not any(each.instance.is_dds_compiler for each in found or ours):
            return
        one = [options[each] for each in ("-name", "-value") if each in options] + others
        properties = _pairs(items(options["-dict"]) if "-dict" in options else one, "CONFIG.")
        where = f"on line {command.line}"
        for instance, created_in in found:
            if created_in[: len(branch)] == branch:
                _assign(instance, properties, command.line)
            else:
                unsure = _unknown(properties, f"is set under a condition, {where}")
                _assign(instance, unsure, command.line)
        if not found and properties and all(map(spelled, properties)):
            latest = ours[-1].instance
            if not (names and all(map(is_literal, [*names, latest.path]))):
                unsure = _unknown(properties, f"is set {where}, perhaps for another instance")
                _assign(latest, unsure, command.line)

    def _called(self, name: str, branch: _Branch) -> list[_Created]:
        """The instances that this name may mean, in this branch. A later one hides an earlier."""
        name, latest = name.lstrip("/"), dict[tuple[str, _Branch], _Created]()
        for pattern in name, name.rpartition("/")[2]:
            for each in self.created:
                path = each.instance.path
                if path == pattern or (is_literal(pattern) and fnmatchcase(path, pattern)):
                    latest[path, each.branch] = each
            if latest:
                break
        within = [each for each in latest.values() if each.branch[: len(branch)] == branch]
        return within or list(latest.values())[-1:]


def _pairs(words: Sequence[Node], prefix: str) -> _Properties | None:
    """The values of the names that have this prefix; None if a name is not known."""
    texts = [text_of(word) for word in words]
    if len(texts) % 2 or not all(map(is_literal, texts[::2])):
        return None
    return {
        spelled(name) or name[len(prefix) :]: text
        if is_literal(text)
        else Unknown(f"is {quoted(text)}, which only Tcl can work out")
        for name, text in zip(texts[::2], texts[1::2], strict=True)
        if name.upper().startswith(prefix)
    }


def _unknown(properties: _Properties | None, reason: str) -> _Properties | None:
    return properties and dict.fromkeys(properties, Unknown(reason))


def _assign(instance: Instance, properties: _Properties | None, line: int) -> None:
    if properties is None:
        instance.fault = f"only Tcl can work out which settings line {line} gives"
    else:
        instance.parameters |= properties
