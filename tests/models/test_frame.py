import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.case.evaluation import evaluate_matrix
from eigenbook.models.frame import model as frame_model
from eigenbook.results.frame import FrameGeometry
from eigenbook.solvers import beam_elements, constraints
from support.cases import errors_of, load_text, solve_text, verdicts

PORTAL = """
model:
  kind: frame
  sections: {s: {EI: 2}}
  nodes: {A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0]}
  members: {AB: s, BC: s, DC: s}
  supports: {A: fixed, D: fixed}
  masses: {B: 4}
analyses:
  modes: {kind: modal}
"""
GRID = """
model:
  kind: frame
  sections: {column: {EI: 3, EA: 900, mass: 0.1}, beam: {EI: 5, EA: 700, mass: 0.3}}
  grid:
    bays: [4, {width: 5, repeat: 2}]
    storeys:
      - {height: 4, columns: column, beams: beam, mass: 2, force: 0.1, line_load: {y: -0.01}}
      - {height: 3, columns: column, beams: [beam, column, beam], mass: 1, force: 0.2, repeat: 2}
  divisions: 2
analyses:
  modes: {kind: modal, count: 4}
  sway: {kind: static}
  critical: {kind: buckling, count: 2}
"""


def system_of(text):
    return load_text(text).model.system({})


def passed(results):
    return all(check.passed for section in results.sections.values() for check in section.checks)


def test_a_cantilever_in_symbols():
    results = solve_text("""
        parameters: {EI: {unit: N*m^2}, m: {unit: kg/m}, L: {unit: m}}
        model: {kind: frame, nodes: {A: 0, B: L}, members: {AB: {EI: EI, mass: m}}, supports: {A: fixed}, divisions: 12}
        analyses: {modes: {kind: modal, count: 2}}
    """)
    omega = results.analyses["modes"]["omega"]
    assert_allclose(omega.shown, [3.5160, 22.035], rtol=1e-4)
    assert "EI" in omega.factor and not omega.illustrative
    assert_allclose(results["modes.mass_fraction"], [0.6131, 0.1883], rtol=1e-3)


def test_the_lateral_stiffness_of_a_portal():
    ratio = (2 / 5) / (2 * 2 / 3)
    results = solve_text(PORTAL)
    expected = 24 * 2 / 27 * (12 * ratio + 1) / (12 * ratio + 4)
    assert_allclose(results["model.lateral_stiffness"], [[expected]])
    assert_allclose(results["model.condensed_stiffness"], [[expected]])
    assert_allclose(results["modes.omega_squared"], [expected / 4])


@pytest.mark.parametrize("mass_matrix", ["lumped", "consistent"])
def test_the_exact_matrices_are_the_numerical_ones(mass_matrix):
    model = load_text(f"""
        parameters: {{a: 2, b: 3, EI: 7, m: 5}}
        model:
          kind: frame
          nodes: {{A: [0, 0], B: [0, a], C: [-b, a]}}
          members: {{BA: {{EI: EI, EA: 9*EI, mass: m}}, BC: {{EI: 2*EI, mass: 3*m, hinges: B}}}}
          supports: {{A: fixed}}
          springs: {{C: {{y: 4, rotation: EI}}}}
          masses: {{C: {{x: m, rotation: 1}}}}
          mass_matrix: {mass_matrix}
        analyses: {{modes: {{kind: modal}}}}
    """).model
    point = {"a": 2, "b": 3, "EI": 7, "m": 5}
    system = model.system(point)
    for name in ("mass", "stiffness"):
        assert_allclose(evaluate_matrix(model.exact(name), point), getattr(system, name), atol=1e-12)


def test_a_grid_is_the_same_frame_written_out():
    grid = PORTAL.replace(
        "nodes: {A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0]}", "grid: {bays: 5, storeys: 3}"
    )
    grid = "\n".join(line for line in grid.splitlines() if "members" not in line and "supports" not in line)
    assert_allclose(
        solve_text(grid.replace("{B: 4}", "{B1: 4}"))["modes.omega"], solve_text(PORTAL)["modes.omega"]
    )


