"""Bad input gets its line, its cause and the likely mend."""

import pytest

import eigenbook
from support.cases import errors_of

CASE = """\
title: Two masses
parameters:
  m: 2 kg
  k: 100 N/m
model:
  kind: chain
  masses: [m, 2*m]
  springs:
    - {between: [ground, 1], stiffness: k}
    - {between: [1, 2], stiffness: k}
analyses:
  modes: {kind: modal, normalize: first}
references:
  - quantity: modes.omega
    printed: [3.311, 10.68]
    unit: rad/s
"""


@pytest.mark.parametrize(
    ("good", "bad", "line", "words"),
    [
        ("masses:", "mases:", 7, "unknown key 'mases'. Did you mean 'masses'?"),
        ("kind: chain", "kind: chian", 6, "Did you mean 'chain'?"),
        ("kind: modal", "kind: modl", 12, "Did you mean 'modal'?"),
        ("normalize: first", "normalize: frist", 12, "Did you mean 'first'?"),
        ("normalize: first", "normalize: 3", 12, "no coordinate 3"),
        ("normalize: first", "count: 3", 12, "3 modes are asked for, but the model has 2"),
        ("normalize: first", "count: two", 12, "`count` needs a whole number, not 'two'"),
        ("normalize: first", "load_factor: 1", 12, "the model has none"),
        ("modes.omega", "modes.omgea", 14, "Did you mean 'omega'?"),
        ("modes.omega", "mode.omega", 14, "Did you mean 'modes'?"),
        ("modes.omega", "modes.omega[0]", 14, "runs from 1 to 2"),
        ("modes.omega", "modes.omega + model.mass[1]", 14, "a frequency is added to a mass"),
        ("modes.omega", "__import__('os').system('true')", 14, "cannot read"),
        ("[3.311, 10.68]", "[3.311]", 15, "has 2 values, but the reference gives 1"),
        ("[3.311, 10.68]", "[3,311, 10,68]", 15, "decimal comma"),
        ("[3.311, 10.68]", "[3.311 rad/s, 10.68]", 15, "Put its unit under `unit`"),
        ("[3.311, 10.68]", "[]", 15, "a number, a list or a list of rows"),
        ("unit: rad/s", "unit: kg", 16, "is a frequency, but 'kg' is a mass"),
        ("unit: rad/s", "tolerance: 1%", 16, "needs a `reason`"),
        ("unit: rad/s", "tolerance: 0.5", 16, "needs a `reason`"),
        ("unit: rad/s", "at: 1", 16, "does not vary in time"),
        ("unit: rad/s", "formula: 1", 16, "exclude each other"),
        ("unit: rad/s", "erratum: {corrected: 3.3, reason: x}", 16, "must have the shape"),
        ("unit: rad/s", "erratum: {corrected: [3.3, 1]}", 16, "`reason` is missing"),
        ("100 N/m", "120,000 N/m", 4, "ambiguous"),
        ("100 N/m", "100 Nn/m", 4, "unknown unit 'Nn'"),
        ("100 N/m", "2*pi N/m", 4, "A unit cannot stand inside an expression"),
        ("100 N/m", "k", 4, "in a circle"),
        ("100 N/m", "", 4, "has no value"),
        ("2*m]", "2 m]", 7, "for a product, write 2*m"),
        ("2*m]", "2m]", 7, "write 2*m"),
        ("2*m]", "2 k]", 7, "Write 2*k"),
        ("2*m]", "2*M]", 7, "Did you mean 'm'?"),
        ("2*m]", "20 N]", 7, "a weight, not a mass"),
        ("2*m]", "4]", 7, "This case has units"),
        ("2*m]", "-m]", 7, "a mass cannot be negative"),
        ("2*m]", "m + k]", 7, "a mass is added to a stiffness"),
        ("2*m]", "m/0]", 7, "division by zero"),
        ("2*m]", "m*sqrt(-1)]", 7, "not a real number"),
        ("2*m]", "2*m", 7, "Close the bracket"),
        ("[1, 2], stiffness: k", "[1, 3], stiffness: k", 10, "neither `ground` nor a mass from 1 to 2"),
        ("[1, 2], stiffness: k", "[1, 1], stiffness: k", 10, "both ends"),
        ("[1, 2], stiffness: k", "[1, 2], stiffness: 1,5*k", 10, "decimal comma"),
        ("[1, 2], stiffness: k", "[1, 2]", 10, "`stiffness` is missing"),
        ("  k: 100", "\tk: 100", 4, "a tab is used for indentation"),
        ("  k: 100 N/m", "  k: 100 N/m\n  k: 1 N/m", 5, "'k' is repeated (first on line 4)"),
        ("  kind: chain", "  kind: chain\n  Kind: chain", 7, "'Kind' is repeated"),
        ("title: Two masses", "title: Two masses\nformat: 2", 2, "Upgrade eigenbook"),
        ("title: Two masses", "title: !!python/object/apply:os.system [ls]", 1, "tag"),
        ("title: Two masses", "title: Two: masses", 1, "in quotes"),
        ("  m: 2 kg", "  m: 2 kg\n  pi: 3", 4, "pi is taken"),
    ],
)
def test_one_fault(good, bad, line, words):
    assert good in CASE
    errors = errors_of(CASE.replace(good, bad, 1))
    assert errors[0].startswith(f"{line}: ")
    assert words in " ".join(errors)


def test_all_faults_come_in_one_run():
    text = CASE
    for good, bad in [("2 kg", "2 kgg"), ("2*m]", "2*n]"), ("stiffness", "stifness"), ("first", "frist")]:
        text = text.replace(good, bad, 1)
    errors = errors_of(text.replace("omega", "omeag") + "colour: red\n")
    assert [int(error.partition(":")[0]) for error in errors] == [3, 7, 9, 12, 14, 17]


def test_a_product_typed_as_a_unit_is_named_in_a_case_without_units():
    text = "parameters: {m: 1}\nmodel: {kind: sdof, mass: 2 m, stiffness: 1}\nanalyses: {a: {kind: modal}}"
    (error,) = errors_of(text)
    assert "write 2*m" in error


@pytest.mark.parametrize(
    "content", [b"", b"# nothing\n", b"just words", b"- a\n- b", b"a: \x01", b"\x81\x8d"]
)
def test_a_file_that_is_no_case(content):
    assert errors_of(content)[0].startswith("1: ")


def test_a_stray_byte_in_utf_8_is_not_taken_for_another_encoding():
    assert errors_of("title: Già così\nsource: ".encode() + b"\xe8") == [
        "2: this is not text in a known encoding. Save it as UTF-8"
    ]


def test_a_missing_file(tmp_path):
    with pytest.raises(eigenbook.CaseError, match=r"absent\.yaml:1: the file does not exist"):
        eigenbook.load(tmp_path / "absent.yaml")
