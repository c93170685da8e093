"""The compiler under test. CTest names it in the environment; by hand, CXX and CXXFLAGS choose it."""

import os
import re
import shlex
import subprocess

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


def statements(said):
    """A diagnostic's lines, less the quoted source and the includes, of which compilers print more or fewer."""
    return re.findall(r"^ *\S+:\d+:\d+: .*", said, re.M)
