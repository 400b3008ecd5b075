"""Finding where an exercise's words quote the book's value of a parameter that its variants change."""

import re

from eigenbook.errors import Place, Problems, quote
from eigenbook.handout.course import Passage
from eigenbook.handout.exercise import Exercise
from eigenbook.results.data import Datum

_MEND = "Name it by its symbol, in a `problem` under `exercise` if the report is to keep the number"


def refuse_quoted_values(exercise: Exercise, varied: list[str]) -> None:
    """`exercise` has the book's values. One counts as quoted beside its unit, or after its symbol and `=`."""
    about, data, problems = exercise.results.about, exercise.results.parameters, Problems()
    passages = [
        Passage(about.title, about.lines["title"]),
        exercise.statement,
        *(question.text for question in exercise.questions),
        *(Passage(datum.meaning, about.lines["parameters"]) for datum in exercise.data),
    ]
    fixed = {(datum.value, datum.unit) for datum in data if datum.name not in varied}
    for datum in (datum for datum in data if datum.name in varied and not datum.symbolic):
        pattern = _pattern(datum, by_unit=(datum.value, datum.unit) not in fixed)
        for passage in passages:
            for found in filter(None, (re.search(pattern, _plain(text)) for text in passage.prose.values())):
                cause = f"this text says {quote(found[0])}, but {datum.name} varies between students"
                problems.add(Place(str(exercise.path), passage.line), cause, _MEND)
    problems.raise_any()


def _pattern(datum: Datum, by_unit: bool) -> str:
    def number(digits: str) -> str:
        return rf"(?<![\d.]){re.escape(digits)}{'0*' if '.' in digits else r'(?:[.]0+)?'}(?!\.?\d)"

    value = _plain(datum.value)
    forms = [rf"(?<![\w\\]){re.escape(_plain(datum.symbol))} ?= ?{number(value)}"]
    if by_unit and datum.unit:
        forms.append(rf"{number(value)} {re.escape(_plain(datum.unit))}(?![\w/])")
    elif by_unit and re.fullmatch(r"0\.\d+", value):
        forms.append(rf"{number(f'{100 * float(value):g}')} ?(?:%|per ?cent)")
    return "|".join(forms)


def _plain(text: str) -> str:
    """Without TeX's markup, and with numbers spelt in one way."""
    text = re.sub(r"\\(?:text|mathrm)\b|\\[ ,;!]|~", " ", text.replace("{,}", ".")).replace(r"\%", "%")
    text = " ".join(re.sub(r"[${}]", "", text).replace("^2", "²").replace("^3", "³").split())
    return re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"(?<=\d)[ ,](?=\d{3}(?!\d))", "", text))
