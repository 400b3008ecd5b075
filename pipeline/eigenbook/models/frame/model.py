"""The frame model: from its layout to M, K, P and the loads."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import sympy

from eigenbook.case.evaluation import Point
from eigenbook.case.scope import Scope
from eigenbook.dimensions import Dim
from eigenbook.models.base import Coordinates, Model
from eigenbook.models.frame.checks import assembly_checks
from eigenbook.models.frame.description import describe_frame
from eigenbook.models.frame.exact import exact_matrices
from eigenbook.models.frame.layout import Layout
from eigenbook.models.frame.outputs import frame_outputs
from eigenbook.models.frame.reading import read_layout
from eigenbook.models.frame.spec import FrameSpec
from eigenbook.models.frame.statics import static_forces
from eigenbook.models.frame.system import FrameSystem, Mesh
from eigenbook.models.system import Matrix, Support, System
from eigenbook.results.quantity import Outcome
from eigenbook.solvers import frame_forces
from eigenbook.solvers.constraints import TooEntangled
from eigenbook.solvers.factorisation import factorise_definite
from eigenbook.solvers.frame_assembly import Assembly
from eigenbook.solvers.plane_frame import connected_floors, subdivide

DENSE_UNKNOWNS = 300
"""A larger frame has sparse matrices."""


@dataclass
class FrameModel(Model):
    """Which displacements are independent depends on the geometry, so the first point settles them."""

    layout: Layout
    first_mesh: Mesh | None = None

    @classmethod
    def of(cls, spec: FrameSpec, scope: Scope) -> "FrameModel":
        return cls(spec, scope, Coordinates([], [], Dim(np.zeros((0, 3)))), read_layout(spec))

    def assemble(self, point: Point) -> System:
        mesh = self._mesh(point)
        assembly, transformation = mesh.assembly, mesh.assembly.elimination.transformation
        stiffness = assembly.reduce(assembly.stiffness)
        has_mass = mesh.inertia.count_nonzero() > 0
        is_loaded = mesh.whole.forces.any() or mesh.whole.line_loads.any()
        compression = self._compression(mesh, stiffness) if is_loaded else np.zeros(assembly.frame.ends.shape)
        is_dense = len(self.coordinates) <= DENSE_UNKNOWNS

        def stored(matrix: Matrix) -> Matrix:
            return matrix.toarray() if is_dense else matrix

        return FrameSystem(
            self.spec.place,
            stored(stiffness),
            stored(assembly.reduce(mesh.inertia)) if has_mass else None,
            self._shaking(mesh) if has_mass else None,
            geometric=stored(frame_forces.geometric_stiffness(assembly, compression))
            if compression.any()
            else None,
            loads=transformation.T @ assembly.loads if is_loaded else None,
            outputs=frame_outputs(mesh, is_dense),
            mesh=mesh,
            compression=compression,
        )

    def _mesh(self, point: Point) -> Mesh:
        whole = self.layout.at(point)
        if self.spec.rigid_floors:
            whole = replace(whole, floors=connected_floors(whole))
        mesh = Mesh(self.layout, whole, Assembly(subdivide(whole, self.layout.element_counts)))
        try:
            kept = mesh.assembly.elimination.kept
        except TooEntangled:
            raise self.spec.place.error(
                "too many rigid members meet at angles for their constraints to be eliminated",
                "Give their sections an area `A`",
            ) from None
        if not len(kept):
            raise self.spec.place.error(
                "supports and rigid members hold every node, so nothing can move",
                "Cut the members into elements with `divisions`, or give their sections an area `A`",
            )
        if self.first_mesh is None:
            self.first_mesh, self.coordinates = mesh, mesh.coordinates()
        elif not np.array_equal(kept, self.first_mesh.assembly.elimination.kept):
            raise self.spec.place_of("nodes").error(
                "which displacements are free depends on the values of the symbols",
                "Write positions that line up with the same symbols",
            )
        return mesh

    def _compression(self, mesh: Mesh, stiffness: Matrix) -> np.ndarray:
        factors = factorise_definite(stiffness)
        if factors is None:
            raise mesh.mechanism(stiffness)
        compression = frame_forces.first_order_compression(mesh.assembly, factors)
        if self.spec.axial_forces == "first_order":
            return compression
        converged = frame_forces.second_order_compression(mesh.assembly, compression)
        if converged is None:
            raise self.spec.place_of("axial_forces").error(
                "the frame has no stable second-order equilibrium: its loads pass the critical ones",
                "Reduce the loads, or use `first_order`",
            )
        return converged

    def _shaking(self, mesh: Mesh) -> Support:
        """b = TᵀM r, where r moves every node, supports included. Point masses on supports do not count."""
        assembly, frame, inertia = mesh.assembly, mesh.assembly.frame, mesh.inertia
        axis = int(mesh.shaking == "vertical")
        rigid = assembly.nodal(np.tile(np.eye(3)[axis], (len(frame.points), 1)))
        at_points = inertia.diagonal() if self.spec.mass_matrix == "lumped" else assembly.nodal(frame.masses)
        total = rigid @ (inertia @ rigid - at_points * assembly.nodal(frame.held))
        load = assembly.elimination.transformation.T @ (inertia @ rigid)
        return Support(load, rigid[assembly.elimination.kept], total_mass=float(total))

    def describe(self, system: System, point: Point) -> Outcome:
        assert isinstance(system, FrameSystem)
        outcome = super().describe(system, point)
        describe_frame(system, self.coordinates, self.scope, outcome)
        outcome.checks += assembly_checks(system.mesh)
        return outcome

    def static_forces(
        self, system: FrameSystem, displacement: np.ndarray, force: np.ndarray | None, load_factor: float
    ) -> Outcome:
        return static_forces(system, displacement, force, load_factor)

    def exact(self, name: str) -> sympy.Matrix | None:
        return self._exact.get(name)

    @cached_property
    def _exact(self) -> dict[str, Any]:
        return exact_matrices(self.first_mesh) if self.first_mesh else {}
