"""Units as the headers of records spell them."""

import re

_SQUARED = r"(?:\^?2|\*\*2|²|/s(?:ec)?|s)"
_MOTION = (
    r"(?P<g>(?:%\s?|m|milli-?)?g)(?:'?s)?|(?P<gal>gals?)"
    rf"|(?P<length>[cm]?m|in(?:ch(?:es)?)?|ft)"
    rf"(?:(?:\s?/\s?|_)s(?:ec)?(?P<squared>{_SQUARED})?(?P<rate>)|[\s.·*]?s(?P<inverse>\^?-2|⁻²))?"
)
_FORCE = r"(?P<force>(?:k|M|da)?N|lbf?s?|kips?|kgf)(?:[\s.·*-]?(?P<arm>[cm]?m|in|ft))?"
_ALONE = r"(?<![^\W_])(?<![/^*·%'-])(?<!\d\s)(?:{})(?![\w/^*·-]|\s[/*x×]\s?\d)"
_PATTERNS = {
    forces: re.compile(_ALONE.format(pattern), re.IGNORECASE)
    for forces, pattern in ((False, _MOTION), (True, _FORCE))
}
_FORCE_NAMES = {"n": "N", "kn": "kN", "mn": "MN", "dan": "daN", "lb": "lbf"}


def find_unit(text: str, forces: bool, bare_lengths: bool = True) -> str | None:
    """The first unit of motion, or of force, that stands as a word in `text`, spelt as a case would spell it.

    Velocities and lengths are found too, so that a file of them can be refused. `in` alone is English.
    """
    for found in _PATTERNS[forces].finditer(text):
        unit = _spell_force(found) if forces else _spell_motion(found)
        is_length = not forces and found["length"] and "/" not in unit
        if not is_length or (bare_lengths and (unit != "in" or text.strip().lower() == found[0].lower())):
            return unit
    return None


def _spell_motion(found: re.Match[str]) -> str:
    if found["g"]:
        return {"g": "g", "%": "%g", "m": "mg"}[found["g"][0].lower()]
    if found["gal"]:
        return "cm/s^2"
    length = found["length"].lower()[:2]
    if found["squared"] or found["inverse"]:
        return f"{length}/s^2"
    return length if found["rate"] is None else f"{length}/s"


def _spell_force(found: re.Match[str]) -> str:
    name = found["force"].lower().removesuffix("s")
    return _FORCE_NAMES.get(name, name) + (f"*{found['arm'].lower()}" if found["arm"] else "")
