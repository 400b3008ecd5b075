"""What a static analysis finds in a frame beyond its coordinates: movements, member forces and reactions."""

import numpy as np

from eigenbook.dimensions import FORCE, LENGTH, MOMENT, NUMBER
from eigenbook.models.frame.storeys import storey_forces
from eigenbook.models.frame.system import FrameSystem, Mesh
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers import frame_statics
from eigenbook.solvers.frame_forces import recover_forces

_DIAGRAM_POINTS = 21
_ROUNDING = 1e-11
_IMBALANCE = 1e-4
"""Reactions lose digits as elements get short: a member in a thousand parts keeps about five."""


def static_forces(
    system: FrameSystem, displacement: np.ndarray, force: np.ndarray | None, load_factor: float
) -> Outcome:
    """For coordinates in equilibrium with `force`, or without it with the frame's own loads."""
    mesh, assembly = system.mesh, system.mesh.assembly
    moved = assembly.elimination.transformation @ displacement
    frame, loads = assembly.frame, None
    nodal, line_loads = frame.forces, frame.line_loads
    if force is not None:
        loads = np.bincount(assembly.elimination.kept, force, assembly.size)
        nodal, line_loads = loads[: frame.held.size].reshape(-1, 3), np.zeros_like(line_loads)
    forces = recover_forces(assembly, moved, loads, load_factor * system.compression if load_factor else None)
    moments = frame_statics.bending_moments(frame, forces.ends, line_loads)

    outcome = Outcome(
        _nodal_results(mesh, moved, forces.reactions) | _member_results(mesh, forces.ends, moments)
    )
    outcome.results |= _storey_results(mesh, forces.ends, line_loads)
    stations = np.linspace(0, 1, _DIAGRAM_POINTS if len(moments) < 500 else 5)
    outcome.results["_moments"] = Quantity(np.polynomial.polynomial.polyval(stations, moments.T), MOMENT)
    outcome.results["_sag"] = Quantity(frame_statics.sag(frame, line_loads, stations), LENGTH)
    _add_summary(outcome, mesh)
    if assembly.elimination.redundant[: assembly.rigid.sum()].any():
        outcome.notices.append(Notice("redundant_rigid_members"))

    hinge_moments = 0.0 if loads is None else loads[frame.held.size :].sum()
    imbalance = frame_statics.imbalance(frame, nodal + forces.reactions, line_loads, hinge_moments)
    # In the second order, moments balance on the displaced frame, and elements are no longer exact.
    outcome.checks = [
        SelfCheck("overall_equilibrium", float(imbalance[: 2 if load_factor else 3].max()), _IMBALANCE)
    ]
    if not load_factor:
        misfit = frame_statics.misfit(frame, assembly.local(moved), forces.ends, line_loads)
        outcome.checks.append(SelfCheck("member_deformation", misfit, 1e-6))
    return outcome


def _nodal_results(mesh: Mesh, moved: np.ndarray, reactions: np.ndarray) -> dict[str, Quantity]:
    names = list(mesh.layout.nodes)
    lever = np.array([1, 1, mesh.whole.lengths.max()])
    movements = _cleaned(moved[: reactions.size].reshape(-1, 3) * lever) / lever
    reactions = _cleaned(reactions / lever) * lever
    columns = zip(
        ("ux", "uy", "rotation", "reaction_x", "reaction_y", "reaction_moment"),
        np.hstack([movements, reactions])[: len(names)].T,
        (LENGTH, LENGTH, NUMBER, FORCE, FORCE, MOMENT),
        strict=True,
    )
    return {name: Quantity(values, dim, labels=[names]) for name, values, dim in columns}


def _member_results(mesh: Mesh, ends: np.ndarray, moments: np.ndarray) -> dict[str, Quantity]:
    """Tension is positive, and so is a moment that sags a member drawn from left to right. V = dM/dx."""
    first, last = mesh.outer_elements.T
    lever = np.tile([1, 1, mesh.whole.lengths.max()], 2)
    ends = _cleaned(ends / lever) * lever
    span = frame_statics.level_values(moments)
    span[abs(span) <= _ROUNDING * abs(ends / lever).max() * lever[2]] = 0.0

    def largest(values: np.ndarray) -> np.ndarray:
        """In size, over each member's elements. Of two that are equal and opposite, the negative one."""
        highest, lowest = (
            np.maximum.reduceat(values, first).max(axis=1),
            np.minimum.reduceat(values, first).min(axis=1),
        )
        return np.where(highest > -lowest * (1 + 1e-9), highest, lowest)

    results = {
        "axial_force": ((ends[last, 3] - ends[first, 0]) / 2, FORCE),
        "start_shear": (ends[first, 1], FORCE),
        "end_shear": (-ends[last, 4], FORCE),
        "start_moment": (-ends[first, 2], MOMENT),
        "end_moment": (ends[last, 5], MOMENT),
        "largest_moment": (largest(np.hstack([span, ends[:, [2, 5]] * [-1, 1]])), MOMENT),
        "_span_moment": (largest(span), MOMENT),
    }
    names = list(mesh.layout.members)
    return {name: Quantity(values + 0.0, dim, labels=[names]) for name, (values, dim) in results.items()}


def _storey_results(mesh: Mesh, ends: np.ndarray, line_loads: np.ndarray) -> dict[str, Quantity]:
    """From the true end forces: the system's outputs know nothing of loads between the nodes."""
    results = {
        name: Quantity(force.matrix @ ends.ravel(), force.dim, labels=[force.labels])
        for name, force in storey_forces(mesh).items()
    }
    if results:
        # Under a load that varies, the shear is a parabola, whose mean is not that of its ends.
        (run, rise), (along, across) = mesh.assembly.frame.spans.T, np.diff(line_loads)[..., 0].T
        results["base_moment"].values += rise @ (along * run - across * rise) / 12
    return results


def _add_summary(outcome: Outcome, mesh: Mesh) -> None:
    """For the report: the reactions of the supported nodes alone, and the node that moves most."""
    supported = np.flatnonzero((mesh.whole.held | (mesh.whole.springs > 0)).any(axis=1))
    for name in ("reaction_x", "reaction_y", "reaction_moment"):
        reaction = outcome.results[name]
        outcome.results[f"_{name}"] = Quantity(reaction.values[supported], reaction.dim)
    sizes = np.abs([outcome.results["ux"].values, outcome.results["uy"].values])
    axis, node = divmod(int(np.argmax(sizes >= (1 - 1e-9) * sizes.max())), sizes.shape[1])
    outcome.facts["supported"] = [mesh.places[node] for node in supported]
    outcome.facts["moves_most"] = {"node": node, "axis": axis} if sizes.any() else None


def _cleaned(values: np.ndarray) -> np.ndarray:
    return np.where(abs(values) > _ROUNDING * abs(values).max(), values, 0.0)
