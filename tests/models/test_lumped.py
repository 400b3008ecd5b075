import numpy as np
import pytest

from support.cases import errors_of, solve_text

MODES = "\nanalyses: {modes: {kind: modal}}"


def solved(model):
    return solve_text(f"model: {model}{MODES}")


def test_a_chain_adds_springs_between_any_masses():
    springs = [("ground", 1, 1), (1, 3, 2), (3, 1, 3), (2, 3, 7), (3, "ground", 11)]
    listed = ", ".join(f"{{between: [{i}, {j}], stiffness: {k}}}" for i, j, k in springs)
    results = solved(
        f"{{kind: chain, masses: [1, 2, 3], springs: [{listed}], dashpots: [{{between: [1, 2], coefficient: 4}}]}}"
    )
    assert results["model.stiffness"].tolist() == [[6, 0, -5], [0, 7, -7], [-5, -7, 23]]
    assert results["model.damping"].tolist() == [[4, -4, 0], [-4, 4, 0], [0, 0, 0]]


def test_a_chain_of_discs_twists():
    results = solved(
        "{kind: chain, masses: [2 kg*m^2], springs: [{between: [ground, 1], stiffness: 8 N*m/rad}]}"
    )
    assert results["modes.omega"] == pytest.approx([2])
    assert results.model.facts["angles"] == [True]


@pytest.mark.parametrize("floors", [1, 5, 40])
def test_a_uniform_shear_building_has_the_closed_form_frequencies(floors):
    results = solved(f"{{kind: shear_building, storeys: [{{mass: 1, stiffness: 1, repeat: {floors}}}]}}")
    odd = 2 * np.arange(1, floors + 1) - 1
    assert results["modes.omega"] == pytest.approx(2 * np.sin(odd * np.pi / (4 * floors + 2)), rel=1e-12)


def test_numbering_from_the_top_reverses_floors_and_storeys_alike():
    storeys = "[{mass: 3, stiffness: 5, height: 4}, {mass: 2, stiffness: 7, height: 3}]"
    responses = []
    for end, force in (("ground", "[0, 1]"), ("top", "[1, 0]")):
        model = f"model: {{kind: shear_building, number_from: {end}, storeys: {storeys}}}"
        responses.append(
            solve_text(f"{model}\nanalyses: {{run: {{kind: harmonic, force: {force}, omega: 0}}}}")
        )
    up, down = responses
    assert up["model.stiffness"].tolist() == np.flip(down["model.stiffness"]).tolist() == [[12, -7], [-7, 7]]
    assert up["run.drift_amplitude"].ravel() == pytest.approx([1 / 5, 1 / 7])
    assert down["run.drift_amplitude"].ravel() == pytest.approx([1 / 7, 1 / 5])
    for results in responses:
        assert results["run.base_shear_amplitude"].item() == pytest.approx(1)
        assert results["run.base_moment_amplitude"].item() == pytest.approx(7)


def test_columns_give_a_storey_its_stiffness():
    columns = "[{count: 2, E: 200 GPa, I: 5000 cm^4}, {EI: 9000 kN*m^2, foot: pinned}]"
    results = solved(f"{{kind: shear_building, storeys: [{{mass: 1 t, height: 3 m, columns: {columns}}}]}}")
    assert results["model.stiffness"].item() == pytest.approx((2 * 12 * 1e7 + 3 * 9e6) / 27)


def test_an_oscillator_given_by_its_period():
    results = solved("{kind: sdof, mass: 3 kg, period: 0.5 s, damping: {ratio: 5%}}")
    assert results["modes.period"] == pytest.approx([0.5])
    assert results["model.damping"].item() == pytest.approx(2 * 0.05 * 3 * 4 * np.pi)
    assert results["model.critical_damping"] == pytest.approx(2 * 3 * 4 * np.pi)


