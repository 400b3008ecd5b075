"""What references, the sketch and the working are told of a frame."""

import numpy as np

from eigenbook.case.scope import Scope
from eigenbook.dimensions import FORCE, STIFFNESS
from eigenbook.models.base import Coordinates
from eigenbook.models.frame.given import given_data
from eigenbook.models.frame.system import FrameSystem
from eigenbook.results.data import Notice
from eigenbook.results.frame import stored_geometry
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.factorisation import factorise_definite


def describe_frame(system: FrameSystem, coordinates: Coordinates, scope: Scope, outcome: Outcome) -> None:
    mesh, layout = system.mesh, system.mesh.layout
    assembly, spec = mesh.assembly, layout.spec
    geometry = stored_geometry(mesh.whole, assembly, layout.element_counts)
    outcome.results |= {name: Quantity(values) for name, values in geometry.items()}
    if system.geometric is not None:
        first, last = mesh.outer_elements.T
        tension = -(system.compression[first, 0] + system.compression[last, 1]) / 2
        outcome.results["axial_force"] = Quantity(tension + 0.0, FORCE, labels=[list(layout.members)])
    if not system.is_sparse:
        _add_condensed(system, coordinates, outcome)
    outcome.facts |= {
        "nodes": list(layout.nodes),
        "members": list(layout.members),
        "section_of": layout.section_of,
        "elements": len(assembly.numbers),
        "displacements": assembly.size,
        "held": int(assembly.frame.held.sum()),
        "eliminated": len(assembly.elimination.eliminated),
        "stretches": bool(np.isfinite(mesh.whole.axial).any()),
        "has_line_mass": bool(mesh.whole.line_mass.any()),
        "has_mass": system.mass is not None,
        "has_compression": system.geometric is not None,
        "undivided": spec.divisions is None and not layout.divisions,
        "rigid_floors": spec.rigid_floors,
        "rigid_members": bool(assembly.rigid.any()),
        "mass_matrix": spec.mass_matrix,
        "axial_forces": spec.axial_forces,
        "shaking": mesh.shaking,
        **given_data(mesh, scope),
    }


def _add_condensed(system: FrameSystem, coordinates: Coordinates, outcome: Outcome) -> None:
    """K̂ = K_tt − K_t0 K_00⁻¹ K_0t on the coordinates with mass, and the inverse of the floors' flexibility."""
    stiffness, factors = system.stiffness, factorise_definite(system.stiffness)
    if factors is None:
        if system.mesh.whole.held.any():
            outcome.notices.append(Notice("mechanism", {"place": system.mesh.loosest(stiffness)[0]}))
        return
    floors = system.outputs.get("floor_displacement")
    if floors and np.linalg.matrix_rank(floors.matrix) == len(floors.labels):
        flexibility = floors.matrix @ factors.solve(floors.matrix.T)
        outcome.results["lateral_stiffness"] = Quantity(np.linalg.inv(flexibility), STIFFNESS)
    if system.mass is not None and (massive := system.mass.diagonal() > 0).any() and not massive.all():
        kept, rest = np.flatnonzero(massive), np.flatnonzero(~massive)
        coupling, block = stiffness[np.ix_(rest, kept)], np.ix_(kept, kept)
        relief = coupling.T @ np.linalg.solve(stiffness[np.ix_(rest, rest)], coupling)
        for name, matrix in (("stiffness", stiffness[block] - relief), ("mass", system.mass[block])):
            outcome.results[f"condensed_{name}"] = Quantity(matrix, coordinates.matrix_dim(name)[block])
        outcome.facts["condensed"] = [coordinates.symbols[i] for i in kept]
