"""What the system tests and the measuring scripts share."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
COMPILERS = os.environ.get("TWISTED_COMPILERS", "g++-12 clang++-19").split()
CXX_FLAGS = ["-std=c++20", f"-I{ROOT}/include"]


def built(path: str = "") -> Path:
    """A file that tests/run has built. BUILD_DIR names the build, as it does for that script."""
    found = Path(os.environ.get("BUILD_DIR", ROOT / "build/tests"), path)
    if not found.exists():
        raise SystemExit(f"{found} does not exist. Build it with tests/run, or set BUILD_DIR; see docs/contributing.md.")
    return found


def run(*command: object, timeout: float = 900, env: dict[str, str] | None = None) -> str:
    """Runs a command that must succeed, and returns all that it printed."""
    words = [str(word) for word in command]
    result = subprocess.run(words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                            text=True, errors="replace", timeout=timeout, env=env)
    if result.returncode != 0:
        raise AssertionError(f"status {result.returncode} from {' '.join(words)}\n{result.stdout[-6000:]}")
    return result.stdout
