"""The MPI example, with two processes on this machine."""

import os
import signal
import subprocess
import time
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import built

PROGRAM = str(built("examples/mpi_search"))
LOCAL = {**os.environ, "UCX_TLS": "self,sm"}


class Search(ScratchTest):
    def command(self, processes, n, seed, folder, *stride):
        return [str(word) for word in ("mpiexec.mpich", "-launcher", "fork", "-localhost", "127.0.0.1", "-n", processes,
                                       PROGRAM, n, seed, self.folder / folder, *stride)]

    def search(self, *arguments):
        return subprocess.run(self.command(*arguments), stdin=subprocess.DEVNULL, capture_output=True, text=True,
                              env=LOCAL, timeout=300)

    def saved(self, folder):
        return {path.name: path.read_text() for path in (self.folder / folder).glob("*.checkpoint")}

    def kill_after_progress(self, *arguments):
        launcher = subprocess.Popen(self.command(*arguments), stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                                    stderr=subprocess.PIPE, text=True, env=LOCAL)
        with launcher:
            for _ in range(4):
                self.assertIn("of 10321920 searched", launcher.stderr.readline())
            family = [launcher.pid]
            for pid in family:
                family += map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split())
            for pid in reversed(family):
                try:
                    os.kill(pid, signal.SIGKILL)
                except ProcessLookupError:
                    pass
        time.sleep(0.1)

    def test_a_killed_search_resumes_with_nothing_lost_or_counted_twice(self):
        alone = self.search(1, 8, 7, "alone")
        answer = dict(line.split(" ", 1) for line in alone.stdout.splitlines())
        self.assertEqual(answer["visited"], "10321920")
        planted = [int(v) for v in answer["planted"].split()]
        self.assertIn([int(v) for v in answer["best"].split()], [planted, [-v for v in planted]])

        done = 0
        for stride in 30_011, 17_777:
            self.kill_after_progress(2, 8, 7, "pair", stride)
            before, done = done, sum(int(text.split()[6]) for text in self.saved("pair").values())
            self.assertTrue(before < done < 10321920)
        resumed = self.search(2, 8, 7, "pair", 1_000_000)
        self.assertTrue(resumed.stderr.startswith(f"{done} of 10321920 searched"), resumed.stderr)
        self.assertEqual((resumed.returncode, resumed.stdout), (0, alone.stdout))

    def test_a_bad_checkpoint_is_refused_by_name(self):
        self.assertEqual(self.search(2, 4, 7, "state").returncode, 0)
        good = self.saved("state")
        path = self.folder / "state/shard-1.checkpoint"

        def refused(cause, *arguments):
            before = self.saved("state")
            result = self.search(*arguments, "state")
            self.assertNotEqual(result.returncode, 0)
            self.assertIn(f"{path} {cause}", result.stderr)
            self.assertEqual(self.saved("state"), before)

        for arguments in (2, 5, 7), (2, 4, 8), (3, 4, 7):
            refused("is for n = 4, seed 7, shard 1 of 2", *arguments)
        text = good[path.name]
        self.assertRegex(text, r"\Atwisted-search 1 4 7 1 2 192( \d+){4}\n\Z")
        for damaged in "", text[:-5], text.replace(" 192 ", " 191 "), text + text:
            path.write_text(damaged)
            refused("is damaged", 2, 4, 7)
        path.write_text(good["shard-0.checkpoint"])
        refused("is for n = 4, seed 7, shard 0 of 2", 2, 4, 7)
