"""The lowest roots of large eigenproblems, of vibration and of buckling.

Both are K x = λ B x. For a shift σ below the roots, A = K − σB is positive definite, and the lowest λ are
the largest μ = 1/(λ − σ) of B x = μ A x. In that form B may be singular or indefinite.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import eigh
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from eigenbook.solvers.factorisation import Factorisation, Factors, Matrix, factorise_definite, without_energy

_FEW_COORDINATES = 100
"""With no more rows of B than this that are not zero, the problem is condensed and solved outright."""
_RESOLVED = 1e-4
_INFINITE = 1e-20
"""Below these fractions of the largest, a μ is computed again, or is rounding: its root is infinite."""
_SAME_ROOT = 1e-6


def lowest_modes(stiffness: Matrix, mass: Matrix, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The lowest ω² of K φ = ω² M φ, ascending, and their M-orthonormal modes as columns.

    A rigid-body mode has exactly zero, and an unstable one a negative ω². A singular M has fewer modes
    than coordinates, so fewer than `count` may come back. Raises LinAlgError if a motion without mass
    meets no positive stiffness.
    """
    stiffness, mass = sparse.csr_array(stiffness), sparse.csr_array(mass)
    massive = mass.diagonal() > 0
    if not massive.any():
        return np.zeros(0), np.zeros((len(massive), 0))
    pencil = _Pencil.shifted(stiffness, mass, 0.0)
    if pencil is None:
        scale = abs(stiffness.diagonal()).sum() / mass.diagonal().sum() or 1.0
        pencil = _below_the_roots(stiffness, mass, 1e-10 * scale)
        # A shift that nearly meets a root costs the others their digits: move as far off as they lie.
        roots, vectors = pencil.roots(count)
        if len(sizes := abs(roots[~pencil.are_zero(roots, vectors)])):
            pencil = _below_the_roots(stiffness, mass, max(sizes.min(), -2 * roots[0]))
    roots, vectors = pencil.every_lowest_root(count)
    roots[pencil.are_zero(roots, vectors)] = 0.0
    order = np.argsort(roots, kind="stable")
    vectors = vectors / np.sqrt((vectors * (mass @ vectors)).sum(axis=0))
    return roots[order], vectors[:, order]


