"""The forces in a plane frame: at the ends of its elements, rigid ones included, and at its supports."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from eigenbook.solvers import beam_elements as elements
from eigenbook.solvers.definiteness import equilibration
from eigenbook.solvers.factorisation import Factorisation, Factors, factorise_definite
from eigenbook.solvers.frame_assembly import Assembly

_SLENDERNESS = 1e3
"""Length over radius of gyration of the section that stands in for redundant rigid members."""
_SETTLED = 1e-11
_ITERATIONS = 200


@dataclass(frozen=True)
class FrameForces:
    ends: np.ndarray
    """[element, end force]: what the nodes apply to it, in its own axes."""
    reactions: np.ndarray
    """[node, component]: what supports and springs apply to the frame."""

    @property
    def compression(self) -> np.ndarray:
        """[element, start or end]. What is only the rounding of other forces is zero."""
        compression = self.ends[:, [0, 3]] * [1, -1]
        return np.where(abs(compression) > 1e-11 * abs(self.ends[:, [0, 1, 3, 4]]).max(), compression, 0.0)


def recover_forces(
    assembly: Assembly,
    displacements: np.ndarray,
    loads: np.ndarray | None = None,
    compression: np.ndarray | None = None,
) -> FrameForces:
    """End forces (k − p) u + aᵀλ − f₀ and reactions, for displacements u in equilibrium with the loads.

    `loads` are nodal, in place of the frame's own. With `compression`, equilibrium is of the second order.
    """
    frame = assembly.frame
    stiffness = assembly.element_stiffness
    if compression is not None:
        stiffness = stiffness - elements.geometric_stiffness(frame.lengths, compression)
    ends = np.einsum("eij,ej->ei", stiffness, assembly.local(displacements))
    if loads is None:
        loads, ends = assembly.nodal(frame.forces), ends - assembly.element_loads
    springs = assembly.nodal(frame.springs) * displacements
    unbalanced = loads - assembly.gather(ends) - springs
    multipliers = constraint_forces(assembly, unbalanced)
    rigid = np.zeros(assembly.rigid.shape)
    rigid[assembly.rigid] = multipliers[: assembly.rigid.sum()]
    ends += np.einsum("eji,ej->ei", elements.compatibility(frame.lengths), rigid)
    reactions = (assembly.constraints.T @ multipliers - unbalanced) * assembly.nodal(frame.held) - springs
    return FrameForces(ends, reactions[: frame.held.size].reshape(-1, 3))


def constraint_forces(assembly: Assembly, unbalanced: np.ndarray) -> np.ndarray:
    """λ of Cᵀλ = r: the forces in rigid parts that carry what elasticity does not, for each column of r.

    Where equilibrium leaves λ open, it is the limit for rigid members of one slender section, of stiffness
    W: λ = W C y with CᵀW C y = r. A rigid floor carries nothing that rigid members can.
    """
    elimination, lengths = assembly.elimination, assembly.frame.lengths
    if not len(elimination.eliminated):
        return np.zeros((assembly.constraints.shape[0], *unbalanced.shape[1:]))
    axial = (_SLENDERNESS / lengths.mean()) ** 2
    blocks = elements.deformation_stiffness(lengths, np.full_like(lengths, axial), np.ones_like(lengths))
    places = np.arange(len(lengths) + 1)
    rigid = np.flatnonzero(assembly.rigid)
    members = sparse.bsr_array((blocks, places[:-1], places)).tocsr()[rigid][:, rigid]
    floors = sparse.diags_array(~elimination.redundant[len(rigid) :] * axial / lengths.mean())
    constraints = assembly.constraints[:, elimination.eliminated]
    weighted = sparse.block_diag([members, floors], format="csr") @ constraints
    factors = Factorisation(constraints.T @ weighted)
    unbalanced = unbalanced[elimination.eliminated]
    forces = weighted @ factors.solve(unbalanced)
    # The normal equations square the condition of C: one refinement wins the digits back.
    return forces + weighted @ factors.solve(unbalanced - constraints.T @ forces)


def rigid_end_forces(assembly: Assembly, mass: sparse.csr_array) -> np.ndarray:
    """The dense matrix from q to the part aᵀλ of the end forces, under forces that would hold q still.

    Those forces add up to K q, and are spread as inertia forces are: M T (TᵀM T)⁺ K q.
    """
    transformation, elastic = assembly.elimination.transformation, assembly.stiffness
    stiffness, inertia = assembly.reduce(elastic).toarray(), assembly.reduce(mass).toarray()
    scale = equilibration(inertia)[:, None]
    accelerations = scale * np.linalg.lstsq(scale * inertia * scale.T, scale * stiffness, rcond=1e-12)[0]
    unbalanced = mass @ (transformation @ accelerations) - (elastic @ transformation).toarray()
    forces = np.zeros((*assembly.rigid.shape, len(stiffness)))
    forces[assembly.rigid] = constraint_forces(assembly, unbalanced)[: assembly.rigid.sum()]
    return (elements.compatibility(assembly.frame.lengths).mT @ forces).reshape(-1, len(stiffness))


def geometric_stiffness(assembly: Assembly, compression: np.ndarray) -> sparse.csr_array:
    """P in the coordinates q."""
    return assembly.reduce(
        assembly.assemble(elements.geometric_stiffness(assembly.frame.lengths, compression))
    )


def first_order_compression(assembly: Assembly, stiffness: Factors) -> np.ndarray:
    """The axial forces under the frame's own loads, from K q = f."""
    transformation = assembly.elimination.transformation
    displacements = transformation @ stiffness.solve(transformation.T @ assembly.loads)
    return recover_forces(assembly, displacements).compression


def second_order_compression(assembly: Assembly, start: np.ndarray) -> np.ndarray | None:
    """The axial forces N that (K − P(N)) q = f gives back, or None if there is no stable equilibrium."""
    transformation = assembly.elimination.transformation
    stiffness, loads = assembly.reduce(assembly.stiffness), transformation.T @ assembly.loads
    compression, last_change = start, np.inf
    for _ in range(_ITERATIONS):
        factors = factorise_definite(stiffness - geometric_stiffness(assembly, compression))
        if factors is None:
            return None
        found = recover_forces(assembly, transformation @ factors.solve(loads), None, compression).compression
        change = abs(found - compression).max() / (abs(found).max() or 1.0)
        if change <= _SETTLED or last_change <= change < np.sqrt(_SETTLED):
            return found
        compression, last_change = found, change
    return None
