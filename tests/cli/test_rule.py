"""The rule by which the program tells values from titles, labels, comments and other settings."""

import json
import re
import subprocess
from pathlib import Path

from cli.program import PROGRAM, ProgramTest

MATRIX = "0 1 0\n-1 0 0\n0 0 1"
TREE = 'mount-matrix = "0", "1", "0",\n\t\t"-1", "0", "0",\n\t\t"0", "0", "1";'

PRINTER = """\
## Toolhead
[include macros/*.cfg]
#[bltouch]
[homing_override]
axes: xyz
gcode:
  {% set names = ["x", "y"] %}
  RESPOND MSG="axes_map: y, z, x
[bed_mesh]
mesh_pps: 2, 1
[z_tilt]
points:
  2, 1
  1, 2
[adxl345 hotend]  # the first
cs_pin: rpi:None
#axes_map: x, y, z
axes_map: -y, x, z ; rotated
;axes_map: x, -y, z
[lis2dw]
axes_map = z,-x,y  #TODO
#*# <--- SAVE_CONFIG --->
#*# points =
#*# \t1, 2, 3
"""

SENSOR_LIST = """\
# The default is:
#   ACCEL_MOUNT_MATRIX=1, 0, 0; 0, 1, 0; 0, 0, 1
#########
sensor:modalias:acpi:AAAA0001*:dmi:*:svnMaker:pnTablet*/*:*
 ACCEL_MOUNT_MATRIX=0, 1, 0; -1, 0, 0; 0, 0, 1
 ACCEL_LOCATION=base

sensor:modalias:acpi:AAAA0002*:dmi:*
#ACCEL_MOUNT_MATRIX=1, 0, 0; 0, 1, 0; 0, 0, 1
 ACCEL_MOUNT_MATRIX=1,0,0;0,0,-1;-0,1,0
"""

NODE = f"""\
&i2c0 {{
\t#address-cells = <1>; /* An older board had
\tmount-matrix = "1", "0", "0", "0", "1", "0", "0", "0", "1"; */
\taccel@18 {{
\t\treg = <0x18>;
\t\tchannel-names = "x", "y", "z";
\t\t// mount-matrix = "1", "0", "0", "0", "1", "0", "0", "0", "1";
\t\t{TREE}
\t}};
\tgyro@68 {{ reg = <0x68>; mount-matrix = "1", "0", "0", "0", "0", "-1", "0", "1", "0"; status = "okay"; }};
}};
"""


class RuleTest(ProgramTest):
    def reads(self, text, *ranks):
        for command, pattern in ("rank", r"^(\d+)$"), ("convert", r"^rank +(\d+)$"):
            with self.subTest(text=text, command=command):
                self.assertEqual(tuple(map(int, re.findall(pattern, self.output(command, stdin=text.encode()), re.M))), ranks)

    def fails(self, text, line, cause="", commands=(["rank"], ["convert"])):
        """The message must name the line, and quote it as it was typed."""
        for command in commands:
            with self.subTest(text=text, command=command):
                result = self.call(*command, stdin=text.encode())
                said = result.stderr.decode()
                self.assertEqual(result.returncode, 1)
                self.assertRegex(said, rf"\Atwisted: line {line}: .*{re.escape(cause)}.*\n\Z")
                self.assertIn(text.splitlines()[line - 1].strip().replace("\t", "\\t")[:60], said)


