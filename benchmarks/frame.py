"""Assembly and ten modes of a large frame, beside OpenSeesPy: `python benchmarks/frame.py`.

eigenbook reads a case file, assembles it and finds the modes; OpenSeesPy builds the same model and calls `eigen`
with its default solver. Imports count for neither. The whole of `solve`, which adds self-checks, modal masses
and the data for figures, is timed too, and is what the memory and the scaling are measured on.
"""

import resource
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from timing import fastest, meets

import eigenbook
from eigenbook.loading import Case

BAYS, STOREYS, MODES = 40, 80, 10
WIDTH, HEIGHT, MODULUS = 6.0, 3.0, 3e10
COLUMN, BEAM = (0.25, 5.2e-3, 625.0), (0.18, 5.4e-3, 3000.0)
"""Area, second moment and mass per length."""

CASE = """
title: A large frame
model:
  kind: frame
  sections:
    column: {{E: {modulus} Pa, A: {0} m^2, I: {1} m^4, mass: {2} kg/m}}
    beam: {{E: {modulus} Pa, A: {3} m^2, I: {4} m^4, mass: {5} kg/m}}
  grid:
    bays: {{width: {width} m, repeat: {bays}}}
    storeys: {{height: {height} m, columns: column, beams: beam, repeat: {storeys}}}
  mass_matrix: lumped
analyses:
  modes: {{kind: modal, count: {modes}}}
"""


def case_text(bays: int, storeys: int) -> str:
    sizes = {"modulus": MODULUS, "width": WIDTH, "height": HEIGHT}
    return CASE.format(*COLUMN, *BEAM, **sizes, bays=bays, storeys=storeys, modes=MODES)


def loaded(bays: int, storeys: int) -> Case:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "frame.yaml")
        path.write_text(case_text(bays, storeys))
        return eigenbook.load(path)


def with_eigenbook(bays: int, storeys: int) -> np.ndarray:
    return loaded(bays, storeys).model.system({}).modes(MODES).omega_squared


def whole_solve(bays: int, storeys: int) -> None:
    results = eigenbook.solve(loaded(bays, storeys))
    assert all(check.passed for section in results.sections.values() for check in section.checks)


def with_opensees(bays: int, storeys: int) -> np.ndarray:
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    nodes = np.arange(1, (bays + 1) * (storeys + 1) + 1).reshape(storeys + 1, -1)
    for (floor, line), node in np.ndenumerate(nodes):
        ops.node(int(node), WIDTH * line, HEIGHT * floor)
    for node in nodes[0]:
        ops.fix(int(node), 1, 1, 1)
    members = [(ends, COLUMN) for ends in zip(nodes[:-1].flat, nodes[1:].flat, strict=True)]
    members += [(ends, BEAM) for ends in zip(nodes[1:, :-1].flat, nodes[1:, 1:].flat, strict=True)]
    for tag, (ends, (area, inertia, mass)) in enumerate(members, start=1):
        ops.element("elasticBeamColumn", tag, *map(int, ends), area, MODULUS, inertia, 1, "-mass", mass)
    return np.array(ops.eigen(MODES))


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def memory(storeys: int) -> tuple[float, float]:
    """The peak of a new process, and how much of it the frame adds to the imports. SuperLU's is included."""
    whole_solve(BAYS, 4)
    before = peak_megabytes()
    whole_solve(BAYS, storeys)
    return peak_megabytes(), peak_megabytes() - before


def main() -> int:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as processes:
        (peak, added), (tall_peak, tall_added) = processes.map(memory, (STOREYS, 10 * STOREYS))
    # The two take turns, so that a busy spell of the machine slows both.
    ours = theirs = whole = np.inf
    for _ in range(4):
        our_time, roots = fastest(lambda: with_eigenbook(BAYS, STOREYS), 3)
        their_time, their_roots = fastest(lambda: with_opensees(BAYS, STOREYS), 2)
        whole = min(whole, fastest(lambda: whole_solve(BAYS, STOREYS), 2)[0])
        ours, theirs = min(ours, our_time), min(theirs, their_time)
    taller, _ = fastest(lambda: whole_solve(BAYS, 10 * STOREYS), 3)
    print(f"{BAYS} bays, {STOREYS} storeys: eigenbook {ours:.3f} s, OpenSeesPy {theirs:.3f} s")
    print(f"The whole solve: {whole:.3f} s, or {theirs / whole:.2f} times as fast as OpenSeesPy")
    print(f"The whole solve of {10 * STOREYS} storeys: {taller:.3f} s and {tall_peak:.0f} MB")
    met = [
        meets("Largest relative difference in ω²", abs(roots / their_roots - 1).max(), at_most=1e-8),
        meets("Times as fast as OpenSeesPy", theirs / ours, at_least=3),
        meets("Peak memory of the whole process, MB", peak, at_most=500),
        meets("Ten times the storeys: times the time", taller / whole, at_most=15),
        meets("Ten times the storeys: times the memory beyond imports", tall_added / added, at_most=15),
    ]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
