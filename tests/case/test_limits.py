import pytest

from eigenbook import limits
from support.cases import errors_of, solve_text


def with_stiffness(expression):
    return f"""
parameters: {{k: 2, x: {{}}}}
model: {{kind: sdof, mass: 1, stiffness: "{expression}"}}
analyses: {{modes: {{kind: modal}}}}
"""


def doubling(first, following, count):
    return "\n".join([first, *(following.format(this=i + 1, last=i) for i in range(count))])


@pytest.mark.parametrize(
    "text",
    [
        with_stiffness("9^9^9^9"),
        with_stiffness("((((9^99)^99)^99)^99)"),
        with_stiffness("((x^99)^99)^99"),
        with_stiffness("k^k^k^k^k^k"),
        with_stiffness("exp(exp(exp(9)))"),
        with_stiffness("exp(9^9*log(9))"),
        with_stiffness("exp(x + 9^9*log(9))"),
        with_stiffness("1e999999999"),
        with_stiffness("(" * 200 + "1" + ")" * 200),
        with_stiffness("-" * 200 + "1"),
        with_stiffness("1+" * limits.EXPRESSION_LENGTH + "1"),
        "a: " + "[" * 100_000,
        "a: [" + "1, " * limits.NODES + "]",
        "# " + "x" * limits.FILE_BYTES,
        doubling("a0: &a0 [x, x]", "a{this}: &a{this} [*a{last}, *a{last}]", 28),
        doubling("a0: &a0 [x]", "a{this}: &a{this} [*a{last}]", 900),
        "a: &a x\nb: [" + "*a, " * (limits.ALIASES + 1) + "]",
        "model: {kind: shear_building, storeys: [{mass: 1, stiffness: 1, repeat: 999999}]}",
        with_stiffness("1") + 'references: [{quantity: "identity(2000)^100", printed: 1}]',
    ],
    ids=lambda text: text.strip()[-60:],
)
def test_past_a_limit_a_case_is_refused(text):
    assert "limit" in " ".join(errors_of(text))


def test_parameters_that_double_an_expression_at_each_step_stay_small():
    chain = doubling("  p0: {}", "  p{this}: (p{last} + sin(p{last}))/(1 + cos(p{last})^2)", 200)
    model = "model: {kind: sdof, mass: 1, stiffness: 1 + p200^2}"
    text = f"parameters:\n{chain}\n{model}\nanalyses: {{a: {{kind: modal}}}}"
    assert solve_text(text)["a.omega"] >= 1


def test_symbolic_work_that_grows_too_large_falls_back_to_numbers_and_says_so():
    text = """
    parameters: {a: {}, b: {}, c: {}, d: {}}
    model: {kind: matrices, mass: {diagonal: [1, 1]}, stiffness: [[(a+b+c+d)^60, 0], [0, (a+b+c+d)^60*2]]}
    analyses: {modes: {kind: modal}}
    """
    modes = solve_text(text).analyses["modes"]
    assert "polynomial" not in modes.formulas
    assert "too_long" in [notice.name for notice in modes.notices]
    assert modes["omega_squared"].values[1] == pytest.approx(2 * modes["omega_squared"].values[0])
