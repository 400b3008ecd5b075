"""What is asked of a case that does not say: the main results of each of its analyses."""

import numpy as np

from eigenbook.case.exercise import QuestionSpec
from eigenbook.case.references import Expression
from eigenbook.case.tree import Text
from eigenbook.errors import Place
from eigenbook.results.data import Section

SYMBOLS = {
    "modal": {"omega": r"\omega", "period": "T", "damped_omega": r"\omega_D", "shape": r"\phi"},
    "complex_modes": {"damped_omega": r"\omega_D", "damping_ratio": r"\xi"},
    "mode_forces": {"inertia_force": "F", "reaction": "R"},
    "static": {"displacement": "u", "floor_displacement": "u"},
    "buckling": {"factor": r"\alpha", "shape": "a"},
    "stability": {"unloaded_omega_squared": r"\omega^2", "factor": r"\alpha"},
    "harmonic": {"amplitude": "|X|", "phase": r"\theta"},
    "free": {"natural_omega": r"\omega", "peak_displacement": r"\hat{u}"},
    "forced": {"forced_amplitude": "|X|", "peak_displacement": r"\hat{u}"},
    "decrement": {"decrement": r"\delta", "damping_ratio": r"\xi"},
    "history": {"peak_displacement": r"\hat{u}", "peak_base_shear": r"\hat{V}_b"},
    "spectrum": {"displacement": r"\hat{u}", "base_shear": r"\hat{V}_b"},
}
"""By kind, the results to ask for, with their symbols. Their wording is `handout.ask.<kind>.<result>`."""

_BY_MODE = ("modal", "complex_modes", "buckling", "stability")
_BY_COORDINATE = ("shape", "displacement", "peak_displacement", "amplitude", "forced_amplitude", "phase")
"""Not asked of a frame, whose sketch does not number its coordinates."""
_FIRST_MODES = 3
_MOST_NUMBERS = 8


def default_questions(section: Section, model: Section, place: Place) -> list[QuestionSpec]:
    """For each of those results that the analysis has, if it is finite and short enough to work by hand."""
    questions = []
    for name in SYMBOLS.get(section.kind, ()):
        if name not in section or (model.kind == "frame" and name in _BY_COORDINATE):
            continue
        values, index = section[name].values, ""
        if section[name].basis:
            values, index = (values[0], "[1]") if values.shape[1] > 1 else (values[:0], "")
        elif section.kind in _BY_MODE and values.size > _FIRST_MODES:
            values, index = values[:_FIRST_MODES], f"[1:{_FIRST_MODES}]"
        if 0 < values.size <= _MOST_NUMBERS and np.isfinite(values).all():
            quantity = Expression.read(Text(f"{section.name}.{name}{index}", place))
            questions.append(QuestionSpec.model_construct(quantity=quantity))
    return questions
