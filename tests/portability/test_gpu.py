"""Runs the kernels on an NVIDIA GPU, and compares their results with the host's. CI has no GPU, and does not run this."""

import re
import subprocess
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, run

SOURCE = Path(__file__).with_name("run_kernels.cu")
KERNELS = set(re.findall(r"^KERNEL\((\w+)\)", SOURCE.with_name("kernels.cu").read_text(), re.M))


def for_the_host(folder):
    run("g++", *CXX_FLAGS, "-x", "c++", SOURCE, "-o", folder / "host")
    return folder / "host"


def results(output):
    return {name: numbers for name, *numbers in map(str.split, output.splitlines())}


class OnAGpu(ScratchTest):
    def test_each_kernel_gives_the_results_of_the_host(self):
        expected = results(run(for_the_host(self.folder)))
        run("nvcc", *CXX_FLAGS, "--expt-relaxed-constexpr", "-arch=native", SOURCE, "-o", self.folder / "device")
        found = results(run(self.folder / "device"))
        self.assertEqual(set(found), KERNELS)
        for name in KERNELS:
            with self.subTest(name):
                self.assertEqual(found[name], expected[name])
                self.assertEqual(found[name][-1], "123456789")
        broken = subprocess.run([self.folder / "device", "broken"], capture_output=True, text=True)
        self.assertRegex(broken.stdout, r"\Avalues failed: ")
