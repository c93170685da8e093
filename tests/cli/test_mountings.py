"""convert, matrices as input, and what emit adds for sensors."""

import json
import math
import subprocess

from cli.program import ProgramTest

MATRIX = "0, 1, 0; -1, 0, 0; 0, 0, 1"
TREE = 'mount-matrix = "0", "1", "0",\n\t"-1", "0", "0", // y\n\t"0", "0", "1";\n'

READER = """
#include <stdio.h>
#include "m.h"
int main(void) {
  int8_t entry[M_N];
  uint8_t position, length;
  for (uint32_t rank = 0; m_get(rank, entry); ++rank) {
    int16_t sample[3] = {1, -32768, 32767};
    m_apply(entry, sample, sample);
    if (!m_twist(rank, &position, &length)) return 1;
    printf("%d %d %d %d %d\\n", sample[0], sample[1], sample[2], position, length);
  }
  return m_twist(M_COUNT, &position, &length);
}
"""


def moved(entry, sample):
    return [sample[v - 1] if v > 0 else min(-sample[-v - 1], 32767) for v in entry]


class Convert(ProgramTest):
    def test_every_form_gives_every_form(self):
        expected = self.output("convert", 18)
        for line in "symbols     2 -1 3", "axes        +Y-X+Z", f"matrix      {MATRIX}", "mirror      no", "  rank      42", "out[1] = -in[0];":
            self.assertIn(line, expected)
        for form in ["2 -1 3"], [2, -1, 3], ["+Y-X+Z"], ["y,", "-x,", "z"], [MATRIX], MATRIX.split(), [TREE], [f"ACCEL_MOUNT_MATRIX={MATRIX}"]:
            self.assertEqual(self.output("convert", *form), expected, form)
        for text in MATRIX + "\n", TREE, "0 1 0\n-1 0 0\n0 0 1\n", "18", self.output("convert", 18, "--format", "json"):
            self.assertEqual(self.output("convert", stdin=text.encode()), expected, text)

    def test_a_matrix_as_people_paste_it(self):
        rows = [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]
        pasted = [r'mount-matrix = "0\01\00\0-1\00\00\00\00\01";', f'ATTR{{in_accel_mount_matrix}}=="{MATRIX}"', json.dumps(rows, indent=2),
                  json.dumps({"matrix": rows}), json.dumps({"matrix": sum(rows, [])}, indent=4), json.dumps([[str(v) for v in row] for row in rows]),
                  ".orientation = {0,1,0, -1,0,0, 0,0,1},", "0;1;0\n-1;0;0\n0;0;1", ';"0,0";"1,0";"0,0";\n;-1,0;0,0;0,0;\n;0;0;1;',
                  f"array({rows})", "array([[ 0.,  1.,  0.],\n       [-1.,  0.,  0.],\n       [ 0.,  0.,  1.]], dtype=float32)",
                  "{0.0f, 1.0f, 0.0f, -1.0f, 0.0f, 0.0f, 0.0f, 0.0f, 1.0f}", "static const int8_t m[3][3] = {\n  {0, 1, 0},  // x\n  {-1, 0, 0},\n  {0, 0, 1},\n};"]
        expected = self.output("convert", 18)
        for text in pasted:
            self.assertEqual(self.output("convert", text), expected, text)
            self.assertEqual(self.output("convert", stdin=text.encode()), expected, text)
            self.assertEqual(self.output("rank", stdin=f"{text}\r\n{text}\r\n".encode("utf-16")), "18\n18\n", text)

    def test_each_compiled_property(self):
        for k, line in enumerate(self.output("convert", "--format", "json", stdin=self.output("list", 3).encode()).splitlines()):
            strings = json.loads(line)["matrix"].replace(";", ",").split(", ")
            self.assertEqual(self.output("rank", stdin="".join(s + "\0" for s in strings).encode()), f"{k}\n")
        self.refused("line 1", "unrank", 9, stdin="100010001".encode("utf-16-le"))

    def test_a_measured_matrix(self):
        for text in ("6.123234e-17, 1, 0; -1, 6.123234e-17, 0; 0, 0, 1", "0.02 0.99 -0.01\n-1.01 0.03 0.1\n0 0.02 0.98\n", "0,02;0,99;-0,01\n-1,01;0,03;0,1\n0;0,02;0,98\n",
                     "[[1.5, 9.8, 1.1], [-9.7, 1.2, 1.3], [1.1, 1.1, 9.9]]"):
            for arguments, stdin in ([text], b""), ([], text.encode()):
                self.refused("--nearest", "convert", *arguments, stdin=stdin)
                self.assertEqual(self.output("convert", "--nearest", *arguments, stdin=stdin), self.output("convert", 18))
        self.assertEqual(self.output("convert", "--nearest", stdin=b"90 16000 3\n-16384 5 7\n-70 2 15000\n18\n+Y-X+Z\n").count("rank        18"), 3)
        self.refused("equally near", "convert", "--nearest", "5 5 2; -5 5 2; 2 2 9")

    def test_an_axis_may_be_30_degrees_from_where_it_is_put(self):
        turned = lambda degrees: "{0} {1} 0; -{1} {0} 0; 0 0 1".format(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
        for text, degrees in [("1 0 0\n0 0.999 0.04\n0 0.999 0.05\n", 87), (turned(31), 31), (turned(29), None), ("90 10 0; 0 1 0; 0 0 1", 84),
                              ("float m[3][3] = {/* 1 99 */ {.5f, -.4f, 0}, // 7.\n {0, 2e3, 0}, {0, 0, 1}};", 39),
                              ("float m2[3][3] = {/* 1 99 */ {.5f, -.04f, 0}, // 7.\n {0, 2e3, 0}, {0, 0, 1}};", None),
                              (r'mount-matrix = "10\07\00\00\0100\00\00\00\01";', 35), ("0,5;0,5;0\n0;9;0\n0;0;1\n", 45), ("1 2 3\n3 1 2\n2 3 1", 37)]:
            for arguments, stdin in ([text], b""), ([], text.encode()):
                if degrees:
                    self.assertEqual(self.refused("more than 30 degrees", "convert", "--nearest", *arguments, stdin=stdin), b"")
                else:
                    self.assertEqual(self.output("convert", "--nearest", *arguments, stdin=stdin), self.output("convert", 0), text)

    def test_a_long_comment_in_a_measured_matrix(self):
        # Were the text read again for each of these numbers, it would take minutes.
        comment = "".join("// " + "7 " * 30_000 + "\n" for _ in range(10))
        text = f"[[.5, -.04, 0],\n{comment}[0, 2, 0], [0, 0, 1]]"
        self.assertEqual(self.output("convert", "--nearest", stdin=text.encode()), self.output("convert", 0))

    def test_a_header_that_names_the_symbols_keeps_rows_apart(self):
        entries = "1 2 3", "3 1 2", "2 3 1"
        expected = self.output("convert", stdin="\n".join(entries).encode())
        sheets = [["entry", *entries], ["rank,s1,s2,s3", *("0," + entry.replace(" ", ",") for entry in entries)]]
        sheets += [[line.replace(" ", mark) for line in ("s1 s2 s3", *entries)] for mark in ";,\t "]
        for lines in sheets:
            self.assertEqual(self.output("convert", "--nearest", stdin="\n".join(lines).encode()), expected, lines)

    def test_a_label_or_quotes(self):
        for text, symbols in [("axes_map: -z, x, -y", "-3 1 -2"), ("('y', '-z', '-x')", "2 -3 -1"), ("'y', '-z', '-x'", "2 -3 -1"), ('("y", "-z", "-x")', "2 -3 -1"),
                              ("axes = ('y', '-z', '-x')", "2 -3 -1"), ('  "axes": "+Y-Z-X",', "2 -3 -1"), (".map = {2, -3, -1},", "2 -3 -1"),
                              ("map=2 -3 -1;", "2 -3 -1"), ("axes_map: [y, -z, -x]", "2 -3 -1"), ("axes: y, z, x", "2 3 1")]:
            expected = self.output("convert", symbols)
            self.assertEqual(self.output("convert", text), expected, text)
            self.assertEqual(self.output("convert", stdin=text.encode()), expected, text)
        self.assertEqual(self.output("rank", stdin=b"a: y, -x, z\nb: x, -z, y\n"), "18\n22\n")
        self.assertEqual(self.output("rank", stdin=b"name,s1,s2,s3\nboard: old,2,-1,3\n"), "18\n")
        self.refused("repeated at column 14", "convert", "axes_map: z, z, x")
        self.refused("column", "convert", "x = 2 -1 3")

    def test_the_rows_of_yaml_are_named_as_the_cause(self):
        for text in ("- [0, 1, 0]\n- [-1, 0, 0]\n- [0, 0, 1]\n", "x: [0, 1, 0]\ny: [-1, 0, 0]\nz: [0, 0, 1]\n", "matrix:\n  - [0, 1, 0]\n  - [-1, 0, 0]\n  - [0, 0, 1]\n",
                     "- - 0\n  - 1\n  - 0\n", "- [0.1, 0.9, 0.1]\n- [-0.9, 0.1, 0.1]\n- [0.1, 0.1, 0.9]\n"):
            for option in [], ["--nearest"]:
                for arguments, stdin in (["--", text], b""), ([], text.encode()):
                    result = self.call("convert", *option, *arguments, stdin=stdin)
                    self.assertEqual((result.returncode, result.stdout), (1, b""), text)
                    self.assertIn("YAML's rows are not read", result.stderr.decode(), text)

    def test_angles_and_quaternions_are_told_what_convert_takes(self):
        for text in "180 0 90", "0 0 90", "0, 0, 0", "3.14 0 1.57", "180° 0° 90°", "roll=180 pitch=0 yaw=90", "0.707 0 0 0.707":
            self.refused("but not angles or a quaternion", "convert", *text.split())
            self.refused("but not angles or a quaternion", "convert", stdin=text.encode())

    def test_the_index_is_that_of_an_emitted_header(self):
        self.assertIn("\nindex       9 ", self.output("convert", 18))
        self.assertEqual([json.loads(self.output("convert", k, "--format", "json"))["index"] for k in (18, 19)], [9, None])
        header = self.output("emit", 3, "--rotations")
        self.assertEqual(header.split("{")[1].splitlines()[1 + 9].strip(), "2, -1, 3,")
        self.assertNotIn("rank", header)

    def test_quoted_cells_and_numbers(self):
        sheet = 'name,entry\r\n"left,\r\n""old""\r\nboard",1 -3 2\r\nright,1 2 3\r\n'
        self.assertEqual(self.output("rank", stdin=sheet.encode()), "22\n0\n")
        self.refused("line 6", "rank", stdin=f"{sheet}third,1 1 1\n".encode())
        for text in '["1", "-3", "2"]', '{"entry": ["1", "-3.0", "2"]}', '[\n  "1",\n  "-3",\n  "2"\n]':
            self.assertEqual(self.output("rank", stdin=text.encode()), "22\n", text)

    def test_json_for_all_48(self):
        lines = self.output("convert", "--format", "json", stdin=self.output("list", 3).encode())
        self.assertEqual(self.output("rank", stdin=lines.encode()).split(), [str(k) for k in range(48)])
        for k, record in enumerate(map(json.loads, lines.splitlines())):
            image = moved(record["entry"], [1, 20, 300])
            self.assertEqual((record["rank"], record["mirror"], record["quaternion"] is None), (k, k % 2 == 1, k % 2 == 1))
            self.assertEqual([sum(int(m) * x for m, x in zip(row.split(","), [1, 20, 300])) for row in record["matrix"].split(";")], image)
            self.assertEqual(moved(record["inverse"]["entry"], image), [1, 20, 300])
            names = {"given": [1, 20, 300], "out": [0] * 3}
            exec("".join(record["c"]).replace("in[", "given["), names)
            self.assertEqual(names["out"], image)

    def test_the_assignments_for_int16_t_saturate(self):
        records = list(map(json.loads, self.output("convert", "--format", "json", stdin=self.output("list", 3).encode()).splitlines()))
        body = "".join("".join(record["c_int16"]) + 'printf("%d %d %d\\n", out[0], out[1], out[2]);\n' for record in records)
        (self.folder / "all.c").write_text("#include <stdint.h>\n#include <stdio.h>\nint main(void) {\nint16_t in[3] = {1, -32768, 32767}, out[3];\n" + body + "}\n")
        subprocess.run("cc -std=c99 -pedantic -Wall -Wconversion -Werror all.c -o all".split(), cwd=self.folder, check=True)
        lines = subprocess.run(self.folder / "all", capture_output=True, text=True, check=True).stdout.splitlines()
        self.assertEqual([list(map(int, line.split())) for line in lines], [moved(record["entry"], [1, -32768, 32767]) for record in records])
        self.assertIn("C, int16_t  " + " ".join(records[18]["c_int16"]) + "\n", self.output("convert", 18))

    def test_rank_takes_matrices(self):
        self.assertEqual(self.output("rank", MATRIX, "1 2 3"), "18\n0\n")
        self.assertEqual(self.output("rank", *MATRIX.split()), "18\n")
        self.assertEqual(self.output("rank", stdin=f"{MATRIX}\n{TREE}1 2 3\n0.0,1.0,0.0,-1.0,0.0,0.0,0.0,0.0,1.0".encode()), "18\n18\n0\n18\n")

    def test_refusals(self):
        for cause, text in [("singular", "1, 0, 0; 1, 0, 0; 0, 0, 1"), ("not at right angles", "0.707, 0.707, 0; -0.707, 0.707, 0; 0, 0, 1"),
                            ("three rows of three", "1, 0, 0; 0, 1, 0"), ("the last for n = 3 is 47", "48"), ("a mounting has 3 axes", "2 1")]:
            self.refused(cause, "convert", text)
            self.refused(cause, "convert", stdin=text.encode())
        self.refused("line 1: a matrix has three rows", "rank", stdin=TREE[:30].encode())
        self.refused("no mounting", "convert")

    def test_an_error_names_the_line_that_it_shows(self):
        for text, line in ("0 1 0\n-1 0 0\n0 0 2\n", 3), ("18\n\n[\n [0, 1, 0],\n\n [0, 0, 2],\n [1, 0, 0]\n]", 6), ("0;1;0\n0;0;2\n1;0;0", 2):
            said = self.call("convert", stdin=text.encode()).stderr.decode()
            self.assertIn(f"line {line}: ", said)
            self.assertIn(text.splitlines()[line - 1].strip(), said)

    def test_a_matrix_of_another_size(self):
        for rows in [[0, 1, 0, 5], [-1, 0, 0, 7], [0, 0, 1, 9], [0, 0, 0, 1]], [[0.1, 0.9, 0.1, 2.5], [-0.9, 0.1, 0.1, 3.5], [0.1, 0.1, 0.9, 4.5]]:
            lines = [" ".join(map(str, row)) for row in rows]
            for text in "\n".join(lines), "; ".join(lines), " ".join(lines), "\n".join(lines).replace(" ", ","), json.dumps(rows), json.dumps(rows, indent=1):
                for option in [], ["--nearest"]:
                    with self.subTest(text=text, option=option):
                        self.refused("must be 3x3", "convert", *option, text)
                        self.refused("must be 3x3", "convert", *option, stdin=text.encode())


class Emit(ProgramTest):
    def test_samples_and_twists(self):
        (self.folder / "reader.c").write_text(READER)
        for order, form in ("twisted_plain_changes", []), ("burnt_pancakes", ["--packed"]):
            self.output("emit", 3, "--name", "m", "--order", order, "--twists", "--apply", *form, "-o", self.folder / "m.h")
            subprocess.run("cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror reader.c -o reader".split(), cwd=self.folder, check=True)
            records = map(json.loads, self.output("list", 3, "--order", order, "--changes", "--format", "jsonl").splitlines())
            expected = [[*moved(r["entry"], [1, -32768, 32767]), r["change"]["position"], r["change"]["length"]] for r in records]
            lines = subprocess.run(self.folder / "reader", capture_output=True, text=True, check=True).stdout.splitlines()
            self.assertEqual([list(map(int, line.split())) for line in lines], expected)

    def test_the_rotations_alone(self):
        header = self.output("emit", 3, "--rotations")
        self.assertIn("_COUNT 24UL", header)
        self.assertEqual(header.split("{")[1].split("}")[0].replace(",", "").split(), " ".join(self.output("list", 3).splitlines()[::2]).split())
        self.assertIn("_COUNT 12UL", self.output("emit", 4, "--rotations", "--order", "zaks"))

    def test_refusals(self):
        self.refused("excludes", "emit", 3, "--rotations", "--twists")
        self.refused("moves are all twists", "emit", 3, "--twists", "--order", "zaks")
        self.refused("needs permutations", "emit", 3, "--apply", "--order", "reflected_gray")

    def test_an_arduino_library_appears_whole_or_not_at_all(self):
        self.refused("too large", "emit", 7, "--arduino", self.folder / "lib")
        self.refused("begins with a letter", "emit", 3, "--name", "_m", "--arduino", self.folder / "lib")
        self.assertEqual(list(self.folder.iterdir()), [])
        self.output("emit", 3, "--name", "m", "--arduino", f"{self.folder}/lib/")
        self.refused("exists already", "emit", 2, "--arduino", self.folder / "lib")
        self.assertEqual(sorted(str(p.relative_to(self.folder)) for p in self.folder.rglob("*.*")),
                         ["lib/examples/m_list/m_list.ino", "lib/library.json", "lib/library.properties", "lib/src/m.h"])

    def test_an_arduino_library_goes_where_the_system_says(self):
        (self.folder / "far/inner").mkdir(parents=True)
        (self.folder / "link").symlink_to("far/inner")
        self.output("emit", 3, "--arduino", f"{self.folder}/link/../lib")
        self.assertTrue((self.folder / "far/lib/library.json").exists())
        inner = self.folder / "far/inner"
        inner.chmod(0o2750)
        before = inner.stat()
        self.output("emit", 3, "--arduino", self.folder / "link")
        self.assertEqual((inner.stat().st_ino, inner.stat().st_mode), (before.st_ino, before.st_mode))
        self.assertEqual(sorted(p.name for p in inner.iterdir()), ["examples", "library.json", "library.properties", "src"])

    def test_an_arduino_library_that_could_not_be_built_is_refused(self):
        for name in "math", "stdint", "Print":
            self.refused(f"has a {name}.h of its own", "emit", 3, "--name", name, "--arduino", self.folder / "lib")
        self.refused("has a blank", "emit", 3, "--arduino", self.folder / "my lib")
        self.assertEqual(list(self.folder.iterdir()), [])
