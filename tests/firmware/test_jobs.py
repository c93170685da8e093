"""The library costs about what hand-written code does. Counts under QEMU do not vary, so these are exact."""

import re
import unittest
from concurrent.futures import ThreadPoolExecutor

from firmware.image import BOARDS
from firmware.jobs import DISPLAYS, SENSORS, SETTINGS, cost, template_of
from support.shell import ROOT

TYPES = "plain_struct", "xyz_class", "std_array", "built_in_array"
ROWS = SENSORS | DISPLAYS | SETTINGS
# The limits of a setting's row hold for other types and sizes too.
OTHER_SETTINGS = ("read_symbols<int,2>", "read_symbols<std::int64_t,4>", "read_matrix<std::int8_t,2>", "read_matrix<std::int64_t,4>",
                  "write_registers<2>", "write_registers<4>", "ignore_signs<std::uint8_t,2>", "ignore_signs<double,4>", "ignore_signs<range,3>")

# For each job, the most times as many instructions as by hand, and the most bytes more.
LIMITS = {
    **{job: (row.ratio, row.more_bytes) for job, row in ROWS.items()},
    **{f"{job}<{axes}>": (1, 0) for job in ("constant_mounting", "three_sensors") for axes in TYPES},
    **{f"stored_mounting<{axes}>": (1.25, 100) for axes in TYPES},
    **{job: (row.ratio, row.more_bytes) for job in OTHER_SETTINGS for name, row in SETTINGS.items() if template_of(name) == template_of(job)},
    "local_mounting": (1, 0),
    "sample_buffer_by_reference": (1.4, 100),
    "constant_bitmap": (1.25, 16),
}
IN_OTHER_BUILDS = ("literal_mounting", "local_mounting", "constant_mounting_in_place", "three_sensors<plain_struct>", "stored_mounting<plain_struct>",
                   "sample_buffer", "emitted_function", "one_of_eight", "touch_point", "panel", "bitmap", "led_cube")


class Jobs(unittest.TestCase):
    def check(self, cases):
        """Each case is a job and then the options of its build."""
        with ThreadPoolExecutor(2) as pool:
            costs = list(pool.map(lambda case: [cost(case[0], way, *case[1:]) for way in ("ours", "by_hand")], cases))
        for case, (ours, by_hand) in zip(cases, costs):
            ratio, more_bytes = LIMITS[case[0]]
            with self.subTest(case):
                self.assertEqual(ours.output, by_hand.output)
                self.assertLessEqual(ours.instructions, ratio * by_hand.instructions)
                self.assertLessEqual(ours.flash, by_hand.flash + more_bytes)

    def test_as_firmware_is_built(self):
        self.check([(job, processor) for processor in BOARDS for job in LIMITS])

    def test_at_o2_and_with_clang(self):
        self.check([(job, "cortex-m0", *build) for build in (["-O2"], ["-Os", True]) for job in IN_OTHER_BUILDS])

    def test_a_constant_mounting_in_a_debug_build(self):
        for job, level, most_bytes in ("named_mounting", "-Og", 100), ("literal_mounting", "-Og", 100), ("named_mounting", "-O0", 1200):
            ours, by_hand = (cost(job, way, level=level) for way in ("ours", "by_hand"))
            self.assertEqual(ours.output, by_hand.output)
            self.assertLessEqual(ours.flash, most_bytes, (job, level))

    def test_every_recipe_has_a_row(self):
        sections = re.findall(r"^### (.*)\n((?:(?!^##).*\n)*)", (ROOT / "docs/drivers.md").read_text(), re.M)
        with_code = {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title, text in sections if "```cpp" in text}
        measured = set(re.findall(r"drivers.md#([\w-]+)", " ".join(row.title for row in ROWS.values())))
        self.assertEqual(with_code - measured, {"where-a-mounting-comes-from"})  # That runs only once.

    def test_another_result_would_be_seen(self):
        self.assertNotEqual(cost("panel", "ours").output, cost("panel", None).output)
