"""The breadth-first search in examples/distances.cpp."""

import os
import subprocess
import unittest

from support.shell import built

PROGRAM = os.environ.get("TWISTED_DISTANCES") or built("examples/distances")


def search(*arguments):
    return subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True, timeout=60)


def by_definition(n, twists):
    level = {tuple(range(1, n + 1))}
    seen, sizes = set(level), []
    while level:
        sizes.append(len(level))
        level = {p[:i] + tuple(-v for v in reversed(p[i:i + k])) + p[i + k:] for p in level for i, k in twists} - seen
        seen |= level
    return sizes


class Distances(unittest.TestCase):
    def counts(self, *arguments):
        return [int(line.split()[1]) for line in search(*arguments).stdout.splitlines()]

    def test_sorting_by_reversals(self):
        self.assertEqual(self.counts(5), [1, 15, 120, 700, 1554, 1447, 3])
        self.assertEqual(self.counts(0), [1])

    def test_other_twists(self):
        self.assertEqual(self.counts(4, "prefix"), by_definition(4, [(0, k) for k in range(1, 5)]))
        self.assertEqual(self.counts(4, 1, 3), by_definition(4, [(i, 1) for i in range(4)] + [(0, 3), (1, 3)]) + [384 - 64])

    def test_refusals(self):
        for arguments, cause in ([15], "GB of memory"), ([127], "GB of memory"), ([-1], "n must be"), ([3, 4], "length must be"), ([], "usage"):
            result = search(*arguments)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertIn(cause, result.stderr)
