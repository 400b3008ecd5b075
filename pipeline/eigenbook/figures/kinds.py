"""Finding the module that draws a kind of model or analysis, by its name."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from eigenbook.figures.structure import Structure
    from eigenbook.language import Language
    from eigenbook.results.data import Results


def module_of(folder: Literal["structures", "plots"], kind: str) -> ModuleType | None:
    """`figures/<folder>/<kind>.py`, if there is one."""
    name = f"eigenbook.figures.{folder}.{kind}"
    return import_module(name) if kind.isidentifier() and find_spec(name) else None


def structure_of(results: "Results", language: "Language") -> "Structure":
    """A model of a kind without a module has no sketch, and its shapes are drawn by coordinate."""
    from eigenbook.figures.structures import ordinates

    return (module_of("structures", results.model.kind) or ordinates).structure(results, language)
