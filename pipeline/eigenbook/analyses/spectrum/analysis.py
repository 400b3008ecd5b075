"""The peak of each mode, u_j = Γ_j φ_j A_j/ω_j², and of every response that follows from it."""

import numpy as np

from eigenbook.analyses.base import Context, relative_error
from eigenbook.analyses.shapes import normalized
from eigenbook.analyses.spectrum.ordinates import given_ordinates, record_ordinates, table_ordinates
from eigenbook.analyses.spectrum.spec import SpectrumKeys
from eigenbook.analyses.transient.equations import equations_of, kept_modes
from eigenbook.dimensions import ENERGY, NUMBER, RATE, TIME, Dim
from eigenbook.models.system import Support
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.combination import combine, correlation, white_noise_correlation
from eigenbook.solvers.modes import Modes, modal_loads

_ENOUGH_MASS = 0.9
_CLOSE_PERIODS = 0.9
"""Eurocode 8 asks for 90 % of the mass, and takes modes for independent if T_j ≤ 0.9 T_i."""
_MATTERS = 0.02
"""The share of the mass above which a mode earns a notice."""
_STEPS_IN_A_PERIOD = 10
_CHECKED_MODES = 20


class SpectrumSpec(SpectrumKeys):
    """Peak response to an earthquake, from a record, a design spectrum or one acceleration a mode."""

    gives = (
        *("displacement", "shear", "drift", "base_shear", "base_moment", "modal_displacement", "modal_shear"),
        *("modal_drift", "modal_base_shear", "modal_base_moment", "modal_force", "correlation"),
        *(
            "period",
            "omega",
            "damping_ratio",
            "participation",
            "effective_mass",
            "mass_fraction",
            "captured_mass",
        ),
        *("spectral_acceleration", "spectral_velocity", "spectral_displacement", "peak_ground_acceleration"),
        *("curve_period", "curve_acceleration", "curve_velocity", "curve_displacement"),
    )

    def run(self, context: Context) -> Outcome:
        support = context.model.support(context.system, context.point, None)
        modes = self._modes(context)
        periods, ratios, dim = 2 * np.pi / modes.omega, self._ratios(context, modes), support.dim / TIME**2
        source = "ground" if self.ground else "table" if self.table else "accelerations"
        outcome = Outcome(facts={"source": source, "combine": self.combine, "modes": len(periods)})
        outcome.facts["asked"] = self.periods is not None
        if self.ground:
            accelerations = record_ordinates(self, dim, context, periods, ratios, outcome)
        elif self.table:
            accelerations = table_ordinates(self, dim, context, periods, outcome)
        else:
            accelerations = given_ordinates(self, dim, context)
        outcome.results |= {
            "period": Quantity(periods, TIME),
            "omega": Quantity(modes.omega, RATE, "rad"),
            "spectral_acceleration": Quantity(accelerations, dim),
            "spectral_velocity": Quantity(accelerations / modes.omega, dim * TIME),
            "spectral_displacement": Quantity(accelerations / modes.omega_squared, support.dim),
        }
        if np.isfinite(ratios).all():
            outcome.results["damping_ratio"] = Quantity(ratios)
        if context.scope.conventions.metric and dim.needs_unit:
            outcome.results["_gravity"] = Quantity(float(context.scope.gravity), dim)
        excitation = self._add_participation(context, modes, support, outcome)
        coefficients = self._correlation(modes.omega, ratios, outcome)
        _add_responses(context, modes, support, excitation, coefficients, outcome)
        outcome.checks += _modal_checks(context, modes, support, outcome)
        outcome.notices += self._notices(periods, ratios, outcome)
        return outcome

    def _modes(self, context: Context) -> Modes:
        key = "accelerations" if self.accelerations else "modes"
        count = len(self.accelerations) if self.accelerations else self.modes
        modes = kept_modes(context.system, count, 0.0, self.place_of(key))
        if not modes.omega_squared[0] > 0:
            raise self.place.error(
                "mode 1 is a rigid-body motion or unstable, so it has no period at which to read a spectrum",
                "Tie the model to the ground",
            )
        return modes

    def _ratios(self, context: Context, modes: Modes) -> np.ndarray:
        """Those of the modes. NaN if the damping couples them, which only some analyses can overlook."""
        if self.damping_ratio:
            ratio = self.damping_ratio.positive(context.point, "a damping ratio", or_zero=True)
            return np.full(len(modes.omega), ratio)
        equations = equations_of(context.system, modes, np.zeros((context.system.size, 0)))
        if not equations.first_order.coupled:
            return equations.ratios
        if self.ground or self.combine == "cqc":
            raise self.place.error(
                "the damping is not proportional, so the modes have no damping ratios of their own",
                "Use a `history` analysis, or state the one to assume with `damping_ratio`",
            )
        return np.full(len(modes.omega), np.nan)

    def _add_participation(
        self, context: Context, modes: Modes, support: Support, outcome: Outcome
    ) -> np.ndarray:
        """Gives L = φᵀb of the mass-normalised modes, whose square is the effective mass."""
        system = context.system
        excitation = modal_loads(modes.vectors, support.load)
        if not support.load.any():
            raise self.place.error("a motion of the ground moves none of the model's mass")
        shapes = normalized(
            modes.omega_squared,
            modes.vectors,
            self.normalize,
            context.coordinates,
            system.mass,
            system.stiffness,
        )
        masses = np.einsum("ij,ij->j", shapes.vectors, system.require_mass() @ shapes.vectors)
        fractions = excitation**2 / support.total_mass
        outcome.facts["normalize"] = shapes.rule
        outcome.results |= {
            "shape": shapes.as_rows(context.coordinates),
            "participation": Quantity(
                shapes.vectors.T @ support.load / masses, NUMBER / shapes.scale / support.dim
            ),
            "effective_mass": Quantity(excitation**2, ENERGY * TIME**2 / support.dim**2),
            "mass_fraction": Quantity(fractions),
            "captured_mass": Quantity(fractions.sum()),
        }
        return excitation

    def _correlation(self, omega: np.ndarray, ratios: np.ndarray, outcome: Outcome) -> np.ndarray | None:
        """ρ of the rule, or None for the sum of absolute values."""
        if self.combine != "cqc":
            return np.eye(len(omega)) if self.combine == "srss" else None
        coefficients = correlation(omega, ratios)
        outcome.results["correlation"] = Quantity(coefficients)
        damped = np.flatnonzero(ratios > 1e-4)[:_CHECKED_MODES]
        if len(damped) > 1:
            expected = white_noise_correlation(omega[damped], ratios[damped])
            error = relative_error(coefficients[np.ix_(damped, damped)], expected)
            outcome.checks.append(SelfCheck("white_noise", error, 1e-6))
        return coefficients

    def _notices(self, periods: np.ndarray, ratios: np.ndarray, outcome: Outcome) -> list[Notice]:
        fractions, notices = outcome.results["mass_fraction"].values, []
        if fractions.sum() < _ENOUGH_MASS:
            notices.append(
                Notice("little_mass", {"percent": int(100 * fractions.sum()), "count": len(periods)})
            )
        main = np.flatnonzero(fractions > _MATTERS)
        close = np.flatnonzero(periods[main[1:]] > _CLOSE_PERIODS * periods[main[:-1]])
        if close.size and self.combine == "srss":
            notices.append(Notice("close_modes", {"modes": (main[close[0] :][:2] + 1).tolist()}))
        if np.isnan(ratios).any():
            notices.append(Notice("coupled_damping"))
        elif not ratios.any() and not self.damping_ratio and (self.ground or self.combine == "cqc"):
            notices.append(Notice("undamped_spectrum"))
        if (
            self.ground
            and main.size
            and periods[main[-1]] < _STEPS_IN_A_PERIOD * outcome.results["_step"].values
        ):
            notices.append(Notice("short_period", {"mode": int(main[-1]) + 1, "steps": _STEPS_IN_A_PERIOD}))
        return notices


