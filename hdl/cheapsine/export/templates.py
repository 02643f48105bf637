"""The files beside a core that are mostly fixed text."""

import re
from typing import Any

import jinja2

from ..version import __version__


def render(template: str, **values: Any) -> str:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "."),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template(f"{template}.jinja").render(version=__version__, **values)


def is_ours(text: str) -> bool:
    """Whether a file was made from one of our templates, whose first lines say so."""
    return re.search(r"from cheapsine \d\S*, for \w+", text.partition("\n")[0]) is not None
