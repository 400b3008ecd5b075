"""The shipped cases pass, and stop passing when they are spoilt."""

from functools import cache

import pytest

import eigenbook
from eigenbook import resources
from support.cases import verify_text

PATHS = sorted(path for path in resources.CASES.rglob("*.yaml") if not path.name.endswith(".course.yaml"))


@cache
def verified(path):
    case = eigenbook.load(path)
    results = eigenbook.solve(case)
    return case, results, eigenbook.verify(case, results)


@pytest.mark.parametrize("path", PATHS, ids=lambda path: path.stem)
def test_a_shipped_case_passes_checks_itself_and_is_in_both_languages(path):
    case, results, verification = verified(path)
    assert verification.status == "pass"
    assert all(section.checks for section in results.analyses.values())
    reasons = [
        prose for each in verification.comparisons for prose in (each.reason, each.erratum_reason) if prose
    ]
    for prose in (case.spec.title, case.spec.problem, *reasons):
        assert set(prose) == {"en", "it"}


def changed(name, old, new):
    text = next(path for path in PATHS if path.stem == name).read_text(encoding="utf-8")
    assert old in text
    verification = verify_text(text.replace(old, new, 1))
    return [check.quantity for check in verification.checks if check.verdict == "fail"]


def test_a_changed_mass_fails():
    assert "modes.omega[1]" in changed("three-masses", "masses: [2*m, m, 3*m]", "masses: [2*m, m, 3.1*m]")
    assert "modes.omega[1]" in changed("shear-frame", "200 t", "201 t")


def test_a_flipped_sign_fails():
    assert changed("shear-frame", "-0.607", "0.607") == ["modes.shape[2][2]"]


def test_a_wrong_exponent_in_a_factor_fails():
    assert changed("three-masses", "times: sqrt(k/m)", "times: k/m") == [
        f"modes.omega[{i}]" for i in (1, 2, 3)
    ]
