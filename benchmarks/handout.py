"""The speed of a class's sheets and solutions, as ratios within one run.

    python benchmarks/handout.py [STUDENTS]

It takes about ten minutes for the usual 100 students. It exits with 1 if a target is missed.
"""

import json
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from timing import meets

from eigenbook.handout.course import read_course
from eigenbook.resources import CASES

COURSE = CASES / "dynamics.course.yaml"


def measured(*arguments: object) -> tuple[float, float]:
    """The seconds that a command takes from cold on two cores, and the most megabytes that its processes hold."""
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "eigenbook", *map(str, arguments), "--out", out, "--cores", "2"]
        start, held = time.perf_counter(), [0]
        with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            while process.poll() is None:
                with suppress(psutil.Error):
                    held.append(sum(map(_share_of_memory, [process, *process.children(recursive=True)])))
                time.sleep(0.25)
        assert process.returncode == 0
        return time.perf_counter() - start, max(held) / 1e6


def _share_of_memory(process: psutil.Process) -> int:
    """Pages that forked workers share are counted once, where the system can tell."""
    memory = process.memory_full_info()
    return getattr(memory, "pss", memory.rss)


def main(students: int = 100) -> int:
    cases, quarter = read_course(COURSE).assignment.cases, students // 4
    singly = sum(measured("build", case)[0] for case in cases)
    together = measured("build", *cases)[0]
    with tempfile.TemporaryDirectory() as folder:
        alone = Path(folder, "assignment.course.yaml")
        alone.write_text(json.dumps({"title": "Benchmark", "assignment": {"cases": list(map(str, cases))}}))
        few, _ = measured("handout", alone, "--variants", quarter)
        many, memory = measured("handout", alone, "--variants", students)
    whole, whole_memory = measured("handout", COURSE, "--variants", 2)
    print(f"  the {len(cases)} cases: {singly:.1f} s singly, {together:.1f} s in one build")
    print(
        f"  {quarter} students: {few:.1f} s; {students} students: {many:.1f} s; the whole course: {whole:.1f} s"
    )
    each = many / students
    met = [
        meets("a student / building the cases singly", each / singly, at_most=0.5),
        meets("a student / one build of those cases", each / together, at_most=0.5),
        meets(
            f"time for each of {students} students / each of {quarter}", each / (few / quarter), at_most=1.1
        ),
        meets(f"peak memory for {students} students, MB", memory, at_most=1000),
        meets("peak memory for the whole course, MB", whole_memory, at_most=1000),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
