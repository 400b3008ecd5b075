"""The numbers that every model comes down to: M ü + C u̇ + (K − αP) u = f − b ü_g."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from eigenbook.dimensions import LENGTH, Dim
from eigenbook.errors import Place
from eigenbook.solvers.modes import Modes, Undetermined, natural_modes

Matrix = Any
"""A numpy array, or a scipy.sparse one if the system `is_sparse`."""

SPARSE_MODES = 10
"""How many modes a sparse system gives when nobody says."""


@dataclass(frozen=True)
class Output:
    """Responses that are linear in the coordinates, such as the storey shears: `matrix @ u`."""

    matrix: Matrix
    dim: Dim
    """Of all the rows, or of each."""
    labels: list[str]


@dataclass(frozen=True)
class Support:
    """What a unit motion of the supports does. The coordinates are measured from the structure so moved."""

    load: np.ndarray
    """The b in the load −b ü_g: M r, or VᵀM v_Δ."""
    rigid: np.ndarray
    """How far it carries each of the points whose absolute motion is of interest."""
    points: Output | None = None
    """Those points' motion in terms of the coordinates. None if they are the coordinates themselves."""
    total_mass: float = 0.0
    """The mass that it moves, rᵀM r, which the effective masses of all modes add up to at most."""
    dim: Dim = LENGTH
    """Of the motion of the supports."""


@dataclass(frozen=True)
class System:
    """A model at one set of values of its parameters, in SI units."""

    place: Place
    stiffness: Matrix
    mass: Matrix | None
    support: Support | None
    """All the supports moving together, as in an earthquake. None without mass."""
    damping: Matrix | None = None
    """All of it: dashpots, and what `damping` adds. Only modal ratios on a sparse system are left out."""
    geometric: Matrix | None = None
    loads: np.ndarray | None = None
    """The generalised forces of the transverse loads that the model itself carries."""
    outputs: dict[str, Output] = field(default_factory=dict)
    ratios: np.ndarray | None = None
    """The damping ratio of each mode (or one for all), where that is all the damping there is."""
    rayleigh: tuple[float, float] | None = None
    """The a₀ and a₁ of the part a₀M + a₁K of the damping."""
    known_modes: dict[tuple[float, int], Modes] = field(default_factory=dict, repr=False)

    @property
    def size(self) -> int:
        return int(self.stiffness.shape[0])

    @property
    def is_sparse(self) -> bool:
        return not isinstance(self.stiffness, np.ndarray)

    def require_mass(self) -> Matrix:
        if self.mass is None or not abs(self.mass).max() > 0:
            raise self.place.error("the model has no mass, which an analysis of its motion needs")
        return self.mass

    def loaded_stiffness(self, load_factor: float = 0.0) -> Matrix:
        """K − αP."""
        if not load_factor or self.geometric is None:
            return self.stiffness
        return self.stiffness - load_factor * self.geometric

    def modes(self, count: int | None = None, load_factor: float = 0.0) -> Modes:
        """The lowest modes: by default all those of a dense system. Fewer than `count` if there are no more."""
        key = (load_factor, (count or SPARSE_MODES) if self.is_sparse else 0)
        if key not in self.known_modes:
            self.known_modes[key] = self._solve_modes(*key)
        modes = self.known_modes[key]
        return Modes(modes.omega_squared[:count], modes.vectors[:, :count], modes.massless)

    def _solve_modes(self, load_factor: float, count: int) -> Modes:
        stiffness, mass = self.loaded_stiffness(load_factor), self.require_mass()
        if self.is_sparse:
            from eigenbook.solvers.sparse import lowest_modes

            try:
                return Modes(*lowest_modes(stiffness, mass, count), np.zeros((self.size, 0)))
            except np.linalg.LinAlgError:
                raise self.place.error(
                    "a part of the model that has no mass is a mechanism, or has buckled"
                ) from None
        # A critical load factor is itself a computed root, so K − αP carries more round-off than K.
        magnitude = (
            50 * (np.abs(self.stiffness) + np.abs(stiffness - self.stiffness)) if load_factor else None
        )
        try:
            return natural_modes(stiffness, mass, magnitude)
        except Undetermined as error:
            raise self.place.error(
                f"coordinate {error.coordinate + 1} can move with neither mass nor stiffness to resist it",
                "Give it a mass or a spring, or remove it",
            ) from None
