from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image

from eigenbook.errors import CaseError
from eigenbook.report.html import render_report
from eigenbook.report.page import CasePage
from eigenbook.results.data import SelfCheck
from eigenbook.results.store import read_results, write_results
from support.reports import LEFTOVERS, Page, options, report, solved, write_case

SAMPLES = Path(__file__).parent / "samples"


def text_of(name, language="en"):
    return Page(report(SAMPLES / f"{name}.yaml", options(language))).text


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.parametrize("language", ["en", "it"])
def test_an_unusual_case_is_set_with_nothing_left_over(path, language):
    assert LEFTOVERS.findall(Page(report(path, options(language))).text) == []


def test_the_summary_says_what_was_solved_and_how_it_went():
    summary = text_of("isolator").partition("1 Problem")[0]
    assert "Simple oscillator. Natural frequencies and modes. Steady harmonic response." in summary
    assert "ω = 12.65 rad/s" in summary
    assert "Failed. 4 reference values: 1 match 1 close 0 errata 2 failures" in summary


def test_a_formula_shows_the_substitution_before_the_result():
    assert "ω = √(k/m) = √(40/0.25) = 12.65 rad/s" in text_of("isolator")
    assert "ω = √(k/m) = √(40/0,25) = 12,65 rad/s" in text_of("isolator", "it")


def test_each_printed_value_has_its_row_and_a_failure_its_hint():
    text = text_of("isolator")
    assert "(rad/s) 12.56 12.6491 +0.71 % fail Possible cause: two swapped digits: 12.65 would match" in text
    assert "Damping ratio ξ: ±1 % The book rounds ccr." in text
    assert "12,56 12,6491 +0,71 % discorda Possibile causa: due cifre scambiate" in text_of("isolator", "it")


def test_an_erratum_shows_printed_corrected_and_reason(tmp_path):
    reference = (
        "{quantity: free.omega, printed: 2.00, unit: rad/s, erratum: {corrected: 20.0, reason: A slip.}}"
    )
    text = Page(report(write_case(tmp_path, f"references: [{reference}]"))).text
    assert "Printed 2.00; should read 20.0 A slip." in text


def test_the_end_gives_the_checksum_and_the_versions():
    results, _ = solved(SAMPLES / "symbols.yaml")
    end = text_of("symbols")[-400:]
    assert results.about.checksum in end and "eigenbook 0." in end and "scipy 1." in end


def test_a_case_without_references_is_unverified_and_a_failed_self_check_shows(tmp_path):
    path = write_case(tmp_path, "")
    assert "Verdict Unverified." in Page(report(path)).text
    results, verification = solved(path)
    broken = replace(results.analyses["free"], checks=[SelfCheck("residual", 0.02, 1e-6)])
    results = replace(results, analyses={"free": broken})
    verification = replace(verification, failed_self_checks=["free.residual"])
    text = Page(render_report(results, verification, [], options(), path)).text
    assert "Verdict Failed." in text and "One self-check of 1 fails." in text and "0.02 10−6 fails" in text


def test_the_reader_is_told_of_rigid_modes_resonance_and_example_values():
    assert all(
        words in text_of("free-chain") for words in ("rigid-body motion", "condensed", "without bound")
    )
    assert "example values m1 = " in text_of("unlike-symbols").partition("1 Problem")[0]


def test_a_large_model_gets_tables_and_links_to_files_that_exist(tmp_path):
    results, _ = solved(SAMPLES / "tower.yaml")
    write_results(results, tmp_path)
    page = Page(report(SAMPLES / "tower.yaml"))
    links = [link["href"] for link in page.all("a") if link.get("class") == "data"]
    assert "data/modes.shape.csv" in links and all((tmp_path / link).is_file() for link in links)
    assert "of 80 rows" in page.text


def test_stored_results_give_the_same_page(tmp_path):
    path = SAMPLES / "flexibility.yaml"
    results, verification = solved(path)
    write_results(results, tmp_path)
    assert render_report(read_results(tmp_path), verification, [], options(), path) == report(path)


def test_a_kind_without_a_template_gets_tables_of_its_results():
    path = SAMPLES / "columns.yaml"
    results, verification = solved(path)
    results = replace(results, analyses={"modes": replace(results.analyses["modes"], kind="new_kind")})
    text = Page(render_report(results, verification, [], options(), path)).text
    assert "3 New kind" in text and "Omega (rad/s)" in text and " 9.244 " in text and "j = 6" in text


def test_cases_that_share_a_document_keep_their_own_ids_and_numbers():
    path = SAMPLES / "isolator.yaml"
    pages = [
        CasePage(*solved(path), [], options(), path, prefix=f"c{n}-", label=f"{n}.", level=3) for n in (1, 2)
    ]
    first, second = (Page(page.part("working")) for page in pages)
    assert "(2.1)" in second.text and "(2.1)" not in first.text
    assert all(heading["id"].startswith("c2-") for heading in second.all("h3") + second.all("h4"))
    assert "12.65" not in "".join(pages[0].part(name) for name in ("statement", "sketch", "data"))


def test_a_template_folder_overrides_style_logo_and_heading(tmp_path):
    (tmp_path / "style.css").write_text("h1 { color: teal }")
    (tmp_path / "heading.html.j2").write_text("Department of Structures")
    Image.new("RGB", (40, 20)).save(tmp_path / "logo.png")
    html = report(write_case(tmp_path, ""), options(templates=tmp_path))
    assert html.rindex("h1 {") == html.index("h1 { color: teal }")
    assert "Logo Department of Structures" in Page(html).text


@pytest.mark.parametrize(
    "text", ["{% if %}", "{{ nothing.here }}", "{{ page.__class__.__init__.__globals__ }}"]
)
def test_a_fault_in_a_users_template_gets_its_line(tmp_path, text):
    (tmp_path / "heading.html.j2").write_text(f"Fine\n{text}")
    with pytest.raises(CaseError, match=r"heading\.html\.j2:2: this template fails"):
        report(write_case(tmp_path, ""), options(templates=tmp_path))


def test_a_step_too_large_to_set_says_so_and_the_rest_is_set():
    path = SAMPLES / "unlike-symbols.yaml"
    results, verification = solved(path)
    modes = results.analyses["modes"]
    modes = replace(modes, formulas=modes.formulas | {"polynomial": "k + " * 10_000 + "1"})
    text = Page(
        render_report(replace(results, analyses={"modes": modes}), verification, [], options(), path)
    ).text
    assert "too large to print" in text and "Mode shapes" in text


def test_an_analysis_title_joins_its_heading(tmp_path):
    rest = "model: {kind: sdof, mass: 1, stiffness: 4}\nanalyses: {a: {kind: modal, title: with <b> $m_1$}}"
    assert (
        "3 Natural frequencies and modes (with <b> m1)"
        in Page(report(write_case(tmp_path, "title: Test", rest))).text
    )
