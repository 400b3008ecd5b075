"""A student's own numbers for an exercise: drawn from a hash, solved, and drawn again until they are fit."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigenbook.case.exercise import Steps
from eigenbook.case.numerals import split_numeral
from eigenbook.case.units import looks_like_unit
from eigenbook.errors import CaseError
from eigenbook.handout.exercise import Exercise, pose, spec_of
from eigenbook.loading import Case
from eigenbook.results.data import Section

ATTEMPTS = 100


class SelfCheckError(Exception):
    """A variant's solution cannot be trusted. Drawing again would only hide that."""


@dataclass(frozen=True)
class Family:
    """All the variants of a case."""

    case: Case

    @cached_property
    def ranges(self) -> dict[str, Steps | list[str]]:
        vary = spec_of(self.case).vary
        return {str(name): variation.values(self._unit_of(name)) for name, variation in vary.items()}

    @property
    def size(self) -> int:
        """How many there are, fit or not."""
        return math.prod(map(_count, self.ranges.values()))

    def values(self, seed: int, student: str, attempt: int) -> dict[str, str]:
        """Each parameter has a hash of its own, so a change to one's range leaves the others' values alone."""
        return {
            name: values[_hashed([seed, student, self.case.name, name, attempt]) % _count(values)]
            for name, values in self.ranges.items()
        }

    def draw(self, seed: int, student: str) -> Exercise:
        """The first fit one of a sequence that the seed and the student's id alone decide."""
        faults: dict[str, str] = {}
        for attempt in range(ATTEMPTS):
            values = self.values(seed, student, attempt)
            if (listed := ", ".join(f"{name} = {value}" for name, value in values.items())) in faults:
                continue
            try:
                exercise = pose(self.case.with_parameters(values))
            except CaseError as error:
                faults[listed] = f"is refused ({error.problems[0].cause})"
                continue
            if fault := _fault(exercise, spec_of(self.case).resonance_margin):
                faults[listed] = fault
                continue
            if failed := _failed_self_checks(exercise):
                raise SelfCheckError(f"the self-check {failed[0]} of {self.case.name}, with {listed}")
            return exercise
        fault, count = Counter(faults.values()).most_common(1)[0]
        raise (
            spec_of(self.case)
            .place_of("vary")
            .error(
                f"none of the {len(faults)} variants drawn from {self.case.name} is fit: "
                f"{'each' if count == len(faults) else 'more than one' if count > 1 else 'one'} {fault}",
                "Change the ranges" + ", or `resonance_margin`" * ("resonance" in fault),
            )
        )

    def _unit_of(self, name: str) -> str:
        spec = next(parameter.spec for parameter in self.case.parameters if parameter.name == name)
        split = split_numeral(spec.text, spec.place) if spec.text else None
        if split and looks_like_unit(split[1]):
            return split[1].strip()
        return "" if spec.unit in (None, "1") else str(spec.unit)


def _count(values: Steps | list[str]) -> int:
    return values.count if isinstance(values, Steps) else len(values)


def _hashed(key: Sequence[object]) -> int:
    return int.from_bytes(hashlib.sha256(json.dumps(key).encode()).digest())


def _fault(exercise: Exercise, margin: float) -> str:
    """Why a variant is unfit to be set, if it is."""
    sections = exercise.results.sections.values()
    if any(notice.name.startswith(("unstable", "mechanism")) for s in sections for notice in s.notices):
        return "is unstable"
    if any(_is_near_resonance(section, margin) for section in sections):
        return "is close to resonance"
    if not all(question.is_finite for question in exercise.questions):
        return "has an answer that is not a finite number"
    return ""


def _is_near_resonance(section: Section, margin: float) -> bool:
    """|Ω − ωⱼ| < margin · ωⱼ, for any forcing frequency and any natural one."""
    if "excitation" not in section.facts or "omega" not in section:
        return False
    known = [section[name].values.ravel() for name in ("natural_omega", "_resonances") if name in section]
    natural = np.concatenate([[], *known])
    return bool((np.abs(np.subtract.outer(section["omega"].values, natural)) < margin * natural).any())


def _failed_self_checks(exercise: Exercise) -> list[str]:
    sections = exercise.results.sections.items()
    return [
        f"{name}.{check.name}" for name, section in sections for check in section.checks if not check.passed
    ]
