"""What a solver must be told beyond the parameters and the sketch: matrices, energies, loads and options."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from eigenbook.case.formula_tex import formula_tex
from eigenbook.case.numerals import split_numeral
from eigenbook.case.syntax import NAME, parse
from eigenbook.case.tex import number_tex
from eigenbook.case.tree import Entries, Items, Text, Tree, child, keyword, scalars
from eigenbook.case.units import looks_like_unit, unit_text
from eigenbook.errors import CaseError
from eigenbook.loading import Case
from eigenbook.report.tex.writing import factor_tex, matrix_tex, unit_tex
from eigenbook.results.data import Datum, Results
from eigenbook.words import Prose

_MOST_VALUES = 64


@dataclass(frozen=True)
class Typed:
    """A value as its author typed it: a formula, a word, or a list or mapping of such."""

    tex: str = ""
    word: str = ""
    parts: list["Typed"] = field(default_factory=list)
    key: str = ""
    """Its name within a mapping."""


@dataclass(frozen=True)
class Given:
    """A key of the model or of an analysis. It is shown if it has a wording under `handout.given`."""

    section: str
    key: str
    tree: Tree
    case: Case

    @property
    def value(self) -> Typed | None:
        """None if it is too long to print."""
        return _typed(self.tree, self.case) if len(list(scalars(self.tree))) <= _MOST_VALUES else None


def givens(case: Case, results: Results, analyses: list[str], statement: Prose) -> Iterator[Given]:
    """Each key, and each key within it, but not one that is just a parameter that has been introduced."""
    introduced = _mentioned(results, statement) | {
        datum.name for datum in results.parameters if datum.meaning
    }
    for name in ("model", *analyses):
        for key, value in _keys(_tree_of(case, name)):
            texts = [text for _, text in scalars(value)]
            if len(texts) != 1 or texts[0] not in introduced:
                yield Given(name, key, value, case)


def stated_data(case: Case, results: Results, statement: Prose, with_examples: bool) -> list[Datum]:
    """The parameters that the problem needs. A symbol has no value, unless `with_examples`.

    One that follows from others has only its definition, and is left out unless the model or an analysis uses it.
    """
    asked = [reference.quantity for reference in case.references]
    questioned = [expression.text for expression in (*asked, *case.definitions_in(asked).values())]
    questioned += [time.text for reference in case.references for time in reference.at or []]
    modelled = _used(case, [text for name in results.sections for _, text in scalars(_tree_of(case, name))])
    others = _used(case, questioned) | _mentioned(results, statement)
    return [
        replace(
            datum, value="" if datum.definition or (datum.symbolic and not with_examples) else datum.value
        )
        for datum in results.parameters
        if datum.name in modelled or (datum.name in others and not datum.definition)
    ]


def _used(case: Case, texts: list[Text]) -> set[str]:
    """The names in these values, and in the parameters that those stand for."""
    names = {name for text in texts for name in _names(text)}
    for parameter in reversed(case.parameters):
        if parameter.name in names and parameter.spec.value:
            names |= _names(parameter.spec.value)
    return names


def _mentioned(results: Results, statement: Prose) -> set[str]:
    """The parameters whose symbol is one of the statement's formulas."""
    formulas = {re.sub("[{}]", "", tex) for text in statement.values() for tex in text.split("$")[1::2]}
    return {datum.name for datum in results.parameters if re.sub("[{}]", "", datum.symbol) in formulas}


def value_tex(text: Text, case: Case) -> str:
    """A number with its unit, or an expression. Empty for anything else, such as a word or a file's name."""
    with suppress(CaseError):
        split = split_numeral(text, text.place)
        if split and (looks_like_unit(split[1]) or not (split[1].strip() or "/" in text)):
            return number_tex(float(split[0].value), 12) + unit_tex(unit_text(split[1]).strip())
        tree = parse(text, text.place)
        if tree.names <= {"pi", "t", *case.scope.parameters, *case.analyses, *_coordinate_names(case)}:
            return formula_tex(tree, case.scope.tex)
    return ""


def _coordinate_names(case: Case) -> list[str]:
    return [name + rate for name in case.model.coordinates.names for rate in ("", "_dot")]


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


def _typed(tree: Tree, case: Case) -> Typed:
    if isinstance(tree, Text):
        return Typed(value_tex(tree, case), word=tree)
    if isinstance(tree, Items):
        if tree[1:] and all(isinstance(row, Items) and len(row) == len(tree[0]) for row in tree):
            return Typed(matrix_tex([[_typed(entry, case).tex for entry in row] for row in tree]))
        parts = [_typed(item, case) for item in tree]
        return parts[0] if len(parts) == 1 else Typed(parts=parts)
    rows, diagonal, factor = (child(tree, key) for key in ("rows", "diagonal", "times"))
    if not (entries := rows or diagonal):
        return Typed(
            parts=[replace(_typed(value, case), key=key) for key, value in tree.items() if value != ""]
        )
    body = _typed(entries, case)
    tex = body.tex or r"\mathrm{diag}\,(" + r",\ ".join(part.tex for part in body.parts) + ")"
    return Typed(rf"{factor_tex(_typed(factor, case).tex)}\,{tex}" if factor else tex)
