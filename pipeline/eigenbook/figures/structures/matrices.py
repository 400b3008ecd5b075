"""A system given by its matrices, drawn as a chain where one has exactly those matrices."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.structure import Structure
from eigenbook.figures.structures import ordinates
from eigenbook.figures.structures.chain import Chain
from eigenbook.figures.structures.linkage import GROUND, Link
from eigenbook.figures.structures.spring_row import MOST_MASSES, SpringRow
from eigenbook.figures.tex import quantity
from eigenbook.results.data import Result, Results, Section

if TYPE_CHECKING:
    from eigenbook.language import Language


def structure(results: Results, language: "Language") -> Structure:
    model, by_coordinate = results.model, ordinates.structure(results, language)
    if not _is_chain(model):
        return by_coordinate
    size = model.facts["size"]
    masses = [quantity(model["mass"], index * (size + 1), language) for index in range(size)]
    links = _links(model["stiffness"], language, is_dashpot=False)
    if _has_dashpots(model):
        links += _links(model["damping"], language, is_dashpot=True)
    row = SpringRow(masses, by_coordinate.names, links, torsional=all(model.facts["angles"]))
    return Chain(row, language, "equivalent_chain") if row.is_compact else by_coordinate


def _is_chain(model: Section) -> bool:
    """A stiffness found from a flexibility is a result, which a sketch must not show."""
    if "mass" not in model or "geometric" in model or "flexibility" in model:
        return False
    mass = model["mass"]
    diagonal = all(np.array_equal(sample, np.diag(np.diag(sample))) for sample in mass.samples)
    small = model.facts["size"] <= MOST_MASSES and _is_uniform(mass)
    return small and diagonal and _is_of_links(model["stiffness"])


def _has_dashpots(model: Section) -> bool:
    given = model.facts["damping"] and model.facts["damping"]["kind"] == "matrix"
    return bool(given) and _is_of_links(model["damping"])


def _is_uniform(matrix: Result) -> bool:
    return not (matrix.mixed or matrix.illustrative or matrix.factors)


def _is_of_links(matrix: Result) -> bool:
    return _is_uniform(matrix) and bool((_coefficients(matrix.shown) >= 0).all())


def _coefficients(matrix: np.ndarray) -> np.ndarray:
    """The link between i and j is −Kᵢⱼ, and that from i to the ground, on the diagonal, is Σⱼ Kᵢⱼ."""
    links = -matrix + np.diag(np.diag(matrix) + matrix.sum(axis=1))
    return np.where(np.abs(links) < 1e-9 * np.abs(matrix).max(), 0.0, links)


def _links(matrix: Result, language: "Language", is_dashpot: bool) -> list[Link]:
    links = replace(matrix, shown=_coefficients(matrix.shown))
    size = len(links.shown)
    return [
        Link(GROUND if i == j else i, j, quantity(links, i * size + j, language), is_dashpot)
        for i, j in np.argwhere(np.triu(links.shown)).tolist()
    ]
