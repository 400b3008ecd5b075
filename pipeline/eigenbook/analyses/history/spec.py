"""The keys of a time history, and the scheme that they choose."""

import math
from typing import Annotated, Literal

from pydantic import Field

from eigenbook.analyses.base import Context
from eigenbook.analyses.initial import InitialSpec
from eigenbook.analyses.transient.signal import GroundSpec, SignalSpec
from eigenbook.analyses.transient.timeline import TimedSpec
from eigenbook.case.fields import Count, Number, OneOrMore
from eigenbook.solvers.schemes import CENTRAL_DIFFERENCE, Exact, Newmark, Scheme


class HistoryKeys(TimedSpec):
    initial: InitialSpec | None = None
    force: OneOrMore[SignalSpec] | None = None
    loads: SignalSpec | None = None
    ground: GroundSpec | None = None
    method: Literal["exact", "newmark", "central_difference"] = "exact"
    beta: Number | None = None
    gamma: Number | None = None
    modes: Count | None = None
    load_factor: Number | None = None
    plot: Annotated[OneOrMore[Count], Field(max_length=4)] | None = None

    def check(self) -> None:
        if not (self.initial or self.force or self.loads or self.ground):
            raise self.place.error(
                "nothing sets the model in motion", "Give `initial`, `force`, `ground` or `loads`"
            )
        for key in ("beta", "gamma"):
            if getattr(self, key) and self.method != "newmark":
                raise self.place_of(key).error(f"`{key}` belongs to Newmark's method", "Add method: newmark")

    def scheme(self, context: Context) -> Scheme:
        if self.method != "newmark":
            return Exact() if self.method == "exact" else CENTRAL_DIFFERENCE
        beta = self.beta.positive(context.point, "beta", or_zero=True) if self.beta else Newmark.beta
        gamma = self.gamma.at(context.point) if self.gamma else Newmark.gamma
        if gamma < 0.5:
            raise self.place_of("gamma").error(
                "with gamma below 1/2, Newmark's method adds energy at any step, and is unstable",
                "The usual values are gamma: 1/2 and beta: 1/4 or 1/6",
            )
        if max(beta, gamma) > 10:
            raise self.place_of("beta" if beta > gamma else "gamma").error(
                "beta and gamma have a limit of 10"
            )
        return Newmark(beta, gamma)

    def require_stable(self, scheme: Newmark, step: float, highest_omega: float) -> float:
        """The longest stable step, which `step` must be below."""
        limit = scheme.longest_step(highest_omega)
        if step < limit * (1 - 1e-9):
            return limit
        period = 2 * math.pi / highest_omega
        name, rule = "central difference", "T/π"
        if self.method == "newmark":
            name, rule = f"Newmark's method with beta = {scheme.beta:.4g}", f"{limit / period:.3g} T"
        raise self.place_of("step").error(
            f"{name} is unstable with a step of {step:g} s: the limit is {rule} = {limit:.4g} s, "
            f"where T = {period:.4g} s is the shortest natural period",
            "Shorten `step`, or use method: exact",
        )