def _add_responses(
    context: Context,
    modes: Modes,
    support: Support,
    excitation: np.ndarray,
    coefficients: np.ndarray | None,
    outcome: Outcome,
) -> None:
    """Each response is found mode by mode and combined last: none follows from another's combined peak."""
    results, coordinates, system = outcome.results, context.coordinates, context.system
    accelerations = results["spectral_acceleration"].values
    displacements = modes.vectors * (excitation * accelerations / modes.omega_squared)
    forces = (system.require_mass() @ modes.vectors) * (excitation * accelerations)

    def add(name: str, shares: np.ndarray, dim: Dim, labels: list[str]) -> None:
        peaks = np.abs(shares).sum(axis=0) if coefficients is None else combine(shares, coefficients)
        results[name] = Quantity(peaks, dim, labels=[labels])
        results[f"modal_{name}"] = Quantity(shares, dim, labels=[None, labels])

    add("displacement", displacements.T, coordinates.dim, coordinates.names)
    results["modal_force"] = Quantity(forces.T, coordinates.force_dim, labels=[None, coordinates.names])
    add("base_shear", (excitation**2 * accelerations)[:, None], ENERGY / support.dim, [""])
    for name, output in system.outputs.items():
        add(name, (output.matrix @ displacements).T, output.dim, output.labels)


def _modal_checks(context: Context, modes: Modes, support: Support, outcome: Outcome) -> list[SelfCheck]:
    """The equivalent forces cause the displacements, and over all modes the inertia forces add up to b."""
    system, results = context.system, outcome.results
    displacements, forces = results["modal_displacement"].values.T, results["modal_force"].values.T
    terms = abs(system.stiffness) @ np.abs(displacements)
    checks = [
        SelfCheck("equivalent_forces", relative_error(system.stiffness @ displacements, forces, terms), 1e-7)
    ]
    if not system.is_sparse and len(modes.omega) + modes.massless.shape[1] == system.size:
        expansion = system.mass @ (results["participation"].values @ results["shape"].values)
        checks.append(SelfCheck("modal_expansion", relative_error(expansion, support.load), 1e-7))
    return checks
