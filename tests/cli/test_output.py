"""Pipes, full disks, interruptions and progress."""

import os
import pty
import re
import resource
import select
import signal
import struct
import subprocess
import time
import unittest

from cli.program import PROGRAM, ProgramTest, vector


def needs(*paths):
    return unittest.skipUnless(all(map(os.path.exists, paths)), f"it needs {' and '.join(paths)}")


class Output(ProgramTest):
    def setUp(self):
        super().setUp()
        self.file = self.folder / "out.txt"
        self.file.write_text("precious")

    def assert_untouched(self):
        self.assertEqual([(p.name, p.read_text()) for p in self.folder.iterdir()], [("out.txt", "precious")])

    def start(self, *arguments, **options):
        process = subprocess.Popen([PROGRAM, *map(str, arguments)], **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def test_a_file_keeps_its_mode_and_its_links(self):
        self.file.chmod(0o640)
        (self.folder / "link").symlink_to("out.txt")
        self.assertEqual(self.output("list", 4, "-o", self.folder / "link"), "")
        self.assertEqual(self.file.read_text(), vector("twisted_plain_changes"))
        self.assertEqual(self.file.stat().st_mode & 0o777, 0o640)
        self.assertTrue((self.folder / "link").is_symlink())

    def test_a_default_acl_has_the_effect_that_it_has_on_the_shell(self):
        def permissions(path):
            return path.stat().st_mode, [os.getxattr(path, name) for name in os.listxattr(path)]

        # Linux's format: a version, and then a tag, permissions and an id for each entry.
        private, shared = [(1, 6, -1), (4, 0, -1), (32, 0, -1)], [(1, 6, -1), (2, 4, 4321), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
        for name, entries in ("private", private), ("shared", shared):
            folder = self.folder / name
            folder.mkdir()
            (folder / "old").write_text("old")
            (folder / "old").chmod(0o640)
            before = permissions(folder / "old")
            os.setxattr(folder, "system.posix_acl_default", struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries))
            (folder / "redirected").write_text("")
            for target in "new", "old":
                self.output("list", 1, "-o", folder / target)
            self.assertEqual((permissions(folder / "new"), permissions(folder / "old")), (permissions(folder / "redirected"), before))

    def test_a_file_keeps_its_other_names_and_its_owner(self):
        os.link(self.file, self.folder / "second")
        for n, expected in (4, vector("twisted_plain_changes")), (1, "1\n-1\n"):
            self.output("list", n, "-o", self.file)
            self.assertEqual((self.folder / "second").read_text(), expected)
        self.assertEqual(len(list(self.folder.iterdir())), 2)
        (self.folder / "second").unlink()
        # Only root can give a file away; anyone else checks that their own stays theirs.
        owner = (12345, 54321) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
        os.chown(self.file, *owner)
        self.output("list", 2, "-o", self.file)
        self.assertEqual((self.file.stat().st_uid, self.file.stat().st_gid), owner)

    @needs("/proc/self/fd", "/dev/fd")
    def test_a_name_for_an_open_descriptor_is_not_replaced(self):
        (self.folder / "link").symlink_to("/dev/stdout")
        expected = "precious"
        with self.file.open("a") as log:
            for name in "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", self.folder / "link", f"/proc/{os.getpid()}/fd/{log.fileno()}":
                self.assertEqual(self.call("list", 1, "-o", name, stdout=log).returncode, 0)
                expected += "1\n-1\n"
                self.assertEqual(self.file.read_text(), expected)

    @needs("/dev/fd")
    def test_a_closed_descriptor_is_an_error(self):
        self.refused("cannot read standard input", "rank", "-o", self.file, preexec_fn=lambda: os.close(0))
        self.refused("cannot read /dev/stdin", "rank", "-i", "/dev/stdin", "-o", self.file, preexec_fn=lambda: os.close(0))
        self.refused("cannot write standard output", "list", 2, preexec_fn=lambda: os.close(1))
        self.assert_untouched()

    def test_a_pipe_that_does_not_block_gets_everything(self):
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        process = self.start("list", 6, stdout=writer)
        while process.poll() is None and select.select([], [writer], [], 0)[1]:
            time.sleep(0.01)  # until the pipe is full
        os.close(writer)
        with open(reader, "rb") as lines:
            self.assertEqual((len(lines.readlines()), process.wait(30)), (46080, 0))

    def test_a_closed_pipe_ends_it_quietly(self):
        process = self.start("list", 127, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        process.stdout.readline()
        process.stdout.close()
        self.assertEqual((process.wait(30), process.stderr.read()), (0, b""))

    @needs("/dev/full")
    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "wb") as full:
            self.refused("No space left on device", "list", 2, stdout=full)
            self.refused("No space left on device", "--help", stdout=full)

    def test_a_failure_leaves_the_old_file(self):
        limit = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))
        self.refused("File too large", "list", 6, "-o", self.file, preexec_fn=limit)
        self.refused("line 2", "rank", "-o", self.file, stdin=b"1 2\n1 1\n")
        self.refused("bytes that are free", "list", 20, "-o", self.file, preexec_fn=limit)
        self.refused("No such file or directory", "list", 2, "-o", self.folder / "no" / "file")
        self.refused("Is a directory", "list", 2, "-o", self.folder)
        self.assert_untouched()

    def test_an_interruption_leaves_the_old_file(self):
        process = self.start("unrank", 3, "-o", self.file, stdin=subprocess.PIPE)
        process.stdin.write(b"1\n")
        process.stdin.flush()
        for _ in range(3000):
            if any(p.stat().st_size for p in self.folder.glob(".twisted-*")):
                break
            time.sleep(0.01)
        self.assertEqual(len(list(self.folder.iterdir())), 2)
        process.terminate()
        self.assertEqual(process.wait(30), -signal.SIGTERM)
        self.assert_untouched()

    @needs("/dev/pts/ptmx")
    def test_long_output_to_a_file_shows_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        process = self.start("list", 9, "--count", 30_000_000, "-o", self.file, stderr=terminal)
        shown = ""
        while "%" not in shown:
            self.assertTrue(select.select([screen], [], [], 30)[0])
            shown += os.read(screen, 100).decode()
        entries, percent = re.search(r"(\d+) entries, ([\d.]+)%", shown).groups()
        self.assertAlmostEqual(int(entries) / 300_000, float(percent), delta=0.06)
        process.terminate()
        process.wait(30)
        os.close(screen)
        os.close(terminal)

    @needs("/proc/self/status")
    def test_memory_does_not_grow(self):
        # A sanitizer would otherwise hold freed memory back.
        process = self.start("list", 12, stdout=subprocess.PIPE, env={**os.environ, "ASAN_OPTIONS": "quarantine_size_mb=0"})

        def kilobytes_after(size):
            self.assertEqual(len(process.stdout.read(size)), size)
            with open(f"/proc/{process.pid}/status") as status:
                return next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))

        early = kilobytes_after(1_000_000)
        self.assertLess(kilobytes_after(12_000_000) - early, 2000)
