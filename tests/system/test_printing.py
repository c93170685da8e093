"""How values look in GoogleTest and in gdb."""

from pathlib import Path

from support.scratch import ScratchTest
from support.shell import COMPILERS, CXX_FLAGS, ROOT, WARNINGS, built, run

SOURCES = Path(__file__).with_name("builds")


class Printing(ScratchTest):
    def test_google_test(self):
        for compiler in COMPILERS:
            objects = [self.folder / "google_test.o", self.folder / "google_test_without_io.o"]
            for made in objects:
                run(compiler, *CXX_FLAGS, *WARNINGS, "-DTWISTED_NO_FMT", "-c", SOURCES / f"{made.stem}.cpp", "-o", made)
            for order in objects, objects[::-1]:
                run(compiler, *order, "-lgtest", "-o", self.folder / "program")
                self.assertEqual(run(self.folder / "program").splitlines(), ["1 -3 -2", "1 -3 -2", "twist{1, 2}", "2 1", "{ 1, -1 }", "(rank 4: -2 -3 1)"])

    def test_a_typed_suite_runs_every_ordering(self):
        run("g++-12", *CXX_FLAGS, Path(__file__).with_name("typed_suite.cpp"), "-lgtest", "-lgtest_main", "-o", self.folder / "program")
        self.assertIn("[  PASSED  ] 6 tests.", run(self.folder / "program"))

    def test_gdb_on_values_that_are_partly_optimised_out(self):
        run("g++-12", *CXX_FLAGS, "-g", "-O2", SOURCES / "optimised_out.cpp", "-o", self.folder / "program")
        commands = [f"source {ROOT}/examples/gdb/twisted_printers.py", "break look", "run", "up", "print move", "print found"]
        said = run("gdb", "--batch", "--nx", *(f"--eval-command={command}" for command in commands), self.folder / "program")
        self.assertNotIn("Python", said)
        self.assertRegex(said, r"\$1 = <optimized out>\n\$2 = .*<optimized out>")

    def test_the_installed_printers_for_gdb(self):
        run("cmake", "--install", built(), "--prefix", self.folder / "prefix")
        expected = {"fixed": "-2 4 -3 -1", "chosen": "-2 4 -3 -1", "empty": "(no symbols)", "entries._M_elems[1]": "-1", "move": "twist{1, 2}",
                    "small": "generator at 1 -3 -2", "chosen_small": "generator at 1 -3 -2",
                    "by_blocks": "generator at 1 2 3 4 -6 -5", "chosen_by_blocks": "generator at 1 2 3 4 -6 -5",
                    "bits": "generator at 0 0 1", "chosen_bits": "generator at 0 0 1"}
        for compiler, *flags in ["g++-12"], ["g++-12", "-DTWISTED_NO_EXTENSIONS"], ["clang++-19", "-fstandalone-debug"]:
            with self.subTest(compiler=compiler, flags=flags):
                run(compiler, *CXX_FLAGS, *flags, "-g", SOURCES / "debugged.cpp", "-o", self.folder / "program")
                commands = [f"source {self.folder}/prefix/share/twisted/gdb/twisted_printers.py", "break look", "run", "up", *(f"print all.{name}" for name in expected)]
                said = run("gdb", "--batch", "--nx", *(f"--eval-command={command}" for command in commands), self.folder / "program")
                self.assertEqual([line.split(" = ")[1] for line in said.splitlines() if line.startswith("$")], list(expected.values()), said)
