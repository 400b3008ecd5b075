import math

import pint
import pytest

from eigenbook.case.units import read_unit
from eigenbook.errors import CaseError, Place
from support.cases import errors_of, solve_text, verdicts


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(
    ("typed", "in_pint"),
    [
        ("kN/m", "kN/m"),
        ("t", "tonne"),
        ("lb/in", "lbf/inch"),
        ("kip·s²/in", "kip*s**2/inch"),
        ("kip-ft", "kip*ft"),
        ("kN m", "kN*m"),
        ("kNm/rad", "kN*m"),
        ("N.s/m", "N*s/m"),
        ("Ns/m", "N*s/m"),
        ("m/s2", "m/s**2"),
        ("cm^4", "cm**4"),
        ("1/√t", "tonne**-0.5"),
        ("t^(-1/2)", "tonne**-0.5"),
        ("ksi", "ksi"),
        ("psi", "psi"),
        ("ksf", "kip/ft**2"),
        ("slug", "slug"),
        ("kgf", "kgf"),
        ("daN/cm", "daN/cm"),
        ("gal", "galileo"),
        ("g", "standard_gravity"),
        ("kilonewtons/metre", "kN/m"),
    ],
)
def test_sizes_agree_with_pint(registry, typed, in_pint):
    unit, expected = read_unit(typed, Place("case.yaml")), registry(in_pint).to_base_units()
    assert float(unit.size) == pytest.approx(expected.magnitude, rel=1e-12)
    assert list(unit.dim.powers) == [expected.dimensionality[f"[{a}]"] for a in ("mass", "length", "time")]


@pytest.mark.parametrize(
    "text", ["k", "a", "kelvin", "degC", "m^9^9^9", "m+s", "2*m", "revolutions_per_minute"]
)
def test_what_is_no_mechanical_unit_is_refused(text):
    with pytest.raises(CaseError):
        read_unit(text, Place("case.yaml"))


OSCILLATOR = """
model: {kind: sdof, mass: 2 kg, stiffness: 200 N/m}
analyses:
  modes: {kind: modal}
"""


@pytest.mark.parametrize(
    ("reference", "verdict"),
    [
        ("quantity: modes.omega, printed: 10.00, unit: rad/s", "match"),
        ("quantity: modes.omega, printed: 10.00, unit: Hz", "fail"),
        ("quantity: modes.omega, printed: 1.592, unit: Hz", "match"),
        ("quantity: modes.frequency, printed: 1.592, unit: rad/s", "fail"),
        ("quantity: modes.frequency, printed: 95.49, unit: rpm", "match"),
        ("quantity: modes.omega/(2*pi), printed: 1.592, unit: Hz", "match"),
        ("quantity: 2*modes.omega, printed: 20.00, unit: Hz", "fail"),
        ("quantity: 1/modes.period, printed: 1.592, unit: Hz", "match"),
        ("quantity: modes.omega_squared, printed: 2.533, unit: Hz^2", "match"),
    ],
)
def test_hertz_is_never_taken_for_radians_a_second(reference, verdict):
    assert verdicts(f"{OSCILLATOR}references: [{{{reference}}}]") == [verdict]


@pytest.mark.parametrize(
    "given",
    [
        "omega: 5 Hz",
        "frequency: 5",
        "omega: f",
        "omega: 2*pi*f",
        "frequency: f",
        "frequency: 300 rpm",
        "omega: w",
    ],
)
def test_a_forcing_frequency_is_converted(given):
    text = f"parameters: {{f: 5 Hz, w: 2*pi*f}}{OSCILLATOR}  run: {{kind: harmonic, force: [1 N], {given}}}"
    assert solve_text(text)["run.omega"] == pytest.approx([10 * math.pi])


def test_g_is_the_case_s_own_gravity():
    text = """
    gravity: 386 in/s^2
    parameters: {W: 2.5 lbf, g: 1 g}
    model: {kind: sdof, mass: W/g, stiffness: 48 lbf/in}
    analyses: {modes: {kind: modal}}
    """
    assert solve_text(text)["modes.omega"] == pytest.approx([math.sqrt(48 * 386 / 2.5)], rel=1e-12)


def test_results_are_shown_in_the_author_s_units():
    results = solve_text("model: {kind: sdof, mass: 2 t, stiffness: 8 kN/m}\nanalyses: {m: {kind: modal}}")
    stiffness, mass = results.model["stiffness"], results.analyses["m"]["modal_mass"]
    assert (stiffness.shown.item(), stiffness.unit, mass.shown.item(), mass.unit) == (8, "kN/m", 2, "t")


def test_a_reference_needs_a_unit_where_the_case_s_is_not_si():
    text = OSCILLATOR.replace("2 kg", "2 t") + "references: [{quantity: model.mass, printed: 2}]"
    assert errors_of(text.replace("N/m", "kN/m")) == [
        "4: the quantity is a mass, so the reference needs a `unit`. Such as t"
    ]


def test_a_formula_with_dimensions_is_put_in_the_reference_s_unit():
    references = (
        "[{quantity: model.mass, formula: m/2, unit: t}, {quantity: model.mass, formula: 1/500, unit: t}]"
    )
    assert verdicts(f"parameters: {{m: 4 kg}}{OSCILLATOR}references: {references}") == ["match", "match"]


def test_in_a_case_without_units_a_unit_only_names_the_case_s_own():
    text = """
    model: {kind: sdof, mass: 2, stiffness: 8}
    analyses: {modes: {kind: modal}}
    references:
      - {quantity: model.stiffness, printed: 8, unit: kip/in}
      - {quantity: modes.omega, printed: 0.318, unit: Hz}
    """
    assert verdicts(text) == ["match", "match"]


def test_masses_in_tonnes_stay_in_tonnes_beside_meganewtons():
    results = solve_text("model: {kind: sdof, mass: 300 t, stiffness: 9 MN/m}\nanalyses: {m: {kind: modal}}")
    assert [
        (results.model[name].shown.item(), results.model[name].unit) for name in ("mass", "stiffness")
    ] == [
        (300, "t"),
        (9000, "kN/m"),
    ]
