"""Runs clang-tidy, in parallel, once on each source that a build folder compiles.

Left to itself it would check a file once for every target that has it. Kernels are the same source
for each instruction set, so only the smallest is checked under all of them, for the lane headers.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

Command = dict[str, str]

# Anchored, since the checkout may itself be under a folder called src.
ROOT = str(Path(__file__).resolve().parent.parent)
OWN_HEADERS = f"^{re.escape(ROOT)}/(src|tests|examples)/"


def size(file: str) -> int:
    return Path(file).stat().st_size


def chosen_commands(build: Path) -> list[Command]:
    commands: list[Command] = json.loads((build / "compile_commands.json").read_text())
    commands = [c for c in commands if build not in Path(c["file"]).parents]
    kernels = [c["file"] for c in commands if Path(c["file"]).parent.name == "kernels"]
    smallest_kernel = min(kernels, key=size, default=None)
    first = {c["file"]: c for c in reversed(commands)}
    return [c for c in commands if c is first[c["file"]] or c["file"] == smallest_kernel]


def passes(database: Path, file: str) -> bool:
    result = subprocess.run(
        ["clang-tidy", "--quiet", f"--header-filter={OWN_HEADERS}", "-p", database, file],
        capture_output=True,
        text=True,
    )
    if result.returncode != 0:
        print(result.stdout or result.stderr, end="", flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    commands = chosen_commands(build)
    database = build / "tidy"
    database.mkdir(exist_ok=True)
    (database / "compile_commands.json").write_text(json.dumps(commands))
    files = sorted({c["file"] for c in commands}, key=size, reverse=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = sum(pool.map(lambda file: passes(database, file), files))
    print(f"clang-tidy: {clean} of {len(files)} files are clean")
    return 0 if clean == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
