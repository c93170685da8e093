"""emit and draw. tests/system runs emitted headers on an AVR."""

import re
import subprocess
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from cli.program import DATA, ORDERS, ProgramTest, vector

READER = """
#include "table.h"
#include "table.h"
#include <stdio.h>
int main(void) {
  int8_t entry[MY_ORDER_N];
  uint32_t rank = 0;
  for (; my_order_get(rank, entry); ++rank)
    for (int i = 0; i < MY_ORDER_N; ++i) printf(i + 1 < MY_ORDER_N ? "%d " : "%d\\n", entry[i]);
  return rank != MY_ORDER_COUNT;
}
"""
SVG = "{http://www.w3.org/2000/svg}"


class Emit(ProgramTest):
    def read_back(self, header):
        (self.folder / "table.h").write_text(header)
        (self.folder / "reader.c").write_text(READER)
        subprocess.run("cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror reader.c -o reader".split(),
                       cwd=self.folder, check=True)
        return subprocess.run(self.folder / "reader", capture_output=True, text=True, check=True).stdout

    def test_every_header_compiles_as_c_and_holds_its_order(self):
        for order in ORDERS:
            for form in [], ["--packed"]:
                header = self.output("emit", 4, "--order", order, "--name", "my_order", *form)
                self.assertEqual(self.read_back(header), vector(order))
        for n, order in (1, "zaks"), (1, "twisted_plain_changes"), (5, "zaks"), (5, "coxeter_changes"):
            header = self.output("emit", n, "--order", order, "--name", "my_order", "--packed")
            self.assertEqual(self.read_back(header), self.output("list", n, "--order", order))

    def test_format_1_is_pinned(self):
        for name, form in ("plain", []), ("packed", ["--packed", "--progmem"]):
            self.assertEqual(self.output("emit", 2, *form), (DATA / f"emitted-{name}.txt").read_text())
        data = re.search(r"= \{(.*?)\}", self.output("emit", 2, "--packed"), re.S)[1]
        self.assertEqual(data.split(), ["120,", "198,", "45,", "147,"])  # packed_table<2>.bytes

    def test_a_packed_header_says_that_the_fastest_bit_is_highest(self):
        for order in "reflected_gray", "binary_counting":
            header = self.output("emit", 8, "--order", order, "--packed")
            self.assertIn("last bit, which changes fastest, is its highest", header)
            self.assertRegex(header, r"= \{\s+0, 128, ")

    def test_refusals(self):
        for name in "2fast", "a-b", "a b", "é", "int", "x;int y":
            self.assertEqual(self.refused("C identifier", "emit", 3, "--name", name), b"")
        self.assertEqual(self.refused("16777216 bytes, which allows n up to 7", "emit", 12), b"")
        self.refused("n up to 7", "emit", 127, "--packed")
        self.refused("32767 bytes, which allows n up to 5", "emit", 6, "--progmem", "--packed")
        self.refused("at least 1", "emit", 0)


class Draw(ProgramTest):
    def test_the_ribbons_spell_the_order(self):
        for order in ORDERS:
            picture = ElementTree.fromstring(self.output("draw", 4, "--order", order))
            cells = [p.get("class") for p in picture.iter(SVG + "path") if "h" in p.get("d")]
            symbols = [int(v) for v in vector(order).split()]
            self.assertEqual(cells, [f"{'ld'[v]}{i % 4}" if 0 in symbols else f"{'ld'[v < 0]}{abs(v) - 1}"
                                     for i, v in enumerate(symbols)])

    def test_each_twist_is_drawn(self):
        picture = ElementTree.fromstring(self.output("draw", 3))
        tapers = [p for p in picture.iter(SVG + "path") if "Q" in p.get("d")]
        self.assertEqual(len(tapers), 2 * (40 * 2 + 8))  # 40 2-twists and 8 1-twists
        self.assertEqual(len(set(re.findall(r"hsl\(.*?\)", picture.find(SVG + "style").text))), 6)

    def test_the_extremes(self):
        for n, order in (0, "zaks"), (1, "zaks"), (11, "reflected_gray"):
            self.assertEqual(ElementTree.fromstring(self.output("draw", n, "--order", order)).tag, SVG + "svg")
        self.assertEqual(self.refused("3840 entries, which allows n up to 5", "draw", 12), b"")

    def test_the_readme_picture_is_current(self):
        self.assertEqual(self.output("draw", 3), (Path(__file__).parents[2] / "docs/ribbons.svg").read_text())
