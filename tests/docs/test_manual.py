"""The manual agrees with the code."""

import re
import unittest

from docs.snippets import BLOCK, PAGES, refreshed
from support.names import documented
from support.shell import ROOT


class Manual(unittest.TestCase):
    maxDiff = None

    def test_snippets_equal_their_files(self):
        for page in PAGES:
            self.assertEqual(page.read_text(), refreshed(page), "in tests/, run: python3 -m docs.snippets")

    def test_snippets_come_from_files_that_are_run(self):
        code = [p for p in [*ROOT.glob("examples/**/*"), *ROOT.glob("tests/**/*")]
                if p.suffix in (".py", ".cpp") or p.name == "CMakeLists.txt"]
        sources = {match[1] for page in PAGES for match in BLOCK.finditer(page.read_text())}
        self.assertGreater(len(sources), 5)
        for source in sources:
            name = "consumer" if "consumer" in source else source.rsplit("/")[-1]
            self.assertTrue(any(name in p.read_text() for p in code if p != ROOT / source), source)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([\w-]+))?\)", re.sub(r"```.*?```", "", page.read_text(), flags=re.S)):
                path = page.parent / target if target else page
                self.assertTrue(path.exists(), f"{page.name}: {target}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", path.read_text(), re.M)
                    self.assertIn(anchor, [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings])

    def test_the_reference_has_every_documented_name(self):
        reference = (ROOT / "docs/reference.md").read_text()
        names = documented(ROOT.glob("include/**/*.hpp"))
        self.assertGreater(len(names), 70)
        self.assertEqual(sorted(name for name in names if not re.search(rf"`[^`\n]*\b{name}\b", reference)), [])
