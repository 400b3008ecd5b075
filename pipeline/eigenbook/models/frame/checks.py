"""Checks of a frame's assembled matrices, by moving it as a rigid body."""

import numpy as np

from eigenbook.models.frame.system import Mesh
from eigenbook.results.data import SelfCheck


def assembly_checks(mesh: Mesh) -> list[SelfCheck]:
    """Freed of its supports and springs, a frame resists no rigid motion, and a translation moves all its mass."""
    assembly, whole = mesh.assembly, mesh.whole
    x, y = (assembly.frame.points - whole.points[0]).T
    motions = np.zeros((assembly.size, 3))
    horizontal, vertical = (motions[axis : 3 * len(x) : 3] for axis in (0, 1))
    horizontal[:, 0], vertical[:, 1] = 1.0, 1.0
    horizontal[:, 2], vertical[:, 2], motions[assembly.is_rotation, 2] = -y, x, 1.0

    forces = assembly.stiffness @ motions - assembly.nodal(assembly.frame.springs)[:, None] * motions
    terms = (abs(assembly.stiffness) @ abs(motions)).max(axis=0)
    checks = [
        SelfCheck("rigid_motion", float((abs(forces).max(axis=0) / np.where(terms, terms, 1)).max()), 1e-10)
    ]
    expected = whole.line_mass @ whole.lengths + whole.masses[:, :2].sum(axis=0)
    if expected.any():
        moved = (motions * (mesh.inertia @ motions)).sum(axis=0)[:2]
        checks.append(SelfCheck("frame_mass", float(abs(moved - expected).max() / expected.max()), 1e-10))
    return checks
