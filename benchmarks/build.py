"""The speed of `check` and `build`, as ratios within one run.

    python benchmarks/build.py [check] [idle] [edit] [cold] [scale]

All five take about a quarter of an hour, most of it for `scale`. It exits with 1 if a target is missed.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path
from statistics import median

import psutil
from timing import meets

from eigenbook.resources import CASES

EIGENBOOK = [sys.executable, "-m", "eigenbook"]
TEXTBOOK = Path("cases/multi-degree/shear-frame.yaml")
REPEATS = 5

PLAIN_LOOP = """
import pathlib
from eigenbook.errors import Problems
from eigenbook.workflow import jobs, stages
from eigenbook.workflow.discovery import find_cases, name_cases

out = pathlib.Path("loop")
jobs.use_cache(out)
style = {"lang": "en", "paper": "a4", "templates": ""}
for name, path in name_cases(find_cases([pathlib.Path("cases")], Problems())).items():
    folder, case = str(out / name), str(path)
    stages.solve(folder, case, revision="")
    stages.compare(folder, case)
    stages.figures(folder, "en", "")
    stages.html(folder, case, **style)
    stages.pdf(folder)
stages.index(str(out), **style)
"""

SCALED = """
title: Building {n}
parameters: {{m: {mass} t, k: {stiffness} kN/m}}
model:
  kind: shear_building
  storeys: [{{mass: 2*m, stiffness: 3*k}}, {{mass: 1.5*m, stiffness: 2*k}}, {{mass: m, stiffness: k}}]
analyses: {{modes: {{kind: modal}}}}
references: [{{quantity: modes.total_mass, formula: 4.5*m}}]
"""


@dataclass
class Bench:
    """A scratch folder with a copy of the shipped cases."""

    home: Path

    def seconds(self, *command: str | Path, status: int = 0) -> float:
        start = time.perf_counter()
        done = subprocess.run(command, cwd=self.home, capture_output=True, text=True, check=False)
        if done.returncode != status:
            sys.exit(f"Expected the status {status}, not {done.returncode}:\n{done.stderr}")
        return time.perf_counter() - start

    def build(self, status: int = 0) -> float:
        return self.seconds(*EIGENBOOK, "build", "--cores", "2", status=status)

    def empty_workflow(self) -> float:
        """One with no job to run, which is Snakemake at its quickest."""
        (self.home / "empty.smk").write_text("rule all:\n    input: 'empty.smk'\n")
        return self.seconds(sys.executable, "-m", "snakemake", "--snakefile", "empty.smk", "--cores", "2")

    @cached_property
    def cold_build(self) -> float:
        return self.build()

    def check(self) -> bool:
        def imports() -> float:
            return self.seconds(sys.executable, "-c", "import numpy, scipy.linalg, pandas, sympy")

        ratio = _ratio(lambda: self.seconds(*EIGENBOOK, "check", TEXTBOOK), imports)
        return meets("check of one case / importing four libraries", ratio, at_most=1.5)

    def idle(self) -> bool:
        assert self.cold_build
        ratio = _ratio(self.build, self.empty_workflow)
        return meets("build with nothing to do / empty workflow", ratio, at_most=1.5)

    def edit(self) -> bool:
        """The edit gives a mass a new value each time, so that figures and formulas change too."""
        assert self.cold_build
        original, masses = (self.home / TEXTBOOK).read_text(encoding="utf-8"), count(201)

        def edit_and_build() -> float:
            edited, changes = re.subn(r"(?m)^(  m: .*?)200 t", rf"\g<1>{next(masses)} t", original)
            assert changes == 1
            (self.home / TEXTBOOK).write_text(edited, encoding="utf-8")
            return self.build(status=1)  # The book's values no longer hold.

        ratio = _ratio(edit_and_build, self.empty_workflow)
        (self.home / TEXTBOOK).write_text(original, encoding="utf-8")
        return meets("rebuild after editing one case / empty workflow", ratio, at_most=4)

    def cold(self) -> bool:
        ours, loop = self.cold_build, self.seconds(sys.executable, "-c", PLAIN_LOOP)
        print(f"  {ours:.1f} s against {loop:.1f} s")
        return meets("cold build on two cores / plain loop", ours / loop, at_most=1)

    def scale(self) -> bool:
        (few_seconds, few_bytes), (many_seconds, many_bytes) = self._many(30), self._many(300)
        in_time = meets("300 cases / 30 cases, time", many_seconds / few_seconds, at_most=11)
        return meets("300 cases / 30 cases, peak memory", many_bytes / few_bytes, at_most=2) and in_time

    def _many(self, cases: int) -> tuple[float, int]:
        """The time of a cold build of that many different cases, and the peak memory of all its processes."""
        folder = self.home / f"many-{cases}"
        folder.mkdir()
        for n in range(cases):
            (folder / f"{n}.yaml").write_text(SCALED.format(n=n, mass=100 + n, stiffness=90_000 + 170 * n))
        start, peak = time.perf_counter(), 0
        command = [*EIGENBOOK, "build", folder, "--out", folder / "reports", "--cores", "2"]
        build = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        while build.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(p.memory_info().rss for p in [build, *build.children(recursive=True)]))
            time.sleep(0.2)
        seconds = time.perf_counter() - start
        assert build.returncode == 0
        print(f"  {cases} cases: {seconds:.1f} s, {peak / 1e6:.0f} MB")
        return seconds, peak


def _ratio(ours: Callable[[], float], theirs: Callable[[], float]) -> float:
    """Of the median times. The two run in turn, so that a busy spell slows both."""
    times = [median(column) for column in zip(*((ours(), theirs()) for _ in range(REPEATS)), strict=True)]
    print(f"  {times[0]:.2f} s against {times[1]:.2f} s")
    return times[0] / times[1]


def main() -> int:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        shutil.copytree(CASES, bench.home / "cases")
        parts = {
            part.__name__: part for part in (bench.check, bench.cold, bench.idle, bench.edit, bench.scale)
        }
        met = [parts[name]() for name in sys.argv[1:] or parts]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
