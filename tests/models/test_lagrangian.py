import numpy as np
import pytest
import sympy

from eigenbook.case.evaluation import evaluate_matrix
from eigenbook.models.lagrangian.coefficients import InNumbers
from eigenbook.models.lagrangian.differences import difference_check
from eigenbook.models.lagrangian.linearisation import Linearisation
from support.cases import errors_of, load_text, solve_text, verdicts

UNITS = "{m: 2 kg, L: 3 m, g: 10 m/s^2, k: 50 N/m, c: 4 N*s/m, F: 7 N, W: 1.5 rad/s}"


def case(coordinates="[x]", parameters="{}", analysis="modal", **energies):
    """The coordinates are on line 4, and the energies follow."""
    energies = {"kinetic": "x_dot^2/2", "potential": "x^2/2"} | energies
    lines = "".join(f"  {key}: {text}\n" for key, text in energies.items() if text)
    return (
        f"parameters: {parameters}\nmodel:\n  kind: lagrangian\n  coordinates: {coordinates}\n{lines}"
        f"analyses: {{result: {{kind: {analysis}}}}}\n"
    )


CART = case(
    "[x, θ]",
    UNITS,
    kinetic="m*x_dot^2 + m/2*((x_dot + L*θ_dot*cos(θ))^2 + (L*θ_dot*sin(θ))^2)",
    potential="k*x^2/2 - m*g*L*cos(θ)",
    load_potential="-F*L*(1 - cos(θ))",
    dissipation="c*x_dot^2/2",
)


def test_a_pendulum_on_a_cart_gives_all_four_matrices():
    results = solve_text(CART)
    assert results["model.mass"] == pytest.approx(np.array([[6, 6], [6, 18]]))
    assert results["model.stiffness"] == pytest.approx(np.diag([50, 60]))
    assert results["model.geometric"] == pytest.approx(np.diag([0, 21]))
    assert results["model.damping"] == pytest.approx(np.diag([4, 0]))
    assert results.model.facts["angles"] == [False, True]
    assert all(check.passed for check in results.model.checks)


def test_the_working_has_the_matrices_that_were_solved_and_the_equations():
    loaded = load_text(CART)
    results = solve_text(CART)
    for name in ("mass", "stiffness", "geometric", "damping"):
        exact = evaluate_matrix(loaded.model.exact(name), results.points[0])
        assert exact == pytest.approx(results[f"model.{name}"])
    formulas = results.model.formulas
    assert formulas["equations"][0] == r"3 m \, \ddot{x} + m L \, \ddot{\theta} + c \, \dot{x} + k \, x"
    assert r"- m L \, \dot{\theta}^{2} \sin" in formulas["full_equations"][0]


def test_a_compressive_load_potential_buckles_at_a_positive_factor():
    text = case(
        "[lambda]",
        "{k: {unit: N*m}, F: {unit: N}, l: {unit: m}}",
        "buckling",
        kinetic="",
        potential="k*lambda^2/2",
        load_potential="F*l*cos(lambda)",
    )
    assert verdicts(text + "references: [{quantity: result.factor, formula: k/(F*l)}]") == ["match"]


def test_the_centrifugal_part_of_the_kinetic_energy_softens():
    hoop = case("[q]", UNITS, kinetic="m*L^2/2*(q_dot^2 + W^2*sin(q)^2)", potential="-m*g*L*cos(q)")
    assert solve_text(hoop)["result.omega_squared"] == pytest.approx([10 / 3 - 1.5**2])


@pytest.mark.parametrize(
    ("potential", "stiffness"),
    [
        ("5*(x + 3/5)^2/2 - 3*x", 5),
        ("x^2 + abs(x)^3", 2),
        ("x^2 + step(x)*x^3", 2),
        ("abs(x - 1)^2 + 2*x", 2),
        ("max(x + 1, 0)^2 - 2*x", 2),
        ("(sqrt(4 + x^2) - 1)^2/2", 0.5),
        ("2^(x^2)", 2 * np.log(2)),
        ("atan2(x^2 + 1, 1)", 1),
        ("-sin(x + a)", 1),
        ("1e6 + x^4", 0),
        ("1e10 + 1e9*(1 - cos(x))^2", 0),
        ("1 - cos(x) - x^2/2", 0),
    ],
)
def test_energies_need_not_be_quadratic(potential, stiffness):
    results = solve_text(case(parameters="{a: 90 deg}", potential=potential))
    assert results["model.stiffness"].item() == pytest.approx(stiffness)
    assert all(check.passed for check in results.model.checks)


@pytest.mark.parametrize(
    "function", ["sin", "cos", "tan", "sinh", "cosh", "tanh", "asin", "acos", "atan", "log"]
)
def test_the_series_agree_with_differentiation(function):
    x, y, *rates = sympy.symbols("x y u v", real=True)
    energy = getattr(sympy, function)(x * y + x / 2 + 0.3) * sympy.exp(x - y) / sympy.sqrt(2 + y + x**2)
    series = InNumbers([x, y, *rates], 10**5, {})(energy)
    expected = np.array(sympy.hessian(energy, [x, y]).subs({x: 0, y: 0}), dtype=float)
    assert Linearisation(2, {"potential": series}, float).hessian("potential", 0) == pytest.approx(expected)


