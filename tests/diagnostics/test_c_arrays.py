"""What to_c_array writes is C99, and a C compiler reads back the very bytes that it was given."""

import platform
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import WARNINGS, run
from support.toolchain import C_COMPILER, COMMAND


class CArrays(ScratchTest):
    def test_every_value_reads_back(self):
        run(*COMMAND, *WARNINGS, "-DTWISTED_NO_FMT", Path(__file__).with_name("c_arrays.cpp"), "-o", self.folder / "writer")
        text = run(self.folder / "writer")
        for line in ("static const uint8_t case_class[256] = {\n  0, 1, 1, 2,", "static const int8_t entries[8][2] = {\n  {1, 2},\n",
                     "static const uint8_t flags[2] = {1, 0};\n", "static const int16_t deep[2][1][2] = {"):
            self.assertIn(line, text)
        (self.folder / "reader.c").write_text(text)
        # With the x87, a literal is rounded to a long double first.
        has_x87 = platform.machine() == "x86_64" and "clang" not in run(*C_COMPILER, "--version")
        for flags in [[], ["-mfpmath=387", "-Wno-conversion"]] if has_x87 else [[]]:
            run(*C_COMPILER, "-std=c99", *WARNINGS, *flags, self.folder / "reader.c", "-o", self.folder / "reader")
            self.assertEqual(run(self.folder / "reader"), "1" * 11, flags)
