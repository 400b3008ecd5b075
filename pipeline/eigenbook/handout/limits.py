"""Bounds on a handout's input, far above real use."""

STUDENTS = 5_000
CLASS_LIST_BYTES = 10_000_000
ANSWERS = 40
"""Numbers in one question."""
