"""A frame seen as a building: its floors, and the horizontal forces that its storeys carry."""

import numpy as np
from scipy import sparse

from eigenbook.dimensions import FORCE, MOMENT
from eigenbook.models.frame.system import Mesh
from eigenbook.models.system import Output
from eigenbook.solvers.plane_frame import PlaneFrame, levels


def floor_means(frame: PlaneFrame) -> sparse.csr_array:
    """The matrix that averages over the nodes of each floor, from the ground up.

    A floor is a level above the lowest at which there is a beam or a horizontal mass.
    """
    level = levels(frame)
    on_floor = frame.masses[:, 0] > 0
    on_floor[frame.ends[frame.directions[:, 1] == 0]] = True
    nodes = np.flatnonzero(on_floor & (level > 0))
    used, floor, counts = np.unique(level[nodes], return_inverse=True, return_counts=True)
    return sparse.csr_array((1 / counts[floor], (floor, nodes)), shape=(len(used), len(level)))


def storey_forces(mesh: Mesh) -> dict[str, Output]:
    """The shears at the feet of the storeys, and the moment ∫V dy of all horizontal forces about the base.

    The matrices act on the end forces of the elements, not on the coordinates. A level beam has none.
    """
    frame, heights = mesh.assembly.frame, mesh.whole.points[:, 1]
    if not frame.directions[:, 1].any():
        return {}
    floors = floor_means(mesh.whole) @ heights
    horizontal = _horizontal_parts(frame)
    shear = _cuts(frame, np.append(heights.min(), floors[:-1])) @ horizontal
    levers = sparse.csr_array(np.outer(frame.spans[:, 1], [-0.5, 0.5]).reshape(1, -1))
    labels = [str(storey + 1) for storey in range(len(floors))]
    return ({"shear": Output(shear, FORCE, labels)} if labels else {}) | {
        "base_shear": Output(shear[[0]], FORCE, [""]),
        "base_moment": Output(levers @ horizontal, MOMENT, [""]),
    }


def _horizontal_parts(frame: PlaneFrame) -> sparse.csr_array:
    """From the end forces in the elements' axes to their x components, an end at a time."""
    cos, sin = frame.directions.repeat(2, axis=0).T
    ends = np.arange(len(cos))
    places = np.tile(ends, 2), np.append(3 * ends, 3 * ends + 1)
    return sparse.csr_array((np.append(cos, -sin), places), shape=(len(ends), 3 * len(ends)))


def _cuts(frame: PlaneFrame, feet: np.ndarray) -> sparse.csr_array:
    """For each foot, −1 at the lower end of every element that rises from it or past it."""
    heights = frame.points[frame.ends, 1] - 1e-9 * frame.lengths.max()
    first, last = np.searchsorted(feet, heights.min(axis=1)), np.searchsorted(feet, heights.max(axis=1))
    element = np.repeat(np.arange(len(first)), last - first)
    storey = np.arange(len(element)) - np.repeat((last - first).cumsum() - last, last - first)
    lower_end = 2 * element + (frame.directions[element, 1] < 0)
    return sparse.csr_array((-np.ones(len(element)), (storey, lower_end)), shape=(len(feet), 2 * len(first)))
