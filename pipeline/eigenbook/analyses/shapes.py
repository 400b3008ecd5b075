"""Scaling eigenvectors as books do, and checking them, for vibration and buckling alike."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from eigenbook.case.fields import scalar
from eigenbook.case.tree import Text, keyword
from eigenbook.dimensions import ENERGY, LENGTH, NUMBER, TIME, Dim
from eigenbook.errors import Place, quote, suggest
from eigenbook.models.base import Coordinates
from eigenbook.results.data import SelfCheck, ShapeBasis
from eigenbook.results.quantity import Quantity
from eigenbook.solvers.modes import root_groups

RULES = ("first", "last", "max", "mass", "stiffness", "length")
_NODE = 1e-9
"""An entry below this fraction of the largest is a node."""


def _read_rule(text: Text, _: Any) -> Text:
    rule = keyword(text)
    if rule not in RULES and not (rule.isdecimal() and len(rule) < 9):
        raise text.place.error(f"`normalize` cannot be {quote(text)}", suggest(rule, RULES))
    return Text(rule, text.place)


Normalize = Annotated[Text, *scalar(_read_rule)]
BY_MAX = Text("max", Place("<default>"))


@dataclass(frozen=True)
class Shapes:
    """Scaled eigenvectors, in columns. Entry i of vector j has the dimension of coordinate i times `scale[j]`."""

    vectors: np.ndarray
    scale: Dim
    groups: np.ndarray
    rule: str

    def as_rows(self, coordinates: Coordinates) -> Quantity:
        """`shape[mode]`."""
        basis = ShapeBasis(0, self.groups.tolist())
        return Quantity(
            self.vectors.T,
            self._dim(self.scale, coordinates.dim),
            basis=basis,
            labels=[None, coordinates.names],
        )

    def as_columns(self, coordinates: Coordinates) -> Quantity:
        """The modal matrix."""
        basis = ShapeBasis(1, self.groups.tolist())
        return Quantity(
            self.vectors, self._dim(coordinates.dim, self.scale), basis=basis, labels=[coordinates.names]
        )

    @staticmethod
    def _dim(rows: Dim, columns: Dim) -> Dim:
        """The outer product, kept small where one side is uniform."""
        return (rows.common() or rows[:, None]) * (columns.common() or columns[None, :])


def normalized(
    roots: np.ndarray, vectors: np.ndarray, rule: Text, coordinates: Coordinates, mass: Any, stiffness: Any
) -> Shapes:
    """Scale the columns of `vectors`, which within a repeated root must be orthonormal in some metric."""
    size, count = vectors.shape
    groups, columns = root_groups(roots), np.arange(count)
    pivot = {"first": 1, "last": size}.get(rule, int(rule) if rule.isdecimal() else None)
    if pivot is not None:
        if not 1 <= pivot <= size:
            raise rule.place.error(f"there is no coordinate {pivot}: they run from 1 to {size}")
        vectors = _sharing(vectors, groups, pivot - 1)
    vectors = _without_noise(vectors, mass)
    moving = np.abs(vectors) > _NODE * np.abs(vectors).max(axis=0)
    measured = vectors
    if coordinates.measured is not None:
        seen = (moving & coordinates.measured[:, None]).any(axis=0)
        measured = np.where(coordinates.measured[:, None] | ~seen, vectors, 0.0)

    if pivot is not None:
        for mode in np.flatnonzero(~moving[pivot - 1])[:1]:
            raise rule.place.error(
                f"mode {mode + 1} has a node at coordinate {pivot}: that entry is zero and cannot be scaled to 1",
                "Normalise on another coordinate, or by `max`",
            )
        divisors, scale = vectors[pivot - 1], (NUMBER / coordinates.dim[pivot - 1]).spread((count,))
    elif rule == "max":
        largest = np.argmax(np.abs(measured) >= (1 - _NODE) * np.abs(measured).max(axis=0), axis=0)
        divisors, scale = vectors[largest, columns], NUMBER / coordinates.dim[largest]
    else:
        squares, unit = _squares(roots, vectors, measured, rule, coordinates, mass, stiffness)
        divisors = np.sqrt(squares) * np.sign(vectors[moving.argmax(axis=0), columns])
        scale = (unit**-0.5).spread((count,))
    return Shapes(vectors / divisors + 0.0, scale, groups, str(rule))


def _without_noise(vectors: np.ndarray, mass: Any) -> np.ndarray:
    """A node is exactly zero. A tiny motion of a heavy mass, beside a large one of a light mass, is no node."""
    sizes = np.abs(vectors)
    inertial = sizes if mass is None else np.sqrt(mass.diagonal())[:, None] * sizes
    return np.where(
        (sizes < 1e-13 * sizes.max(axis=0)) & (inertial <= 1e-13 * inertial.max(axis=0)), 0.0, vectors
    )


def _squares(
    roots: np.ndarray,
    vectors: np.ndarray,
    measured: np.ndarray,
    rule: Text,
    coordinates: Coordinates,
    mass: Any,
    stiffness: Any,
) -> tuple[np.ndarray, Dim]:
    """φᵀφ, φᵀMφ or φᵀKφ, and its dimension when φ has that of the coordinates."""
    if rule == "length":
        return (measured**2).sum(axis=0), (coordinates.dim.common() or LENGTH) ** 2
    matrix, unit = (mass, ENERGY * TIME**2) if rule == "mass" else (stiffness, ENERGY)
    squares = np.zeros(len(roots)) if matrix is None else np.einsum("ij,ij->j", vectors, matrix @ vectors)
    for mode in np.flatnonzero((squares <= 0) | ((roots == 0) & (rule == "stiffness")))[:1]:
        raise rule.place.error(
            f"mode {mode + 1} has no positive modal {rule}, so it cannot be normalised by {rule}",
            "Normalise by `max`",
        )
    return squares, unit


def _sharing(vectors: np.ndarray, groups: np.ndarray, row: int) -> np.ndarray:
    """Reflect the basis of each repeated root so that all its vectors move one coordinate equally."""
    vectors = vectors.copy()
    for group in np.flatnonzero(np.bincount(groups) > 1):
        block = vectors[:, groups == group]
        normal = block[row] - np.linalg.norm(block[row]) / np.sqrt(block.shape[1])
        if np.linalg.norm(normal) > _NODE * np.abs(block).max():
            vectors[:, groups == group] = block - 2 * np.outer(block @ normal, normal) / (normal @ normal)
    return vectors


def residual_check(
    name: str, left: Any, right: Any, roots: np.ndarray, vectors: np.ndarray, magnitude: Any = None
) -> SelfCheck:
    """Aφ − λBφ for each pair, as a fraction of its terms. Where A is a difference, `magnitude` is their size."""
    magnitude = abs(left) if magnitude is None else magnitude
    residuals = np.abs(left @ vectors - (right @ vectors) * roots)
    terms = magnitude @ np.abs(vectors) + (abs(right) @ np.abs(vectors)) * np.abs(roots)
    # Dividing each equation by √Aᵢᵢ makes forces and moments comparable.
    diagonal = np.asarray(magnitude.diagonal(), dtype=float)
    weights = 1 / np.sqrt(np.where(diagonal > 0, diagonal, diagonal.max() or 1))[:, None]
    floor = 1e-4 * (np.abs(vectors) / weights).max(axis=0) * (diagonal.max() > 0) + 1e-300
    return SelfCheck(
        name, float(((weights * residuals).max(axis=0) / ((weights * terms).max(axis=0) + floor)).max()), 1e-6
    )


def orthogonality_check(name: str, matrix: Any, vectors: np.ndarray, magnitude: Any = None) -> SelfCheck:
    """φᵢᵀAφⱼ for i ≠ j, as a fraction of √(φᵢᵀAφᵢ φⱼᵀAφⱼ), allowing for the round-off in those.

    Where A is a difference, `magnitude` is the size of its terms.
    """
    magnitude = abs(matrix) if magnitude is None else magnitude
    products = vectors.T @ (matrix @ vectors)
    terms = np.einsum("ij,ij->j", np.abs(vectors), magnitude @ np.abs(vectors))
    floor = 1e-14 * magnitude.max() * (vectors**2).sum(axis=0) + 1e-300
    sizes = np.sqrt(np.abs(products.diagonal()) + 1e-7 * terms + floor)
    coupled = np.abs(products - np.diag(products.diagonal())) / np.outer(sizes, sizes)
    return SelfCheck(name, float(coupled.max()), 1e-6)