def test_members_and_supports_add_to_a_grid_and_replace_its_own():
    results = solve_text("""
        model:
          kind: frame
          sections: {s: {EI: 1}}
          grid: {bays: 4, storeys: {height: 3, force: 8}, base: pin}
          members: {A1B1: {hinges: both}, A0B1: {EA: 100, hinges: both}}
          supports: {B0: [x, y]}
        analyses: {sway: {kind: static}}
    """)
    assert_allclose(results["sway.axial_force"], [0, -6, -8, 10], atol=1e-12)
    assert_allclose(results["sway.floor_displacement"], [8 / (20 * 0.64)])
    assert passed(results)


def test_rigid_beams_give_the_shear_building():
    frame = system_of("""
        model:
          kind: frame
          sections: {c: {EI: 9}, b: {EI: rigid}}
          grid: {bays: [4, 6], storeys: {height: 3, columns: c, beams: b, mass: 2, repeat: 3}}
        analyses: {modes: {kind: modal}}
    """)
    building = system_of("""
        model: {kind: shear_building, storeys: {mass: 2, stiffness: 12, height: 3, repeat: 3}}
        analyses: {modes: {kind: modal}}
    """)
    assert_allclose(frame.stiffness, building.stiffness)
    assert_allclose(frame.mass, building.mass)
    for name in ("drift", "shear", "base_shear", "base_moment"):
        assert_allclose(frame.outputs[name].matrix, building.outputs[name].matrix, atol=1e-12)


def test_outputs_balance_the_inertia_forces_through_rigid_members():
    system = system_of("""
        model:
          kind: frame
          nodes: {A: [0, 0], B: [1, 3], C: [5, 3], D: [7, 0]}
          members: {AB: {EI: 2}, BC: {EI: rigid}, CD: {EI: 3}}
          supports: {A: fixed, D: pin}
          masses: {B: {x: 4}, C: 1}
        analyses: {modes: {kind: modal}}
    """)
    modes = system.modes(1)
    mode = {name: output.matrix @ modes.vectors[:, 0] for name, output in system.outputs.items()}
    force = 5 * modes.omega_squared * mode["floor_displacement"]
    assert_allclose([mode["base_shear"], mode["base_moment"]], [force, 3 * force])
    assert_allclose(mode["end_moment"][:2], mode["start_moment"][1:])


def test_sparse_and_dense_agree(monkeypatch):
    dense = solve_text(GRID)
    monkeypatch.setattr(frame_model, "DENSE_UNKNOWNS", 0)
    sparse = solve_text(GRID)
    assert "stiffness" in dense.model and "stiffness" not in sparse.model
    for name in ("modes.omega", "modes.shape", "modes.effective_mass", "critical.factor", "sway.end_moment"):
        assert_allclose(sparse[name], dense[name], rtol=1e-7, atol=1e-9)
    assert_allclose(sparse["sway.shear"], [0.5, 0.4, 0.2])
    assert passed(dense) and passed(sparse)


def test_references_name_nodes_and_members():
    assert (
        verdicts("""
        model:
          kind: frame
          nodes: {1: 0, 2: 2 m, 3: 4 m}
          sections: {steel: {E: 200 GPa, I: 5000 cm^4, A: 50 cm^2, density: 7800 kg/m^3}}
          members: {left: [1, 2], right: [2, 3]}
          supports: {1: pin, 3: roller}
          forces: {2: {y: -30 kN}}
        analyses: {bent: {kind: static}}
        references:
          - {quantity: "bent.uy[2]", printed: -4, unit: mm}
          - {quantity: "bent.end_moment[left]", printed: 30, unit: kN*m}
          - {quantity: "bent.start_shear[right]", printed: -15, unit: kN}
          - {quantity: "bent.displacement[rz_1]", printed: -0.003000}
    """)
        == ["match"] * 4
    )


def test_the_drawn_shape_is_the_elements_cubic():
    results = solve_text("""
        model:
          kind: frame
          nodes: {foot: [0, 0], head: [0, 2]}
          members: {foot_head: {EI: 1}}
          supports: {foot: fixed}
          forces: {head: {x: 6}}
        analyses: {sway: {kind: static}}
    """)
    heights = np.linspace(0, 2, 5)
    moves = FrameGeometry.of(results.model).moves(results["sway.displacement"], 5)
    assert_allclose(moves[0], heights**2 * (6 - heights), atol=1e-12)


