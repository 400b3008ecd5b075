"""What a solver must be told beyond the parameters and the sketch: matrices, energies, loads and options."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.numerals import split_numeral
from eigenbook.case.syntax import NAME, parse
from eigenbook.case.tex import number_tex
from eigenbook.case.tree import Entries, Items, Text, Tree, child, keyword, scalars
from eigenbook.case.units import looks_like_unit, unit_text
from eigenbook.errors import CaseError
from eigenbook.loading import Case
from eigenbook.report.tex.writing import factor_tex, matrix_tex, text_tex, unit_tex
from eigenbook.results.data import Datum, Results

_MOST_VALUES = 64


@dataclass(frozen=True)
class Given:
    """A key of the model or of an analysis. It is shown if `handout.given.<kind>.<key>` has a wording."""

    section: str
    kind: str
    """`analysis` for any analysis."""
    key: str
    tree: Tree
    case: Case

    @property
    def tex(self) -> str:
        """As it was typed. Empty if it is too long to print."""
        return _tex(self.tree, self.case) if sum(1 for _ in scalars(self.tree)) <= _MOST_VALUES else ""


def givens(case: Case, results: Results, analyses: list[str]) -> Iterator[Given]:
    """Each key, and each key within it, but not one that is just a parameter whose meaning is stated."""
    explained = {datum.name for datum in results.parameters if datum.meaning}
    for name in ("model", *analyses):
        for key, value in _keys(_tree_of(case, name)):
            texts = [text for _, text in scalars(value)]
            if len(texts) != 1 or texts[0] not in explained:
                yield Given(name, results.model.kind if name == "model" else "analysis", key, value, case)


def stated_data(case: Case, results: Results, with_examples: bool) -> list[Datum]:
    """The parameters that the problem needs. One that follows from others has no value: that is the student's.

    Nor has a symbol, unless `with_examples`.
    """
    asked = [reference.quantity for reference in case.references]
    times = [time.text for reference in case.references for time in reference.at or []]
    expressions = [*asked, *case.definitions_in(asked).values()]
    texts = [text for name in results.sections for _, text in scalars(_tree_of(case, name))]
    needed = {name for text in [*texts, *times, *(e.text for e in expressions)] for name in _names(text)}
    for parameter in reversed(case.parameters):
        if parameter.name in needed and parameter.spec.value:
            needed |= _names(parameter.spec.value)
    return [
        replace(
            datum, value="" if datum.definition or (datum.symbolic and not with_examples) else datum.value
        )
        for datum in results.parameters
        if datum.name in needed
    ]


def value_tex(text: Text, case: Case) -> str:
    """A number with its unit, an expression, or else a word."""
    with suppress(CaseError):
        split = split_numeral(text, text.place)
        if split and (not split[1].strip() or looks_like_unit(split[1])):
            return number_tex(float(split[0].value), 12) + unit_tex(unit_text(split[1]).strip())
        tree = parse(text, text.place)
        if tree.kind != "name" or text in (*case.scope.parameters, *case.model.coordinates.names):
            return formula_tex(tree, case.scope.tex)
    return text_tex(text.replace("_", " "))


def _names(text: Text) -> set[str]:
    with suppress(CaseError):
        split = split_numeral(text, text.place)
        return set() if split and looks_like_unit(split[1]) else parse(text, text.place).names
    return set(re.findall(NAME, text))


def _tree_of(case: Case, section: str) -> Tree | None:
    analyses = child(case.tree, "analyses")
    assert isinstance(analyses, Entries)
    return child(case.tree, "model") if section == "model" else analyses[section]


def _keys(tree: Tree | None, above: str = "") -> Iterator[tuple[str, Tree]]:
    for key, value in tree.items() if isinstance(tree, Entries) else ():
        if value != "":
            yield above + keyword(key), value
            yield from () if above else _keys(value, f"{keyword(key)}_")


def _tex(tree: Tree, case: Case) -> str:
    if isinstance(tree, Text):
        return value_tex(tree, case)
    if isinstance(tree, Items):
        if len(tree) > 1 and all(isinstance(row, Items) and len(row) == len(tree[0]) for row in tree):
            return matrix_tex([[_tex(entry, case) for entry in row] for row in tree])
        listed = r",\ ".join(_tex(item, case) for item in tree)
        return listed if len(tree) == 1 else f"({listed})"
    rows, diagonal, factor = (child(tree, key) for key in ("rows", "diagonal", "times"))
    if body := rows or diagonal:
        matrix = (r"\mathrm{diag}\," if diagonal else "") + _tex(body, case)
        return rf"{factor_tex(_tex(factor, case))}\,{matrix}" if factor else matrix
    pairs = (rf"{text_tex(key + ':')}\ {_tex(value, case)}" for key, value in tree.items() if value != "")
    return "(" + r",\ ".join(pairs) + ")"
