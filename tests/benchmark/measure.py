"""Times Pinhole against Mesa's llvmpipe, and prints Markdown tables.

Figures are medians of interleaved rounds. llvmpipe's is the better of its threaded and unthreaded
runs, with malloc told to keep its memory. A ratio above 1 is in Pinhole's favour.
"""

import argparse
import os
import platform
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from statistics import geometric_mean, median

from chart import bar_chart
from renderers import KEEP_MEMORY, Figures, Renderer, Scene, interleave, renderers_in

CPUS = len(os.sched_getaffinity(0))
CPU_INFO = Path("/proc/cpuinfo").read_text()


def row(*cells: str | float) -> None:
    texts = [c if isinstance(c, str) else f"{c:.3g}" if c < 100 else f"{c:.0f}" for c in cells]
    print("| " + " | ".join(texts) + " |", flush=True)


def table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    print("|---" + "|--:" * (len(columns) - 1) + "|")


def times(ratio: float) -> str:
    return f"{ratio:.2f}×" if ratio < 100 else f"{ratio:.0f}×"


class Benchmark:
    def __init__(self, folder: Path, names: list[str], rounds: int, seconds: float) -> None:
        self.pinhole, self.mesa = (r.using("--seconds", str(seconds)) for r in renderers_in(folder))
        self.scenes = self.pinhole.scenes()
        self.names = names
        self.rounds = rounds
        self.ratios: dict[str, float] = {}
        self.unthreaded = self.mesa.using(LP_NUM_THREADS="0", **KEEP_MEMORY)
        self.llvmpipes = [self.mesa.using(**KEEP_MEMORY), self.unthreaded]

    def chosen(self, kind: str) -> list[Scene]:
        return [s for s in self.scenes if s.kind == kind and s.name in (self.names or [s.name])]

    def race(self, scene: str, ours: list[Renderer], *options: str) -> tuple[list[Figures], float]:
        """Figures for each of `ours`, and llvmpipe's best time."""
        all_renderers = [renderer.using(*options) for renderer in ours + self.llvmpipes]
        figures = interleave(scene, all_renderers, self.rounds)
        return figures[: len(ours)], min(f["ms"] for f in figures[len(ours) :])

    def compare(self, title: str, scenes: list[Scene], *options: str) -> list[float]:
        table(title, "Scene", "Pinhole, ms", "llvmpipe, ms", "Ratio")
        ratios = []
        for scene in scenes:
            (ours,), theirs = self.race(scene.name, [self.pinhole], *options)
            ratios.append(theirs / ours["ms"])
            row(scene.name, ours["ms"], theirs, times(ratios[-1]))
        return ratios

    def drawing(self) -> None:
        """every drawing scene at 1280×720, also with PINHOLE_SIMD=avx2"""
        ours = {"Ratio": self.pinhole}
        if " avx512f " in CPU_INFO:
            ours["With AVX2"] = self.pinhole.using(PINHOLE_SIMD="avx2")
        table("Drawing at 1280×720", "Scene", "Pinhole, ms", "llvmpipe, ms", *ours)
        ratios = []
        for scene in self.chosen("drawing"):
            figures, theirs = self.race(scene.name, list(ours.values()))
            ratios.append([theirs / f["ms"] for f in figures])
            self.ratios[scene.name] = ratios[-1][0]
            name = f"{scene.name}: {scene.description}"
            row(name, figures[0]["ms"], theirs, *map(times, ratios[-1]))
        row("Geometric mean", "", "", *(times(geometric_mean(c)) for c in zip(*ratios)))

    def picking(self) -> None:
        """selection among a hundred lists, and in a million triangles"""
        self.compare("Picking", self.chosen("picking"))

    def one_thread(self) -> None:
        """gears and the wireframe, with one thread on each side"""
        table("On one thread", "Scene", "Pinhole, ms", "llvmpipe, ms", "Ratio")
        pair = [self.pinhole.using(PINHOLE_THREADS="1"), self.unthreaded]
        for scene in self.names or ["gears", "wireframe"]:
            ours, theirs = (f["ms"] for f in interleave(scene, pair, self.rounds))
            row(scene, ours, theirs, times(theirs / ours))

    def start(self) -> None:
        """from exec to the first frame and exit, and a short-lived context"""
        table("Starting", "Measure", "Pinhole", "llvmpipe", "Ratio")
        plain = [self.mesa, self.mesa.using(LP_NUM_THREADS="0")]
        renderers = [r.using("--once") for r in [self.pinhole, *plain, *self.llvmpipes]]
        ours, *others = interleave("gears", renderers, 3 * self.rounds)
        for label, name in ("time, ms", "process_ms"), ("peak memory, MB", "peak_mb"):
            best = min(figures[name] for figures in others)
            row(f"From exec to gears and exit: {label}", ours[name], best, times(best / ours[name]))
        (ours,), best = self.race("context", [self.pinhole])
        row("A 64×64 context's whole life, ms", ours["ms"], best, times(best / ours["ms"]))

    def sizes(self) -> None:
        """320×240 and 3840×2160"""
        for size in "320x240", "3840x2160":
            title = "Drawing at " + size.replace("x", "×")
            ratios = self.compare(title, self.chosen("drawing"), "--size", size)
            row("Geometric mean", "", "", times(geometric_mean(ratios or [1])))

    def geometry(self) -> None:
        """ten times each scene's geometry"""
        table("Ten times the geometry", "Scene", "Time grows", "MB before", "MB after", "Ratio")
        for scene in self.chosen("drawing"):
            larger = [r.using("--scale", "10") for r in (self.pinhole, *self.llvmpipes)]
            before, after, *others = interleave(scene.name, [self.pinhole, *larger], self.rounds)
            theirs = min(figures["ms"] for figures in others)
            growth, ratio = times(after["ms"] / before["ms"]), times(theirs / after["ms"])
            row(scene.name, growth, before["peak_mb"], after["peak_mb"], ratio)

    def fills(self) -> None:
        """clears and flat fills against memset"""
        table("Against memset", "Scene", "Size", "Pinhole, ms", "memset, ms", "Share of its speed")
        for size in "1280x720", "3840x2160":
            renderer = self.pinhole.using("--size", size)
            for scene in "clear", "fill":
                names = [scene, "memset"] * self.rounds
                runs = [float(renderer.run(name)["ms"]) for name in names]
                ours, memset = median(runs[::2]), median(runs[1::2])
                row(scene, size.replace("x", "×"), ours, memset, f"{memset / ours:.0%}")

    def threads(self) -> None:
        """the gain from threads, the caller's share, too many threads, and idle workers"""
        counts = [1, CPUS, 8 * CPUS]
        columns = [f"{count} threads, ms" for count in counts[1:]]
        table("Threads", "Scene", "1 thread, ms", *columns, "Caller alone", "CPU when idle")
        renderers = [self.pinhole.using(PINHOLE_THREADS=str(count)) for count in counts]
        renderers[1] = renderers[1].using("--idle")
        for scene in self.chosen("drawing"):
            one, full, crowd = interleave(scene.name, renderers, self.rounds)
            idle = f"{full['idle_cpus']:.1%}"
            row(scene.name, one["ms"], full["ms"], crowd["ms"], f"{one['unshared']:.0%}", idle)

    def window(self) -> None:
        """presenting a 1280×720 frame under Xvfb, against freeglut"""
        table("Presenting in a window", "Frame", "Pinhole, ms", "freeglut, ms", "Ratio")
        launcher = (str(Path(__file__).parents[1] / "support/with-xvfb"),)
        pinhole = self.pinhole.using(PINHOLE_VSYNC="0")
        renderers = [
            replace(r, program=r.program.with_name(name), launcher=launcher)
            for r, name in [(pinhole, "present"), *((r, "present_mesa") for r in self.llvmpipes)]
        ]
        for frame in "cleared", "unchanged":
            ours, *others = (f["ms"] for f in interleave(frame, renderers, self.rounds))
            row(frame, ours, min(others), times(min(others) / ours))

    def describe_machine(self) -> None:
        models = [line for line in CPU_INFO.splitlines() if line.startswith("model name")]
        model = models[0].split(": ")[1] if models else platform.machine()
        names = [r.using("--once").run("clear")["renderer"] for r in (self.pinhole, self.mesa)]
        print(f"{names[0]} against {names[1]}, on {CPUS} CPUs of {model}.")


