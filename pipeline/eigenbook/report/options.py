"""How reports are to be set."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from eigenbook.language import FALLBACK, Language

Paper = Literal["a4", "letter"]


@dataclass(frozen=True)
class Options:
    language: Language = field(default_factory=lambda: Language.load(FALLBACK))
    paper: Paper = "a4"
    templates: Path | None = None
    """The user's own template folder, which is looked in before the shipped one."""
