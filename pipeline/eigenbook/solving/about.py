"""What a case says of itself and of its parameters, as plain data."""

from eigenbook.case.numerals import split_numeral
from eigenbook.case.parameters import Parameter
from eigenbook.case.scope import Scope
from eigenbook.case.tex import number_tex
from eigenbook.case.tree import keyword
from eigenbook.case.units import looks_like_unit, unit_text
from eigenbook.dimensions import NUMBER
from eigenbook.loading import Case
from eigenbook.results.data import About, Datum, Image, Note


def about(case: Case) -> About:
    spec, image = case.spec, case.spec.image
    return About(
        name=case.name,
        file=case.path.name,
        checksum=case.checksum,
        title=spec.title,
        source=spec.source,
        topic=spec.topic,
        problem=spec.problem,
        notes=[Note(str(note.after), note.text, note.place.line) for note in spec.notes],
        image=Image(str(image.file), image.caption, image.place.line) if image else None,
        lines={keyword(key): value.place.line for key, value in case.tree.items()},
    )


def data(case: Case, point: dict[str, float]) -> list[Datum]:
    """The parameters, in the order of the file."""
    symbolic: set[str] = set()
    for parameter in case.parameters:
        used = {symbol.name for symbol in parameter.value.expr.free_symbols} if parameter.value else set()
        if parameter.is_symbol or used & symbolic:
            symbolic.add(parameter.name)
    order = list(case.scope.parameters)
    parameters = sorted(case.parameters, key=lambda parameter: order.index(parameter.name))
    return [_datum(p, case.scope, point[p.name], p.name in symbolic) for p in parameters]


def _datum(parameter: Parameter, scope: Scope, number: float, symbolic: bool) -> Datum:
    """A literal is shown as typed; anything else in the case's units."""
    spec, units, meaning = parameter.spec, scope.conventions.units, scope.parameters[parameter.name]
    literal = split_numeral(spec.text, spec.place) if spec.text else None
    definition = ""
    if literal and (not literal[1].strip() or looks_like_unit(literal[1])):
        value, unit = number_tex(float(literal[0].value), 12), unit_text(literal[1])
    else:
        value = number_tex(number / float(units.size(meaning.dim)))
        unit = "" if meaning.dim.agrees(NUMBER) else units.label(meaning.dim, meaning.cycle)
        definition = scope.tex(parameter.value.expr) if parameter.value and not parameter.is_symbol else ""
    symbol = scope.tex.name(parameter.name)
    return Datum(parameter.name, symbol, definition, value, unit, symbolic, spec.illustrative, spec.meaning)
