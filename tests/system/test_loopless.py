"""By instruction counts, the costliest step is no dearer at n = 127 than at n = 8."""

import re
from collections import defaultdict
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, WARNINGS, run


class Loopless(ScratchTest):
    def test_the_costliest_step_does_not_grow(self):
        program, dump = self.folder / "steps", self.folder / "dump"
        run("g++-12", *CXX_FLAGS, *WARNINGS, "-O2", Path(__file__).with_name("step_costs.cpp"), "-o", program)
        run("valgrind", "--tool=callgrind", "--collect-atstart=no", "--combine-dumps=yes",
            f"--callgrind-out-file={dump}", program)
        worst = defaultdict(int)
        for label, count in re.findall(r"Client Request: (.*)\n(?:.*\n)*?summary: (\d+)", dump.read_text()):
            worst[label] = max(worst[label], int(count))

        places = "inside", "row", "deepest"
        print("\n| n | Inside a row | At a row boundary | At the deepest carry |\n|---|--:|--:|--:|")
        for kind in "fixed", "run-time":
            for n in 8, 127:
                cells = [" / ".join(str(worst[f"{kind} {n} {way} {place}"]) for way in ("next", "prev")) for place in places]
                print(f"| {n}, {kind} | {' | '.join(cells)} |")
            for way in "next", "prev":
                for place in places:
                    self.assertIn(worst[f"{kind} 127 {way} {place}"], range(20, worst[f"{kind} 8 {way} {place}"] + 1),
                                  f"{kind} {way} {place}")
