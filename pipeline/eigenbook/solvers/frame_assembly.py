"""The matrices of a plane frame, each of whose members is one element."""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse

from eigenbook.solvers import beam_elements as elements
from eigenbook.solvers.constraints import Elimination, eliminate
from eigenbook.solvers.plane_frame import PlaneFrame


class Assembly:
    """A frame's displacements u, its matrices in them, and their reduction to the coordinates q by u = T q.

    u has the three components of each node in turn, and then the rotation of each hinged end.
    """

    def __init__(self, frame: PlaneFrame) -> None:
        self.frame = frame
        self.released = _released_ends(frame)
        """[element, start or end]: the ends that have a rotation of their own."""
        self.size = frame.held.size + int(self.released.sum())
        numbers = 3 * frame.ends[:, :, None] + np.arange(3)
        numbers[self.released, 2] = np.arange(frame.held.size, self.size)
        self.numbers = numbers.reshape(-1, 6).astype(np.int32)
        """[element, end displacement]: its place in u."""
        self.rotation = elements.rotation(frame.directions)
        self.rigid = np.isinf(np.stack([frame.axial, frame.bending, frame.bending], axis=1))
        """[element, deformation]: those that cannot occur."""

    def nodal(self, values: np.ndarray) -> np.ndarray:
        """Values by node and component, as a vector like u."""
        return np.pad(values.ravel(), (0, self.size - values.size))

    def local(self, displacements: np.ndarray) -> np.ndarray:
        """Each element's end displacements in its own axes, from u."""
        return np.einsum("eij,ej->ei", self.rotation, displacements[self.numbers])

    def gather(self, forces: np.ndarray) -> np.ndarray:
        """Σ Rᵀf, of end forces in the elements' own axes."""
        turned = np.einsum("eji,ej->ei", self.rotation, forces)
        return np.bincount(self.numbers.ravel(), turned.ravel(), self.size)

    def assemble(self, matrices: np.ndarray) -> sparse.csr_array:
        """Σ RᵀkR, of matrices in the elements' own axes."""
        turned = self.rotation.mT @ matrices @ self.rotation
        rows, columns = np.broadcast_arrays(self.numbers[:, :, None], self.numbers[:, None, :])
        filled = turned != 0
        return sparse.csr_array(
            (turned[filled], (rows[filled], columns[filled])), shape=(self.size, self.size)
        )

    def rows(self, coefficients: np.ndarray) -> sparse.csr_array:
        """The matrix that gives from u some linear forms in each element's own end displacements."""
        turned = (coefficients @ self.rotation).reshape(-1, 6)
        columns, starts = self.numbers.repeat(coefficients.shape[1], axis=0), 6 * np.arange(len(turned) + 1)
        matrix = sparse.csr_array((turned.ravel(), columns.ravel(), starts), shape=(len(turned), self.size))
        matrix.eliminate_zeros()
        return matrix

    def reduce(self, matrix: sparse.csr_array) -> sparse.csr_array:
        """TᵀAT. An entry that is only the rounding of terms that cancel is dropped."""
        transformation = self.elimination.transformation
        reduced = transformation.T @ matrix @ transformation
        if len(self.elimination.eliminated):
            terms = abs(transformation).T @ abs(matrix) @ abs(transformation)
            reduced = reduced.multiply(abs(reduced) > 1e-14 * terms)
        return sparse.csr_array((reduced + reduced.T) / 2)

    @cached_property
    def element_stiffness(self) -> np.ndarray:
        axial, bending = (
            np.nan_to_num(value, posinf=0.0) for value in (self.frame.axial, self.frame.bending)
        )
        return elements.stiffness(self.frame.lengths, axial, bending)

    @cached_property
    def element_loads(self) -> np.ndarray:
        return elements.equivalent_loads(self.frame.lengths, self.frame.line_loads)

    @cached_property
    def stiffness(self) -> sparse.csr_array:
        return self.assemble(self.element_stiffness) + sparse.diags_array(self.nodal(self.frame.springs))

    @cached_property
    def loads(self) -> np.ndarray:
        return self.nodal(self.frame.forces) + self.gather(self.element_loads)

    def mass(self, lumped: bool) -> sparse.csr_array:
        element_mass = elements.lumped_mass if lumped else elements.consistent_mass
        members = self.assemble(element_mass(self.frame.lengths, self.frame.line_mass))
        return members + sparse.diags_array(self.nodal(self.frame.masses))

    @cached_property
    def constraints(self) -> sparse.csr_array:
        """C: a row for each deformation of a rigid element, and then for each link along a rigid floor."""
        links = [np.stack([floor[:-1], floor[1:]], axis=1) for floor in self.frame.floors]
        pairs = 3 * np.concatenate([np.zeros((0, 2), dtype=int), *links])
        places = np.repeat(np.arange(len(pairs)), 2), pairs.ravel()
        floors = sparse.csr_array((np.tile([-1.0, 1.0], len(pairs)), places), shape=(len(pairs), self.size))
        if not self.rigid.any():
            return floors
        members = self.rows(elements.compatibility(self.frame.lengths))[np.flatnonzero(self.rigid)]
        return sparse.vstack([members, floors], format="csr")

    @cached_property
    def elimination(self) -> Elimination:
        """q holds translations before rotations, and of those that move together the first with a mass."""
        frame = self.frame
        massive = frame.masses > 0
        massive[frame.ends[frame.line_mass > 0].ravel(), :2] = True
        rank = 2 * self.is_rotation + ~self.nodal(massive)
        found = eliminate(self.constraints, self.nodal(frame.held), rank * self.size + np.arange(self.size))
        order = np.argsort(self.is_rotation[found.kept], kind="stable")
        return replace(found, transformation=found.transformation[:, order], kept=found.kept[order])

    @cached_property
    def is_rotation(self) -> np.ndarray:
        place = np.arange(self.size)
        return (place % 3 == 2) | (place >= self.frame.held.size)


def _released_ends(frame: PlaneFrame) -> np.ndarray:
    """The hinged ends, less one at each node that nothing else would turn: it turns with its first member."""
    ends, released = frame.ends.ravel(), frame.hinged.ravel().copy()
    turned = frame.held[:, 2] | (frame.springs[:, 2] + frame.masses[:, 2] + abs(frame.forces[:, 2]) > 0)
    turned[ends[~released]] = True
    nodes, first_end = np.unique(ends, return_index=True)
    released[first_end[~turned[nodes]]] = False
    return released.reshape(-1, 2)
