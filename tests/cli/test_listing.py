"""list, rank, unrank and ruler."""

import csv
import hashlib
import json
import math

from cli.program import CYCLIC, DATA, ORDERS, ProgramTest, vector


def moved(entry, move, position, length):
    part = entry[position:position + length]
    part = {"twist": [-v for v in part[::-1]], "reverse": part[::-1],
            "rotate": part[-1:] + part[:-1], "complement": [1 - v for v in part]}[move]
    return entry[:position] + part + entry[position + length:]


class List(ProgramTest):
    def test_every_order_has_its_digests(self):
        digests = [line.split() for line in (DATA / "digests.txt").read_text().splitlines()]
        self.assertCountEqual([(order, int(n)) for order, n, *_ in digests], [(order, n) for order in ORDERS for n in range(1, 7)])
        for order, n, entries, digest in digests:
            text = self.output("list", n, "--order", order)
            self.assertEqual((text.count("\n"), hashlib.sha256(text.encode()).hexdigest()), (int(entries), digest))

    def test_the_formats_agree_and_each_change_leads_to_the_next_entry(self):
        for order in ORDERS:
            entries = [list(map(int, line.split())) for line in vector(order).splitlines()]
            listed = lambda form: self.output("list", 4, "--order", order, "--changes", "--format", form).splitlines()
            rows = zip(map(json.loads, listed("jsonl")), csv.DictReader(listed("csv")), listed("text"))
            for k, (record, row, line) in enumerate(rows):
                self.assertEqual((record["rank"], record["entry"]), (k, entries[k]))
                if k + 1 == len(entries) and order not in CYCLIC:
                    self.assertEqual((record["change"], row["move"], line.split("\t")[1:]), (None, "", []), order)
                    continue
                self.assertEqual(moved(entries[k], **record["change"]), entries[(k + 1) % len(entries)])
                fields = [str(v) for v in (k, *entries[k], *record["change"].values())]
                self.assertEqual(list(row.values()), fields)
                self.assertEqual(line, " ".join(fields[1:5]) + "\t" + " ".join(fields[5:]))
            self.assertEqual(k + 1, len(entries))

    def test_slices(self):
        self.assertEqual(self.output("list", 3, "--from", "010", "--count", 1), self.output("unrank", 3, 10))
        self.assertEqual(self.output("list", 3, "--from", 47, "--count", 5), "-1 2 3\n")
        self.assertEqual(self.output("list", 3, "--count", 0), "")
        rows = self.output("list", 30, "--from", 10**30 - 1, "--count", 2, "--format", "jsonl").splitlines()
        self.assertEqual([json.loads(row)["rank"] for row in rows], [10**30 - 1, 10**30])

    def test_no_symbols(self):
        self.assertEqual(self.output("list", 0), "\n")
        self.assertEqual(self.output("list", 0, "--changes", "--format", "csv"), "rank,move,position,length\n0,,,\n")
        self.assertEqual(json.loads(self.output("list", 0, "--changes", "--format", "jsonl")),
                         {"rank": 0, "entry": [], "change": None})

    def test_bad_arguments(self):
        for n in "128", "-1", "3.0", "x", "0x3", "4294967299":
            self.refused("from 0 to 127", "list", n)
        self.refused("n is required", "list")
        self.refused("the last for n = 3 is 47", "list", 3, "--from", 48)
        self.refused("--count must be", "list", 3, "--count=-1")
        self.refused("burnt_pancakes", "list", 3, "--order", "burnt")
        self.refused("jsonl", "list", 3, "--format", "xml")


class Rank(ProgramTest):
    def test_rank_and_unrank_undo_each_other_in_every_order(self):
        for order in ORDERS:
            ranks = self.output("rank", "--order", order, stdin=vector(order).encode())
            self.assertEqual(ranks.split(), [str(k) for k in range(vector(order).count("\n"))])
            self.assertEqual(self.output("unrank", 4, "--order", order, stdin=ranks.encode()), vector(order))

    def test_large_ranks(self):
        for line in (DATA / "unrank.txt").read_text().splitlines():
            head, entry = line.split(" : ")
            self.assertEqual(self.output("unrank", *head.split()), entry + "\n")
            self.assertEqual(self.output("rank", entry).strip(), head.split()[1])
        self.assertEqual(int(self.output("rank", -1, *range(2, 128))), 2**127 * math.factorial(127) - 1)

    def test_arguments(self):
        self.assertEqual(self.output("rank", 1, -3, -2), "1\n")
        self.assertEqual(self.output("rank", "-1 2 3", "-X+Y+Z", "[1, -3, -2]", "--", "-x,y,z"), "47\n47\n1\n47\n")
        self.assertEqual(self.output("rank", "--order", "binary_counting", "0110", "[1, 0]"), "6\n2\n")
        self.assertEqual(self.output("rank", "--order", "binary_counting", 1, 1, 0), "6\n")
        self.refused("argument 2: a symbol is repeated at column 3", "rank", "1 2", "1 1")
        self.refused("rank has no option --from", "rank", "--from", 3)

    def test_marks_line_ends_and_blank_lines_make_no_difference(self):
        for end in "\n", "\r\n", "\r":
            text = end.join(["\ufeff", "1 2 3", "", " \t", ",,", "\ufeff\u22121,2,3"])
            self.assertEqual(self.output("rank", stdin=text.encode()), "0\n47\n")
            self.assertEqual(self.output("unrank", 1, stdin=f"\ufeff1{end}{end} 0 ".encode()), "-1\n1\n")

    def test_an_error_gives_the_line_and_the_cause(self):
        answered = self.refused("line 3: a symbol is out of range at column 6", "rank",
                                stdin="1 2 3\r\n\r\n\u22121 2 4\r\n".encode())
        self.assertEqual(answered, b"0\n")
        self.refused("line 2: it has 2 symbols, not 3", "rank", "-n", 3, stdin=b"1 2 3\n2 1\n")
        self.refused("line 1: zaks has no negative symbols", "rank", "--order", "zaks", stdin=b"1 -2")
        self.refused("expected 0 or 1 at column 3", "rank", "--order", "reflected_gray", "0,,1")
        self.refused("line 1: it is longer than", "rank", stdin=b"1" * 100_000)
        self.refused("line 2: a rank must be a whole number", "unrank", 3, stdin=b"1\n1e-1\n")


class Ruler(ProgramTest):
    def test_sequences(self):
        self.assertEqual(self.output("ruler", 2, 2, 2).split(), "1 2 1 3 1 2 1".split())
        self.assertEqual(self.output("ruler", "--signed", 3, 1, 2).split(), "1 1 3 -1 -1".split())
        self.assertEqual(self.output("ruler", "--gray", 3, 2), "0 0\n1 0\n2 0\n2 1\n1 1\n0 1\n")
        self.assertEqual(self.output("ruler"), "")
        self.refused("a base must be a whole number from 1", "ruler", 2, 0)
