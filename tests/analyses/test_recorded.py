"""Record files as a case uses them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigenbook

METRIC = "{kind: sdof, mass: 2 t, period: 1 s}"
BARE = "{kind: sdof, mass: 2, period: 1}"
ROWS = "0,0\n0.02,2\n0.04,-3\n0.06,1\n"
COLUMN = "0\n2\n-3\n1\n"


@pytest.fixture
def solve(tmp_path):
    def solved(record, options, model=METRIC, top=""):
        (tmp_path / "cases").mkdir(exist_ok=True)
        (tmp_path / "record.csv").write_text(record)
        path = tmp_path / "cases" / "case.yaml"
        options = options.replace("FILE", "file: ../record.csv")
        path.write_text(f"title: T\nmodel: {model}\nanalyses:\n  h: {{kind: history, {options}}}\n{top}")
        return eigenbook.solve(eigenbook.load(path)).analyses["h"]

    return solved


@pytest.mark.parametrize(
    ("record", "options", "model", "top", "size"),
    [
        ("t,a (g)\n" + ROWS, "ground: {FILE}", METRIC, "", 9.80665),
        ("t,a (gal)\n" + ROWS, "ground: {FILE, unit: cm/s^2, step: 20 ms}", METRIC, "", 0.01),
        (ROWS, "ground: {FILE, unit: g, scale: -2}", METRIC, "gravity: 10 m/s^2", -20),
        (ROWS, "ground: {FILE, unit: g, peak: 6 m/s^2}", METRIC, "", 2),
        (COLUMN, "ground: {FILE, unit: m/s^2, step: 0.02}", METRIC, "", 1),
        (ROWS[4:], "ground: {FILE, unit: m/s^2}", METRIC, "", 1),
        (ROWS, "ground: {FILE, unit: g}", BARE, "", 9.80665),
        (ROWS, "ground: {FILE, unit: g}", BARE, "gravity: 386.4", 386.4),
        (ROWS, "ground: {FILE, unit: cm/s^2}", BARE, "gravity: 386.4", 1 / 2.54),
    ],
)
def test_the_record_sets_the_steps_and_is_converted(solve, record, options, model, top, size):
    section = solve(record, options, model, top)
    assert_allclose(section["time"].values, [0, 0.02, 0.04, 0.06])
    assert_allclose(section["ground_acceleration"].values[0], size * np.array([0, 2, -3, 1]))
    assert section["peak_ground_acceleration"].values == pytest.approx(3 * abs(size))


def test_the_exact_motion_does_not_depend_on_the_step(solve):
    ends = [
        solve(ROWS, f"ground: {{FILE, unit: g}}, duration: 0.3, step: {step}")["displacement"].values[0, -1]
        for step in (0.02, 0.007, 0.15)
    ]
    assert_allclose(ends, ends[0], rtol=1e-10)


def test_a_file_of_forces_has_its_own_units(solve):
    assert solve("t,F (kN)\n" + ROWS, "force: [{FILE}]")["peak_force"].values == pytest.approx(3000)
    assert solve(ROWS, "force: [{FILE}]", BARE)["peak_force"].values == pytest.approx(3)


def test_a_bare_column_takes_the_only_step_that_the_case_states_and_says_so(solve):
    section = solve(COLUMN, "ground: {FILE, unit: g}, step: 0.02")
    assert section["duration"].values == pytest.approx(0.06)
    assert [notice.name for notice in section.notices] == ["record_step"]


@pytest.mark.parametrize(
    ("record", "options", "message"),
    [
        (ROWS, "ground: {FILE}", "case.yaml:4: neither the file nor the case states the unit"),
        (ROWS, "force: [{FILE}]", "case.yaml:4: neither the file nor the case states the unit"),
        (COLUMN, "ground: {FILE, unit: g}", "case.yaml:4: neither the file nor the case states the step"),
        (
            "t,a (g)\n" + ROWS,
            "ground: {FILE, unit: m/s^2}",
            r"case.yaml:4: the unit .* 'g' at .*record.csv:1",
        ),
        (ROWS, "ground: {FILE, unit: g, step: 0.01}", r"case.yaml:4: the step .* 0.02 s at .*record.csv:2"),
        ("t,v (cm/s)\n" + ROWS, "ground: {FILE}", "record.csv:1: 'cm/s' measures a velocity"),
        (ROWS + "0.1,0\n", "ground: {FILE, unit: g}", "record.csv:5: the steps are uneven"),
        (ROWS, "ground: {file: lost.AT2}", "case.yaml:4: the file .* does not exist"),
    ],
)
def test_what_is_unstated_or_disputed_is_refused(solve, record, options, message):
    with pytest.raises(eigenbook.CaseError, match=message):
        solve(record, options)
