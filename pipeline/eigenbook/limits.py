"""Bounds on input, far above real use, that keep any file from exhausting time or memory."""

FILE_BYTES = 1_000_000
RECORD_BYTES = 50_000_000
IMAGE_BYTES = 10_000_000
NESTING = 30
ALIASES = 1_000
NODES = 50_000
"""Scalars, lists and mappings in one file, with aliases written out."""

EXPRESSION_LENGTH = 4_000
EXPRESSION_DEPTH = 50
EXPONENT = 100
SYMBOLS = 30
FORMULA_CHARACTERS = 30_000
"""The TeX in all the prose of a case."""

DENSE_UNKNOWNS = 2_000
SPARSE_UNKNOWNS = 200_000
BARS = 500
LAGRANGIAN_COORDINATES = 100
CLOSED_FORM_UNKNOWNS = 500
SPARSE_MODES = 300
TIME_STEPS = 2_000_000
FREQUENCIES = 20_000
RESULT_VALUES = 20_000_000
"""Numbers in one result, such as coordinates times time steps."""

STUDENTS = 5_000
CLASS_LIST_BYTES = 10_000_000
ANSWERS = 40
"""Numbers in one question."""

SYMBOLIC_UNKNOWNS = 6
SYMBOLIC_TERMS = 400
"""Past these two, the working is shown in numbers. They refuse nothing."""
