"""The motion under M ü + C u̇ + K u = f(t) − b ü_g(t), with its checks."""

import math
from typing import Any

import numpy as np

from eigenbook.analyses.base import Context, relative_error
from eigenbook.analyses.history.curves import Shown, add_curves, choose_shown
from eigenbook.analyses.history.motion import Motion, solve_motion
from eigenbook.analyses.history.responses import add_responses, responses
from eigenbook.analyses.history.spec import HistoryKeys
from eigenbook.analyses.history.working import add_constants, add_table
from eigenbook.dimensions import ENERGY, RATE, TIME
from eigenbook.models.links import value_tex
from eigenbook.results.data import Notice, SelfCheck
from eigenbook.results.quantity import Outcome, Quantity
from eigenbook.solvers.energy import energy_balance, equilibrium_error, rule_error
from eigenbook.solvers.schemes import Newmark

_STEPS_IN_A_PERIOD = 10
_MATTERS = 0.05
"""The share of a peak above which a mode earns a notice."""


class HistorySpec(HistoryKeys):
    """The motion in time under forces or an earthquake: exact, or by Newmark's method or central difference."""

    gives = (
        *("time", "displacement", "velocity", "acceleration", "absolute_acceleration", "ground_acceleration"),
        *("force", "shear", "drift", "base_shear", "base_moment", "peak_ground_acceleration"),
        *("peak_displacement", "peak_velocity", "peak_acceleration", "peak_absolute_acceleration"),
        *("peak_shear", "peak_drift", "peak_base_shear", "peak_base_moment", "peak_displacement_time"),
        *("modal_peak_displacement", "modal_peak_shear", "spectral_displacement"),
        *("kinetic_energy", "strain_energy", "dissipated_energy", "input_energy"),
        *("recurrence", "effective_stiffness", "stable_step"),
    )

    def run(self, context: Context) -> Outcome:
        motion = solve_motion(self, context)
        outcome = Outcome(facts=self._facts(motion, context))
        listed = list(responses(motion, context))
        stride = add_responses(motion, listed, context, outcome)
        shown = choose_shown(self, listed, context, outcome.results["peak_displacement"].values)
        outcome.facts["shown"] = [it.facts(outcome) for it in shown]
        _add_settings(motion, context, outcome)
        _add_energies(motion, context, stride, outcome)
        add_constants(motion, context, outcome)
        add_table(motion, context, shown, outcome)
        add_curves(motion, listed, shown, outcome)
        outcome.notices = _load_notices(motion) + _model_notices(motion, outcome, shown)
        if stride > 1:
            outcome.notices.append(Notice("thinned_series", {"every": stride}))
        if self.initial and not _starts_as_asked(motion):
            outcome.notices.append(Notice("initial_adjusted"))
        return outcome

    def _facts(self, motion: Motion, context: Context) -> dict[str, Any]:
        scheme, equations = motion.trajectory.scheme, motion.equations
        facts: dict[str, Any] = {
            "method": self.method,
            "steps": len(motion.timeline.grid) - 1,
            "modes": len(equations.modes.omega),
            "truncated": equations.is_truncated,
            "coupled": equations.first_order.coupled,
            "loaded": bool(context.load_factor(self.load_factor)),
            "at_rest": not motion.initial.any(),
            "sources": [
                {"key": source.key, "coordinate": source.coordinate, **signal.facts}
                for source, signal in zip(motion.sources, motion.timeline.signals, strict=True)
            ],
        }
        if isinstance(scheme, Newmark):
            named = {(0.25, 0.5): "average", (round(1 / 6, 3), 0.5): "linear"}
            facts["variant"] = named.get((round(scheme.beta, 3), scheme.gamma))
            facts["beta"] = value_tex(self.beta, context.scope)["tex"] if self.beta else "0.25"
            facts["gamma"] = value_tex(self.gamma, context.scope)["tex"] if self.gamma else "0.5"
        return facts


