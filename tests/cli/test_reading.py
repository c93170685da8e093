"""What rank and unrank read: the program's own output, and files as other programs save them."""

import json
import os
import subprocess

from cli.program import ORDERS, PROGRAM, ProgramTest


class Reading(ProgramTest):
    def ranks(self, text, *arguments, command=("rank",)):
        return " ".join(self.output(*command, *arguments, stdin=text if isinstance(text, bytes) else text.encode()).split())

    def test_it_reads_whatever_it_writes(self):
        for order in ORDERS:
            for n, form, changes in [(3, f, c) for f in ("text", "csv", "jsonl") for c in ([], ["--changes"])] + [(1, "csv", []), (0, "csv", []), (0, "jsonl", [])]:
                listing = self.output("list", n, "--order", order, "--format", form, *changes)
                entries = self.output("list", n, "--order", order)
                with self.subTest(order=order, n=n, form=form, changes=changes):
                    self.assertEqual(self.ranks(listing, "--order", order), " ".join(map(str, range(entries.count("\n")))))
                    if form != "text" and order == "zaks":
                        self.assertEqual(self.output("unrank", n, "--order", order, stdin=listing.encode()), entries)
        self.assertEqual(self.ranks(self.output("list", 0), "-n", 0), "0")
        self.assertEqual(self.ranks(self.output("list", 3, "--count", 0, "--format", "csv")), "")

    def test_wide_encodings(self):
        for encoding in "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
            for text, expected in ("1\t-3\t2\r\n\u22121\t2\t3\r\n", "22 47"), ("\n1", "0"), ("1", "0"), ("1 2\n" * 9000, " ".join("0" * 9000)):
                self.assertEqual(self.ranks(("\ufeff" + text).encode(encoding)), expected)
                self.refused("byte-order mark", "rank", stdin=text.encode(encoding))
        self.refused("line 2: ", "rank", stdin="1\n12".encode("utf-16")[:-1])
        self.refused("line 3: it has a zero byte", "rank", stdin=b"1 2 3\n1 2 3\n" + "1 2".encode("utf-16"))

    def test_cells(self):
        for text in ['"1","-3","2"', "1.0,-3.0,2.0", "1e+00 -3e+00 2e+00", "sep=;\n1;-3;2", "sep=|\n1|-3|2", ",1,-3,2", ";;1;-3;2;;", "\t1\t-3\t2",
                     "1.000000000000000000e+00 -3.000000000000000000e+00 2.000000000000000000e+00", "[ 1. -3.  2.]", "[1.0, -3.0, 2.0]",
                     "1,0;-3,0;2,0", '"1,00","-3,00","2,00"', '"1 -3 2"', '"[1, -3, 2]"', "'1' '-3' '2'", "0.1E1,-30e-1,2", "1,-3;2",
                     's3,note,s1,s2\n2,"a, b",1,-3', "name,entry\nleft,+X-Z+Y", 'entry\n"1,-3,2"', '{"entry": [1, -3, 2], "rank": 0}']:
            self.assertEqual(self.ranks(text), "22", text)
        for text in "0.0 1.0 1.0", '"0","1","1"', "0,0;1,0;1,0", ",0,1,1", '"011"':
            self.assertEqual(self.ranks(text, "--order", "reflected_gray"), "2", text)
        self.assertEqual(self.ranks('rank\n"22"\n2.2e1\n22.0\n', command=("unrank", 3)), " ".join(["1 -3 2"] * 3))

    def test_json_as_other_programs_rewrite_it(self):
        objects = [{"note": 'a \\"}{', **json.loads(line)} for line in self.output("list", 2, "--format", "jsonl", "--changes").splitlines()]
        for text in (json.dumps(objects), json.dumps(objects, indent=2), "\ufeff" + json.dumps(objects, indent="\t").replace("\n", "\r\n"),
                     "[\n" + ",\n".join(map(json.dumps, objects)) + "\n]\n", "\n".join(json.dumps(each, indent=2) for each in objects)):
            self.assertEqual(self.ranks(text), "0 1 2 3 4 5 6 7", text)
            self.assertEqual(self.output("unrank", 2, stdin=text.encode()), self.output("list", 2))
        self.assertEqual(self.ranks(json.dumps(objects * 2000)), " ".join(["0 1 2 3 4 5 6 7"] * 2000))
        for text, cause in [('[{"entry": [1]},', "line 1: the JSON is cut short"), ('[{"entry": [1]},\n3]', "line 2: expected another object"),
                            ('[\n{"entry": [1]},\n{\n"entry": [1, 1]}]', "line 4: a symbol is repeated"), ('[\n\n{"rank": 1}]', "line 3: expected one JSON object")]:
            self.refused(cause, "rank", stdin=text.encode())

    def test_a_markdown_code_fence(self):
        for text in "```\n1 -3 2\n```", "```text\r\n1 -3 2\r\n```\r\n", "  ~~~~ csv\ns1,s2,s3\n1,-3,2\n  ~~~~", "```c++\n1 0 0\n0 0 -1\n0 1 0\n```":
            self.assertEqual(self.ranks(text), "22", text)
        for text in "1 2 3\n```1 -3 2```", "1 2 3\n```xzy":
            self.refused("line 2", "rank", stdin=text.encode())

    def test_a_damaged_first_row_of_axes_is_no_header(self):
        for first in "x,y,z+1/2", "x+1/2,y+1/2,z+1/2", "x-y,x,z+1/3", "x,y,z+\u00bd\nx+0.5,y,z", "x,y,z+t", "x y z+1/2", "x,y,other":
            self.assertEqual(self.refused("line 1", "rank", stdin=f"{first}\n-y,x,z\n".encode()), b"", first)
        self.assertEqual(self.ranks("x-axis,y-axis,z-axis\nx,-z,y"), "22")

    def test_a_bad_value_is_never_skipped(self):
        for line, cause in [("1,NA,2", "'NA' is not a number"), ("1.5,-3,2", "'1.5' is not a whole number"), ("NA,NA,NA", "'NA'"),
                            ("#N/A,1,2", "'#N/A'"), ("nan nan nan", "'nan'"), ("l,2,3", "'l'"), ("1,,2", "1,,2"), ("1;-3,5;2", "1;-3,5;2"),
                            ("a,b,3", "a,b,3"), ("+X-Q+Y", "+X-Q+Y"), ("1e3,2,3", "out of range"), ("0,1,2", "zero is not a symbol")]:
            for text in line, f"{line}\n1,2,3", f"a,b,c\n{line}\n1,2,3", f"1,2,3\n{line}":
                with self.subTest(text):
                    result = self.call("rank", stdin=text.encode())
                    self.assertEqual(result.returncode, 1)
                    self.assertRegex(result.stderr.decode().splitlines()[-1], r"line \d: ")
                    self.assertIn(cause, result.stderr.decode().splitlines()[-1])
        for text, cause in [("XYW\nXYZ", "'XYW'"), ("1,2,3\nTotal", "'Total' is not a number"), ("hello", "'hello'"),
                            ("1\t2\t3\n2\t\t1", "cell 2 is empty"), ("1,2,3\n,1,2", "cell 1 is empty"), (",1,2\n3,1,2", "cell 1 was empty"),
                            ("s1,s2,s3\n1,2,", "cell 3 is empty"), ("s1,s2,s3\n1,2", "2 cells where the header has 3"),
                            ('{"rank":0,"entry":[1,2', "JSON"), ("1 2\n1 \x1b[2J", r"\x1B")]:
            self.refused(cause, "rank", stdin=text.encode())
        self.refused("expected only 0 or 1", "rank", "--order", "reflected_gray", "10.0 1.0")
        for text, cause in [("1.23457E+14", "may have been rounded"), ("1.234567890123456768e+18", "may have been rounded"),
                            ('"1,000"', "thousands"), ("1,000", "expected one rank"), ("2.5", "not '2.5'"), ("NA\n1", "not 'NA'")]:
            self.refused(cause, "unrank", 16, stdin=text.encode())

    def test_arguments(self):
        for words in ["0,", "1,", "1"], ["[0,", "1,", "1]"], ["0", ",", "1", ",", "1"], ["0.0", "1.0", "1.0"]:
            self.assertEqual(self.ranks("", "--order", "reflected_gray", *words), "2")
        self.assertEqual(self.ranks("", "[1,", "-3,", "2]"), "22")
        self.assertEqual(self.refused("'NA' is not a number", "rank", 1, "NA", 2), b"")
        self.assertEqual(self.refused("case might mean a sign", "rank", "Zxy"), b"")
        for text in "Zxy\n+X-Z+Y\n", "axes_map: Zxy\n":
            self.assertEqual(self.refused("case might mean a sign", "rank", stdin=text.encode()), b"")
        for command in "rank", "convert":
            self.assertEqual(self.refused("lists the columns", command, stdin=b"glm::mat3 m = {0,1,0, -1,0,0, 0,0,1};"), b"")

    def test_a_file_by_name(self):
        (self.folder / "entries.txt").write_text("1 -3 2\n")
        self.assertEqual(self.output("rank", "-i", "entries.txt", cwd=self.folder), "22\n")
        for command in ["rank"], ["unrank", 3]:
            self.refused("to read a file, pass --input entries.txt", *command, "entries.txt", cwd=self.folder)
        self.refused("not both", "rank", "--input", "entries.txt", "1 2", cwd=self.folder)
        self.refused("cannot read absent: No such file", "rank", "-i", "absent", cwd=self.folder)
        self.refused("Is a directory", "rank", "-i", self.folder)

    def test_input_that_does_not_block_is_waited_for(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        with subprocess.Popen([PROGRAM, "rank"], stdin=reader, stdout=subprocess.PIPE) as process:
            os.close(reader)
            for line, answer in (b"1\n", b"0\n"), (b"1 -3 2\n", b"22\n"):
                os.write(writer, line)
                self.assertEqual(process.stdout.readline(), answer)
            os.close(writer)
        self.assertEqual(process.returncode, 0)
