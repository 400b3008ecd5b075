"""From a student's variants to the lecturer's record of them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from eigenbook.handout.documents import Item
from eigenbook.handout.moodle import MathJaxWriter, detach_pictures
from eigenbook.handout.record import Marked, Number, Task
from eigenbook.handout.variants import Family
from eigenbook.report.environment import environment, located_template_errors, vocabulary
from eigenbook.report.options import Options
from eigenbook.report.tex.formula import text_alternative
from eigenbook.results.data import Datum


def task_of(item: Item, family: Family, options: Options) -> Task:
    about, writer = item.exercise.results.about, MathJaxWriter(options.language)
    words = vocabulary(options) | {"say": writer.say, "text": writer.text, "math": writer.math}
    with located_template_errors(options):
        template = environment(options.templates).get_template("handout/moodle.html.j2")
        quiz: Any = template.make_module(words)
        statement, pictures = detach_pictures(quiz.statement(replace(item, writer=writer)))
        answers = list(_marked(replace(item, writer=writer), quiz))
    data = [_datum(datum) for datum in item.exercise.results.parameters if datum.name in family.ranges]
    title = item.author.plain(about.title, "title")
    return Task(about.name, title, family.size, data, answers, statement, pictures)


def _marked(item: Item, quiz: Any) -> Iterator[Marked]:
    for question in item.exercise.questions:
        for entry in question.answer:
            factor = text_alternative(entry.result.factor) if entry.result.factor else ""
            number = Number(
                text_alternative(entry.symbol), entry.value, f"{factor} {entry.result.unit}".strip()
            )
            prompt = str(quiz.prompt(item, question, entry))
            yield Marked(item.number + question.letter, number, entry.tolerance, bool(factor), prompt)


def _datum(datum: Datum) -> Number:
    mantissa, _, exponent = datum.value.partition("10^")
    value = float(mantissa.removesuffix(r" \times ") or 1) * 10 ** int(exponent.strip("{}") or 0)
    return Number(datum.name, value, datum.unit)
