"""The compiler under test, as CTest describes it in the environment."""

import os
import shlex
import subprocess

from support.shell import CXX_FLAGS

IS_GCC = os.environ["TWISTED_CXX_ID"] == "GNU"

# The choice of standard library is the only one of the build's flags that carries over.
COMMAND = [os.environ["TWISTED_CXX"], *CXX_FLAGS] + [
    flag for flag in shlex.split(os.environ["TWISTED_CXX_FLAGS"]) if flag.startswith("-stdlib=")
]


def compile_(*arguments, source=None):
    """Runs the compiler, on `source` text if that is given."""
    return subprocess.run(
        COMMAND + [str(a) for a in arguments] + ([] if source is None else ["-xc++", "-"]),
        input=source, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"},
    )
