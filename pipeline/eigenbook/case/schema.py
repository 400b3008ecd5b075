"""The top-level keys of a case."""

from typing import Literal

from eigenbook.case.fields import Raw, Subtree, Words
from eigenbook.case.spec import Spec
from eigenbook.case.tree import Entries, Items, Text


class NoteSpec(Spec):
    """Markdown to follow a step of the working."""

    after: Raw
    text: Words


class ImageSpec(Spec):
    """A picture in the case's folder."""

    file: Raw
    caption: Words = {}

    @classmethod
    def from_shorthand(cls, tree: Text | Items) -> Entries:
        return Entries({"file": tree}, tree.place)


class UnitsSpec(Spec):
    """The units in which results are shown."""

    force: Raw | None = None
    length: Raw | None = None


class CaseSpec(Spec):
    """A textbook problem. Its parts are read one by one, so that a fault in one hides none in another."""

    format: Literal["1"] = "1"
    title: Words
    source: Words = {}
    topic: Words = {}
    problem: Words = {}
    image: ImageSpec | None = None
    notes: list[NoteSpec] = []
    gravity: Raw | None = None
    units: UnitsSpec | None = None
    parameters: Subtree = None
    model: Subtree
    analyses: Subtree
    definitions: Subtree = None
    references: Subtree = None
    exercise: Subtree = None
