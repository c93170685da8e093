"""Measures the jobs of jobs.hpp, with the library and by hand."""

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
