"""The library's public names, read from its headers."""

import re

from support.shell import ROOT

INCLUDE = ROOT / "include"
# Comments, literals and the preprocessor's lines.
NOT_CODE = re.compile(r"""//.*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])'|^#(?:.*\\\n)*.*""", re.M)
# After a /// comment at namespace scope: the first name that is declared.
DOCUMENTED = re.compile(r"^///.*\n(?!///)(?:template <[^\n]*(?:\n {4,}.*)*\n)?(?:  requires.*\n(?: {4,}.*\n)*)?"
                        r"(?:(?:struct|class|enum class|concept|using) (\w+)|[^;{]*?\b(?!decltype|noexcept|requires)(\w+)(?:\(| =|\{\}))", re.M)


def reached_from(header):
    """That header and all of ours that it includes."""
    found = [INCLUDE / header]
    for path in found:
        found += [INCLUDE / name for name in re.findall(r"^#include <(twisted/.*)>", path.read_text(), re.M) if INCLUDE / name not in found]
    return found


def documented(headers):
    return {a or b for header in headers for a, b in DOCUMENTED.findall(header.read_text())}
