"""The whole `check` process for the complete wall, against a process that only imports numpy, pint and pydantic.

python -m benchmarks.command
"""

import compileall
import sys
import tempfile
from functools import partial
from pathlib import Path

import checker
from benchmarks.measuring import median_seconds, peak_megabytes, target
from checker.base.files import FIXTURES

CHECK = [sys.executable, "-m", "checker", "check", str(FIXTURES / "reinforced_earth_wall" / "complete.yaml")]


def main() -> int:
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)  # as an install does
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "imports": [sys.executable, "-c", "import numpy, pint, pydantic"],
            "check": CHECK,
            "pdf": [*CHECK, "--lang", "el", "--report", str(Path(folder) / "wall.pdf")],
        }
        seconds = median_seconds({name: partial(peak_megabytes, command) for name, command in commands.items()})
        print(", ".join(f"{name} {time:.2f} s" for name, time in seconds.items()))
        met = [
            target("check, times the imports", seconds["check"] / seconds["imports"], at_most=8),
            target(
                "what the PDF adds, times the imports",
                (seconds["pdf"] - seconds["check"]) / seconds["imports"],
                at_most=7,
            ),
            target("peak memory with the PDF, MB", peak_megabytes(commands["pdf"]), at_most=400),
        ]
    return int(not all(met))


if __name__ == "__main__":
    raise SystemExit(main())
