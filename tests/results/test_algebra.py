import numpy as np
import pytest

import eigenbook
from eigenbook.results.store import read_results, write_results
from support.cases import errors_of, load_text, verify_text

CASE = """
parameters: {k: 1 N/m, m: 1 kg}
model: {kind: matrices, mass: {times: m, diagonal: [2, 1]}, stiffness: {times: k, rows: [[3, -1], [-1, 1]]}}
analyses: {modes: {kind: modal, normalize: first}}
definitions: {M: model.mass, K: model.stiffness, Phi: modes.modal_matrix, u: "modes.shape[1]"}
references:
  - quantity: %s
    printed: %s
"""


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        ("Phi' * M * Phi", "[[6, 0], [0, 3]]"),
        ("Phi.T @ K @ Phi", "[[3, 0], [0, 6]]"),
        ("transpose(Phi) * u", "[5, -1]"),
        ("Phi^T", "[[1, 2], [1, -1]]"),
        ("u' * M * u", "6"),
        ("u @ M @ modes.shape[2]", "0"),
        ("u * u", "[1, 4]"),
        ("inv(K)", "[[1/2, 1/2], [1/2, 3/2]]"),
        ("M^-1 * K", "[[3/2, -1/2], [-1, 1]]"),
        ("K^2", "[[10, -4], [-4, 2]]"),
        ("solve(K, [k, 0])", "[1/2, 1/2]"),
        ("det(K - modes.omega_squared[1] * M)", "0"),
        ("trace(K)", "4"),
        ("diag(diag(K))", "[[3, 0], [0, 1]]"),
        ("K[:, 2]", "[-1, 1]"),
        ("K[2:, 1:2]", "[-1, 1]"),
        ("K[2][1]", "-1"),
        ("entrywise(Phi, Phi)", "[[1, 1], [4, 1]]"),
        ("max(abs(Phi)) + sum(u) + norm([3, 4])", "10"),
        ("round(u / 3, 1)", "[3/10, 7/10]"),
    ],
)
def test_matrix_algebra(quantity, expected):
    assert {check.verdict for check in verify_text(CASE % (quantity, expected)).checks} == {"match"}


@pytest.mark.parametrize(
    ("quantity", "words"),
    [
        ("K + M", "a stiffness (force per length) is added to a mass"),
        ("K * [1, 2, 3]", "sizes 2×2 and 3 cannot be multiplied"),
        ("K + u", "sizes 2×2 and 2 do not agree"),
        ("K * [k, m]", "terms of different dimensions"),
        ("inv(K - modes.omega_squared[1] * M)", "singular"),
        ("inv(u)", "a square matrix is needed"),
        ("K[1, 2, 1]", "more indices"),
        ("K[2:1]", "is empty"),
        ("sin(K)", "sin() is given a stiffness"),
        ("invers(K)", "Did you mean 'inverse'?"),
        ("modes", "needs the name of a result"),
        ("modes._pencils", "cannot read"),
    ],
)
def test_faults_in_algebra_are_named(quantity, words):
    (error,) = errors_of(CASE % (quantity, "1"))
    assert error.startswith("6: ")
    assert words in error


def test_stored_results_read_back_whole(tmp_path):
    springs = ", ".join(f"{{between: [{i}, {i + 1}], stiffness: k}}" for i in range(1, 12))
    case = load_text(f"""
    parameters: {{k: {{unit: N/m}}, m: 2 t}}
    model: {{kind: chain, masses: [{", ".join("m" * 12)}], springs: [{springs}]}}
    analyses: {{modes: {{kind: modal}}}}
    references: [{{quantity: "modes.omega[7]", formula: sqrt(2*k/m)}}]
    """)
    results = eigenbook.solve(case)
    write_results(results, tmp_path)
    stored = read_results(tmp_path)
    assert stored["modes.period"][0] == np.inf
    assert eigenbook.verify(case, stored) == eigenbook.verify(case, results)
    assert eigenbook.verify(case, stored).status == "pass"
    in_csv = np.loadtxt(tmp_path / "data" / "modes.shape.csv", delimiter=",", skiprows=1)
    assert pytest.approx(results["modes.shape"]) == in_csv.T
