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
    # The SDK makes project() a function, which hands on some of the variables but not PROJECT_IS_TOP_LEVEL.
    OWN_PROJECT = """
        function(project)
          _project(${ARGV})
          foreach(part NAME BINARY_DIR SOURCE_DIR VERSION DESCRIPTION)
            set(PROJECT_${part} "${PROJECT_${part}}" PARENT_SCOPE)
          endforeach()
        endfunction()
        """
    OLDEST_CMAKE = """
        macro(cmake_minimum_required keyword version)
          if(${version} VERSION_GREATER 3.16)
            message(FATAL_ERROR "CMake ${version} or higher is required")
          endif()
        endmacro()
        """

    def configure(self, component, setting=""):
        (self.folder / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.16)
            project(firmware CXX)
            {self.SDK}{self.OWN_PROJECT}{setting}
            set(COMPONENT_DIR {component})
            add_subdirectory({ROOT} twisted)
            get_directory_property(targets DIRECTORY {ROOT} BUILDSYSTEM_TARGETS)
            get_directory_property(folders DIRECTORY {ROOT} SUBDIRECTORIES)
            message("targets: ${{targets}}, folders: ${{folders}}, build type: ${{CMAKE_BUILD_TYPE}}, install: ${{TWISTED_INSTALL}}.")""")
        return run("cmake", "-S", self.folder, "-B", self.folder / "out")

    def test_first_as_a_script(self):
        (self.folder / "early.cmake").write_text(f"{self.SDK}{self.OLDEST_CMAKE}\ninclude({ROOT}/CMakeLists.txt)\n")
        self.assertEqual(run("cmake", "-P", self.folder / "early.cmake"), "registered INCLUDE_DIRS;include\n")

    def test_then_as_a_subdirectory(self):
        self.assertIn("registered INCLUDE_DIRS;include\ntargets: , ", self.configure(ROOT, self.OLDEST_CMAKE))

    def test_within_another_component_it_is_an_ordinary_library(self):
        said = self.configure(self.folder)
        self.assertNotIn("registered", said)
        self.assertRegex(said, r"targets: twisted;.*, folders: , build type: , install: OFF\.")

    def test_even_with_our_examples_the_firmware_keeps_its_build_type(self):
        self.assertRegex(self.configure(self.folder, "set(TWISTED_BUILD_EXAMPLES ON)"), "folders: .*examples, build type: , ")