MEASURES: dict[str, Callable[[Benchmark], None]] = {
    "drawing": Benchmark.drawing,
    "picking": Benchmark.picking,
    "one-thread": Benchmark.one_thread,
    "start": Benchmark.start,
    "sizes": Benchmark.sizes,
    "geometry": Benchmark.geometry,
    "fills": Benchmark.fills,
    "threads": Benchmark.threads,
    "window": Benchmark.window,
}
USUAL_MEASURES = ["drawing", "picking", "one-thread", "start"]


def parser() -> argparse.ArgumentParser:
    measures = "".join(f"\n  {name:11} {measure.__doc__}" for name, measure in MEASURES.items())
    result = argparse.ArgumentParser(
        prog="tests/benchmark/run",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog=f"measures (default: the first four):{measures}\n  all\n\n"
        "To list the scenes, or to profile, save or hash one, run `scenes` or `scenes_mesa`\n"
        "in the build folder's tests/benchmark.",
    )
    result.add_argument("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    result.add_argument("words", nargs="*", metavar="MEASURE|SCENE", help="what to time")
    result.add_argument("--rounds", type=int, default=5, help="default: 5")
    result.add_argument("--seconds", type=float, default=0.25, help="of each run; default: 0.25")
    result.add_argument("--chart", type=Path, metavar="FILE.svg", help="of the drawing ratios")
    return result


def main() -> None:
    arguments = parser().parse_args()
    if arguments.rounds < 1:
        parser().error("--rounds must be at least 1")
    names = [word for word in arguments.words if word not in [*MEASURES, "all"]]
    benchmark = Benchmark(arguments.programs, names, arguments.rounds, arguments.seconds)
    kinds = {scene.name: scene.kind for scene in benchmark.scenes if scene.kind in MEASURES}
    for name in names:
        if name not in kinds:
            parser().error(f"'{name}' is not a measure, nor one of: {' '.join(kinds)}")
    measures = [m for m in MEASURES if m in arguments.words or "all" in arguments.words]
    benchmark.describe_machine()
    for measure in measures or sorted({kinds[name] for name in names}) or USUAL_MEASURES:
        MEASURES[measure](benchmark)
    if arguments.chart:
        arguments.chart.write_text(bar_chart(benchmark.ratios), encoding="utf-8")


if __name__ == "__main__":
    main()
