"""What a module of plots yields: a sheet with its words."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from eigenbook.figures.data import Figure
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.svg import render, render_animated

if TYPE_CHECKING:
    from eigenbook.language import Language


@dataclass(frozen=True)
class Drawing:
    name: str
    sheet: Sheet
    caption: str
    alt: str

    @classmethod
    def worded(cls, name: str, sheet: Sheet, language: "Language", key: str, /, **details: Any) -> "Drawing":
        """With the phrases `figures.<key>.caption` and `figures.<key>.alt`."""
        caption, alt = (language.say(f"figures.{key}.{part}", **details) for part in ("caption", "alt"))
        return cls(name, sheet, caption, alt)

    def figure(self, section: str) -> Figure:
        return Figure(
            section, self.name, render(self.sheet), self.caption, self.alt, render_animated(self.sheet)
        )
