"""What must hold for any line of bars, on seeded random ones."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.bars import bars, random_bars
from support.cases import solve_text

ANALYSES = """
  modes: {kind: modal, normalize: mass}
  critical: {kind: buckling}
  at_critical: {kind: modal, load_factor: "critical.factor[1]"}
  forces: {kind: mode_forces, normalize: mass, mode: 2, load_factor: "critical.factor[1]/2"}
  curves: {kind: stability}"""
INVARIANTS = (
    "modes.omega",
    "modes.effective_mass",
    "critical.factor",
    "critical.reversed_factor",
    "forces.reaction",
    "forces.hinge_moment",
    "curves.critical_omega_squared",
)


@pytest.mark.parametrize("seed", range(10))
def test_results_depend_on_neither_coordinates_nor_units(seed):
    choices = ((None, False), ("SI", True), ("mm", seed % 2))
    first, *others = solutions = [
        solve_text(bars(random_bars(seed, *choice), ANALYSES)) for choice in choices
    ]
    for results in solutions:
        assert [
            check for section in results.sections.values() for check in section.checks if not check.passed
        ] == []
        assert results["at_critical.omega"][0] == 0 < results["at_critical.omega"][1]
        shapes = results["modes.modal_matrix"]
        assert_allclose(shapes.T @ results["model.mass"] @ shapes, np.eye(len(shapes)), atol=1e-9)
    for results in others:
        for name in INVARIANTS:
            expected = np.abs(first[name])
            assert_allclose(np.abs(results[name]), expected, rtol=1e-7, atol=1e-9 * expected.max(initial=0))
