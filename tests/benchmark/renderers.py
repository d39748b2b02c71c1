"""Runs the scene programs, and measures them side by side."""

import os
import statistics
import subprocess
import time
from dataclasses import dataclass, field, replace
from pathlib import Path

Figures = dict[str, float]

# Without these, llvmpipe hands its memory back after every frame and pays for it in page faults.
KEEP_MEMORY = {
    "MALLOC_TRIM_THRESHOLD_": "4000000000",
    "MALLOC_TOP_PAD_": "268435456",
    "MALLOC_MMAP_THRESHOLD_": "1000000000",
}


@dataclass(frozen=True)
class Scene:
    name: str
    kind: str
    description: str


@dataclass(frozen=True)
class Renderer:
    program: Path
    expected_name: str
    settings: dict[str, str] = field(default_factory=dict)
    options: tuple[str, ...] = ()
    launcher: tuple[str, ...] = ()

    def using(self, *options: str, **settings: str) -> "Renderer":
        return replace(self, settings=self.settings | settings, options=self.options + options)

    def run(self, scene: str) -> dict[str, str]:
        """What the program prints, and `process_ms` from its start to its end."""
        command = [*self.launcher, str(self.program), scene, *self.options]
        start = time.perf_counter()
        result = subprocess.run(
            command, env=os.environ | self.settings, capture_output=True, text=True
        )
        elapsed = time.perf_counter() - start
        # A refused setting is reported on standard error, and must not pass for a measurement.
        if result.returncode != 0 or result.stderr:
            raise SystemExit(f"{' '.join(command)}: status {result.returncode}\n{result.stderr}")
        report = dict(line.split(" ", 1) for line in result.stdout.splitlines())
        if not report.get("renderer", self.expected_name).startswith(self.expected_name):
            raise SystemExit(f"{self.program} drew with {report['renderer']}")
        return report | {"process_ms": str(1000 * elapsed)}

    def scenes(self) -> list[Scene]:
        listing = subprocess.check_output([self.program, "--list"], text=True)
        return [Scene(*line.split(maxsplit=2)) for line in listing.splitlines()]


def renderers_in(folder: Path) -> tuple[Renderer, Renderer]:
    """Pinhole and llvmpipe."""
    return Renderer(folder / "scenes", "Pinhole"), Renderer(folder / "scenes_mesa", "llvmpipe")


def interleave(scene: str, renderers: list[Renderer], rounds: int) -> list[Figures]:
    """Each renderer's medians. They take turns, so that a busy moment slows them alike."""
    reports = [[renderer.run(scene) for renderer in renderers] for _ in range(rounds)]
    return [
        {
            name: statistics.median(float(report[name]) for report in own)
            for name in own[0]
            if name != "renderer"
        }
        for own in zip(*reports)
    ]
