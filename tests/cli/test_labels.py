"""When a line with a label is an entry, and when it is a title."""

import re

from cli.program import ProgramTest

MATRIX = "0 1 0/-1 0 0/0 0 1"
DOUBT = "as an entry, though it could be a title"


class Labels(ProgramTest):
    def check(self, text, ranks, notes):
        """A slash separates the lines. `notes` has some words of the note for each line that must get one."""
        stdin = text.replace("/", "\n").encode()
        for command, pattern in (["rank"], r"^(\d+)$"), (["convert"], r"^rank +(\d+)$"):
            with self.subTest(text=text, command=command):
                result = self.call(*command, stdin=stdin)
                said = {int(number): words for number, words in re.findall(r"^twisted: line (\d+): (.*)", result.stderr.decode(), re.M)}
                self.assertEqual((result.returncode, list(map(int, re.findall(pattern, result.stdout.decode(), re.M)))), (0, ranks), said)
                self.assertEqual(set(said), set(notes), said)
                for number, words in notes.items():
                    self.assertIn(words, said[number])

    def fails(self, text, line, cause):
        result = self.call("rank", stdin=text.replace("/", "\n").encode())
        self.assertEqual(result.returncode, 1, text)
        self.assertRegex(result.stderr.decode().splitlines()[-1], f"line {line}: .*{cause}", text)

    def test_a_title_is_skipped_and_named(self):
        for title in ("Frame: X-Y-Z", "frame: x-y-z", "Reference frame: +X+Y+Z", "Euler order: Z-Y-X", "Body frame: x, -y, -z", "axes: x, y, z",
                      "Columns: 1 2 3", "Plane = XY", "Euler order: Z-X-Z", "euler: z-y'-x''"):
            for below in "2 -1 3", "+Y-X+Z", MATRIX, "entry/2 -1 3", "s1,s2,s3/2,-1,3", '{"entry": [2, -1, 3]}', "entry/axes_map: y, -x, z":
                self.check(f"{title}/{below}", [18], {1: "skipped"})
        self.check("Frame: X-Y-Z/Euler order: Z-Y-X/2 -1 3", [18], {1: "skipped", 2: "skipped"})
        self.check("Frame: X-Y-Z/axes_map: y, -x, z", [18], {1: "skipped"})
        self.check("Frame: X-Y-Z/entry/Left: +Y-X+Z", [18], {1: "skipped", 3: DOUBT})

    def test_an_entry_that_could_be_a_title_is_read_and_named(self):
        self.check("Left: +Y-X+Z/Right: +X-Z+Y", [18, 22], {1: DOUBT, 2: DOUBT})
        self.check("Mountings/Left: +Y-X+Z", [18], {1: "skipped", 2: DOUBT})
        self.check("a: x, y, z/b: y, -x, z/c: 1 2 3", [0, 18, 0], {1: DOUBT, 3: DOUBT})
        self.check("2 -1 3/Frame: X+Y+Z", [18, 0], {2: DOUBT})
        self.check("/".join(["IMU 1: +Y-X+Z"] * 300), [18] * 300, dict.fromkeys(range(1, 301), DOUBT))
        self.check("Left: +Y-X+Z", [18], {})
        self.check("left: +Y-X+Z/right: +X+Y+Z/Top: +X-Z+Y", [18, 0, 22], {1: DOUBT, 2: DOUBT, 3: DOUBT})
        self.check("accel: +X-Z+Y/mount_matrix: 0,1,0;-1,0,0;0,0,1", [22, 18], {1: DOUBT})
        self.assertIn(b"line 1: skipped", self.call("rank", stdin=b"Left: +Y-X+Z\nrank,entry\n").stderr)

    def test_any_size_from_two(self):
        self.assertEqual(self.output("rank", stdin=b"p: 2 -1 4 3\nq = [-2, 1]\n"), self.output("rank", "2 -1 4 3", "-2 1"))
        self.assertEqual(self.output("rank", stdin=b"name,s1,s2,s3\nslot: 4,2,-1,3\n"), "18\n")
        for footer in "Total: 1", "count = 1", "offset: -1", "Up: X":
            self.fails(f"2 -1 3/{footer}", 2, "two or more symbols")

    def test_sections_and_comments(self):
        self.check("[adxl345 hotend]/axes_map: y, -x, z/[adxl345 bed]/axes_map: -y, x, z", [18, 42], {1: "section", 3: "section"})
        self.check("[adxl345 hotend]/axes_map: x, y, z/[adxl345 bed]/axes_map: -y, x, z", [0, 42], {1: "section", 2: DOUBT, 3: "section"})
        self.check("[adxl345]/axes_map: x, z, y/2 -1 3", [13, 18], {1: "section", 2: DOUBT})
        self.check("[Data]/file,entry/C:a.txt,+Y-X+Z", [18], {1: "section"})
        self.assertIn(b"no values", self.call("rank", stdin=b"[adxl345]\ncs_pin: PB1\n").stderr)
        self.check("[adxl345 a]/cs_pin: PB1/axes_map: y, -x, z/rate: 3200/[adxl345 b]/cs_pin: rpi:None/axes_map: x, y, z", [18, 0],
                   {1: "section", 2: "setting", 4: "setting", 5: "section", 6: "setting", 7: DOUBT})
        for comment in "  # rotated", " #rotated", "# was x, y, z; see 2", " #":
            self.check(f"[adxl345]/axes_map: -y, x, z{comment}", [42], {1: "section"})
        self.assertEqual(self.output("rank", "axes_map: -y, x, z  # rotated"), "42\n")
        self.check("[a]  # toolhead/#axes_map: y, -x, z/axes_map: -y, x, z/#spi_bus: spi1/[b] # bed/rate: 3200/axes_map: y, -x, z", [42, 18],
                   {1: "section", 2: "comment", 4: "comment", 5: "section", 6: "setting"})
        self.check("[Data]/#,entry/1,+Y-X+Z", [18], {1: "section"})

    def test_a_damaged_entry_is_never_skipped(self):
        for value in "z, z, x", "y, q, x", "-y, x, zz", "+X-Q+Y", "2, 2, 3", "1, 2, #REF!":
            self.fails(f"[a]/axes_map: {value}/[b]/axes_map: -y, x, z", 2, "")
            self.fails(f"axes_map: -y, x, z/axes_map: {value}", 2, "")
            self.fails(f"Left: +Y-X+Z/Right: {value}/Top: +X+Y+Z", 2, "")
        for remark in "; rotated", "#TODO":
            self.fails(f"[adxl345]/axes_map: y, -x, z {remark}", 2, "")
        self.fails("[1 2 3]/[l 2 3]", 2, "'l'")
        self.fails("[x -y z]/[c -y z]", 2, "'c'")

    def test_a_prime_is_not_a_quote(self):
        for text in "2' 1' 3", "(z-y'-x'')", "z-y'-x'", "[2', 1, 3]", '(z-y-x")', "['2, 1, 3]", "map: y', x', z":
            self.refused("unexpected character", "rank", text)
            self.fails(f"1 2 3/{text}", 2, "unexpected character")
        self.assertEqual(self.output("rank", stdin=b'''entry,note\n"[""1"",""-3"",""2""]",a\n'1 -3 2',b\n'''), "22\n22\n")
