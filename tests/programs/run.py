"""Runs Debian's programs as shipped under pinhole-run, on the empty 24-bit display in DISPLAY.
Each must draw a picture, with Pinhole loaded and no part of Mesa."""

import argparse
import os
import re
import struct
import subprocess
import tempfile
import time
from pathlib import Path

SAVERS = "/usr/libexec/xscreensaver"
PROGRAMS = [
    ["glxgears"],
    ["/usr/games/billard-gl"],
    ["/usr/games/crack-attack", "--solo"],
    *([f"{SAVERS}/{name}"] for name in ("flocks", "helios", "lattice", "skyrocket", "solarwinds")),
]
SECONDS_ALLOWED = 60
LEAST_COLORS = 20
MESA = re.compile(r"_dri\.so|libGLX_mesa|libglapi|libGLdispatch|libLLVM")


def colors_on_screen() -> int:
    dump = subprocess.run(["xwd", "-root", "-silent"], stdout=subprocess.PIPE, check=True).stdout
    header = struct.unpack_from(">25I", dump)
    height, row_bytes = header[5], header[12]
    return len(set(memoryview(dump[-height * row_bytes :]).cast("I")))


def await_picture(process: subprocess.Popen[bytes], libraries: Path) -> str | None:
    """What went wrong, if anything did."""
    deadline = time.monotonic() + SECONDS_ALLOWED
    while colors_on_screen() < LEAST_COLORS:
        if process.poll() is not None:
            return f"it ended with status {process.returncode}"
        if time.monotonic() > deadline:
            return "it drew nothing"
        time.sleep(0.2)
    loaded = Path(f"/proc/{process.pid}/maps").read_text()
    if found := MESA.search(loaded):
        return f"it loaded {found[0]}"
    return None if str(libraries) in loaded else "it did not load Pinhole"


def try_program(launcher: Path, command: list[str]) -> str | None:
    if colors_on_screen() >= LEAST_COLORS:
        return "the screen was not empty before it"
    with tempfile.TemporaryDirectory() as home:
        with subprocess.Popen(
            [str(launcher), *command], env=os.environ | {"HOME": home}, cwd=home
        ) as process:
            try:
                return await_picture(process, launcher.parents[1] / "lib/pinhole")
            finally:
                process.kill()


def try_glxinfo(launcher: Path) -> str | None:
    done = subprocess.run([str(launcher), "glxinfo"], stdout=subprocess.PIPE, text=True)
    names_us = "OpenGL renderer string: Pinhole" in done.stdout
    return None if names_us and done.returncode == 0 else "it did not report Pinhole"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("launcher", type=Path, help="the path of pinhole-run")
    launcher = parser.parse_args().launcher.resolve()

    faults = {"glxinfo": try_glxinfo(launcher)}
    faults |= {Path(command[0]).name: try_program(launcher, command) for command in PROGRAMS}
    for name, fault in faults.items():
        print(f"{name}: {fault or 'ok'}")
    raise SystemExit(1 if any(faults.values()) else 0)


if __name__ == "__main__":
    main()
