"""The target twisted::module. It needs CMake 3.28, Ninja, and the compiler that CXX names."""

import shutil
import tempfile
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import ROOT, run
from support.toolchain import IS_GCC

HERE = Path(__file__).parent
FIND = "find_package(twisted 1.2 REQUIRED COMPONENTS module)"
UNAVAILABLE = r"(?s)'module'\s+is\s+not\s+available:\s+it\s+needs\s+"


class Target(ScratchTest):
    def setUp(self):
        super().setUp()
        self.project = shutil.copytree(HERE / "consumer", self.folder / "consumer")
        shutil.copy(HERE / "importer.cpp", self.project / "main.cpp")

    def consume(self, *options, generator="Ninja", project=None):
        build = Path(tempfile.mkdtemp(dir=self.folder))
        run("cmake", "-G", generator, "-S", project or self.project, "-B", build, *options)
        run("cmake", "--build", build)
        return build

    def check_app(self, *options, **keywords):
        self.assertIn("past the end", run(self.consume(*options, **keywords) / "app"))

    def install(self):
        """Installs the library, and returns the option with which CMake finds it."""
        run("cmake", "-S", ROOT, "-B", self.folder / "library", "-DTWISTED_BUILD_TESTS=OFF", "-DTWISTED_BUILD_EXAMPLES=OFF")
        run("cmake", "--install", self.folder / "library", "--prefix", self.folder / "prefix")
        return f"-DCMAKE_PREFIX_PATH={self.folder}/prefix"

    def edit(self, old, new):
        lists = self.project / "CMakeLists.txt"
        self.assertIn(old, lists.read_text())
        lists.write_text(lists.read_text().replace(old, new))

    def old_ninja(self):
        """The option for a Ninja that claims to be from before it could build modules."""
        script = self.folder / "ninja"
        script.write_text(f'#!/bin/sh\n[ "$1" = --version ] && echo 1.10.2 || exec {shutil.which("ninja")} "$@"\n')
        script.chmod(0o755)
        return f"-DCMAKE_MAKE_PROGRAM={script}"

    def test_from_an_install(self):
        found = self.install()
        self.check_app(found)
        with self.assertRaisesRegex(AssertionError, UNAVAILABLE + r"the\s+Ninja\s+generator"):
            self.consume(found, generator="Unix Makefiles")
        with self.assertRaisesRegex(AssertionError, UNAVAILABLE + r".*Ninja\s+1.11"):
            self.consume(found, self.old_ninja())
        if not IS_GCC:
            with self.assertRaisesRegex(AssertionError, UNAVAILABLE + "clang-scan-deps"):
                self.consume(found, "-DCMAKE_CXX_COMPILER_CLANG_SCAN_DEPS=OFF")

    def test_from_source(self):
        self.edit(FIND, f'add_subdirectory("{ROOT}" twisted)')
        self.check_app()

    def test_a_consumer_of_the_headers_needs_nothing_that_the_module_does(self):
        self.edit(FIND, f'set(CMAKE_CXX_SCAN_FOR_MODULES OFF)\nadd_subdirectory("{ROOT}" twisted)')
        self.edit("app PRIVATE twisted::module", "app PRIVATE twisted::twisted")
        shutil.copy(ROOT / "tests/system/consumer/main.cpp", self.project)
        for options in [], [self.old_ninja()]:
            build = self.consume(*options)
            run(build / "app")
            self.assertEqual(list(build.rglob("*.cppm.o")), [])

    def test_with_threads(self):
        self.check_app(self.install(), "-DTHREADS=ON")

    def test_a_library_that_imports_it_can_be_installed_and_used(self):
        found = self.install()
        run("cmake", "--install", self.consume(found, project=HERE / "library"), "--prefix", self.folder / "prefix")
        self.edit(FIND, f'{FIND}\ninclude("{self.folder}/prefix/share/ranks/ranks.cmake")')
        self.edit("app PRIVATE twisted::module", "app PRIVATE ranks")
        (self.project / "main.cpp").write_text("int rank_of_example();\nint main() { return rank_of_example() - 22; }\n")
        run(self.consume(found) / "app")
