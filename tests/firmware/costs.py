"""Prints what some jobs and each form of the order cost on a Cortex-M, beyond an image that does nothing."""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from firmware.image import BOARDS, COMPILER, HERE, Image
from firmware.jobs import DISPLAYS, SENSORS, SETTINGS, Row, cost
from support.shell import run

ACCESSES = 47  # as in access.cpp

# The forms, and the n at which each both exists and fits in the board's 256 KiB.
FORMS = {"table": range(3, 6), "packed_table": range(3, 7), "unrank": range(3, 9),
         "changes": range(3, 7), "packed_changes": range(3, 9), "generator": range(3, 9)}


def measure(form: str, n: int) -> tuple[int, int, int, float]:
    """Flash, static RAM, stack, and instructions per access."""
    with tempfile.TemporaryDirectory() as folder:
        image = Image(Path(folder, "image"), HERE / "access.cpp", f"-DFORM={form}", f"-DSYMBOLS={n}")
        mark = next(address for name, address, _ in image.symbols() if name == "mark")
        trace = image.trace()
        first, last = (i for i, (pc, _) in enumerate(trace) if pc == mark)
        stack = trace[0][1] - min(sp for _, sp in trace)
        return image.flash(), image.size(".data", ".bss"), stack, (last - first) / ACCESSES


def table() -> str:
    empty = measure("nothing", 3)
    cases = [(form, n) for form, sizes in FORMS.items() for n in sizes]
    lines = ["| Form | n | Flash | RAM | Stack | Instructions |", "|---|--:|--:|--:|--:|--:|"]
    with ThreadPoolExecutor(2) as pool:
        for (form, n), costs in zip(cases, pool.map(lambda case: measure(*case), cases)):
            cells = " | ".join(f"{each - base:,.0f}" for each, base in zip(costs, empty))
            lines.append(f"| `{form}` | {n} | {cells} |")
    return "\n".join(lines)


def jobs(rows: dict[str, Row]) -> str:
    lines = ["| Job | M0 bytes | M0 instructions | M4 bytes | M4 instructions |", "|---|--:|--:|--:|--:|"]
    for job, row in rows.items():
        cells = []
        for processor in BOARDS:
            ours, by_hand = (cost(job, way, processor) for way in ("ours", "by_hand"))
            if ours.output != by_hand.output:
                raise SystemExit(f"{job} gives different results by hand")
            cells += [f"{ours.flash:,} ({by_hand.flash:,})", f"{ours.instructions:,.0f} ({by_hand.instructions:,.0f})"]
        lines.append(f"| {row.title} | " + " | ".join(cells) + " |")
    return "\n".join(lines)


def debug_builds() -> str:
    lines = ["| Level | M0 bytes | M0 instructions |", "|---|--:|--:|"]
    for level in "-Og", "-O0":
        ours, by_hand = (cost("named_mounting", way, level=level) for way in ("ours", "by_hand"))
        lines.append(f"| `{level}` | {ours.flash:,} ({by_hand.flash:,}) | {ours.instructions:,.0f} ({by_hand.instructions:,.0f}) |")
    return "\n".join(lines)


def exceptions() -> str:
    # The board's linker script discards the unwinding tables, so this uses the toolchain's own.
    flags = [flag for flag in COMPILER if flag != "-fno-exceptions"]
    with tempfile.TemporaryDirectory() as folder:
        sizes = []
        for option in "-fexceptions", "-fno-exceptions":
            run(*flags, option, "-mcpu=cortex-m0", "--specs=nano.specs", "--specs=nosys.specs", "-Wl,--gc-sections",
                HERE / "one_check.cpp", "-o", Path(folder, "image"))
            sizes.append(int(run("arm-none-eabi-size", Path(folder, "image")).splitlines()[1].split()[0]))
    return f"Exceptions add {sizes[0] - sizes[1]:,} bytes to one unrank<3>."


def walk() -> str:
    with tempfile.TemporaryDirectory() as folder:
        beyond = Image(Path(folder, "image"), HERE / "walk.cpp").flash() - 3840 * 5
    return f"The image that walks generator<5> takes {beyond} bytes beyond table<5>."


if __name__ == "__main__":
    print(jobs(SENSORS), jobs(DISPLAYS), jobs(SETTINGS), debug_builds(), exceptions(), table(), walk(), sep="\n\n")