def test_a_total_derivative_in_the_kinetic_energy_is_not_gyroscopic():
    text = case("[x, y]", kinetic="(x_dot^2 + y_dot^2)/2 + x*y_dot + y*x_dot", potential="x^2/2 + 2*y^2")
    assert solve_text(text)["result.omega"] == pytest.approx([1, 2])


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"potential": "x^2/2 - x"}, "6: zero is not an equilibrium: `potential`"),
        ({"potential": "x^2/2 - 1e-9*x"}, "6: zero is not an equilibrium"),
        ({"kinetic": "x_dot^2 + (1 + x)^2"}, "5: zero is not an equilibrium: `kinetic`"),
        ({"load_potential": "-x"}, "7: zero is not an equilibrium: `load_potential`"),
        ({"potential": "x^2 + x_dot^2"}, "6: `potential` holds the rate 'x_dot'"),
        ({"load_potential": "x*x_dot"}, "7: `load_potential` holds the rate"),
        ({"kinetic": "x^2"}, "5: `kinetic` holds no rate"),
        ({"kinetic": "-x_dot^2"}, "5: `kinetic` is negative"),
        ({"dissipation": "-x_dot^2"}, "7: `dissipation` is negative"),
        ({"dissipation": "x*x_dot"}, "7: `dissipation` has a term in x_dot*x"),
        ({"dissipation": "abs(x_dot)"}, "7: `dissipation` cannot be linearised"),
        ({"potential": "x^2 + abs(x)"}, "6: `potential` cannot be linearised"),
        ({"potential": "x*abs(x)"}, "6: `potential` cannot be linearised"),
        ({"potential": "max(x, 0)^2"}, "6: `potential` cannot be linearised"),
        ({"potential": "sign(x^3)"}, "6: `potential` cannot be linearised"),
        ({"potential": "1/x"}, "6: `potential` cannot be linearised"),
        ({"potential": "log(x)"}, "6: `potential` cannot be linearised"),
        ({"potential": "sqrt(x - 1)"}, "6: `potential` cannot be linearised"),
        ({"potential": "exp(exp(exp(x + 9)))"}, "6: `potential` cannot be linearised"),
        ({"potential": "9^(x + 9^9)"}, "6: `potential` cannot be linearised"),
        ({"potential": "x^2*sin(t)"}, "6: `potential` depends on the time"),
        ({"coordinates": "[x, x]"}, "4: the coordinate 'x' is listed twice"),
        ({"coordinates": "[x, y]"}, "4: the coordinate 'y' is in no energy"),
        ({"coordinates": "[x, x_dot]"}, "4: 'x_dot' cannot be the name"),
        ({"parameters": "{x: 1}"}, "4: 'x' is both a parameter and a coordinate"),
        (
            {"coordinates": "[x, y]", "kinetic": "(x_dot - y)^2 + (y_dot + x)^2"},
            "5: `kinetic` has gyroscopic terms between 'x' and 'y'",
        ),
        (
            {"parameters": UNITS, "kinetic": "m*x_dot^2", "potential": "k*L*x^2"},
            "6: 'k*L*x^2' is a value in",
        ),
        (
            {"parameters": UNITS, "coordinates": "[{angle: x}]", "kinetic": "m*x_dot^2", "potential": ""},
            "5: 'm*x_dot^2' is a",
        ),
    ],
)
def test_what_cannot_be_linearised_is_refused_on_its_line(keys, message):
    assert errors_of(case(**keys))[0].startswith(message)


def test_without_units_an_angle_is_known_by_its_name_or_its_use_or_is_stated():
    names = ["phi1", "q", "x", "y", "theta"]
    text = case(
        "[phi1, q, x, {angle: y}, {length: theta}]",
        kinetic=" + ".join(f"{name}_dot^2" for name in names),
        potential="-cos(q)",
    )
    assert solve_text(text).model.facts["angles"] == [True, True, False, True, False]


@pytest.mark.parametrize(
    "potential",
    [
        "sin(" * 20 + "x" + ")" * 20 + "^2",
        "1.0000001^(x^2 + 10^7)",
        "*".join(f"(a + b/{n} + x^2)^3" for n in range(1, 20)),
    ],
)
def test_intricate_energies_fall_back_to_numbers_and_say_so(potential):
    model = solve_text(case(parameters="{a: 0.5, b: 0.25}", potential=potential)).model
    assert [notice.name for notice in model.notices] == ["linearised_in_numbers"]
    assert "stiffness" not in model.formulas
    assert model["stiffness"].values.item() > 0
    assert all(check.passed for check in model.checks)


def test_the_work_over_all_points_is_bounded():
    names = [f"q{n}" for n in range(60)]
    total, symbols = "+".join(names), [f"a{n}" for n in range(14)]
    text = case(
        str(names),
        "{" + ", ".join(f"{symbol}: {{example: 1}}" for symbol in symbols) + "}",
        kinetic="+".join(f"{name}_dot^2" for name in names),
        potential="*".join(f"cos({symbol}*({total}))" for symbol in symbols),
    )
    assert "passes the limit of work" in errors_of(text)[0]


@pytest.mark.parametrize("name", ["mass", "stiffness", "geometric", "damping"])
@pytest.mark.parametrize("factor", [0, -1, 1.01])
def test_the_self_check_fails_on_a_wrong_matrix(name, factor):
    model, point = load_text(CART).model, {"m": 2, "L": 3, "g": 10, "k": 50, "c": 4, "F": 7, "W": 1}
    matrices = model.linearised(point).matrices()
    matrices[name] = factor * matrices[name]
    assert not difference_check(matrices, model.energies, model.coordinates.names, point).passed
