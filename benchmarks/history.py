"""Fifty storeys with Rayleigh damping through 5,000 steps of a ground motion, beside OpenSeesPy.

Both use Newmark's average acceleration, so their histories must agree, and both are timed for the same work:
assembly, the eigenproblem for the damping, and the motion of every floor at every step. OpenSees runs in one call
with its matrix factored once, and records only the roof. The whole of `eigenbook.solve`, which adds shears, peaks,
self-checks and the report's data, is timed too.

Run as `python benchmarks/history.py`. The exit status is 1 if a target is missed.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
from timing import fastest, meets, peak_bytes

import eigenbook
from eigenbook.analyses.base import Context
from eigenbook.analyses.history import HistorySpec
from eigenbook.analyses.history.motion import solve_motion
from eigenbook.loading import Case

STOREYS, MASS, STIFFNESS, RATIO, STEP = 50, 1e5, 4e8, 0.05, 0.01
CASE = f"""
title: Fifty storeys
model:
  kind: shear_building
  storeys: [{{mass: {MASS} kg, stiffness: {STIFFNESS} N/m, repeat: {STOREYS}}}]
  damping: {{rayleigh: {{modes: [1, 3], ratios: {RATIO}}}}}
analyses:
  quake: {{kind: history, method: METHOD, ground: {{file: RECORD, step: {STEP}, unit: m/s^2}}}}
"""


def case_for(record: np.ndarray, method: str, folder: Path) -> Case:
    name = f"{method}-{len(record)}"
    np.savetxt(folder / f"{name}.txt", record)
    (folder / f"{name}.yaml").write_text(CASE.replace("METHOD", method).replace("RECORD", f"{name}.txt"))
    return eigenbook.load(folder / f"{name}.yaml")


def ours(case: Case) -> np.ndarray:
    spec = case.analyses["quake"]
    assert isinstance(spec, HistorySpec)
    context = Context(case.model, case.model.system({}), {}, np.empty(0), [], is_first=True)
    return solve_motion(spec, context).at_steps.displacement[-1, 1:]


def opensees(record: np.ndarray, folder: Path) -> np.ndarray:
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.uniaxialMaterial("Elastic", 1, STIFFNESS)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for floor in range(1, STOREYS + 1):
        ops.node(floor, 0.0, "-mass", MASS)
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", 1, "-dir", 1, "-doRayleigh", 1)
    first, _, third = np.sqrt(ops.eigen(3))
    ops.rayleigh(2 * RATIO * first * third / (first + third), 0.0, 2 * RATIO / (first + third), 0.0)
    ops.timeSeries("Path", 1, "-dt", STEP, "-values", *record, "-useLast")
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    roof = folder / "roof.out"
    ops.recorder("Node", "-file", str(roof), "-precision", 12, "-node", STOREYS, "-dof", 1, "disp")
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    ops.analyze(len(record) - 1, STEP)
    ops.wipe()
    return np.loadtxt(roof)


def main(folder: Path) -> bool:
    long_record = np.append(0, np.random.default_rng(0).normal(size=50_000))
    record = long_record[:5_001]
    newmark, exact = (case_for(record, method, folder) for method in ("newmark", "exact"))
    longer = case_for(long_record, "newmark", folder)

    theirs, expected = fastest(lambda: opensees(record, folder))
    seconds, roof = fastest(lambda: ours(newmark), 15)
    exact_seconds, _ = fastest(lambda: ours(exact), 15)
    whole, _ = fastest(lambda: eigenbook.solve(newmark))
    print(f"eigenbook {seconds:.4f} s, by the exact method {exact_seconds:.4f} s; OpenSeesPy {theirs:.4f} s")
    print(
        f"The whole of eigenbook.solve takes {whole:.4f} s, a speed of {theirs / whole:.3g} times OpenSeesPy's"
    )
    difference = np.abs(roof - expected).max() / np.abs(expected).max()
    slower = fastest(lambda: eigenbook.solve(longer), 3)[0] / whole
    memory = peak_bytes(lambda: eigenbook.solve(longer)) / peak_bytes(lambda: eigenbook.solve(newmark))
    met = [
        meets("Speed of Newmark's method, over OpenSeesPy's", theirs / seconds, at_least=5),
        meets("Speed of the exact method, over the same", theirs / exact_seconds, at_least=5),
        meets("Largest difference at the roof, over its peak", difference, at_most=1e-6),
        meets("Time of a whole solve, for ten times the steps", slower, at_most=15),
        meets("Memory of a whole solve, for ten times the steps", memory, at_most=15),
    ]
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
