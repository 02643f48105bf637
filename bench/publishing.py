"""A benchmark's result as Markdown, and its place in the docs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cheapsine.export import files
from cheapsine.request.declaration import flags

DOCS = Path(__file__).parent.parent / "docs"


@dataclass(frozen=True)
class Table:
    """A benchmark's result.

    Each row maps the headings to its cells. ``pictures`` maps file names to their contents.
    """

    rows: list[dict[str, object]]
    pictures: dict[str, str] = field(default_factory=dict)

    def markdown(self) -> str:
        headings = list(self.rows[0])
        lines = [headings, ["---"] * len(headings)]
        lines += [[str(row[heading]) for heading in headings] for row in self.rows]
        return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def as_typed(options: Mapping[str, Any]) -> str:
    return f"`{' '.join(flags(options))}`" if options else "default"


def publish(name: str, table: Table, docs: Path = DOCS) -> None:
    """Replace what stands between ``<!-- bench NAME -->`` and ``<!-- end -->``."""
    place = re.compile(rf"(?<=<!-- bench {name} -->\n).*?(?=<!-- end -->)", re.DOTALL)
    (page,) = (page for page in docs.glob("*.md") if place.search(page.read_text()))
    text = place.sub(lambda _: f"\n{table.markdown()}\n", page.read_text(), count=1)
    files.write({page: text} | {docs / file: picture for file, picture in table.pictures.items()})
