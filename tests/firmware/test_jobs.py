"""The library costs about what hand-written code does. Counts under QEMU do not vary, so these are exact."""

import unittest

from firmware.image import BOARDS
from firmware.jobs import cost

TYPES = "plain_struct", "xyz_class", "std_array", "built_in_array"

# For each job, the most times as many instructions as by hand, and the most bytes more.
LIMITS = {
    **{f"{job}<{axes}>": (1, 0) for job in ("constant_mounting", "three_sensors") for axes in TYPES},
    **{f"stored_mounting<{axes}>": (1.25, 100) for axes in TYPES},
    "constant_mounting_in_place": (1, 0),
    "emitted_function": (1.25, 100),
    "touch_point": (1.5, 128),
    "panel": (1.25, 128),
    "led_cube": (1.5, 256),
}


class Jobs(unittest.TestCase):
    def check(self, job, ratio, more_bytes, *build):
        with self.subTest(job=job, build=build):
            ours, by_hand = (cost(job, way, *build) for way in ("ours", "by_hand"))
            self.assertEqual(ours.output, by_hand.output)
            self.assertLessEqual(ours.instructions, ratio * by_hand.instructions)
            self.assertLessEqual(ours.flash, by_hand.flash + more_bytes)

    def test_as_firmware_is_built(self):
        for processor in BOARDS:
            for job, limits in LIMITS.items():
                self.check(job, *limits, processor)

    def test_assigning_a_cube_adds_only_memcpy(self):
        self.check("led_cube_assigned", 1.5, 256, "cortex-m0")
        self.check("led_cube_assigned", 1.5, 256 + 308, "cortex-m4")  # newlib's memcpy for it

    def test_at_o2_and_with_clang(self):
        for job, (ratio, more_bytes) in LIMITS.items():
            if "<" not in job or "plain_struct" in job:
                self.check(job, ratio, more_bytes, "cortex-m0", "-O2")
                self.check(job, ratio, more_bytes, "cortex-m0", "-Os", True)

    def test_another_result_would_be_seen(self):
        self.assertNotEqual(cost("panel", "ours").output, cost("panel", None).output)
