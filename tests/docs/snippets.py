"""Keeps the manual's code equal to the files that the tests run.

A block of C, C++ or CMake follows a line `<!-- from PATH -->` or `<!-- from PATH [NAME] -->`. It is
that whole file, or what lies between its two comments `[NAME]`. Run this module to refresh them all.
"""

from __future__ import annotations

import re
import textwrap
from pathlib import Path

from support.shell import ROOT

BLOCK = re.compile(r"(?:<!-- from (\S+)(?: \[(\w+)\])? -->\n)?```(c|cpp|c\+\+|cmake|meson)\n(.*?)```\n", re.S)
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def excerpt(path: str, name: str | None) -> str:
    text = (ROOT / path).read_text()
    if name is None:
        return text
    parts = re.split(rf"^ *(?://|#) \[{name}\]\n", text, flags=re.M)
    if len(parts) != 3:
        raise ValueError(f"{path} must have the comment [{name}] exactly twice")
    return textwrap.dedent(parts[1])


def refreshed(page: Path) -> str:
    def block(match: re.Match[str]) -> str:
        if match[1] is None:
            raise ValueError(f"{page.name} has code that comes from no file:\n{match[4]}")
        return match[0][: match.start(4) - match.start()] + excerpt(match[1], match[2]) + "```\n"

    return BLOCK.sub(block, page.read_text())


if __name__ == "__main__":
    for each in PAGES:
        each.write_text(refreshed(each))
