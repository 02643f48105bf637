"""Tcl as commands and words, by tclint's parser."""

from collections.abc import Iterator, Sequence

import numpy as np
from tclint.lexer import TclSyntaxError
from tclint.parser import Parser
from tclint.syntax_tree import ArgExpansion, BracedWord, Command, CommandSub, Node, VarSub

from .instance import MAX_DEPTH, Unreadable, too_deep

# The options of Vivado's commands that take no value.
_FLAGS = ("-quiet", "-verbose", "-force", "-hierarchical", "-all")


def check_depth(content: bytes) -> None:
    """Refuse deep braces before the parser, which would go through them once for each level."""
    steps = np.zeros(256, np.int8)
    steps[[ord("{"), ord("}")]] = 1, -1
    if steps[np.frombuffer(content, np.uint8)].cumsum(dtype=np.int32).max(initial=0) > MAX_DEPTH:
        raise too_deep()


def commands(text: str, line: int = 1) -> list[Command]:
    """The commands of a script that begins on this line. Their bodies are left as words."""
    try:
        return commands_in(Parser(commands={}).parse(text, pos=(line, 1)))
    except TclSyntaxError as error:
        is_cut = str(error).startswith("reached EOF")
        cause = "is cut short, or has a bracket that is not closed," if is_cut else "is not Tcl"
        raise Unreadable(f"{cause} at line {error.start[0]}") from None


def commands_in(script: Node) -> list[Command]:
    return [each for each in script.children if isinstance(each, Command)]


def text_of(word: Node) -> str:
    """A word without its quotes or braces. Its variables and commands stay as they are."""
    if word.contents is not None and not isinstance(word, ArgExpansion):
        return str(word.contents)
    if isinstance(word, CommandSub):
        inner = (" ".join(map(_quoted, command.children)) for command in commands_in(word))
        return f"[{'; '.join(inner)}]"
    inside = "".join(map(text_of, word.children))
    if isinstance(word, VarSub):
        return f"${word.value}({inside})" if inside else f"${word.value}"
    return f"[expand {inside}]" if isinstance(word, ArgExpansion) else inside


def _quoted(word: Node) -> str:
    return f"{{{word.contents}}}" if isinstance(word, BracedWord) else text_of(word)


def only_command(word: Node) -> Command | None:
    """The command of a word such as ``[get_ips dds]``."""
    inner = commands_in(word) if isinstance(word, CommandSub) else []
    return inner[0] if len(inner) == 1 else None


def items(word: Node) -> list[Node]:
    """The words of a list: in ``[list ...]``, in braces or in quotes."""
    if (command := only_command(word)) and text_of(command.routine) == "list":
        return list(command.args)
    # As a script, so that a command in brackets stays one word.
    return [each for command in commands(text_of(word), word.line) for each in command.children]


def options_of(words: Sequence[Node]) -> tuple[dict[str, Node], list[Node]]:
    """A command's options, each with its value, and its other words."""
    options, others, rest = {}, [], iter(words)
    for word in rest:
        text = text_of(word)
        if not (text.startswith("-") and text[1:2].isalpha()):
            others.append(word)
        elif text not in _FLAGS:
            options[text] = next(rest, word)
    return options, others


def substituted(word: Node) -> Iterator[Command]:
    """The commands in the brackets of a word, but not those in their own words."""
    if isinstance(word, CommandSub):
        yield from commands_in(word)
    else:
        for part in word.children:
            yield from substituted(part)