def test_a_mechanism_with_mass_has_a_zero_frequency_and_is_named():
    results = solve_text(PORTAL.replace("fixed", "pin").replace("BC: s", "BC: {section: s, hinges: both}"))
    assert results["modes.omega"][0] == 0
    assert [(notice.name, notice.details) for notice in results.model.notices] == [
        ("mechanism", {"place": "B"})
    ]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("DC: s", "DE: s", "5: the name 'DE' does not tell which two nodes"),
        ("DC: s", "DC: {nodes: [D, E]}", "5: there is no node 'E'"),
        ("DC: s", "DC: ss", "5: there is no section 'ss'. Did you mean 's'?"),
        ("DC: s", "DC: {section: s, EI: 1}", "5: `section` and `EI` exclude each other"),
        ("DC: s", "DC: {hinges: A}", "5: member 'DC' has no end 'A'"),
        ("DC: s", "DC: {EA: 1}", "5: 'DC' has neither `I` nor `EI`"),
        (", DC: s", "", "4: no member reaches node 'D'"),
        ("D: [5, 0]", "D: [5, 3]", "5: member 'DC' has no length"),
        ("D: [5, 0]", "D: [5, 0, 1]", "4: `nodes` needs at most 2 entries"),
        ("D: [5, 0]", "D: [5, 0], 7: 1", "4: '7' cannot be the name of this node"),
        ("D: fixed", "D: fixt", "6: a support cannot be 'fixt'. Did you mean 'fixed'?"),
        ("EI: 2", "EI: -2", "3: `EI` must be positive"),
        ("EI: 2", "I: 2", "3: a section with `A` or `I` needs its modulus"),
        ("EI: 2", "EI: rigid", "2: supports and rigid members hold every node"),
        ("{B: 4}", "{B: -4}", "7: a mass cannot be negative"),
        ("{B: 4}", "{B: 4}\n  line_loads: {CB: {y: 1}}", "8: there is no member 'CB'"),
        ("{B: 4}", "{B: 4}\n  divisions: 5000", "8: `divisions` needs a number within the limit"),
        (
            "fixed}",
            "fixed, B: free}\n  grid: {bays: {width: 1, repeat: 999}, storeys: {height: 1, repeat: 999}}",
            "7: the frame passes the limit",
        ),
        ("fixed, D: fixed}", "pin}\n  forces: {C: {y: 1}}", "6: the frame is a mechanism: "),
        (
            "fixed, D: fixed}\n  masses: {B: 4}",
            "y, D: y}\n  masses: {B: {rotation: 4}}",
            "6: the frame is a mechanism: ",
        ),
        (
            "{B: 4}",
            "{B: 4}\n  forces: {B: {y: -9}}\n  axial_forces: second_order",
            "9: the frame has no stable",
        ),
    ],
)
def test_bad_input_is_located(old, new, expected):
    assert old in PORTAL
    (error,) = errors_of(PORTAL.replace(old, new))
    assert error.startswith(expected)


def test_a_storey_needs_one_section_or_one_for_each_member():
    (error,) = errors_of(GRID.replace("[beam, column, beam]", "[beam, column]"))
    assert error.startswith("8: `beams` names 2 sections, but a storey has 3 beams")


def test_constraints_that_entangle_too_much_are_refused(monkeypatch):
    monkeypatch.setattr(constraints, "_MOST_WORK", -1)
    assert "too many rigid members" in errors_of(PORTAL)[0]


@pytest.mark.parametrize(
    ("function", "check"), [("stiffness", "rigid_motion"), ("consistent_mass", "frame_mass")]
)
def test_a_wrong_entry_of_an_element_matrix_fails_a_self_check(monkeypatch, function, check):
    right = getattr(beam_elements, function)
    monkeypatch.setattr(beam_elements, function, lambda *data: right(*data) * (1 + 0.01 * np.eye(6)))
    assert [check.name for check in solve_text(GRID).model.checks if not check.passed] == [check]
