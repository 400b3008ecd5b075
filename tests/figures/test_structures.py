"""Sketches of seeded random models, and what particular ones must and must not show."""

import json
import random

import numpy as np
import pytest

from eigenbook.figures import pens
from eigenbook.figures.kinds import structure_of
from eigenbook.language import Language
from support.cases import solve_text
from support.figures import assert_fit_for_the_page, drawn, segments, words

MODES = {"modes": {"kind": "modal"}}


def solved(model, analyses=MODES, **more):
    return solve_text(json.dumps({"title": "Test", "model": model, "analyses": analyses, **more}))


def amount(dice, unit):
    return f"{dice.choice([2, 15, 120.5, 3456.789, 120000])} {unit}"


def random_chain(dice):
    count = dice.choice([1, 2, 3, 5, 8, 9, 60])
    pairs = [(i, i + 1) for i in range(dice.choice([0, 1]), count)] or [(0, 1)]
    pairs += [dice.sample(range(count + 1), 2) for _ in range(dice.choice([0, 2, 6]))]
    return {
        "kind": "chain",
        "masses": [amount(dice, "kg") for _ in range(count)],
        "springs": [{"between": pair, "stiffness": amount(dice, "N/m")} for pair in pairs],
        "dashpots": [
            {"between": p, "coefficient": amount(dice, "N*s/m")} for p in pairs if dice.random() < 0.3
        ],
    }


def random_building(dice):
    def storey():
        dashpot = {"dashpot": amount(dice, "kN*s/m")} if dice.random() < 0.2 else {}
        height = f"{dice.choice([1, 3, 3.25, 9])} m"
        return {"mass": amount(dice, "t"), "stiffness": amount(dice, "kN/m"), "height": height, **dashpot}

    storeys = [storey() for _ in range(dice.choice([1, 2, 6, 10, 11, 50]))]
    return {"kind": "shear_building", "storeys": storeys, "number_from": dice.choice(["ground", "top"])}


def random_bars(dice):
    count = dice.choice([2, 3, 5, 12])
    names = [f"J{i}" for i in range(count + 1)]
    xs = np.cumsum([0, *(dice.choice([1, 1.5, 3]) for _ in range(count))])

    def some(share):
        return [name for name in names[1:-1] if dice.random() < share]

    return {
        "kind": "rigid_bars",
        "joints": {name: f"{x} m" for name, x in zip(names, xs, strict=True)},
        "supports": {names[0]: "pin", names[-1]: "roller"},
        "rotational_springs": {name: amount(dice, "kN*m") for name in names[1:-1]},
        "springs": {name: amount(dice, "kN/m") for name in some(0.3)},
        "masses": [{"at": f"{x + 0.5} m", "mass": amount(dice, "kg")} for x in xs[:-1]],
        "axial_forces": {name: amount(dice, "kN") for name in [*some(0.2), names[-1]]},
        "loads": [{"at": name, "force": amount(dice, "kN")} for name in some(0.2)]
        + [{"along": [names[0], name], "per_length": amount(dice, "kN/m")} for name in some(0.15)],
    }


def random_frame(dice):
    storey = {"height": "3.5 m", "mass": amount(dice, "t"), "force": amount(dice, "kN")}
    return {
        "kind": "frame",
        "sections": {"all": {"EI": amount(dice, "kN*m^2"), "EA": "4e6 kN"}},
        "grid": {
            "bays": [f"{dice.choice([2, 6.25])} m" for _ in range(dice.choice([1, 3, 9]))],
            "storeys": [storey | {"repeat": dice.choice([1, 4, 20]), "line_load": {"y": "-20 kN/m"}}],
            "base": dice.choice(["fixed", "pin"]),
        },
    }


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("model", [random_chain, random_building, random_bars, random_frame])
def test_random_models_fit_the_page_with_no_overlapping_labels(model, seed):
    figures = drawn(solved(model(random.Random(seed))))
    assert "sketch" in figures
    for drawing in figures.values():
        assert_fit_for_the_page(drawing.sheet)


def test_a_crowded_chain_keeps_its_values_in_a_key():
    springs = [{"between": [i, i + 1], "stiffness": "12345.5 N/m"} for i in range(8)]
    sketch = drawn(solved({"kind": "chain", "masses": ["10 kg"] * 8, "springs": springs}), "it")["sketch"]
    assert words(sketch.sheet).count(r"$k_{\mathrm{a}}$") == 8
    assert r"$k_{\mathrm{a}}$ = $12\,345{,}5$ N/m" in words(sketch.sheet)


