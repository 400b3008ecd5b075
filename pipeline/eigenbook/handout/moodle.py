"""Variants as numerical questions in Moodle XML. Moodle takes one number a question."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup

from eigenbook.handout.record import Marked, Record, Task
from eigenbook.report.prose import Writer

_TYPED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "0123456789-*")
_UNIT_IN_THE_ANSWER, _NO_UNIT = "0", "3"
"""Values of `showunits`. With a `unitgradingtype` of 0, the first lets a student leave the unit out."""


@dataclass(frozen=True)
class MathJaxWriter(Writer):
    """Leaves formulas as TeX, for Moodle's own filter to set."""

    def math(self, tex: str, display: bool = False) -> Markup:
        if (mark := self.language.decimal_mark) != ".":
            tex = re.sub(r"(?<=\d)\.(?=\d)", f"{{{mark}}}", tex)
        return Markup(r"\[{}\]" if display else r"\({}\)").format(tex.strip())


def detach_pictures(html: str) -> tuple[str, dict[str, str]]:
    """The HTML with its pictures named as files of the question, and those files in base 64."""
    pictures: dict[str, str] = {}

    def detach(found: re.Match[str]) -> str:
        name = f"figure-{len(pictures) + 1}.{found[1]}"
        pictures[name] = found[2]
        return f'src="@@PLUGINFILE@@/{name}"'

    return re.sub(r'src="data:image/(\w+)[^,]*,([^"]*)"', detach, html), pictures


def moodle_xml(records: Iterable[Record]) -> str:
    """Each number asked has a category that holds all its variants, for a quiz to draw from."""
    categories: dict[tuple[str, ...], list[tuple[Record, Task, Marked]]] = defaultdict(list)
    for record in records:
        for position, task in enumerate(record.tasks, 1):
            for marked in task.answers:
                path = (record.title, f"{position}. {task.title}", f"{marked.label} {marked.number.name}")
                categories[path].append((record, task, marked))
    questions = (tostring(question, encoding="unicode") for question in _questions(categories))
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *questions, "</quiz>", ""])


def _questions(categories: dict[tuple[str, ...], list[tuple[Record, Task, Marked]]]) -> Iterator[Element]:
    for path, variants in categories.items():
        category = Element("question", type="category")
        names = (name[:200].strip("/ ").replace("/", "//") for name in path)
        _add_text(category, "category", "/".join(["$course$", "top", *names]))
        yield category
        yield from (_numerical(*variant) for variant in variants)


def _numerical(record: Record, task: Task, marked: Marked) -> Element:
    question, number = Element("question", type="numerical"), marked.number
    _add_text(question, "name", f"{marked.label} {number.name}, {record.student.stem}")
    text = _add_text(question, "questiontext", task.statement + marked.prompt, format="html")
    for name, content in task.pictures.items():
        SubElement(text, "file", name=name, path="/", encoding="base64").text = content
    SubElement(question, "defaultgrade").text = "1"
    answer = _add_text(question, "answer", f"{number.value:.10g}", fraction="100")
    SubElement(answer, "tolerance").text = f"{marked.tolerance:.6g}"
    if spellings := [] if marked.in_symbols else _spellings(number.unit):
        units = SubElement(question, "units")
        for spelling in spellings:
            unit = SubElement(units, "unit")
            SubElement(unit, "multiplier").text = "1"
            SubElement(unit, "unit_name").text = spelling
    SubElement(question, "unitgradingtype").text = "0"
    SubElement(question, "showunits").text = _UNIT_IN_THE_ANSWER if spellings else _NO_UNIT
    return question


def _spellings(unit: str) -> list[str]:
    """As a keyboard has it, and as printed. Moodle drops spaces, so it would read `4 1/s` as 41."""
    typed = re.sub("[⁰¹²³⁴-⁹⁻]+", r"^\g<0>", unit).translate(_TYPED)
    return [spelling for spelling in dict.fromkeys([typed, unit]) if spelling and not spelling[0].isdigit()]


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element
