"""The repository itself, as a library for PlatformIO and as a component of ESP-IDF."""

import json
import os
import shutil
from pathlib import Path

from support.scratch import ScratchTest
from support.shell import ROOT, run

HERE = Path(__file__).parent
PIO = os.environ.get("PIO", ROOT / "build/ci/platformio/bin/pio")  # .ci/run installs it there


class PlatformIO(ScratchTest):
    def test_lib_deps_with_a_git_url(self):
        origin = shutil.copytree(ROOT, self.folder / "twisted", ignore=lambda at, _: [".git", "build"] if Path(at) == ROOT else [])
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for command in ["init"], ["add", "."], ["commit", "-m", "Everything"]:
            run(*git, *command)

        scons = shutil.copytree(HERE / "platformio/scons", self.folder / "core/packages/tool-scons")
        (scons / ".piopm").write_text(json.dumps({"type": "tool", "name": "tool-scons", "version": "4.40801.0", "spec": {"owner": "platformio", "name": "tool-scons"}}))
        project = self.folder / "project"
        (project / "src").mkdir(parents=True)
        shutil.copy(HERE / "consumer/main.cpp", project / "src")
        (project / "platformio.ini").write_text(f"[env:host]\nplatform = symlink://{HERE}/platformio/platform\n"
                                                f"lib_deps = git+file://{origin}\nbuild_flags = -std=gnu++20\n")
        settings = {"PLATFORMIO_CORE_DIR": str(self.folder / "core"), "PLATFORMIO_SETTING_ENABLE_TELEMETRY": "no", "PYTHONDONTWRITEBYTECODE": "1"}
        run("unshare", "--net", PIO, "run", "--project-dir", project, env={**os.environ, **settings})
        run(project / ".pio/build/host/program")
        self.assertEqual([path.name for path in project.glob(".pio/build/**/*.o")], ["main.o"])


class EspIdf(ScratchTest):
    """This imitates the two ways in which ESP-IDF reads a component. It does not use the real SDK."""

    SDK = """
        set(ESP_PLATFORM 1)
        macro(idf_component_register)
          message("registered ${ARGV}")
        endmacro()
        """

    def configure(self, component):
        (self.folder / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.21)
            project(firmware CXX)
            {self.SDK}
            set(COMPONENT_DIR {component})
            add_subdirectory({ROOT} twisted)
            if(TARGET twisted::twisted)
              message("an ordinary library")
            endif()""")
        return run("cmake", "-S", self.folder, "-B", self.folder / "out")

    def test_first_as_a_script(self):
        (self.folder / "early.cmake").write_text(f"{self.SDK}\ninclude({ROOT}/CMakeLists.txt)\n")
        self.assertEqual(run("cmake", "-P", self.folder / "early.cmake"), "registered INCLUDE_DIRS;include\n")

    def test_then_as_a_subdirectory(self):
        self.assertRegex(self.configure(ROOT), r"registered INCLUDE_DIRS;include\n-- Configuring done")

    def test_within_another_component_it_is_an_ordinary_library(self):
        said = self.configure(self.folder)
        self.assertEqual(("registered" in said, "an ordinary library" in said), (False, True))
