"""Checks linked images, and runs them on the emulated Cortex-M0."""

import itertools
import re

from firmware.costs import measure
from firmware.image import BOARDS, COMPILER, HERE, Image
from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, run

UNWANTED = re.compile(r"alloc|_sbrk|operator new|printf|puts|__aeabi_u?ldivmod|divdi|divmoddi|kernel|__cxa_guard")


class Images(ScratchTest):
    def image(self, *sources):
        return Image(self.folder / "image", *(HERE / source for source in sources))

    def test_the_generator_fits_in_a_kibibyte_beside_its_table(self):
        image = self.image("walk.cpp")
        self.assertEqual(image.run(), "")
        self.assertIn(image.flash() - 19200, range(1, 1025))
        self.assertEqual(image.size(".data", ".bss", ".init_array"), 0)
        self.assertEqual([name for name, _, _ in image.symbols() if UNWANTED.search(name)], [])

    def test_tables_stay_in_flash_and_exist_once(self):
        image = self.image("tables.cpp", "tables_other_unit.cpp")
        self.assertEqual(image.run(), "")
        # The one word is the precondition handler, which apply() and rank() can reach.
        self.assertEqual(image.size(".data", ".bss", ".init_array"), 4)
        self.assertEqual([name for name, address, _ in image.symbols() if address >= 0x2000_0000],
                         ["twisted::detail::installed_handler"])
        tables = sorted((re.sub(r"u?[,>].*", "", name), size) for name, _, size in image.symbols()
                        if size >= 144 and not re.search(r"\(|^mem|^__", name))
        self.assertEqual(tables, [("mountings", 144), ("twisted::changes<4", 768), ("twisted::packed_changes<6", 392),
                                  ("twisted::packed_table<4", 576), ("twisted::table<4", 1536)])
        self.assertIn(("mountings", *image.sections[".tables"]), image.symbols())
        self.assertLess(image.stack(), 392)  # the smallest of the library's tables here

    def test_lookup_tables_obey_their_section(self):
        image = self.image("lookup.cpp")
        self.assertEqual(image.run(), "")
        self.assertEqual(image.size(".tables"), 512)
        self.assertLess(image.size(".rodata", ".data", ".bss"), 256)

    def test_a_derived_table_takes_flash_for_itself_alone(self):
        for level, code in ("-Os", 700), ("-O0", 1400):
            image = Image(self.folder / "image", HERE / "derived.cpp", level)
            self.assertEqual(image.run(), "")
            self.assertIn(image.flash() - (3840 + 768 + 4000), range(1, code))
            self.assertEqual(image.size(".data", ".bss", ".init_array"), 4)  # its own `last`
            self.assertLess(image.stack(), 200)

    def test_orbits_take_flash_for_the_arrays_that_are_used(self):
        image = self.image("orbits.cpp")
        self.assertEqual(image.run(), "")
        self.assertEqual(image.size(".data", ".bss", ".init_array"), 0)
        self.assertIn(image.flash() - measure("nothing", 3)[0] - (256 + 23 + 144), range(-64, 64))
        self.assertEqual(sorted(size for name, _, size in image.symbols() if re.search("twisted|copied|faces", name)), [23, 144, 256])

    def test_a_display_in_each_mounting(self):
        lines = self.image(ROOT / "examples/drivers/displays.cpp").run().splitlines()
        self.assertEqual(dict(line.split() for line in lines), {"+X+Y": "abcdef", "-X+Y": "cbafed", "+X-Y": "defabc", "-X-Y": "fedcba",
                                                                "+Y+X": "acebdf", "-Y+X": "bdface", "+Y-X": "ecafdb", "-Y-X": "fdbeca"})

    def test_unrank_is_small_and_links_no_division(self):
        flash, _, _, instructions = (cost - base for cost, base in zip(measure("unrank", 5), measure("nothing", 3)))
        self.assertIn(flash, range(1, 257))
        self.assertLessEqual(instructions, 210)
        image = Image(self.folder / "image", HERE / "access.cpp", "-DFORM=unrank", "-DSYMBOLS=5")
        self.assertNotRegex(run("arm-none-eabi-nm", image.path), r"div(si|mod|di)")

    def test_a_constant_permutation_costs_what_its_assignments_do(self):
        for level, floats in itertools.product(["-Os", "-O2"], [["-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"], ["-mfloat-abi=soft"]]):
            run("arm-none-eabi-g++", *CXX_FLAGS, "-mcpu=cortex-m4", "-mthumb", level, "-fno-exceptions", "-fno-ipa-icf", *floats, "-c", HERE / "constant_apply.cpp", "-o", self.folder / "o")
            rows = re.findall(r"^\w+ (\w+) \w (\w+)", run("arm-none-eabi-nm", "-SC", self.folder / "o"), re.M)
            sizes = {name: int(size, 16) for size, name in rows}
            self.assertEqual(len(sizes), 8)  # The permutation itself is nowhere, and so not in RAM.
            for form in "value", "memory", "record", "in_place":
                self.assertLessEqual(sizes[f"{form}_by_library"], sizes[f"{form}_by_hand"], (level, floats, form))

    def calls_from(self, section):
        """What that section of the last object file calls."""
        return re.findall(r"R_ARM_THM_(?:CALL|JUMP24)\s+(.*)", run("arm-none-eabi-objdump", "-rC", "-j", section, self.folder / "o"))

    def test_only_a_long_span_needs_a_call(self):
        for processor, level in itertools.product(BOARDS, ["-Og", "-O2", "-Os"]):
            run(*COMPILER, f"-mcpu={processor}", level, "-c", HERE / "in_ram.cpp", "-o", self.folder / "o")
            self.assertEqual(self.calls_from(".four"), [], (processor, level))
            if level == "-Os":
                self.assertRegex(self.calls_from(".nine")[0], "twisted::detail")

    def test_constant_arguments_leave_no_call(self):
        for processor in BOARDS:
            run(*COMPILER, f"-mcpu={processor}", "-c", HERE / "constants.cpp", "-o", self.folder / "o")
            self.assertEqual(set(self.calls_from(".folded")), {"twisted::detail::precondition_is_broken(char const*)"})

    def test_the_interface_works_after_board_macros(self):
        self.assertEqual(self.image("board_macros.cpp").run(), "")

    def test_a_broken_precondition_reaches_the_handler(self):
        self.assertEqual(self.image("handler.cpp").run(), "twisted::unrank: the rank is negative or past the end")

    def test_without_messages_the_checks_remain(self):
        for level in "-Og", "-Os":
            # The status is 0 only if the handler stops the program.
            self.assertEqual(Image(self.folder / "image", HERE / "handler.cpp", level, "-DTWISTED_NO_MESSAGES").run(), "")
            for macro, has_messages in ("-DTWISTED_NO_MESSAGES", False), ("-UTWISTED_NO_MESSAGES", True):
                image = Image(self.folder / "image", HERE / "messages.cpp", level, macro)
                self.assertEqual(image.run(), "")
                image.flash()
                self.assertEqual(b"twisted" in (self.folder / "image.bin").read_bytes(), has_messages, (level, macro))

    def test_sensor_mounting(self):
        self.assertEqual(self.image(ROOT / "examples/sensor_mounting/main.cpp").run(), "mounted as +X-Z+Y\n")

    def test_a_failing_image_is_noticed(self):
        source = self.folder / "fails.cpp"
        source.write_text('#include "board.hpp"\nint program() { board::check(false, "on purpose"); return 0; }')
        with self.assertRaisesRegex(AssertionError, "failed: on purpose"):
            self.image(source).run()
