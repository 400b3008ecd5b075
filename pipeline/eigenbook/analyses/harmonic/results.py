"""The named results of a harmonic analysis."""

from dataclasses import dataclass

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.analyses.excitation import Excitation
from eigenbook.analyses.harmonic.steady_state import SteadyState
from eigenbook.analyses.shapes import Normalize, normalized
from eigenbook.dimensions import ENERGY, NUMBER, RATE, TIME, Dim
from eigenbook.results.algebra import NOISE
from eigenbook.results.data import Notice
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.harmonic import modal_coordinates
from eigenbook.solvers.modes import Modes, modal_loads

_PLOTTED_MODES = 6
_PARTIAL_SUMS = 4


@dataclass
class Recorder:
    """Adds results to `outcome`."""

    context: Context
    state: SteadyState
    excitation: Excitation
    outcome: Outcome

    def add_excitation(self) -> None:
        results, excitation = self.outcome.results, self.excitation
        results["support_load" if excitation.by_displacement else "force"] = excitation.vector
        if excitation.support and excitation.by_displacement:
            results["rigid_motion"] = Quantity(
                excitation.amplitude * excitation.support.rigid, self._point_dim()
            )

    def _point_dim(self) -> Dim:
        points = self.excitation.support.points if self.excitation.support else None
        return points.dim.spread((len(points.labels),)) if points else self.context.coordinates.dim

    def add_modal_terms(self, rule: Normalize, omegas: np.ndarray) -> None:
        """X = Σ φⱼ Qⱼ / (1 − Ω²/ωⱼ² + 2iξⱼΩ/ωⱼ), with Qⱼ = φⱼᵀF/Kⱼ."""
        state, coordinates, vector = self.state, self.context.coordinates, self.excitation.vector
        roots = state.kept.omega_squared
        shapes = normalized(roots, state.kept.vectors, rule, coordinates, state.mass, state.stiffness)
        vectors, extra = shapes.vectors, TIME**2 if self.excitation.by_displacement else NUMBER
        masses = np.einsum("ij,ij->j", vectors, state.mass @ vectors)
        forces = modal_loads(vectors, vector.values)
        with np.errstate(divide="ignore", invalid="ignore"):
            static = np.where(forces == 0, 0.0, forces / (masses * roots))
            contribution = np.where(vectors == 0, 0.0, vectors * static)
        self.outcome.results |= {
            "natural_omega": Quantity(state.kept.omega, RATE, "rad"),
            "modal_matrix": shapes.as_columns(coordinates),
            "modal_mass": Quantity(masses, ENERGY * TIME**2 * shapes.scale**2),
            "modal_stiffness": Quantity(masses * roots, ENERGY * shapes.scale**2),
            "modal_force": Quantity(forces, ENERGY * shapes.scale * extra),
            "modal_static": Quantity(static, extra / shapes.scale),
            "contribution": Quantity(contribution, (coordinates.dim * extra)[:, None]),
        }
        if state.damping is not None:
            coefficients = np.einsum("ij,ij->j", vectors, state.damping @ vectors)
            with np.errstate(divide="ignore", invalid="ignore"):
                ratios = np.where(roots > 0, coefficients / (2 * masses * state.kept.omega), np.nan)
            self.outcome.results["modal_damping"] = Quantity(coefficients, ENERGY * TIME * shapes.scale**2)
            self.outcome.results["damping_ratio"] = Quantity(ratios)
        if len(omegas):
            unit_modes = Modes(roots, vectors / np.sqrt(masses), state.kept.massless)
            q = modal_coordinates(unit_modes, state.damping, self.excitation.loads(omegas), omegas)
            for part, values in (("real", q.real), ("imag", q.imag)):
                dim = (NUMBER / shapes.scale)[:, None]
                self.outcome.results[f"modal_{part}"] = Quantity(values / np.sqrt(masses)[:, None], dim)

    def add_response(self, omegas: np.ndarray, response: np.ndarray) -> None:
        results, coordinates = self.outcome.results, self.context.coordinates
        results["omega"] = Quantity(omegas, RATE, "rad")
        results["frequency"] = Quantity(omegas / (2 * np.pi), RATE, "cycle")
        if len(coordinates) == 1 and self.state.all.omega[0] > 0:
            results["frequency_ratio"] = Quantity(omegas / self.state.all.omega[0])
        results |= _complex_parts("", response, coordinates.dim)
        if np.isinf(response).any():
            self.outcome.notices.append(Notice("resonance"))
        with np.errstate(invalid="ignore"):
            for name, output in self.context.system.outputs.items():
                dim = output.dim.spread((len(output.labels),))[:, None]
                amplitude = np.abs(output.matrix @ response)
                amplitude[
                    amplitude < NOISE * amplitude.max(axis=0, where=np.isfinite(amplitude), initial=0)
                ] = 0
                results[f"{name}_amplitude"] = Quantity(amplitude, dim, labels=[output.labels])
        if self.excitation.support:
            results |= _complex_parts("absolute_", self._absolute(omegas, response), self._point_dim())
        if (transmitted := self._transmissibility(omegas, response)) is not None:
            results["transmissibility"] = transmitted

    def _absolute(self, omegas: np.ndarray, response: np.ndarray) -> np.ndarray:
        support = self.excitation.support
        assert support is not None
        with np.errstate(invalid="ignore"):
            moved = support.points.matrix @ response if support.points else response
            return moved + np.outer(support.rigid, self.excitation.support_displacement(omegas))

    def _transmissibility(self, omegas: np.ndarray, response: np.ndarray) -> Quantity | None:
        """Each point's absolute motion over the supports'; or the force on the ground, rᵀF + Ω²bᵀX, over rᵀF."""
        with np.errstate(divide="ignore", invalid="ignore"):
            if support := self.excitation.support:
                ratio = np.abs(
                    self._absolute(omegas, response) / self.excitation.support_displacement(omegas)
                )
                return Quantity(ratio, (self._point_dim() / support.dim)[:, None])
            ground, forces = self.context.system.support, self.excitation.vector.values
            if ground is None or ground.points or abs(ground.rigid @ forces) <= 1e-9 * np.abs(forces).max():
                return None
            ratio = np.abs(1 + omegas**2 * (ground.load @ response) / (ground.rigid @ forces))
            return Quantity(np.where(ratio < NOISE, 0.0, ratio))

    def add_curve(self, asked: np.ndarray, plot: int | None) -> np.ndarray:
        """The response of one coordinate over a range of frequencies, whole and with the first few modes."""
        state, results = self.state, self.outcome.results
        sweep = state.sweep(_PLOTTED_MODES, asked.max(initial=0))
        loads = self.excitation.loads(sweep)
        response = state.curve(loads, sweep)
        measured = self.context.coordinates.measured
        row = (
            plot - 1
            if plot
            else 0
            if measured is None
            else int((np.abs(state.all.vectors[:, 0]) * measured).argmax())
        )
        dim = self.context.coordinates.dim[row]
        self.outcome.facts["plot"] = row + 1
        results["_sweep"] = Quantity(sweep, RATE, "rad")
        results["_resonances"] = Quantity(state.all.omega[~(state.all.omega > sweep[-1])], RATE, "rad")
        results |= _complex_parts("_curve_", response[row], dim)
        if (transmitted := self._transmissibility(sweep, response)) is not None:
            at = min(row, len(transmitted.values) - 1)
            one = transmitted.values.ndim == 1
            results["_curve_transmissibility"] = (
                transmitted if one else Quantity(transmitted.values[at], transmitted.dim[at, 0])
            )
        if state.is_classical and len(state.all.omega_squared) > 1:
            sums = state.partial_sums(loads, sweep, row, _PARTIAL_SUMS)
            results["_partial_real"], results["_partial_amplitude"] = (
                Quantity(sums.real, dim),
                Quantity(np.abs(sums), dim),
            )
        return sweep


def _complex_parts(prefix: str, response: np.ndarray, dim: Dim) -> dict[str, Quantity]:
    """The phase is the lag behind the load, from −π to π; at an undamped resonance it is a quarter turn."""
    dim = dim[:, None] if response.ndim == 2 else dim
    finite = np.isfinite(response)
    largest = np.abs(np.where(finite, response, 0)).max(axis=0) if response.ndim == 2 else np.abs(response)
    real, imag = (
        np.where(np.abs(part) < 1e-13 * largest, 0.0, part) for part in (response.real, response.imag)
    )
    lag = np.where(finite, np.arctan2(0.0 - imag, real), np.pi / 2)
    return {
        f"{prefix}amplitude": Quantity(np.hypot(real, imag), dim),
        f"{prefix}phase": Quantity(np.where(np.isnan(response), np.nan, lag)),
        f"{prefix}real": Quantity(np.where(finite, real, np.nan), dim),
        f"{prefix}imag": Quantity(np.where(finite, imag, np.nan), dim),
    }
