"""What a case's author wrote or drew, set for a page. A fault in it is an error with its line."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from markupsafe import Markup

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.errors import CaseError, Place, quote
from eigenbook.report.pictures import picture_url
from eigenbook.report.prose import FormulaError, Writer, formula_length
from eigenbook.results.data import About
from eigenbook.words import Prose


@dataclass(frozen=True)
class Author:
    """`at` is the line where a text starts, or the top-level key that it lies under."""

    about: About
    path: Path
    writer: Writer
    _lengths: dict[str, int] = field(default_factory=dict)

    def paragraphs(self, prose: Prose, at: int | str) -> Markup:
        return self._set(prose, at, inline=False)

    def line(self, prose: Prose, at: int | str) -> Markup:
        return self._set(prose, at, inline=True)

    def plain(self, prose: Prose, at: int | str) -> str:
        self.line(prose, at)
        return self.writer.plain(self.writer.language.pick(prose))

    def math(self, tex: str, at: int | str, display: bool = False) -> Markup:
        """TeX that the author may have written, such as a parameter's symbol."""
        try:
            return self.writer.math(tex, display)
        except FormulaError as error:
            raise self.fault(error, at) from None

    def image_url(self) -> str:
        image = self.about.image
        return picture_url(self.path.parent, image.file, Place(str(self.path), image.line)) if image else ""

    def fault(self, error: FormulaError, at: int | str) -> CaseError:
        place = Place(str(self.path), self._line_of(error.tex, self._start(at)))
        cause = f"the formula {quote(error.tex.strip())} cannot be typeset: {error.cause}"
        return place.error(cause, "Mend it, or write \\$ for a dollar sign that starts no formula")

    def _set(self, prose: Prose, at: int | str, inline: bool) -> Markup:
        text = self.writer.language.pick(prose)
        if length := formula_length(text):
            self._lengths[text] = length
        if length and sum(self._lengths.values()) > limits.FORMULA_CHARACTERS:
            cause = (
                f"the formulas in this case's texts pass the limit of {limits.FORMULA_CHARACTERS} characters"
            )
            raise Place(str(self.path), self._start(at)).error(cause)
        try:
            return self.writer.markdown(text, inline)
        except FormulaError as error:
            raise self.fault(error, at) from None

    def _start(self, at: int | str) -> int:
        return self.about.lines.get(at, 1) if isinstance(at, str) else at

    def _line_of(self, tex: str, start: int) -> int:
        """The line of the formula itself within a text of many lines, if it can be found there."""
        with suppress(CaseError):
            text = decode(read_bytes(self.path, limits.FILE_BYTES), str(self.path))
            rest = "\n".join(text.split("\n")[start - 1 :])
            opening = tex.strip().split("\n")[0]
            for wanted in (f"${tex}$", f"${opening[:30]}", opening[:30]):
                if (position := rest.find(wanted)) >= 0:
                    return start + rest.count("\n", 0, position)
        return start
