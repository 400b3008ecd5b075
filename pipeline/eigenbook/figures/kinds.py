"""Finding the module that draws a kind of model or analysis, by its name."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Literal


def module_of(folder: Literal["structures", "plots"], kind: str) -> ModuleType | None:
    """`figures/<folder>/<kind>.py`, if there is one."""
    name = f"eigenbook.figures.{folder}.{kind}"
    return import_module(name) if kind.isidentifier() and find_spec(name) else None
