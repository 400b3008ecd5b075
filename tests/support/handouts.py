"""A small exercise, and a course around it."""

from textwrap import dedent, indent

from eigenbook.handout.course import read_course
from eigenbook.handout.documents import Press
from support.cases import load_text
from support.commands import write
from support.reports import options

SPRING = """\
title: A spring
problem: A mass on a spring is shaken.
parameters: {m: 2 kg, k: 900 N/m, F: 30 N, Omega: 9 rad/s}
model: {kind: sdof, mass: m, stiffness: k}
analyses:
  modes: {kind: modal}
  steady: {kind: harmonic, force: F, omega: Omega}
references: [{quantity: modes.omega, formula: sqrt(k/m)}]
"""
"""An `exercise` after it starts on line 9."""

VARIED = """
vary:
  m: {from: 1 kg, to: 4 kg, step: 0.25 kg}
  k: {from: 700, to: 1900, step: 10}
ask:
  - modes.omega
  - {text: How far?, quantity: steady.amplitude, unit: mm}
"""


def with_exercise(block, case=SPRING):
    return dedent(case).lstrip("\n") + "exercise:\n" + indent(dedent(block).strip("\n"), "  ") + "\n"


def load_exercise(block, case=SPRING):
    return load_text(with_exercise(block, case))


def press(folder, course="title: T\nchapters: [{title: One, cases: spring.yaml}]", language="en"):
    write(folder, {"spring.yaml": SPRING, "a.course.yaml": course})
    return Press(read_course(folder / "a.course.yaml"), options(language))
