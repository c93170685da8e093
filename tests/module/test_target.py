"""The target twisted::module. It needs CMake 3.28, Ninja, and the compiler that CXX names."""

import shutil
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import ROOT, run

HERE = Path(__file__).parent


class Target(ScratchTest):
    def setUp(self):
        super().setUp()
        self.project = shutil.copytree(HERE / "consumer", self.folder / "consumer")
        shutil.copy(HERE / "importer.cpp", self.project / "main.cpp")

    def consume(self, *options, generator="Ninja"):
        run("cmake", "-G", generator, "-S", self.project, "-B", self.folder / generator, *options)
        run("cmake", "--build", self.folder / generator)
        self.assertIn("past the end", run(self.folder / generator / "app"))

    def test_from_an_install(self):
        run("cmake", "-S", ROOT, "-B", self.folder / "library", "-DTWISTED_BUILD_TESTS=OFF", "-DTWISTED_BUILD_EXAMPLES=OFF")
        run("cmake", "--install", self.folder / "library", "--prefix", self.folder / "prefix")
        self.consume(f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        with self.assertRaisesRegex(AssertionError, "'module' is not available"):
            self.consume(f"-DCMAKE_PREFIX_PATH={self.folder}/prefix", generator="Unix Makefiles")

    def test_from_source(self):
        lists = self.project / "CMakeLists.txt"
        lists.write_text(lists.read_text().replace("find_package(twisted 1.0 REQUIRED COMPONENTS module)", f'add_subdirectory("{ROOT}" twisted)'))
        self.consume()