def _add_settings(motion: Motion, context: Context, outcome: Outcome) -> None:
    equations, results, dim = motion.equations, outcome.results, context.coordinates.dim
    omega = equations.modes.omega
    with np.errstate(divide="ignore"):
        results["period"] = Quantity(2 * np.pi / omega, TIME)
    results |= {
        "omega": Quantity(omega, RATE, "rad"),
        "step": Quantity(motion.timeline.step, TIME),
        "duration": Quantity(motion.timeline.grid[-1], TIME),
        "_initial_displacement": Quantity(motion.initial[0], dim),
        "_initial_velocity": Quantity(motion.initial[1], dim / TIME),
    }
    if not equations.first_order.coupled:
        results["damping_ratio"] = Quantity(equations.ratios)
    if math.isfinite(motion.longest_step):
        results["stable_step"] = Quantity(motion.longest_step, TIME)
    if not motion.support:
        return
    ground = motion.sources[-1]
    # The record's own peak, which the steps may pass over.
    results["peak_ground_acceleration"] = Quantity(motion.loading.peaks[-1], ground.dim)
    if context.scope.conventions.metric and ground.dim.needs_unit:
        results["_gravity"] = Quantity(float(context.scope.gravity), ground.dim)
    if len(motion.sources) == 1 and not motion.initial.any() and not equations.first_order.coupled:
        factors = np.abs(equations.first_order.mixing[:, 0, 0])
        factors = np.where(factors > 1e-10 * factors.max(), factors, np.nan)
        peaks = np.abs(motion.at_steps.modal).max(axis=1)
        results["spectral_displacement"] = Quantity(peaks / factors, motion.support.dim)


def _add_energies(motion: Motion, context: Context, stride: int, outcome: Outcome) -> None:
    matrices, trajectory = motion.equations.matrices, motion.trajectory
    energies = energy_balance(matrices, trajectory)
    terms = {
        "kinetic": energies.kinetic,
        "strain": energies.strain,
        "dissipated": energies.dissipated,
        "input": energies.supplied,
    }
    for name, values in terms.items():
        kept, asked, plotted = (
            np.interp(times, trajectory.loading.times, values)
            for times in (motion.timeline.grid[::stride], context.instants, motion.plot_times)
        )
        outcome.add_series(f"{name}_energy", Quantity(kept, ENERGY), asked)
        outcome.results[f"_curve_{name}"] = Quantity(plotted, ENERGY)
    if energies.numerical.any():
        outcome.results["_numerical_energy"] = Quantity(energies.numerical[-1], ENERGY)
    outcome.checks = [
        SelfCheck("energy_balance", energies.error, 1e-6),
        SelfCheck("equilibrium_in_time", equilibrium_error(matrices, motion.at_steps), 1e-7),
    ]
    if isinstance(trajectory.scheme, Newmark):
        error = rule_error(matrices.mass, trajectory, trajectory.scheme)
        outcome.checks.append(SelfCheck("stepping_rules", error, 1e-7))


def _load_notices(motion: Motion) -> list[Notice]:
    """Of all the loads that are misread by being taken as linear between steps, only the worst is named."""
    notices = [notice for signal in motion.timeline.signals for notice in signal.notices]
    percents = [notice.details["percent"] for notice in notices if notice.name == "sampled_load"]
    notices = [notice for notice in notices if notice.name != "sampled_load"]
    if isinstance(motion.trajectory.scheme, Newmark):
        given = motion.loading
        missed = np.abs(motion.trajectory.loading.on(given.times).after - given.after).max(axis=1)
        percents += [round(100 * gap / peak) for gap, peak in zip(missed, given.peaks, strict=True) if peak]
    return notices + ([Notice("sampled_load", {"percent": max(percents)})] if any(percents) else [])


def _model_notices(motion: Motion, outcome: Outcome, shown: list[Shown]) -> list[Notice]:
    modes, notices = motion.equations.modes, []
    if (unstable := np.flatnonzero(modes.omega_squared < 0)).size:
        notices.append(Notice("unstable", {"modes": (unstable + 1).tolist()}))
    if modes.massless.size and not motion.equations.first_order.coupled:
        notices.append(Notice("condensed", {"count": modes.massless.shape[1]}))
    if motion.equations.is_truncated:
        notices.append(Notice("truncated_history", {"count": len(modes.omega)}))
    shares = np.array([outcome.results[f"modal_peak_{it.response.name}"].values[:, it.row] for it in shown])
    matters = (shares > _MATTERS * shares.max(axis=1, keepdims=True)).any(axis=0)
    coarse = matters & (outcome.results["period"].values < (_STEPS_IN_A_PERIOD - 0.5) * motion.timeline.step)
    if coarse.any():
        notices.append(
            Notice("short_period", {"mode": int(coarse.argmax()) + 1, "steps": _STEPS_IN_A_PERIOD})
        )
    return notices


def _starts_as_asked(motion: Motion) -> bool:
    """Massless coordinates and modes that are left out cannot take just any initial state."""
    found = (motion.equations.physical(part[:, 0]) for part in motion.at_steps[:2])
    return all(
        not asked.any() or relative_error(start, asked) < 1e-6
        for start, asked in zip(found, motion.initial, strict=True)
    )
