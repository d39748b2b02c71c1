"""Checks that every build, processor and setting gives what this build gives on generic lanes.

Nothing is compared with stored hashes. A group of variants is one test.
"""

import argparse
import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import bochs

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples"
CPUS = len(os.sched_getaffinity(0))
SKIPPED = 77
LOCALE = "de_DE.ISO-8859-1"


@dataclass(frozen=True)
class Variant:
    simd: str = "auto"
    threads: int = 1
    surroundings: str = ""  # see programs/surroundings.c
    runner: str = ""
    brief: bool = False  # leaves out the picks among a million triangles, which take half the time

    def __str__(self) -> str:
        return f"{self.simd}, {self.threads} threads {self.surroundings} {self.runner}".strip()

    def suits(self, program: str) -> bool:
        """A mode that changes a program's own arithmetic may change its calls."""
        return program == "tour" or set(self.surroundings.split()) <= {"traps", "comma"}


@dataclass(frozen=True)
class Group:
    variants: list[Variant]
    compiler: str = ""  # none means the reference build
    flags: str = ""
    target: tuple[str, ...] = ()  # CMake's names for another system and processor


def float_modes(runner: str = "") -> list[Variant]:
    modes = ["all-traps upward", "downward flush", "to-zero"]
    return [Variant("auto", 2, mode, runner) for mode in modes]


def each_x86_set(runner: str = "", brief: bool = False) -> list[Variant]:
    sets = ["generic", "sse2", "avx2", "avx512"]
    return [Variant(simd, 4 - n, "", runner, brief and n != 1) for n, simd in enumerate(sets)]


ARM = "qemu-aarch64"
GROUPS = {
    "float_modes": Group(float_modes()),
    "settings": Group(
        [
            *each_x86_set(),
            Variant("auto", 2, "traps comma"),
            Variant("auto", 16, "traps"),
            Variant("auto", 2, "", "qemu-x86_64 -cpu qemu64,-sse3", brief=True),
        ]
    ),
    "clang": Group(each_x86_set() + float_modes(), "clang", "-O3"),
    # The compiler checks the frames of instruction sets that this machine cannot run, too.
    "musl": Group(
        each_x86_set(brief=True) + float_modes(), "musl-gcc", "-O0 -Werror=frame-larger-than=131072"
    ),
    "aarch64": Group(
        [Variant("generic", 1, "", ARM, True), Variant("neon", 2, "", ARM), *float_modes(ARM)],
        "aarch64-linux-gnu-gcc",
        "-O1 -static",
        ("Linux", "aarch64"),
    ),
    "bochs": Group([Variant("avx512", 2, "", "bochs", brief=True)]),
    "windows": Group(
        each_x86_set("wine") + float_modes("wine"),
        "x86_64-w64-mingw32-gcc-posix",
        "-O2 -static",
        ("Windows", "AMD64"),
    ),
}


@dataclass(frozen=True)
class Job:
    program: str
    arguments: str = ""
    script: Path | None = None


Results = dict[str, str]


def jobs(reference: Path, variant: Variant) -> Iterator[Job]:
    yield Job("tour", "", HERE / "programs" / "tour.script")
    if not variant.suits("any other"):
        return
    if not variant.surroundings:
        yield Job("lanes")
    yield Job("random_scenes", "200 2")
    yield Job("random_scenes", "8 600")
    # Some examples draw numbers that their own printf has formatted.
    for source in [] if "comma" in variant.surroundings else sorted(EXAMPLES.glob("*.c")):
        script = source.with_suffix(".script")
        yield Job(f"example_{source.stem}", "", script if script.exists() else None)
    for line in subprocess.check_output([reference / "scenes", "--list"], text=True).splitlines():
        if not (variant.brief and line.startswith("pick-")):
            yield Job("scenes", f"{line.split()[0]} --size 203x149 --hash")


def results_of(folder: Path, status: str, printed: str, errors: str) -> Results:
    """What a program printed, by line, and a hash of each file that it saved."""
    saved = {file.name: hashlib.sha256(file.read_bytes()).hexdigest() for file in folder.iterdir()}
    lines = {f"line {n}": line for n, line in enumerate(printed.splitlines(), 1)}
    return saved | lines | {"exit status": status, "errors": errors}