class WhatDoesNotCount(RuleTest):
    def test_comments(self):
        for comment in "# left board, rev B", "#rotated", "// was 1 2 3", "/* or\n2 1 3 */":
            self.reads(f"1 -3 2  {comment}\n{comment}\n1 2 3", 22, 0)
            self.reads(f"s1,s2,s3\n1,-3,2 {comment}\n{comment}\n1,2,3", 22, 0)
        self.fails("1 2 3\n/* 2 1 3\n1 3 2", 2, "never closed")
        self.fails(f"#if 0\n{TREE}\n#endif", 1, "compiled")
        self.fails(f"#ifdef A\n{TREE}\n#else\n{TREE}\n#endif", 5, "compiled")

    def test_a_hash_that_begins_no_comment(self):
        self.reads('name,entry\nboard #2,1 -3 2\nC# board,1 2 3\n"#3",+Y-X+Z', 22, 0, 18)
        self.reads("Board #1: +Y-X+Z\nBoard #2: +X-Z+Y", 18, 22)
        self.fails("name,entry\n#1,1 -3 2\nleft,1 2 3", 2, "a row or a comment")
        for line in "#N/A", "#REF!,1,2", "####,1,2", "Board # 2: +Y-X+Z", ";left: +Y-X+Z":
            self.fails(f"{line}\n1,2,3", 1)

    def test_a_hash_in_a_table_hides_nothing(self):
        for name in "Board #", "#id", "Test # 1", "#":
            for mark in ",\t":
                self.reads(f"{name},s1,s2,s3\n4,1,-3,2".replace(",", mark), 22)
        self.reads("a,entry\nx#y,1 -3 2", 22)
        self.reads("# c\n" * 30_000 + "x,y,z\n1,-3,2", 22)
        for name in "#1", " #1", "##1", "//server/x":
            self.fails(f"name,entry,note\n{name},2 1 3,\nb,1 2 3,x", 2, "a row or a comment")
        self.fails("note,entry\na /* b,2 1 3\nc,1 2 3\nd */,3 2 1", 3, "a row or a comment")
        self.refused("line 2: a quote is never closed", "rank", stdin=b'entry,note\n2 1 3,"oops\n' + b"1 2 3,b\n" * 8000)

    def test_empty_columns(self):
        self.reads(",0,1,0\n,-1,0,0\n,0,0,1", 18)
        self.reads(";;1;-3;2;;\n;;;;;;\n;;1;2;3;;", 22, 0)
        self.reads("1, -3, 2,\n1, 2, 3", 22, 0)
        for mark in ",;\t":
            for text in "1,2,3\n2,1,", "2,1,\n1,2,3", ",2,1\n3,2,1", "1,2,3\n2,,1":
                self.fails(text.replace(",", mark), 2, "empty", [["rank"]])
        self.assertEqual(self.refused("line 3", "rank", stdin=b"2,1,\n2,1,\n1,2,3"), b"")


class Settings(RuleTest):
    def test_a_whole_configuration(self):
        self.reads(PRINTER, 42, 21)
        self.reads(SENSOR_LIST, 18, 22)
        self.reads(NODE, 18, 22)
        self.reads("P: /devices/iio:device0\nL: 0\nE: MAJOR=2\nE: ACCEL_MOUNT_MATRIX=0, 1, 0; -1, 0, 0; 0, 0, 1\nE: TAGS=:a:", 18)
        self.reads('KERNEL=="iio*", ENV{ACCEL_MOUNT_MATRIX}="0, 1, 0; -1, 0, 0; 0, 0, 1", TAG+="a"', 18)
        self.reads("[a]\n; see /* and\naxes_map: x, y, z\n[beacon]\naccel_axes_map: -y, x, z", 0, 42)
        self.reads("mesh_pps: 2, 1\naxes_map:\n  -y, x, z", 42)

    def test_a_damaged_setting_is_never_skipped(self):
        for value in "z, z, x", "y, q, x", "-y, x, zz", "+X-Q+Y", "2, 2, 3", "1, 2, #REF!", "y, x", "YxZ":
            self.fails(f"[a]\naxes_map: {value}\n[b]\naxes_map: -y, x, z", 2)
        self.fails(SENSOR_LIST.replace("-0,1,0", "1,0,0"), 10, "singular")
        self.fails(TREE.replace(";", ',\n\t\t"0";'), 4, "other values")
        self.fails("glm::mat3 mount_matrix = {0,1,0, -1,0,0, 0,0,1};", 1, "lists the columns")

    def test_a_setting_that_may_not_hold(self):
        line = " ACCEL_MOUNT_MATRIX=0, 1, 0; -1, 0, 0; 0, 0, 1"
        self.fails(f"{line}\n{line.replace('=', ' ')}", 2)
        self.fails(f"{line[:-3]}\n ACCEL_LOCATION=base", 1, "3x3")
        self.fails(f"-{line}\n+{line}", 1, "removed")
        self.fails(f"{TREE}\n/delete-property/ mount-matrix;", 4, "removed")
        self.fails("[a]\naxes_map: x, y, z\n[b]\naxes_map -z, x, -y", 4)
        self.fails("[a]\naxes_map: x, y, z\naxes_map: -z, x, -y", 3, "twice")
        self.fails("const glm::mat3\n  mount_matrix = {0,1,0, -1,0,0, 0,0,1};", 1, "lists the columns")

    def test_other_values_are_not_dropped(self):
        self.fails("[adxl345]\naxes_map: x, z, y\n2 -1 3", 3, "other values")
        self.fails(f"accel: +X-Z+Y\n{TREE}", 1, "other values")
        for other in "left = {1,0,0, 0,1,0, 0,0,1};", '{"entry": [1, 2, 3]}', "left: y, -x":
            self.fails(f"mount_matrix = {{0,1,0, -1,0,0, 0,0,1}};\n{other}", 2, "other values")
        self.fails("2 -1 3\naxes_map: x, z, y", 2, "label")
        self.fails("left: +Y-X+Z\n" * 30_000 + "axes_map: x, z, y", 30_001, "too late", [["rank"]])

    def test_sections_without_one(self):
        self.reads("[imu]\ncs_pin: PB1\norientation: -y, x, z\n[compass]\nrate: 3200\norientation: z, -x, y", 42, 21)
        for text in "[homing_override]\naxes: xyz", "[bed_mesh]\nmesh_pps: 2, 1":
            self.fails(text, 2, "no axes_map")
        self.refused("no values", "rank", stdin=b"[adxl345]\ncs_pin: PB1\n;axes_map: x, -y, z\n")


