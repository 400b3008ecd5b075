"""The simple oscillator."""

from dataclasses import replace
from typing import TYPE_CHECKING

from eigenbook.figures.structures import chain
from eigenbook.figures.structures.linkage import GROUND, Link
from eigenbook.figures.tex import formula
from eigenbook.results.data import Results

if TYPE_CHECKING:
    from eigenbook.language import Language


def structure(results: Results, language: "Language") -> chain.Chain:
    """A stiffness that follows from the period is a result, so its spring is only named."""
    facts, row = results.model.facts, chain.structure(results, language).row
    links = [Link(GROUND, 0, "$k$")] if facts["period"] else row.links
    if damping := facts["damping"]:
        ratio = damping["ratios"][0] if damping["kind"] == "ratio" else None
        label = "c" if ratio is None else ratio if ratio == r"\xi" else rf"\xi = {ratio}"
        links = [*links, Link(GROUND, 0, formula(label, language), is_dashpot=True)]
    return chain.Chain(replace(row, links=links), language, "damped_oscillator" if damping else "oscillator")
