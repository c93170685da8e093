"""examples/run, as a newcomer meets it."""

import hashlib
import os
import subprocess

from support.scratch import ScratchTest
from support.shell import ROOT


class ExampleCommand(ScratchTest):
    def shell(self, words, **environment):
        return subprocess.run(["bash", "-c", f'"$0" {words}', ROOT / "examples/run"], cwd=self.folder, capture_output=True,
                              env={**os.environ, "BUILD_DIR": str(self.folder / "build"), **environment}, timeout=300)

    def test_it_prints_the_ordering_and_nothing_else(self):
        digests = [line.split() for line in (ROOT / "tests/data/digests.txt").read_text().splitlines()]
        for _, n, _, digest in digests[:6]:
            result = self.shell(n)
            self.assertEqual((result.returncode, hashlib.sha256(result.stdout).hexdigest()), (0, digest))
        self.assertEqual(self.shell("").stdout.count(b"\n"), 48)
        self.assertEqual(self.shell("0").stdout, b"\n")
        self.assertEqual(self.shell("127 | head -n 2").stdout.count(b"\n"), 2)
        self.assertEqual(self.shell("2 > /dev/full").returncode, 1)

    def test_a_generator_with_several_configurations_and_a_compiler_with_arguments(self):
        for _ in "first", "again":
            result = self.shell("1", CMAKE_GENERATOR="Ninja Multi-Config", CXX="g++ -m64")
            self.assertEqual((result.returncode, result.stdout), (0, b"1\n-1\n"))
            self.assertNotIn(b"apt-get", result.stderr)

    def test_a_bad_n_gets_one_line(self):
        for words in "128", "-1", "x", "''", "3.5", "3 4", "18446744073709551619":
            result = self.shell(words)
            self.assertEqual((result.returncode, result.stdout, result.stderr.count(b"\n")), (2, b"", 1), words)
