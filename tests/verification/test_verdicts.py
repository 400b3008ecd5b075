import csv

import pytest

from eigenbook.verification.data import Verification
from eigenbook.verification.table import write_checks
from support.cases import errors_of, verdicts, verify_text

BASE = """
parameters: {x: %s}
model: {kind: chain, masses: [1, 1], springs: [{between: [1, 2], stiffness: 1}]}
analyses: {modes: {kind: modal}}
"""


def judged(value, reference):
    return verdicts(BASE % value + f"references: [{{quantity: x, {reference}}}]")[0]


@pytest.mark.parametrize(
    ("value", "printed", "verdict"),
    [
        (14.5217, "14.52", "match"),
        (14.5217, '"14,522"', "match"),
        (14.5217, "14.520", "close"),
        (0.125, "0.13", "match"),
        (0.125, "0.12", "match"),
        (0.849, "0.84", "close"),
        (-0.849, "-0.84", "close"),
        (0.831, "0.84", "fail"),
        (0.85, "0.84", "fail"),
        (14.54, "14.520", "fail"),
        (14.52, "-14.52", "fail"),
        (2.3, "2", "fail"),
        (2.001, "2", "close"),
        (2.04, "2.0", "match"),
        (600.4, "600", "match"),
        ("5/6", "5/6", "match"),
        (0.8333, "5/6", "close"),
        (0.83, "5/6", "fail"),
        (0.0004, "0.000", "match"),
        (1e-6, "0", "fail"),
        (214e9, "2.1e11", "match"),
        (1.2e-9, "1.5e-9", "fail"),
    ],
)
def test_printed_numbers(value, printed, verdict):
    assert judged(value, f"printed: {printed}") == verdict


@pytest.mark.parametrize(
    ("reference", "verdict"),
    [
        ("printed: 10.02, tolerance: 0.3%, reason: rounded early", "close"),
        ("printed: 10.04, tolerance: 0.3%, reason: rounded early", "fail"),
        ("printed: 10.04, tolerance: 0.05, reason: rounded early", "close"),
        ("printed: 10.005, tolerance: 0.01%", "fail"),
        ("formula: sqrt(100)", "match"),
        ("formula: 10.000001", "close"),
        ("formula: pi^2", "fail"),
        ("formula: sqrt(-x)", "fail"),
        ("formula: 1/0", "fail"),
        ("printed: 16.0, erratum: {corrected: 10.0, reason: a slip}", "erratum"),
        ("printed: 10.001, erratum: {corrected: 10.000, reason: a slip}", "erratum"),
        ("printed: 16.0, erratum: {corrected: 10.001, reason: only close}", "fail"),
        ("printed: 16.0, erratum: {corrected: 16.0, reason: no change}", "fail"),
        ("printed: 10.0, erratum: {corrected: 10.00, reason: not needed}", "fail"),
        ("printed: 10.0, erratum: {corrected: 10.0, reason: not needed}", "fail"),
        ("formula: 2*x, erratum: {corrected: x, reason: a slip}", "erratum"),
    ],
)
def test_tolerances_formulas_and_errata(reference, verdict):
    assert judged(10, reference) == verdict


def test_an_erratum_in_a_list_marks_only_the_entries_that_it_changes():
    reference = (
        '{quantity: "[x, 2*x, 3*x]", printed: [1, 5, 4], erratum: {corrected: [1, 2, 4], reason: a slip}}'
    )
    assert verdicts(BASE % 1 + f"references: [{reference}]") == ["match", "erratum", "fail"]


def test_what_is_not_finite_fails():
    references = '[{quantity: "modes.period[1]", formula: 1/0}, {quantity: sqrt(-x), printed: 0}]'
    checks = verify_text(BASE % 1 + f"references: {references}").checks
    assert [(check.verdict, check.computed) for check in checks] == [("fail", None)] * 2


def test_a_case_without_references_is_unverified():
    assert verify_text(BASE % 1).status == "unverified"


def test_a_printed_comma_that_marks_thousands_is_refused():
    assert "ambiguous" in errors_of(BASE % 120000 + 'references: [{quantity: x, printed: "120,000"}]')[0]


RING = """
model: {kind: matrices, mass: {diagonal: [1, 1, 1]}, stiffness: [[3, -1, -1], [-1, 3, -1], [-1, -1, 3]]}
analyses: {modes: {kind: modal}}
references:
"""


@pytest.mark.parametrize(
    ("references", "passes"),
    [
        ({"shape[1]": [-1, -1, -1]}, True),
        ({"shape[1]": [1, -1, 1]}, False),
        ({"shape[1]": [2, 2, 2]}, False),
        ({"shape[1][2]": -1}, False),
        ({"shape[2]": [0, 1, -1], "shape[3]": [1, -0.5, -0.5]}, True),
        ({"shape[2]": [0.816, -0.408, -0.408]}, True),
        ({"shape[2]": [1, -0.5, -0.3]}, False),
        ({"shape[2]": [0, 0, 0]}, False),
        ({"shape[2]": [0, 1, -1], "shape[3]": [0, -1, 1]}, False),
        ({"shape": [[1, 1, 1], [1, 0, -1], [1, -1, 0]]}, True),
        ({"modal_matrix": [[-1, 1, 1], [-1, 0, -1], [-1, -1, 0]]}, True),
    ],
)
def test_a_shape_is_free_in_sign_and_within_its_subspace(references, passes):
    lines = [f'- {{quantity: "modes.{name}", printed: {printed}}}' for name, printed in references.items()]
    assert verify_text(RING + "\n".join(lines)).status == ("pass" if passes else "fail")


def test_checks_are_stored_and_their_text_stays_text(tmp_path):
    reference = '{quantity: -x, printed: -1.50, where: "=HYPERLINK(1)"}'
    verification = verify_text(BASE % 1.5 + f"references: [{reference}]")
    verification.write(tmp_path)
    write_checks(verification, tmp_path / "checks.csv")
    (row,) = csv.DictReader((tmp_path / "checks.csv").read_text(encoding="utf-8").splitlines())
    assert Verification.read(tmp_path) == verification
    assert [row[key] for key in ("quantity", "where", "printed", "computed", "verdict")] == [
        *("'-x", "'=HYPERLINK(1)", "-1.50", "-1.5", "match")
    ]


def test_the_definitions_that_a_formula_uses_are_kept_for_the_report():
    definitions = "definitions: {half: x/2, s: 2*half, unused: 3*x}\n"
    verification = verify_text(BASE % 1 + definitions + "references: [{quantity: unused/3, formula: s}]")
    assert verification.definitions == [r"\mathrm{half} = \frac{x}{2}", r"s = 2 \, \mathrm{half}"]
