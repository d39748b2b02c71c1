"""Runs Debian's piglit programs on Pinhole, on the display in DISPLAY. A skip is not a pass."""

import argparse
import os
import re
import shlex
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

SECONDS_ALLOWED = 120
LINES_SHOWN = 8


@dataclass(frozen=True)
class Piglit:
    folder: Path
    launcher: Path

    def run(self, test: str) -> tuple[str, str]:
        """The verdict and the output."""
        program, *arguments = shlex.split(test)
        settings = {
            "PIGLIT_PLATFORM": "glx",
            "PIGLIT_SOURCE_DIR": str(self.folder),
            "PINHOLE_VSYNC": "0",
        }
        with tempfile.TemporaryDirectory() as scratch:
            try:
                done = subprocess.run(
                    [str(self.launcher), str(self.folder / "bin" / program), *arguments, "-auto"],
                    env=os.environ | settings,
                    cwd=scratch,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    encoding="utf-8",
                    errors="replace",
                    timeout=SECONDS_ALLOWED,
                )
            except subprocess.TimeoutExpired:
                return "timeout", ""
        verdicts = re.findall(r'PIGLIT: {"result": "(\w+)"', done.stdout)
        if not verdicts or (verdicts[-1] == "pass" and done.returncode != 0):
            return "crash", f"status {done.returncode}\n{done.stdout}"
        return verdicts[-1], done.stdout


def find_piglit() -> Path:
    folders = sorted(Path("/usr/lib").glob("*/piglit/bin"))
    if not folders:
        raise SystemExit("piglit is not installed: `tests/run --all` installs Debian's package")
    return folders[0].parent


def read_tests(lists: list[Path]) -> list[str]:
    lines = (line.strip() for file in lists for line in file.read_text().splitlines())
    return [line for line in lines if line and not line.startswith("#")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("launcher", type=Path, help="the path of pinhole-run")
    parser.add_argument("lists", type=Path, nargs="+", help="files with a command on each line")
    parser.add_argument("--only", default="", metavar="REGEX", help="run the tests that match")
    arguments = parser.parse_args()

    piglit = Piglit(find_piglit(), arguments.launcher.resolve())
    _, identity = piglit.run("glinfo")
    if not re.search(r"GL_RENDERER\s*=\s*Pinhole", identity):
        raise SystemExit(f"piglit does not run on Pinhole:\n{identity}")

    tests = [test for test in read_tests(arguments.lists) if re.search(arguments.only, test)]
    counts: Counter[str] = Counter()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for test, (verdict, output) in zip(tests, pool.map(piglit.run, tests)):
            counts[verdict] += 1
            if verdict != "pass":
                lines = [line for line in output.splitlines() if '"subtest"' not in line]
                print(f"{verdict}: {test}", *lines[:LINES_SHOWN], sep="\n    ", flush=True)
    print(f"{counts['pass']} of {len(tests)} pass")
    raise SystemExit(0 if tests and counts["pass"] == len(tests) else 1)


if __name__ == "__main__":
    main()
