"""The wording of reports and figures in one language, and its way with numbers."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from eigenbook import limits
from eigenbook.case.decoding import decode, read_bytes
from eigenbook.errors import Place, quote, suggest
from eigenbook.numerals import Numeral
from eigenbook.resources import TEMPLATES
from eigenbook.words import Prose, pick

if TYPE_CHECKING:
    from babel import Locale

FALLBACK = "en"
PLACEHOLDER = re.compile(r"\{([a-z_][a-z_0-9]+)\}")
"""Two letters or more, so that the braces of `\\frac{k}{m}` are never taken for one."""


@dataclass(frozen=True, eq=False)
class Language:
    """Phrases by dotted key. A phrase is text with `$TeX$` and `{placeholders}`."""

    code: str
    phrases: Mapping[str, str]

    @classmethod
    def load(cls, code: str, template_dir: Path | None = None) -> "Language":
        """English, overlaid with the shipped wording for `code`, then with that in `template_dir`."""
        known = available(template_dir)
        if code not in known:
            raise Place("--lang").error(
                f"there is no wording for the language {quote(code)}", suggest(code, known)
            )
        phrases: dict[str, str] = {}
        for wanted in dict.fromkeys((FALLBACK, code)):
            for path in _files(template_dir):
                if path.stem == wanted:
                    phrases = _overlaid(phrases, _read(path, path.stat().st_mtime_ns))
        return cls(code, phrases)

    @cached_property
    def decimal_mark(self) -> str:
        if mark := self.phrases.get("decimal_mark"):
            return mark
        from babel.numbers import get_decimal_symbol

        return get_decimal_symbol(self._locale)

    def has(self, key: str) -> bool:
        return key in self.phrases or f"{key}.other" in self.phrases

    def keys_under(self, key: str) -> list[str]:
        """What follows `key.` in the keys that start so, in the order of the files."""
        return [known.removeprefix(f"{key}.") for known in self.phrases if known.startswith(f"{key}.")]

    def phrase(self, key: str, count: int | None = None) -> str:
        """The wording as written. `count` picks among its plural forms (`one`, `other`, …), if any."""
        if key in self.phrases:
            return self.phrases[key]
        if not self.has(key):
            raise KeyError(f"no wording has the key '{key}'")
        form = "other" if count is None else self._locale.plural_form(count)
        return self.phrases.get(f"{key}.{form}", self.phrases[f"{key}.other"])

    def say(self, key: str, /, **details: Any) -> str:
        """The phrase with its placeholders filled. Floats are rounded, and lists become `1, 2 and 3`."""
        parts = self.phrase(key, details.get("count")).split("$")
        return "$".join(self.fill(part, details, in_tex=bool(i % 2)) for i, part in enumerate(parts))

    def fill(self, text: str, details: Mapping[str, Any], in_tex: bool = False) -> str:
        """Replace each `{name}` that is among the details. Other braces are left for TeX."""
        return PLACEHOLDER.sub(
            lambda found: self.spell(details[found[1]], in_tex) if found[1] in details else found[0], text
        )

    def spell(self, detail: Any, in_tex: bool = False) -> str:
        """One detail of a phrase, as text or as TeX."""
        if isinstance(detail, float):
            return Numeral.significant(detail).tex(self.decimal_mark) if in_tex else self.number(detail)
        if isinstance(detail, list | tuple):
            items = [self.spell(item, in_tex) for item in detail]
            return r",\ ".join(items) if in_tex else self.enumerate(items)
        return self.pick(detail) if isinstance(detail, dict) else str(detail)

    def enumerate(self, items: list[str]) -> str:
        from babel.lists import format_list

        return format_list(items, locale=self._locale)

    def number(self, x: float, digits: int = 4) -> str:
        """`x` to that many significant digits, as plain text."""
        return Numeral.significant(float(x), digits).text(self.decimal_mark)

    def pick(self, prose: Prose) -> str:
        return pick(prose, self.code)

    @cached_property
    def _locale(self) -> "Locale":
        from babel import Locale, UnknownLocaleError

        try:
            return Locale.parse("en_GB" if self.code == FALLBACK else self.code.replace("-", "_"))
        except (UnknownLocaleError, ValueError):
            return Locale.parse("en_GB")


def available(template_dir: Path | None = None) -> list[str]:
    """The codes of the languages that have a file."""
    return sorted({path.stem for path in _files(template_dir)})


def _overlaid(below: dict[str, str], above: dict[str, str]) -> dict[str, str]:
    """A phrase with plural forms replaces the whole of the one below it, whatever forms that has."""
    plurals = [key.removesuffix(".other") for key in above if key.endswith(".other")]
    replaced = {key + form for key in plurals for form in ("", ".zero", ".one", ".two", ".few", ".many")}
    return {key: phrase for key, phrase in below.items() if key not in replaced} | above


def _files(template_dir: Path | None) -> list[Path]:
    folders = [TEMPLATES] if template_dir is None else [TEMPLATES, template_dir]
    return [path for folder in folders for path in sorted((folder / "languages").glob("[!.]*.yaml"))]


@lru_cache(maxsize=64)
def _read(path: Path, modified: int) -> dict[str, str]:
    """The phrases of one file. `modified` makes a long-lived process notice an edit."""
    text = decode(read_bytes(path, limits.FILE_BYTES), str(path))
    try:
        root = yaml.compose(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError as error:
        line = mark.line + 1 if (mark := getattr(error, "problem_mark", None)) else 1
        cause = f"this is not valid YAML: {getattr(error, 'problem', error)}"
        raise Place(str(path), line).error(cause, "Put the phrase in single quotes") from None
    return dict(_flatten(root, (), str(path))) if root else {}


def _flatten(node: yaml.Node, keys: tuple[str, ...], file: str) -> Iterator[tuple[str, str]]:
    if isinstance(node, yaml.ScalarNode) and keys:
        yield ".".join(keys), node.value.strip()
    elif isinstance(node, yaml.MappingNode) and len(keys) < limits.NESTING:
        for key, value in node.value:
            yield from _flatten(value, (*keys, str(key.value)), file)
    else:
        mend = "A phrase that starts with '{' or '[' needs quotes"
        raise Place(file, node.start_mark.line + 1).error("expected 'key: phrase'", mend)
