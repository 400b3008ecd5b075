"""How reports are to look, in a form that passes through a config file and a shell."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, cast

if TYPE_CHECKING:
    from eigenbook.report.options import Options, Paper


@dataclass(frozen=True)
class Style:
    """`templates` is the absolute path of the user's folder, or empty."""

    lang: str = "en"
    paper: str = "a4"
    templates: str = ""

    @property
    def template_folder(self) -> Path | None:
        return Path(self.templates) if self.templates else None

    def arguments(self, *keys: str) -> list[str]:
        """As a job's `KEY=VALUE` arguments: those named, or else all."""
        return [f"{key}={getattr(self, key)}" for key in keys or vars(self)]

    def options(self) -> "Options":
        from eigenbook.language import Language
        from eigenbook.report.options import Options

        folder = self.template_folder
        return Options(Language.load(self.lang, folder), cast("Paper", self.paper), folder)
