"""Plants slips in the printed numbers of the shipped cases, and counts how often the hint names the cause.

A slip counts once it makes a number fail. Digits are planted only in numbers of three digits or more, the others
in numbers of two or more, or exact ones: below that eigenbook gives no hint, since any error would fit one.
"""

import math
import random
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

import eigenbook
from eigenbook import resources
from eigenbook.case.numerals import Numeral
from eigenbook.case.references import Grid, ReferenceSpec
from eigenbook.case.tree import Text
from eigenbook.errors import Problems
from eigenbook.verification.data import Check
from eigenbook.workflow.discovery import find_cases

RIGHT_CAUSE, FALSE_HINTS = 0.95, 0.05
ARBITRARY = "arbitrary"

generator = random.Random(0)


@dataclass
class Target:
    """One reference of a case, on its own."""

    case: eigenbook.Case
    results: eigenbook.Results

    @property
    def reference(self) -> ReferenceSpec:
        return self.case.references[0]

    def checks(self, texts: list[str] | None = None) -> list[Check]:
        reference, grid = self.reference, self.reference.grid
        if texts:
            printed = Grid(grid.shape, [Text(text, grid.place) for text in texts], grid.place)
            reference = ReferenceSpec.model_construct(**{**vars(reference), "printed": printed})
            vars(reference).pop("claims", None)
        return eigenbook.verify(replace(self.case, references=[reference]), self.results).checks

    def normalized(self, rule: str) -> list[Check]:
        """Its checks when the case is solved with another normalisation."""
        update = {"normalize": Text(rule, self.reference.place)}
        analyses = {
            name: spec.model_copy(update=update) if hasattr(spec, "normalize") else spec
            for name, spec in self.case.analyses.items()
        }
        case = replace(self.case, analyses=analyses)
        return Target(case, eigenbook.solve(case)).checks()


def targets() -> Iterator[Target]:
    for path in find_cases([resources.CASES], Problems()):
        case = eigenbook.load(path)
        results = eigenbook.solve(case)
        for reference in case.references:
            if reference.printed and not reference.erratum:
                alone = replace(case, references=[reference])
                yield Target(alone, eigenbook.solve(alone) if reference.at else results)


def digits(numeral: Numeral) -> int:
    """How many significant digits it has. An exact number is written out to four."""
    return len(str(abs(numeral.value) // numeral.quantum)) if numeral.quantum else 4


def written(value: float, like: Numeral) -> str:
    return f"{value:.{digits(like) - 1}e}" if value else "0"


def mistyped(value: float, like: Numeral, swap: bool) -> str:
    assert like.quantum is not None
    right = list(str(round(abs(value) / like.quantum)))
    at = generator.randrange(len(right) - swap)
    if swap:
        right[at], right[at + 1] = right[at + 1], right[at]
    else:
        right[at] = generator.choice([digit for digit in "0123456789"[at == 0 :] if digit != right[at]])
    return f"{'-' if value < 0 else ''}{''.join(right)}e{round(math.log10(like.quantum))}"


def slips(target: Target) -> Iterator[tuple[str, list[str]]]:
    """Each cause, with the printed numbers that it would give."""
    checks, reference = target.checks(), target.reference
    numerals = [claim for claim in reference.claims if isinstance(claim, Numeral)]
    texts, values = [check.printed for check in checks], np.array([check.computed for check in checks])
    telling = [i for i, numeral in enumerate(numerals) if numeral.value and digits(numeral) >= 2]
    if not telling:
        return

    def one(i: int, text: str) -> list[str]:
        return [*texts[:i], text, *texts[i + 1 :]]

    def every(changed: np.ndarray) -> list[str]:
        return [written(value, numeral) for value, numeral in zip(changed, numerals, strict=True)]

    for i in generator.sample(telling, min(len(telling), 3)):
        yield "sign", one(i, written(-values[i], numerals[i]))
        if numerals[i].quantum and digits(numerals[i]) >= 3:
            yield "digit", one(i, mistyped(values[i], numerals[i], swap=False))
            yield "swap", one(i, mistyped(values[i], numerals[i], swap=True))
        for low, high in ((0.1, 10), (0.7, 1.4)):
            factor = math.exp(generator.uniform(math.log(low), math.log(high)))
            yield ARBITRARY, one(i, written(factor * values[i], numerals[i]))

    names = {node.text for node in reference.quantity.tree.walk() if node.kind == "member"}
    either_way = generator.choice((1, -1))
    if reference.quantity.tree.kind != "product" and names & {"omega", "frequency", "damped_omega"}:
        yield "two_pi", every(values * (2 * math.pi) ** either_way)
    if not names & {"shape", "modal_matrix"}:
        yield "thousand", every(values * 1000.0**either_way)
        yield "root_thousand", every(values * 1000.0 ** (either_way / 2))
        yield "weight", every(values * 9.81 ** (either_way * generator.choice((1, 0.5))))
        if (values > 0).all():
            yield "square", every(values**2)
            yield "root", every(np.sqrt(values))
    if len(values) > 1 and not reference.at and reference.quantity.tree.kind in ("member", "index"):
        yield "reversed", texts[::-1]
    if names & {"shape", "modal_matrix", "modal_mass", "modal_stiffness", "participation", "modal_force"}:
        for rule in ("first", "last", "max", "length"):
            try:
                yield "normalization", every(np.array([check.computed for check in target.normalized(rule)]))
            except eigenbook.CaseError:
                continue


def main() -> int:
    planted, named = Counter[str](), Counter[str]()
    for target in targets():
        for cause, texts in slips(target):
            hints = {check.hint_name for check in target.checks(texts) if check.verdict == "fail"}
            if hints:
                planted[cause] += 1
                right = hints != {None} if cause == ARBITRARY else hints == {cause}
                named[cause] += right
                if "-v" in sys.argv and right == (cause == ARBITRARY):
                    print(target.case.name, target.reference.quantity.text, cause, hints, texts)
    false_hints, arbitrary = named.pop(ARBITRARY), planted.pop(ARBITRARY)
    print("| Slip | Planted | Right cause |\n|---|---|---|")
    for cause, count in [*sorted(planted.items()), ("all", planted.total())]:
        print(f"| {cause} | {count} | {(named[cause] if cause != 'all' else named.total()) / count:.1%} |")
    print(f"\nA hint on {false_hints / arbitrary:.1%} of {arbitrary} arbitrary wrong values.")
    return int(named.total() < RIGHT_CAUSE * planted.total() or false_hints >= FALSE_HINTS * arbitrary)


if __name__ == "__main__":
    sys.exit(main())
