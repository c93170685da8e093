"""`import twisted;`, on a compiler that has modules."""

import re
from pathlib import Path

from support.names import INCLUDE, public_names, reached_from
from support.scratch import ScratchTest
from support.shell import ROOT, WARNINGS, run
from support.toolchain import COMMAND, IS_GCC


class Import(ScratchTest):
    def setUp(self):
        super().setUp()
        unit, self.module = INCLUDE / "twisted/twisted.cppm", self.folder / "twisted.o"
        self.compiler = [*COMMAND, *WARNINGS, "-O1"]
        if IS_GCC:
            (self.folder / "map").write_text(f"twisted {self.folder}/twisted.gcm\n")
            self.compiler += ["-fmodules", f"-fmodule-mapper={self.folder}/map"]
            run(*self.compiler, "-c", "-xc++", unit, "-o", self.module)
        else:
            run(*self.compiler, "-c", unit, f"-fmodule-output={self.folder}/twisted.pcm", "-o", self.module)
            self.compiler += [f"-fmodule-file=twisted={self.folder}/twisted.pcm"]

    def build(self, text):
        (self.folder / "main.cpp").write_text(text)
        run(*self.compiler, self.folder / "main.cpp", self.module, "-o", self.folder / "program")
        return self.folder / "program"

    def test_programs_that_import_it(self):
        program = self.build(Path(__file__).with_name("importer.cpp").read_text())
        self.assertIn("the rank is negative or past the end", run(program))
        if "x86-64" in run("objdump", "-f", program):
            code = run("objdump", "-d", program)
            self.assertEqual(("\tpshufb" in code, "\tvpshufb" in code), (True, not IS_GCC))
        for name in "first", "cases":
            example = (ROOT / f"examples/snippets/{name}.cpp").read_text()
            run(self.build(re.sub("#include <twisted/.*", "#include <array>\n#include <cstdint>\nimport twisted;", example)))

    def test_every_public_name_is_exported_and_no_other(self):
        names = sorted(public_names(path for header in ("find_orbits", "greedy", "io", "meta") for path in reached_from(f"twisted/{header}.hpp")))
        self.assertGreater(len(names), 90)
        using = "import twisted;\n" + "".join(f"namespace only_{k} {{ using twisted::{name}; }}\n" for k, name in enumerate(names)) + "int main() {}\n"
        self.build(using)
        with self.assertRaisesRegex(AssertionError, "error"):
            self.build(using + "using twisted::detail::require;\n")
