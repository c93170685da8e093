"""The vector paths on emulated processors, and the stored layouts on a big-endian one."""

import os

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, WARNINGS, built, run

TESTS = ROOT / "tests"


class Processors(ScratchTest):
    def build(self, compiler, test, *flags):
        program = self.folder / "test"
        run(compiler, *CXX_FLAGS, *WARNINGS, *flags, "-static", f"-I{TESTS}", "-idirafter", "/usr/include", "-DTWISTED_NO_FMT",
            f'-DTWISTED_TEST_DATA="{TESTS}/data"', "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS",
            "-DDOCTEST_CONFIG_IMPLEMENT_WITH_MAIN", TESTS / test, "-o", program)
        return program

    def passes(self, path, *command):
        said = run(*command, env={**os.environ, "TWISTED_EXPECTED_PATH": path})
        self.assertRegex(said, r"test cases: +[1-9]\d* \| +\d+ passed \| 0 failed")

    def test_each_x86_processor_runs_what_it_has_and_nothing_more(self):
        # A build for plain x86-64. The emulator faults on an instruction that the model lacks.
        for model, path in ("qemu64", "portable"), ("core2duo", "ssse3"), ("Haswell", "avx2"):
            with self.subTest(model):
                self.passes(path, "qemu-x86_64", "-cpu", model, built("tests/test_generate_paths"))
                self.passes(path, "qemu-x86_64", "-cpu", model, built("tests/test_group_twins"))
                self.passes(path, "qemu-x86_64", "-cpu", model, built("tests/test_generate_word_ranks"), "--test-case=samples*")

    def test_neon(self):
        self.passes("neon", "qemu-aarch64", self.build("aarch64-linux-gnu-g++", "generate/paths.cpp"))
        self.passes("neon", "qemu-aarch64", self.build("aarch64-linux-gnu-g++", "group/twins.cpp"))
        self.passes("neon", "qemu-aarch64", self.build("aarch64-linux-gnu-g++", "generate/word_ranks.cpp"), "--test-case=samples*")

    def test_big_endian(self):
        self.passes("portable", "qemu-s390x", self.build("s390x-linux-gnu-g++", "embedded/packed.cpp"))
