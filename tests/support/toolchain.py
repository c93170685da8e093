"""The compiler under test. CTest names it in the environment; by hand, CXX and CXXFLAGS choose it."""

import os
import re
import shlex
import subprocess
import tempfile
from pathlib import Path

from support.shell import CXX_FLAGS, run

# Each may have arguments, as in `g++ -m32` or `ccache g++`.
COMPILER = shlex.split(os.environ.get("CXX", "c++"))
C_COMPILER = shlex.split(os.environ.get("CC", "cc"))
IS_GCC = "__clang__" not in run(*COMPILER, "-dM", "-E", "-xc++", os.devnull)

# Of the build's flags, only the choices of standard library and of extensions carry over.
COMMAND = [*COMPILER, *CXX_FLAGS] + [
    flag for flag in shlex.split(os.environ.get("CXXFLAGS", "")) if flag.startswith(("-stdlib=", "-DTWISTED_NO_EXTENSIONS"))
]


def compile_(*arguments, source=None):
    """Runs the compiler, on `source` text if that is given."""
    return subprocess.run(
        COMMAND + [str(a) for a in arguments] + ([] if source is None else ["-xc++", "-"]),
        input=source, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"},
    )


def precompiled(test_class, source, *flags):
    """Flags that check syntax with the source's headers of ours precompiled. Those would take most of each case's time."""
    folder = tempfile.TemporaryDirectory()
    test_class.addClassCleanup(folder.cleanup)
    header = Path(folder.name, "library.hpp")
    header.write_text("".join(re.findall(r"^#include <twisted.*\n", source, re.M)))
    compile_(*flags, "-xc++-header", header, "-o", f"{header}.gch").check_returncode()
    return ["-fsyntax-only", *flags, *(["-include", header] if IS_GCC else ["-include-pch", f"{header}.gch"])]


def statements(said):
    """A diagnostic's lines, less the quoted source and the includes, of which compilers print more or fewer."""
    return re.findall(r"^ *\S+:\d+:\d+: .*", said, re.M)
