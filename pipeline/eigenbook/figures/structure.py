"""What figures ask of a model, whatever its kind."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol

import numpy as np

from eigenbook.figures.drawing import Drawing
from eigenbook.figures.lettering import width_of
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.tex import datum
from eigenbook.results.data import Section

if TYPE_CHECKING:
    from eigenbook.language import Language


_MOST_LABELS, _WIDEST_LABEL = 24, 100


@dataclass(frozen=True)
class Loading:
    """The labels of an analysis' loads, each for an arrow in the positive sense."""

    forces: dict[int, str] = field(default_factory=dict)
    """By coordinate, counted from 0."""
    support: str = ""
    """The motion of the supports, or of the one named `at`."""
    at: str | None = None

    @classmethod
    def harmonic(cls, section: Section, language: "Language") -> "Loading":
        """Of an analysis whose facts include those of a harmonic excitation."""
        forces, support = section.facts.get("force") or [], section.facts.get("support")
        wave = rf"\{section.facts.get('wave', 'sin')}\,\Omega t"
        given = {index: force for index, force in enumerate(forces) if force}
        labels = dict.fromkeys(given, "")
        for index in list(given)[:: 1 + len(given) // _MOST_LABELS]:
            label = datum(given[index], language, times=wave)
            labels[index] = label if width_of(label) <= _WIDEST_LABEL else rf"$F_{{{index + 1}}}\,{wave}$"
        if not support:
            return cls(labels)
        name = r"u_g" if section.facts["excitation"] == "displacement" else r"\ddot{u}_g"
        return cls(labels, f"${name}$ = {datum(support, language, times=wave)}", support["at"])


class Structure(Protocol):
    @property
    def is_spatial(self) -> bool:
        """Its shape says more than its coordinates do, so that even with one it is worth drawing."""

    def sketch(self) -> Drawing | None:
        """The model with its data and none of its results: exercise sheets show it too."""

    def loaded(self, loading: Loading) -> Sheet | None:
        """The model under an analysis' loads."""

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        """A shape in the model's coordinates, with a label for each of them or for none. One `alone` has more room.

        The shape's opposite must give the same strokes with other points, which an animation runs between.
        """


def to_unit_peak(shape: np.ndarray) -> np.ndarray:
    return shape / (np.abs(shape).max(initial=0) or 1)
