"""Whatever is typed, the only outcomes are a result or a located error."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eigenbook import CaseError, resources
from eigenbook.case.numerals import read_numeral
from eigenbook.case.units import read_unit
from eigenbook.errors import Place
from support.cases import solve_text, verify_text

QUICK = settings(derandomize=True, deadline=None, database=None, max_examples=150)
PIECES = [
    *"0123456789+-*/^()[],.:' e@×−²√%",
    "1e9",
    "k",
    "m",
    "pi",
    "kg",
    "N/m",
    "sqrt(",
    "max(",
    "inv(",
    "t",
    "٣",
]
soup = st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=12)


def expressions(leaves, functions, operators):
    return st.recursive(
        st.sampled_from(leaves),
        lambda inner: st.one_of(
            st.builds("({}){}({})".format, inner, st.sampled_from(operators), inner),
            st.builds(str.format, st.sampled_from(functions), inner),
        ),
        max_leaves=6,
    )


FUNCTIONS = [f"{name}({{}})" for name in ("sqrt", "exp", "log", "tan", "asin", "abs", "step", "sign", "-")]
ALGEBRA = [*(f"{name}({{}})" for name in ("inv", "det", "diag", "sum", "norm", "trace", "identity")), "({})'"]
values = expressions(["0", "1", "0.3", "9", "1e50", "k", "m", "pi"], [*FUNCTIONS, "max(1, {})"], "+-*/^")
quantities = expressions(
    ["0", "2", "k", "model.mass", "modes.omega", "modes.shape", "modes.period", "[1, k]"],
    [*FUNCTIONS, *ALGEBRA, "({})[1]", "({})[:, 2]", "[{0}, {0}]", "round({}, 2)", "modes.omega[{}]"],
    "+-*/^@",
)


def quoted(text):
    return "'" + text.replace("'", "''") + "'"


def case(stiffness="k", quantity="modes.omega[1]", units=True):
    return f"""
parameters: {"{m: 2 kg, k: {unit: N/m}}" if units else "{m: 2, k: {}}"}
model: {{kind: chain, masses: [m, m], springs: [{{between: [1, 2], stiffness: {quoted(stiffness)}}}]}}
analyses: {{modes: {{kind: modal}}}}
references: [{{quantity: {quoted(quantity)}, printed: 1.234}}]
title: Fuzz
""".encode(errors="replace")


def survives(data):
    try:
        verification = verify_text(data)
    except CaseError as error:
        assert all(problem.place.file.endswith("case.yaml") for problem in error.problems)
        assert all(
            1 <= problem.place.line <= data.count(b"\n") + data.count(b"\r") + 1 for problem in error.problems
        )
    else:
        assert all(check.computed is None or math.isfinite(check.computed) for check in verification.checks)


@QUICK
@given(soup)
def test_numbers_and_units(text):
    with suppress(CaseError):
        assert math.isfinite(read_numeral(text, Place("case.yaml")).value)
    with suppress(CaseError):
        assert read_unit(text, Place("case.yaml")).size > 0


@QUICK
@given(soup | values, st.booleans())
def test_values(text, units):
    survives(case(stiffness=text, units=units))


@QUICK
@given(soup | quantities, st.booleans())
def test_quantities(text, units):
    survives(case(quantity=text, units=units))


@settings(QUICK, max_examples=60)
@given(
    st.integers(0, 10**6),
    st.integers(0, 30),
    st.sampled_from([*PIECES, "", "\n", "{}", "[]", "&a ", "*a", "- "]),
)
def test_a_shipped_case_damaged_anywhere(position, length, piece):
    text = (resources.CASES / "multi-degree" / "shear-frame.yaml").read_text(encoding="utf-8")
    position %= len(text)
    survives((text[:position] + piece + text[position + length :]).encode())


@QUICK
@given(expressions(["1", "0.3", "9", "k", "pi"], ["sin({})", "-({})", "abs({})"], "+-*"))
def test_an_expression_means_what_it_does_in_python(text):
    expected = eval(text, {"k": 2.5, "pi": math.pi, "sin": math.sin})  # noqa: S307
    loaded = f"parameters: {{k: 2.5, x: {quoted(text)}}}\nmodel: {{kind: sdof, mass: 1, stiffness: 1}}\n"
    point = solve_text(loaded + "analyses: {a: {kind: modal}}").points[0]
    assert point["x"] == pytest.approx(expected, abs=1e-9)
