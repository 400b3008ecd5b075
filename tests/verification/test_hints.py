import pytest

from support.cases import verify_text

FRAME = """
model:
  kind: shear_building
  storeys:
    - {mass: 400 t, stiffness: 360000 kN/m}
    - {mass: 300 t, stiffness: 240000 kN/m}
    - {mass: 200 t, stiffness: 120000 kN/m}
analyses: {modes: {kind: modal, normalize: last}}
references:
"""


@pytest.mark.parametrize(
    ("quantity", "printed", "hint"),
    [
        ("omega[1]", "-14.52", "sign"),
        ("omega[1]", "14.82", "digit"),
        ("omega[1]", "15.42", "swap"),
        ("omega", "[2.311, 4.941, 7.337]", "two_pi"),
        ("omega[1]", "210.9", "square"),
        ("omega_squared[1]", "14.52", "root"),
        ("omega[1]", "459.2", "root_thousand"),
        ("modal_mass[1]", "362.6, unit: kg", "thousand"),
        ("omega[1]", "4.637", "weight"),
        ("modal_mass[1]", "3556, unit: t", "weight"),
        ("shape[1]", "[1.000, 2.149, 3.313]", "normalization"),
        ("participation[1]", "0.4289", "normalization"),
        ("shape[1]", "[1.000, 0.649, 0.302]", "reversed"),
        ("omega[1]", "46.10", "reversed"),
        ("omega", "[46.10, 31.05, 14.52]", "reversed"),
        ("modal_matrix", "[[0.302, 0.649, 1], [-0.679, -0.607, 1], [2.44, -2.542, 1]]", "transposed"),
        ("omega[1]", "17.39", None),
    ],
)
def test_a_failed_number_gets_its_cause_and_still_fails(quantity, printed, hint):
    verification = verify_text(f'{FRAME}- {{quantity: "modes.{quantity}", printed: {printed}}}')
    assert verification.status == "fail"
    assert {check.hint_name for check in verification.checks if check.verdict == "fail"} == {hint}
    assert all(check.hint is None for check in verification.checks if check.verdict != "fail")
