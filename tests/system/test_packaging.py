"""A consumer outside the checkout, in each way that the library can be had."""

import os
import re
import shutil
import tempfile
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import ROOT, WARNINGS, built, run

BUILD = built()
BARE = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("Boost", "OpenMP", "doctest", "fmt", "CLI11")]


class Packaging(ScratchTest):
    def setUp(self):
        super().setUp()
        self.project = shutil.copytree(Path(__file__).with_name("consumer"), self.folder / "consumer")

    def consume(self, way, *options):
        build = Path(tempfile.mkdtemp(dir=self.folder))
        run("cmake", "-S", self.project, "-B", build, f"-DWAY={way}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options)
        run("cmake", "--build", build)
        run(build / "app")
        commands = (build / "compile_commands.json").read_text()
        self.assertNotIn(" -W", commands)
        self.assertEqual(commands.count('"file"'), 2 if "-DEXTRAS=ON" in options else 1)
        if "-DEXTRAS=ON" in options:
            run(build / "extras")

    def compile_and_run(self, *flags):
        run("c++", "-std=c++20", *WARNINGS, *flags, self.project / "main.cpp", "-o", self.folder / "app")
        run(self.folder / "app")

    def copy_of_the_source(self, to):
        return shutil.copytree(ROOT, to, ignore=lambda at, _: [".git", "build"] if Path(at) == ROOT else [])

    def test_an_install_that_has_been_moved(self):
        run("cmake", "--install", BUILD, "--prefix", self.folder / "before")
        prefix = (self.folder / "before").rename(self.folder / "after")
        self.assertEqual(run(prefix / "bin/twisted", "unrank", 3, 47), "-1 2 3\n")
        self.consume("find_package", f"-DCMAKE_PREFIX_PATH={prefix}", *BARE)
        self.consume("components", f"-DCMAKE_PREFIX_PATH={prefix}", "-DEXTRAS=ON")
        with self.assertRaisesRegex(AssertionError, "is not available"):
            self.consume("components", f"-DCMAKE_PREFIX_PATH={prefix}", *BARE)
        flags = run("pkg-config", "--cflags", "twisted", env={**os.environ, "PKG_CONFIG_PATH": f"{prefix}/share/pkgconfig"})
        self.assertIn(str(prefix), flags)
        self.compile_and_run(*flags.split())

    def test_a_c_project_runs_the_installed_program(self):
        run("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        run("cmake", "-S", Path(__file__).with_name("c_project"), "-B", self.folder / "out", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        run("cmake", "--build", self.folder / "out")
        run(self.folder / "out/app")

    def test_the_version_is_the_same_everywhere(self):
        run("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.assertEqual(run(self.folder / "prefix/bin/twisted", "--version"), "twisted 2.0.0\n")
        lists = self.project / "CMakeLists.txt"
        lists.write_text(lists.read_text().replace("twisted 1.0", "twisted 2.0"))
        self.consume("find_package", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        lists.write_text(lists.read_text().replace("twisted 2.0", "twisted 2.1"))
        with self.assertRaisesRegex(AssertionError, "version: 2.0.0"):
            self.consume("find_package", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")

    def test_add_subdirectory(self):
        self.copy_of_the_source(self.project / "twisted")
        self.consume("subdirectory", *BARE)
        self.consume("subdirectory", "-DEXTRAS=ON")

    def another_project(self, name, twisted_at):
        project = shutil.copytree(Path(__file__).with_name(name), self.folder / name)
        shutil.copy(self.project / "main.cpp", project)
        self.copy_of_the_source(project / twisted_at)
        return project

    def test_a_static_library_that_links_us_can_be_exported(self):
        project = self.another_project("exporter", "twisted")
        run("cmake", "-S", project, "-B", project / "out", *BARE)
        run("cmake", "--build", project / "out")
        run("cmake", "--install", project / "out", "--prefix", self.folder / "prefix")
        self.assertIn("twisted::twisted", (self.folder / "prefix/lib/cmake/mine/mine-targets.cmake").read_text())
        self.consume("find_package", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix", *BARE)

    def test_a_subproject_of_meson(self):
        project = self.another_project("meson", "subprojects/twisted")
        run("meson", "setup", project / "out", project)
        run("meson", "compile", "-C", project / "out")
        run(project / "out/app")
        self.assertEqual((project / "out/compile_commands.json").read_text().count('"file"'), 1)

    def test_clang_cl_gets_the_flags_of_msvc(self):
        # There is no Windows SDK here, so this only writes the build's commands.
        run("cmake", "-S", ROOT, "-B", self.folder / "out", "-G", "Ninja", "-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
            "-DCMAKE_CXX_COMPILE_FEATURES=cxx_std_11;cxx_std_14;cxx_std_17;cxx_std_20", "-Ddoctest_DIR=/usr/lib/cmake/doctest", "-DBoost_DIR=" + str(next(Path("/usr/lib").glob("*/cmake/Boost-*"))),
            *(f"-DCMAKE_{language}_COMPILER{setting}" for language in ("C", "CXX") for setting in ("=/usr/lib/llvm-19/bin/clang-cl", "_FORCED=ON")),
            env={**os.environ, "CI": ""})
        commands = re.findall(r'"command": (.*)', (self.folder / "out/compile_commands.json").read_text())
        self.assertGreater(len([command for command in commands if "/W4" in command]), 50)
        self.assertEqual([command for command in commands if re.search(r" -(W|O|f|no-pie)", command)], [])

    def test_fetch_content(self):
        origin = self.copy_of_the_source(self.folder / "origin")
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        run(*git, "init", "-b", "main")
        run(*git, "add", ".")
        run(*git, "commit", "-m", "Everything")
        commit = run(*git, "rev-parse", "HEAD").strip()
        self.consume("fetch", f"-DTWISTED_URL=file://{origin}", f"-DTWISTED_COMMIT={commit}", *BARE)

    def test_the_tarball_and_the_debian_package(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [tarball], [package] = self.folder.glob("*.tar.gz"), self.folder.glob("*.deb")
        run("tar", "-xf", tarball, "-C", self.folder)
        self.consume("find_package", f"-DCMAKE_PREFIX_PATH={str(tarball).removesuffix('.tar.gz')}", *BARE)
        run("dpkg-deb", "--extract", package, self.folder / "root")
        self.consume("find_package", f"-DCMAKE_PREFIX_PATH={self.folder}/root/usr", *BARE)
        self.assertEqual(run(self.folder / "root/usr/bin/twisted", "unrank", 1, 1), "-1\n")
        self.assertIn("libstdc++6", run("dpkg-deb", "--field", package, "Depends"))

    def test_the_source_package_leaves_builds_out_whatever_the_path(self):
        source = self.copy_of_the_source(self.folder / "c++ (1)" / "twisted")
        for build in "build", "out":
            run("cmake", "-S", source, "-B", source / build, "-DTWISTED_BUILD_TESTS=OFF", "-DTWISTED_BUILD_EXAMPLES=OFF")
        run("cpack", "--config", source / "out/CPackSourceConfig.cmake", "-B", source / "out")
        [tarball] = source.glob("out/*.tar.gz")
        packed = {name.split("/")[1] for name in run("tar", "-tf", tarball).splitlines()}
        self.assertLessEqual({"include", ".cmake", "tests"}, packed)
        self.assertFalse(packed & {"build", "out", ".git"})

    def test_the_single_header_hosted_and_freestanding(self):
        run("cmake", "--build", BUILD, "--target", "twisted_single_header")
        vendored = shutil.copytree(BUILD / "single_include", self.folder / "vendored")
        self.assertEqual([p.name for p in vendored.rglob("*.*")], ["twisted.hpp"])
        self.compile_and_run(f"-I{vendored}")
        self.compile_and_run(f"-I{vendored}", "-ffreestanding", "-fno-exceptions", "-fno-rtti", "-Os")