class Headers(RuleTest):
    def test_our_columns(self):
        for text in ("name,axes\nleft,+X-Z+Y", "name entry\nleft +X-Z+Y", "S3;id;S1;S2\n2;4;1;-3", "Unnamed: 0,rank,s1,s2,s3\n0,22,1,-3,2",
                     "[Data]\nfile,entry\nC:a.txt,+X-Z+Y", "entry,axes\n1 -3 2,+X-Z+Y", "Frame: X-Y-Z\nSorted by name, rank\nrank,entry\n7,1 -3 2",
                     "entry,note\n1 -3 2,ACCEL_MOUNT_MATRIX=1 0 0 0 1 0 0 0 1"):
            self.reads(text, 22)
        self.reads("entry,note\n1 -3 2,\n1 2 3,x", 22, 0)
        self.reads("axes,s1,s2,s3\naccel,1,-3,2", 22)
        for text in "id,rank,note\n5,22,", ",0\n0,22", "k\n22":
            self.assertEqual(self.output("unrank", 3, stdin=text.encode()), "1 -3 2\n")
        self.refused("thousands", "unrank", 7, stdin=b"name;rank\na;1.000")
        self.assertEqual(self.output("convert", stdin=b"name,rank\nleft,22"), self.output("convert", 22))

    def test_a_series(self):
        for text in ("a,b,c\n1,-3,2", "x,y,z\n1,-3,2", "Title\nX\tY\tZ\n1\t-3\t2", "first,second,third\n1,-3,2", "s0,s1,s2\n1,-3,2",
                     '"","V1","V2","V3"\n"4",1,-3,2', "a  b c\n-  - -\n1 -3 2", ",a,b,c\n,1,-3,2\n,a,b,c", "rank,p9,p10,p11\n4,1,-3,2",
                     ",mounting\n0,+X-Z+Y", ",0,1,2\n0,1,-3,2", "x,y,z\n1,0,0\n0,0,-1\n0,1,0"):
            self.reads(text, 22)
        self.reads("x,y,z\nx,-z,y", 0, 22)
        self.reads("x y z\ny x z\n2 1 3", 0, 29, 29)
        self.fails("X,Y,Z\n+Y,-X,+Z", 1, "may be a header")

    def test_columns_that_are_not_clear(self):
        for names in "z,y,x", "s1,s2,s4", "c,b,a", "id,a,b", "a,b,weight", "board,x,y", "third,second,first", "roll,pitch,yaw":
            self.fails(f"{names}\n3,-1,2", 1)
        for text in "id a b c\n4 1 -3 2", "id,a,b,c\n---\n4,1,-3,2", "entry,entry\n1 2 3,2 1 3", "4\t1 -3 2", "left,+X-Z+Y\nname,axes\nright,+Y-X+Z":
            self.fails(text, 1)
        for text in "a,b,c\n4,1,-3,2", "entry,axes\n1,+X-Z+Y", 's1,s2\n"1 3",2', ",x,y,z\nz,0,1,0\ny,-1,0,0\nx,0,0,1":
            self.fails(text, 2)
        self.fails("rank\n18\n22", 2, "no entry", [["rank"]])
        self.fails("entry\n1", 1, "no column is called rank", [["unrank", 3]])

    def test_what_a_console_prints(self):
        for text in "   s1  s2  s3\n0   1  -3   2", "   0  1  2\n0  1 -3  2", "  V1 V2 V3\n4  1 -3  2", "[1]  1 -3  2", "     [,1] [,2]\n[1,]    2    1":
            self.assertEqual(self.refused("to_csv or write.csv", "rank", stdin=text.encode()), b"")
        self.assertEqual(self.refused("write.csv", "unrank", 3, stdin=b"[1] 22"), b"")

    def test_json(self):
        self.reads("[[1, -3, 2], [1, 2, 3]]", 22, 0)
        self.reads('Mountings\n[{"s1": 1, "s2": -3, "s3": 2},\n {"name": "b", "axes": "+X+Y+Z"}]', 22, 0)
        self.reads(json.dumps([[[0, 1, 0], [-1, 0, 0], [0, 0, 1]], [[1, 0, 0], [0, 0, -1], [0, 1, 0]]], indent=1), 18, 22)
        for text in '{"entry": [1, 2, 3], "entry": [2, 1, 3]}', '{"s1": 2, "s2": 1, "s4": 3}', '{"entry": [2, null, 1]}', '{"entry": [2, "", 1]}':
            self.fails(text, 1)
        for text in '{"axes": "+Y-X+Z", "mag": {"axes": "+X+Y+Z"}}', '{"axes": "xyz", "matrix": [0, 1, 0, -1, 0, 0, 0, 0, 1]}':
            self.fails(text, 1)
        self.reads('{"m": [[0., 1., 0.], [-1., 0., 0.], [0., 0., 1.]]}', 18)
        rank = 10 ** 250 + 1
        self.assertEqual(self.output("unrank", 127, stdin=json.dumps([{"rank": rank}]).encode()), self.output("unrank", 127, rank))


