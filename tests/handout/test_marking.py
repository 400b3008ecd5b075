import base64
import csv
import io
import math
from xml.etree.ElementTree import fromstring

import pytest
from pypdf import PdfReader, PdfWriter

from eigenbook import figures
from eigenbook.handout.answer_key import answer_key
from eigenbook.handout.binding import bind
from eigenbook.handout.documents import Item
from eigenbook.handout.marking import task_of
from eigenbook.handout.moodle import moodle_xml
from eigenbook.handout.record import Record, variety_warnings
from eigenbook.handout.roster import Student
from eigenbook.handout.variants import Family
from eigenbook.report.prose import Writer
from support.handouts import SPRING, VARIED, load_exercise
from support.reports import options


def records(block=VARIED, case=SPRING, count=2, language="en"):
    family, chosen, found = Family(load_exercise(block, case)), options(language), []
    for student in (Student(f"00{n}", "=1+1", "Zoë") for n in range(count)):
        exercise = family.draw(0, student.id)
        item = Item("1", exercise, figures.draw(exercise.to_draw, chosen.language), Writer(chosen.language))
        found.append(Record(student, "Week 1/2", [task_of(item, family, chosen)]))
    return found


def numerical(xml):
    return fromstring(xml.encode()).findall("question[@type='numerical']")


@pytest.mark.parametrize(("language", "separator", "mark"), [("en", ",", "."), ("it", ";", ",")])
def test_the_key_holds_each_students_data_and_the_answers_to_them(language, separator, mark):
    key = answer_key(records(), options(language).language)
    head, *rows = csv.reader(io.StringIO(key.removeprefix("\ufeff")), delimiter=separator)
    assert head[3:] == ["1: m [kg]", "1: k [N/m]", "1a: ω [rad/s]", "1b: |X| [mm]"]
    assert [row[:3] for row in rows] == [["000", "'=1+1", "Zoë"], ["001", "'=1+1", "Zoë"]]
    for row in rows:
        assert mark in row[6]
        m, k, omega, amplitude = (float(cell.replace(mark, ".")) for cell in row[3:])
        assert [omega, amplitude] == pytest.approx([math.sqrt(k / m), 30_000 / abs(k - 81 * m)], rel=1e-5)


def test_a_moodle_question_has_its_data_answer_tolerance_unit_and_sketch():
    made = records()
    xml = moodle_xml(made)
    m, k = (datum.value for datum in made[0].tasks[0].data)
    question = numerical(xml)[0]
    text, picture = question.findtext("questiontext/text"), question.find("questiontext/file")
    assert rf"\(m = {m:g}\ \text{{kg}}\)" in text
    assert float(question.findtext("answer[@fraction='100']/text")) == pytest.approx(math.sqrt(k / m))
    assert float(question.findtext("answer/tolerance")) == pytest.approx(math.sqrt(k / m) / 100, rel=1e-4)
    assert question.findtext("units/unit/unit_name") == "rad/s"
    assert f'src="@@PLUGINFILE@@/{picture.get("name")}"' in text
    assert base64.b64decode(picture.text).startswith(b"<svg")
    assert len(numerical(xml)) == 4 and "Zoë" not in xml
    assert "<text>$course$/top/Week 1//2/1. A spring/1a ω</text>" in xml


def test_moodle_gets_units_that_can_be_typed_and_text_that_stays_text():
    asked = (
        "problem: <script>x</script> ]]> $a<1.5$\nask: [modes.omega_squared, {quantity: k/m, unit: 1/s^2}]"
    )
    squared, ratio = numerical(moodle_xml(records(asked, count=1, language="it")))
    assert [name.text for name in squared.iter("unit_name")] == ["rad^2/s^2", "rad²/s²"]
    assert (ratio.find("units"), ratio.findtext("showunits")) == (None, "3")
    assert r"&lt;script&gt;x&lt;/script&gt; ]]&gt; \(a&lt;1{,}5\)" in ratio.findtext("questiontext/text")


def test_an_answer_in_symbols_is_asked_as_a_multiple_of_them():
    case = SPRING.replace("k: 900 N/m", "k: {unit: N/m}")
    (question,) = numerical(moodle_xml(records("vary: {m: [4 kg]}\nask: [modes.omega]", case, count=1)))
    assert float(question.findtext("answer/text")) == pytest.approx(0.5)
    assert r"as a multiple of \(\sqrt{k}" in question.findtext("questiontext/text")


def test_too_few_distinct_variants_is_a_warning():
    assert variety_warnings(records(count=3)) == []
    (warning,) = variety_warnings(records("vary: {m: [2, 3]}", count=3))
    assert "too few distinct variants" in warning and "among 3 students, of 2 possible" in warning
    assert variety_warnings(records("vary: {F: {from: 1, to: 99}}\nask: [modes.omega]", count=3))


@pytest.mark.parametrize(("lengths", "starts"), [((1, 1, 1), [0, 1, 2]), ((1, 3, 2), [0, 2, 6])])
def test_bound_sheets_share_no_leaf(tmp_path, lengths, starts):
    sheets = {Student(str(n)): tmp_path / f"{n}.pdf" for n in range(3)}
    for path, length in zip(sheets.values(), lengths, strict=True):
        writer = PdfWriter()
        for _ in range(length):
            writer.add_blank_page(100, 100)
        writer.write(path)
    bound = PdfReader(io.BytesIO(bind(sheets)))
    assert [bound.get_destination_page_number(mark) for mark in bound.outline] == starts
