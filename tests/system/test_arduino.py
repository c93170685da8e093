"""Both Arduino libraries, built by Arduino's own builder and run on emulated boards."""

import json
import re
import subprocess
import zipfile
from pathlib import Path

from cli.program import ProgramTest
from cli.test_mountings import moved
from firmware.image import BOARD, EMULATOR, LINKER
from support.shell import built, run

CATEGORIES = ["Display", "Communication", "Signal Input/Output", "Sensors", "Device Control", "Timing", "Data Storage", "Data Processing", "Other"]


class Arduino(ProgramTest):
    def setUp(self):
        super().setUp()
        self.libraries = self.folder / "libraries"
        self.libraries.mkdir()

    def check_manifests(self, library):
        """By Arduino's library specification, revision 2.2, and PlatformIO's manifest schema."""
        fields = dict(line.split("=", 1) for line in (library / "library.properties").read_text().splitlines())
        self.assertEqual(set(fields), set("name version author maintainer sentence paragraph category url architectures includes".split()))
        self.assertTrue(all(fields.values()))
        self.assertRegex(fields["name"], r"\A(?!Arduino)[A-Za-z][\w .-]{0,62}\Z")
        self.assertRegex(fields["version"], r"\A(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}\Z")
        self.assertRegex(fields["url"], r"\Ahttps://\S+\Z")
        self.assertIn(fields["category"], CATEGORIES)
        self.assertEqual([header.name for header in library.glob("src/*.h")], [fields["includes"]])

        manifest = json.loads((library / "library.json").read_text())
        self.assertEqual(set(manifest), set("name version description keywords frameworks platforms headers".split()))
        self.assertEqual((manifest["name"], manifest["version"]), (fields["name"], fields["version"]))
        self.assertIn(len(manifest["description"]), range(1, 256))
        for word in manifest["keywords"] + manifest["frameworks"] + manifest["platforms"]:
            self.assertRegex(word, r"\A([a-z\d_-]{1,50}|\*)\Z")
        self.assertTrue(all((library / "src" / header).exists() for header in manifest["headers"]))

    def build(self, library, board, *options):
        self.check_manifests(library)
        [sketch] = library.glob("examples/*/*.ino")
        self.assertEqual(sketch.stem, sketch.parent.name)
        build = self.folder / "build"
        build.mkdir()
        run("arduino-builder", "-compile", "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
            "-libraries", self.libraries, "-fqbn", board, "-build-path", build, *options, sketch)
        return build / f"{sketch.name}.elf"

    def test_an_emitted_library_on_an_uno(self):
        self.output("emit", 3, "--name", "mountings", "--rotations", "--packed", "--apply", "--arduino", self.libraries / "mountings")
        # Debian's core uses this constant, which its compiler defines only for C.
        image = self.build(self.libraries / "mountings", "arduino:avr:uno", "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__")
        lines = []
        # A sketch never ends.
        with self.start_simulation(image) as simulation:
            for line in simulation.stdout:
                lines += re.findall(r"\d+: [-\d ]+ gives[-\d ]+", line)
                if "done" in line:
                    break
            simulation.terminate()
        entries = [list(map(int, line.split())) for line in self.output("list", 3).splitlines()[::2]]
        words = lambda numbers: " ".join(map(str, numbers))
        self.assertEqual(lines, [f"{k}: {words(e)} gives {words(moved(e, [100, 200, 300]))}" for k, e in enumerate(entries)])

    def start_simulation(self, image):
        return subprocess.Popen(["timeout", "60", "simavr", "-m", "atmega328p", "-f", "16000000", image], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    def test_the_archive_on_a_cortex_m(self):
        run("cmake", "--build", built(), "--target", "twisted_arduino")
        [archive] = built().glob("twisted-*-arduino.zip")
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(self.libraries)
        compiler = f"arm-none-eabi-g++ -std=gnu++20 -mcpu=cortex-m0 -mthumb -Os -fno-exceptions -fno-rtti -I{BOARD}"
        image = self.build(self.libraries / "twisted", "test:microbit:board", "-hardware", Path(__file__).with_name("arduino"),
                           f"-prefs=compiler={compiler}", f"-prefs=linker={' '.join(LINKER)} {BOARD}/startup.cpp")
        self.assertEqual(run(*EMULATOR, "-M", "microbit", "-kernel", image, timeout=60).split(), ["200", "-100", "300", "+Y-X+Z"])
