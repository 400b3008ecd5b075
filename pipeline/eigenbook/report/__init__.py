"""A solved and verified case as a page: formulas, tables, HTML and PDF. No mechanics, and no prose."""
