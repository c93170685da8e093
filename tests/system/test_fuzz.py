"""The fuzz target builds, and a short seeded run of it finds nothing."""

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, WARNINGS, run

TESTS = ROOT / "tests"


class Fuzz(ScratchTest):
    def test_a_short_seeded_run_of_the_fuzzer(self):
        run("clang++-19", *CXX_FLAGS, *WARNINGS, "-O1", "-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all",
            TESTS / "text/fuzz_parse.cpp", "-o", self.folder / "fuzz")
        said = run(self.folder / "fuzz", "-seed=1", "-runs=100000", "-max_len=64", f"-artifact_prefix={self.folder}/")
        self.assertIn("Done 100000 runs", said)
