"""Motions in closed form: sums of terms tᵖ e^{st}, which are closed under differentiation."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

_SAME_ROOT = 1e-9


def significant(values: Any, magnitude: Any) -> np.ndarray:
    """Real or complex values, without the parts that are round-off from terms of this `magnitude`."""
    real, imag = (
        np.where(np.abs(part) <= 1e-13 * magnitude, 0.0, part) for part in (np.real(values), np.imag(values))
    )
    return real + 1j * imag if np.iscomplexobj(values) else real


@dataclass(frozen=True)
class Exponentials:
    """xᵢ(t) = Re Σₖ cᵢₖ t^pₖ e^{sₖt}. With s = −σ + iω, a term is tᵖ e^{−σt} (Re c cos ωt − Im c sin ωt)."""

    coefficients: np.ndarray
    roots: np.ndarray
    powers: np.ndarray

    @classmethod
    def of(cls, size: int, terms: list[tuple[Any, complex, int]]) -> "Exponentials":
        """From each term's coefficients, root and power."""
        columns = np.array([term[0] for term in terms], dtype=complex).reshape(len(terms), size)
        roots = np.array([term[1] for term in terms], dtype=complex)
        return cls(columns.T, roots, np.array([term[2] for term in terms], dtype=int))

    def basis(self, times: Any) -> np.ndarray:
        """tᵖ e^{st}, with the terms on a new first axis."""
        t = np.asarray(times)[..., None]
        terms, raised = np.exp(t * self.roots), self.powers > 0
        terms[..., raised] *= t ** self.powers[raised]
        return np.moveaxis(terms, -1, 0)

    def __call__(self, times: Any) -> np.ndarray:
        return np.asarray(self.coefficients @ self.basis(times)).real

    def at(self, times: Any) -> np.ndarray:
        """The same at a few times, and exactly zero where the terms cancel, as at the start from rest."""
        return significant(self(times), np.abs(self.coefficients) @ np.abs(self.basis(times)))

    def of_rows(self, rows: np.ndarray, times: np.ndarray) -> np.ndarray:
        """Each of these rows at its own time."""
        return np.asarray(np.einsum("ik,ki->i", self.coefficients[rows], self.basis(times)).real)

    def envelope(self, times: np.ndarray) -> np.ndarray:
        """The modulus of the complex sum, which bounds the motion and follows its decay, growth and beats."""
        return np.abs(self.coefficients @ self.basis(times))

    def __add__(self, other: "Exponentials") -> "Exponentials":
        return Exponentials(
            np.hstack([self.coefficients, other.coefficients]),
            np.append(self.roots, other.roots),
            np.append(self.powers, other.powers),
        )

    def mapped(self, matrix: Any) -> "Exponentials":
        """A x(t)."""
        product, magnitude = matrix @ self.coefficients, abs(matrix) @ np.abs(self.coefficients)
        return replace(self, coefficients=significant(product, magnitude))

    def derivative(self) -> "Exponentials":
        """(tᵖ e^{st})˙ = s tᵖ e^{st} + p tᵖ⁻¹ e^{st}."""
        raised = self.powers > 0
        lowered = Exponentials(
            (self.coefficients * self.powers)[:, raised], self.roots[raised], self.powers[raised] - 1
        )
        return replace(self, coefficients=self.coefficients * self.roots) + lowered

    def selected(self, mask: np.ndarray) -> "Exponentials":
        return Exponentials(self.coefficients[:, mask], self.roots[mask], self.powers[mask])

    def collected(self) -> "Exponentials":
        """With terms of the same root and power added together."""
        if not len(self.roots):
            return self
        alike = np.isclose(self.roots[:, None], self.roots, rtol=_SAME_ROOT, atol=0)
        firsts, groups = np.unique(
            (alike & (self.powers[:, None] == self.powers)).argmax(axis=1), return_inverse=True
        )
        sums = self.coefficients @ (groups[:, None] == np.arange(len(firsts)))
        return Exponentials(sums, self.roots[firsts], self.powers[firsts])
