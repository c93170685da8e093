"""Windows."""

import os
import re
import subprocess

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, WARNINGS, run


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
