"""Files as people type and save them give the result of a clean one."""

import pytest

from support.cases import solve_text, verify_text

CLEAN = """\
title: Telaio a due piani, già rigido
parameters:
  m: 1.5 t
  k: 120000 kN/m
  J: 2 kg*m^2
model:
  kind: shear_building
  number_from: top
  storeys:
    - {mass: m, stiffness: k}
    - mass: 0.5*m
      stiffness: k - 0.5*k
analyses:
  modes: {kind: modal, normalize: first}
references:
  - {quantity: "modes.omega", printed: [200.0, 400.0], unit: rad/s}
  - {quantity: "modes.shape[2]", printed: [1, "-1.00"]}
"""


def outcome(data):
    return [(check.computed, check.verdict) for check in verify_text(data).checks]


def test_the_clean_file_matches():
    assert [verdict for _, verdict in outcome(CLEAN)] == ["match"] * 4


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, newline):
    data = CLEAN.replace("\n", newline).encode(encoding)
    assert outcome(data) == outcome(CLEAN)
    assert solve_text(data).about.title == {"*": "Telaio a due piani, già rigido"}


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("model:", "Model:"),
        ("parameters:", "PARAMETERS:"),
        ("kind: shear_building", "Kind: Shear Building"),
        ("number_from: top", "Number-From: TOP"),
        ("kind: modal, normalize: first", "kind: Modal, Normalize: First"),
        ("1.5 t", "1,5 t"),
        ("1.5 t", "1.5t"),
        ("1.5 t", "1500 kg"),
        ("1.5 t", "{value: 1.5, unit: t}"),
        ("0.5*m", "0,5*m"),
        ("0.5*m", "0.5·m"),
        ("0.5*m", "½ × m"),
        ("120000 kN/m", "120 000 kN/m"),
        ("120000 kN/m", "120\u202f000\u00a0kN/m"),
        ("120000 kN/m", "1.2×10^5 kN/m"),
        ("120000 kN/m", "1,2·10⁵ kN·m⁻¹"),
        ("120000 kN/m", "1.2E+05 kN/m"),
        ("kg*m^2", "kg·m²"),
        ("k - 0.5", "k − 0.5"),
        ('"-1.00"', '"−1,00"'),
        ('"-1.00"', "“–1,00”"),
        ('"modes.shape[2]"', "“modes.shape[2]”"),
        ('"modes.shape[2]"', "‘modes.shape[2]’"),
        ("[200.0, 400.0]", "[200.0,400.0]"),
        ("  m: 1.5", "\u00a0\u00a0m:\u00a01.5"),
        ("title:", "---\n# a comment\ntitle:"),
    ],
)
def test_spellings(clean, typed):
    assert clean in CLEAN
    assert outcome(CLEAN.replace(clean, typed)) == outcome(CLEAN)


def test_curly_quotes_in_prose_are_left_alone():
    prose = "He wrote: “first”, then ‘second’"
    results = solve_text(CLEAN + f"problem: |\n  {prose}\nsource: The “red” book, “2nd”\n")
    assert (results.about.problem["*"], results.about.source["*"]) == (prose, "The “red” book, “2nd”")


def test_only_pi_is_reserved():
    text = """
    parameters: {E: 2, I: 3, N: 4, lambda: 5, ω: 6, t: 7, S: 1, no: 2, sqrt: 9}
    model: {kind: sdof, mass: no, stiffness: E*I*N*lambda*ω*t*S*sqrt(sqrt)}
    analyses: {modes: {kind: modal}}
    """
    assert solve_text(text)["modes.omega_squared"] == pytest.approx([7560])


def test_anchors_and_merges():
    text = """
    model:
      kind: shear_building
      storeys: [&storey {mass: 1, stiffness: 4}, {<<: *storey, mass: 2}]
    analyses: {modes: {kind: modal}}
    """
    assert solve_text(text)["model.mass"].tolist() == [[1, 0], [0, 2]]