class TitlesAndLabels(RuleTest):
    def test_mere_words_are_a_title(self):
        for title in ("Sorted by rank", "48 signed permutations", "Mountings for n = 3,,", "Signed permutations 2024", "Mountings:", "2024-01-02",
                      "Exported 01/02/2024 12:30:00", "Table 1\n=======", "First entry below", "Sorted, by rank", "Einbaulagen f\u00fcr Platinen"):
            for below in "2 -1 3", "2,-1,3", "+Y-X+Z", MATRIX, "left: y, -x, z":
                self.reads(f"{title}\n{below}", 18)
        self.assertEqual(self.output("unrank", 3, stdin=b"Ranks for n = 3\nReport 2024\n22"), "1 -3 2\n")

    def test_a_row_is_never_taken_for_one(self):
        for line in "+Y-X+Z (left)", "left/+Y-X+Z", "2 1 3 left", "+X-Q+Y left", "YXZ left", "left,2,foo", "first 2 second 1 third 3", "1000 2000 3000":
            self.fails(f"{line}\n+X-Z+Y", 1)
        for line in "22 left", "board 22":
            self.fails(f"{line}\n5", 1, "", [["unrank", 3], ["convert"]])
        self.fails("left: 22\n5", 2, "label", [["unrank", 3], ["convert"]])
        self.fails("glm::mat3 m =\n{0,1,0, -1,0,0, 0,0,1};", 1, "lists the columns")

    def test_every_entry_has_a_label_or_none_has(self):
        self.reads("Left: +Y-X+Z\nright: +X-Z+Y\nIMU 3 = 1 2 3", 18, 22, 0)
        self.reads("Left: +Y-X+Z", 18)
        self.assertEqual(self.output("rank", stdin=b"p: 2 -1 4 3\nq = [-2, 1]\n"), self.output("rank", "2 -1 4 3", "-2 1"))
        for text in "Left: +Y-X+Z\n1 2 3", "2 -1 3\nColumns: 1 2 3", f"Frame: +X+Y+Z\n{MATRIX}", "2 -1 3\nTotal: 1":
            self.fails(text, 2, "label")
        for text in "Frame: X-Y-Z", "Columns: 1 2 3", "Euler order: ZYX", "frame: x-y-z\nleft: y, -x, z":
            self.fails(text, 1, "title")
        for value in "z, z, x", "y, q, x", "+X-Q+Y", "1", "none":
            self.fails(f"Left: +Y-X+Z\nRight: {value}\nTop: +X+Y+Z", 2)
            self.fails(f"Right: {value}\nTop: +X+Y+Z", 1)

    def test_a_prime_is_not_a_quote(self):
        for text in "2' 1' 3", "(z-y'-x'')", "z-y'-x'", "[2', 1, 3]", '(z-y-x")', "['2, 1, 3]", '2",1",3':
            self.refused("unexpected character", "rank", text)
            self.fails(f"1 2 3\n{text}", 2, "unexpected character")
        self.fails("map: y', x', z", 1, "unexpected character")
        self.reads('''entry,note\n"[""1"",""-3"",""2""]",a\n'1 -3 2',b\n''', 22, 22)


class Streaming(ProgramTest):
    def test_memory_does_not_grow(self):
        def peak(start, row, count):
            """In KiB, when nearly all the rows have been read."""
            with open(self.folder / "out", "wb") as out, subprocess.Popen([PROGRAM, "rank"], stdin=subprocess.PIPE, stdout=out) as process:
                process.stdin.write(start + row * count)
                process.stdin.flush()
                with open(f"/proc/{process.pid}/status") as status:
                    found = int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])
                process.kill()
            self.assertGreater((self.folder / "out").stat().st_size, count)
            return found

        if not Path("/proc/self/status").exists():
            self.skipTest("needs Linux's /proc")
        for start, row in (b"", b"1 -3 2\n"), (b"", b"left: +X-Z+Y\n"), (b"[", b'{"entry": [1, -3, 2]}, '), (b"[", b"[1, -3, 2], "):
            self.assertLess(peak(start, row, 300_000) - peak(start, row, 60_000), 1024, row)
