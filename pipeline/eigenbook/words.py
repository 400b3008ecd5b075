"""An author's text in one or more languages."""

Prose = dict[str, str]
"""Text by language code. Text that serves every language is under `EVERY`. Empty if there is none."""

EVERY = "*"


def pick(prose: Prose, language: str = "en") -> str:
    """The text in that language, or failing that the nearest thing to it."""
    for code in (language, EVERY, "en", *prose):
        if code in prose:
            return prose[code]
    return ""
