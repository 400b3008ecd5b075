"""What an author writes stays text, and a fault in it gets its line."""

import json

import pytest
from PIL import Image

from eigenbook.errors import CaseError
from eigenbook.report.pdf import render_pdf
from support.reports import Page, overflowing_pages, pdf_texts, report, write_case

MARKUP = '<script>alert(1)</script> <img src=x onerror=alert(1)> {{ 7*7 }} {% raw %} "></title></style>'
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{}</svg>'


def fault(path):
    with pytest.raises(CaseError) as caught:
        report(path)
    return str(caught.value).removeprefix(str(path))


def test_markup_in_any_text_is_shown_as_it_is(tmp_path):
    text = json.dumps(MARKUP)
    path = write_case(
        tmp_path,
        f"""
        title: {text}
        source: {text}
        problem: {text}
        parameters: {{a: {{value: 1, meaning: {text}}}}}
        notes: [{{after: model, text: {text}}}]
        references:
          - {{quantity: free.omega, printed: 2.0, unit: rad/s, label: {text}, where: {text},
             erratum: {{corrected: 20.0, reason: {text}}}}}
          - {{quantity: free.omega, printed: 20.1, unit: rad/s, tolerance: 1%, reason: {text}}}
        """,
    )
    html = report(path)
    page = Page(html)
    assert len(page.all("script")) == 1
    assert not any(name.startswith("on") for _, attributes in page.tags for name in attributes)
    assert page.text.count("<script>alert(1)</script> <img src=x onerror=alert(1)> {{ 7*7 }} {% raw %}") == 12
    assert "<script>alert(1)</script>" in pdf_texts(render_pdf(html))[0]


@pytest.mark.parametrize("text", ["It costs $5, or $10 in all.", "A lone $ sign", "US$ 5 and 6$", "$", "$$"])
def test_a_stray_dollar_stays_text(tmp_path, text):
    assert f"1 Problem {text}" in Page(report(write_case(tmp_path, f"problem: '{text}'"))).text


def test_markdown_is_set_but_names_nothing_to_fetch(tmp_path):
    text = r"""
        problem: |
          # Part *one*
          ![a](https://example.org/a.png) ![b](b.png) [c](javascript:alert(1)) [d](#nowhere) costs \$3

          - $a_1 * b_2 * c$
          $$\frac{x}{y}$$
        """
    html = report(write_case(tmp_path, text))
    page = Page(html)
    assert len(page.all("h1")) == len(page.all("em")) == len(page.all("li")) == 1
    assert all(image["src"].startswith("data:") for image in page.all("img"))
    assert [a["href"] for a in page.all("a") if a["href"][0] != "#"] == ["https://example.org/a.png"]
    assert "costs $3" in page.text and "x/y" in page.text
    assert render_pdf(html).startswith(b"%PDF")


def test_long_words_and_foreign_letters_break_nothing(tmp_path):
    word = "W" * 150
    text = f"""
        title: Колебания ☂ 振動 {word}
        problem: "{word}\\n\\n| a | b |\\n|-|-|\\n| {word} | 2 |\\n\\n```\\n{word}\\n```"
        parameters: {{a: {{value: 1, meaning: {word}}}}}
        references: [{{quantity: free.omega, printed: 20.0, unit: rad/s, label: {word}}}]
        """
    pdf = render_pdf(report(write_case(tmp_path, text)))
    assert overflowing_pages(pdf) == []
    assert "Колебания ☂" in pdf_texts(pdf)[0]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("format: 1\ntitle: About $\\omgea$", 2),
        ("problem: |\n  Fine: $x$.\n\n  Not fine: $\\omgea$.", 4),
        ("notes:\n  - after: model\n    text: >\n      See\n      $\\omgea$", 5),
        ("parameters:\n  a: 1\n  b: {value: 1, meaning: '$\\omgea$'}", 3),
        ("parameters:\n  a: 1\n  b: {value: 1, symbol: '\\omgea'}", 3),
        (
            "references:\n  - quantity: free.omega\n    printed: 20.0\n    unit: rad/s\n    label: $\\omgea$",
            5,
        ),
    ],
)
def test_a_bad_formula_is_an_error_with_its_line(tmp_path, text, line):
    assert fault(write_case(tmp_path, text)).startswith(rf":{line}: the formula '\omgea' cannot be typeset")


def test_a_note_follows_its_step(tmp_path):
    notes = "notes: [{after: free.frequencies, text: THIRD}, {after: data, text: FIRST}, {after: motion, text: SECOND}]"
    text = Page(report(write_case(tmp_path, notes))).text
    order = ["FIRST", "2.2 Equations of motion", "SECOND", "3.1 Natural frequency", "THIRD", "4 Verification"]
    assert [text.rindex(words) for words in order] == sorted(text.rindex(words) for words in order)


def test_a_note_after_no_step_is_an_error_that_lists_the_steps(tmp_path):
    message = fault(write_case(tmp_path, "notes:\n  - {after: free.frequency, text: a}"))
    assert message.startswith(":2: there is no step 'free.frequency'. Did you mean 'free.frequencies'?")
    assert "problem, sketch, data, model.properties, model.motion, model, free.frequencies, free" in message


@pytest.mark.parametrize("name", ["own.png", "own.jpg", "own.svg"])
def test_an_image_of_the_authors_is_embedded(tmp_path, name):
    if name.endswith("svg"):
        (tmp_path / name).write_text(SVG.format('<circle r="4"/>'))
    else:
        Image.new("RGB", (3000, 4000), "grey").save(tmp_path / name)
    html = report(write_case(tmp_path, f"image: {{file: {name}, caption: The rig}}"))
    assert [image["src"][:11] for image in Page(html).all("img") if image["alt"] == "The rig"] == [
        "data:image/"
    ]
    assert overflowing_pages(render_pdf(html)) == []


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.png", "not a picture", "is damaged"),
        ("a.svg", "<svg", "not valid SVG"),
        ("a.svg", SVG.format('<image href="other.png"/>'), "refers to another file"),
        ("a.svg", SVG.format("<style>@import 'other.css';</style>"), "refers to another file"),
        ("a.svg", '<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG, "entities"),
    ],
)
def test_a_faulty_image_is_an_error_with_its_line(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    message = fault(write_case(tmp_path, f"format: 1\nimage: {name}"))
    assert message.startswith(":2: ") and cause in message


def test_no_image_outside_the_folder_is_read(tmp_path):
    Image.new("RGB", (2, 2)).save(tmp_path / "outside.png")
    (folder := tmp_path / "cases").mkdir()
    (folder / "link.png").symlink_to(tmp_path / "outside.png")
    for number, name in enumerate(["../outside.png", tmp_path / "outside.png", "link.png"]):
        assert (
            "outside" in fault(write_case(folder, f"image: {name}", name=f"case{number}")).partition("' ")[2]
        )


def test_too_many_formulas_are_refused(tmp_path):
    assert "pass the limit" in fault(write_case(tmp_path, "problem: " + "$x^2$ " * 10_000))


def test_a_name_that_no_formula_can_hold_is_an_error_with_a_line(tmp_path):
    text = """
        parameters: {質: 2 kg}
        model: {kind: sdof, mass: 質, stiffness: 800 N/m}
        analyses: {free: {kind: modal}}
        """
    assert fault(write_case(tmp_path, text, rest="")).startswith(":1: the formula")
