import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.solvers import beam_elements, frame_forces
from eigenbook.solvers.factorisation import BandCholesky
from support.cases import errors_of, solve_text, verdicts

BUILDING = """
model: {kind: shear_building, storeys: [{mass: 1, stiffness: 6, height: 3}, {mass: 1, stiffness: 4, height: 2}]}
analyses:
  push: {kind: static, force: [1, 2]}
"""
GABLE = """
model:
  kind: frame
  sections: {s: {EI: 20, EA: 900}}
  nodes: {A: [0, 0], B: [0, 3], C: [4, 5], D: [7, 3], E: [7, 0]}
  members: {AB: s, BC: {hinges: end, divisions: 3}, CD: {EI: 30}, DE: s}
  supports: {A: fixed, E: roller}
  springs: {E: {x: 5, rotation: 2}}
  forces: {C: {y: -2}, D: {x: 1, moment: 3}}
  line_loads: {AB: {x: [2, 1]}, BC: {y: -1, across: [0, 1]}, CD: {along: [1, 3]}}
analyses:
  push: {kind: static}
"""


def failed(text):
    return {check.name for check in solve_text(text).analyses["push"].checks if not check.passed}


def test_any_model_takes_forces_and_gives_its_outputs():
    results = solve_text(BUILDING)
    assert_allclose(results["push.displacement"], [0.5, 1.0])
    assert_allclose(results["push.shear"], [3, 2])
    assert_allclose(results["push.base_moment"], [13])


def test_a_load_factor_softens_the_model_up_to_the_critical_one():
    case = """
        model: {kind: matrices, stiffness: [[4]], geometric: [[1]]}
        analyses:
          push: {kind: static, force: [6], load_factor: %s}
    """
    assert_allclose(solve_text(case % 1)["push.displacement"], [2])
    assert errors_of(case % 4)[0].startswith("3: this load factor reaches the first critical one")


def test_a_mechanism_is_named():
    (error,) = errors_of("""
        model: {kind: matrices, stiffness: [[1, 0, 0], [0, 1, -2], [0, -2, 4]]}
        analyses: {push: {kind: static, force: [1, 0, 0]}}
    """)
    assert "mechanism" in error and error.split("motion of ")[1][1] in "23"


def test_a_model_without_loads_needs_a_force():
    assert errors_of(BUILDING.replace(", force: [1, 2]", ""))[0].startswith("3: nothing loads the model")


def test_a_propped_cantilever_in_closed_form():
    assert set(
        verdicts("""
        parameters: {EI: {unit: N*m^2}, q: {unit: N/m}, L: {unit: m}}
        model:
          kind: frame
          nodes: {A: 0, B: L}
          members: {AB: {EI: EI}}
          supports: {A: fixed, B: roller}
          line_loads: {AB: {y: -q}}
        analyses: {bent: {kind: static}}
        references:
          - {quantity: bent.reaction_y, formula: [5*q*L/8, 3*q*L/8]}
          - {quantity: "bent.largest_moment[AB]", formula: -q*L^2/8}
          - {quantity: "bent.rotation[B]", formula: q*L^3/(48*EI)}
    """)
    ) == {"match"}


@pytest.mark.parametrize("divisions", [1, 4])
def test_the_largest_moment_lies_between_the_nodes(divisions):
    results = solve_text(f"""
        model:
          kind: frame
          nodes: {{A: 0, B: 1}}
          members: {{AB: {{EI: 1, divisions: {divisions}}}}}
          supports: {{A: pin, B: roller}}
          line_loads: {{AB: {{y: [0, -1]}}}}
        analyses: {{bent: {{kind: static}}}}
    """)
    assert_allclose(results["bent.largest_moment"], [1 / (9 * np.sqrt(3))])


def test_a_beam_column_is_amplified_as_theory_says():
    results = solve_text("""
        model:
          kind: frame
          nodes: {A: [0, 0], B: [0, 1]}
          members: {AB: {EI: 1, divisions: 16}}
          supports: {A: fixed}
          forces: {B: {x: 1, y: -1}}
        analyses: {push: {kind: static, load_factor: 1}}
    """)
    assert_allclose(results["push.ux"][1], np.tan(1) - 1, rtol=1e-6)
    assert_allclose(results["push.reaction_moment"][0], np.tan(1), rtol=1e-6)


def test_base_forces_count_loads_between_the_nodes():
    results = solve_text(GABLE.replace(", across: [0, 1]", "").replace(", CD: {along: [1, 3]}", ""))
    assert_allclose([results["push.base_shear"], results["push.base_moment"]], [[1 + 4.5], [3 + 6]])


def test_a_force_takes_the_place_of_a_frames_own_loads():
    results = solve_text("""
        model:
          kind: frame
          nodes: {A: 0, B: 2}
          members: {AB: {EI: 1}}
          supports: {A: fixed}
          line_loads: {AB: {y: 100}}
        analyses: {push: {kind: static, force: [3, 1]}}
    """)
    assert_allclose([results["push.reaction_y"][0], results["push.start_moment"][0]], [-3, 7])
    assert all(check.passed for check in results.analyses["push"].checks)


def test_the_self_checks_hold_on_an_irregular_frame():
    checks = solve_text(GABLE).analyses["push"].checks
    assert len(checks) == 3 and max(check.error for check in checks) < 1e-11


def test_a_wrong_solution_fails_the_residual(monkeypatch):
    solve = BandCholesky.solve
    monkeypatch.setattr(BandCholesky, "solve", lambda self, right: 1.000001 * solve(self, right))
    assert failed(BUILDING) == {"static_residual"}


def test_a_wrong_element_fails_the_integration_along_it(monkeypatch):
    stiffness = beam_elements.stiffness
    monkeypatch.setattr(beam_elements, "stiffness", lambda length, ea, ei: stiffness(length, ea, 1.001 * ei))
    assert failed(GABLE) == {"member_deformation"}


def test_wrong_reactions_fail_the_overall_equilibrium(monkeypatch):
    forces = frame_forces.FrameForces
    monkeypatch.setattr(frame_forces, "FrameForces", lambda ends, reactions: forces(ends, 1.01 * reactions))
    assert failed(GABLE) == {"overall_equilibrium"}
