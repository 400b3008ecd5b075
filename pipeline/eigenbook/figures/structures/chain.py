"""A chain of masses, or of discs on a shaft."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from eigenbook.figures.drawing import Drawing
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading
from eigenbook.figures.structures.linkage import Link
from eigenbook.figures.structures.ordinates import Ordinates
from eigenbook.figures.structures.spring_row import MOST_MASSES, SpringRow, abridged
from eigenbook.figures.tex import datum, formula
from eigenbook.results.data import Results

if TYPE_CHECKING:
    from eigenbook.language import Language


@dataclass(frozen=True)
class Chain:
    row: SpringRow
    language: "Language"
    wording: str = "chain"
    is_spatial = False

    def sketch(self) -> Drawing | None:
        count, sheet = len(self.row.masses), self.loaded(Loading())
        key = "long_chain" if count > MOST_MASSES else "shaft" if self.row.torsional else self.wording
        return Drawing.worded("sketch", sheet, self.language, key, count=count) if sheet else None

    def loaded(self, loading: Loading) -> Sheet | None:
        row, loading = abridged(self.row, loading)
        return row.sketch(loading) if row.fits_a_page else None

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        if self.row.torsional or not self.row.is_compact:
            return Ordinates(self.row.names, joined=True).deformed(shape, values)
        return self.row.deformed(shape, values)


def structure(results: Results, language: "Language") -> Chain:
    facts = results.model.facts
    links = [
        Link(min(link["between"]) - 1, max(link["between"]) - 1, datum(link, language), kind == "dashpots")
        for kind in ("springs", "dashpots")
        for link in facts[kind]
    ]
    masses = [datum(mass, language) for mass in facts["masses"]]
    names = [formula(symbol, language) for symbol in facts["coordinates"]]
    return Chain(SpringRow(masses, names, links, torsional=all(facts["angles"])), language)
