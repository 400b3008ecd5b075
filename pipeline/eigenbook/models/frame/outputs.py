"""The responses of a frame that are linear in its coordinates: what dynamic analyses report of it."""

import numpy as np
from scipy import sparse

from eigenbook.dimensions import FORCE, LENGTH, MOMENT
from eigenbook.models.frame.system import Mesh
from eigenbook.models.system import Matrix, Output
from eigenbook.solvers.frame_forces import rigid_end_forces
from eigenbook.solvers.plane_frame import PlaneFrame, levels

MOST_MEMBERS = 200
"""A larger frame reports its floors and storeys only."""


def frame_outputs(mesh: Mesh, inertia: Matrix, is_dense: bool) -> dict[str, Output]:
    """Forces are those that would hold the frame still in its displaced shape."""
    assembly, layout = mesh.assembly, mesh.layout
    transformation = assembly.elimination.transformation
    floors, feet = _floors(mesh.whole)
    cuts = _cuts(assembly.frame, feet)
    cut = np.unique(cuts.indices // 6)
    # Forces in rigid members follow from equilibrium with the inertia forces, which takes a dense inverse.
    sloping = assembly.frame.directions[cut, 0] != 0
    rigid_cut = assembly.rigid[cut, 1].any() or (assembly.rigid[cut, 0] & sloping).any()
    has_members = len(layout.members) <= MOST_MEMBERS
    knows_rigid = is_dense and has_members
    end_forces = assembly.rows(assembly.element_stiffness) @ transformation
    if knows_rigid and (rigid_cut or assembly.rigid[:, 1].any()):
        end_forces = sparse.csr_array(end_forces + rigid_end_forces(assembly, inertia))

    outputs = {}
    if floors.shape[0]:
        labels = [str(floor + 1) for floor in range(floors.shape[0])]
        sway = floors @ transformation[: mesh.whole.held.size : 3]
        outputs["floor_displacement"] = Output(sway, LENGTH, labels)
        below = sparse.eye_array(len(labels), k=-1)
        outputs["drift"] = Output(sway - below @ sway, LENGTH, labels)
        if knows_rigid or not rigid_cut:
            shear = cuts @ end_forces
            heights = np.diff(np.append(mesh.whole.points[:, 1].min(), floors @ mesh.whole.points[:, 1]))
            outputs["shear"] = Output(shear, FORCE, labels)
            outputs["base_shear"] = Output(shear[[0]], FORCE, [""])
            outputs["base_moment"] = Output(sparse.csr_array(heights[None]) @ shear, MOMENT, [""])
    if has_members:
        for component, name in enumerate(("ux", "uy")):
            rows = transformation[component : mesh.whole.held.size : 3]
            outputs[name] = Output(rows, LENGTH, list(layout.nodes))
    if knows_rigid or (has_members and not assembly.rigid[:, 1].any()):
        for side, name in enumerate(("start_moment", "end_moment")):
            sign = sparse.diags_array((2.0 * side - 1) * ~mesh.whole.hinged[:, side])
            rows = sign @ end_forces[6 * mesh.outer_elements[:, side] + 3 * side + 2]
            outputs[name] = Output(rows, MOMENT, list(layout.members))
    if is_dense:
        return {name: Output(it.matrix.toarray(), it.dim, it.labels) for name, it in outputs.items()}
    return outputs


def _floors(frame: PlaneFrame) -> tuple[sparse.csr_array, np.ndarray]:
    """The matrix that averages over each floor's nodes, and the height of the foot of each storey.

    A floor is a level above the lowest at which there is a beam or a horizontal mass.
    """
    level, heights = levels(frame)
    on_floor = frame.masses[:, 0] > 0
    on_floor[frame.ends[frame.directions[:, 1] == 0]] = True
    nodes = np.flatnonzero(on_floor & (level > 0))
    used, floor, counts = np.unique(level[nodes], return_inverse=True, return_counts=True)
    mean = sparse.csr_array((1 / counts[floor], (floor, nodes)), shape=(len(used), len(level)))
    return mean, heights[np.append(0, used)[:-1]]


def _cuts(frame: PlaneFrame, feet: np.ndarray) -> sparse.csr_array:
    """From all end forces to the horizontal force on what stands below a cut just above each foot."""
    heights = frame.points[frame.ends, 1] - 1e-9 * frame.lengths.max()
    first, last = np.searchsorted(feet, heights.min(axis=1)), np.searchsorted(feet, heights.max(axis=1))
    element = np.repeat(np.arange(len(first)), last - first)
    storey = np.arange(len(element)) - np.repeat((last - first).cumsum() - last, last - first)
    cos, sin = frame.directions[element].T
    upper_end = 6 * element + 3 * (sin > 0)
    places = np.tile(storey, 2), np.append(upper_end, upper_end + 1)
    return sparse.csr_array((np.append(cos, -sin), places), shape=(len(feet), 6 * len(first)))