def test_a_flexibility_is_inverted():
    results = solved(
        "{kind: matrices, mass: {diagonal: [1, 1]}, flexibility: {times: 1/3, rows: [[2, 1], [1, 2]]}}"
    )
    assert results["model.stiffness"] == pytest.approx(np.array([[2, -1], [-1, 2]]))
    assert results.model.formulas["stiffness"] == {"factor": "", "rows": [["2", "-1"], ["-1", "2"]]}


def test_a_matrix_may_mix_translation_and_rotation():
    text = """
    parameters: {m: {unit: kg}, k: {unit: N/m}, L: {unit: m}}
    model: {kind: matrices, mass: {diagonal: [m, m*L^2]}, stiffness: [[2*k, -k*L], [-k*L, 2*k*L^2]]}
    analyses: {modes: {kind: modal, normalize: first}}
    """
    modes = solve_text(text).analyses["modes"]
    assert modes["omega_squared"].shown == pytest.approx([1, 3])
    assert modes["shape"].shown == pytest.approx(np.array([[1, 1], [1, -1]]))
    assert modes["shape"].factors == ["", r"\frac{1}{L}"] * 2
    assert "is needed here" in errors_of(text.replace("-k*L", "-k"))[0]


@pytest.mark.parametrize(
    ("matrices", "words"),
    [
        ("stiffness: [[2, -1], [1, 2]]", "not symmetric: entry (2,1) is '1', but entry (1,2) is '-1'"),
        (
            "stiffness: [[1, 2], [2, 1]]",
            "`stiffness` is indefinite: it gives a negative energy once coordinate 2",
        ),
        ("stiffness: [[1, 0], [0]]", "row 2 has 1 entries"),
        ("stiffness: {diagonal: [1, 2, 3]}", "`mass` has 2 rows, but the model has 3"),
        ("flexibility: [[1, 1], [1, 1]]", "`flexibility` is singular: coordinate 2"),
        ("stiffness: {diagonal: [1, 1]}, influence: [1]", "`influence` has 1 values, but needs 2"),
        ("stiffness: {diagonal: [1, 1]}, damping: {ratio: [0.1, 0.1, 0.1]}", "3 damping ratios for 2 modes"),
        ("stiffness: {diagonal: [1, 1]}, damping: {ratio: -0.1}", "cannot be negative"),
        ("stiffness: {diagonal: [1, 1]}, damping: {matrix: [[1, 2], [2, 1]]}", "`damping` is indefinite"),
        (
            "stiffness: {diagonal: [1, 1]}, damping: {rayleigh: {modes: [1, 2], ratios: 0.1}}",
            "different, positive",
        ),
        ("stiffness: {diagonal: [1, 2]}, damping: {rayleigh: {modes: [1, 3], ratios: 0.1}}", "no mode 3"),
    ],
)
def test_faults_in_matrices_are_named(matrices, words):
    assert words in errors_of(f"model: {{kind: matrices, mass: {{diagonal: [1, 1]}}, {matrices}}}{MODES}")[0]


BUILDING = "{kind: shear_building, storeys: [{mass: 2, stiffness: 90, repeat: 3}], damping: %s}"


def test_modal_ratios_come_back_from_their_damping_matrix():
    assert solved(BUILDING % "{ratio: [0.05, 0.02, 0]}")["modes.damping_ratio"] == pytest.approx(
        [0.05, 0.02, 0]
    )


def test_rayleigh_damping_meets_its_two_ratios():
    results = solved(BUILDING % "{rayleigh: {modes: [1, 3], ratios: [0.01, 0.02]}}")
    a0, a1, omega = (
        results["model.rayleigh_mass"],
        results["model.rayleigh_stiffness"],
        results["modes.omega"],
    )
    assert results["modes.damping_ratio"] == pytest.approx(
        [0.01, a0 / 2 / omega[1] + a1 * omega[1] / 2, 0.02]
    )


def test_damping_that_couples_the_modes_is_given_no_modal_ratios():
    modes = solved(BUILDING % "{matrix: {diagonal: [1, 0, 0]}}").analyses["modes"]
    assert "damping_ratio" not in modes
    assert [notice.name for notice in modes.notices] == ["coupled_damping"]