class Runner:
    def __init__(self, work: Path, kernel: Path) -> None:
        self.work = work
        self.kernel = kernel
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith("PINHOLE_")}

    def build(self, group: Group) -> Path:
        folder = self.work / "build"
        options = [f"-DCMAKE_C_COMPILER={group.compiler}", f"-DCMAKE_C_FLAGS={group.flags}"]
        options += [f"-DCMAKE_SYSTEM_{k}={v}" for k, v in zip(["NAME", "PROCESSOR"], group.target)]
        options += ["-DCMAKE_BUILD_TYPE=None", *(["-GNinja"] if shutil.which("ninja") else [])]
        for arguments in (
            ["-S", str(HERE / "programs"), "-B", str(folder), *options],
            ["--build", str(folder), "--parallel", str(CPUS)],
        ):
            step = subprocess.run(["cmake", *arguments], capture_output=True, text=True)
            if step.returncode != 0:
                sys.exit(step.stdout + step.stderr)
        return folder

    def make_locale(self) -> None:
        language, encoding = LOCALE.split(".")
        subprocess.check_call(["localedef", "-i", language, "-f", encoding, self.work / LOCALE])

    def settings(self, variant: Variant, job: Job) -> dict[str, str]:
        environment = {
            "LC_ALL": "C",
            "PINHOLE_WINDOW": "none",
            "PINHOLE_SIMD": variant.simd,
            "PINHOLE_THREADS": str(variant.threads),
            "SURROUNDINGS": variant.surroundings,
        }
        if job.script:
            environment["PINHOLE_SCRIPT"] = f"@{job.script}"
        if "comma" in variant.surroundings:
            environment.update(LOCPATH=str(self.work), LC_ALL=LOCALE)
        return environment

    def run(self, programs: Path, variant: Variant, job: Job) -> Results:
        program = programs / (job.program + (".exe" if variant.runner == "wine" else ""))
        with tempfile.TemporaryDirectory(dir=self.work) as folder:
            ended = subprocess.run(
                [*variant.runner.split(), str(program), *job.arguments.split()],
                cwd=folder,
                env=self.environment | self.settings(variant, job),
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="latin-1",
                timeout=600,
            )
            return results_of(Path(folder), str(ended.returncode), ended.stdout, ended.stderr)

    def run_in_bochs(self, programs: Path, variant: Variant, chosen: list[Job]) -> list[Results]:
        """One boot serves all the jobs."""
        script = ""
        for n, job in enumerate(chosen):
            settings = [f"{name}={value}" for name, value in self.settings(variant, job).items()]
            command = shlex.join(["env", *settings, str(programs / job.program)])
            script += f"mkdir {n}; (cd {n}; {command} {job.arguments}) >{n}.out 2>{n}.err\n"
            script += f"printf $? >{n}.status\n"
        files = {programs / job.program for job in chosen} | {j.script for j in chosen if j.script}
        out = bochs.run(self.work / "machine", self.kernel, sorted(files), script)
        parts = ("status", "out", "err")
        stems = [out / str(n) for n in range(len(chosen))]
        return [
            results_of(stem, *(Path(f"{stem}.{part}").read_text("latin-1") for part in parts))
            for stem in stems
        ]

    def run_all(self, programs: Path, variant: Variant, chosen: list[Job]) -> list[Results]:
        if variant.runner == "bochs":
            return self.run_in_bochs(programs, variant, chosen)
        with ThreadPoolExecutor(CPUS) as pool:
            return list(pool.map(lambda job: self.run(programs, variant, job), chosen))


def differences(expected: Results, actual: Results) -> list[str]:
    if actual["exit status"] != "0":
        return [f"exit status {actual['exit status']}: {actual['errors'].strip()}"]
    return [
        f"{key}: {actual.get(key)!r}, not {expected.get(key)!r}"
        for key in expected | actual
        if actual.get(key) != expected.get(key)
    ]


def compare(runner: Runner, reference: Path, programs: Path, variants: list[Variant]) -> bool:
    plainest = Variant("generic")
    expected: dict[Job, Results] = {}
    all_same = True
    for variant in variants:
        start = time.monotonic()
        chosen = list(jobs(reference, variant))
        new = [job for job in chosen if job not in expected]
        expected.update(zip(new, runner.run_all(reference, plainest, new)))
        actual = runner.run_all(programs, variant, chosen)
        for job in new:
            if expected[job]["exit status"] != "0" or len(expected[job]) == 2:
                sys.exit(f"{job} failed or gave nothing: {expected[job]['errors']}")
        if variant.runner in ("", "wine") and "not available" in actual[0]["errors"]:
            print(f"{variant}: left out, as this processor lacks it")
            continue
        faults = [
            f"  {job.program} {job.arguments}: {difference}"
            for job, results in zip(chosen, actual)
            for difference in differences(expected[job], results)[:12]
        ]
        count, seconds = sum(len(results) - 2 for results in actual), time.monotonic() - start
        verdict = "DIFFERENT" if faults else "the same"
        print(f"{variant}: {count} results, {verdict} ({seconds:.0f} s)", *faults, sep="\n")
        all_same = all_same and not faults
    return all_same


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reference", type=Path, help="where this build has programs/")
    parser.add_argument("group", choices=GROUPS)
    parser.add_argument("--kernel", type=Path, help="the Linux that Bochs boots")
    arguments = parser.parse_args()
    reference, group = arguments.reference.resolve(), GROUPS[arguments.group]
    if platform.machine() != "x86_64" and arguments.group != "float_modes":
        print("This group needs an x86-64 machine.")
        return SKIPPED

    runner = Runner(reference.parent / arguments.group, arguments.kernel)
    runner.work.mkdir(exist_ok=True)
    programs = runner.build(group) if group.compiler else reference
    if any("comma" in variant.surroundings for variant in group.variants):
        runner.make_locale()
    return 0 if compare(runner, reference, programs, group.variants) else 1


if __name__ == "__main__":
    sys.exit(main())
