"""The keys of a spectrum analysis."""

from typing import Annotated, Literal

from pydantic import Field

from eigenbook import limits
from eigenbook.analyses.shapes import BY_MAX, Normalize
from eigenbook.analyses.transient.signal import GroundSpec
from eigenbook.analyses.transient.timeline import TimedSpec
from eigenbook.analyses.transient.units import StatedUnit
from eigenbook.case.fields import AnyValue, Count, Number, OneOrMore, Time

_GOES_WITH = {
    "duration": ("ground",),
    "step": ("ground",),
    "interpolation": ("table",),
    "unit": ("table", "accelerations"),
    "periods": ("ground", "table"),
}


class SpectrumKeys(TimedSpec):
    ground: GroundSpec | None = None
    table: Annotated[list[tuple[Time, AnyValue]], Field(min_length=2)] | None = None
    accelerations: OneOrMore[AnyValue] | None = None
    unit: StatedUnit | None = None
    interpolation: Literal["linear", "log"] | None = None
    periods: Annotated[OneOrMore[Time], Field(max_length=limits.FREQUENCIES)] | None = None
    damping_ratio: Number | None = None
    combine: Literal["srss", "cqc", "abs"] = "srss"
    modes: Count | None = None
    normalize: Normalize = BY_MAX

    def check(self) -> None:
        source = self.one_of("ground", "table", "accelerations")
        if self.periods and self.accelerations:
            raise self.place_of("periods").error(
                "`accelerations` are one a mode, and take no `periods`",
                "Write a design spectrum as table: [[period, acceleration], ...]",
            )
        for key, sources in _GOES_WITH.items():
            if getattr(self, key) is not None and source not in sources:
                raise self.place_of(key).error(
                    f"`{key}` goes with `{'` or `'.join(sources)}`, not with `{source}`"
                )
        if self.accelerations and self.modes not in (None, len(self.accelerations)):
            raise self.place_of("accelerations").error(
                f"there are {len(self.accelerations)} accelerations for {self.modes} modes"
            )
