"""The mass and stiffness matrices of a small, rectangular frame in symbols, for the working."""

from typing import Any

import numpy as np
import sympy

from eigenbook import limits
from eigenbook.models.frame.system import Mesh
from eigenbook.solvers import beam_elements as elements

_MOST_ELEMENTS = 24


def exact_matrices(mesh: Mesh) -> dict[str, sympy.Matrix]:
    """Empty unless every member is level or plumb and every constraint is of the form u = u′ or u = 0."""
    assembly, layout = mesh.assembly, mesh.layout
    transformation = assembly.elimination.transformation
    if transformation.shape[1] > limits.SYMBOLIC_UNKNOWNS or len(assembly.numbers) > _MOST_ELEMENTS:
        return {}
    transformation = transformation.toarray()
    is_rectangular = not assembly.frame.directions.prod(axis=1).any()
    turns = transformation[assembly.numbers[assembly.rigid[:, 1]][:, [2, 5]]]
    if not is_rectangular or turns.any() or not np.allclose(transformation, transformation.round()):
        return {}

    size, one, zero = transformation.shape[1], np.ones(1), np.zeros(1)
    element_mass = elements.lumped_mass if layout.spec.mass_matrix == "lumped" else elements.consistent_mass
    axial, bending = (_rational(elements.stiffness(one, *pair)[0]) for pair in ((one, zero), (zero, one)))
    inertia = _rational(element_mass(one, one)[0])
    matrices = {"mass": sympy.zeros(size), "stiffness": sympy.zeros(size)}
    for element, member in enumerate(np.repeat(np.arange(len(layout.ends)), layout.element_counts).tolist()):
        section = layout.sections[layout.section_of[member]]
        length = _length(mesh, member) / int(layout.element_counts[member])
        local = _rational(assembly.rotation[element] @ transformation[assembly.numbers[element]])
        local = sympy.diag(1, 1, length, 1, 1, length) * local
        for name, value, pattern, power in (
            ("stiffness", section.axial, axial, -1),
            ("stiffness", section.bending, bending, -3),
            ("mass", section.line_mass, inertia, 1),
        ):
            if value:
                matrices[name] += (local.T * pattern * local).applyfunc(
                    lambda entry, factor=value.expr * length**power: entry * factor
                )
    for name, entries in (("mass", layout.masses), ("stiffness", layout.springs)):
        for entry in entries:
            rows = _rational(transformation[3 * np.array(entry.nodes) + entry.component])
            matrices[name] += rows.T * rows * entry.value.expr / len(entry.nodes)
    return {name: matrix for name, matrix in matrices.items() if any(entry != 0 for entry in matrix)}


def _length(mesh: Mesh, member: int) -> Any:
    start, end = (mesh.layout.positions[node] for node in mesh.layout.ends[member])
    ordinates, direction = mesh.layout.ordinates, mesh.whole.directions[member]
    return sum(round(direction[i]) * (ordinates[end[i]].expr - ordinates[start[i]].expr) for i in (0, 1))


def _rational(numbers: np.ndarray) -> sympy.Matrix:
    """The entries of a unit element's matrices are all whole multiples of 1/420."""
    return sympy.Matrix((420 * numbers).round().astype(int).tolist()) / 420
