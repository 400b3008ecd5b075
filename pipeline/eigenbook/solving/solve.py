"""Runs a case's analyses at each point, and gathers what they yield."""

from dataclasses import replace

import numpy as np

from eigenbook.analyses.base import Context
from eigenbook.case.tree import keyword
from eigenbook.errors import Problems, quote
from eigenbook.loading import Case
from eigenbook.models.system import System
from eigenbook.results.calculator import Calculator
from eigenbook.results.data import Notice, Results, Section, SelfCheck
from eigenbook.results.quantity import TOO_LONG, Outcome
from eigenbook.solving.about import about, data
from eigenbook.solving.factors import Presenter
from eigenbook.solving.instants import asked_instants
from eigenbook.solving.points import sample


def solve(case: Case) -> Results:
    """Solve a case. Raises CaseError for values that its model or an analysis cannot take."""
    samples = sample(case)
    runs = [_run(case, dict(point), system, is_first=not i) for i, (point, system) in enumerate(samples)]
    points = [point for point, _ in samples]
    free = {parameter.name for parameter in case.parameters if parameter.is_symbol}
    symbols = [name for name in case.scope.parameters if name in free]
    present = Presenter(
        case.scope, symbols, np.array([[point[name] for name in symbols] for point in points])
    )
    kinds = {"model": case.model.kind} | {name: keyword(spec.kind) for name, spec in case.analyses.items()}
    sections = {
        name: _section(name, kind, [run[name] for run in runs], present) for name, kind in kinds.items()
    }
    model = sections.pop("model")
    sections = {name: replace(section, title=case.analyses[name].title) for name, section in sections.items()}
    return Results(about(case), case.scope.conventions.units, data(case, points[0]), points, model, sections)


def _run(case: Case, point: dict[str, float], system: System, is_first: bool) -> dict[str, Outcome]:
    outcomes, problems = {"model": case.model.describe(system, point)}, Problems()
    if is_first:
        outcomes["model"].formulas |= case.model.formulas()
    times = asked_instants(case)[0]
    for name, spec in case.analyses.items():
        with problems.gather():
            instants = np.array([time.positive(point, "a time", or_zero=True) for time in times[name]])
            context = Context(
                case.model, system, point, instants, [time.place for time in times[name]], is_first
            )
            outcome = outcomes[name] = spec.run(context)
            if is_first:
                outcome.formulas |= spec.formulas(context)
            _link(case, name, outcome, point)
        if problems.found and any(link.startswith(f"{name}.") for link in case.scope.links):
            break
    problems.raise_any()
    return outcomes


def _link(case: Case, name: str, outcome: Outcome, point: dict[str, float]) -> None:
    """Put into the point those results of an analysis that later values use."""
    for link, (tree, text) in case.scope.links.items():
        if link.startswith(f"{name}."):
            values = Calculator({}, {name: outcome.results}, checked=False)(tree, text).values
            if values.size != 1:
                raise text.place.error(f"{quote(link)} is {values.size} numbers", f"Pick one: {link}[1]")
            point[link] = values.item()


def _section(name: str, kind: str, outcomes: list[Outcome], present: Presenter) -> Section:
    """A result that some point lacks is undefined there. A self-check counts at its worst point."""
    first, results = outcomes[0], {}
    for key, quantity in first.results.items():
        undefined = replace(quantity, values=np.full(quantity.values.shape, np.nan))
        results[key] = present([outcome.results.get(key, undefined) for outcome in outcomes])
    worst: dict[str, SelfCheck] = {}
    for check in (check for outcome in outcomes for check in outcome.checks):
        known = worst.setdefault(check.name, check)
        if (not check.passed, check.error) > (not known.passed, known.error):
            worst[check.name] = check
    notices = list(first.notices)
    if first.formulas.get(TOO_LONG) and present.symbols:
        notices.append(Notice("too_long"))
    if any(result.illustrative for key, result in results.items() if not key.startswith("_")):
        notices.append(Notice("example_values"))
    return Section(name, kind, results, first.facts, first.formulas, list(worst.values()), notices)
