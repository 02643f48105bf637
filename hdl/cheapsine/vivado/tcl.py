"""A Tcl script that creates IP. It is read in order, and no command of it is run.

So no variable has a value here, and no condition is true or false. A setting that may or may not
reach a core is unknown for that core.
"""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from tclint.syntax_tree import BracedWord, Command, Node

from ..request.dds.amd_parameters import spelled
from . import tcl_words
from .instance import Instance, Unreadable, is_literal, too_deep
from .tcl_properties import Properties
from .tcl_words import items, only_command, options_of, text_of

# The commands whose words in braces may be scripts. Those of if and switch may not run.
_WITH_BODIES = "for foreach lmap while catch try namespace dict eval uplevel time if switch"
_CONDITIONAL = ("if", "switch")
_CREATING = ("dds_compiler", "create_bd_cell", "create_ip")
# A body with none of these words has nothing to read.
_RELEVANT_WORDS = ("set_property", "CONFIG.", *_CREATING)
# Vivado's other commands that give objects, such as ports, files or the project.
_OTHER_OBJECT_COMMANDS = ("get_", "create_", "current_")
_MAX_CALLS = 1000

#: The conditions that a command is under, the outermost first. Each is the position of its body.
_Branch = tuple[tuple[int, int], ...]


@dataclass
class _Created:
    """``name`` is the text that finds the instance, or None once a variable in it has changed."""

    instance: Instance
    branch: _Branch
    name: str | None


#: What a word stands for: instances, and the names or patterns that match none so far.
_Targets = list[_Created | str]
_ANY: _Targets = ["*"]


def instances(content: bytes) -> list[Instance]:
    tcl_words.check_depth(content)
    script, text = _Script(), content.decode(json.detect_encoding(content), errors="replace")
    try:
        script.read(tcl_words.commands(text) if "dds_compiler" in text else [], ())
        return script.finish()
    except RecursionError:
        raise too_deep() from None


def _matches(path: str, pattern: str) -> bool:
    """Whether the names match. Either may have leading hierarchies that the other leaves out."""
    own, wanted = path.split("/"), pattern.lstrip("/").split("/")
    pairs = zip(reversed(own), reversed(wanted), strict=False)
    return all(a == b or (is_literal(b) and fnmatchcase(a, b)) for a, b in pairs)


