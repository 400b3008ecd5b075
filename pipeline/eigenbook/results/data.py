"""A solved case as plain data: all that comparison, figures and reports read."""

from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from eigenbook.dimensions import Dim
from eigenbook.results.units import UnitSystem
from eigenbook.words import Prose

Cycle = Literal["rad", "cycle"]
"""What a frequency counts: radians (rad/s) or whole cycles (Hz)."""
Labels = list[list[str] | None]
"""For the leading axes of an array, the names that an index may use in place of numbers: `sway.ux[C]`."""


@dataclass(frozen=True)
class ShapeBasis:
    """Marks a result as a set of eigenvectors, whose signs, and bases within a repeated root, are free."""

    axis: int
    """The axis that runs over the modes."""
    groups: list[int]
    """For each mode, a number that it shares with the other modes of the same root."""


@dataclass(frozen=True)
class Result:
    """A named array of numbers.

    `values` is in SI units, or in the case's consistent units if it has none. A reader is shown
    `shown`, followed by `factor` and `unit`.
    """

    samples: list[np.ndarray]
    """The values at each of `Results.points`."""
    dim: Dim
    shown: np.ndarray
    unit: str = ""
    """As text, such as `kN/m` or `kg·m²`. Empty where there is none, or the entries differ (`mixed`)."""
    factor: str = ""
    """TeX of the symbolic factor of all entries, such as `\\sqrt{\\frac{k}{m}}`."""
    factors: list[str] | None = None
    """In place of `factor` where the entries differ in it: one for each, in the order of `shown.flat`."""
    mixed: bool = False
    """The entries differ in dimension, and each is in the consistent units of `Results.units`."""
    illustrative: bool = False
    """It depends on the symbols in no simple way, so `shown` holds only at their example values."""
    cycle: Cycle | None = None
    basis: ShapeBasis | None = None
    labels: Labels = field(default_factory=list)

    @property
    def values(self) -> np.ndarray:
        return self.samples[0]


@dataclass(frozen=True)
class SelfCheck:
    """A result tested by a route independent of the solver that gave it."""

    name: str
    """Its wording is `self_checks.<name>` in the language files."""
    error: float
    """Relative, so without dimension."""
    limit: float

    @property
    def passed(self) -> bool:
        return bool(self.error <= self.limit)


@dataclass(frozen=True)
class Notice:
    """Something that the reader must know, such as an unstable mode. It fails nothing."""

    name: str
    """Its wording is `notices.<name>` in the language files."""
    details: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Section:
    """The model, or one analysis of it."""

    name: str
    kind: str
    results: dict[str, Result]
    """What a reference may name. Names that start with `_` are only for figures and working."""
    facts: dict[str, Any] = field(default_factory=dict)
    """JSON data for figures and templates: options, geometry, labels."""
    formulas: dict[str, Any] = field(default_factory=dict)
    """The exact working, as TeX: strings, or lists and mappings of them."""
    checks: list[SelfCheck] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    title: Prose = field(default_factory=dict)
    """What the author calls it, to tell it from another of its kind."""

    def __getitem__(self, name: str) -> Result:
        return self.results[name]

    def __contains__(self, name: str) -> bool:
        return name in self.results


@dataclass(frozen=True)
class Datum:
    """A parameter, for the table of data."""

    name: str
    symbol: str
    """TeX."""
    definition: str
    """TeX of the expression that defines it, or empty."""
    value: str
    """TeX of its number and unit. For a symbol, the example value at which `illustrative` results hold."""
    unit: str
    symbolic: bool
    illustrative: bool
    """The number is the case's own choice, not the book's."""
    meaning: Prose


@dataclass(frozen=True)
class Note:
    """An author's Markdown, to follow a step of the working."""

    after: str
    text: Prose
    line: int


@dataclass(frozen=True)
class Image:
    """An author's picture. `file` is relative to the case, and lies within its folder."""

    file: str
    caption: Prose
    line: int


@dataclass(frozen=True)
class About:
    """What a case says of itself. Its prose is Markdown with `$…$` formulas, and is untrusted."""

    name: str
    file: str
    """The file's name alone: stored results do not depend on where the case lies."""
    checksum: str
    title: Prose
    source: Prose
    topic: Prose
    problem: Prose
    notes: list[Note]
    image: Image | None
    lines: dict[str, int]
    """The line of each top-level key, for errors in its prose."""


@dataclass(frozen=True)
class Results:
    """A solved case."""

    about: About
    units: UnitSystem
    parameters: list[Datum]
    points: list[dict[str, float]]
    """The parameters' values at which it was solved: one set, or several unrelated ones with symbols."""
    model: Section
    analyses: dict[str, Section]

    @property
    def sections(self) -> dict[str, Section]:
        return {"model": self.model, **self.analyses}

    def __getitem__(self, name: str) -> np.ndarray:
        """The values of a result, such as `modes.omega`, in SI units."""
        section, _, result = name.partition(".")
        return self.sections[section][result].values
