"""The responses of a frame that are linear in its coordinates: what dynamic analyses report of it."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from eigenbook.dimensions import LENGTH, MOMENT
from eigenbook.models.frame.storeys import floor_means, storey_forces
from eigenbook.models.frame.system import Mesh
from eigenbook.models.system import Output
from eigenbook.solvers.frame_forces import rigid_end_forces

MOST_MEMBERS = 200
"""A larger frame reports its floors and storeys only."""
_MOST_RIGID_TERMS = 2_000_000


def frame_outputs(mesh: Mesh, is_dense: bool) -> dict[str, Output]:
    outputs = _displacements(mesh) | _forces(mesh, is_dense)
    return {name: replace(it, matrix=it.matrix.toarray()) if is_dense else it for name, it in outputs.items()}


def _displacements(mesh: Mesh) -> dict[str, Output]:
    transformation, floors = mesh.assembly.elimination.transformation, floor_means(mesh.whole)
    ux, uy = (transformation[axis : mesh.whole.held.size : 3] for axis in (0, 1))
    outputs = {}
    if labels := [str(floor + 1) for floor in range(floors.shape[0])]:
        sway, below = floors @ ux, sparse.eye_array(len(labels), k=-1)
        outputs["floor_displacement"] = Output(sway, LENGTH, labels)
        outputs["drift"] = Output(sway - below @ sway, LENGTH, labels)
    if len(mesh.layout.members) <= MOST_MEMBERS:
        nodes = list(mesh.layout.nodes)
        outputs |= {"ux": Output(ux, LENGTH, nodes), "uy": Output(uy, LENGTH, nodes)}
    return outputs


def _forces(mesh: Mesh, is_dense: bool) -> dict[str, Output]:
    """Those that would hold the frame still in its displaced shape.

    Forces in rigid members take a dense inverse, so a large frame omits the responses that involve them.
    """
    assembly, transformation = mesh.assembly, mesh.assembly.elimination.transformation
    is_level, is_plumb = (assembly.frame.directions[:, ::-1] == 0).T
    stiff_along, stiff_across = assembly.rigid[:, :2].T
    rigid_shears, rigid_moments = (
        (~is_level & (stiff_across | (stiff_along & ~is_plumb))).any(),
        stiff_across.any(),
    )
    is_small = is_dense and assembly.numbers.size * transformation.shape[1] <= _MOST_RIGID_TERMS
    forces = storey_forces(mesh) if is_small or not rigid_shears else {}
    if len(mesh.layout.members) <= MOST_MEMBERS and (is_small or not rigid_moments):
        forces |= _end_moments(mesh)
    elastic = assembly.rows(assembly.element_stiffness)
    matrices = {name: force.matrix @ elastic @ transformation for name, force in forces.items()}
    if is_small and (rigid_shears or rigid_moments):
        rigid = sparse.csr_array(rigid_end_forces(assembly, mesh.inertia))
        matrices = {name: matrix + forces[name].matrix @ rigid for name, matrix in matrices.items()}
    return {name: replace(forces[name], matrix=matrix) for name, matrix in matrices.items()}


def _end_moments(mesh: Mesh) -> dict[str, Output]:
    """From the end forces of the elements, with the signs of a static analysis."""
    members, moments = list(mesh.layout.members), {}
    for side, (name, sign) in enumerate((("start_moment", -1.0), ("end_moment", 1.0))):
        places = np.arange(len(members)), 6 * mesh.outer_elements[:, side] + 3 * side + 2
        shape = len(members), mesh.assembly.numbers.size
        moments[name] = Output(
            sparse.csr_array((sign * ~mesh.whole.hinged[:, side], places), shape), MOMENT, members
        )
    return moments