def lowest_factors(stiffness: Matrix, geometric: Matrix, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The smallest positive α of (K − αP) x = 0, ascending, and their K-orthonormal shapes as columns.

    Fewer than `count` come back if there are no more. Raises LinAlgError unless K is positive definite.
    """
    stiffness, geometric = sparse.csr_array(stiffness), sparse.csr_array(geometric)
    if factorise_definite(stiffness) is None:
        raise np.linalg.LinAlgError("the stiffness matrix is not positive definite")
    scaling = sparse.diags_array(stiffness.diagonal() ** -0.5)
    size = abs(scaling @ geometric @ scaling).max()
    count = min(count, _roots_below(stiffness, geometric, 1e9 / size)) if size else 0
    if not count:
        return np.zeros(0), np.zeros((stiffness.shape[0], 0))
    # Members in tension give negative roots, which a shift close under the first positive one outweighs.
    stable, unstable = 1e-16 / size, 1e9 / size
    while unstable > 10 * stable:
        middle = np.sqrt(stable * unstable)
        stable, unstable = (
            (stable, middle) if _roots_below(stiffness, geometric, middle) else (middle, unstable)
        )
    pencil = _Pencil(stiffness, geometric, stable / 2, Factorisation(stiffness - stable / 2 * geometric))
    factors, vectors = pencil.every_lowest_root(count)
    return factors, vectors / np.sqrt((vectors * (stiffness @ vectors)).sum(axis=0))


def _below_the_roots(stiffness: Matrix, mass: Matrix, distance: float) -> "_Pencil":
    """The pencil at the first of σ = −d, −10d, −100d, … that lies below every ω²."""
    for power in range(20):
        if pencil := _Pencil.shifted(stiffness, mass, -distance * 10.0**power):
            return pencil
    raise np.linalg.LinAlgError("a motion without mass meets no positive stiffness")


def _roots_below(stiffness: Matrix, other: Matrix, bound: float) -> int:
    """Sturm's count: K − λB has one negative pivot for each root that λ has passed."""
    try:
        return Factorisation(stiffness - bound * other).negative_roots
    except np.linalg.LinAlgError:
        return Factorisation(stiffness - bound * (1 - 1e-9) * other).negative_roots


@dataclass(frozen=True)
class _Pencil:
    """K − λB, with the factors of A = K − σB."""

    stiffness: Matrix
    other: Matrix
    shift: float
    factors: Factors

    @classmethod
    def shifted(cls, stiffness: Matrix, other: Matrix, shift: float) -> "_Pencil | None":
        factors = factorise_definite(stiffness - shift * other)
        return cls(stiffness, other, shift, factors) if factors else None

    def are_zero(self, roots: np.ndarray, vectors: np.ndarray) -> np.ndarray:
        """Which roots are only rounding: of the terms of xᵀKx, or of the shift."""
        return without_energy(self.stiffness, vectors) | (abs(roots) <= 1e-12 * abs(self.shift))

    def every_lowest_root(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """As `roots`, proved complete by Sturm's count: Lanczos' method can miss a repeated root."""
        roots, vectors = self.roots(count)
        for _ in range(count):
            bound = roots[-1] - _SAME_ROOT * (roots[-1] - self.shift)
            if self.are_zero(roots, vectors).all():
                bound = self.shift
            missed = _roots_below(self.stiffness, self.other, bound) - int((roots < bound).sum())
            if missed <= 0:
                break
            found = self._lanczos(min(missed, count), known=vectors)
            previous = roots
            roots, vectors = self._ritz(np.hstack([vectors, found]), count)
            if len(roots) == len(previous) and np.allclose(roots, previous, rtol=1e-9, atol=0):
                break  # Rounding had moved the last root across the bound.
        return roots, vectors

    def roots(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The lowest roots above σ, and their A-orthonormal vectors."""
        active = abs(self.other).sum(axis=1) > 0
        if active.sum() <= max(_FEW_COORDINATES, 4 * count):
            return self._ritz(self._static_shapes(active), count)
        return self._ritz(self._lanczos(count), count)

    def _static_shapes(self, active: np.ndarray) -> np.ndarray:
        """A unit displacement of each `active` coordinate, the others unloaded. These span every mode."""
        shapes = np.zeros((len(active), int(active.sum())))
        shapes[active] = np.eye(shapes.shape[1])
        if not active.all():
            rows = self.stiffness[~active]
            shapes[~active] = -Factorisation(rows[:, ~active]).solve(rows[:, active].toarray())
        return shapes

    def _lanczos(self, count: int, known: np.ndarray | None = None) -> np.ndarray:
        """The vectors of the largest μ, leaving out those `known`: B becomes B − BX (XᵀBX)⁻¹ XᵀB."""
        size = self.other.shape[0]
        operator = self.other
        if known is not None:
            loads = self.other @ known
            weighted = loads / (known * loads).sum(axis=0)
            operator = LinearOperator((size, size), lambda x: self.other @ x - weighted @ (loads.T @ x))
        seed = 0 if known is None else known.shape[1]
        try:
            _, vectors = eigsh(
                operator,
                count,
                M=self.stiffness - self.shift * self.other,
                Minv=LinearOperator((size, size), self.factors.solve, dtype=float),
                which="LA",
                v0=np.random.default_rng(seed).standard_normal(size),
                ncv=min(size, max(2 * count + 1, 20)),
                tol=1e-10,
            )
        except ArpackError as error:
            raise np.linalg.LinAlgError(str(error)) from None
        return vectors

    def _ritz(self, basis: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The best roots and vectors within a subspace (Rayleigh–Ritz).

        A μ far below the largest has few digits, so such vectors are solved for again among themselves.
        """
        inverses, vectors = np.zeros(0), basis[:, :0]
        while basis.shape[1] and len(inverses) < count:
            loads = self.other @ basis
            inverse, mixing = eigh(basis.T @ loads, basis.T @ (self.stiffness @ basis - self.shift * loads))
            inverse, basis = inverse[::-1], basis @ mixing[:, ::-1]
            if inverse[0] <= _INFINITE * inverses.max(initial=0) or without_energy(self.other, basis[:, 0]):
                break
            good = inverse > _RESOLVED * inverse[0]
            inverses, vectors = np.append(inverses, inverse[good]), np.hstack([vectors, basis[:, good]])
            basis = basis[:, ~good]
        return self.shift + 1 / inverses[:count], vectors[:, :count]
