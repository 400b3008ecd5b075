"""A case posed as an exercise: what is stated, what is asked, and the answers."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from string import ascii_lowercase

import numpy as np

from eigenbook.case.exercise import ExerciseSpec, QuestionSpec
from eigenbook.errors import Place, Problems, quote
from eigenbook.handout.answers import Answer, Entry, answer, as_reference
from eigenbook.handout.course import Passage
from eigenbook.handout.default_questions import default_questions
from eigenbook.handout.givens import Given, givens, stated_data, value_tex
from eigenbook.loading import Case
from eigenbook.report.verdicts import quantity_name
from eigenbook.results.data import Datum, Results, Section
from eigenbook.solving.instants import asked_instants
from eigenbook.solving.solve import solve


@dataclass(frozen=True)
class Question:
    letter: str
    text: Passage
    """Empty where the wording is to come from `name`, or failing that from `section`."""
    quantity: str = ""
    name: str = ""
    """If it asks for one result, the key of that result's name in the wording."""
    indices: str = ""
    """Those that follow that result's name."""
    section: Section | None = None
    """The one that it asks about, if there is just one."""
    time: str = ""
    """TeX."""
    rows: Answer = field(default_factory=list)

    @property
    def answer(self) -> list[Entry]:
        return [entry for row in self.rows for entry in row]

    @property
    def is_finite(self) -> bool:
        return bool(np.isfinite([entry.value for entry in self.answer]).all())


@dataclass(frozen=True)
class Exercise:
    path: Path
    results: Results
    statement: Passage
    data: list[Datum]
    givens: list[Given]
    questions: list[Question]
    analyses: list[str]
    """Those that the answers rest on."""

    @property
    def working(self) -> Results:
        """What its solution shows. The author's notes speak of the book's numbers, and are left out."""
        analyses = {name: self.results.analyses[name] for name in self.analyses}
        return replace(self.results, about=replace(self.results.about, notes=[]), analyses=analyses)

    @property
    def to_draw(self) -> Results:
        """What a student's solution has figures of: the model and its shapes. Charts would take a third of its time."""
        working = self.working
        shaped = {
            name: each for name, each in working.analyses.items() if "shape" in each and each["shape"].basis
        }
        return replace(working, analyses=shaped)

    def require_answers(self) -> "Exercise":
        problems = Problems()
        for question in self.questions:
            if not question.is_finite:
                place = Place(str(self.path), question.text.line)
                problems.add(place, f"the answer {quote(question.quantity)} is not a finite number")
        problems.raise_any()
        return self


def spec_of(case: Case) -> ExerciseSpec:
    return case.exercise or ExerciseSpec.model_construct()


def pose(case: Case, solved: Results | None = None) -> Exercise:
    """`solved` saves solving the case again, unless a question asks about a time.

    If any answer depends on the symbols in no simple way, they all get their example values.
    """
    spec = spec_of(case)
    asked = spec.ask or []
    case = replace(case, references=[as_reference(question) for question in asked if question.quantity])
    results = solved if solved and not any(question.at for question in asked) else solve(case)
    questions = _questions(case, results)
    if needs_numbers := any(entry.result.illustrative for question in questions for entry in question.answer):
        questions = _questions(case, replace(results, points=results.points[:1]))
    all_numerical = asked and len(case.references) == len(asked)
    analyses = _analyses_behind(case) if all_numerical else list(results.analyses)
    statement = Passage.of(spec, "problem") or Passage.of(case.spec, "problem")
    return Exercise(
        case.path,
        results,
        statement=statement,
        data=stated_data(case, results, statement.prose, with_examples=needs_numbers),
        givens=[] if spec.self_contained else list(givens(case, results, analyses, statement.prose)),
        questions=[replace(q, letter=letter) for q, letter in zip(questions, ascii_lowercase, strict=False)],
        analyses=analyses,
    )


def _questions(case: Case, results: Results) -> list[Question]:
    problems, questions, instants = Problems(), [], iter(asked_instants(case)[1])
    for question in spec_of(case).ask or []:
        with problems.gather():
            questions.append(_question(question, case, results, next(instants) if question.quantity else {}))
    problems.raise_any()
    return questions or _default_questions(case, results)


def _question(question: QuestionSpec, case: Case, results: Results, instants: dict[str, slice]) -> Question:
    text = Passage(question.text, question.place.line)
    if not question.quantity:
        return Question("", text)
    about = [section for name, section in results.sections.items() if name in question.quantity.tree.names]
    share = spec_of(case).tolerance if question.tolerance is None else question.tolerance
    name, indices = quantity_name(question.quantity.text, results)
    return Question(
        letter="",
        text=text,
        quantity=question.quantity.text,
        name=name,
        indices=indices,
        section=about[0] if len(about) == 1 else None,
        time=value_tex(question.at.text, case) if question.at else "",
        rows=answer(question, case, results, instants, share),
    )


def _default_questions(case: Case, results: Results) -> list[Question]:
    """An analysis with no short result is set as a whole. Frequencies that two analyses give are asked once."""
    questions: dict[object, Question] = {}
    for name, section in results.analyses.items():
        usual = default_questions(section, results.model, case.analyses[name].place)
        for question in (_question(each, case, results, {}) for each in usual):
            values = tuple(f"{entry.value:.9g}" for entry in question.answer)
            questions.setdefault(values if question.name.endswith("omega") else question.quantity, question)
        if not usual:
            questions[name] = Question("", Passage({}, 1), section=section)
    return list(questions.values())


def _analyses_behind(case: Case) -> list[str]:
    """Those that its references name, and those that feed any analysis."""
    expressions = [reference.quantity for reference in case.references]
    named = {
        name for e in [*expressions, *case.definitions_in(expressions).values()] for name in e.tree.names
    }
    named |= {link.partition(".")[0] for link in case.scope.links}
    return [name for name in case.analyses if name in named]
