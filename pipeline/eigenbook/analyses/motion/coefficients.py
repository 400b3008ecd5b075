"""The constants of a motion in closed form, as results."""

import numpy as np

from eigenbook.analyses.motion.solution import Solution, Uncoupled
from eigenbook.analyses.shapes import Shapes
from eigenbook.dimensions import ENERGY, NUMBER, RATE, TIME, Dim
from eigenbook.models.base import Coordinates
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.exponentials import Exponentials, significant


def harmonic_parts(prefix: str, coefficients: np.ndarray, dim: Dim) -> dict[str, Quantity]:
    """Re(c e^{iωt}) as a cos ωt + b sin ωt, and as C cos(ωt − θ) with θ above −π and up to π."""
    coefficients = significant(coefficients, np.abs(coefficients))
    cosine, sine = coefficients.real + 0.0, 0.0 - coefficients.imag
    return {
        f"{prefix}cosine": Quantity(cosine, dim),
        f"{prefix}sine": Quantity(sine, dim),
        f"{prefix}amplitude": Quantity(np.hypot(cosine, sine), dim),
        f"{prefix}phase": Quantity(np.arctan2(sine, cosine)),
    }


def damped_frequencies(roots: np.ndarray) -> dict[str, Quantity]:
    """Of the roots −σ + iω_D. NaN for one that is real."""
    omega = np.where(roots.imag > 0, roots.imag, np.nan)
    return {
        "decay": Quantity(np.where(roots.imag > 0, 0.0 - roots.real, np.nan), RATE),
        "damped_omega": Quantity(omega, RATE, "rad"),
        "damped_frequency": Quantity(omega / (2 * np.pi), RATE, "cycle"),
        "damped_period": Quantity(2 * np.pi / omega, TIME),
    }


def regime(first: complex, second: complex) -> str:
    """Of a mode with these two roots."""
    if first.imag:
        return "underdamped" if first.real else "undamped"
    if first.real >= 0:
        return "unstable" if first.real else "rigid_damped" if second else "rigid"
    return "critical" if first == second else "overdamped"


def modal_scales(solution: Solution, shapes: Shapes) -> np.ndarray:
    """What each mode of unit mass is multiplied by to give its scaled shape: ±√Mⱼ."""
    return np.asarray(
        np.einsum("ij,ij->j", solution.system.modes.vectors, solution.system.mass @ shapes.vectors)
    )


def add_modes(
    outcome: Outcome, solution: Solution, modal: Uncoupled, shapes: Shapes, coordinates: Coordinates
) -> None:
    """The natural part, mode by mode, in the modal coordinates of the scaled shapes."""
    system, scales, dim = solution.system, modal_scales(solution, shapes), NUMBER / shapes.scale
    roots, omega, natural = system.mode_roots, system.modes.omega, modal.motion.natural
    a, b = modal.constants.T / scales + 0.0
    is_double = roots[:, 0] == roots[:, 1]
    waves = np.where(roots[:, 0].imag > 0, a - 1j * b, complex(np.nan, np.nan))
    with np.errstate(divide="ignore"):
        period = 2 * np.pi / omega
    outcome.facts["regimes"] = [regime(*pair) for pair in roots]
    outcome.results |= {
        "natural_omega": Quantity(omega, RATE, "rad"),
        "natural_frequency": Quantity(omega / (2 * np.pi), RATE, "cycle"),
        "natural_period": Quantity(period, TIME),
        "damping_ratio": Quantity(system.mode_ratios),
        "critical_damping": Quantity(2 * omega * scales**2, ENERGY * TIME * shapes.scale**2),
        "_omega_squared": Quantity(system.modes.omega_squared, RATE**2, "rad"),
        "root_real": Quantity(roots.real, RATE),
        "root_imag": Quantity(roots.imag, RATE),
        **damped_frequencies(roots[:, 0]),
        "modal_matrix": shapes.as_columns(coordinates),
        "modal_mass": Quantity(scales**2, ENERGY * TIME**2 * shapes.scale**2),
        "modal_initial_displacement": Quantity(modal.start[:, 0] / scales + 0.0, dim),
        "modal_initial_velocity": Quantity(modal.start[:, 1] / scales + 0.0, dim / TIME),
        "_natural_start": Quantity(natural.at(0) / scales, dim),
        "_natural_rate": Quantity(natural.derivative().at(0) / scales, dim / TIME),
        "A": Quantity(a, dim),
        "B": Quantity(b, dim / Dim(np.outer(is_double, TIME.powers))),
        **harmonic_parts("modal_", waves, dim),
        **harmonic_parts("", shapes.vectors * waves, coordinates.dim[:, None]),
    }


def add_complex_modes(outcome: Outcome, natural: Exponentials, coordinates: Coordinates) -> None:
    """The oscillating terms of the natural part, where damping couples the undamped modes."""
    waves = (natural.roots.imag > 0) & (natural.powers == 0)
    roots = natural.roots[waves]
    if waves.any():
        outcome.results |= {
            "natural_omega": Quantity(np.abs(roots), RATE, "rad"),
            "damping_ratio": Quantity((0.0 - roots.real) / np.abs(roots)),
            **damped_frequencies(roots),
            **harmonic_parts("", natural.coefficients[:, waves], coordinates.dim[:, None]),
        }
    if (real := (natural.roots.imag == 0) & (natural.powers == 0)).any():
        outcome.results["real_roots"] = Quantity(natural.roots[real].real, RATE)


def add_terms(outcome: Outcome, solution: Solution, coordinates: Coordinates, shown: list[int]) -> None:
    """The rigid-body drift, and every term of the motion of the coordinates that the report prints."""
    natural = solution.motion.natural.collected()
    if (natural.roots == 0).any():
        for name, power in (("rigid_offset", 0), ("rigid_velocity", 1)):
            values = natural.coefficients[:, (natural.roots == 0) & (natural.powers == power)].real.sum(
                axis=1
            )
            outcome.results[name] = Quantity(values, coordinates.dim / TIME**power)
    forced = solution.motion.forced
    terms = natural + forced.selected((forced.powers == 0) | forced.coefficients.any(axis=0))
    coefficients = terms.coefficients[shown]
    dim = coordinates.dim[shown].outer(Dim(np.outer(terms.powers, RATE.powers)))
    outcome.facts |= {"powers": terms.powers.tolist(), "shown": [row + 1 for row in shown]}
    outcome.results |= {
        "_term_growth": Quantity(terms.roots.real, RATE),
        "_term_omega": Quantity(terms.roots.imag, RATE, "rad"),
        "_term_cosine": Quantity(coefficients.real, dim),
        "_term_sine": Quantity(0.0 - coefficients.imag, dim),
    }