@pytest.mark.parametrize(
    ("model", "derived"),
    [
        ({"kind": "sdof", "mass": 1, "period": "2*pi/7"}, "49"),
        ({"kind": "shear_building", "storeys": [{"mass": 1, "height": 1, "columns": {"EI": 7}}]}, "84"),
    ],
)
def test_a_sketch_shows_no_derived_stiffness(model, derived):
    results = solved(model)
    assert results["model.stiffness"].item() == pytest.approx(float(derived))
    assert derived not in "".join(words(drawn(results)["sketch"].sheet))


def test_matrices_of_a_chain_are_drawn_with_its_springs():
    model = {"kind": "matrices", "mass": {"diagonal": [5, 6]}, "stiffness": [[9, -2], [-2, 2]]}
    assert set(words(drawn(solved(model))["sketch"].sheet)) == {
        "$5$",
        "$6$",
        "$7$",
        "$2$",
        "$x_{1}$",
        "$x_{2}$",
    }


@pytest.mark.parametrize(
    "matrices",
    [
        {"mass": [[2, 1], [1, 2]], "stiffness": [[2, -1], [-1, 1]]},
        {"mass": {"diagonal": [1, 1]}, "stiffness": [[2, 1], [1, 2]]},
        {"mass": {"diagonal": [1, 1]}, "stiffness": [[1, -2], [-2, 5]]},
        {"mass": {"diagonal": [1, 1]}, "flexibility": [[1, 1], [1, 2]]},
    ],
)
def test_other_matrices_have_shapes_but_no_sketch(matrices):
    assert list(drawn(solved({"kind": "matrices", **matrices}))) == ["shapes"]


@pytest.mark.parametrize(("number_from", "shape"), [("ground", [0, 1]), ("top", [1, 0])])
def test_the_roof_sways_whichever_end_the_floors_are_numbered_from(number_from, shape):
    storeys = [{"mass": 1, "stiffness": 1, "repeat": 2}]
    results = solved({"kind": "shear_building", "storeys": storeys, "number_from": number_from})
    sheet = structure_of(results, Language.load("en")).deformed(np.array(shape), [])
    columns = np.concatenate(segments(sheet, [pens.MEMBER]))
    lower = columns[columns.imag < columns.imag.max() / 2]
    assert columns.real.max() > lower.real.max() + 10
    assert len(np.unique(lower.real)) == 2


def test_a_positive_deflection_of_a_bar_is_drawn_downwards():
    model = {
        "kind": "rigid_bars",
        "joints": {"A": 0, "B": 1, "C": 2},
        "supports": {"A": "pin", "C": "roller"},
        "rotational_springs": {"B": 1},
        "masses": [{"at": "B", "mass": 1}],
        "coordinates": [{"deflection": "B"}],
    }
    sheet = structure_of(solved(model), Language.load("en")).deformed(np.ones(1), [])
    bars = max(sheet.strokes, key=lambda stroke: stroke.pen.width)
    assert list(np.sign(bars.points.imag)) == [0, -1, 0]


def test_a_cantilever_bends_in_its_first_mode_as_the_closed_form_does():
    """φ = cosh βx − cos βx − σ (sinh βx − sin βx) is 0.3395 of its tip value at mid-span."""
    model = {
        "kind": "frame",
        "nodes": {"A": 0, "B": 1},
        "members": {"AB": {"EI": 1, "EA": 1e6, "mass": 1}},
        "supports": {"A": "fixed"},
        "divisions": 4,
    }
    results = solved(model)
    sheet = structure_of(results, Language.load("en")).deformed(results["modes.shape"][0], [])
    axis = max(sheet.strokes, key=lambda stroke: stroke.pen.width).points
    middle = np.interp(axis[-1].real / 2, axis.real, axis.imag)
    assert middle / axis[-1].imag == pytest.approx(0.3395, abs=1e-3)


def test_a_load_too_long_for_its_arrow_is_named_instead():
    force = "+".join(f"parameter{i}" for i in range(6))
    harmonic = {"forced": {"kind": "harmonic", "force": [force]}}
    parameters = {f"parameter{i}": i for i in range(6)}
    results = solved({"kind": "sdof", "mass": 1, "stiffness": 1}, harmonic, parameters=parameters)
    assert r"$F_{1}\,\sin\,\Omega t$" in words(drawn(results)["loading"].sheet)


def test_a_chain_with_too_many_links_for_a_page_has_shapes_but_no_sketch():
    springs = [{"between": [i, j], "stiffness": 1} for j in range(10) for i in range(j)]
    assert list(drawn(solved({"kind": "chain", "masses": [1] * 9, "springs": springs}))) == ["shapes"]
