"""Builds and runs images for an emulated Cortex-M0, which is the micro:bit's, or Cortex-M4."""

from pathlib import Path

from support.shell import CXX_FLAGS, ROOT, WARNINGS, run

HERE = Path(__file__).resolve().parent
BOARD = ROOT / "examples/microbit"
COMPILER = ["arm-none-eabi-g++", *CXX_FLAGS, *WARNINGS, "-mthumb", "-Os", "-ffreestanding",
            "-fno-exceptions", "-fno-rtti", "-funsigned-char", "-ffunction-sections", "-fdata-sections", f"-I{BOARD}"]
LINKER = ["-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections", f"-T{BOARD}/microbit.ld"]
EMULATOR = "qemu-system-arm -nographic -nic none -semihosting".split()
# Both boards have flash and RAM where microbit.ld expects them.
BOARDS = {"cortex-m0": "microbit", "cortex-m4": "netduinoplus2"}


class Image:
    def __init__(self, path: Path, *sources_and_flags: object, processor: str = "cortex-m0") -> None:
        self.path = path
        self.board = BOARDS[processor]
        run(*COMPILER, f"-mcpu={processor}", *LINKER, BOARD / "startup.cpp", *sources_and_flags, "-o", path)
        rows = [line.split() for line in run("arm-none-eabi-size", "-A", path).splitlines()]
        self.sections = {row[0]: (int(row[2]), int(row[1])) for row in rows if row and row[0].startswith(".")}

    def size(self, *sections: str) -> int:
        return sum(self.sections.get(name, (0, 0))[1] for name in sections)

    def flash(self) -> int:
        run("arm-none-eabi-objcopy", "-O", "binary", self.path, f"{self.path}.bin")
        return Path(f"{self.path}.bin").stat().st_size

    def code_and_constants(self) -> int:
        """The flash, less the padding between functions, which depends on their order."""
        start, size = self.sections[".text"]
        return self.size(".rodata") + sum(dict((address, length) for _, address, length in self.symbols() if address < start + size).values())

    def symbols(self) -> list[tuple[str, int, int]]:
        """Each sized symbol's name, address and size."""
        rows = [line.split(maxsplit=3) for line in run("arm-none-eabi-nm", "-CS", self.path).splitlines()]
        return [(row[3], int(row[0], 16), int(row[1], 16)) for row in rows if len(row) == 4 and len(row[1]) > 1]

    def run(self, *options: object) -> str:
        return run(*EMULATOR, "-M", self.board, *options, "-kernel", self.path, timeout=120)

    def trace(self) -> list[tuple[int, int]]:
        """The program counter and the stack pointer before each instruction."""
        log = Path(f"{self.path}.log")
        single = ["-accel", "tcg,one-insn-per-tb=on"] if "one-insn-per-tb" in run(EMULATOR[0], "-help") else ["-singlestep"]
        self.run(*single, "-d", "cpu,nochain", "-D", log)
        with log.open() as lines:
            rows = [line.split() for line in lines if line.startswith("R12=")]
        log.unlink()
        return [(int(row[3][4:], 16), int(row[1][4:], 16)) for row in rows]

    def stack(self) -> int:
        pointers = [sp for _, sp in self.trace()]
        return max(pointers) - min(pointers)
