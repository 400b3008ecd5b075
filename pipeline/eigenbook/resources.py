"""Where the Snakefile, templates and shipped cases are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parents[1]

SNAKEFILE = _ROOT / "Snakefile"
TEMPLATES = _ROOT / "templates"
CASES = _ROOT / "cases"
