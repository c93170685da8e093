"""A third front end, and Windows."""

import os
import re
import subprocess
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, WARNINGS, run


class Nvcc(ScratchTest):
    def build(self, source):
        # nvcc would hand a .cpp file straight to the host's compiler.
        self.assertEqual(run("nvcc", "-x", "cu", *CXX_FLAGS, "-cudart", "static", source, "-o", self.folder / "program"), "")
        return self.folder / "program"

    def test_host_code(self):
        run(self.build(ROOT / "examples/snippets/first.cpp"))
        run(self.build(ROOT / "examples/snippets/cases.cpp"))
        run(self.build(Path(__file__).with_name("third_front_end.cpp")))

    def test_a_false_claim_shows_its_counterexample(self):
        source = self.folder / "false.cpp"
        source.write_text("#include <twisted/twisted.hpp>\n"
                          "static_assert(twisted::assert_for_all<4>([](const auto& p) { return p != twisted::table<4>[383]; }));\n")
        with self.assertRaisesRegex(AssertionError, r"(?s)the predicate is false.*at_rank<383"):
            self.build(source)


class Windows(ScratchTest):
    def test_the_examples_that_need_only_the_headers(self):
        listed = re.findall(r"^twisted_example\(\w+ SOURCES ([^A-Z)]*)\)", (ROOT / "examples/CMakeLists.txt").read_text(), re.M)
        self.assertGreater(len(listed), 9)
        wine = {**os.environ, "WINEPREFIX": str(self.folder / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}
        # One server for all the runs. What it starts must not inherit a pipe that is read to its end.
        (self.folder / "wine").mkdir()
        for command in ["wineserver", "--persistent"], ["wine", "wineboot", "--init"]:
            subprocess.run(command, env=wine, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True, timeout=600)
        self.addCleanup(run, "sh", "-c", "wineserver --kill; wineserver --wait", env=wine)

        def build_and_run(sources, *arguments):
            run("x86_64-w64-mingw32-g++-posix", *CXX_FLAGS, *WARNINGS, "-O1", "-static", *(ROOT / "examples" / name for name in sources.split()),
                "-o", self.folder / "program.exe")
            return run("wine", self.folder / "program.exe", *arguments, env=wine)

        for sources in listed:
            with self.subTest(sources):
                build_and_run(sources)
        self.assertEqual(build_and_run("listing.cpp", 4), (ROOT / "tests/data/twisted_plain_changes-4.txt").read_text())