class _Script:
    """The instances that a script has created so far."""

    def __init__(self) -> None:
        self._created: list[_Created] = []
        self._variables: dict[str, _Targets] = {}
        # The arguments and the body of each proc that creates nothing. It is read at its calls.
        self._procs: dict[str, Sequence[Node]] = {}
        self._calls: list[str] = []
        # The settings whose instance was not known, each with the pattern of its name.
        self._unplaced: list[tuple[str, Properties]] = []

    def read(self, commands: Iterable[Command], branch: _Branch) -> None:
        for command in commands:
            self._command(command, branch)

    def finish(self) -> list[Instance]:
        """A proc with no call here may be called from elsewhere, so it counts as a condition."""
        for name, words in list(self._procs.items()):
            if name not in self._calls:
                self._read_proc(words, (words[-1].pos,))
        found = [each.instance for each in self._created]
        for instance in (each for each in found if each.is_dds_compiler):
            for pattern, properties in self._unplaced:
                are_literal = is_literal(pattern) and is_literal(instance.path)
                if not are_literal or _matches(instance.path, pattern):
                    properties.unsure("perhaps for another instance").assign(instance)
        return found

    def _command(self, command: Command, branch: _Branch) -> _Targets:
        """Read a command. Returns the instances that it may give."""
        name, words = text_of(command.routine).removeprefix("::"), command.args
        if name == "set" and len(words) == 2:
            targets = self._targets(words[1], branch)
            self._forget(text_of(words[0]))
            self._variables[f"${text_of(words[0])}"] = targets
            return targets
        if name in ("create_ip", "create_bd_cell", "cell"):
            return self._create(name, words, branch)
        if name in ("get_ips", "get_bd_cells"):
            options, patterns = options_of(words)
            listed = [text_of(each) for pattern in patterns for each in items(pattern)] or ["*"]
            return _ANY if options else [each for n in listed for each in self._called(n, branch)]
        if name == "list":
            return [each for word in words for each in self._targets(word, branch)]
        if name == "set_property":
            self._set_property(command, branch)
        elif name == "proc" and len(words) == 3:
            self._define(words, branch)
        else:
            self._other_command(name, command, branch)
        return [] if name.startswith(_OTHER_OBJECT_COMMANDS) else _ANY

    def _other_command(self, name: str, command: Command, branch: _Branch) -> None:
        words = command.args
        self.read((each for w in command.children for each in tcl_words.substituted(w)), branch)
        if name in _WITH_BODIES.split():
            self._read_bodies(name, words, branch)
        elif name in self._procs:
            self._calls.append(name)
            if len(self._calls) > _MAX_CALLS:
                raise Unreadable(f"has over {_MAX_CALLS} calls of procs that set properties")
            self._read_proc(self._procs[name], branch)
        elif not name.startswith("get_") and len(words) > 1:  # such as ad_ip_parameter
            given = (
                spelled(each) for w in words for each in re.findall(r"CONFIG\.\w+", text_of(w))
            )
            properties = Properties(dict.fromkeys(filter(None, given), ""), command.line)
            for each in self._called(text_of(words[0]), branch) if properties.values else ():
                if isinstance(each, _Created):
                    properties.unsure("by a command that is not read").assign(each.instance)

    def _forget(self, variable: str) -> None:
        """The variable has a new value, so it no longer names what it did."""
        self._variables.pop(f"${variable}", None)
        for each in self._created:
            if each.name and re.search(rf"\${re.escape(variable)}(?!\w)", each.name):
                each.name = None

    def _define(self, words: Sequence[Node], branch: _Branch) -> None:
        body = text_of(words[2])
        if any(each in body for each in _CREATING):
            self._read_proc(words, branch)
        elif any(each in body for each in _RELEVANT_WORDS):
            self._procs[text_of(words[0]).removeprefix("::")] = words

    def _read_proc(self, words: Sequence[Node], branch: _Branch) -> None:
        _, arguments, body = words
        outer = self._variables
        own = {f"${name}" for name in re.findall(r"\w+", text_of(arguments))}
        self._variables = {name: each for name, each in outer.items() if name not in own}
        self.read(tcl_words.commands(text_of(body), body.line), branch)
        self._variables |= outer

    def _read_bodies(self, name: str, words: Sequence[Node], branch: _Branch) -> None:
        first, certain = text_of(words[0]).strip() if words else "", 0
        if name == "switch" and words and isinstance(words[-1], BracedWord):
            words = [*words[:-1], *items(words[-1])] if len(words) <= 4 else words
        elif name == "if" and first in ("0", "false"):
            words = words[2:]  # which is how a block is commented out
        elif name == "if":
            certain = 2 if first in ("1", "true") else 1  # the condition itself always runs
        elif name in ("foreach", "lmap"):
            for variable in first.split():
                self._forget(variable)
        for place, word in enumerate(words):
            if isinstance(word, BracedWord) and any(each in word.value for each in _RELEVANT_WORDS):
                is_conditional = name in _CONDITIONAL and place >= certain
                inner = (*branch, word.pos) if is_conditional else branch
                self.read(tcl_words.commands(word.value, word.line), inner)

    def _targets(self, word: Node, branch: _Branch) -> _Targets:
        if command := only_command(word):
            return self._command(command, branch)
        return self._variables.get(text_of(word), _ANY)

    def _create(self, command: str, words: Sequence[Node], branch: _Branch) -> _Targets:
        options, others = options_of(words)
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
                Properties.of(items(others[2]), "", others[2].line).assign(instance)
        else:
            return []
        instance.line = words[0].line if words else None
        self._created.append(_Created(instance, branch, instance.path))
        return [self._created[-1]]

    def _set_property(self, command: Command, branch: _Branch) -> None:
        options, others = options_of(command.args)
        if "-objects" not in options and not others:
            return
        targets = self._targets(options.get("-objects") or others.pop(), branch)
        words = [options[each] for each in ("-name", "-value") if each in options] + others
        if len(words) == 2 and text_of(words[0]).lower() == "name":
            for each in (each for each in targets if isinstance(each, _Created)):
                hierarchy, slash, _ = each.instance.path.rpartition("/")
                each.name = each.instance.path = hierarchy + slash + text_of(words[1])
        if all(
            isinstance(each, _Created) and not each.instance.is_dds_compiler for each in targets
        ):
            return
        words = items(options["-dict"]) if "-dict" in options else words
        properties = Properties.of(words, "CONFIG.", command.line)
        for target in targets:
            if isinstance(target, str):
                self._unplaced += [(target, properties)] * properties.may_be_of_dds_compiler
            elif target.branch[: len(branch)] == branch:
                properties.assign(target.instance)
            else:
                properties.unsure("under a condition").assign(target.instance)

    def _called(self, name: str, branch: _Branch) -> _Targets:
        """The instances that this name may mean, in this branch. A later one hides an earlier."""
        if self._variables.get(name, _ANY) != _ANY:
            return self._variables[name]
        name = name.lstrip("/")
        found = [each for each in self._created if each.name and _matches(each.name, name)]
        found = [each for each in found if each.name == name] or found
        latest = list({(each.name, each.branch): each for each in found}.values())
        within = [each for each in latest if each.branch[: len(branch)] == branch] or latest[-1:]
        is_ambiguous = "*" not in name and len({each.name for each in within}) > 1
        return [name] if is_ambiguous or not within else [*within]
