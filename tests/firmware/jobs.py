"""Measures the jobs of sensor_jobs.hpp, display_jobs.hpp and setting_jobs.hpp, with the library and by hand."""

import functools
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from firmware.image import COMPILER, HERE, Image
from support.shell import built, run


class Cost(NamedTuple):
    flash: int  # bytes, with any table and any library routine
    instructions: float  # for one call, on average
    output: str  # a hash of the results


class Row(NamedTuple):
    """A row of the manual's table, and the limits that test_jobs.py holds it to."""
    title: str
    ratio: float  # the most times as many instructions as by hand
    more_bytes: int  # the most flash beyond that of hand-written code


def recipe(title: str, anchor: str) -> str:
    return f"[{title}](drivers.md#{anchor})"


SENSORS = {
    "named_mounting": Row(recipe("A constant mounting", "a-constant-mounting") + " on three floats", 1, 0),
    "literal_mounting": Row("The same, with the mounting written in the call", 1, 0),
    "saturating_mounting": Row(recipe("A constant mounting on `int16_t`", "integer-samples") + ", saturating", 1, 0),
    "wrapping_mounting": Row(recipe("The same with a plain minus", "integer-samples"), 1.1, 2),
    "three_sensors<plain_struct>": Row("Three sensors and two constant mountings", 1, 0),
    "constant_mounting_in_place": Row(recipe("A constant mounting in place", "the-drivers-own-buffer") + ", through a span", 1, 0),
    "sample_buffer": Row(recipe("A buffer of 32 samples", "the-drivers-own-buffer") + ", with a run-time mounting", 1.25, 100),
    "stored_byte": Row(recipe("A mounting that is stored as its rank", "finding-it-on-the-device") + ", on `int16_t`", 1.25, 100),
    "three_buffers": Row("Three such calls, where hand-written code has a loop", 1, 350),
    "emitted_function": Row("One such call in C, from `twisted emit 3 --apply`", 1.25, 100),
    "one_of_eight": Row(recipe("One of eight fixed mountings", "one-of-a-few-boards") + ", against a `switch`", 1.5, 100),
    "vendor_code": Row(recipe("A vendor's list", "roll-pitch-and-yaw") + ", against a `switch` of five cases", 4.5, 200),
    "bno055_registers": Row(recipe("A mounting from two registers", "a-mounting-in-registers-or-storage"), 1.75, 120),
    "covariance": Row(recipe("A covariance matrix", "a-covariance-or-calibration-matrix"), 1.5, 200),
    "cross_product": Row(recipe("A cross product", "a-cross-product"), 1.25, 100),
}
DISPLAYS = {
    "panel": Row(recipe("Drawing on a 32×8 panel", "a-picture-and-a-touch"), 1.25, 128),
    "touch_point": Row(recipe("A touch", "a-picture-and-a-touch"), 1.5, 128),
    "padded_panel": Row(recipe("That panel, from padded rows", "padded-rows-and-other-strides"), 1.25, 160),
    "madctl": Row(recipe("A MADCTL byte, the sides and a touch", "a-controller-that-turns-the-picture"), 1.5, 100),
    "window": Row(recipe("A small panel's window", "a-rectangle"), 2.5, 100),
    "bitmap": Row(recipe("An 8×8 bitmap", "one-bit-for-each-pixel"), 1.25, 80),
    "pages": Row(recipe("A 128×64 display in pages", "one-bit-for-each-pixel"), 1.5, 400),
    "led_cube": Row("An 8×8×8 cube, by `on_arrays(on_cells<8>)`", 1.5, 256),
    "led_cube_assigned": Row("That cube, assigned to an array that exists", 1.5, 256 + 308),  # newlib's memcpy for the M4
}
# These are built with TWISTED_NO_MESSAGES.
SETTINGS = {
    "read_symbols<std::int8_t,3>": Row("`from_symbols` of three bytes", 1.75, 80),
    "read_matrix<int,3>": Row("`from_matrix` of nine integers", 2, 200),
    "write_registers<3>": Row("`to_sign_mask`, into two registers", 1.75, 80),
    "ignore_signs<std::uint16_t,3>": Row("`apply` with `std::identity{}`", 1.75, 120),
}


def template_of(job: str) -> str:
    return job.split("<")[0]


def by_clang(source_and_flags: list[object], processor: str, to: Path) -> Path:
    """Compiles with Clang, against GCC's C and C++ libraries."""
    searched = run(*COMPILER, f"-mcpu={processor}", "-v", "-E", "-xc++", "/dev/null")
    folders = [f"-isystem{folder}" for folder in re.findall(r"^ (\S*arm-none-eabi/include\S*|\S*newlib\S*)$", searched, re.M)]
    run("clang++-19", "--target=arm-none-eabi", f"-mcpu={processor}", "-mfloat-abi=soft", "-nostdinc++", "-fshort-enums", "-fomit-frame-pointer",
        *COMPILER[1:], *folders, *source_and_flags, "-c", "-o", to)
    return to


@functools.cache
def whole_image(job: str, way: str | None, processor: str, level: str, clang: bool) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        source: list[object] = [HERE / "job.cpp", level, f"-DJOB={job}", *([f"-DWAY={way}"] if way else [])]
        if template_of(job) in map(template_of, SETTINGS):
            source.append("-DTWISTED_NO_MESSAGES")
        if job == "emitted_function":
            run(built("twisted"), "emit", 3, "--apply", "--name", "emitted", "-o", Path(folder, "emitted.h"))
            source.append(f"-I{folder}")
        if clang:
            source = [by_clang(source, processor, Path(folder, "job.o")), "-Wl,-z,noexecstack"]
        image = Image(Path(folder, "image"), *source, processor=processor)
        mark = next(address for name, address, _ in image.symbols() if name == "mark")
        marks = [i for i, (pc, _) in enumerate(image.trace()) if pc == mark]
        calls = [after - before for before, after in zip(marks[::2], marks[1::2])]
        return Cost(image.code_and_constants(), sum(calls) / len(calls), image.run())


def cost(job: str, way: str | None, processor: str = "cortex-m0", level: str = "-Os", clang: bool = False) -> Cost:
    """What the job adds to an image in which it does nothing. That still has a return, so its two bytes and one instruction are added back."""
    idle, busy = (whole_image(job, each, processor, level, clang) for each in (None, way))
    return Cost(busy.flash - idle.flash + 2, busy.instructions - idle.instructions + 1, busy.output)
