"""Steady response to a harmonic load: (K − Ω²M + iΩC) X = F, for u = X e^{iΩt}."""

from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from eigenbook import limits
from eigenbook.analyses.base import Context
from eigenbook.analyses.excitation import ExcitedSpec
from eigenbook.analyses.harmonic.results import Recorder
from eigenbook.analyses.harmonic.steady_state import SteadyState
from eigenbook.analyses.shapes import BY_MAX, Normalize
from eigenbook.case.fields import Count, Hertz, Number, Omega, OneOrMore
from eigenbook.models.links import value_tex
from eigenbook.results.data import Notice
from eigenbook.results.quantity import Outcome

_PROBES = np.array([0.013, 0.171, 0.383, 0.619, 0.877])
"""Fractions of the plotted range at which the solution is checked, beside the frequencies asked for."""


class HarmonicSpec(ExcitedSpec):
    """Steady response to harmonic forces or support motion."""

    gives = (
        *("amplitude", "phase", "real", "imag", "omega", "frequency", "force", "transmissibility"),
        *(
            "absolute_amplitude",
            "absolute_phase",
            "absolute_real",
            "absolute_imag",
            "support_load",
            "rigid_motion",
        ),
        *("modal_force", "modal_static", "modal_real", "modal_imag", "contribution"),
    )

    omega: Annotated[OneOrMore[Omega], Field(max_length=limits.FREQUENCIES)] | None = None
    frequency: Annotated[OneOrMore[Hertz], Field(max_length=limits.FREQUENCIES)] | None = None
    method: Literal["direct", "modal"] | None = None
    modes: Count | None = None
    normalize: Normalize = BY_MAX
    load_factor: Number | None = None
    plot: Count | None = None

    def check(self) -> None:
        super().check()
        self.one_of("omega", "frequency", required=False)
        if self.modes and self.method == "direct":
            raise self.place_of("modes").error("`modes` truncates the modal method, but `method` is `direct`")

    def run(self, context: Context) -> Outcome:
        alpha = context.load_factor(self.load_factor)
        state = SteadyState(context.system, alpha, self.modes, self.place)
        excitation = self.excitation(context, alpha)
        given = self.omega or self.frequency or []
        omegas = np.array([value.positive(context.point, "a frequency", or_zero=True) for value in given])
        omegas *= 2 * np.pi if self.frequency else 1
        by_modes = self.method == "modal" or self.modes is not None

        outcome = Outcome(facts=self.excitation_facts(context))
        outcome.facts |= {
            "method": "modal" if by_modes else "direct",
            "modes": len(state.kept.omega_squared),
            "truncated": state.is_truncated,
            "damped": state.damping is not None,
            "loaded": bool(alpha),
            "points": excitation.support.points.labels
            if excitation.support and excitation.support.points
            else None,
            "coupled": not state.is_classical,
            "in_hertz": self.frequency is not None,
            "frequencies": [value_tex(value, context.scope) for value in given[:20]],
            "normalize": str(self.normalize),
        }
        record = Recorder(context, state, excitation, outcome)
        record.add_excitation()
        if state.is_classical:
            record.add_modal_terms(self.normalize, omegas)
        else:
            outcome.notices.append(Notice("coupled_damping"))
        if (state.all.omega_squared < 0).any():
            outcome.notices.append(Notice("unstable_response"))
        if len(omegas):
            loads = excitation.loads(omegas)
            record.add_response(
                omegas, state.modal(loads, omegas) if by_modes else state.direct(loads, omegas)
            )
        if self.plot and self.plot > context.system.size:
            raise self.place_of("plot").error(f"there is no coordinate {self.plot} to plot")
        sweep = record.add_curve(omegas, self.plot)
        probes = np.concatenate([omegas[:: 1 + len(omegas) // 20], sweep[-1] * _PROBES])
        outcome.checks = state.checks(excitation.loads(probes), probes)
        return outcome
